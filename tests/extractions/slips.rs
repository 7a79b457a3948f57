//! The habits of till slips and bank statements.

use serde_json::{Value, json};

use crate::no_model::extract;
use crate::trial::Trial;

fn statement(movements: Value) -> Value {
    json!({"holderName": "Nora Quill", "closingBalance": 2357.85, "movements": movements})
}

fn two_movements() -> Value {
    statement(json!([
        {"bookingDate": "2025-03-05", "description": "Payroll", "amount": 1900},
        {"bookingDate": "2025-03-14", "description": "Water", "amount": -42.15},
    ]))
}

#[test]
fn a_section_or_a_later_column_signs_the_rows_and_not_the_balance() {
    let sections = "Nora Quill\nMarch 1, 2025 through March 31, 2025\n\nDEPOSITS\nDATE    DESCRIPTION    AMOUNT\n03/05   Payroll     $1,900.00\n\n\
                    WITHDRAWALS\nDATE    DESCRIPTION    AMOUNT\n03/14   Water          $42.15\n\nEnding Balance   $2,357.85";
    let column = "Nora Quill\nDatum        Omschrijving     Bedrag   Af/Bij\n05-03-2025   Payroll        1.900,00   Bij\n\
                  14-03-2025   Water             42,15   Af\nEindsaldo   2.357,85";
    for (reference, page) in
        [("us/doc-bank-statement", sections), ("nl/doc-bank-statement", column)]
    {
        Trial::of(reference, page, two_movements())
            .draws(json!({"/movements/1/amount": 42.15}), "/movements/1/amount other-sign");
    }
}

#[test]
fn a_balance_brought_forward_is_no_lost_row() {
    let page = "Nora Quill\nDate         Details     Paid out    Paid in    Balance\n01/03/2025   From sheet 4                        500.00\n\
                05/03/2025   Payroll                1,900.00\n14/03/2025   Water          42.15\nClosing balance   2,357.85";
    Trial::of("gb/doc-bank-statement", page, two_movements())
        .draws(json!({"/movements/1": null}), "/movements lost-row");
}

#[test]
fn the_day_of_a_statement_is_not_that_of_its_balance() {
    let page = "Nora Quill\nErstellt am 30.11.2025\nAlter Kontostand vom 29.10.2025  120,00\nNeuer Kontostand  2.357,85";
    let data =
        json!({"holderName": "Nora Quill", "closingBalance": 2357.85, "issueDate": "2025-11-30"});
    Trial::of("de/doc-bank-statement", page, data)
        .draws(json!({"/issueDate": "2025-10-29"}), "/issueDate other-label");
}

#[test]
fn a_slip_masks_its_card_and_may_name_its_currency_in_a_note() {
    let page = "Maple Diner\n11/28/2025\nTotal  $58.44\nAcct:XXXXXXXX5562\nAuth 77-9034\nAll amounts are in CAD";
    let data = json!({"merchant": {"name": "Maple Diner"}, "issueDate": "2025-11-28", "total": 58.44, "cardLastDigits": "5562", "currency": "CAD"});
    Trial::of("us/doc-receipt", page, data)
        .draws(json!({"/cardLastDigits": "9034"}), "/cardLastDigits part-of-value")
        .draws(json!({"/currency": "USD"}), "/currency other-currency");
}

#[test]
fn what_belongs_to_a_row_a_conversion_or_the_small_print_is_left_out() {
    let own = "Kontoinhaber: Lena Auer\nIBAN DE02120300000000202051\n";
    let row = "14.08.2025 Überweisung  -100,00\nIBAN DE89370400440532013000\nNeuer Saldo  457,85";
    let pages = [
        ("de/doc-bank-statement", format!("{own}{row}"), "iban", json!("DE02120300000000202051")),
        ("de/doc-bank-statement", row.into(), "iban", Value::Null),
        (
            "cz/doc-receipt",
            "Celkem   554.00\nPřepočet dle kurzu  23/1\nEur   24.10".into(),
            "currency",
            Value::Null,
        ),
        ("cz/doc-receipt", "Celkem   24.10 EUR".into(), "currency", json!("EUR")),
        (
            "de/doc-receipt",
            "Bier  4,20\nSumme  131,70\n131.70:Bar;7080".into(),
            "tendered",
            Value::Null,
        ),
        (
            "de/doc-receipt",
            "Bier  4,20\nSumme  131,70\nBar  150,00".into(),
            "tendered",
            json!(150.0),
        ),
        (
            "us/doc-bank-statement",
            "Examine this statement at once. If no error is reported in 60 days".into(),
            "statementNumber",
            Value::Null,
        ),
        ("us/doc-bank-statement", "Statement no 60".into(), "statementNumber", json!("60")),
    ];
    for (reference, page, key, expected) in pages {
        assert_eq!(extract(reference, &page)[key], expected, "{page}");
    }
}
