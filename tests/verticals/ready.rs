//! A folder that is complete is not yet ready: dates, owners, prices and verdicts.
#![cfg(test)]

use serde_json::json;

use super::folder::Folder;

#[test]
fn each_newer_example_has_a_folder_that_is_ready_and_one_that_is_not() {
    let expected: [(&str, &[&str]); 6] = [
        ("accounts-payable/de", &["paid-to-own-iban", "quantity-delivered"]),
        ("kyc/gb", &["identity-in-date", "owners-identified", "declared-owners-identified"]),
        ("lending/gb", &["no-statement-missing", "pay-arrives"]),
        ("supplier-onboarding/gb", &["iban-confirmed"]),
        ("tax-preparation/us", &["wages-reported"]),
        ("trade/intl", &["weight-carried", "packages-carried"]),
    ];
    for (reference, codes) in expected {
        Folder::written(reference).is_ready();
        let report = Folder::written_as(reference, "-not-ready").fails(codes);
        assert!(report.complete && !report.ready, "{reference}");
    }
}

#[test]
fn a_paper_is_in_date_until_its_last_day_and_one_is_enough() {
    let folder = Folder::written("kyc/gb");
    let ends = |day: &str| json!({"/expirationDate": day});
    folder.set("passport-odile", ends("03/11/2025")).is_ready();
    let expired = folder.set("passport-odile", ends("02/11/2025"));
    let report = expired.fails(&["identity-in-date"]);
    let check = report.checks.iter().find(|it| !it.values.is_empty()).unwrap();
    assert_eq!(
        check.message,
        r#"expirationDate "02/11/2025" in passport-odile is before the day of checking, 2025-11-03"#
    );
    assert_eq!(
        (check.label.as_str(), check.values[0].path.as_str()),
        ("Odile Harkaway", "/expirationDate")
    );
    assert!(expired.report_on("2025-11-02").ready);
    expired.and("passport-odile", "renewed", ends("01/01/2035")).fails(&[]);
    folder.set("passport-odile", ends("31/02/2030")).fails(&["identity-in-date?"]);
}

#[test]
fn a_bill_and_an_extract_are_recent() {
    let folder = Folder::written("kyc/gb");
    let dated = |id, day: &str| folder.set(id, json!({"/issueDate": day}));
    dated("bill-odile", "03/08/2025").is_ready();
    dated("bill-odile", "02/08/2025").fails(&["address-recent"]);
    dated("bill-odile", "04/11/2025").fails(&["address-recent"]);
    dated("bill-odile", "02/03/2025")
        .set("bill-odile", json!({"/documentType": "tax notice"}))
        .is_ready();
    dated("extract", "02/05/2025").fails(&["extract-recent"]);
    let report = folder.set("extract", json!({"/issueDate": null})).fails(&["extract-recent?"]);
    assert!(
        !report.ready
            && report.checks.iter().any(|it| it.message == "issueDate in extract was not read")
    );
}

#[test]
fn a_company_is_active_by_its_latest_extract_and_its_large_owners_are_identified() {
    let folder = Folder::written("kyc/gb").without("owners");
    folder.set("extract", json!({"/status": "dissolved"})).fails(&["company-active"]);
    folder
        .and("extract", "older", json!({"/status": "inactive", "/issueDate": "01/02/2024"}))
        .fails(&[]);
    folder
        .and("extract", "newer", json!({"/status": "in liquidation", "/issueDate": "01/11/2025"}))
        .fails(&["company-active"]);
    let third = |share| {
        folder.set(
            "extract",
            json!({"/shareholders/0/sharePercent": 30, "/shareholders/2/sharePercent": share}),
        )
    };
    third(json!(25)).is_ready();
    third(json!(25.5)).fails(&["owners-identified"]);
    third(json!(null)).fails(&["owners-identified"]);

    let held =
        third(json!(30)).set("extract", json!({"/shareholders/2/name": "Ferrow Holdings Ltd"}));
    held.fails(&["owners-identified"]);
    let holding = json!({"/name": "Ferrow Holdings Ltd", "/companyNumber": "07001122", "/shareholders": null});
    let with_holding = held.and("extract", "holding", holding).and(
        "company-bill",
        "holding-bill",
        json!({"/holderName": "Ferrow Holdings Ltd"}),
    );
    with_holding.is_ready();
    // The extract that names it as an owner is not its own.
    with_holding.set("holding", json!({"/issueDate": "01/01/2020"})).fails(&["extract-recent"]);
    Folder::written("kyc/gb")
        .changed("owners", |it| _ = it["owners"].as_array_mut().unwrap().pop())
        .fails(&["owners-declared"]);
}

#[test]
fn a_death_certificate_is_that_of_the_widows_husband() {
    let sale = Folder::written("real-estate/it")
        .set("preliminare", json!({"/venditori/1/statoCivile": "vedova"}));
    let death = json!({"nomeDefunto": "Ivo", "cognomeDefunto": "Sarti", "dataDecesso": "03.11.2019", "luogoMorte": "Parma"});
    let nameless = sale.with("morte", "doc-morte", &death);
    nameless.fails(&["seller-spouse-died?"]);
    let named = nameless.set("morte", json!({"/nomeConiuge": "Silvia Corradengo"})).fails(&[]);
    assert!(named.checks.iter().any(|it| it.code == "seller-spouse-died"));
}

#[test]
fn a_cash_sale_needs_no_lenders_paper() {
    let without = ["application", "approval", "appraisal", "closing"]
        .iter()
        .fold(Folder::written("real-estate/us"), |it, id| it.without(id));
    without.set("agreement", json!({"/financingType": "cash", "/loanAmount": null})).is_ready();
    without.lacks(&[
        "buyer: mortgage-application",
        "property: appraisal",
        "transaction: closing-disclosure",
    ]);
}

#[test]
fn a_register_that_says_none_bars_no_sale() {
    let sale = Folder::written("car-dealership/it");
    sale.set(
        "visura-pra",
        json!({"/ipoteche": "Nessuna ipoteca iscritta", "/gravami": "Non risultano"}),
    )
    .is_ready();
    sale.set("visura-pra", json!({"/ipoteche": "Ipoteca a favore di Adige Credito"}))
        .fails(&["not-charged"]);
    sale.and("revisione", "prima", json!({"/dataRevisione": "10.01.2025", "/esito": "RIPETERE", "/scadenzaProssimaRevisione": null})).fails(&[]);
    sale.set("revisione", json!({"/esito": "SOSPESO"})).fails(&["test-passed"]);
}
