//! What the Loan Estimate and the Closing Disclosure share, so that one can be held to the other.

use docschema_spec::build::*;

pub(super) fn loan_features(form: Document) -> Document {
    form.optional(
        "loanPurpose",
        choice(
            "What the loan is for, top right of page 1",
            ["purchase", "refinance", "construction", "home equity loan"],
        )
        .label("Purpose"),
    )
    .optional(
        "product",
        text("How the rate and the payments behave, in the lender's words").label("Product"),
    )
    .optional(
        "loanType",
        choice(
            "The box that is marked, top right of page 1",
            ["conventional", "FHA", "VA", "other"],
        )
        .label("Loan Type"),
    )
    .optional(
        "hasPrepaymentPenalty",
        boolean("The answer under Loan Terms on a charge for paying early")
            .label("Prepayment Penalty"),
    )
    .optional(
        "hasBalloonPayment",
        boolean("The answer under Loan Terms on a large last payment").label("Balloon Payment"),
    )
    .optional(
        "monthlyPropertyCosts",
        amount("Taxes, insurance and dues for a month, whether in escrow or not")
            .label("Estimated Taxes, Insurance & Assessments"),
    )
}

/// The totals of page 2. The two forms give sections B and C different captions.
pub(super) fn cost_sections(form: Document, [fixed, shoppable]: [&str; 2]) -> Document {
    let section = |letter: char, caption: &str, meaning: &str| {
        amount(format!("The borrower's total of section {letter}: {meaning}"))
            .label(format!("{letter}. {caption}"))
    };
    form.optional(
        "originationCharges",
        section('A', "Origination Charges", "points and the lender's fees"),
    )
    .optional("requiredServices", section('B', fixed, "services whose provider the lender picks"))
    .optional(
        "shoppableServices",
        section('C', shoppable, "services whose provider the borrower picks"),
    )
    .optional(
        "governmentFees",
        section('E', "Taxes and Other Government Fees", "recording and transfer"),
    )
    .optional("prepaids", section('F', "Prepaids", "interest, insurance and tax paid ahead"))
    .optional(
        "initialEscrow",
        section('G', "Initial Escrow Payment at Closing", "the opening reserve"),
    )
    .optional("otherCharges", section('H', "Other", "costs that the lender does not require"))
    .rule(
        sum_of("originationCharges")
            .maybe_plus("requiredServices")
            .maybe_plus("shoppableServices")
            .equals("totalLoanCosts")
            .code("lines-sum")
            .warning(),
    )
    .rule(
        sum_of("governmentFees")
            .maybe_plus("prepaids")
            .maybe_minus("prepaids")
            .maybe_plus("initialEscrow")
            .maybe_plus("otherCharges")
            .equals("totalOtherCosts")
            .code("lines-sum")
            .warning(),
    )
}
