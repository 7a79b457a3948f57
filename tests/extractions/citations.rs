//! Invoices printed as each country prints them, and where their values are cited.

use std::ops::Range;

use docschema::identifiers::scheme;
use docschema::{Record, Validator};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::papers::money;

const INVOICES_A_COUNTRY: u64 = 60;

struct Custom {
    reference: &'static str,
    vat_scheme: &'static str,
    /// The marks between thousands and before decimals.
    marks: (&'static str, &'static str),
    /// The canonical date, then those that are printed. `D`, `M` and `Y` are figures, `N` a name.
    dates: [&'static str; 3],
    months: [&'static str; 3],
    /// Of the date, the due date, the VAT number, the net, the VAT and the total.
    labels: [&'static str; 6],
}

#[rustfmt::skip]
const CUSTOMS: [Custom; 5] = [
    Custom { reference: "it/doc-fattura", vat_scheme: "it.iva", marks: (".", ","), dates: ["DD.MM.Y", "DD/MM/Y", "D N Y"],
        months: ["gennaio", "febbraio", "marzo"], labels: ["Data", "Scadenza", "P.IVA", "Imponibile", "IVA 20%", "TOTALE €"] },
    Custom { reference: "de/doc-invoice", vat_scheme: "de.vat", marks: (".", ","), dates: ["DD.MM.Y", "D.M.Y", "D. N Y"],
        months: ["Januar", "Februar", "März"], labels: ["Datum", "fällig am", "USt-IdNr.", "Netto", "USt 20 %", "Gesamtbetrag"] },
    Custom { reference: "fr/doc-invoice", vat_scheme: "fr.tva", marks: ("\u{202f}", ","), dates: ["DD/MM/Y", "DD/MM/Y", "D N Y"],
        months: ["janvier", "févr.", "mars"], labels: ["Date", "Échéance", "N° TVA", "Total HT", "TVA 20 %", "Total TTC"] },
    Custom { reference: "at/doc-invoice", vat_scheme: "at.uid", marks: (" ", ","), dates: ["DD.MM.Y", "Y-MM-DD", "D. N Y"],
        months: ["Jänner", "Feber", "MÄRZ"], labels: ["Datum", "Zahlbar bis", "UID", "Summe netto", "20% USt.", "Summe EUR"] },
    Custom { reference: "gb/doc-invoice", vat_scheme: "gb.vat", marks: (",", "."), dates: ["DD/MM/Y", "DD-MM-Y", "N D, Y"],
        months: ["Jan", "February", "March"], labels: ["Date", "Due", "VAT No", "Subtotal", "VAT @ 20%", "Total GBP"] },
];

const ITALIAN_NAMES: [(&str, &str); 15] = [
    ("invoiceNumber", "numero"),
    ("issueDate", "data"),
    ("dueDate", "scadenzaPagamento"),
    ("supplier", "emittente"),
    ("customer", "destinatario"),
    ("name", "ragioneSociale"),
    ("vatNumber", "partitaIva"),
    ("lines", "righe"),
    ("description", "descrizione"),
    ("quantity", "quantita"),
    ("unitPrice", "prezzoUnitario"),
    ("netAmount", "importo"),
    ("netTotal", "imponibile"),
    ("vatTotal", "iva"),
    ("total", "totale"),
];

/// A printed invoice, its extraction, and where each identifier, amount and date stands.
struct Printed<'a> {
    custom: &'a Custom,
    text: String,
    data: Value,
    places: Vec<(String, Range<usize>)>,
    identifiers: Vec<(String, &'static str)>,
}

impl Printed<'_> {
    /// Sets the value at a dotted path, and gives its pointer.
    fn set(&mut self, path: &str, value: Value) -> String {
        let (mut at, mut pointer) = (&mut self.data, String::new());
        for step in path.split('.') {
            let local =
                ITALIAN_NAMES.iter().find(|it| it.0 == step && self.custom.vat_scheme == "it.iva");
            let step = local.map_or(step, |it| it.1);
            pointer += &format!("/{step}");
            at = match step.parse::<usize>() {
                Ok(index) => &mut at[index],
                Err(_) => &mut at[step],
            };
        }
        *at = value;
        pointer
    }

    fn print(&mut self, before: &str, printed: &str, path: &str, value: Value) -> String {
        self.text += before;
        let (start, pointer) = (self.text.chars().count(), self.set(path, value));
        self.text += printed;
        self.places.push((pointer.clone(), start..start + printed.chars().count()));
        pointer
    }

    fn amount(&mut self, before: &str, path: &str, cents: i64) {
        let ((thousands, decimals), units) = (self.custom.marks, cents / 100);
        let whole = if units < 1000 {
            units.to_string()
        } else {
            format!("{}{thousands}{:03}", units / 1000, units % 1000)
        };
        self.print(before, &format!("{whole}{decimals}{:02}", cents % 100), path, money(cents));
    }

    fn date(&mut self, before: &str, path: &str, (day, month): (u8, usize), form: usize) {
        let write = |form: &str| {
            let form =
                form.replace("DD", &format!("{day:02}")).replace("MM", &format!("{month:02}"));
            let form = form.replace('D', &day.to_string()).replace('M', &month.to_string());
            form.replace('Y', "2025").replace('N', self.custom.months[month - 1])
        };
        let (printed, canonical) = (write(self.custom.dates[form]), write(self.custom.dates[0]));
        self.print(before, &printed, path, canonical.into());
    }

    fn identifier(&mut self, before: &str, path: &str, id: &'static str, random: &mut Rng) {
        let number = scheme(id).unwrap().sample(random.u64(..)).unwrap();
        let groups: Vec<_> = number.as_bytes().chunks(4).map(String::from_utf8_lossy).collect();
        let printed = groups.join(random.choice(["", " ", " ", "\n"]).unwrap());
        let pointer = self.print(before, &printed, path, number.into());
        self.identifiers.push((pointer, id));
    }
}

fn invoice<'a>(custom: &'a Custom, random: &mut Rng) -> Printed<'a> {
    let text = "ALFA ESEMPIO, Tel. 0371 123456\nBETA SAMPLE\nNo. 7/A\n".into();
    let mut it =
        Printed { custom, text, data: json!({}), places: Vec::new(), identifiers: Vec::new() };
    let [date, due, vat, net, tax, total] = custom.labels.map(|label| format!("\n{label}: "));
    for (path, value) in [
        ("invoiceNumber", "7/A"),
        ("supplier.name", "Alfa Esempio"),
        ("customer.name", "Beta Sample"),
    ] {
        it.set(path, value.into());
    }
    let (day, month, form) = (random.u8(1..29), random.usize(1..3), random.usize(1..3));
    it.date(&date, "issueDate", (day, month), form);
    it.identifier(&vat, "supplier.vatNumber", custom.vat_scheme, random);
    it.identifier(&vat, "customer.vatNumber", custom.vat_scheme, random);
    let (count, mut sum) = (random.usize(1..6), 0);
    it.set("lines", vec![json!({}); count].into());
    for line in 0..count {
        let (quantity, price) =
            (random.i64(1..5), random.i64(1..3000) * random.choice([1, 10, 100]).unwrap());
        it.set(&format!("lines.{line}.description"), format!("Art. {}", 3125 + line).into());
        it.set(&format!("lines.{line}.quantity"), quantity.into());
        it.amount(
            &format!("\nArt. {}  {quantity}  ", 3125 + line),
            &format!("lines.{line}.unitPrice"),
            price,
        );
        it.amount("  ", &format!("lines.{line}.netAmount"), quantity * price);
        sum += quantity * price;
    }
    it.amount(&format!("\u{c}{net}"), "netTotal", sum);
    it.amount(&tax, "vatTotal", (sum + 2) / 5);
    it.amount(&total, "total", sum + (sum + 2) / 5);
    it.date(&due, "dueDate", (day, month + 1), form);
    it.identifier("\nIBAN ", "iban", "iban", random);
    it
}

fn check(validator: &Validator, reference: &str, data: &Value, text: &str) -> docschema::Report {
    validator.validate_record(&Record::new("", &reference[3..], data).with_text(text))
}

#[test]
fn values_are_cited_where_they_stand_and_swapped_identifiers_are_reported() {
    let (mut right, mut all, mut swapped) = (0, 0, 0);
    for custom in &CUSTOMS {
        let validator = crate::validator(custom.reference);
        for mut random in (0..INVOICES_A_COUNTRY).map(Rng::with_seed) {
            let Printed { text, data, places, identifiers, .. } = invoice(custom, &mut random);
            let report = check(&validator, custom.reference, &data, &text);
            assert_eq!(report.findings, [], "{text}");
            let second_page = text.chars().position(|it| it == '\u{c}').unwrap();
            for (pointer, place) in places {
                let cited = report.citations.iter().find(|it| it.path == pointer).unwrap();
                assert_eq!(cited.page, 1 + usize::from(cited.start > second_page));
                (right, all) = (right + usize::from((cited.start..cited.end) == place), all + 1);
            }
            for (pointer, id) in identifiers {
                let mut data = data.clone();
                *data.pointer_mut(&pointer).unwrap() =
                    scheme(id).unwrap().sample(random.u64(..)).into();
                let findings = check(&validator, custom.reference, &data, &text).findings;
                assert!(
                    findings.iter().any(|it| it.path == pointer && it.code == "not-in-source"),
                    "{data}"
                );
                swapped += 1;
            }
        }
    }
    println!("{right} of {all} cited at the right offsets; {swapped} swapped identifiers reported");
    assert!(right * 100 >= all * 99, "{right} of {all}");
}

#[test]
fn a_number_is_not_found_inside_another_but_is_in_text_without_spaces() {
    let is_cited = |total: f64, text: &str| {
        let report = check(&crate::INVOICES, "it/doc-fattura", &json!({"totale": total}), text);
        let is_reported = report.findings.iter().any(|it| it.code == "not-in-source");
        assert_eq!(is_reported, report.citations.is_empty(), "{text}");
        !is_reported
    };
    for text in
        ["Totale 3125", "Totale 12,50", "Totale 1.012,00", "Totale 12.000", "il 12/03/2025", "0,12"]
    {
        assert!(!is_cited(12.0, text), "{text}");
    }
    assert!(is_cited(12.0, "TotaleEUR12,00Grazie") && is_cited(1234.5, "合計1,234.50円"));
}

#[test]
fn confidence_follows_the_evidence_and_a_low_one_asks_for_review() {
    let definition = docschema::lookup("it/doc-fattura").unwrap();
    let validator = Validator::builder(&definition).min_confidence(0.7).build().unwrap();
    let data = json!({"numero": "7/A", "emittente": {"ragioneSociale": "Gamma", "partitaIva": "14918010902"}});
    let report =
        check(&validator, "it/doc-fattura", &data, "Fattura 7/A di Alfa, P.IVA 14918010902");
    let rated: Vec<_> =
        report.fields.iter().map(|it| (it.confidence, it.evidence.join(" "))).collect();
    assert_eq!(
        rated,
        [
            (0.9, "cited own-label".into()),
            (0.3, "not-cited".into()),
            (1.0, "check-digit cited own-label".into())
        ]
    );
    assert!(
        report
            .findings
            .iter()
            .any(|it| it.code == "low-confidence" && it.path == "/emittente/ragioneSociale")
    );
    assert!(report.review.contains(&"/emittente/ragioneSociale".to_owned()));
}
