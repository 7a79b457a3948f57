//! Invoices, pay slips and statements as they are really printed, each with a near miss.

use serde_json::{Value, json};

use crate::trial::{Trial, invoice};

fn slip() -> Value {
    json!({
        "employer": {"name": "Tarnside Joinery Ltd"}, "employee": {"fullName": "Ida Thorne"},
        "earnings": [{"description": "Basic", "quantity": 150, "rate": 14, "amount": 2100}],
        "grossPay": 2100, "incomeTax": 210, "totalDeductions": 294, "netPay": 1806,
    })
}

fn deductions(amounts: &[f64]) -> Value {
    amounts.iter().map(|it| json!({"description": "Deduction", "amount": it})).collect()
}

#[test]
fn gross_pay_less_the_deductions_is_net_pay() {
    for reference in ["gb/doc-payslip", "de/doc-payslip", "fr/doc-payslip", "us/doc-payslip"] {
        Trial::of(reference, "", slip())
            .draws(json!({"/netPay": 1860}), "/netPay net-pay warning")
            .passes(json!({"/netPay": 1860, "/untaxedAdditions": 54}))
            .passes(json!({"/netPay": 1761, "/otherDeductions": 45}))
            .passes(json!({"/deductions": deductions(&[210.0, 84.0])}))
            .draws(
                json!({"/deductions": deductions(&[210.0, 48.0])}),
                "/totalDeductions total-sum",
            );
    }
}

#[test]
fn taxes_may_be_totalled_apart_from_the_deductions() {
    let mut data = slip();
    data["deductions"] = deductions(&[210.0, 30.0, 54.0]);
    (data["totalTaxes"], data["totalDeductions"]) = (json!(240), json!(54));
    Trial::of("us/doc-payslip", "", data).draws(json!({"/totalTaxes": 420}), "/netPay net-pay");
}

#[test]
fn hours_times_the_rate_is_the_pay() {
    Trial::of("gb/doc-payslip", "", slip())
        .draws(json!({"/earnings/0/rate": 41}), "/earnings/0/amount line-amount warning")
        .draws(json!({"/earnings/0/quantity": 151}), "/earnings/0/amount line-amount")
        .passes(json!({"/earnings/0/quantity": 151.67, "/earnings/0/rate": 13.85}))
        .passes(json!({"/earnings/0/quantity": 23.33, "/earnings/0/rate": 90}))
        .passes(json!({"/earnings/0/rate": 2100}));
}

fn busta_paga() -> Value {
    json!({
        "dipendente": {"nome": "Mario", "cognome": "Rossi", "codiceFiscale": "RSSMRA85T10A562S"},
        "mese": "Marzo",
        "voci": [
            {"descrizione": "Ordinario", "quantita": 160, "importoBase": 12.5,
             "competenza": 2000, "trattenuta": 0},
            {"descrizione": "IVS", "quantita": 9.19, "importoBase": 2000,
             "competenza": 0, "trattenuta": 183.8},
        ],
        "irpefNetta": 200, "totaleCompetenze": 2000, "totaleTrattenute": 383.8,
        "retribuzioneNetta": 1616.2,
    })
}

#[test]
fn an_italian_slip_is_held_to_its_totals() {
    Trial::of("it/doc-busta-paga", "", busta_paga())
        .draws(json!({"/voci/1/trattenuta": 138.8}), "/totaleTrattenute total-sum warning")
        .draws(json!({"/retribuzioneNetta": 1661.2}), "/retribuzioneNetta net-pay");
}

#[test]
fn the_rows_of_an_italian_statement_follow_each_other() {
    let row = |day, sum, balance| json!({"data": day, "descrizione": "Bonifico", "importo": sum, "saldo": balance});
    let rows = [row("03.03.2025", -40, 460), row("17.03.2025", 900, 1360)];
    let data = json!({
        "banca": "Banca di Valfonda", "intestatario": "Mario Rossi", "dataInizio": "01.03.2025",
        "dataFine": "31.03.2025", "saldoIniziale": 500, "movimenti": rows, "saldoFinale": 1360,
    });
    Trial::of("it/doc-estratto-conto", "", data)
        .draws(
            json!({"/movimenti/0/importo": 900, "/movimenti/1/importo": -40}),
            "/movimenti running-balance",
        )
        .draws(json!({"/movimenti/1/data": "17.08.2025"}), "/dataFine date-order warning")
        .draws(json!({"/movimenti/0/data": "03.02.2025"}), "/movimenti date-order warning")
        .passes(json!({"/movimenti/0/dataValuta": "28.02.2025"}))
        .passes(json!({"/movimenti/0": rows[1], "/movimenti/1": rows[0]}));
}

fn customer(country: &str, field: &str, number: &str) -> Value {
    json!({"/customer/country": country, format!("/customer/{field}"): number})
}

#[test]
fn a_party_s_number_is_judged_by_its_own_country() {
    let numbers = [
        ("US", "companyNumber", "36-4417285", "07-4417285"),
        ("US", "vatNumber", "36-4417285", "07-4417285"),
        ("FR", "companyNumber", "117 535 773 00024", "117 535 773 00025"),
        ("FR", "companyNumber", "117535773", "117535774"),
        ("DK", "companyNumber", "13585628", "13585629"),
        ("DE", "vatNumber", "817994577", "817994578"),
        ("GR", "vatNumber", "023456780", "023456781"),
        ("CH", "vatNumber", "CHE-100.155.212", "CHE-100.155.213"),
        ("NO", "vatNumber", "NO988077917", "NO988077918"),
    ];
    // A Belgian company's number is its VAT number, and a Dutch one has no check digit.
    for paper in ["de", "be", "nl", "gb", "fr", "us"] {
        let trial = Trial::of(&format!("{paper}/doc-invoice"), "", invoice(json!({})));
        for (country, field, right, misread) in numbers {
            if (paper, country, field) != ("us", "US", "vatNumber") {
                trial.passes(customer(country, field, right));
            }
            let expected = format!("/customer/{field} bad-identifier error");
            trial.draws(customer(country, field, misread), &expected);
        }
    }
}

#[test]
fn a_number_that_no_scheme_knows_is_only_unverified() {
    let unverified = "/customer/companyNumber unverified-identifier warning";
    Trial::of("de/doc-invoice", "", invoice(json!({})))
        .draws(customer("KE", "companyNumber", "PVT-7LU2K9"), unverified)
        .draws(customer("US", "companyNumber", "C4417285"), unverified);
}

#[test]
fn a_misread_siret_is_called_one() {
    Trial::of("fr/doc-invoice", "", invoice(json!({}))).draws(
        json!({"/supplier/companyNumber": "11753577300025"}),
        "/supplier/companyNumber bad-identifier error: \"11753577300025\" is not a valid SIRET",
    );
}

#[test]
fn fees_may_stand_apart_from_a_statement_s_money_out() {
    let data = json!({
        "holderName": "Ida Thorne", "openingBalance": 300, "totalCredits": 120, "totalDebits": 50,
        "otherDebits": 4, "closingBalance": 366,
    });
    Trial::of("us/doc-bank-statement", "", data)
        .draws(json!({"/otherDebits": 40}), "/closingBalance balance-sum");
}

#[test]
fn a_receipt_may_add_fees_and_tax_to_its_items() {
    let data = json!({
        "merchant": {"name": "Kiosk Nord"}, "issueDate": "2025-05-06", "netTotal": 40,
        "items": [{"description": "Paper", "amount": 40}], "chargeTotal": 3, "vatTotal": 8,
        "total": 51,
    });
    Trial::of("de/doc-receipt", "", data).draws(json!({"/items/0/amount": 46}), "/total lines-sum");
}

#[test]
fn a_french_slip_takes_the_tax_off_last() {
    Trial::of("fr/doc-payslip", "", slip())
        .passes(json!({"/netBeforeIncomeTax": 2016, "/totalDeductions": 84}))
        .draws(
            json!({"/netBeforeIncomeTax": 2016, "/totalDeductions": 84, "/netPay": 2016}),
            "/netPay net-pay",
        );
}

fn fattura() -> Value {
    json!({
        "numero": "41", "data": "06.05.2025", "destinatario": {"ragioneSociale": "Mario Rossi"},
        "emittente": {"ragioneSociale": "Albergo Valfonda S.r.l.", "partitaIva": "01720210044"},
        "righe": [{"descrizione": "Camera", "importo": 100}], "imponibile": 100, "iva": 10,
        "totale": 110,
    })
}

#[test]
fn a_fattura_says_when_its_lines_include_vat() {
    Trial::of("it/doc-fattura", "", fattura())
        .passes(json!({"/righe/0/importo": 110, "/ivaCompresaNelleRighe": 10}))
        .draws(json!({"/righe/0/importo": 110}), "/imponibile lines-sum");
}

#[test]
fn only_a_supplier_abroad_may_lack_a_vat_number() {
    let missing = "/emittente/partitaIva required error";
    Trial::of("it/doc-fattura", "", fattura())
        .passes(json!({"/emittente/partitaIva": null, "/emittente/paese": "US"}))
        .draws(json!({"/emittente/partitaIva": null}), missing)
        .draws(json!({"/emittente/partitaIva": "N/A", "/emittente/paese": "IT"}), missing)
        .draws(json!({"/emittente/partitaIva": null, "/emittente/paese": "MI"}), missing);
}

#[test]
fn a_sum_is_within_the_one_that_contains_it() {
    Trial::of("gb/doc-payslip", "", slip())
        .passes(json!({"/grossPayYearToDate": 2100, "/incomeTaxYearToDate": 630}))
        .draws(json!({"/grossPayYearToDate": 2010}), "/grossPayYearToDate over-limit warning")
        .draws(json!({"/netPayYearToDate": 180}), "/netPayYearToDate over-limit")
        .draws(json!({"/totalDeductions": null, "/netPay": 1986}), "/grossPay over-limit")
        .passes(json!({"/totalDeductions": null, "/netPay": 1986, "/untaxedAdditions": 180}));
}

#[test]
fn a_line_of_an_italian_slip_counts_hours_or_a_rate() {
    Trial::of("it/doc-busta-paga", "", busta_paga())
        .draws(json!({"/voci/0/importoBase": 21.5}), "/voci/0/competenza line-amount warning")
        .draws(json!({"/voci/1/quantita": 9.91}), "/voci/1/competenza line-amount");
}
