use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_d() -> Document {
    schedule(
        "D",
        "Capital Gains and Losses",
        "The totals of a taxpayer's sales of investments, short-term and long-term. The \
         single sales are on Form 8949",
    )
    .compared_with_blank("f1040sd")
    .compared_with_azure_fields("us-tax/1040/1040-schedule-d")
    .optional(
        "hasOpportunityFundDisposal",
        boolean("The answer marked to the question above Part I"),
    )
    .optional(
        "shortTermSales",
        list_of(sales()).about("Lines 1a to 3, one element for each that is filled"),
    )
    .optional(
        "otherShortTermGain",
        line(
            "4",
            "Short-term gain from Form 6252",
            "from installment sales, contracts and exchanges",
        ),
    )
    .optional(
        "passThroughShortTermGain",
        line("5", "Net short-term gain or (loss) from partnerships", "what Schedules K-1 report"),
    )
    .optional(
        "shortTermLossCarryover",
        line("6", "Short-term capital loss carryover", "brought from last year, as a negative sum"),
    )
    .optional(
        "netShortTermGain",
        line("7", "Net short-term capital gain or (loss)", "the total of Part I"),
    )
    .optional(
        "longTermSales",
        list_of(sales()).about("Lines 8a to 10, one element for each that is filled"),
    )
    .optional(
        "otherLongTermGain",
        line(
            "11",
            "Gain from Form 4797",
            "from business property, installment sales and contracts",
        ),
    )
    .optional(
        "passThroughLongTermGain",
        line("12", "Net long-term gain or (loss) from partnerships", "what Schedules K-1 report"),
    )
    .optional(
        "capitalGainDistributions",
        line("13", "Capital gain distributions", "what funds passed on, from Forms 1099-DIV"),
    )
    .optional(
        "longTermLossCarryover",
        line("14", "Long-term capital loss carryover", "brought from last year, as a negative sum"),
    )
    .optional(
        "netLongTermGain",
        line("15", "Net long-term capital gain or (loss)", "the total of Part II"),
    )
    .optional("netGain", line("16", "Combine lines 7 and 15", "the year's whole result"))
    .optional(
        "collectiblesGain",
        line("18", "28% Rate Gain Worksheet", "the part that is taxed as collectibles are"),
    )
    .optional(
        "unrecapturedSection1250Gain",
        line(
            "19",
            "Unrecaptured Section 1250 Gain Worksheet",
            "the part from depreciated real estate",
        ),
    )
    .optional(
        "allowedLoss",
        line("21", "If line 16 is a loss", "the part that goes to Form 1040, as a negative sum"),
    )
    .combining(
        &[
            "shortTermSales.gain",
            "otherShortTermGain",
            "passThroughShortTermGain",
            "shortTermLossCarryover",
        ],
        "netShortTermGain",
    )
    .combining(
        &[
            "longTermSales.gain",
            "otherLongTermGain",
            "passThroughLongTermGain",
            "capitalGainDistributions",
            "longTermLossCarryover",
        ],
        "netLongTermGain",
    )
    .combining(&["netShortTermGain", "netLongTermGain"], "netGain")
}

fn sales() -> Field {
    let gain = either_way(sum_of("proceeds").minus("costBasis"), "adjustments");
    object("The totals of one kind of sale")
        .required("line", code("Its number in the margin, with any letter"))
        .optional("proceeds", amount("Column (d): what the sales brought in").label("Proceeds"))
        .optional("costBasis", amount("Column (e): what the assets had cost").label("Cost"))
        .optional(
            "adjustments",
            amount("Column (g): corrections from Form 8949, with their sign").label("Adjustments"),
        )
        .optional(
            "gain",
            amount("Column (h): the result, negative for a loss").label("Gain or (loss)"),
        )
        // Each column is rounded to the dollar alone.
        .rule(gain.equals("gain").tolerance(2.0, 0.0))
}
