use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_e() -> Document {
    // Further sheets hold more properties, and only the first has the totals.
    let of_all = |amounts, total| {
        rows_sum(amounts, total)
            .hint("the total also counts the properties on further sheets")
            .warning()
    };
    schedule(
        "E",
        "Supplemental Income and Loss",
        "A taxpayer's rents and royalties, property by property, and on page 2 the \
         income from partnerships, S corporations, estates and trusts",
    )
    .compared_with_blank("f1040se")
    .compared_with_azure_fields("us-tax/1040/1040-schedule-e")
    .optional("properties", list_of(property()).about("Columns A to C of Part I, on every sheet"))
    .optional(
        "totalRents",
        line("23a", "Total of all amounts reported on line 3", "the rents of all properties"),
    )
    .optional(
        "totalRoyalties",
        line("23b", "Total of all amounts reported on line 4", "the royalties of all properties"),
    )
    .optional(
        "totalMortgageInterest",
        line(
            "23c",
            "Total of all amounts reported on line 12",
            "what all properties paid to banks",
        ),
    )
    .optional(
        "totalDepreciation",
        line("23d", "Total of all amounts reported on line 18", "what all properties wrote off"),
    )
    .optional(
        "totalExpenses",
        line("23e", "Total of all amounts reported on line 20", "the costs of all properties"),
    )
    .optional(
        "rentalProfits",
        line("24", "Add positive amounts shown on line 21", "from the properties that made money"),
    )
    .optional(
        "rentalLosses",
        line(
            "25",
            "Add royalty losses from line 21",
            "the losses that are allowed, as a negative sum",
        ),
    )
    .optional(
        "rentalIncome",
        line("26", "Total rental real estate and royalty income or (loss)", "the total of Part I"),
    )
    .optional("businesses", list_of(business()).about("The rows of line 28"))
    .optional(
        "partnershipIncome",
        line("32", "Total partnership and S corporation income or (loss)", "the total of Part II"),
    )
    .optional(
        "estateIncome",
        line("37", "Total estate and trust income or (loss)", "the total of Part III"),
    )
    .optional(
        "remicIncome",
        line("39", "Combine columns (d) and (e) only", "from mortgage investment conduits"),
    )
    .optional(
        "farmRentalIncome",
        line("40", "Net farm rental income or (loss)", "the sum from Form 4835"),
    )
    .optional(
        "totalIncome",
        line("41", "Total income or (loss)", "all parts combined, for line 5 of Schedule 1"),
    )
    .rule(of_all("properties.rents", "totalRents"))
    .rule(of_all("properties.totalExpenses", "totalExpenses"))
    .combining(&["rentalProfits", "rentalLosses"], "rentalIncome")
    .combining(
        &["rentalIncome", "partnershipIncome", "estateIncome", "remicIncome", "farmRentalIncome"],
        "totalIncome",
    )
}

fn property() -> Field {
    let result =
        |income, other| either_way(sum_of(income).minus("totalExpenses"), other).equals("income");
    object("One property's column")
        .optional("address", us::address("the property, on line 1a"))
        .optional(
            "typeCode",
            integer("Line 1b: the digit from the form's list of types")
                .range(1, 8)
                .label("Type of Property"),
        )
        .optional(
            "rentalDays",
            integer("Line 2: how long it was let at a fair rent")
                .range(0, 366)
                .label("Fair Rental Days"),
        )
        .optional(
            "personalUseDays",
            integer("Line 2: how long the owner used it").range(0, 366).label("Personal Use Days"),
        )
        .optional(
            "isQualifiedJointVenture",
            boolean("True only if the box on line 2 is marked, for spouses who share it")
                .label("QJV"),
        )
        .optional("rents", line("3", "Rents received", "what tenants paid in the year"))
        .optional(
            "royalties",
            line("4", "Royalties received", "for minerals, patents or copyrights"),
        )
        .optional("expenses", filled_lines("5 to 19"))
        .optional("totalExpenses", line("20", "Total expenses", "lines 5 to 19 added together"))
        .optional(
            "income",
            line(
                "21",
                "Subtract line 20 from line 3",
                "the property's result, negative for a loss",
            ),
        )
        .optional(
            "deductibleLoss",
            line(
                "22",
                "Deductible rental real estate loss",
                "after the passive limits, as a negative sum",
            ),
        )
        .rule(result("rents", "royalties").warning())
        .rule(result("royalties", "rents").warning())
        .rule(rows_sum("expenses.amount", "totalExpenses"))
}

fn business() -> Field {
    object("One partnership or S corporation")
        .required("name", organisation("Column (a): the business as listed"))
        .optional(
            "type",
            choice("Column (b): the letter for a partnership or an S corporation", ["P", "S"]),
        )
        .optional("ein", us::ein("the business"))
        .optional("passiveLoss", amount("Column (g): the loss that is allowed, as printed"))
        .optional(
            "passiveIncome",
            amount("Column (h): income in which the taxpayer took no active part"),
        )
        .optional("nonpassiveLoss", amount("Column (i): the loss that is allowed, as printed"))
        .optional(
            "section179Deduction",
            amount("Column (j): equipment that was written off at once"),
        )
        .optional(
            "nonpassiveIncome",
            amount("Column (k): income in which the taxpayer took an active part"),
        )
}
