use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_c() -> Document {
    let form = schedule(
        "C",
        "Profit or Loss From Business",
        "The receipts, expenses and result of one business of a sole proprietor",
    )
    .compared_with_azure_fields("us-tax/1040/1040-schedule-c")
    .compared_with_azure_specimen("tax/tax-1040-schedule-C.png")
    .optional(
        "principalBusiness",
        text("Line A: the trade, product or service, as written")
            .label("Principal business or profession"),
    )
    .optional(
        "businessCode",
        code("Line B: the six digits for the kind of activity")
            .label("Enter code from instructions"),
    )
    .optional(
        "businessName",
        organisation("Line C: the trade name; never a copy of the proprietor's")
            .label("Business name"),
    )
    .optional("ein", us::ein("the business").label("Employer ID number (EIN)"))
    .optional("businessAddress", us::address("the business").label("Business address"))
    .optional(
        "accountingMethod",
        choice("Line F: the box that is marked", ["cash", "accrual", "other"])
            .label("Accounting method"),
    )
    .optional(
        "hasMateriallyParticipated",
        boolean("Line G: the answer marked to the question on taking part in the business"),
    )
    .optional(
        "isNewBusiness",
        boolean("True only if line H is marked, for a business started or acquired in the year"),
    )
    .optional(
        "isStatutoryEmployee",
        boolean("True only if the box on line 1 is marked, for receipts from a Form W-2"),
    );
    cost_of_goods(result(form))
}

fn result(form: Document) -> Document {
    form.optional(
        "grossReceipts",
        line("1", "Gross receipts or sales", "all that the business took in"),
    )
    .optional("returns", line("2", "Returns and allowances", "refunds and rebates to customers"))
    .optional("netReceipts", line("3", "Subtract line 2 from line 1", "receipts after refunds"))
    .optional(
        "costOfGoodsSold",
        line("4", "Cost of goods sold", "the result of Part III, which line 42 repeats"),
    )
    .optional("grossProfit", line("5", "Gross profit", "receipts after the cost of goods"))
    .optional(
        "otherIncome",
        line("6", "Other income", "fuel tax credits, recovered debts and the like"),
    )
    .optional("grossIncome", line("7", "Gross income", "the total of Part I"))
    .optional("expenses", filled_lines("8 to 27b"))
    .optional("totalExpenses", line("28", "Total expenses", "before the business use of the home"))
    .optional(
        "tentativeProfit",
        line("29", "Tentative profit or (loss)", "income less those expenses"),
    )
    .optional(
        "homeOfficeExpenses",
        line(
            "30",
            "Expenses for business use of your home",
            "the sum in dollars; not the square footage",
        ),
    )
    .optional(
        "netProfit",
        line("31", "Net profit or (loss)", "what goes to Schedule 1 and Schedule SE"),
    )
    .optional("isAllInvestmentAtRisk", boolean("True if box 32a is marked, and false if 32b is"))
    .optional("otherExpenses", list_of(other_expense()).about("The rows of Part V"))
    .optional(
        "totalOtherExpenses",
        line("48", "Total other expenses", "the sum of Part V, which line 27 repeats"),
    )
    .rule(sum_of("grossReceipts").maybe_minus("returns").equals("netReceipts"))
    .rule(sum_of("netReceipts").maybe_minus("costOfGoodsSold").equals("grossProfit"))
    .rule(either_way(sum_of("grossProfit"), "otherIncome").equals("grossIncome"))
    .rule(sum_of("grossIncome").minus("totalExpenses").equals("tentativeProfit"))
    .rule(rows_sum("expenses.amount", "totalExpenses"))
    .rule(
        either_way(sum_of("tentativeProfit"), "homeOfficeExpenses")
            .equals("netProfit")
            .hint("only the at-risk and passive rules may limit a loss")
            .warning(),
    )
    .rule(rows_sum("otherExpenses.amount", "totalOtherExpenses"))
}

fn other_expense() -> Field {
    object("One expense that has no line in Part II")
        .required("description", text("What the money was spent on, as written"))
        .required("amount", amount("The sum on that row"))
}

fn cost_of_goods(form: Document) -> Document {
    form.optional(
        "openingInventory",
        line("35", "Inventory at beginning of year", "the stock that was brought forward"),
    )
    .optional(
        "purchases",
        line(
            "36",
            "Purchases less cost of items withdrawn for personal use",
            "goods bought for sale",
        ),
    )
    .optional("laborCost", line("37", "Cost of labor", "wages for making the goods"))
    .optional("materials", line("38", "Materials and supplies", "used up in making the goods"))
    .optional("otherCosts", line("39", "Other costs", "freight, containers and overhead"))
    .optional(
        "goodsAvailable",
        line("40", "Add lines 35 through 39", "the opening stock with the year's costs"),
    )
    .optional(
        "closingInventory",
        line("41", "Inventory at end of year", "the stock that is carried forward"),
    )
    .optional("businessMiles", number("Line 44a: how far the vehicle was driven for the business"))
    .adding(
        &["openingInventory", "purchases", "laborCost", "materials", "otherCosts"],
        "goodsAvailable",
    )
    .rule(sum_of("goodsAvailable").maybe_minus("closingInventory").equals("costOfGoodsSold"))
}
