use docschema_spec::build::*;

use super::tds::{adds_up, certificate};

pub fn form_16a() -> Document {
    let payment = object("One sum paid or credited")
        .required("amount", amount("The sum before tax").label("Amount paid/credited"))
        .optional(
            "section",
            code("The section of the Act that it falls under, such as 194C")
                .label("Nature of payment"),
        )
        .optional("date", date("The day it was paid or credited").label("Date of payment/credit"));
    certificate("doc-form-16a", "Form 16A", "the payer", "the payee")
        .about(
            "A payer's quarterly certificate of tax deducted from fees, rent, interest or a \
             contractor's bills. Tax on a salary is certified in Form 16",
        )
        .optional("payments", list_of(payment).about("The summary of payment; not its total row"))
        .rule(adds_up("payments.amount", "totalPaid"))
}
