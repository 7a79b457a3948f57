use docschema_spec::build::*;

use super::sources::{EDGAR, SENSIBLE};
use super::trade::currency_of;

pub fn financial_statement() -> Document {
    document("doc-financial-statement", "Financial Statement")
        .about(
            "A company's or group's annual or interim accounts: balance sheet, income statement \
             and cash flows. Copy figures in the printed scale, read brackets as a minus, and work \
             out no total that is not printed. It is not a bank statement",
        )
        .checked_against(
            "A US annual report, Form 10-K: specimen",
            &SENSIBLE.at("templates/Financial Services/Balance Sheets/refdocs"),
        )
        .checked_against(
            "US annual and quarterly reports in XBRL: copies of filings",
            &EDGAR.at("tests/fixtures/xbrl"),
        )
        .required("entityName", organisation("The company or group whose accounts these are"))
        .optional("registrationNumber", code("Its number in the register of companies"))
        .optional("lei", identifier("lei", "Its 20-character Legal Entity Identifier").label("LEI"))
        .optional(
            "isConsolidated",
            boolean("Whether the figures are a group's; take the group's where both are printed"),
        )
        .optional("accountingStandard", text("The framework named in the basis of preparation"))
        .optional("currency", currency_of("the figures"))
        .required(
            "scale",
            choice(
                "What the column headings say that the figures are in; units if they say nothing",
                ["units", "thousands", "millions", "billions"],
            ),
        )
        .required("currentPeriod", period().about("The column of the latest period"))
        .optional("priorPeriod", period().about("The comparative column of the period before"))
        .optional(
            "approvalDate",
            date("Day on which the directors approved the accounts for issue"),
        )
        .optional("audit", audit())
        .rule(date_order("priorPeriod.endDate", "currentPeriod.endDate"))
        .rule(date_order("currentPeriod.endDate", "approvalDate"))
}

const LOSSES: [&str; 2] = ["Net loss", "Loss for the year"];

fn period() -> Field {
    object("")
        .optional("startDate", date("First day of the period, only if it is printed"))
        .optional(
            "endDate",
            date("Last day of the period, on which the balance sheet is drawn up")
                .labels(["As at", "Year ended"]),
        )
        .optional("months", integer("How many months the income statement covers"))
        .optional("balanceSheet", balance_sheet())
        .optional("incomeStatement", income_statement())
        .optional("cashFlow", cash_flow())
        .rule(date_order("startDate", "endDate"))
}

/// Each figure is rounded on its own, and layouts have lines for which there is no field here.
fn adds_up(rule: FieldRule, hint: &str) -> FieldRule {
    rule.tolerance(2.0, 0.0).hint(hint).warning()
}

fn balance_sheet() -> Field {
    object("What is owned and owed at the period's end, with liabilities as positive sums")
        .optional("cash", amount("Money at hand and in banks").label("Cash and cash equivalents"))
        .optional("tradeReceivables", amount("What customers owe, net").label("Trade receivables"))
        .optional("inventories", amount("Materials and goods in stock").label("Inventories"))
        .optional(
            "currentAssets",
            amount("Subtotal of what turns into cash within a year").label("Total current assets"),
        )
        .optional(
            "nonCurrentAssets",
            amount("Subtotal of what is held for longer")
                .labels(["Total non-current assets", "Fixed assets"]),
        )
        .optional(
            "totalAssets",
            amount("All assets, before any liability is taken off").label("Total assets"),
        )
        .optional("tradePayables", amount("What is owed to suppliers").label("Trade payables"))
        .optional("currentBorrowings", amount("Loans and bonds that fall due within a year"))
        .optional("nonCurrentBorrowings", amount("Loans and bonds that fall due later"))
        .optional(
            "currentLiabilities",
            amount("Subtotal of what falls due within a year").label("Total current liabilities"),
        )
        .optional(
            "nonCurrentLiabilities",
            amount("Subtotal of what falls due later").label("Total non-current liabilities"),
        )
        .optional(
            "totalLiabilities",
            amount("All liabilities, without equity").label("Total liabilities"),
        )
        .optional(
            "temporaryEquity",
            amount("Redeemable shares and interests that stand between liabilities and equity")
                .label("Redeemable noncontrolling interests"),
        )
        .optional(
            "nonControllingInterests",
            amount("The part of equity that belongs to other owners of subsidiaries"),
        )
        .optional(
            "totalEquity",
            amount("All equity with non-controlling interests, negative for a deficit")
                .labels(["Total equity", "Net assets"]),
        )
        .optional(
            "totalLiabilitiesAndEquity",
            amount("The line that closes the second side").label("Total equity and liabilities"),
        )
        .rule(adds_up(
            sum_of("currentAssets")
                .plus("nonCurrentAssets")
                .equals("totalAssets")
                .code("total-sum"),
            "prepayments or assets held for sale may stand outside both subtotals",
        ))
        .rule(adds_up(
            sum_of("currentLiabilities")
                .plus("nonCurrentLiabilities")
                .equals("totalLiabilities")
                .code("total-sum"),
            "provisions may stand outside both subtotals",
        ))
        .rule(adds_up(
            sum_of("totalAssets")
                .minus("totalLiabilities")
                .maybe_minus("temporaryEquity")
                .equals("totalEquity")
                .code("balance-sum"),
            "check the column; provisions or redeemable shares may stand between the two",
        ))
        .rule(
            sum_of("totalAssets")
                .equals("totalLiabilitiesAndEquity")
                .tolerance(1.0, 0.0)
                .code("balance-sum")
                .hint("the two sides of a balance sheet are equal; read both from one column"),
        )
}

fn income_statement() -> Field {
    object("The period's result, with costs as positive sums and losses as negative ones")
        .optional(
            "revenue",
            amount("Net sales of goods and services, the top line").labels([
                "Revenue",
                "Turnover",
                "Net sales",
            ]),
        )
        .optional("costOfSales", amount("Direct cost of what was sold").label("Cost of sales"))
        .optional("grossProfit", amount("What sales leave after that cost").label("Gross profit"))
        .optional(
            "operatingProfit",
            amount("Result before interest and tax")
                .labels(["Operating profit", "Operating income"]),
        )
        .optional("financeCosts", amount("Interest and like charges").label("Finance costs"))
        .optional(
            "profitBeforeTax",
            amount("Result after interest, before tax on income").label("Profit before tax"),
        )
        .optional(
            "incomeTax",
            amount("Tax charged on the result, negative for a credit").label("Income tax expense"),
        )
        .optional(
            "associatesAfterTax",
            amount("Share of associates' results, only where it is printed below the tax line"),
        )
        .optional(
            "discontinuedOperations",
            amount("Result after tax of businesses that were sold or closed"),
        )
        .optional(
            "netProfit",
            amount("Result after tax, with the share of non-controlling interests")
                .labels([
                    "Profit for the year",
                    "Net income",
                    "Net profit",
                    "Profit/(loss) for the year",
                    "(Loss)/profit for the year",
                ])
                .labels(LOSSES)
                .negative_labels(LOSSES),
        )
        .optional(
            "netProfitOfParent",
            amount("The part of that result that belongs to the parent's own shareholders"),
        )
        .optional(
            "earningsPerShare",
            unit_price("Basic result for one share, in whole currency units whatever the scale"),
        )
        .rule(adds_up(
            sum_of("revenue").minus("costOfSales").equals("grossProfit"),
            "write the cost of sales as a positive sum",
        ))
        .rule(adds_up(
            sum_of("profitBeforeTax")
                .minus("incomeTax")
                .maybe_plus("associatesAfterTax")
                .maybe_minus("associatesAfterTax")
                .maybe_plus("discontinuedOperations")
                .maybe_minus("discontinuedOperations")
                .equals("netProfit"),
            "write a tax charge as a positive sum and a credit as a negative one",
        ))
}

fn cash_flow() -> Field {
    object("The period's movements of cash, with outflows as negative sums")
        .optional("operating", amount("Net cash from operating activities, the first subtotal"))
        .optional("investing", amount("Net cash from buying and selling long-term assets"))
        .optional("financing", amount("Net cash from loans, shares and dividends"))
        .optional("exchangeEffect", amount("What exchange rates did to the cash that was held"))
        .optional("netChange", amount("The printed net rise or fall in cash"))
        .optional("openingCash", amount("Cash and equivalents at the start of the period"))
        .optional("closingCash", amount("Cash and equivalents at the foot of this statement"))
        .rule(adds_up(
            sum_of("operating")
                .plus("investing")
                .plus("financing")
                .maybe_plus("exchangeEffect")
                .maybe_minus("exchangeEffect")
                .equals("netChange")
                .code("total-sum"),
            "write each outflow as a negative sum",
        ))
        .rule(adds_up(
            sum_of("openingCash")
                .plus("netChange")
                .maybe_plus("exchangeEffect")
                .maybe_minus("exchangeEffect")
                .equals("closingCash")
                .code("balance-sum"),
            "check the sign of the net change, and fill in any effect of exchange rates",
        ))
}

fn audit() -> Field {
    object("The independent auditor's report, if one is attached")
        .optional("auditor", organisation("The firm that signs the report"))
        .optional(
            "opinion",
            choice(
                "What the opinion paragraph says; a clean or unmodified one is unqualified",
                ["unqualified", "qualified", "adverse", "disclaimer"],
            ),
        )
        .optional(
            "hasGoingConcernUncertainty",
            boolean("True only if the report points to a material uncertainty over going concern"),
        )
        .optional("reportDate", date("Day beside the auditor's signature"))
}
