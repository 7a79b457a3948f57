//! Extracting by the page's layout alone.

use docschema::extract::{Extractor, File, Options};
use docschema::{SourceText, Validator};
use serde_json::{Value, json};

const ROUNDS: usize = 200;

pub fn extract(reference: &str, page: &str) -> Value {
    let extractor =
        Extractor::new(&docschema::lookup(reference).unwrap(), Options::default()).unwrap();
    let record = extractor.extract(&File::from_bytes("page.txt", page.as_bytes())).remove(0).record;
    serde_json::from_str(&record.data).unwrap()
}

#[test]
fn an_invoice_is_read_by_its_title_its_blocks_and_its_sums() {
    let page = "Verkäufer:\nGlaserei Amsel GmbH\nUSt-IdNr.: DE136695976\n\nKäufer:\nPraxis Lindner KG\nUSt-IdNr.: ATU13585627\n\n\
                Schlussrechnung Nr. 25/0113 vom 06.05.2025\nzur Bestellung Nr. 7741 vom 02.04.2025\n\n\
                Summe     400,00 €\nMwSt. 19 %     76,00 €\nGesamt     476,00 €\n";
    let expected = json!({
        "invoiceNumber": "25/0113", "issueDate": "06.05.2025",
        "supplier": {"name": "Glaserei Amsel GmbH", "vatNumber": "136695976"},
        "customer": {"name": "Praxis Lindner KG", "vatNumber": "ATU13585627"},
        "netTotal": 400.0, "vatTotal": 76.0, "total": 476.0, "currency": "EUR",
    });
    let data = extract("de/doc-invoice", page);
    expected
        .as_object()
        .unwrap()
        .iter()
        .for_each(|(key, value)| assert_eq!(&data[key], value, "{key} of {data}"));
    let unsure = extract("de/doc-invoice", &page.replace("476,00", "467,00"));
    assert_eq!([&unsure["netTotal"], &unsure["total"]], [&Value::Null; 2]);
}

#[test]
fn what_merely_stands_near_a_label_is_left_out() {
    let pages = [
        ("Total        3      96.00", "/total", json!(96.0)),
        ("Invoice No.: 2025 / 0113", "/invoiceNumber", json!("2025 / 0113")),
        ("INVOICE          12 Mill Lane", "/invoiceNumber", Value::Null),
        (
            "Pos   Customer   Description   Amount\n1     7730       Pane          96.00",
            "/customer/name",
            Value::Null,
        ),
        ("Your VAT No.: GB980780684", "/supplier/vatNumber", Value::Null),
        ("Net total   VAT amount\n100.00      20.00\n50.00       2.50", "/netTotal", Value::Null),
        ("Total 7.72\nRounding -0.02\nTotal after that 7.70", "/total", Value::Null),
    ];
    for (page, pointer, expected) in pages {
        assert_eq!(
            extract("gb/doc-invoice", page).pointer(pointer).unwrap_or(&Value::Null),
            &expected,
            "{page}"
        );
    }
}

#[test]
fn rows_take_their_year_from_the_period_and_are_kept_only_if_they_add_up() {
    let page = "Period: 15/12/2024 to 14/01/2025\nOpening balance 100.00\n\nDate    Details    Paid out    Paid in\n\
                28 Dec  Florist       18.00\n6 Jan   Refund                    3.00\nClosing balance 85.00\n";
    let data = extract("gb/doc-bank-statement", page);
    let rows = json!([
        {"bookingDate": "28/12/2024", "description": "Florist", "amount": -18.0},
        {"bookingDate": "06/01/2025", "description": "Refund", "amount": 3.0},
    ]);
    assert_eq!((&data["movements"], &data["periodEnd"]), (&rows, &json!("14/01/2025")), "{data}");
    assert_eq!(
        extract("gb/doc-bank-statement", &page.replace("85.00", "80.00"))["movements"],
        Value::Null
    );
}

#[test]
fn no_page_makes_reading_or_citing_panic_and_each_citation_is_of_the_page() {
    let pieces = "Invoice|No.|Nr|#|Date|Total|VAT|Bill to|Paid out|Amount|Details|Balance|Year to date|Gross pay|Revenue|Total assets|of|de|Leeds,|May|\
                  2024|2025|6|000|17€10|1.250|1 200,00|06/05/2025|3.4.|RE-7|GB980780684|EUR|US$|£|mio|DR|%|(|)|[|:|,|.|/|-|−|_|'|<|\
                  é|ß|年|№|😀|\u{301}|\u{a0}|\t| | | |  |   |\n|\n|\n\n|\u{c}";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let references = [
        "gb/doc-invoice",
        "de/doc-bank-statement",
        "gb/doc-payslip",
        "intl/doc-financial-statement",
    ];
    let mut cited = 0;
    for (seed, reference) in (0..).zip(references) {
        let definition = docschema::lookup(reference).unwrap();
        let (extractor, validator) = (
            Extractor::new(&definition, Options::default()).unwrap(),
            Validator::new(&definition).unwrap(),
        );
        let random = &mut fastrand::Rng::with_seed(seed);
        let reply = docschema::example(&definition).to_string();
        for _ in 0..ROUNDS {
            let piece = |_| {
                [pieces[random.usize(..pieces.len())], ["", " ", " ", "  "][random.usize(..4)]]
                    .concat()
            };
            let page: String = (0..80).map(piece).collect();
            let own = extractor.extract(&File::from_bytes("page.txt", page.as_bytes())).remove(0);
            let text = own.record.text.unwrap_or_default();
            for citation in own.report.citations {
                let printed: String =
                    text.chars().take(citation.end).skip(citation.start).collect();
                assert_eq!(printed.trim(), citation.text, "{page}");
                cited += 1;
            }
            assert!(validator.validate_with_source(&reply, &SourceText::new(page)).data.is_some());
        }
    }
    assert!(cited > 0);
}

#[test]
fn a_spreadsheets_row_keeps_its_exponents_and_a_number_before_a_date_is_no_year() {
    let page = "Invoice number  Invoice date  Due date     Net total    VAT     Total\n\
                INV-2041        4 Mar 2025    23 Apr 2025  1.00050E+03  200.10  1200.60\n";
    let data = extract("gb/doc-invoice", page);
    let read = ["issueDate", "dueDate", "netTotal"].map(|key| data[key].clone());
    assert_eq!(read, [json!("04/03/2025"), json!("23/04/2025"), json!(1000.5)]);
    let data = extract("gb/doc-invoice", "Invoice No: 2E-10417\nInvoice date: 2025 March 4\n");
    let read = ["invoiceNumber", "issueDate"].map(|key| data[key].clone());
    assert_eq!(read, ["2E-10417", "04/03/2025"]);
}
