use docschema_spec::build::*;

use super::accounts::account_holder;
use super::sources::CAMT;
use super::trade::currency_of;

pub fn payment_confirmation() -> Document {
    document("doc-payment-confirmation", "Payment Confirmation")
        .about(
            "A bank's confirmation of one transfer, or a payer's remittance advice that says which \
             invoices one payment settles. A bank statement lists many payments, and a receipt \
             comes from whoever was paid. For the sum applied to each invoice use the remittance \
             advice",
        )
        .checked_against(
            "ISO 20022 debit notification, camt.054: another product's sample",
            &CAMT.at("test/data/camt054.v4.xml"),
        )
        .optional(
            "paperType",
            choice(
                "Who speaks: the bank that made the transfer, or the payer in an advice",
                ["bank confirmation", "remittance advice"],
            ),
        )
        .optional(
            "status",
            choice(
                "How far the paper says that the payment has got; null if it does not say",
                ["executed", "pending", "scheduled", "rejected"],
            )
            .label("Status"),
        )
        .required(
            "paymentDate",
            date("Day on which the payment was or will be made; not the day of printing")
                .labels(["Payment date", "Execution date"]),
        )
        .optional(
            "valueDate",
            date("Day from which the bank counts the money as moved").label("Value date"),
        )
        .required(
            "amount",
            amount("The sum sent to the payee, as a positive number and without the bank's fees")
                .labels(["Amount", "Total paid"]),
        )
        .optional("currency", currency_of("the sum sent").label("Currency"))
        .optional(
            "fees",
            amount("What the bank charged for the transfer").labels(["Fees", "Charges"]),
        )
        .optional(
            "payer",
            account_holder("the payer").about("Whose account the money leaves").labels([
                "Payer",
                "Ordering customer",
                "From",
            ]),
        )
        .required(
            "payee",
            account_holder("the payee").about("Who receives the money").labels([
                "Payee",
                "Beneficiary",
                "To",
            ]),
        )
        .optional(
            "reference",
            text("The payer's message to the payee, whole and as printed").labels([
                "Reference",
                "Remittance information",
                "Payment details",
            ]),
        )
        .optional(
            "transactionId",
            code("The number that the bank or the payer's system gave this payment")
                .labels(["Transaction ID", "Payment no."]),
        )
        .optional(
            "endToEndId",
            code("The payer's own number that travels with the transfer to the payee")
                .label("End-to-end ID"),
        )
        .optional(
            "uetr",
            code("The 36 characters, with hyphens, by which Swift tracks the transfer")
                .label("UETR"),
        )
        .optional(
            "creditorReference",
            code("The structured number that the payee asked to be quoted, such as an RF one")
                .label("Creditor reference"),
        )
        .optional(
            "invoiceNumbers",
            list_of(code("One invoice's number alone, with its letters, slashes and zeros"))
                .about("Every invoice that the reference or the table of the advice names as paid"),
        )
}
