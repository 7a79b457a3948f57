use docschema::compare::Verdict;

use super::*;
use crate::Desk;
use crate::kinds::archive;

const TYPES: &str = r#"<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>"#;
const BREAK: &str = r#"<w:p><w:r><w:br w:type="page"/></w:r></w:p>"#;

fn relations(all: &[(&str, &str)]) -> String {
    let one = |(kind, target): &(&str, &str)| {
        let mode = if target.contains(':') { r#"TargetMode="External""# } else { "" };
        format!(
            r#"<Relationship Id="{kind}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}" Target="{target}" {mode}/>"#
        )
    };
    format!(
        r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>"#,
        all.iter().map(one).collect::<String>()
    )
}

/// Each further part is its kind and its content, or the address that it stands for.
fn docx(body: &str, parts: &[(&str, &str)]) -> Vec<u8> {
    let wrap = |root: &str, inner: &str| {
        format!(
            r#"<w:{root} xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">{inner}</w:{root}>"#
        )
    };
    let targets: Vec<String> = parts
        .iter()
        .map(|it| if it.1.starts_with('<') { format!("{}.xml", it.0) } else { it.1.into() })
        .collect();
    let mut entries = vec![
        ("[Content_Types].xml".to_owned(), TYPES.to_owned()),
        ("_rels/.rels".into(), relations(&[("officeDocument", "word/document.xml")])),
        ("word/document.xml".into(), wrap("document", &format!("<w:body>{body}</w:body>"))),
        (
            "word/_rels/document.xml.rels".into(),
            relations(
                &parts
                    .iter()
                    .zip(&targets)
                    .map(|(it, target)| (it.0, &**target))
                    .collect::<Vec<_>>(),
            ),
        ),
    ];
    entries
        .extend(parts.iter().map(|(kind, inner)| (format!("word/{kind}.xml"), wrap(kind, inner))));
    archive(&entries.iter().map(|it| (&*it.0, &*it.1)).collect::<Vec<_>>())
}

fn run(text: &str) -> String {
    format!(r#"<w:r><w:t xml:space="preserve">{text}</w:t></w:r>"#)
}

fn paragraph(text: &str) -> String {
    format!("<w:p>{}</w:p>", run(text))
}

#[test]
fn recorded_breaks_give_the_pages_and_a_header_is_noted() {
    let file = |days: &str, header: &str| {
        let recorded =
            |text: &str| format!("<w:p><w:r><w:lastRenderedPageBreak/></w:r>{}</w:p>", run(text));
        let body = [
            paragraph("The terms follow here."),
            BREAK.into(),
            recorded("The goods are sold."),
            recorded(&format!("Pay in {days} days.")),
        ];
        docx(&body.concat(), &[("header", &paragraph(header))])
    };
    let comparison = compare(file("30", "Draft"), file("60", "Final"));
    assert_eq!(changes(&comparison), ["3: 30 > 60"]);
    let notes = comparison.notes.join("\n");
    assert!(
        notes.contains("page breaks recorded in it") && notes.contains(r#""Draft" became "Final""#),
        "{notes}"
    );
    let text = "Draft\n\nThe terms follow here. The goods are sold. Pay in 30 days.";
    assert_eq!(compare(file("30", "Draft"), text).verdict, Verdict::SameText);
}

#[test]
fn tables_notes_tracked_changes_and_comments_count() {
    let cells = |row: [&str; 3]| {
        format!("<w:tr>{}</w:tr>", row.map(|it| format!("<w:tc>{}</w:tc>", paragraph(it))).concat())
    };
    let file = |row, note: &str, more: &str| {
        let table = format!("<w:tbl>{}{}</w:tbl>", cells(["Item", "Debit", "Credit"]), cells(row));
        let text = format!(
            r#"<w:p>{}<w:r><w:footnoteReference w:id="2"/></w:r>{more}</w:p>"#,
            run("The account is settled monthly")
        );
        let note = format!(r#"<w:footnote w:id="2">{}</w:footnote>"#, paragraph(note));
        let comment = format!(r#"<w:comment w:id="0">{}</w:comment>"#, paragraph("Why?"));
        docx(
            &[&text, &table, BREAK, &paragraph("The end.")].concat(),
            &[("footnotes", &note), ("comments", &comment)],
        )
    };
    let (row, note) = (["Rent", "500", ""], "Net of tax.");
    let against = |new| changes(&compare(file(row, note, ""), new));
    assert_eq!(against(file(["Rent", "600", ""], note, "")), ["1: 500 > 600"]);
    assert_eq!(against(file(["Rent", "", "500"], note, "")), ["1: ~"]);
    assert_eq!(against(file(row, "Gross of tax.", "")), ["1: Net > Gross"]);
    assert_eq!(
        against(file(row, note, &format!("<w:ins>{}</w:ins>", run(" in cash")))),
        ["1:  > in cash"]
    );
    assert_eq!(
        against(file(row, note, "<w:del><w:r><w:delText>in kind</w:delText></w:r></w:del>")),
        [""; 0]
    );
    assert_eq!(
        against(file(row, note, r#"<w:r><w:commentReference w:id="0"/></w:r>"#)),
        [r#"1:  > a comment "Why?""#]
    );
}

#[test]
fn the_numbers_of_a_list_are_those_that_word_prints() {
    let level = |at: u8, format: &str, text: &str| {
        format!(
            r#"<w:lvl w:ilvl="{at}"><w:start w:val="4"/><w:numFmt w:val="{format}"/><w:lvlText w:val="{text}"/></w:lvl>"#
        )
    };
    let numbering = format!(
        r#"<w:abstractNum w:abstractNumId="0">{}{}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>"#,
        level(0, "upperRoman", "%1."),
        level(1, "lowerLetter", "%1(%2)")
    );
    let item = |(at, text): (u8, &str)| {
        format!(
            r#"<w:p><w:pPr><w:numPr><w:ilvl w:val="{at}"/><w:numId w:val="1"/></w:numPr></w:pPr>{}</w:p>"#,
            run(text)
        )
    };
    let file = docx(
        &[(0, "Rent"), (1, "Sum"), (1, "Day"), (0, "Term"), (1, "End")].map(item).concat(),
        &[("numbering", &numbering)],
    );
    assert_eq!(
        changes(&compare(file, "IV. Rent\nIV(d) Sum\nIV(e) Day\nV. Term\nV(d) End")),
        [""; 0]
    );
}

#[test]
fn a_file_that_links_to_another_is_not_given_to_libreoffice() {
    let desk = Desk::new();
    desk.write(
        "linked.docx",
        docx(&paragraph("Pay now."), &[("image", "file:///nowhere/logo.png")]),
    );
    desk.write(
        "plain.docx",
        docx(&paragraph("Pay now."), &[("hyperlink", "mailto:ada@example.com")]),
    );
    let notes = desk.run(&["compare", "linked.docx", "plain.docx"]).out;
    assert!(notes.contains("old file: its pages follow the page breaks recorded in it, since the file links to others"), "{notes}");
    assert!(notes.contains("new file: its pages follow the page breaks recorded in it, since LibreOffice is not installed"), "{notes}");
}

#[test]
#[ignore = "needs LibreOffice"]
fn libreoffice_gives_the_pages_of_a_file_with_no_breaks() {
    let body: String = sentences(9, 90).iter().map(|it| paragraph(it)).collect();
    let [old, new] = ["30", "60"].map(|it| {
        File::from_bytes(
            it,
            docx(&(body.clone() + &paragraph(&format!("Pay in {it} weeks."))), &[]),
        )
    });
    let comparison = Comparer::new(Options::default()).unwrap().compare(&old, &new).unwrap();
    assert!(
        comparison.pages.len() > 1 && comparison.notes[0].ends_with("as LibreOffice lays them out"),
        "{comparison:?}"
    );
    assert_eq!(changes(&comparison), [format!("{}: 30 > 60", comparison.pages.len())]);
}

#[test]
fn a_run_counts_as_it_is_shown() {
    let file = |format: &str, text: &str| {
        let own = format!("<w:r><w:rPr>{format}</w:rPr><w:t>{text}</w:t></w:r>");
        docx(&format!("<w:p>{}{own}</w:p>", run("The limit of the order is 10")), &[])
    };
    let plain = file("", "2 units");
    assert_eq!(compare(&plain, file("<w:b/>", "2 units")).verdict, Verdict::SameText);
    assert_eq!(changes(&compare(&plain, file("<w:caps/>", "2 units"))), ["1: units > UNITS"]);
    assert_eq!(
        changes(&compare(file("", "2"), file(r#"<w:vertAlign w:val="superscript"/>"#, "2"))),
        ["1: 102 > 10 2"]
    );
    assert_eq!(
        changes(&compare(&plain, file(r#"<w:color w:val="FFFFFF"/>"#, "2 units"))),
        [r#"1:  > white ink on "2 units""#]
    );
}
