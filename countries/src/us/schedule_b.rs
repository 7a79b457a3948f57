use docschema_spec::build::*;

use super::schedules::*;
use super::sources::Compared;
use super::tax_boxes::line;

pub fn schedule_b() -> Document {
    schedule(
        "B",
        "Interest and Ordinary Dividends",
        "A taxpayer's interest and dividends, payer by payer, with questions on foreign \
         accounts",
    )
    .compared_with_direct_file("IRS1040SB")
    .optional("interest", list_of(payer()).about("The rows of line 1, without subtotals"))
    .optional(
        "totalInterest",
        line("2", "Add the amounts on line 1", "the interest from all payers"),
    )
    .optional(
        "excludableInterest",
        line("3", "Excludable interest", "on savings bonds that were spent on education"),
    )
    .optional(
        "taxableInterest",
        line("4", "Subtract line 3 from line 2", "what goes to line 2b of Form 1040"),
    )
    .optional("dividends", list_of(payer()).about("The rows of line 5, without subtotals"))
    .optional(
        "ordinaryDividends",
        line("6", "Add the amounts on line 5", "what goes to line 3b of Form 1040"),
    )
    .optional(
        "hasForeignAccount",
        boolean("Line 7a: the answer marked to the question on accounts abroad"),
    )
    .optional(
        "mustFileFbar",
        boolean("Line 7a: the answer marked to the question on FinCEN Form 114"),
    )
    .optional(
        "foreignCountries",
        list_of(country("One country, as written")).about("Line 7b: where the accounts are held"),
    )
    .optional(
        "hasForeignTrust",
        boolean("Line 8: the answer marked to the question on trusts abroad"),
    )
    .rule(rows_sum("interest.amount", "totalInterest"))
    .rule(sum_of("totalInterest").maybe_minus("excludableInterest").equals("taxableInterest"))
    .rule(rows_sum("dividends.amount", "ordinaryDividends"))
}

fn payer() -> Field {
    object("One payer, or one adjustment such as a nominee distribution")
        .required(
            "payer",
            organisation("The bank, broker or person as listed, or the wording of the adjustment"),
        )
        .required(
            "amount",
            amount("The sum on that row; negative for an adjustment that is taken off"),
        )
}
