use docschema_spec::build::*;

use super::slips::{money_box, payer, recipient, slip, tax_deducted};

const FORM: &str = "https://github.com/Humi-HR/cra-documents/blob/1d4ab44bcf0b8c8930185f92374dc8dde00b6716/pdf_files/t4a-nr-16e.pdf";

pub fn t4a_nr() -> Document {
    let recipient = recipient("12", "13")
        .optional(
            "foreignTaxNumber",
            code("Box 14: the recipient's number in the home country")
                .label("Foreign tax identification number"),
        )
        .optional(
            "professionalName",
            organisation("Box 16: a stage or trading name").label("Professional name"),
        )
        .optional(
            "country",
            country("Box 27: the three letters of the country of residence")
                .label("Country code of residence"),
        );
    slip(
        "doc-t4a-nr",
        "T4A-NR Slip",
        "Statement of Fees, Commissions, or Other Amounts Paid to Non-Residents for Services \
         Rendered in Canada",
    )
    .about(
        "A payer's yearly statement of what it paid someone from abroad for work done in Canada, \
         and of the tax kept back",
    )
    .checked_against("The slip for 2016, in a copy", FORM)
    .required("payer", payer(["Payer's name", "Nom du payeur"]))
    .required("recipient", recipient)
    .optional(
        "recipientCode",
        code("Box 11: a digit for a person, a corporation or another body")
            .labels(["Recipient code", "Code du bénéficiaire"]),
    )
    .optional(
        "grossIncome",
        money_box("18", "the fees, without box 20", ["Gross income", "Revenu brut"]),
    )
    .optional(
        "travelExpenses",
        money_box(
            "20",
            "travel that was paid for or paid back",
            ["Travel expenses", "Frais de déplacement"],
        ),
    )
    .optional("incomeTaxDeducted", tax_deducted("22"))
    .optional(
        "reductionAuthorized",
        integer("Box 23: 1 if the agency allowed less tax to be kept back, 2 if not")
            .range(1, 2)
            .labels(["Reduction authorized", "Réduction autorisée"]),
    )
    .optional("placeOfServices", place("Box 24: the city and province where the work was done"))
    .optional("daysInCanada", integer("Box 26: how long the recipient was present").range(0, 366))
    .optional("industryCode", code("Box 28: the digits for the recipient's kind of business"))
}
