use docschema_spec::build::*;

use super::accounts::{account_currency, account_number, bic, iban, joint_holders};
use super::sources::SENSIBLE;

const OPENING: [&str; 2] = ["Opening balance", "Beginning balance"];
const CLOSING: [&str; 2] = ["Closing balance", "Ending balance"];
const MONEY_IN: [&str; 3] = ["Credits", "Deposits", "Money in"];
const MONEY_OUT: [&str; 3] = ["Debits", "Withdrawals", "Money out"];

pub fn combined_statement() -> Document {
    document("doc-combined-statement", "Combined Bank Statement")
        .about(
            "A bank's record of several accounts of one customer over one period, each with its \
             own balances and movements; also called a consolidated statement. For a single \
             account use the bank statement",
        )
        .checked_against(
            "Combined statements of three US banks: specimens",
            &SENSIBLE.at("templates/Financial Services/Bank Statements/refdocs"),
        )
        .optional("bankName", organisation("The bank that keeps the accounts, from the letterhead"))
        .optional("bic", bic("the holder"))
        .required(
            "holderName",
            full_name("The person or company addressed, without a title; the first of several"),
        )
        .optional("jointHolders", joint_holders())
        .optional("holderAddress", address("The holder's address on one line; not the branch's"))
        .optional(
            "issueDate",
            date("Day on which the statement was drawn up").label("Statement date"),
        )
        .optional("periodStart", date("The first day that it covers").label("Statement period"))
        .optional("periodEnd", date("The last day that it covers").label("Statement period"))
        .required(
            "accounts",
            list_of(account())
                .about("Every account once, joining its row in the summary with its own pages"),
        )
        .optional("totalOpeningBalance", amount("The printed sum of all accounts at the start"))
        .optional("totalClosingBalance", amount("The printed sum of all accounts at the end"))
        .rule(all_accounts("accounts.openingBalance", "totalOpeningBalance"))
        .rule(all_accounts("accounts.closingBalance", "totalClosingBalance"))
        .rule(date_order("periodStart", "periodEnd"))
        .rule(in_period("periodStart", "accounts.movements.bookingDate"))
        .rule(in_period("accounts.movements.bookingDate", "periodEnd"))
}

fn all_accounts(balance: &str, total: &str) -> FieldRule {
    sum_of(balance)
        .equals(total)
        .tolerance(0.005, 0.0)
        .code("total-sum")
        .hint("look for an account that is left out; loans and other currencies may stand apart")
        .warning()
}

fn in_period(earlier: &str, later: &str) -> FieldRule {
    date_order(earlier, later)
        .hint("a row with no year takes the one that puts it inside the period")
        .warning()
}

fn account() -> Field {
    let closes =
        |sum: SumRule| sum.equals("closingBalance").tolerance(0.005, 0.0).code("balance-sum");
    object("One account")
        .optional("name", text("What the bank or the holder calls it").label("Account name"))
        .optional("iban", iban("the holder"))
        .optional("accountNumber", account_number("the holder"))
        .optional("currency", account_currency())
        .optional(
            "openingBalance",
            amount("The balance before the first movement, negative if overdrawn or owed")
                .labels(OPENING),
        )
        .optional(
            "movements",
            list_of(movement())
                .about("Every booked movement of this account alone; no balance carried forward"),
        )
        .optional(
            "totalCredits",
            amount("All money in, only if one printed figure holds it all").min(0).labels(MONEY_IN),
        )
        .optional(
            "totalDebits",
            amount("All money out as a positive sum, only if one printed figure holds it all")
                .min(0)
                .labels(MONEY_OUT),
        )
        .optional(
            "interestPaid",
            amount("Interest credited in this period; not in the year to date")
                .label("Interest paid this period"),
        )
        .required(
            "closingBalance",
            amount("The balance after the last movement, negative if overdrawn or owed")
                .labels(CLOSING),
        )
        .rule(
            closes(sum_of("openingBalance").plus("movements.amount"))
                .hint("look for a movement that is left out, wrongly signed or of another account"),
        )
        .rule(
            closes(
                sum_of("openingBalance")
                    .plus("totalCredits")
                    .minus("totalDebits")
                    .maybe_plus("interestPaid"),
            )
            .hint("some banks total fees and cheques apart from the other movements")
            .warning(),
        )
        .rule(
            running_sum("openingBalance", "movements.amount", "movements.balance")
                .hint("read that row again, and look for one that is left out or out of place")
                .warning(),
        )
}

fn movement() -> Field {
    object("One payment into or out of the account")
        .required(
            "bookingDate",
            date("The day it was booked; where the row has no year, take it from the period")
                .label("Date"),
        )
        .optional(
            "valueDate",
            date("The day from which it counts for interest").label("Value date"),
        )
        .optional(
            "description",
            text("The whole text of the entry, its lines joined by spaces").label("Description"),
        )
        .optional("counterparty", organisation("Who paid or was paid, if the entry names them"))
        .optional("reference", code("The cheque number or payment reference that the entry quotes"))
        .required(
            "amount",
            amount(
                "Positive for money in and negative for money out, whether a sign, a letter or a \
                 column says so",
            )
            .label("Amount")
            .negative_labels(MONEY_OUT)
            .positive_labels(MONEY_IN),
        )
        .optional(
            "balance",
            amount("The running balance after it, only if the row prints one").label("Balance"),
        )
}
