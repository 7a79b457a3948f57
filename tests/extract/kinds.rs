//! Mails, office files and the other kinds that are no PDF, and the limits on them.

use std::io::{Cursor, Write};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use zip::write::SimpleFileOptions;

use crate::{Desk, INVOICE, read};

pub fn archive(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn docx(runs: &str) -> Vec<u8> {
    let wrap = |root: &str, inner: &str| {
        format!(
            r#"<w:{root} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">{inner}</w:{root}>"#
        )
    };
    archive(&[
        ("word/document.xml", &wrap("document", &format!("<w:body><w:p>{runs}</w:p></w:body>"))),
        (
            "word/comments.xml",
            &wrap(
                "comments",
                "<w:comment><w:p><w:r><w:t>Totale 1,00</w:t></w:r></w:p></w:comment>",
            ),
        ),
    ])
}

#[test]
fn a_docx_is_read_without_comments_or_struck_text() {
    let runs = "<w:r><w:t>Totale </w:t></w:r><w:r><w:rPr><w:strike/></w:rPr><w:t>5,00</w:t></w:r><w:r><w:t>9,00</w:t></w:r>";
    assert_eq!(read("a.docx", docx(runs)).words(), "Totale 9,00");
}

#[test]
fn markup_and_tables_give_their_words() {
    let cell = |place: &str, text: &str| {
        format!(r#"<c r="{place}" t="inlineStr"><is><t>{text}</t></is></c>"#)
    };
    let sheet = format!(
        r#"<worksheet><sheetData><row r="1">{}{}</row></sheetData></worksheet>"#,
        cell("A1", "Cliente:"),
        cell("B1", "Caffè Alfa")
    );
    let xlsx = archive(&[
        (
            "_rels/.rels",
            r#"<Relationships><Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>"#,
        ),
        (
            "xl/workbook.xml",
            r#"<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets><sheet name="A" sheetId="1" r:id="r"/></sheets></workbook>"#,
        ),
        (
            "xl/_rels/workbook.xml.rels",
            r#"<Relationships><Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet1.xml"/></Relationships>"#,
        ),
        ("xl/worksheets/sheet1.xml", &sheet),
    ]);
    let mail = "From: a@example.com\r\nTo: b@example.com\r\nSubject: x\r\nMIME-Version: 1.0\r\nContent-Type: text/plain; charset=utf-8\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\nCliente: Caff=C3=A8 Alfa\r\n";
    let wide_rtf =
        "\u{feff}{\\rtf1 Cliente: Caff\\'e8 Alfa\\par}".encode_utf16().flat_map(u16::to_le_bytes);
    let files: [(&str, &[u8]); 8] = [
        ("wide.rtf", &Vec::from_iter(wide_rtf)),
        ("spaced.csv", "Numero, Cliente\n7, Caffè\tAlfa\n".as_bytes()),
        ("a.html", b"<html><script>Cliente: Beta</script><p>Cliente: <b>Caff&egrave;</b>&nbsp;Alfa</p></html>"),
        ("a.rtf", br"{\rtf1\ansi\ansicpg1252{\fonttbl{\f0 Arial;}}Cliente: Caff\'e8 Alfa\par}"),
        ("a.csv", "Cliente:;\"Caffè Alfa\"\nNumero:;7\n".as_bytes()),
        ("a.xlsx", &xlsx),
        ("a.eml", mail.as_bytes()),
        ("a.txt", "\u{200e}Cliente:\u{a0}Caffe\u{300}\u{2009}Alfa\n".as_bytes()),
    ];
    for (name, content) in files {
        let record = read(name, content).record();
        assert_eq!(record["data"]["destinatario"]["ragioneSociale"], "Caffè Alfa", "{record}");
    }
}

#[test]
fn the_attachment_of_a_mail_is_a_document() {
    let pdf = STANDARD.encode(std::fs::read(INVOICE).unwrap());
    let mail = format!(
        "From: a@example.com\r\nSubject: x\r\nMIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\nIn allegato.\r\n--b\r\n\
         Content-Type: application/pdf; name=f.pdf\r\nContent-Transfer-Encoding: base64\r\n\r\n{pdf}\r\n--b--\r\n"
    );
    let run = read("a.eml", mail);
    assert_eq!(
        (run.code, &run.record()["id"], &run.record()["data"]["totale"]),
        (0, &"a.eml/f.pdf".into(), &1506.16.into())
    );
}

#[test]
fn another_kind_is_refused_by_its_name() {
    let heic = b"\0\0\0\x18ftypheic\0\0\0\0mif1heic\0\0\0\x08meta".to_vec();
    for (content, kind) in [(heic, "hei"), (archive(&[("a.txt", "x")]), "zip")] {
        let error = read("a", content).record()["error"].to_string().to_lowercase();
        assert!(error.contains(kind), "{error}");
    }
}

#[test]
fn a_systems_own_files_are_no_papers() {
    let desk = Desk::new();
    for name in ["Thumbs.db", "desktop.ini", "~$draft.docx", "__MACOSX/a.txt", "a.txt"] {
        desk.write(&format!("in/{name}"), "Fattura n. 7");
    }
    assert_eq!(desk.run(&["extract", "it/doc-fattura", "in"]).record()["id"], "a.txt");
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let huge = b"GIF89a\xff\xff\xff\xff\x80\0\0\0\0\0\xff\xff\xff,\0\0\0\0\xff\xff\xff\xff\0\x02\x02D\x01\0;".to_vec();
    let deep = format!("<?xml version=\"1.0\"?>{}{}", "<a>".repeat(200), "</a>".repeat(200));
    let swelling = docx(&" ".repeat(70 << 20));
    for content in [huge, swelling, deep.into_bytes(), crate::pdf::with_pages(&["x"; 10_001])] {
        let record = read("a", content).record();
        assert_eq!(record["error"]["code"], "too-large", "{record}");
    }
}

#[test]
fn a_table_or_a_comment_where_json_is_due_is_named() {
    let desk = Desk::new();
    desk.write("rows.csv", "id;total\na;12,50\n");
    assert!(desk.run(&["validate", "it/doc-fattura", "rows.csv"]).out.contains("this is a table"));
    desk.write("prose.txt", "Imponibile 100,00\nTotale 122,00\n");
    assert!(desk.run(&["validate", "it/doc-fattura", "prose.txt"]).out.contains("no JSON answer"));
    desk.write("s.json", "{\n  // ours\n  \"type\": \"object\"}");
    assert!(desk.run(&["show", "s.json"]).err.contains("no comment; remove the one at line 2"));
}
