use docschema_spec::build::*;

use super::form_1040_lines::{income, payments, refund_or_debt, tax_and_credits};
use super::sources::Compared;
use super::tax_boxes::tax_year;
use super::taxpayer::last_four;

pub fn form_1040() -> Document {
    let form = super::paper("doc-1040", "Form 1040")
        .local_name("U.S. Individual Income Tax Return")
        .about(
            "The two main pages of a person's or couple's federal income tax return, Form 1040 or \
             1040-SR, without its schedules. Line numbers are those in use since 2022, so go by \
             the captions on an older form. Leave out blank lines. Form 1040-X is another paper",
        )
        .compared_with_direct_file("IRS1040")
        .compared_with_azure_fields("us-tax/1040/*-1040")
        .required("taxYear", tax_year())
        .required(
            "taxpayer",
            filer("the taxpayer", "Your").about("The person on the first name line of page 1"),
        )
        .optional(
            "spouse",
            filer("the spouse", "Spouse's")
                .about("The person on the second name line of a joint return"),
        )
        .optional("address", us::address("the taxpayer").label("Home address"))
        .optional(
            "filingStatus",
            choice(
                "The one box marked on page 1; a qualifying widow or widower is a surviving spouse",
                [
                    "single",
                    "married filing jointly",
                    "married filing separately",
                    "head of household",
                    "qualifying surviving spouse",
                ],
            )
            .label("Filing Status"),
        )
        .optional(
            "hasDigitalAssets",
            boolean("The answer marked to the question on receiving or selling digital assets")
                .label("Digital Assets"),
        )
        .optional(
            "dependents",
            list_of(dependent()).about("Everyone in the table on page 1").label("Dependents"),
        );
    refund_or_debt(payments(tax_and_credits(income(form))))
        .optional("directDeposit", direct_deposit())
        .optional("signatureDate", date("Day beside the taxpayer's signature; not the preparer's"))
        .optional("phone", phone("The taxpayer's number, under the signatures").label("Phone no."))
        .optional(
            "email",
            email("The taxpayer's address, under the signatures").label("Email address"),
        )
        .optional("preparer", preparer())
}

fn person(whose: &str) -> Field {
    object("")
        .required("firstName", us::first_name(whose))
        .required("lastName", us::last_name(whose))
        .optional("ssn", us::ssn(whose))
        .optional("ssnLastFour", last_four(&format!("the Social Security number of {whose}")))
}

/// `caption` begins the caption of this filer's number, which tells it from the other's.
fn filer(whose: &str, caption: &str) -> Field {
    person(whose)
        .optional("ssn", us::ssn(whose).label(format!("{caption} social security number")))
        .optional("middleName", given_name(format!("The initial after the first name of {whose}")))
        .optional(
            "is65OrOlder",
            boolean(format!("True only if the box for the date of birth of {whose} is marked")),
        )
        .optional(
            "isBlind",
            boolean(format!("True only if the box for blindness of {whose} is marked")),
        )
        .optional(
            "isClaimedAsDependent",
            boolean(format!("True only if the box says that someone can claim {whose}")),
        )
        .optional("occupation", text(format!("The work of {whose}, by the signature on page 2")))
}

fn dependent() -> Field {
    person("this dependent")
        .about("One child or other dependent")
        .optional(
            "relationship",
            text("How this dependent is related to the taxpayer, as written").label("Relationship"),
        )
        .optional(
            "credit",
            choice(
                "The box that is marked for this dependent",
                ["child tax credit", "credit for other dependents"],
            ),
        )
}

fn direct_deposit() -> Field {
    object("The account for the refund; leave it out if its boxes are filled with Xs")
        .optional(
            "routingNumber",
            identifier("us.rtn", "Line 35b: the bank's nine digits").label("Routing number"),
        )
        .optional(
            "accountType",
            choice("Line 35c: the box that is marked", ["checking", "savings"]).label("Type"),
        )
        .optional(
            "accountNumber",
            code("Line 35d: the account, with its leading zeros").label("Account number"),
        )
}

fn preparer() -> Field {
    object("The paid preparer at the foot of page 2; leave it out if the return is self-prepared")
        .optional("name", full_name("The person who prepared the return").label("Preparer's name"))
        .optional("ptin", code("The preparer's own number: a P and eight digits").label("PTIN"))
        .optional("firmName", organisation("The preparer's business").label("Firm's name"))
        .optional("firmAddress", us::address("the preparer's firm").label("Firm's address"))
        .optional("firmEin", us::ein("the preparer's firm").label("Firm's EIN"))
}
