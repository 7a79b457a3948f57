use docschema_spec::build::*;

use super::Paper;
use super::checked_money::checked;
use crate::facts::Facts;

pub fn bank_statement(facts: &Facts) -> Document {
    let printed = facts.languages;
    // The number after a title is the statement's, even where "account" ends the title.
    let numbered_titles =
        Vec::from_iter(printed.bank_statement().iter().map(|title| format!("{title} No.")));
    let statement = Paper::BankStatement.start("Bank Statement", facts, &printed.bank_statement());
    checked(statement, facts.code, Paper::BankStatement)
        .about(
            "A bank's record of one account over a period: the opening balance, the movements and \
             the closing balance. Not a credit card bill or the confirmation of one transfer",
        )
        .optional("bankName", organisation("The bank that keeps the account, from the letterhead"))
        .required(
            "holderName",
            full_name(
                "The person or company that holds the account, without a title; the first one \
                 named on a joint account",
            )
            .labels(printed.account_holder()),
        )
        .optional(
            "jointHolders",
            list_of(full_name("One further holder, without a title"))
                .about("The other holders of a joint account"),
        )
        .optional(
            "holderAddress",
            address("The holder's postal address on one line; not that of the branch"),
        )
        .optional(
            "iban",
            identifier(
                "iban",
                "This account's IBAN from the heading, without spaces, only if printed in full; \
                 not one from a movement",
            )
            .label("IBAN"),
        )
        .optional(
            "bic",
            identifier("bic", "The 8 or 11 characters that name this bank")
                .labels(["BIC", "SWIFT"]),
        )
        .optional(
            "accountNumber",
            code("This account's domestic number, with its leading zeros and any masking")
                .labels(printed.account_number()),
        )
        .optional(
            "currency",
            currency("Three-letter code of the currency that the account is kept in")
                .labels(printed.currency()),
        )
        .optional(
            "statementNumber",
            code("The serial number of this statement; not a page number")
                .labels(printed.statement_number())
                .labels(numbered_titles.iter().map(String::as_str)),
        )
        .optional(
            "issueDate",
            date("The day the statement was drawn up")
                .labels(printed.drawn_up())
                .labels(printed.date()),
        )
        .optional("periodStart", date("The first day that it covers").labels(printed.period()))
        .optional("periodEnd", date("The last day that it covers").labels(printed.period()))
        .optional(
            "openingBalance",
            sided(amount("The balance before the first movement, negative if overdrawn"), facts)
                .labels(printed.opening_balance())
                .loose_labels(printed.balance()),
        )
        .optional(
            "movements",
            list_of(movement(facts)).about(
                "Every booked movement on every page, in order, fees and interest included; no \
                 balance carried forward and nothing that is still pending",
            ),
        )
        .optional(
            "totalCredits",
            amount("The printed total of all money in; do not add it up yourself")
                .min(0)
                .labels(printed.money_in()),
        )
        .optional(
            "totalDebits",
            amount(
                "The printed total of all money out, as a positive sum; do not add it up yourself",
            )
            .min(0)
            .labels(printed.money_out()),
        )
        .optional(
            "otherDebits",
            amount("Fees and cheques totalled apart from the money out, as a positive sum"),
        )
        .required(
            "closingBalance",
            sided(
                amount("The booked balance after the last movement, negative if overdrawn"),
                facts,
            )
            .labels(printed.closing_balance())
            .loose_labels(printed.balance()),
        )
        .optional(
            "availableBalance",
            amount("What can be drawn at the end, where printed apart from the booked balance"),
        )
        .rule(
            sum_of("openingBalance")
                .plus("movements.amount")
                .equals("closingBalance")
                .tolerance(0.005, 0.0)
                .code("balance-sum")
                .hint("look for a movement that is doubled, left out or given the wrong sign"),
        )
        .rule(
            sum_of("openingBalance")
                .plus("totalCredits")
                .minus("totalDebits")
                .maybe_minus("otherDebits")
                .equals("closingBalance")
                .tolerance(0.005, 0.0)
                .code("balance-sum")
                .hint("some banks total fees and interest apart from the other movements")
                .warning(),
        )
        .rule(date_order("periodStart", "periodEnd"))
        .rule(
            running_sum("openingBalance", "movements.amount", "movements.balance")
                .hint("read that row again, and look for one that is left out or out of place")
                .warning(),
        )
        .rule(date_order("periodStart", "movements.bookingDate").hint(OUTSIDE_PERIOD).warning())
        .rule(date_order("movements.bookingDate", "periodEnd").hint(OUTSIDE_PERIOD).warning())
}

const OUTSIDE_PERIOD: &str = "a row with no year takes the one that puts it inside the period";

/// A sum whose sign a column or a word may give.
fn sided(sum: Field, facts: &Facts) -> Field {
    let printed = facts.languages;
    sum.negative_labels(printed.money_out())
        .negative_labels(printed.overdrawn())
        .positive_labels(printed.money_in())
}

fn movement(facts: &Facts) -> Field {
    let printed = facts.languages;
    object("One payment into or out of the account")
        .required(
            "bookingDate",
            date("The day it was booked; where the row has no year, take it from the period")
                .labels(printed.booking_date()).labels(printed.date()),
        )
        .optional(
            "valueDate",
            date("The day from which it counts for interest").labels(printed.value_date()),
        )
        .optional(
            "description",
            text("The whole text of the entry, its lines joined by spaces")
                .labels(printed.description()),
        )
        .optional("counterparty", organisation("Who paid or was paid, if the entry names them"))
        .optional(
            "counterpartyIban",
            identifier("iban", "Their IBAN without spaces, only if the entry prints it in full"),
        )
        .optional(
            "reference",
            code("The invoice number or payment reference that the entry quotes")
                .labels(printed.payment_reference()),
        )
        .optional("chequeNumber", code("The serial number of the cheque that the entry pays"))
        .required(
            "amount",
            sided(amount(
                "The sum in the account's currency: positive for money in and negative for money \
                 out, whether a sign, a letter or a column says so",
            ), facts)
            .labels(printed.line_amount()),
        )
        .optional(
            "balance",
            amount("The running balance after it, only if the row prints one")
                .labels(printed.balance()),
        )
}
