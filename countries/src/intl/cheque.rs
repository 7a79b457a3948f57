use docschema_spec::build::*;

use super::accounts::{account_number, bank_code, routing_number};
use super::sources::{AZURE, IMAGE_CASH_LETTER, MINDEE_SAMPLES};
use super::trade::currency_of;

pub fn cheque() -> Document {
    document("doc-cheque", "Cheque")
        .about(
            "A signed order to a bank to pay a sum from the drawer's account, spelt check in the \
             United States; a banker's draft or a voided one too. The table of invoices on its \
             stub is a remittance advice",
        )
        .checked_against(
            "US bank check: another product's field list",
            &AZURE.at("schema/2024-11-30-ga/bank-check.md"),
        )
        .checked_against(
            "X9 check detail record: another product's fields for the code line",
            &IMAGE_CASH_LETTER.at("checkDetail.go"),
        )
        .checked_against(
            "A US business check: another product's specimen",
            &MINDEE_SAMPLES.at("v1/products/bank_check/default_sample.jpg"),
        )
        .optional(
            "chequeNumber",
            code("The serial in the top corner, which the code line at the foot repeats")
                .labels(["Check no.", "Cheque no."]),
        )
        .optional(
            "issueDate",
            date("The day written on it, even if that is still to come").label("Date"),
        )
        .optional("payerName", organisation("The company or person on whose account it is drawn"))
        .optional("payerAddress", address("The drawer's address on one line; not the bank's"))
        .optional(
            "payeeName",
            organisation("Who is to be paid, as written, without the words or order or only")
                .label("Pay to the order of")
                .loose_labels(["Pay"]),
        )
        .optional("amount", amount("The sum in figures, from its box").min(0))
        .optional("amountInWords", text("The sum as it is spelt out, word for word"))
        .optional(
            "amountFromWords",
            number("The spelt-out sum turned into digits; read the words alone and not the box")
                .min(0),
        )
        .optional("currency", currency_of("the sum"))
        .optional("memo", text("What the drawer notes that it is for").labels(["Memo", "For"]))
        .optional("bankName", organisation("The bank that is ordered to pay"))
        .optional(
            "routingNumber",
            routing_number()
                .hint("It stands between two like symbols in the code line at the foot"),
        )
        .optional("bankCode", bank_code())
        .optional(
            "accountNumber",
            account_number("the drawer")
                .hint("Leave out the serial that stands beside it in the code line"),
        )
        .optional(
            "isCrossed",
            boolean("True if two lines across it allow payment only into an account"),
        )
        .optional(
            "isVoid",
            boolean("True if it is cancelled across its face; not for a printed condition"),
        )
        .optional("isSigned", boolean("True only if the drawer's signature is on it"))
        .rule(
            sum_of("amountFromWords")
                .equals("amount")
                .tolerance(0.005, 0.0)
                .code("amount-in-words")
                .hint("read both again; if they do differ, a bank goes by the words or returns it")
                .warning(),
        )
}
