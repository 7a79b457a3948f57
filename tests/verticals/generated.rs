//! True folders of every vertical, and each again with one planted fault.
//!
//! A folder is the vertical's example at another time and with other sums, and some of the harmless
//! changes in its `Plan`. `DOCSCHEMA_FOLDERS` sets how many each vertical gets.
#![cfg(test)]

use std::sync::LazyLock;

use chrono::{Duration, NaiveDate};
use docschema::Severity;
use docschema::folder::CheckStatus;
use fastrand::Rng;
use regex::Regex;
use serde_json::{Value, json};

use super::folder::{AS_OF, Folder};

type Change = fn(&Folder) -> Folder;

struct Plan {
    reference: &'static str,
    /// The keys of the sums that may all be multiplied by one number.
    sums: &'static str,
    harmless: &'static [Change],
    faults: &'static [Change],
}

macro_rules! set {
    ($id:literal, $($pointer:literal: $value:tt),*) => { |it| it.set($id, json!({$($pointer: $value),*})) };
}

const PLANS: &[Plan] = &[
    Plan {
        reference: "accounts-payable/de",
        sums: "quantity amount netAmount netTotal vatTotal total",
        harmless: &[
            |it| it.without("receipt"),
            |it| {
                it.and(
                    "payment",
                    "first-try",
                    json!({"/status": "rejected", "/transactionId": "T-1"}),
                )
            },
            |it| {
                it.set("payment", json!({"/amount": 1000.2})).and(
                    "payment",
                    "rest",
                    json!({"/amount": 47, "/transactionId": "T-3"}),
                )
            },
            set!("payment", "/invoiceNumbers": null, "/reference": "25-3318"),
        ],
        faults: &[
            set!("payment", "/amount": 104.72),
            set!("payment", "/status": "rejected"),
            set!("payment", "/payee/iban": "NL91ABNA0417164300"),
            set!("order", "/netTotal": 440),
            set!("delivery", "/lines/1/quantity": 19),
            |it| it.and("invoice", "again", json!({})),
            |it| it.and("payment", "again", json!({"/transactionId": "T-9"})),
        ],
    },
    Plan {
        reference: "kyc/gb",
        sums: "",
        harmless: &[
            |it| it.without("owners"),
            |it| {
                it.and(
                    "passport-odile",
                    "old",
                    json!({"/issueDate": "01/02/2010", "/expirationDate": "01/02/2020"}),
                )
            },
            |it| it.and("company-bill", "old-bill", json!({"/issueDate": "01/02/2021"})),
        ],
        faults: &[
            set!("passport-benedict", "/expirationDate": "30/10/2025"),
            set!("bill-odile", "/issueDate": "09/06/2025"),
            set!("bill-odile", "/holderName": "Odile Pell and Rufus Harkaway"),
            set!("extract", "/status": "dissolved"),
            set!("extract", "/issueDate": "20/10/2018"),
            |it| it.without("passport-benedict").without("bill-benedict"),
        ],
    },
    Plan {
        reference: "real-estate/it",
        sums: "prezzo caparra saldo prezzoOfferto importo importoTotale importoMutuo",
        harmless: &[
            set!("proposta", "/prezzoOfferto": 215000, "/dataAccettazione": "25.09.2025"),
            |it| it.without("delibera"),
        ],
        faults: &[
            set!("carta-davide", "/0/dataScadenza": "02.03.2025"),
            set!("proposta", "/prezzoOfferto": 251000),
            set!("pagamenti", "/pagamenti/1/importo": 20000, "/importoTotale": 35000),
            set!("urbanistica", "/esito": "Non conforme"),
            set!("ispezione", "/tipoFormalita": "Trascrizione di pignoramento"),
            set!("ape", "/dataEmissione": "15.09.2014", "/dataScadenza": "15.09.2024"),
        ],
    },
    Plan {
        reference: "real-estate/us",
        sums: "purchasePrice salePrice loanAmount approvedAmount appraisedValue",
        harmless: &[
            set!("title", "/currentOwner": "Marian Holloway, an unmarried woman"),
            set!("license-tobias", "/middleName": "Lee"),
            |it| it.without("tax"),
        ],
        faults: &[
            set!("closing", "/salePrice": 258000),
            set!("closing", "/propertyAddress": "77 Foundry Street, Dayton, OH 45402"),
            set!("approval", "/approvedAmount": 200000),
            set!("deed", "/grantor/fullName": "Walter Pryce"),
            set!("license-marian", "/expirationDate": "04/19/2024"),
        ],
    },
    Plan {
        reference: "car-dealership/it",
        sums: "km kmRevisione",
        harmless: &[
            set!("visura-pra", "/gravami": "Nessuno"),
            set!("atto", "/telaio": null),
            |it| it.without("bollo"),
        ],
        faults: &[
            set!("visura-pra", "/telaio": "ZFA31200001B90466"),
            set!("visura-pra", "/fermoAmministrativo": "sì"),
            set!("visura-pra", "/dataVisura": "06.10.2023"),
            set!("atto", "/km": 38650),
            set!("atto", "/prezzo": 19300),
            set!("visura-camerale", "/statoImpresa": "cessata"),
        ],
    },
    Plan {
        reference: "insurance/it",
        sums: "premioAnnuo importo",
        harmless: &[
            set!("perizia", "/importoRiparazione": 1900, "/importoLiquidazione": 1900),
            |it| it.without("quietanza"),
        ],
        faults: &[
            set!("polizza-auto", "/decorrenza": "01.10.2025"),
            set!("polizza-auto", "/scadenza": "01.09.2025"),
            set!("perizia", "/importoRiparazione": 900, "/importoLiquidazione": 900),
            set!("fattura", "/data": "10.08.2025"),
            set!("carta", "/0/dataScadenza": "26.09.2025"),
        ],
    },
    Plan {
        reference: "accountant/it",
        sums: "redditoLordo ritenuteFiscali redditoComplessivo impostaNetta ritenute importoRimborsoDebito",
        harmless: &[
            |it| it.and("busta-paga-paolo", "dicembre", json!({"/mese": "dicembre"})),
            |it| it.without("isee"),
        ],
        faults: &[
            set!("cu-paolo", "/redditoLordo": 39513),
            set!("cu-paolo", "/ritenuteFiscali": 6126),
            set!("carta-paolo", "/0/dataScadenza": "30.07.2025"),
            |it| it.and("fattura-ricevuta", "again", json!({})),
        ],
    },
    Plan {
        reference: "lending/gb",
        sums: "grossPay totalDeductions netPay amount openingBalance closingBalance",
        harmless: &[set!("statement-09", "/holderName": "Rufus & Odile Harkaway"), |it| {
            it.set("payslip-08", json!({"/payDate": null, "/periodEnd": "31/08/2025"}))
                .set("payslip-09", json!({"/periodEnd": "30/09/2025"}))
                .set("payslip-10", json!({"/periodEnd": "31/10/2025"}))
        }],
        faults: &[
            |it| it.without("payslip-09"),
            |it| it.without("statement-09"),
            set!("payslip-10", "/grossPay": 4000, "/netPay": 3410),
            set!("payslip-10", "/employee/fullName": "Rufus Pell"),
        ],
    },
    Plan {
        reference: "supplier-onboarding/gb",
        sums: "total",
        harmless: &[
            set!("bank-letter", "/iban": "GB33 BUKB 2020 1555 5555 55"),
            set!("invoice", "/supplier/name": "Marrick Ropeworks Limited"),
        ],
        faults: &[
            set!("invoice", "/iban": "GB94BARC10201530093459"),
            set!("bank-letter", "/holderName": "Rufus Pell"),
            set!("insurance", "/insured/name": "Skell Chandlery Ltd"),
            set!("insurance", "/policies/0/expiryDate": "2025-09-30"),
            set!("extract", "/status": "insolvent"),
        ],
    },
    Plan {
        reference: "tax-preparation/us",
        sums: "",
        harmless: &[
            set!("interest", "/interestIncome": 380),
            set!("w2-corinne", "/employee/middleName": "May"),
            set!("return", "/w2Wages": null),
        ],
        faults: &[
            set!("w2-wendell", "/wages": 54200.25),
            set!("w2-wendell", "/federalIncomeTaxWithheld": 2510.1),
            set!("w2-corinne", "/taxYear": 2023),
            set!("interest", "/interestIncome": 4120),
            set!("interest", "/recipient/name": "Lloyd Paxton"),
        ],
    },
    Plan {
        reference: "trade/intl",
        sums: "packages totalPackages netWeight grossWeight totalNetWeight totalGrossWeight",
        harmless: &[
            |it| it.without("origin"),
            set!("bill", "/consignee/name": "HARBOURSIDE FLOORING INC"),
        ],
        faults: &[
            set!("bill", "/totalGrossWeight": 11010),
            set!("bill", "/totalPackages": 19),
            set!("bill", "/containers/0/number": "MSKU9070323"),
            set!("bill", "/shipper/name": "Douro Granite SA"),
            set!("packing-list", "/invoiceNumber": "EX-25/131"),
        ],
    },
];

/// Multiplies the sums, and moves every date but those of birth.
fn vary(value: &mut Value, key: &str, plan: &Plan, (times, shift): (u32, Duration)) {
    static DATE: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"^[\d./-]{10}$").unwrap());
    let slashes = if plan.reference.ends_with("us") { "%m/%d/%Y" } else { "%d/%m/%Y" };
    match value {
        Value::Object(members) => {
            members.iter_mut().for_each(|(key, it)| vary(it, key, plan, (times, shift)))
        }
        Value::Array(all) => all.iter_mut().for_each(|it| vary(it, key, plan, (times, shift))),
        Value::Number(sum) if plan.sums.split(' ').any(|it| it == key) => {
            *value = serde_json::from_str(
                &((sum.as_f64().unwrap() * f64::from(times) * 100.0).round() / 100.0).to_string(),
            )
            .unwrap();
        }
        Value::String(text)
            if DATE.is_match(text) && !["dateOfBirth", "dataNascita"].contains(&key) =>
        {
            let moved = |form| {
                Some((NaiveDate::parse_from_str(text, form).ok()? + shift).format(form).to_string())
            };
            *text = ["%Y-%m-%d", "%d.%m.%Y", slashes]
                .into_iter()
                .find_map(moved)
                .unwrap_or_else(|| text.clone());
        }
        _ => {}
    }
}

#[test]
fn a_true_folder_fails_no_check_and_one_with_a_fault_is_not_ready() {
    let count: usize = std::env::var("DOCSCHEMA_FOLDERS").map_or(7, |it| it.parse().unwrap());
    let mut rng = Rng::with_seed(14);
    for plan in PLANS {
        let example = Folder::written(plan.reference);
        for nth in 0..count {
            let true_one = plan
                .harmless
                .iter()
                .filter(|_| rng.bool())
                .fold(example.clone(), |it, change| change(&it));
            let variation = (rng.u32(1..40), Duration::days(rng.i64(-900..900)));
            let report = |folder: &Folder| {
                let day = AS_OF.parse::<NaiveDate>().unwrap() + variation.1;
                folder
                    .ids()
                    .fold(folder.clone(), |it, id| {
                        it.changed(id, |data| vary(data, "", plan, variation))
                    })
                    .report_on(&day.to_string())
            };
            let (sound, at) = (report(&true_one), nth % plan.faults.len());
            let failed = sound.checks.iter().find(|it| {
                it.status == CheckStatus::Failed
                    || (it.severity == Severity::Error && it.status != CheckStatus::Passed)
            });
            assert!(
                sound.ready && failed.is_none(),
                "{} {nth}: {failed:#?} {:?}",
                plan.reference,
                sound.review
            );
            assert!(
                !report(&plan.faults[at](&true_one)).ready,
                "{} {nth}: fault {at}",
                plan.reference
            );
        }
        println!(
            "{}: {count} true folders are ready, and none of {count} with a fault",
            plan.reference
        );
    }
}
