use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1099_k() -> Document {
    yearly_statement("doc-1099-k", "Form 1099-K")
        .local_name("Payment Card and Third Party Network Transactions")
        .about(
            "A card processor's, payment app's or marketplace's yearly statement of the \
             gross payments that it settled for one payee, month by month. Leave out empty \
             boxes",
        )
        .compared_with_azure_fields("us-tax/1099/1099-k")
        .required(
            "payer",
            issuer("filer", "FILER'S")
                .about("Who settled the payments and issued the form, top left"),
        )
        .required(
            "recipient",
            addressee("payee", "PAYEE'S").about("Who received the payments, below the filer"),
        )
        .optional("accountNumber", account_number("filer", "payee"))
        .optional(
            "filerType",
            choice(
                "The box that is marked for what the filer is",
                ["payment settlement entity", "electronic payment facilitator"],
            ),
        )
        .optional(
            "transactionType",
            choice(
                "The box that is marked for how the payee was paid",
                ["payment card", "third party network"],
            ),
        )
        .optional(
            "settlementEntity",
            organisation("For whom a facilitator files, without the telephone number")
                .label("PSE'S name"),
        )
        .optional(
            "grossAmount",
            money_box(
                "1a",
                "Gross amount of payment card/third party network transactions",
                "the year's payments before fees and refunds",
            ),
        )
        .optional(
            "cardNotPresentAmount",
            money_box(
                "1b",
                "Card Not Present transactions",
                "the part of box 1a that was paid online or by telephone",
            ),
        )
        .optional(
            "merchantCategoryCode",
            code("Box 2: the four digits for the payee's trade").label("Merchant category code"),
        )
        .optional(
            "transactionCount",
            integer("Box 3: how many payments there were, without refunds")
                .label("Number of payment transactions"),
        )
        .optional("federalIncomeTaxWithheld", backup_withholding())
        .optional(
            "months",
            list_of(month()).about("Boxes 5a to 5l, one element for each that is filled"),
        )
        .optional("states", state_withholding(["6", "7", "8"], "State income tax withheld"))
        .rule(sum_of("months.amount").equals("grossAmount").code("lines-sum"))
}

fn month() -> Field {
    object("One month's box")
        .required(
            "month",
            choice(
                "The caption of the box",
                [
                    "January",
                    "February",
                    "March",
                    "April",
                    "May",
                    "June",
                    "July",
                    "August",
                    "September",
                    "October",
                    "November",
                    "December",
                ],
            ),
        )
        .required("amount", amount("The gross payments of that month"))
}
