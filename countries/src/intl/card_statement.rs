use docschema_spec::build::*;

use super::accounts::account_currency;
use super::sources::MONOPOLY;

pub fn card_statement() -> Document {
    let closes =
        |sum: SumRule| sum.equals("closingBalance").tolerance(0.005, 0.0).code("balance-sum");
    document("doc-card-statement", "Credit Card Statement")
        .about(
            "A card issuer's bill for one period of a credit or charge card. Its figures are what \
             the holder owes, so a purchase is positive and a repayment negative: the reverse of a \
             bank statement",
        )
        .checked_against(
            "A Singapore card statement: another product's specimen",
            &MONOPOLY.at("src/monopoly/examples/example_statement.pdf"),
        )
        .optional("issuer", organisation("The bank or company that issues the card"))
        .required(
            "holderName",
            full_name("The person or company that is billed, without a title").label("Cardholder"),
        )
        .optional("holderAddress", address("The holder's address on one line; not where to pay"))
        .optional("cardLastDigits", last_digits("the main card"))
        .optional("currency", account_currency())
        .optional(
            "issueDate",
            date("Day on which the statement was closed")
                .labels(["Statement date", "Closing date"]),
        )
        .optional("periodStart", date("The first day that it covers").label("Billing period"))
        .optional("periodEnd", date("The last day that it covers").label("Billing period"))
        .optional(
            "openingBalance",
            owed("What was owed on the last statement")
                .labels(["Previous balance", "Last month's balance"]),
        )
        .optional(
            "transactions",
            list_of(transaction()).about(
                "Every entry of every card, with repayments, fees and interest; no subtotal",
            ),
        )
        .optional(
            "totalPayments",
            subtotal("repayments, with refunds if they share it").label("Payments"),
        )
        .optional("totalRefunds", subtotal("refunds and other credits").label("Other credits"))
        .optional("totalPurchases", subtotal("new spending").labels(["Purchases", "New charges"]))
        .optional("totalCashAdvances", subtotal("cash drawn").label("Cash advances"))
        .optional(
            "totalBalanceTransfers",
            subtotal("debt moved from other cards").label("Balance transfers"),
        )
        .optional("totalFees", subtotal("this period's fees").label("Fees charged"))
        .optional("totalInterest", subtotal("this period's interest").label("Interest charged"))
        .required(
            "closingBalance",
            owed("All that is owed at the close").labels(["New balance", "Total amount due"]),
        )
        .optional(
            "minimumPayment",
            amount("The least that has to be paid by the due date")
                .min(0)
                .labels(["Minimum payment", "Minimum due"]),
        )
        .optional("dueDate", date("Day by which to pay").label("Payment due date"))
        .optional(
            "pastDue",
            amount("What earlier statements asked for and is unpaid").label("Past due"),
        )
        .optional("creditLimit", amount("The most that may be owed").min(0).label("Credit limit"))
        .optional(
            "availableCredit",
            amount("What may still be spent, as printed").label("Available credit"),
        )
        .optional("purchaseRate", percentage("Yearly rate of interest on spending").label("APR"))
        .rule(
            closes(sum_of("openingBalance").plus("transactions.amount"))
                .hint("look for a repayment without its minus, or for fees or interest left out"),
        )
        .rule(
            closes(
                sum_of("openingBalance")
                    .plus("totalPurchases")
                    .minus("totalPayments")
                    .maybe_minus("totalRefunds")
                    .maybe_plus("totalCashAdvances")
                    .maybe_plus("totalBalanceTransfers")
                    .maybe_plus("totalFees")
                    .maybe_plus("totalInterest"),
            )
            .hint("read the summary again; it may have a row for instalments or adjustments")
            .warning(),
        )
        .rule(date_order("periodStart", "periodEnd"))
        .rule(date_order("issueDate", "dueDate").warning())
        .rule(
            date_order("transactions.date", "issueDate")
                .hint("a row with no year takes the one that puts it before the statement")
                .warning(),
        )
}

/// Only four digits are asked for, so that no whole card number is stored. They are text,
/// because a code has to match a whole number on the page.
fn last_digits(card: &str) -> Field {
    text(format!("Only the last four digits of {card}, even where more are printed"))
        .pattern("^[0-9]{4}$")
}

fn owed(description: &str) -> Field {
    amount(format!("{description}; negative if it is in the holder's favour, as CR marks it"))
        .negative_labels(["CR"])
}

fn subtotal(what: &str) -> Field {
    amount(format!("The summary's figure for {what}, as a positive sum; never added up")).min(0)
}

fn transaction() -> Field {
    object("One entry")
        .optional(
            "date",
            date("Day of the purchase or payment; with no year, take it from the statement's")
                .labels(["Transaction date", "Date"]),
        )
        .optional(
            "bookingDate",
            date("Day on which it was posted, if printed too").label("Post date"),
        )
        .required(
            "description",
            text("The merchant and place, or what else the row says").label("Description"),
        )
        .optional("cardLastDigits", last_digits("the card used, where there are several"))
        .optional(
            "foreignAmount",
            number("The sum in the currency that was spent, if that differs"),
        )
        .optional("foreignCurrency", currency("Three-letter code of that other currency"))
        .required("amount", owed("The sum billed, positive for a charge").label("Amount"))
}
