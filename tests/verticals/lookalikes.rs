//! People and companies whose names are alike.
#![cfg(test)]

use serde_json::{Value, json};

use super::folder::{Folder, count};

/// Each review's code and document.
fn reviews(folder: &Folder) -> Vec<String> {
    folder.report().review.iter().map(|it| format!("{} {}", it.code, it.document)).collect()
}

fn offer(buyer: &Value) -> Folder {
    let offer = json!({"proponenti": [buyer], "prezzoOfferto": 1000});
    Folder::empty("real-estate/it").with("offer", "doc-proposta", &offer)
}

#[test]
fn a_shorter_or_longer_name_is_reviewed_and_a_relative_is_not() {
    let folder = offer(&json!({"nome": "Giovanna", "cognome": "Conti"}));
    for (given, family, is_reviewed) in [
        ("G.", "Conti", true),
        ("Giovanna", "Conti-Neri", true),
        ("Giovanna", "Conti in Neri", true),
        ("Giovanna", "Monti", true),
        ("Giovanni", "Conti", false),
        ("B.", "Conti", false),
    ] {
        let folder =
            folder.with("form", "doc-contatto", &json!({"nome": given, "cognome": family}));
        assert_eq!(folder.report().unlinked, ["form"], "{given} {family}");
        assert_eq!(reviews(&folder) == ["near-miss form"], is_reviewed, "{given} {family}");
    }
}

#[test]
fn a_company_of_nearly_the_same_name_is_reviewed() {
    let folder = offer(&json!({"ragioneSociale": "Costruzioni Rossi Sas"}));
    for name in [
        "Costruzioni Bossi Sas",
        "Costruzioni Rossi S.a.s. in liquidazione",
        "Costruzioni Rossi S.a.s. di Ada Rossi & C.",
    ] {
        let folder =
            folder.with("extract", "doc-visura-camerale", &json!({"ragioneSociale": name}));
        assert_eq!(reviews(&folder), ["near-miss extract"], "{name}");
    }
}

#[test]
fn one_paper_serves_seller_and_buyer_only_when_they_are_one_person() {
    let mario = |code: &str| json!({"nome": "Mario", "cognome": "Rossi", "codiceFiscale": code});
    let (father, son) = (mario("RSSMRA50A01H501O"), mario("RSSMRA80A01H501U"));
    let sold_by = |seller: &Value| {
        offer(&son).with("deed", "doc-provenienza", &json!({"acquirenti": [seller]})).with(
            "form",
            "doc-contatto",
            &json!({"nome": "Mario", "cognome": "Rossi"}),
        )
    };
    assert_eq!(reviews(&sold_by(&father)), ["unknown-role form"]);
    assert!(reviews(&sold_by(&son)).is_empty());
}

#[test]
fn twins_with_rhyming_names_are_two_customers() {
    let passport =
        |name| json!({"firstName": name, "lastName": "Berg", "dateOfBirth": "1980-01-01"});
    let folder = Folder::empty("kyc/de").with("a", "doc-passport", &passport("Marlene"));
    let report = folder.with("b", "doc-passport", &passport("Darlene")).report();
    assert_eq!(count(&report, "entity-person"), 2);
}

#[test]
fn one_number_in_two_german_registers_is_two_companies() {
    const EXTRACT: &str = "doc-company-register-extract";
    let extract = |name| json!({"name": name, "companyNumber": "HRB 12345"});
    let folder = Folder::empty("kyc/de").with("a", EXTRACT, &extract("Alfa GmbH"));
    let report = folder.with("b", EXTRACT, &extract("Beta GmbH")).report();
    assert_eq!(count(&report, "entity-company"), 2);
}

#[test]
fn two_suppliers_with_one_factor_stay_two() {
    let invoice = |name| json!({"supplier": {"name": name}, "iban": "DE89370400440532013000"});
    let folder = Folder::empty("accounts-payable/de");
    let folder = folder.with("a", "doc-invoice", &invoice("Bau Meier GmbH"));
    let report = folder.with("b", "doc-invoice", &invoice("Bau Huber GmbH")).report();
    assert_eq!(count(&report, "entity-supplier"), 2);
}

fn buyers_documents(folder: &Folder) -> Vec<String> {
    let report = folder.report();
    let buyers = report.entities.iter().filter(|it| it.entity_type_id == "entity-acquirente");
    buyers.map(|buyer| buyer.documents.join(" ")).collect()
}

#[test]
fn a_fathers_card_is_not_his_namesake_sons_whose_code_gives_another_birth() {
    let son = json!({"nome": "Mario", "cognome": "Rossi", "codiceFiscale": "RSSMRA80A01H501U"});
    let born = |date| {
        let holder = json!({"nome": "Mario", "cognome": "Rossi", "dataNascita": date});
        offer(&son).with("card", "doc-identita", &json!([holder]))
    };
    assert_eq!(buyers_documents(&born("01.01.1980")), ["card offer"]);
    assert_eq!(buyers_documents(&born("01.01.1950")), ["offer"]);
    let review = &born("01.01.1950").report().review[0];
    assert!(review.message.contains("give two dates of birth"), "{review:?}");
}

#[test]
fn a_date_of_birth_tells_which_of_two_namesakes_a_card_is() {
    let mario = |code: &str| json!({"nome": "Mario", "cognome": "Rossi", "codiceFiscale": code});
    let both = json!({"proponenti": [mario("RSSMRA50A01H501O"), mario("RSSMRA80A01H501U")]});
    let holder = json!({"nome": "Mario", "cognome": "Rossi", "dataNascita": "01.01.1980"});
    let folder = Folder::empty("real-estate/it").with("offer", "doc-proposta", &both);
    let folder = folder.with("card", "doc-identita", &json!([holder]));
    assert_eq!(buyers_documents(&folder), ["offer", "card offer"]);
    assert_eq!(reviews(&folder), [""; 0]);
}

#[test]
fn two_variants_of_one_fiscal_code_are_reviewed_unless_they_stand_side_by_side() {
    let mario = |code: &str| json!({"nome": "Mario", "cognome": "Rossi", "codiceFiscale": code});
    let (first, variant) = (mario("RSSMRA80A01H501U"), mario("RSSMRA80A01H50MM"));
    let apart = offer(&first).with("deed", "doc-preliminare", &json!({"acquirenti": [variant]}));
    assert_eq!(buyers_documents(&apart).len(), 2);
    assert_eq!(reviews(&apart), ["near-miss offer"]);
    let on_card = offer(&first).with("card", "doc-identita", &json!([variant]));
    assert_eq!(reviews(&on_card), ["near-miss card"]);
    let together = json!({"proponenti": [first, variant]});
    let together = Folder::empty("real-estate/it").with("offer", "doc-proposta", &together);
    assert_eq!((buyers_documents(&together).len(), reviews(&together).len()), (2, 0));
}

#[test]
fn a_name_alone_links_only_with_its_first_given_name() {
    let form = |buyer: &str, given: &str| {
        let folder = offer(&json!({"nome": buyer, "cognome": "Neri"}));
        folder.with("form", "doc-contatto", &json!({"nome": given, "cognome": "Neri"}))
    };
    assert_eq!(buyers_documents(&form("Carlo Maria", "Carlo")), ["form offer"]);
    assert_eq!(buyers_documents(&form("Giuseppe", "Giusepe")), ["form offer"]);
    assert_eq!(buyers_documents(&form("Mariano", "Marino")), ["offer"]);
    assert_eq!(buyers_documents(&form("Carlo Maria", "Maria")), ["offer"]);
    assert_eq!(reviews(&form("Carlo Maria", "Maria")), ["near-miss form"]);
}

#[test]
fn with_a_date_of_birth_any_given_name_may_be_left_out() {
    let born = |given| json!({"nome": given, "cognome": "Neri", "dataNascita": "01.01.1980"});
    let folder =
        offer(&born("Chiara")).with("card", "doc-identita", &json!([born("Maria Chiara")]));
    assert_eq!(buyers_documents(&folder), ["card offer"]);
}

#[test]
fn a_name_that_fits_two_sisters_does_not_join_them() {
    const CODE: &str = "RSSMRA80A01H501U";
    let named = |given| json!({"nome": given, "cognome": "Rossi"});
    for [one, other, between] in
        [["Anna Maria", "Anna Lucia", "Anna"], ["Alessandro", "Alessandra", "Alessandr0"]]
    {
        let second = json!({"proponenti": [named(other)]});
        let folder = offer(&named(one)).with("second", "doc-proposta", &second);
        let folder = folder.with("form", "doc-contatto", &named(between));
        assert_eq!(buyers_documents(&folder), ["offer", "second"], "{between}");
        assert_eq!(reviews(&folder), ["ambiguous form"], "{between}");
        let settled = folder.changed("form", |form| form["codiceFiscale"] = CODE.into());
        let settled =
            settled.changed("offer", |it| it["proponenti"][0]["codiceFiscale"] = CODE.into());
        assert_eq!(buyers_documents(&settled), ["form offer", "second"], "{between}");
        assert_eq!(reviews(&settled), [""; 0], "{between}");
    }
}

#[test]
fn a_joint_bill_does_not_suggest_that_spouses_are_one() {
    let passport = |name| json!({"firstName": name, "lastName": "Nowak"});
    let folder = Folder::empty("kyc/pl").with("a", "doc-passport", &passport("Anna"));
    let folder = folder.with("b", "doc-passport", &passport("Jan"));
    let folder =
        folder.with("bill", "doc-proof-of-address", &json!({"holderName": "Jan i Anna Nowak"}));
    assert_eq!(count(&folder.report(), "entity-person"), 2);
    assert!(!reviews(&folder).contains(&"near-miss a".into()));
}

#[test]
fn an_id_outlasts_another_spelling_of_an_umlaut() {
    let passport = |given, family| json!({"firstName": given, "lastName": family});
    let folder = Folder::empty("kyc/pl").with("b", "doc-passport", &passport("Jürgen", "Müller"));
    let later = folder.with("a", "doc-passport", &passport("JUERGEN", "MUELLER")).report();
    assert_eq!((later.entities.len(), &later.entities[0].id), (1, &folder.report().entities[0].id));
}

#[test]
fn a_certificate_from_another_town_is_not_the_units() {
    let unit = json!({"foglio": "12", "particella": "3", "comuneCatastale": "Modena", "indirizzoCatastale": "Via Roma 12"});
    for (town, is_linked) in [("Comune di Modena", true), ("Carpi", false)] {
        let certificate = json!({"comuneRilascio": town, "indirizzo": "Via Roma 12"});
        let folder = Folder::empty("real-estate/it").with("unit", "doc-visura", &unit);
        let report = folder.with("certificate", "doc-agibilita", &certificate).report();
        assert_eq!(report.unlinked.is_empty(), is_linked, "{town}");
    }
}

#[test]
fn a_death_certificate_is_the_widows_whenever_the_deceased_was_born() {
    let widow = json!({"nome": "Ada", "cognome": "Neri", "dataNascita": "01.01.1950"});
    let death =
        json!({"nomeDefunto": "Ugo", "dataNascita": "02.02.1940", "nomeConiuge": "Neri Ada"});
    assert_eq!(
        buyers_documents(&offer(&widow).with("death", "doc-morte", &death)),
        ["death offer"]
    );
}

#[test]
fn a_title_on_a_bill_is_no_first_name() {
    for (family, holder) in [
        ("Weiß", "Frau Anna Weiss"),
        ("Weiß", "Frau Prof. Dr. Weiss Anna"),
        ("Weiß", "Weiss Dott.ssa Anna"),
        ("Frau", "Anna Frau"),
        ("Frau", "FRAU ANNA"),
    ] {
        let passport = json!({"firstName": "Anna", "lastName": family});
        let folder = Folder::empty("kyc/de").with("passport", "doc-passport", &passport);
        let folder = folder.with("bill", "doc-proof-of-address", &json!({"holderName": holder}));
        assert_eq!(folder.report().entities[0].documents, ["bill", "passport"], "{holder}");
    }
}
