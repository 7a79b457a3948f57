//! A saved e-mail: its own text, and its attachments as files.

use mail_parser::{Address, Message, MessageParser, MessagePart, MimeHeaders, PartType};

use crate::error::unreadable;
use crate::{Document, Page, Picture, ReadError, Weight, html};

const HEADERS: [&str; 12] = [
    "from",
    "to",
    "subject",
    "date",
    "received",
    "return-path",
    "delivered-to",
    "message-id",
    "mime-version",
    "content-type",
    "content-transfer-encoding",
    "x-mailer",
];

/// A letter may start with `From:` and `To:` too, so it takes a header that only a program writes.
pub(crate) fn is_mail(bytes: &[u8]) -> bool {
    let text = String::from_utf8_lossy(&bytes[..bytes.len().min(64 << 10)]);
    let lines = text.trim_start_matches('\u{feff}').lines().take_while(|line| !line.is_empty());
    let fields = lines.enumerate().filter(|(at, line)| {
        !(line.starts_with([' ', '\t']) || *at == 0 && line.starts_with("From "))
    });
    let names: Option<Vec<String>> = fields
        .map(|(_, line)| {
            Some(line.split_once(':').filter(|it| !it.0.contains(' '))?.0.to_ascii_lowercase())
        })
        .collect();
    let count = |among: &[&str]| {
        names.iter().flatten().filter(|name| among.contains(&name.as_str())).count()
    };
    count(&HEADERS) >= 2 && count(&HEADERS[4..]) >= 1
}

fn addresses(list: &Address<'_>) -> String {
    let one = |it: &mail_parser::Addr<'_>| {
        [it.name(), it.address()].into_iter().flatten().collect::<Vec<_>>().join(", ")
    };
    list.iter().map(one).collect::<Vec<_>>().join("; ")
}

/// Not under the words `From` and `Date`, which papers use as labels of their own values.
fn heading(mail: &Message<'_>) -> String {
    let parts = [
        ("sent by", mail.from().map(addresses)),
        ("sent to", mail.to().map(addresses)),
        ("about", mail.subject().map(Into::into)),
    ];
    let given: Vec<String> =
        parts.into_iter().filter_map(|(word, text)| Some(format!("{word} {}", text?))).collect();
    format!("(A mail {})\n", given.join(" "))
}

/// A signature, or a logo under the greeting.
fn is_decoration(part: &MessagePart<'_>) -> bool {
    let subtype =
        part.content_type().and_then(|it| it.subtype()).unwrap_or_default().to_ascii_lowercase();
    let is_inline =
        part.content_id().is_some() || part.content_disposition().is_some_and(|it| it.is_inline());
    let is_small = |pages: Vec<Picture>| {
        pages.into_iter().all(|it| it.among_text(None).is_none_or(|it| it.weight == Weight::Small))
    };
    subtype.ends_with("-signature")
        || (is_inline && Picture::of_file(part.contents()).is_some_and(|it| it.is_ok_and(is_small)))
}

pub(crate) fn read(bytes: &[u8]) -> Result<Document, ReadError> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let mail =
        MessageParser::default().parse(bytes).ok_or_else(|| unreadable("the e-mail is damaged"))?;
    let (mut document, mut text, mut pictures) = (Document::default(), heading(&mail), Vec::new());
    // Where there are two forms, people see the HTML.
    for part in mail.html_bodies() {
        match &part.body {
            PartType::Text(plain) => text.extend([&**plain, "\n"]),
            PartType::Html(markup) => {
                let shown = html::read(markup)?;
                document.findings.extend(shown.findings);
                for page in shown.pages {
                    text += &page.text;
                    pictures.extend(page.pictures);
                }
            }
            _ => {}
        }
    }
    document.pages.push(Page { pictures, ..Page::of_text(&text) });
    for (number, part) in (1..).zip(mail.attachments().filter(|it| !is_decoration(it))) {
        let name = part
            .attachment_name()
            .map_or(format!("attachment-{number}"), |it| it.replace(['/', '\\'], "_"));
        // The parser has turned text into UTF-8, whatever an XML declaration in it still says.
        let mark = if part.is_text() && !part.contents().is_ascii() { "\u{feff}" } else { "" };
        document.attachments.push((name, [mark.as_bytes(), part.contents()].concat()));
    }
    if mail.parts.iter().any(|part| part.is_encoding_problem) {
        document.lacks("a part of the e-mail is damaged or cut short".into());
    }
    Ok(document)
}
