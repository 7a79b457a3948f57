use docschema_spec::build::*;

use super::slips::{money_box, other_information, recipient, slip};

pub fn t5() -> Document {
    slip("doc-t5", "T5 Slip", "Statement of Investment Income")
        .about(
            "A bank's or company's yearly statement of the interest and dividends that it paid to \
             one resident. Income from a trust or fund is on a T3",
        )
        .required(
            "payer",
            object("Who paid and issued the slip")
                .required("name", organisation("The first line of the payer's box"))
                .optional("address", address("The rest of that box, on one line")),
        )
        .required("recipient", recipient("22", "22"))
        .optional(
            "otherDividends",
            money_box(
                "10",
                "dividends that are not eligible, as paid",
                [
                    "Actual amount of dividends other than eligible dividends",
                    "Montant réel des dividendes autres que des dividendes déterminés",
                ],
            ),
        )
        .optional(
            "otherDividendsTaxable",
            money_box(
                "11",
                "box 10 grossed up",
                [
                    "Taxable amount of dividends other than eligible dividends",
                    "Montant imposable des dividendes autres que des dividendes déterminés",
                ],
            ),
        )
        .optional(
            "otherDividendsCredit",
            money_box(
                "12",
                "the federal credit on box 11",
                [
                    "Dividend tax credit for dividends other than eligible dividends",
                    "Crédit d'impôt pour dividendes autres que des dividendes déterminés",
                ],
            ),
        )
        .optional(
            "interest",
            money_box(
                "13",
                "earned on deposits, bonds and loans",
                ["Interest from Canadian sources", "Intérêts de source canadienne"],
            ),
        )
        .optional(
            "capitalGainsDividends",
            money_box(
                "18",
                "gains that an investment corporation passed on",
                ["Capital gains dividends", "Dividendes sur gains en capital"],
            ),
        )
        .optional(
            "eligibleDividends",
            money_box(
                "24",
                "dividends that the company designated, as paid",
                ["Actual amount of eligible dividends", "Montant réel des dividendes déterminés"],
            ),
        )
        .optional(
            "eligibleDividendsTaxable",
            money_box(
                "25",
                "box 24 grossed up",
                [
                    "Taxable amount of eligible dividends",
                    "Montant imposable des dividendes déterminés",
                ],
            ),
        )
        .optional(
            "eligibleDividendsCredit",
            money_box(
                "26",
                "the federal credit on box 25",
                [
                    "Dividend tax credit for eligible dividends",
                    "Crédit d'impôt pour dividendes déterminés",
                ],
            ),
        )
        .optional(
            "reportCode",
            code("Box 21: O for an original, A for an amended and C for a cancelled slip")
                .label("Report code"),
        )
        .optional(
            "currency",
            currency("Box 27: the three-letter code, if the sums are not in Canadian dollars")
                .label("Foreign currency"),
        )
        .optional(
            "accountNumber",
            code("Box 29: the payer's number for the account or policy").label("Recipient account"),
        )
        .optional("otherInformation", other_information())
}
