use docschema::compare::{PageStatus, Verdict};
use serde_json::json;

use super::*;
use crate::Desk;

const SIGNATURE: &str =
    "0 0 0.6 RG 1.5 w 100 200 m 130 260 150 160 190 230 c 210 260 230 170 270 220 c S\n";

fn page(more: &str) -> String {
    block(50, 750, &flow(&sentences(5, 5), 70, 20)[0]) + more
}

fn with(more: &str) -> Vec<u8> {
    printed(&[page(more)])
}

fn annotated(annotation: &str) -> Vec<u8> {
    let keys = Keys { page: "/Annots [4 0 R]", ..Keys::default() };
    pdf::file(
        &[page("")],
        &format!("<< /Type /Annot /Rect [300 200 420 240] {annotation} >>"),
        keys,
    )
}

#[test]
fn a_signature_or_a_stamp_is_a_visual_change_and_a_ruled_line_is_none() {
    let plain = with("");
    let cases = [
        (with(SIGNATURE), "a drawing"),
        (with("1 0 0 rg 300 200 100 40 re f"), "a drawing"),
        (pdf::with_picture(&[page("q 60 0 0 30 300 200 cm /Scan Do Q")]), "a picture"),
        (with("50 753 m 68 753 l S"), r#"a line through "The""#),
        (annotated("/Subtype /Stamp /Name /Approved"), r#"a stamp "Approved""#),
        (annotated("/Subtype /Ink /InkList [[1 2 3 4]]"), "handwriting"),
        (
            annotated("/Subtype /Widget /FT /Btn /T (waiver) /AS /Yes"),
            r#"a tick in the box "waiver" (Yes)"#,
        ),
    ];
    for (marked, what) in cases {
        let comparison = compare(&plain, &marked);
        assert_eq!(
            (comparison.verdict, changes(&comparison)),
            (Verdict::Modified, vec![format!("1:  > {what}")])
        );
        assert_eq!(comparison.pages[0].changes[0].kind, ChangeKind::Visual);
        assert_eq!(changes(&compare(&marked, &plain)), [format!("1: {what} > ")]);
        assert_eq!(compare(&marked, [&marked[..], b"\n"].concat()).verdict, Verdict::SameText);
    }
    for layout in ["50 748 m 300 748 l S", "0.9 g 40 600 500 20 re f", "40 600 500 170 re S"] {
        assert_eq!(compare(&plain, with(layout)).verdict, Verdict::SameText, "{layout}");
    }
    assert_eq!(
        compare(&plain, annotated("/Subtype /Widget /FT /Btn /T (waiver) /AS /Off")).verdict,
        Verdict::SameText
    );
}

#[test]
fn a_mark_may_flow_with_the_text_but_not_change_its_side_or_its_shape() {
    let shifted = |x: i32, y: i32| with(&format!("1 0 0 1 {x} {y} cm {SIGNATURE}"));
    assert_eq!(compare(with(SIGNATURE), shifted(0, -40)).verdict, Verdict::SameText);
    assert_eq!(
        changes(&compare(with(SIGNATURE), shifted(250, 0))),
        ["1: a drawing > a drawing in another place"]
    );
    let other = with(&SIGNATURE.replace("270 220", "290 250"));
    assert_eq!(
        changes(&compare(with(SIGNATURE), other)),
        ["1: a drawing > a drawing that differs"]
    );
}

#[test]
fn a_page_that_cannot_be_read_is_never_the_same() {
    let (desk, last) = (Desk::new(), block(50, 750, "Signed at Leeds."));
    let scanned = pdf::with_picture(&[page(""), pdf::SCAN.into(), last.clone()]);
    desk.write("scan.pdf", &scanned);
    desk.write("again.pdf", [&scanned[..], b"\n"].concat());
    desk.write(
        "text.pdf",
        printed(&[page(""), block(50, 750, "The price is fixed for a year."), last]),
    );
    for files in [["scan.pdf", "again.pdf"], ["scan.pdf", "text.pdf"], ["text.pdf", "scan.pdf"]] {
        let run = desk.run(&["compare", files[0], files[1], "--format", "json"]);
        let comparison: Comparison = serde_json::from_str(&run.out).unwrap();
        assert_eq!(
            (run.code, comparison.verdict, changes(&comparison)),
            (1, Verdict::Modified, vec![])
        );
        assert_eq!(statuses(&comparison)[1], (Some(2), Some(2), PageStatus::Unread));
        assert_eq!(
            comparison.pages.iter().filter(|it| it.status == PageStatus::Unchanged).count(),
            2
        );
        assert!(comparison.pages[1].summary.contains("Tesseract is not installed"));
    }
}

#[test]
#[ignore = "needs Tesseract"]
fn a_scan_is_read_and_its_ink_is_compared() {
    let typed = |days: u8, more: &str| {
        let lines = format!(
            "The Buyer shall pay the price within {days} days\nof the date on which the goods arrive\nat the harbour named in the order."
        );
        printed(&[format!("q 1.4 0 0 1.4 0 -300 cm {} Q {more}", block(50, 750, &lines))])
    };
    let scan = |file: Vec<u8>| File::from_bytes("a.pdf", file).draw_page(1, 2000).unwrap();
    let original = typed(30, "");
    assert_eq!(compare(&original, scan(typed(30, ""))).verdict, Verdict::SameText);
    let edited = compare(&original, scan(typed(60, "")));
    assert_eq!(
        json!(edited.pages[0].changes),
        json!([{"kind": "replaced", "from": "30", "to": "60", "ocr": true}])
    );
    let signed = compare(scan(original), scan(typed(30, SIGNATURE)));
    assert_eq!((signed.verdict, signed.pages_modified), (Verdict::Modified, vec![1]));
}
