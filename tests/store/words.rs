//! What words find, and in which order.

use docschema::store::{AddOptions, Filing, Mode, Query, Tenant};
use docschema::{Definition, Record};
use serde_json::json;

use crate::desk::{Desk, act, add_to, found, order, order_type};

/// Each is an id, its type's country and its text.
const PAPERS: [[&str; 3]; 13] = [
    [
        "en",
        "gb",
        "The tenant pays for all deliveries within thirty days. Late payment bears interest.",
    ],
    ["late", "gb", "Payment is never late here, and the total is 47.11 or 1,220.50 in all."],
    ["de", "de", "Die Häuser in der Königstraße gehören Frau Müller. Die Rechnungen sind bezahlt."],
    [
        "en-in-de",
        "de",
        "We are shipping the machines that you have ordered, and thank you for your trust in our company.",
    ],
    ["it", "it", "Le forniture di qualità sono state consegnate al signor Rossi."],
    ["rosso", "it", "La merce è stata ritirata dal signor Rosso in persona ieri."],
    ["fr", "fr", "Les marchandises sont livrées à la société."],
    ["el", "gr", "Τα τιμολόγια της εταιρείας"],
    ["ja", "jp", "東京都千代田区の請求\n書をお送りします"],
    ["kyoto", "jp", "東京から京都へ"],
    ["iban", "gb", "IBAN NL91 ABNA 0417 1643 00 VAT IT01720210044 ref INV-2025/0142 no 4711"],
    ["code", "gb", "Codice RSSMRA80A01H501U, GB82WEST12345698765432, INV-2024/0142 of 2025"],
    ["thai", "gb", "ใบแจ้งหนี้ค่าบริการ"],
];

fn library(desk: &Desk) -> Tenant {
    let tenant = desk.tenant();
    for [id, country, text] in PAPERS {
        let mut definition = order();
        (definition["locale"], definition["jsonSchema"]["required"]) =
            (json!({"country": country}), json!([]));
        let adder = tenant.adder(
            &Definition::from_json(&definition.to_string()).unwrap(),
            AddOptions::new(act()),
        );
        adder.unwrap().add(&[Record::new(id, "doc-order", "{}").with_text(text)]).unwrap();
    }
    tenant
}

fn asking(words: &str) -> Query {
    let mut query = Query::default();
    query.words = words.into();
    query
}

#[test]
fn each_kind_of_word_is_found_and_its_near_miss_is_not() {
    let desk = Desk::new();
    let tenant = library(&desk);
    let cases = [
        // Stems, in the document's own language.
        ("delivery", "en"),
        ("Haus", "de"),
        ("rechnung", "de"),
        ("fornitura", "it"),
        ("livré", "fr"),
        ("τιμολόγιο", "el"),
        ("shipped", "en-in-de"),
        // Accents and case.
        ("qualita", "it"),
        ("MULLER", "de"),
        ("Mueller", "de"),
        ("konigstrasse", "de"),
        ("societe", "fr"),
        ("socie\u{301}te\u{301}", "fr"),
        // One typo, wherever it is and in whichever form of the word; never two, and none in a short word.
        ("tenamt", "en"),
        ("etnant", "en"),
        ("delivereis", "en"),
        ("deliveyr", "en"),
        ("xinterest", "en"),
        ("temamt", ""),
        ("dax", ""),
        // A word as it was typed comes first, and one that is stored is taken for no typo.
        ("Rossi", "it rosso"),
        ("Rosso", "rosso it"),
        ("bears", "en"),
        ("\"late payment\"", "en"),
        ("\"payment late\"", ""),
        ("\"late payment\" total", "en"),
        ("\"late paymemt\"", ""),
        // Identifiers, however they are spaced, and no other one.
        ("NL91ABNA0417164300", "iban"),
        ("nl 91 abna 04171 64300", "iban"),
        ("\"NL91ABNA 0417164300\"", "iban"),
        ("NL91 ABNA 0417 1643 01", ""),
        ("01720210044", "iban"),
        ("\"GB82 WEST 1234 5698 7654 32\"", "code"),
        ("IT 01720 210044", "iban"),
        ("rss mra 80a01 h501u", "code"),
        ("GB82 WEST 1234 5698 7654 32", "code"),
        ("inv 2025 0142", "iban"),
        ("INV-2025/0143", ""),
        ("4711", "iban"),
        ("471", ""),
        ("47,11", "late"),
        ("1220.50", "late"),
        // Scripts without spaces.
        ("請求書", "ja"),
        ("東京都", "ja"),
        ("京都", "kyoto ja"),
        ("区", "ja"),
        ("大阪", ""),
        ("แจ้งหนี้", "thai"),
        // Nothing is an operator.
        ("tenant* NOT (: '", "en"),
        ("\"", ""),
        ("%", ""),
    ];
    let wrong = cases
        .iter()
        .map(|(words, ids)| (words, ids, found(&tenant, &asking(words)).join(" ")))
        .filter(|it| *it.1 != it.2);
    assert_eq!(Vec::from_iter(wrong), []);
}

#[test]
fn values_and_names_are_searched_and_the_snippet_shows_where() {
    let desk = Desk::new();
    let (tenant, text) = (
        desk.tenant(),
        format!(
            "{}The rope is tarred twice. {}",
            "Nothing here. ".repeat(30),
            "Nor here. ".repeat(30)
        ),
    );
    let records = [
        Record::new(
            "march-order.pdf",
            "doc-order",
            json!({"number": "1", "buyer": {"name": "Ada Neri"}}),
        ),
        Record::new("long", "doc-order", "{}").with_text(&text),
    ];
    add_to(&tenant, &records);
    let snippet = |words| tenant.search(&asking(words)).unwrap().items.remove(0).snippet;
    assert_eq!([snippet("neri"), snippet("march")], ["buyer.name: Ada Neri", "march-order.pdf"]);
    assert!(
        snippet("ropes").starts_with("…")
            && snippet("ropes").contains(" here. The rope is tarred twice. Nor")
            && snippet("ropes").len() < 180
    );
}

#[test]
fn pages_neither_repeat_nor_skip_while_others_write() {
    for words in ["rope tar", ""] {
        let desk = Desk::new();
        let order = |id: String, ropes: usize| {
            Record::new(
                &id,
                "doc-order",
                json!({"number": "1", "note": "rope ".repeat(ropes) + ["tar", "oak"][ropes % 2]}),
            )
        };
        let (tenant, mut query) = (desk.tenant(), asking(words));
        add_to(&tenant, &Vec::from_iter((0..40).map(|at| order(format!("old{at}"), 1 + at % 7))));
        query.limit = 100;
        let (whole, mut paged, mut options) =
            (found(&tenant, &query), Vec::new(), AddOptions::new(act()));
        (query.limit, options.mode) = (6, Mode::Update);
        for round in 0.. {
            let page = tenant.search(&query).unwrap();
            paged.extend(page.items.into_iter().map(|it| it.version.id));
            let Some(next) = page.next else { break };
            query.cursor = Some(next);
            // New documents, a new version of one that was seen and of one to come, and a purge.
            let new = (0..20)
                .map(|at| format!("new{round}-{at}"))
                .chain([paged[paged.len() - 1].clone(), whole[39].clone()]);
            tenant
                .adder(&order_type(), options.clone())
                .unwrap()
                .add(&Vec::from_iter(new.map(|it| order(it, 9 + round))))
                .unwrap();
            tenant.file(&paged[round..=round], &Filing::Delete, &act()).unwrap();
            tenant.purge(&paged[round..=round], &act()).unwrap();
        }
        assert_eq!((paged.len(), paged), (40, whole));
        query.words = "oak".into();
        assert!(tenant.search(&query).unwrap_err().to_string().contains("another search"));
    }
}

#[test]
fn the_command_prints_hits_alone_and_the_cursor_beside_them() {
    let desk = Desk::new();
    library(&desk);
    let first = desk.run("search signor --limit 1").exits(0);
    let second = desk.run(&format!(
        "search signor --limit 1 --cursor {}",
        first.err.split_whitespace().last().unwrap()
    ));
    assert_eq!(([first.each("id"), second.each("id")].concat().len(), &*second.err), (2, ""));
    assert_ne!(first.each("id"), second.each("id"));
    assert_eq!(desk.run("search zebra --format json").exits(0).json(), json!([]));
}
