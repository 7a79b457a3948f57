//! Signs, currencies, scales and rows against the page, and the rules that count them.

use serde_json::{Value, json};

use crate::trial::{Trial, invoice, invoice_page};

const STATEMENT: &str = "gb/doc-bank-statement";

fn row(day: u8, description: &str, amount: f64) -> Value {
    json!({"bookingDate": format!("2025-05-{day:02}"), "description": description, "amount": amount})
}

#[test]
fn a_sign_is_held_to_each_way_of_printing_one() {
    let forms = [
        ("-61.20", -61.2),
        ("61.20-", -61.2),
        ("(61.20)", -61.2),
        ("61.20 DR", -61.2),
        ("−£61.20", -61.2),
        ("61.20 CR", 61.2),
        ("61.20", 61.2),
    ];
    for (printed, value) in forms {
        let page = format!("Ida Thorne\nClosing balance   {printed}");
        Trial::of(STATEMENT, &page, json!({"holderName": "Ida Thorne", "closingBalance": value}))
            .draws(json!({"/closingBalance": -value}), "/closingBalance other-sign error");
    }
    let credit = invoice_page("Credit note\nDiscount  -20.00\nTotal  -480.00");
    Trial::of("gb/doc-invoice", &credit, invoice(json!({"total": -480, "discountTotal": 20})))
        .draws(json!({"/total": 480}), "/total other-sign warning");
    Trial::of("gb/doc-invoice", &invoice_page("Total - 480.00"), invoice(json!({})));
}

#[test]
fn a_column_gives_a_row_its_sign() {
    let page = "Ida Thorne\nDate        Details    Paid out    Paid in\n02/05/2025  Florist       18.00\n09/05/2025  Wages                   700.00\nClosing balance 682.00";
    let data = json!({"holderName": "Ida Thorne", "closingBalance": 682, "movements": [row(2, "Florist", -18.0), row(9, "Wages", 700.0)]});
    Trial::of(STATEMENT, page, data)
        .draws(json!({"/movements/0/amount": 18}), "/movements/0/amount other-sign")
        .draws(json!({"/movements/1/amount": -700}), "/movements/1/amount other-sign");
}

#[test]
fn the_currency_is_that_of_the_sums() {
    let trial = |foot: &str, currency: &str| {
        Trial::of("gb/doc-invoice", &invoice_page(foot), invoice(json!({"currency": currency})))
    };
    trial("Total €480.00\nThat is GBP 409.00", "EUR")
        .draws(json!({"/currency": "GBP"}), "/currency other-currency warning");
    trial("Total $480.00", "CAD")
        .draws(json!({"/currency": "GBP"}), "/currency other-currency error");
    trial("Currency: CHF\nTotal 480.00", "CHF")
        .draws(json!({"/currency": "EUR"}), "/currency other-currency");
    trial("Total 480.00\nOpen Mo-Fr 8.00", "GBP")
        .draws(json!({"/currency": "GPB"}), "/currency unknown-currency error")
        .passes(json!({"/currency": "DEM"}));
}

#[test]
fn a_scale_is_held_to_the_heading_and_to_the_word_after_a_number() {
    let data = json!({"entityName": "Tarn Mills plc", "scale": "thousands", "currentPeriod": {"incomeStatement": {"revenue": 5120}}});
    for heading in ["£'000", "(in thousands of euros)", "in TEUR"] {
        let page =
            format!("Tarn Mills plc\nWe wove three million yards.\n{heading}\nRevenue   5,120");
        Trial::of("intl/doc-financial-statement", &page, data.clone())
            .draws(json!({"/scale": "units"}), "/scale other-scale");
    }
    for page in ["The price is $7.5m in cash.", "Kaufpreis: 7,5 Mio. EUR"] {
        Trial::bare(
            json!({"price": {"type": "number"}, "priceInMillions": {"type": "number"}}),
            "",
            page,
            json!({"price": 7_500_000, "priceInMillions": 7.5}),
        )
        .draws(json!({"/price": 7.5}), "/price other-scale");
    }
}

#[test]
fn a_row_that_is_lost_or_doubled_is_reported() {
    let rows = [
        row(2, "Florist", -18.0),
        row(9, "Tram", -2.4),
        row(9, "Tram", -2.4),
        row(20, "Baker", -5.1),
    ];
    for heading in ["Date   Details   Amount\n", ""] {
        let page = format!(
            "Ida Thorne, May 2025\n{heading}2 May  Florist   -18.00\n9 May  Tram       -2.40\n9 May  Tram       -2.40\n20 May  Baker     -5.10\nClosing balance 72.10"
        );
        let trial = Trial::of(
            STATEMENT,
            &page,
            json!({"holderName": "Ida Thorne", "closingBalance": 72.1, "movements": rows}),
        );
        for lost in 0..rows.len() {
            trial.draws(json!({format!("/movements/{lost}"): null}), "/movements lost-row warning");
        }
        trial.draws(
            json!({"/movements": ([&rows[..], &rows[3..]].concat())}),
            "/movements/4 doubled-row warning",
        );
        if !heading.is_empty() {
            trial.draws(
                json!({"/movements": []}),
                "/movements lost-row warning: the page prints 4 rows",
            );
        }
    }
}

#[test]
fn a_statement_is_held_to_its_balances_and_its_period() {
    let with_balance = |day, amount, balance: f64| {
        let mut row = row(day, "Tram", amount);
        row["balance"] = balance.into();
        row
    };
    let rows = [with_balance(1, -10.0, 90.0), row(9, "Tea", -2.0), with_balance(31, -25.0, 63.0)];
    let data = json!({
        "holderName": "Ida Thorne", "periodStart": "2025-05-01", "periodEnd": "2025-05-31",
        "openingBalance": 100, "closingBalance": 63, "movements": rows,
    });
    Trial::of(STATEMENT, "", data)
        .passes(json!({"/movements": Vec::from_iter(rows.iter().rev())}))
        .draws(
            json!({"/movements/0/amount": -25, "/movements/2/amount": -10}),
            "/movements running-balance warning",
        )
        .draws(json!({"/movements": []}), "/closingBalance balance-sum error")
        .passes(json!({"/movements": [], "/closingBalance": 100}))
        .draws(json!({"/movements/1/bookingDate": "2024-05-09"}), "/movements date-order")
        .draws(json!({"/movements/1/bookingDate": "2025-06-01"}), "/periodEnd date-order");
}

#[test]
fn the_tolerance_follows_the_currency() {
    for reference in ["hu/doc-invoice", "ch/doc-invoice", "gb/doc-invoice"] {
        Trial::of(
            reference,
            "",
            invoice(json!({"netTotal": 400, "vatTotal": 80, "total": 481, "currency": "JPY"})),
        )
        .draws(json!({"/currency": "EUR", "/total": 480.04}), "/total total-sum")
        .passes(json!({"/currency": "CHF", "/total": 480.04}));
    }
}

#[test]
fn the_column_of_another_period_is_not_this_ones() {
    let page = "Tarn Mills plc\n            2024     2025\nRevenue    4,870    5,120\nNet loss      90       12";
    let data = json!({"entityName": "Tarn Mills plc", "scale": "units", "currentPeriod": {"incomeStatement": {"revenue": 5120, "netProfit": -12}}});
    Trial::of("intl/doc-financial-statement", page, data)
        .draws(
            json!({"/currentPeriod/incomeStatement/revenue": 4870}),
            "/currentPeriod/incomeStatement/revenue other-label",
        )
        .draws(
            json!({"/currentPeriod/incomeStatement/netProfit": 12}),
            "/currentPeriod/incomeStatement/netProfit other-sign",
        );
    let page = "Tarn Mills plc\nIda Thorne, May 2025\n            This month   Year to date\nGross pay     2,100.00       4,200.00\nNet pay       1,700.00       3,400.00";
    let data = json!({
        "employer": {"name": "Tarn Mills plc"}, "employee": {"fullName": "Ida Thorne"}, "period": "May 2025",
        "grossPay": 2100, "netPay": 1700, "grossPayYearToDate": 4200,
    });
    Trial::of("gb/doc-payslip", page, data)
        .draws(json!({"/grossPay": 4200, "/netPay": 3400}), "/netPay other-label")
        .draws(json!({"/grossPayYearToDate": 2100}), "/grossPayYearToDate other-label");
}
