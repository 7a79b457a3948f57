//! Reading files, and extracting from them with no model.

use serde_json::{Value, json};

use crate::{Desk, INVOICE, answer, pdf};

fn offline(reference: &str, text: &str) -> Value {
    let desk = Desk::new();
    desk.write("paper.txt", text);
    desk.run(&["extract", reference, "paper.txt"]).record()
}

#[test]
fn the_example_invoice_goes_from_pdf_to_report_with_no_model() {
    let desk = Desk::new();
    let run = desk.run(&["extract", "accounts-payable/it", INVOICE]);
    let record = run.record();
    for pointer in [
        "/numero",
        "/data",
        "/emittente/partitaIva",
        "/destinatario/ragioneSociale",
        "/iva",
        "/totale",
    ] {
        assert_eq!(record["data"].pointer(pointer), answer().pointer(pointer));
    }
    let line = json!({"descrizione": "Cinghia di trasmissione", "quantita": 4, "prezzoUnitario": 83.64, "importo": 334.56});
    assert_eq!(record["data"]["righe"][1], line);
    assert!(record["notFound"].as_array().unwrap().contains(&json!("bollo")));
    desk.write("records.jsonl", &run.out);
    let report = desk.run(&["resolve", "accounts-payable/it", "records.jsonl"]).out;
    assert!(
        report.contains("invoice.pdf p. 1") && report.contains("missing Payment Confirmation"),
        "{report}"
    );
}

#[test]
fn a_pdf_as_source_gives_pages_and_boxes() {
    let desk = Desk::new();
    desk.write("reply.json", answer().to_string());
    let run = desk.run(&[
        "validate",
        "it/doc-fattura",
        "reply.json",
        "--source",
        INVOICE,
        "--format",
        "jsonl",
    ]);
    let date = json!({"path": "/data", "page": 1, "start": 76, "end": 91, "text": "5 dicembre 2025", "box": [377.8, 90.0, 452.3, 100.0],
        "basis": "own-label", "label": "Data fattura"});
    assert_eq!(run.record()["citations"][1], date);
}

#[test]
fn files_are_told_by_content_and_a_bad_one_fails_alone() {
    let (desk, invoice) = (Desk::new(), std::fs::read(INVOICE).unwrap());
    let docx = include_bytes!("invoice.docx");
    let utf16 =
        "\u{feff}Fattura n. 2025/0142\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    let files: [(&str, Vec<u8>, Option<&str>); 11] = [
        ("a.txt", invoice.clone(), None),
        ("b.pdf", docx.to_vec(), None),
        ("c.docx", utf16, None),
        ("d.pdf", Vec::new(), Some("is empty")),
        ("e.pdf", pdf::encrypted(), Some("is encrypted")),
        ("f.pdf", invoice[..invoice.len() / 2].to_vec(), Some("is damaged")),
        ("g.pdf", b"%PDF-1.4\nnothing\n%%EOF".to_vec(), Some("is damaged")),
        ("h.docx", docx[..docx.len() / 2].to_vec(), Some("damaged DOCX")),
        ("i.png", b"\x89PNG\r\n\x1a\n\0\0".to_vec(), Some("is damaged")),
        ("j.pdf", pdf::scan(), Some("Tesseract")),
        ("k.bin", vec![0, 1, 2, 3, 200, 201, 7], Some("of no kind that is read")),
    ];
    files.iter().for_each(|(name, bytes, _)| desk.write(&format!("in/{name}"), bytes));
    let run = desk.run(&["extract", "it/doc-fattura", "in"]);
    assert_eq!((run.code, run.records().len()), (1, files.len()));
    for (record, (name, _, cause)) in run.records().iter().zip(files) {
        assert_eq!(record["id"], name);
        match cause {
            Some(cause) => assert!(record["error"].to_string().contains(cause), "{record}"),
            None => assert_eq!(record["data"]["numero"], "2025/0142", "{record}"),
        }
    }
}

#[test]
fn a_machine_readable_zone_gives_its_fields() {
    let example = Desk::new().run(&["show", "de/doc-passport", "--example"]).record();
    let example = example.get(0).unwrap_or(&example);
    let zone: Vec<char> = example["mrz"]
        .as_str()
        .unwrap()
        .chars()
        .filter(|it| it.is_ascii_alphanumeric() || *it == '<')
        .collect();
    let text = zone.chunks(44).map(String::from_iter).collect::<Vec<_>>().join("\n");
    let record = offline("de/doc-passport", &text);
    let data = record["data"].get(0).unwrap_or(&record["data"]);
    for field in ["passportNumber", "dateOfBirth", "expirationDate"] {
        assert!(
            data[field].is_string() && data[field] == example[field],
            "{field} of {data} in {example}"
        );
    }
}

#[test]
fn what_is_doubtful_is_left_out() {
    let text = "Invoice number: 17\nTotal: 10.00\nTotal: 12.00\nTerms and conditions apply.\nBill to: 4711\nAddress: see overleaf\n";
    let record = offline("us/doc-invoice", text);
    assert_eq!(record["data"], json!({"invoiceNumber": "17"}));
    assert_eq!(record["notes"], json!(["total was left out: the page gives 2 different values"]));
}

#[test]
fn a_legacy_code_page_is_never_read_silently() {
    let desk = Desk::new();
    desk.write("paper.txt", b"Fattura n. 7\nCliente: Caff\xe8 Alfa\n");
    let record = desk.run(&["extract", "it/doc-fattura", "paper.txt"]).record();
    assert_eq!(record["data"]["destinatario"]["ragioneSociale"], "Caffè Alfa");
    assert!(record["notes"].to_string().contains("Windows-1252"));
    desk.write("schema.json", b"{\"type\": \"object\", \"title\": \"Caff\xe8 Alfa\"}");
    assert!(desk.run(&["show", "schema.json"]).err.contains("save it as UTF-8"));
}

#[test]
fn a_document_or_a_misspelt_record_given_to_validate_is_a_named_error() {
    let desk = Desk::new();
    assert!(desk.run(&["validate", "it/doc-fattura", INVOICE]).out.contains("docschema extract"));
    desk.write(
        "record.json",
        json!({"docTypeId": "doc-fattura", "Folder": "a", "data": answer()}).to_string(),
    );
    let run = desk.run(&["validate", "it/doc-fattura", "record.json"]);
    assert!(run.code == 1 && run.out.contains("write `folder`"), "{}", run.out);
}
