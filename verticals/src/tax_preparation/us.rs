//! A US preparer's file on one Form 1040: the statements of income, and the lines that they feed.

use docschema_countries::us::*;
use docschema_spec::Operand;
use docschema_spec::build::checks::*;
use docschema_spec::build::*;

const FILER: &str = "entity-filer";
const RETURN: &str = "doc-1040";
const W2: &str = "doc-w2";
const INTEREST: &str = "doc-1099-int";
const DIVIDENDS: &str = "doc-1099-div";
const PENSIONS: &str = "doc-1099-r";
const GOVERNMENT: &str = "doc-1099-g";
const FEES: &str = "doc-1099-nec";
const BENEFITS: &str = "doc-ssa-1099";
const SCHEDULE_1: &str = "doc-1040-schedule-1";
const SCHEDULE_C: &str = "doc-1040-schedule-c";

/// Each has a payer, a recipient, and a box for the tax withheld.
const FORMS_1099: [&str; 8] =
    [INTEREST, DIVIDENDS, PENSIONS, GOVERNMENT, FEES, "doc-1099-misc", "doc-1099-k", "doc-1099-b"];

pub(crate) fn definition() -> Vertical {
    vertical("tax-preparation", "us", "US Tax Preparation")
        .about(
            "One Form 1040 with the W-2s and 1099s of those who file it. It checks that each form is \
             theirs and of that year, and that the return holds what the forms report. It computes no tax",
        )
        .documents([form_1040(), w2(), form_1099_int(), form_1099_div(), form_1099_r(), form_1099_g()])
        .documents([form_1099_nec(), form_1099_misc(), form_1099_k(), form_1099_b(), form_ssa_1099()])
        .documents([schedule_1(), schedule_c()])
        .entity(filer())
        .entity(tax_return())
        .checks(papers())
        .checks(lines())
}

fn statements() -> impl Iterator<Item = &'static str> {
    FORMS_1099.into_iter().chain([BENEFITS])
}

fn filer() -> Entity {
    let person = |paper, key| {
        source(paper)
            .mapped_only()
            .within(key)
            .copy(["firstName"])
            .followed_by("middleName")
            .copy(["lastName", "ssn"])
    };
    let recipient = |paper| {
        source(paper)
            .mapped_only()
            .within("recipient")
            .match_on("name", "fullName")
            .match_on("tin", "ssn")
    };
    let filer = entity(FILER, "Filer")
        .look("user", "#3b82f6")
        .field_order(["firstName", "lastName", "ssn"])
        .match_fields([exact("ssn"), exact("firstName"), fuzzy("lastName", 0.15)])
        .rule(match_rule("same Social Security number").all([valid("ssn")]))
        .rule(match_rule("same name").all([exact("firstName"), fuzzy("lastName", 0.15)]))
        .source(person(RETURN, "taxpayer").required().creates())
        .source(person(RETURN, "spouse").creates())
        .source(person(W2, "employee"));
    statements().map(recipient).fold(filer, Entity::source)
}

fn tax_return() -> Entity {
    let figures =
        ["taxYear", "filingStatus", "adjustedGrossIncome", "totalTax", "refund", "amountOwed"];
    let when_paid =
        |schedule, paper, path| requirement(schedule).when(field_of(paper, path).exists());
    entity("entity-return", "Return")
        .look("file-text", "#f59e0b")
        .field_order(figures)
        .source(source(RETURN).required().creates().copy(figures))
        .require(when_paid(SCHEDULE_1, GOVERNMENT, "unemploymentCompensation"))
        // Fees for an occasional job go on Schedule 1 alone.
        .require(when_paid(SCHEDULE_C, FEES, "nonemployeeCompensation").or(SCHEDULE_1))
}

fn papers() -> [Checking; 4] {
    let years = [RETURN, W2, SCHEDULE_1, SCHEDULE_C]
        .into_iter()
        .chain(statements())
        .map(|it| value(it, "taxYear"));
    let names = [value(W2, "employee.lastName")]
        .into_iter()
        .chain(statements().map(|it| value(it, "recipient.name")));
    let same_w2 = unique(
        [value(W2, "employer.ein"), value(W2, "employee.firstName"), value(W2, "wages").optional()],
        [],
    );
    [
        check("one-year", "Tax year", agree(years)),
        check("one-return", "Returns in the folder", unique([value(RETURN, "taxYear")], [])),
        check("forms-are-own", "Recipient on each form", about(names, &[FILER])),
        check("w2-once", "W-2s of one employer and sum", same_w2),
    ]
}

fn reported(paper: &str, path: &str) -> Operand {
    let is_void = FORMS_1099.contains(&paper).then(|| field_of(paper, "isVoid").equals("true"));
    value(paper, path).optional().unless(is_void)
}

/// A return rounds to whole dollars, and may hold income for which no form was sent.
fn lines() -> [Checking; 9] {
    let line = |path| value(RETURN, path);
    let equals = |forms: Vec<Operand>, path| adds_up(forms, [line(path)]).tolerance(0.0, 0.5, 0.0);
    let within = |forms: Vec<Operand>, lines: Vec<Operand>| {
        sum_at_most(forms, lines).tolerance(0.0, 0.5, 0.0)
    };
    let wages =
        || vec![reported(W2, "wages").unless([field_of(W2, "isStatutoryEmployee").equals("true")])];
    let withheld = |paper| reported(paper, "federalIncomeTaxWithheld");
    let all_withheld =
        || equals([W2].into_iter().chain(statements()).map(withheld).collect(), "totalWithholding");
    let interest = within(
        vec![reported(INTEREST, "interestIncome"), reported(INTEREST, "treasuryInterest")],
        vec![line("taxableInterest")],
    );
    let premiums = ["bondPremium", "treasuryBondPremium"].map(|it| reported(INTEREST, it));
    // The gross line stays blank where all of it is taxable.
    let distributed = |is_ira: bool, [gross, taxable]: [&str; 2]| {
        let (form, marked) =
            (reported(PENSIONS, "grossDistribution"), [field_of(PENSIONS, "isIra").equals("true")]);
        let lines = vec![
            value(RETURN, gross).optional(),
            value(RETURN, taxable).unless([field_of(RETURN, gross).exists()]),
        ];
        within(vec![if is_ira { form.when(marked) } else { form.unless(marked) }], lines)
    };
    [
        check("wages-reported", "Wages", equals(wages(), "w2Wages")).or(equals(wages(), "wages")),
        check(
            "withholding-reported",
            "Tax withheld",
            all_withheld().maybe_plus([line("otherWithholding")]),
        ),
        check("interest-reported", "Interest", interest.maybe_minus(premiums)),
        check(
            "dividends-reported",
            "Dividends",
            within(vec![reported(DIVIDENDS, "ordinaryDividends")], vec![line("ordinaryDividends")]),
        ),
        check(
            "ira-reported",
            "IRA distributions",
            distributed(true, ["iraDistributions", "taxableIraDistributions"]),
        ),
        check("pensions-reported", "Pensions", distributed(false, ["pensions", "taxablePensions"])),
        check(
            "benefits-reported",
            "Social Security benefits",
            equals(vec![reported(BENEFITS, "netBenefits")], "socialSecurityBenefits"),
        ),
        check(
            "unemployment-reported",
            "Unemployment compensation",
            within(
                vec![reported(GOVERNMENT, "unemploymentCompensation")],
                vec![value(SCHEDULE_1, "unemploymentCompensation")],
            )
            .maybe_minus([reported(GOVERNMENT, "benefitsRepaid")]),
        ),
        check(
            "fees-reported",
            "Nonemployee compensation",
            within(
                vec![reported(FEES, "nonemployeeCompensation")],
                vec![value(SCHEDULE_C, "grossReceipts")],
            ),
        ),
    ]
}
