//! Small PDFs, written by the tests.

/// Keys that are added to parts of a file. They may refer to object 4.
#[derive(Default)]
pub struct Keys<'a> {
    pub catalog: &'a str,
    pub page: &'a str,
    pub trailer: &'a str,
}

pub fn file(contents: &[String], extra: &str, keys: Keys<'_>) -> Vec<u8> {
    let Keys { catalog, page: page_keys, trailer: more } = keys;
    let kids: Vec<String> = (0..contents.len()).map(|at| format!("{} 0 R", 5 + 2 * at)).collect();
    let mut objects = vec![
        format!("<< /Type /Catalog /Pages 2 0 R {catalog} >>"),
        format!("<< /Type /Pages /Kids [{}] /Count {} >>", kids.join(" "), kids.len()),
        "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>".into(),
        extra.into(),
    ];
    for content in contents {
        let resources = "/Resources << /Font << /F1 3 0 R >> /XObject << /Scan 4 0 R >> >>";
        let page = format!("/MediaBox [0 0 595 842] /Contents {} 0 R", objects.len() + 2);
        objects.push(format!("<< /Type /Page /Parent 2 0 R {page} {page_keys} {resources} >>"));
        objects.push(stream("", content));
    }
    let (mut out, mut table) = ("%PDF-1.4\n".to_owned(), "0000000000 65535 f \n".to_owned());
    for (number, object) in (1..).zip(&objects) {
        table += &format!("{:010} 00000 n \n", out.len());
        out += &format!("{number} 0 obj\n{object}\nendobj\n");
    }
    let (size, start) = (objects.len() + 1, out.len());
    let trailer = format!("trailer\n<< /Size {size} /Root 1 0 R {more} >>");
    format!("{out}xref\n0 {size}\n{table}{trailer}\nstartxref\n{start}\n%%EOF\n").into_bytes()
}

pub fn stream(keys: &str, content: &str) -> String {
    format!("<< {keys} /Length {} >>\nstream\n{content}\nendstream", content.len())
}

/// One line of text on each page.
pub fn with_pages(pages: &[&str]) -> Vec<u8> {
    let page = |text: &&str| format!("BT /F1 10 Tf 50 700 Td ({text}) Tj ET");
    file(&pages.iter().map(page).collect::<Vec<_>>(), "null", Keys::default())
}

/// One page that is only a picture.
pub fn scan() -> Vec<u8> {
    with_picture(&[SCAN.into()])
}

pub const SCAN: &str = "q 595 0 0 842 0 0 cm /Scan Do Q";

/// Pages that may draw a picture by [`SCAN`].
pub fn with_picture(contents: &[String]) -> Vec<u8> {
    let keys = "/Subtype /Image /Width 64 /Height 64 /ColorSpace /DeviceGray /BitsPerComponent 8";
    file(contents, &stream(keys, &"az".repeat(2048)), Keys::default())
}

/// Its keys fit no empty password.
pub fn encrypted() -> Vec<u8> {
    let (key, id) = ("5a".repeat(32), "0f".repeat(16));
    let handler = format!("<< /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >>");
    let trailer = &format!("/Encrypt 4 0 R /ID [<{id}> <{id}>]");
    file(&["unreadable".into()], &handler, Keys { trailer, ..Keys::default() })
}

/// A line of text at a place.
pub fn text(x: u32, y: u32, words: &str) -> String {
    format!("BT /F1 10 Tf {x} {y} Td ({words}) Tj ET\n")
}

/// A page of these lines, with a file embedded.
pub fn with_attachment(lines: &[&str], xml: &str) -> Vec<u8> {
    let page = (0..).zip(lines).map(|(at, line)| text(50, 700 - 20 * at, line)).collect();
    let catalog = "/Names << /EmbeddedFiles << /Names [(factur-x.xml) << /F (factur-x.xml) /EF << /F 4 0 R >> >>] >> >>";
    file(&[page], &stream("/Type /EmbeddedFile", xml), Keys { catalog, ..Keys::default() })
}
