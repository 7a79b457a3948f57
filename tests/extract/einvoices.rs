//! E-invoices are mapped from their XML, and held to the page that shows them.

use serde_json::{Value, json};

use crate::{Desk, Run, pdf, read};

const UBL: &str = include_str!("ubl.xml");
const CII: &str = include_str!("cii.xml");
const PAGE: [&str; 4] = [
    "Rechnungsnummer: RE-41",
    "Rechnungsdatum: 04.03.2025",
    "Gesamtbetrag: 119,00",
    "IBAN: DE89 3704 0044 0532 0130 00",
];

fn german(content: impl AsRef<[u8]>) -> Run {
    let desk = Desk::new();
    desk.write("paper", content);
    desk.run(&["extract", "de/doc-invoice", "paper"])
}

fn fattura(numbers: &[&str]) -> String {
    let party = |name: &str, id: &str| {
        format!(
            "<DatiAnagrafici>{id}<Anagrafica><Denominazione>{name}</Denominazione></Anagrafica></DatiAnagrafici>"
        )
    };
    let body = |number: &&str| {
        format!(
            "<FatturaElettronicaBody><DatiGenerali><DatiGeneraliDocumento><TipoDocumento>TD04</TipoDocumento><Data>2025-05-06</Data><Numero>{number}</Numero></DatiGeneraliDocumento>\
             <DatiContratto><CodiceCIG>Z1A2B3C4D5</CodiceCIG></DatiContratto></DatiGenerali><DatiBeniServizi><DatiRiepilogo><AliquotaIVA>22.00</AliquotaIVA>\
             <ImponibileImporto>1000.00</ImponibileImporto><Imposta>220.00</Imposta></DatiRiepilogo></DatiBeniServizi></FatturaElettronicaBody>"
        )
    };
    format!(
        "<p:FatturaElettronica xmlns:p=\"urn:example\"><FatturaElettronicaHeader><CedentePrestatore>{}</CedentePrestatore><CessionarioCommittente>{}</CessionarioCommittente></FatturaElettronicaHeader>{}</p:FatturaElettronica>",
        party(
            "Alfa S.r.l.",
            "<IdFiscaleIVA><IdPaese>IT</IdPaese><IdCodice>14918010902</IdCodice></IdFiscaleIVA>"
        ),
        party("Beta S.p.A.", ""),
        numbers.iter().map(body).collect::<String>()
    )
}

#[test]
fn ubl_and_cii_give_the_same_invoice() {
    for (xml, syntax) in [(UBL, "UBL"), (CII, "CII")] {
        let run = german(xml);
        let record = run.record();
        let found =
            ["/invoiceNumber", "/issueDate", "/total", "/vatTotal", "/supplier/vatNumber", "/iban"]
                .map(|it| record["data"].pointer(it));
        assert_eq!(
            json!(found),
            json!(["RE-41", "04.03.2025", 119, 19, "205978870", "DE89370400440532013000"])
        );
        assert_eq!((run.code, &record["eInvoice"]), (0, &syntax.into()));
        assert!(!run.err.contains("warning"), "{}", run.err);
    }
    let data = &german(UBL).record()["data"];
    assert_eq!(
        json!([data["contractNumber"], data["vatInTaxCurrency"], data["lines"][0]["quantity"]]),
        json!(["V-9", 18, 1000])
    );
}

#[test]
fn a_wrong_line_is_still_found_beside_a_base_quantity_and_a_charge() {
    assert!(german(UBL.replace("9.000<", "8.000<")).err.contains("line-amount"));
}

#[test]
fn a_lot_gives_a_record_for_each_invoice() {
    let run = read("lot.xml", fattura(&["1/A", "2/A"]));
    let row = |it: &Value| {
        json!([
            it["id"],
            it["data"]["numero"],
            it["data"]["tipoDocumento"],
            it["data"]["totale"],
            it["data"]["cig"]
        ])
    };
    let rows: Vec<_> = run.records().iter().map(row).collect();
    assert_eq!(
        rows,
        [1, 2].map(|at| json!([
            format!("lot.xml#{at}"),
            format!("{at}/A"),
            "nota di credito",
            1220,
            "Z1A2B3C4D5"
        ]))
    );
    assert_eq!(run.code, 0, "{}", run.err);
}

#[test]
fn a_signed_file_gives_what_was_signed() {
    let der = |tag: u8, parts: &[&[u8]]| {
        let content = parts.concat();
        [&[tag, 0x82][..], &(content.len() as u16).to_be_bytes(), &content].concat()
    };
    let oid = |last: u8| [6, 9, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 7, last];
    let content = der(0x30, &[&oid(1), &der(0xa0, &[&der(4, &[fattura(&["7"]).as_bytes()])])]);
    let signed = der(
        0x30,
        &[&oid(2), &der(0xa0, &[&der(0x30, &[&[2, 1, 1, 0x31, 0], &content, &[0x31, 0]])])],
    );
    assert_eq!(read("a.xml.p7m", signed).record()["data"]["numero"], "7");
}

#[test]
fn embedded_xml_that_the_page_contradicts_is_an_error() {
    let honest = german(pdf::with_attachment(&PAGE, CII));
    assert!(honest.code == 0 && !honest.err.contains("warning"), "{}", honest.err);
    let forged = [
        ("RE-41", "RE-42", "/invoiceNumber"),
        ("20250304", "20250305", "/issueDate"),
        ("119.00", "191.00", "/total"),
        ("DE89370400440532013000", "DE02120300000000202051", "/iban"),
    ];
    for (shown, hidden, path) in forged {
        let record = german(pdf::with_attachment(&PAGE, &CII.replace(shown, hidden))).record();
        let found = &record["readingFindings"][0];
        assert_eq!(
            json!([found["path"], found["code"], found["severity"]]),
            json!([path, "e-invoice-differs", "error"])
        );
    }
}

#[test]
fn other_embedded_xml_is_passed_over() {
    let record =
        german(pdf::with_attachment(&PAGE, "<?xml version=\"1.0\"?><Invoice><ID>9</ID></Invoice>"))
            .record();
    assert_eq!((&record["data"]["invoiceNumber"], record.get("eInvoice")), (&"RE-41".into(), None));
}

#[test]
fn xml_that_is_cut_or_loads_an_entity_gives_no_data() {
    let entity = UBL
        .replace("<Invoice ", "<!DOCTYPE Invoice [<!ENTITY n SYSTEM \"other.txt\">]><Invoice ")
        .replace("RE-41", "&n;");
    for (xml, cause) in [(&UBL[..900], "damaged"), (&entity, "DTD")] {
        let record = german(xml).record();
        assert!(
            record.get("data").is_none() && record["error"].to_string().contains(cause),
            "{record}"
        );
    }
}
