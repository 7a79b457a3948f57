//! A PDF or a picture gives what a person sees of it.

use std::io::Cursor;

use docschema::extract::File;
use image::{DynamicImage, ImageEncoder, ImageFormat, codecs::jpeg::JpegEncoder};

use crate::mock::{Server, chat};
use crate::pdf::{self, Keys, text};
use crate::{Desk, INVOICE, answer, read};

fn page_with(content: &str, page: &str) -> Vec<u8> {
    pdf::file(&[content.into()], "null", Keys { page, ..Keys::default() })
}

#[test]
fn characters_come_in_their_shown_order() {
    let backwards = text(56, 700, "1.12.2010") + &text(50, 700, "3");
    assert_eq!(read("a.pdf", page_with(&backwards, "")).words(), "31.12.2010");
}

#[test]
fn a_filled_form_gives_its_values() {
    let page = "/Annots [<< /Subtype /Widget /FT /Tx /T (n) /V (88/C) /Rect [105 696 200 712] >>]";
    let run = read("a.pdf", page_with(&text(50, 700, "Fattura n."), page));
    assert_eq!(run.record()["data"]["numero"], "88/C");
}

#[test]
fn a_turned_page_is_read_upright_with_boxes_as_shown() {
    let sideways =
        "BT /F1 10 Tf 0 1 -1 0 100 50 Tm (Fattura n. 7) Tj 0 1 -1 0 120 50 Tm (Totale 9,00) Tj ET";
    let run = read("a.pdf", page_with(sideways, "/Rotate 90"));
    assert_eq!(run.words(), "Fattura n. 7 Totale 9,00");
    let first = &run.record()["boxes"][0];
    assert_eq!([2, 5].map(|at| (first[at].as_f64().unwrap() / 10.0).round()), [5.0, 10.0]);
}

#[test]
fn what_is_cropped_away_is_not_read() {
    let content = text(50, 700, "Totale 9,00") + &text(50, 100, "Totale 5,00");
    assert_eq!(
        read("a.pdf", page_with(&content, "/CropBox [0 400 595 842]")).words(),
        "Totale 9,00"
    );
}

fn stamped_scan() -> Vec<u8> {
    let stamp = "Firmato digitalmente da Anna Esempio il 5 dicembre 2025, copia conforme all'originale in archivio";
    pdf::with_picture(&[
        text(50, 700, "Fattura n. 7"),
        format!("{}\n{}", pdf::SCAN, text(20, 20, stamp)),
    ])
}

#[test]
fn a_scan_under_a_stamp_that_was_not_read_is_a_finding_that_stays() {
    let run = read("a.pdf", stamped_scan());
    let desk = Desk::new();
    desk.write("records.jsonl", &run.out);
    let report =
        desk.run(&["validate", "it/doc-fattura", "records.jsonl", "--format", "jsonl"]).record();
    let unread = report["findings"]
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["code"] == "unread-part")
        .unwrap();
    assert!(unread["severity"] == "error" && unread["message"].to_string().contains("page 2"));
}

#[test]
fn a_scan_under_a_stamp_is_drawn_for_a_model() {
    let (desk, server) = (Desk::new(), Server::giving([chat(&answer())]));
    desk.write("a.pdf", stamped_scan());
    desk.run(&[
        "extract",
        "it/doc-fattura",
        "a.pdf",
        "--model",
        "openai:m",
        "--base-url",
        &server.url,
    ]);
    let content = &server.requests()[0].body["messages"][1]["content"];
    assert!(content[0]["image_url"]["url"].as_str().unwrap().starts_with("data:image/"));
    assert!(content[1]["text"].as_str().unwrap().contains("Fattura n. 7"));
}

fn drawn(side: u32) -> DynamicImage {
    image::load_from_memory(&File::at(INVOICE).draw_page(1, side).unwrap()).unwrap()
}

/// A photo that is stored on its side, with the EXIF mark that says so.
fn photo(page: &DynamicImage) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = JpegEncoder::new_with_quality(&mut bytes, 90);
    encoder
        .set_exif_metadata(
            b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x06\0\0\0\0\0\0\0".into(),
        )
        .unwrap();
    page.rotate270().to_luma8().write_with_encoder(encoder).unwrap();
    bytes
}

#[test]
fn a_photo_is_turned_upright() {
    let page = drawn(200);
    let shown = File::from_bytes("a.jpg", photo(&page)).draw_page(1, 200).unwrap();
    let shown = image::load_from_memory(&shown).unwrap();
    assert_eq!((shown.width(), shown.height()), (page.width(), 200));
}

#[test]
fn a_picture_that_is_cut_short_is_damaged() {
    let page = drawn(200);
    let mut tiff = Cursor::new(Vec::new());
    page.write_to(&mut tiff, ImageFormat::Tiff).unwrap();
    for whole in [photo(&page), tiff.into_inner()] {
        let error = read("a", &whole[..whole.len() * 2 / 3]).record()["error"].to_string();
        assert!(error.contains("damaged") || error.contains("cut short"), "{error}");
    }
}

#[test]
#[ignore = "needs Tesseract"]
fn a_photo_is_read_by_ocr_with_boxes() {
    let desk = Desk::new();
    desk.write("a.jpg", photo(&drawn(2000)));
    let path = std::env::var("PATH").unwrap();
    let record =
        desk.run_with(&[("PATH", &path)], &["extract", "it/doc-fattura", "a.jpg"]).record();
    assert_eq!(record["data"]["totale"], 1506.16, "{record}");
    assert!(record["boxes"].as_array().unwrap().len() > 50);
}

#[test]
#[ignore = "needs Tesseract"]
fn a_decimal_comma_that_ocr_drops_from_a_coarse_scan_is_read_at_a_second_look() {
    let (desk, path) = (Desk::new(), std::env::var("PATH").unwrap());
    desk.write("a.pdf", include_bytes!("coarse-scan.pdf"));
    let record =
        desk.run_with(&[("PATH", &path)], &["extract", "it/doc-fattura", "a.pdf"]).record();
    assert_eq!(record["data"]["totale"], 488.0, "{record}");
}
