//! What a broker or an escrow officer checks before the closing.

use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;

use crate::identity::in_date;

const SELLER: &str = "entity-seller";
const BUYER: &str = "entity-buyer";
const AGREEMENT: &str = "doc-purchase-agreement";
const CLOSING: &str = "doc-closing-disclosure";
const APPROVAL: &str = "doc-mortgage-approval";

pub(super) fn all() -> Vec<Checking> {
    let last_day = || [value("doc-drivers-license", "expirationDate")];
    let identities = [
        in_date("seller-identity", SELLER, last_day()),
        in_date("buyer-identity", BUYER, last_day()),
    ];
    identities.into_iter().chain(parties()).chain(terms()).collect()
}

/// The deed and the title name a company or a trust in words of their own.
fn parties() -> [Checking; 3] {
    let is_body =
        |keys: [&str; 2]| keys.map(|it| field_of(AGREEMENT, &format!("{it}.entityName")).exists());
    let [sellers, buyers] = [["seller", "otherSellers"], ["buyer", "otherBuyers"]].map(is_body);
    let owner = value("doc-title-report", "currentOwner").latest_by("effectiveDate");
    // The file may hold the deed by which the seller bought, so only the latest counts.
    let in_deed = |path| value("doc-deed", path).latest_by("executionDate");
    [
        check("seller-holds-title", "Owner in the title report", about([owner], &[SELLER]))
            .unless(sellers.clone()),
        check(
            "deed-names-parties",
            "Parties to the deed",
            about(["grantor.fullName", "grantee.fullName"].map(in_deed), &[BUYER, SELLER]),
        )
        .unless(sellers)
        .unless(buyers.clone()),
        check(
            "borrower-is-buyer",
            "Borrower of the loan",
            about([value(APPROVAL, "borrower")], &[BUYER]),
        )
        .unless(buyers),
    ]
}

fn terms() -> [Checking; 8] {
    let price = || value(AGREEMENT, "purchasePrice").latest_by("executionDate");
    let at_closing =
        |path| value(CLOSING, path).latest_by("dateIssued").once_per("entity-transaction");
    let approved = |path| {
        value(APPROVAL, path).optional().latest_by("approvalDate").once_per("entity-transaction")
    };
    let appraised = value("doc-appraisal", "appraisedValue")
        .latest_by("appraisalDate")
        .once_per("entity-property");
    let taxes = value("doc-tax-record", "paymentStatus").optional();
    [
        check("price-agrees", "Price in the contract", agree([price(), at_closing("salePrice")])),
        check(
            "closing-names-property",
            "Property at the closing",
            about([value(CLOSING, "propertyAddress")], &["entity-property"]),
        ),
        check(
            "loan-within-approval",
            "Loan against its approval",
            sum_at_most([at_closing("loanAmount").optional()], [approved("approvedAmount")]),
        ),
        check(
            "approval-in-date",
            "Validity of the loan approval",
            in_order([at_closing("closingDate")], [approved("expirationDate")]),
        ),
        check(
            "signed-before-closing",
            "Day of the agreement",
            in_order([value(AGREEMENT, "executionDate").optional()], [at_closing("closingDate")]),
        ),
        check(
            "title-report-recent",
            "Age of the title report",
            recent([value("doc-title-report", "effectiveDate").optional()], months(6)),
        )
        .warning(),
        check(
            "appraised-at-price",
            "Appraisal against the price",
            sum_at_most([price().once_per("entity-transaction")], [appraised]),
        )
        .warning(),
        check("taxes-paid", "Property tax", one_of([taxes], &["current", "paid in full"]))
            .warning(),
    ]
}
