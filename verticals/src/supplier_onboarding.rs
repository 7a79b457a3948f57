//! The papers that a buyer takes before it first pays a supplier: one name, and one account.

use docschema_countries::{document, intl, us};
use docschema_spec::build::checks::*;
use docschema_spec::build::*;

use crate::countries::title;
use crate::invoices::Invoice;
use crate::register::{Register, matched_as_company};

const SUPPLIER: &str = "entity-supplier";
const LETTER: &str = "doc-bank-letter";
const INSURANCE: &str = "doc-insurance-certificate";
const W9: &str = "doc-w9";
const ACORD: &str = "doc-acord-25";

pub(crate) fn definition(country: &str) -> Vertical {
    let (register, invoice, is_american) =
        (Register::of(country), Invoice::of(country), country == "us");
    let billed_by = format!("{}.{}", invoice.supplier, invoice.name);
    let mut names =
        vec![(LETTER, "holderName"), (INSURANCE, "insured.name"), (invoice.id, &billed_by)];
    names.extend([(W9, "name"), (ACORD, "insured.name")].into_iter().filter(|_| is_american));
    vertical("supplier-onboarding", country, title("Supplier Onboarding", country))
        .about(
            "A new supplier's register extract, its bank's letter, its tax number and any proof of \
             insurance or first invoice. It checks that all name one company and one account. It \
             asks no register and no bank",
        )
        .entity(supplier(country, &register, &names))
        .checks(register.checks(SUPPLIER))
        .checks([check(
            "one-name",
            "Company on each paper",
            about(names.iter().map(|it| value(it.0, it.1)), &[SUPPLIER]),
        )])
        .checks(
            own_checks(&register, invoice, is_american).into_iter().map(|it| it.for_each(SUPPLIER)),
        )
        .documents(register.document)
        .documents([intl::bank_letter(), intl::insurance_certificate()])
        .documents(document(country, invoice.id))
        .documents(is_american.then(|| [us::w9(), us::acord_25()]).into_iter().flatten())
}

fn supplier(country: &str, register: &Register, names: &[(&str, &str)]) -> Entity {
    let supplier = entity(SUPPLIER, "Supplier").look("truck", "#8b5cf6").field_order([
        "name",
        "companyNumber",
        "vatNumber",
        "iban",
        "accountNumber",
    ]);
    let named = |&(paper, path): &(&str, &str)| {
        let named = source(paper).mapped_only().match_on(path, "name");
        match paper {
            LETTER => named.required().copy(["bankName", "iban", "accountNumber"]),
            W9 => named.required().copy(["ein"]),
            _ => named,
        }
    };
    names.iter().map(named).fold(
        matched_as_company(supplier, country).source(register.company.clone().required().creates()),
        Entity::source,
    )
}

fn own_checks(register: &Register, invoice: &Invoice, is_american: bool) -> Vec<Checking> {
    let confirmed = |key: &str| {
        [key.to_owned(), format!("otherAccounts.{key}")].map(|it| value(LETTER, &it).optional())
    };
    let mut all = vec![check(
        "bank-letter-recent",
        "Age of the bank's letter",
        recent([value(LETTER, "issueDate")], months(12)),
    )];
    for (key, code, name) in [("iban", "iban", "IBAN"), ("accountNumber", "account", "Account")] {
        all.push(check(
            &format!("one-{code}"),
            &format!("{name} in the bank's letters"),
            agree([value(LETTER, key).optional()]),
        ));
        let is_confirmed = among([value(invoice.id, key).optional()], confirmed(key));
        all.extend(invoice.account.contains(&key).then(|| {
            check(&format!("{code}-confirmed"), &format!("{name} on the invoice"), is_confirmed)
        }));
    }
    let mut last_days = vec![value(INSURANCE, "policies.expiryDate").latest_by("issueDate")];
    if is_american {
        let covers =
            ["generalLiability", "automobileLiability", "umbrellaLiability", "workersCompensation"];
        last_days.extend(covers.map(|it| {
            value(ACORD, &format!("{it}.expirationDate")).optional().latest_by("issueDate")
        }));
        all.push(check(
            "tax-form-signed",
            "Signature on the W-9",
            one_of([value(W9, "isSigned").optional().latest_by("signatureDate")], &["true"]),
        ));
    } else {
        let billed = value(invoice.id, &format!("{}.{}", invoice.supplier, invoice.vat_number));
        all.push(check(
            "one-tax-number",
            "VAT number",
            agree([value(register.id, register.vat_number).optional(), billed.optional()]),
        ));
    }
    all.push(check("insured", "Validity of the insurance", in_order([], last_days)));
    all
}
