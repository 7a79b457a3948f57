//! The sums of US forms: true papers that draw nothing, and a near miss of each.

use serde_json::{Value, json};

use crate::trial::Trial;

fn paper(id: &str, mut head: Value, lines: Value) -> Trial {
    head.as_object_mut().unwrap().extend(lines.as_object().unwrap().clone());
    Trial::of(&format!("us/doc-{id}"), "", head)
}

fn form_1040(lines: Value) -> Trial {
    let taxpayer = json!({"firstName": "Noreen", "lastName": "Tillery"});
    paper("1040", json!({"taxYear": 2024, "taxpayer": taxpayer}), lines)
}

fn schedule(mark: &str, lines: Value) -> Trial {
    let head = json!({"taxYear": 2024, "taxpayer": {"name": "Noreen Tillery"}});
    paper(&format!("1040-schedule-{mark}"), head, lines)
}

fn form_1099(kind: &str, boxes: Value) -> Trial {
    let head = json!({"taxYear": 2024, "payer": {"name": "Larkfield Trust"}, "recipient": {"name": "Noreen Tillery"}});
    paper(&format!("1099-{kind}"), head, boxes)
}

#[test]
fn taxable_income_is_zero_only_where_the_deduction_exceeds_the_income() {
    form_1040(json!({"adjustedGrossIncome": 9800, "totalDeductions": 14600, "taxableIncome": 0}))
        .draws(json!({"/adjustedGrossIncome": 39800}), "/taxableIncome sum-mismatch")
        .draws(json!({"/taxableIncome": 4800}), "/taxableIncome sum-mismatch");
}

#[test]
fn credits_take_the_tax_down_to_zero_and_no_further() {
    form_1040(json!({"adjustedGrossIncome": 24600, "taxBeforeCredits": 1003, "totalCredits": 1200, "taxAfterCredits": 0}))
        .draws(json!({"/totalCredits": 200}), "/taxAfterCredits sum-mismatch");
}

#[test]
fn a_return_that_ends_in_a_refund_may_print_zero_as_owed() {
    form_1040(json!({"adjustedGrossIncome": 24600, "totalTax": 1003, "totalPayments": 1400, "overpaid": 397, "refund": 397, "amountOwed": 0}))
        .draws(json!({"/amountOwed": 397}), "/amountOwed payable-sum")
        .draws(json!({"/overpaid": 0, "/refund": 0}), "/overpaid balance-sum");
}

#[test]
fn a_return_that_ends_in_tax_to_pay_may_print_zero_as_overpaid() {
    form_1040(json!({"adjustedGrossIncome": 24600, "totalTax": 1003, "totalPayments": 900, "overpaid": 0, "refund": 0, "amountOwed": 103}))
        .draws(json!({"/amountOwed": 0}), "/amountOwed payable-sum");
}

#[test]
fn adjustments_deepen_a_negative_income() {
    form_1040(json!({"totalIncome": -5000, "adjustments": 300, "adjustedGrossIncome": -5300}))
        .draws(json!({"/adjustedGrossIncome": -4700}), "/adjustedGrossIncome sum-mismatch");
}

#[test]
fn a_return_with_no_income_may_leave_line_11_blank() {
    form_1040(json!({"deduction": 14600, "totalDeductions": 14600, "taxableIncome": 0}))
        .draws(json!({"/totalDeductions": 16400}), "/totalDeductions sum-mismatch");
}

#[test]
fn total_income_is_checked_on_a_return_with_no_wages() {
    form_1040(json!({"taxablePensions": 21000, "capitalGain": -3000, "totalIncome": 18000}))
        .draws(json!({"/taxablePensions": 12000}), "/totalIncome lines-sum");
}

#[test]
fn a_total_is_checked_whichever_of_its_lines_are_filled() {
    schedule("1", json!({"iraDeduction": 1500, "studentLoanInterest": 640, "adjustments": 2140}))
        .draws(json!({"/studentLoanInterest": 460}), "/adjustments total-sum")
        .draws(json!({"/educatorExpenses": 300}), "/adjustments total-sum")
        .draws(json!({"/adjustments": 0}), "/adjustments total-sum");
}

#[test]
fn a_loss_combines_with_income_and_keeps_its_sign() {
    schedule("1", json!({"businessIncome": -3200, "unemploymentCompensation": 5000, "additionalIncome": 1800}))
        .draws(json!({"/businessIncome": 3200}), "/additionalIncome total-sum");
}

#[test]
fn rows_that_were_rounded_alone_may_miss_their_total_by_a_dollar() {
    schedule("b", json!({"interest": [{"payer": "Larkfield Trust", "amount": 901}, {"payer": "Osprey Savings", "amount": 751}], "totalInterest": 1651}))
        .draws(json!({"/totalInterest": 1615}), "/totalInterest lines-sum");
}

#[test]
fn a_wash_sale_lessens_a_loss() {
    form_1099("b", json!({"sales": [{"description": "40 sh. Harrow Mills", "proceeds": 800, "costBasis": 1000, "washSaleLossDisallowed": 50, "gain": -150}]}))
        .draws(json!({"/sales/0/gain": 150}), "/sales/0/gain sum-mismatch");
}

#[test]
fn the_months_of_a_1099_k_add_up_to_its_gross_amount() {
    form_1099("k", json!({"grossAmount": 7300.5, "months": [{"month": "March", "amount": 4100}, {"month": "July", "amount": 3200.5}]}))
        .draws(json!({"/months/1": null}), "/grossAmount lines-sum");
}

#[test]
fn half_of_an_odd_tax_is_rounded() {
    schedule("se", json!({"socialSecurityTax": 2290, "medicareTax": 537, "selfEmploymentTax": 2827, "deduction": 1414}))
        .draws(json!({"/deduction": 1441}), "/selfEmploymentTax sum-mismatch");
}

#[test]
fn a_year_of_pay_may_have_a_total_and_no_breakdown() {
    let head =
        json!({"employee": {"name": "Noreen Tillery"}, "employer": {"name": "Harrow Mills"}});
    paper(
        "employment-verification",
        head,
        json!({"earnings": [{"year": 2024, "basePay": 0, "total": 51000}]}),
    )
    .draws(json!({"/earnings/0/basePay": 15000}), "/earnings/0/total total-sum");
}
