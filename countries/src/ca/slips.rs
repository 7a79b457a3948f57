//! The numbered boxes of the Canada Revenue Agency's slips, which have captions in two languages.

use docschema_spec::build::*;

use super::{FACTS, SIN};

pub(super) fn slip(id: &str, name: &str, title: &str) -> Document {
    document(id, name)
        .country(FACTS.code)
        .local_name(title)
        .required("taxYear", year().labels(["Year", "Année"]))
}

pub(super) fn year() -> Field {
    integer("The four digits of the calendar year reported on; not the form's revision")
        .range(1990, 2100)
}

pub(super) fn money_box(number: &str, meaning: &str, captions: [&str; 2]) -> Field {
    amount(format!("Box {number}: {meaning}")).labels(captions)
}

pub(super) fn tax_deducted(number: &str) -> Field {
    money_box(
        number,
        "the tax that was kept back",
        ["Income tax deducted", "Impôt sur le revenu retenu"],
    )
}

pub(super) fn payroll_account() -> Field {
    identifier(
        "ca.bn",
        "The payroll account: nine digits, RP and four more. A recipient's copy omits it",
    )
    .labels(["Employer's account number", "Payer's account number"])
}

pub(super) fn payer(captions: [&str; 2]) -> Field {
    object("Who paid and issued the slip")
        .required("name", organisation("The first line of the payer's box").labels(captions))
        .optional("address", address("The rest of that box, on one line"))
        .optional("payrollAccount", payroll_account())
}

/// A recipient that may be a business. The arguments are the boxes of its two numbers.
pub(super) fn recipient(sin: &str, account: &str) -> Field {
    object("Who was paid")
        .required(
            "name",
            full_name("The first person or the business named; a surname comes first"),
        )
        .optional("sin", sin_in(sin))
        .optional(
            "businessNumber",
            identifier(
                "ca.bn",
                format!("Box {account}: the account of a recipient that is a business"),
            ),
        )
        .optional("address", address("The recipient's postal address on one line"))
}

pub(super) fn sin_in(number: &str) -> Field {
    SIN.field(&format!("Box {number}, unless it is masked or all zeros"))
}

pub(super) fn other_information() -> Field {
    let entry = object("One filled pair of boxes")
        .required(
            "box",
            code("The two or three digits that say what the sum is")
                .pattern("^[0-9]{2,3}$")
                .labels(["Box", "Case"]),
        )
        .required("amount", amount("The sum beside that code").labels(["Amount", "Montant"]));
    list_of(entry)
        .about("The coded sums at the foot of the slip")
        .labels(["Other information", "Autres renseignements"])
}

pub(super) fn dental_benefits(number: &str) -> Field {
    integer(format!("Box {number}: from 2023, a code for who could have dental cover")).range(1, 5)
}
