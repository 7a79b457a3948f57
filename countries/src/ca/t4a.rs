use docschema_spec::build::*;

use super::slips::{
    dental_benefits, money_box, other_information, payer, recipient, slip, tax_deducted,
};

const FORM: &str = "https://github.com/Humi-HR/cra-documents/blob/1d4ab44bcf0b8c8930185f92374dc8dde00b6716/pdf_files/t4a-15e.pdf";

pub fn t4a() -> Document {
    slip("doc-t4a", "T4A Slip", "Statement of Pension, Retirement, Annuity, and Other Income")
        .about(
            "A payer's yearly statement of a pension, a contractor's fees, a scholarship or other \
             income that is not wages. Not the T4A(P) or T4A(OAS) of the public pensions",
        )
        .checked_against("The slip for 2015, in a copy", FORM)
        .required("payer", payer(["Payer's name", "Nom du payeur"]))
        .required("recipient", recipient("012", "013"))
        .optional("dentalBenefits", dental_benefits("015"))
        .optional(
            "pension",
            money_box(
                "016",
                "regular payments from a plan",
                ["Pension or superannuation", "Prestations de retraite ou autres pensions"],
            ),
        )
        .optional(
            "lumpSumPayments",
            money_box(
                "018",
                "single payments out of a plan",
                ["Lump-sum payments", "Paiements forfaitaires"],
            ),
        )
        .optional(
            "commissions",
            money_box(
                "020",
                "paid to an independent agent",
                ["Self-employed commissions", "Commissions d'un travail indépendant"],
            ),
        )
        .optional("incomeTaxDeducted", tax_deducted("022"))
        .optional(
            "annuities",
            money_box("024", "payments under an annuity contract", ["Annuities", "Rentes"]),
        )
        .optional(
            "feesForServices",
            money_box(
                "048",
                "paid to a contractor, without sales tax",
                ["Fees for services", "Honoraires ou autres sommes pour services rendus"],
            ),
        )
        .optional("otherInformation", other_information())
}
