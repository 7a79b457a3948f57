//! A US broker's file on one home sale.

mod checks;

use docschema_countries::us::*;
use docschema_spec::Condition;
use docschema_spec::build::*;

pub(crate) fn definition() -> Vertical {
    vertical("real-estate", "us", "US Real Estate")
        .about(
            "The file on the sale of a home in the United States, from the purchase agreement \
             through financing and title to the closing",
        )
        .documents([
            drivers_license(),
            contact(),
            purchase_agreement(),
            deed(),
            closing_disclosure(),
        ])
        .documents([mortgage_application(), mortgage_approval(), appraisal(), inspection_report()])
        .documents([title_report(), title_insurance(), survey(), tax_record(), hoa_docs()])
        .entity(seller())
        .entity(buyer())
        .entity(property())
        .entity(transaction())
        .checks(checks::all())
}

/// What sellers and buyers share. `side` and `others` are their keys in the agreement and the
/// closing disclosure.
fn party(entity: Entity, [side, others]: [&str; 2]) -> Entity {
    let name = || [fuzzy("firstName", 0.15), fuzzy("lastName", 0.2)];
    let agreement = |key| {
        source("doc-purchase-agreement").creates().distinct().within(key).copy([
            "firstName",
            "lastName",
            "entityName",
            "address",
        ])
    };
    let is_company =
        |key: &str| field_of("doc-purchase-agreement", &format!("{key}.entityName")).exists();
    entity
        .field_order([
            "firstName",
            "lastName",
            "entityName",
            "dateOfBirth",
            "address",
            "idNumber",
            "phone",
            "email",
        ])
        .match_fields([fuzzy("firstName", 0.2), fuzzy("lastName", 0.2)])
        .rule(match_rule("same name and date of birth").all(name()).all([exact("dateOfBirth")]))
        .rule(match_rule("same name").all([fuzzy("firstName", 0.15), fuzzy("lastName", 0.15)]))
        .rule(match_rule("same company or trust").all([fuzzy("entityName", 0.1)]))
        .distinct_on([exact("dateOfBirth")])
        .source(
            source("doc-drivers-license")
                .creates()
                .copy(["firstName"])
                .followed_by("middleName")
                .copy(["lastName", "dateOfBirth", "address", "idType", "idNumber"])
                .map("expirationDate", "idExpirationDate"),
        )
        .source(agreement(side))
        .source(agreement(others))
        .source(source("doc-closing-disclosure").within(others).map("name", "fullName"))
        .source(source("doc-contact").copy(["firstName", "lastName", "phone", "email"]))
        .require(
            requirement("doc-drivers-license")
                .own()
                .unless(is_company(side))
                .unless(is_company(others)),
        )
}

fn seller() -> Entity {
    let seller = entity("entity-seller", "Seller").look("user-minus", "#ef4444");
    let grantor = |key| source("doc-deed").within(key).copy(["fullName", "address"]);
    party(seller, ["seller", "otherSellers"])
        .source(grantor("grantor"))
        .source(grantor("otherGrantors"))
        .source(
            source("doc-closing-disclosure")
                .map("seller.name", "fullName")
                .map("sellerProceeds", "netProceeds")
                .map("sellerClosingCosts", "closingCosts"),
        )
        .source(source("doc-title-report").mapped_only().match_on("currentOwner", "fullName"))
}

fn buyer() -> Entity {
    let applicant = |key| {
        source("doc-mortgage-application").within(key).copy([
            "firstName",
            "lastName",
            "monthlyIncome",
        ])
    };
    let loans = ["conventional", "FHA", "VA"]
        .map(|loan| field_of("doc-purchase-agreement", "financingType").equals(loan));
    let buyer = entity("entity-buyer", "Buyer").look("user-plus", "#22c55e");
    let grantee = |key| source("doc-deed").within(key).copy(["fullName", "vestingType", "address"]);
    party(buyer, ["buyer", "otherBuyers"])
        .source(grantee("grantee"))
        .source(grantee("otherGrantees"))
        .source(applicant("borrower").copy(["dateOfBirth", "employer", "jobTitle"]))
        .source(applicant("coBorrower"))
        .source(source("doc-mortgage-approval").map("borrower", "fullName"))
        .source(source("doc-mortgage-approval").map("coBorrower", "fullName"))
        .source(
            source("doc-closing-disclosure")
                .map("buyer.name", "fullName")
                .copy(["cashToClose"])
                .map("buyerClosingCosts", "closingCosts"),
        )
        // One application covers the purchase, and a cash purchase needs none.
        .require(loans.into_iter().fold(requirement("doc-mortgage-application"), Need::when))
}

fn property() -> Entity {
    let located = |paper| source(paper).copy(["propertyAddress", "parcelNumber"]);
    entity("entity-property", "Property")
        .look("building", "#3b82f6")
        .field_order([
            "propertyAddress",
            "parcelNumber",
            "appraisedValue",
            "assessedValue",
            "squareFootage",
        ])
        .match_fields([fuzzy("propertyAddress", 0.3), exact("parcelNumber")])
        .rule(match_rule("same parcel").all([exact("parcelNumber")]))
        .rule(match_rule("same address").all([fuzzy("propertyAddress", 0.15)]))
        .distinct_on([exact("parcelNumber")])
        .source(located("doc-purchase-agreement").required().creates())
        .source(located("doc-deed").required().creates().copy(["legalDescription"]))
        .source(located("doc-title-report").required().copy(["liens", "easements"]))
        .source(
            located("doc-appraisal")
                .copy(["appraisedValue", "squareFootage", "lotSize", "yearBuilt"])
                .copy(["bedrooms", "bathrooms", "condition"]),
        )
        .source(
            source("doc-inspection-report")
                .copy(["propertyAddress", "majorDefects"])
                .map("overallCondition", "inspectionCondition"),
        )
        .source(located("doc-tax-record").copy(["assessedValue", "annualTax"]))
        .source(
            located("doc-survey")
                .copy(["lotSize", "encroachments"])
                .map("easements", "surveyEasements"),
        )
        .source(located("doc-title-insurance"))
        .source(source("doc-closing-disclosure").match_on("propertyAddress", "propertyAddress"))
        .source(
            source("doc-hoa-docs")
                .copy(["propertyAddress", "hoaName"])
                .map("monthlyDues", "hoaMonthlyDues"),
        )
        // It is the lender who asks for one.
        .require(requirement("doc-appraisal").own().unless(is_for_cash()))
}

fn is_for_cash() -> Condition {
    field_of("doc-purchase-agreement", "financingType").equals("cash")
}

fn transaction() -> Entity {
    entity("entity-transaction", "Transaction")
        .look("banknote", "#f59e0b")
        .field_order([
            "purchasePrice",
            "closingDate",
            "loanAmount",
            "interestRate",
            "monthlyPayment",
        ])
        .source(source("doc-purchase-agreement").required().creates().copy([
            "purchasePrice",
            "closingDate",
            "earnestMoney",
            "financingType",
            "sellerConcessions",
        ]))
        .source(
            source("doc-closing-disclosure")
                .creates()
                .copy(["salePrice", "totalClosingCosts", "loanAmount", "interestRate"])
                .copy(["monthlyPayment", "cashToClose", "sellerProceeds"]),
        )
        .source(source("doc-mortgage-approval").copy([
            "approvedAmount",
            "interestRate",
            "loanType",
            "loanTerm",
        ]))
        // It is the lender's paper.
        .require(requirement("doc-closing-disclosure").unless(is_for_cash()))
}
