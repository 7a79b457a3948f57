use docschema_spec::build::*;

use super::sources::*;
use super::tax_boxes::{captioned, check_box};
use super::taxpayer::last_four;

pub fn w9() -> Document {
    super::paper("doc-w9", "Form W-9")
        .local_name("Request for Taxpayer Identification Number and Certification")
        .about(
            "The form on which a US person or business certifies its name and taxpayer number to \
             whoever will pay it. It reports no income. Foreign payees use a Form W-8 instead",
        )
        .compared(
            "A specimen of the 2018 revision in Azure's samples",
            AZURE,
            "Data/tax/w9-training-data.zip",
        )
        .optional("revision", text("Month and year after \"Rev.\" under the form's number"))
        .required(
            "name",
            captioned(
                full_name("Line 1: the person or entity as named on its income tax return"),
                "1",
                "Name of entity/individual",
            )
            .label("Name (as shown on your income tax return)"),
        )
        .optional(
            "businessName",
            captioned(
                organisation("Line 2: a trade name or disregarded entity; never a copy of line 1"),
                "2",
                "Business name/disregarded entity name",
            ),
        )
        .optional(
            "taxClassification",
            choice(
                "Line 3a, or 3 before 2024: the one box that is marked. An older form's box for an \
                 individual also covers a single-member LLC",
                [
                    "individual or sole proprietor",
                    "C corporation",
                    "S corporation",
                    "partnership",
                    "trust or estate",
                    "LLC",
                    "other",
                ],
            )
            .label("federal tax classification"),
        )
        .optional(
            "llcClassification",
            choice("The letter written beside the LLC box, for how it is taxed", ["C", "S", "P"]),
        )
        .optional("otherClassification", text("The words written beside the box marked Other"))
        .optional(
            "hasForeignOwners",
            check_box("3b", "there are foreign partners, owners or beneficiaries, on line 3b"),
        )
        .optional(
            "exemptPayeeCode",
            code("Line 4: the number that claims exemption from backup withholding")
                .label("Exempt payee code"),
        )
        .optional(
            "fatcaExemptionCode",
            code("Line 4: the letter that claims exemption from FATCA reporting")
                .label("Exemption from FATCA reporting code"),
        )
        .optional(
            "address",
            us::address("the payee").labels(["5 Address", "6 City, state, and ZIP code"]),
        )
        .optional(
            "requester",
            organisation("Who asked for the form, in the box right of line 5, without the address")
                .label("Requester's name and address"),
        )
        .optional(
            "accountNumbers",
            list_of(code("One account number, as written"))
                .about("Line 7: the payee's accounts with the requester")
                .label("7 List account number(s) here"),
        )
        .optional("ssn", us::ssn("the payee").hint("it is the upper row of boxes in Part I"))
        .optional("ein", us::ein("the payee").hint("it is the lower row of boxes in Part I"))
        .optional("tinLastFour", last_four("the number in Part I"))
        .optional(
            "isSubjectToBackupWithholding",
            boolean("True only if item 2 of the certification in Part II is crossed out"),
        )
        .optional(
            "isSigned",
            boolean("Whether Part II bears a signature, by hand or electronic")
                .label("Signature of U.S. person"),
        )
        .optional("signatureDate", date("Day written beside the signature").label("Date"))
}
