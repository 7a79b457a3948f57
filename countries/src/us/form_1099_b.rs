use docschema_spec::build::*;

use super::sources::Compared;
use super::tax_boxes::*;

pub fn form_1099_b() -> Document {
    information_return("doc-1099-b", "Form 1099-B")
        .local_name("Proceeds From Broker and Barter Exchange Transactions")
        .about(
            "A broker's yearly statement of the securities that one recipient sold. The \
             IRS's layout holds one sale, and a broker's own holds a table of them with \
             totals. Leave out empty boxes",
        )
        .compared_with_azure_fields("us-tax/1099/1099-b")
        .compared_with_azure_specimen("tax/TAX-1099-B.png")
        .optional(
            "sales",
            list_of(sale()).about("Every sale or lot in printed order, without rows of subtotals"),
        )
        .optional(
            "summary",
            list_of(category()).about(
                "The broker's totals for each term and kind of basis, without the grand total",
            ),
        )
        .optional(
            "totalProceeds",
            amount("The printed grand total of box 1d; never added up by you"),
        )
        .optional(
            "totalCostBasis",
            amount("The printed grand total of box 1e; never added up by you"),
        )
        .optional("federalIncomeTaxWithheld", backup_withholding())
        .optional(
            "realizedContractProfit",
            money_box(
                "8",
                "Profit or (loss) realized",
                "the result of futures and options that were closed",
            ),
        )
        .optional(
            "priorUnrealizedContractProfit",
            money_box(
                "9",
                "Unrealized profit or (loss) on open contracts",
                "as at the end of the year before",
            ),
        )
        .optional(
            "unrealizedContractProfit",
            money_box(
                "10",
                "Unrealized profit or (loss) on open contracts",
                "as at the end of this year",
            ),
        )
        .optional(
            "aggregateContractProfit",
            money_box(
                "11",
                "Aggregate profit or (loss) on contracts",
                "boxes 8 to 10 combined; negative for a loss",
            ),
        )
        .optional(
            "bartering",
            money_box("13", "Bartering", "the value received through a barter exchange"),
        )
        .optional("hasFatcaFilingRequirement", fatca())
        .optional("states", state_withholding(["14", "15", "16"], "State tax withheld"))
        .rule(
            sum_of("sales.proceeds")
                .equals("totalProceeds")
                .code("lines-sum")
                .hint("a statement may itemize only some of its sales")
                .warning(),
        )
        .rule(sum_of("summary.proceeds").equals("totalProceeds").code("total-sum").warning())
}

fn sale() -> Field {
    let sale = object("One sale")
        .required(
            "description",
            captioned(
                text("Box 1a: the security, with its quantity if that is printed here"),
                "1a",
                "Description of property",
            ),
        )
        .optional("cusip", code("The security's nine-character number").label("CUSIP number"))
        .optional(
            "quantity",
            number("Shares or units sold, where they have a column of their own").label("Quantity"),
        )
        .optional(
            "dateAcquired",
            captioned(
                date("Box 1b: the day of purchase; leave it out if it says Various"),
                "1b",
                "Date acquired",
            ),
        )
        .optional(
            "dateSold",
            captioned(date("Box 1c: the day of the trade"), "1c", "Date sold or disposed"),
        );
    figures(sale)
        .optional(
            "isNoncovered",
            check_box("noncovered security", "the broker need not report the basis, in box 5"),
        )
        .optional(
            "isLossNotAllowed",
            check_box("loss is not allowed", "no loss may be taken on the proceeds, in box 7"),
        )
        .optional(
            "isBasisReported",
            check_box("basis reported to IRS", "the IRS was told the cost, in box 12"),
        )
        .optional(
            "proceedsReportedAs",
            choice("Box 6: whether option premiums were taken off the proceeds", ["gross", "net"])
                .label("Reported to IRS"),
        )
        .optional(
            "proceedsFrom",
            choice("Box 3: the special kind of asset that is marked", ["collectibles", "QOF"]),
        )
        .rule(
            date_order("dateAcquired", "dateSold")
                .hint("only a short sale may be bought after it is sold")
                .warning(),
        )
}

fn category() -> Field {
    figures(object("The totals of one kind of sale"))
}

/// What a sale and a row of totals both have.
fn figures(row: Field) -> Field {
    let gain = sum_of("proceeds").minus("costBasis");
    // A loss turns the sign of every adjustment, so each is allowed both ways.
    let gain = ["washSaleLossDisallowed", "accruedMarketDiscount"]
        .into_iter()
        .fold(gain, |sum, path| sum.maybe_plus(path).maybe_minus(path));
    row.optional(
        "term",
        choice(
            "Box 2, or the heading of the table: how the gain is taxed",
            ["short-term", "long-term", "ordinary", "undetermined"],
        ),
    )
    .optional(
        "form8949Box",
        code("The letter of the box to mark on Form 8949")
            .label("Applicable checkbox on Form 8949"),
    )
    .optional("proceeds", money_box("1d", "Proceeds", "what was received, after commissions"))
    .optional("costBasis", money_box("1e", "Cost or other basis", "what was paid, as adjusted"))
    .optional(
        "accruedMarketDiscount",
        money_box("1f", "Accrued market discount", "the part of a bond's gain that is interest"),
    )
    .optional(
        "washSaleLossDisallowed",
        money_box("1g", "Wash sale loss disallowed", "loss that is put off by buying again"),
    )
    .optional(
        "gain",
        amount(
            "The broker's own column for the result, negative for a loss; never worked out \
             by you",
        )
        .label("Gain or loss"),
    )
    .rule(gain.equals("gain").warning())
}
