//! The numbers by which papers name a bank account. `whose` is as in "the payee".

use docschema_spec::build::*;

pub(super) fn iban(whose: &str) -> Field {
    identifier(
        "iban",
        format!("IBAN of {whose}, without spaces; leave it out if part of it is masked"),
    )
    .label("IBAN")
}

pub(super) fn account_number(whose: &str) -> Field {
    code(format!("Account of {whose} as printed, where it is not an IBAN or is masked"))
        .label("Account number")
}

pub(super) fn bic(whose: &str) -> Field {
    identifier("bic", format!("The 8 or 11 characters that name the bank of {whose}"))
        .labels(["BIC", "SWIFT"])
}

pub(super) fn routing_number() -> Field {
    identifier("us.rtn", "The nine digits that name a bank in the United States, and only there")
        .labels(["Routing number", "ABA"])
}

pub(super) fn bank_code() -> Field {
    code("The domestic code of a bank or branch outside the United States, as printed").labels([
        "Sort code",
        "BSB",
        "IFSC",
        "Transit number",
        "Bank code",
    ])
}

pub(super) fn account_currency() -> Field {
    currency("Three-letter code of the currency that the account is kept in").label("Currency")
}

pub(super) fn joint_holders() -> Field {
    list_of(full_name("One further holder, without a title"))
        .about("The other holders of a joint account")
}

/// One side of a payment.
pub(super) fn account_holder(whose: &str) -> Field {
    object("")
        .optional("name", organisation(format!("Name of {whose} as printed; not that of its bank")))
        .optional("address", address(format!("Postal address of {whose} on one line")))
        .optional("iban", iban(whose))
        .optional("accountNumber", account_number(whose))
        .optional("bic", bic(whose))
        .optional("bankName", organisation(format!("The bank that keeps the account of {whose}")))
        .optional(
            "bankCode",
            code(format!("The sort code or routing number of the bank of {whose}, as printed")),
        )
}
