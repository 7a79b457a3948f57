//! The numbered boxes and lines of IRS forms, and those that Forms 1098 and 1099 share.

use docschema_spec::build::*;

use super::taxpayer::{last_four, tin};

/// The labels of a box: its caption with and without its number.
pub(super) fn captioned(field: Field, number: &str, caption: &str) -> Field {
    field.label(format!("{number} {caption}")).label(caption)
}

/// A box that holds dollars and cents.
pub(super) fn money_box(number: &str, caption: &str, meaning: &str) -> Field {
    captioned(amount(format!("Box {number}: {meaning}")), number, caption)
}

/// A line of a return that holds dollars.
pub(super) fn line(number: &str, caption: &str, meaning: &str) -> Field {
    captioned(amount(format!("Line {number}: {meaning}")), number, caption)
}

/// A box that is either marked or not.
pub(super) fn check_box(caption: &str, meaning: &str) -> Field {
    boolean(format!("True only if the box is marked which says that {meaning}")).label(caption)
}

pub(super) fn tax_year() -> Field {
    integer("Four-digit year that the form reports on; not the year of the form's revision")
        .range(1990, 2100)
}

pub(super) fn state(number: &str) -> Field {
    code(format!("Box {number}: the state's two-letter postal abbreviation"))
}

pub(super) fn backup_withholding() -> Field {
    money_box("4", "Federal income tax withheld", "backup withholding that the payer kept back")
}

pub(super) fn cash_tips(number: &str) -> Field {
    money_box(number, "Cash tips", "from 2026, the part of the reported income that was tips")
}

pub(super) fn overtime(number: &str) -> Field {
    money_box(
        number,
        "Overtime compensation",
        "from 2026, the part of the reported income that was qualified overtime",
    )
}

pub(super) fn occupation_codes(number: &str) -> Field {
    list_of(code("One three-digit code, with its leading zeros"))
        .about(format!("Box {number}: from 2026, the Treasury's codes for tipped occupations"))
}

pub(super) fn direct_sales(number: &str) -> Field {
    boolean(format!(
        "True only if box {number} is marked, for direct sales of consumer products for resale"
    ))
}

pub(super) fn fatca() -> Field {
    check_box("FATCA filing requirement", "the payer reports the account under FATCA")
}

/// The head of a Form 1098 or 1099.
pub(super) fn yearly_statement(id: &str, name: &str) -> Document {
    super::paper(id, name)
        .required("taxYear", tax_year().label("For calendar year"))
        .optional("isCorrected", check_box("CORRECTED", "this form replaces an earlier one"))
        .optional("isVoid", check_box("VOID", "this form is to be disregarded"))
}

/// Who issued a statement. `role` is as in "payer", and `caption` as in "PAYER'S".
pub(super) fn issuer(role: &str, caption: &str) -> Field {
    let whose = format!("the {role}");
    object("")
        .required(
            "name",
            organisation(format!("The business or person on the first line of the {role}'s box"))
                .label(format!("{caption} name")),
        )
        .optional("tin", tin(&whose).label(format!("{caption} TIN")))
        .optional("address", us::address(&whose))
        .optional("phone", phone(format!("The number printed with the {role}'s address")))
}

/// The taxpayer to whom a statement is sent.
pub(super) fn addressee(role: &str, caption: &str) -> Field {
    let (whose, number) = (format!("the {role}"), format!("{caption} TIN"));
    object("")
        .required(
            "name",
            full_name(format!("The first person or business named in the {role}'s box"))
                .label(format!("{caption} name")),
        )
        .optional("tin", tin(&whose).label(&number))
        .optional("tinLastFour", last_four(&format!("the {role}'s taxpayer number")).label(number))
        .optional("address", us::address(&whose))
}

pub(super) fn account_number(issuer: &str, addressee: &str) -> Field {
    code(format!("The {issuer}'s own number for the {addressee}, bottom left, with any masking"))
        .label("Account number")
}

/// The head and the left half of a Form 1099.
pub(super) fn information_return(id: &str, name: &str) -> Document {
    yearly_statement(id, name)
        .required(
            "payer",
            issuer("payer", "PAYER'S").about("Who paid the income and issued the form, top left"),
        )
        .required(
            "recipient",
            addressee("recipient", "RECIPIENT'S").about("Who received the income, below the payer"),
        )
        .optional("accountNumber", account_number("payer", "recipient"))
}

/// The state boxes of a form that reports no state income, by their numbers.
pub(super) fn state_withholding([name, payer, withheld]: [&str; 3], caption: &str) -> Field {
    let payer_number = code(format!("Box {payer}: the payer's number with the state"));
    let row = object("One state's row")
        .optional("state", captioned(state(name), name, "State"))
        .optional("payerStateNumber", captioned(payer_number, payer, "State identification no."))
        .optional(
            "stateTaxWithheld",
            money_box(withheld, caption, "income tax kept back for this state"),
        );
    list_of(row).about(format!("Boxes {name} to {withheld}, one element for each filled row"))
}

/// The state boxes of a form that reports state income, by their numbers.
pub(super) fn state_rows([withheld, payer, income]: [&str; 3], caption: &str) -> Field {
    let payer_number = code(format!("Box {payer}: the payer's number with the state"));
    let row = object("One state's row")
        .optional(
            "stateTaxWithheld",
            money_box(withheld, "State tax withheld", "income tax kept back for this state"),
        )
        .optional("state", state(payer))
        .optional("payerStateNumber", captioned(payer_number, payer, "State/Payer's state no."))
        .optional(
            "stateIncome",
            money_box(income, caption, "the part of the payments reported to this state"),
        );
    list_of(row).about(format!("Boxes {withheld} to {income}, one element for each filled row"))
}
