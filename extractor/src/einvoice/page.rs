//! Holds the XML inside a PDF to the page that a person sees. A payer's program follows the one,
//! and whoever approves the payment reads the other.

use docschema_spec::{DocumentType, Locale};
use docschema_validator::codes::finding;
use docschema_validator::{Citation, Finding, Record, SourceText, Validator};
use serde_json::Value;

use super::target::Target;
use crate::offline;

const COMPARED: [(&str, &str); 4] =
    [("invoiceNumber", "number"), ("issueDate", "date"), ("total", "total"), ("iban", "IBAN")];

/// `record` has the XML's data and the page's text, and is not yet marked as an e-invoice.
pub(super) fn differences(
    record: &Record,
    xml: &str,
    (document, locale): (&DocumentType, &Locale),
    target: &Target,
    validator: &Validator,
) -> Vec<Finding> {
    let page = SourceText::new(record.text.as_deref().unwrap_or_default())
        .with_boxes(record.boxes.clone());
    let data_of = |record: &Record| {
        let report = validator.validate_record(record);
        (
            report.data.as_ref().and_then(|it| it.parse::<Value>().ok()).unwrap_or_default(),
            report.citations,
        )
    };
    let (stated, on_page) = data_of(record);
    let printed = offline::extract((document, locale), &page, validator).data.to_string();
    let (printed, in_xml) = data_of(&Record::new("", &document.id, &printed).with_text(xml));
    let is_absent = |cited: &[Citation], path: &str| cited.iter().all(|it| it.path != path);
    let shown =
        |value: &Value| value.as_str().map_or_else(|| value.to_string(), |it| format!("\"{it}\""));
    let compare = |(term, noun): (&str, &str)| {
        let field = target.field_of(term);
        let (path, value) = (format!("/{field}"), stated.get(field).filter(|it| !it.is_null())?);
        let other = printed.get(field).filter(|it| !it.is_null() && *it != value);
        let opening = format!("the embedded XML gives the {noun} {}", shown(value));
        let differs = |other| format!("{opening}, but the page shows {}", shown(other));
        match (is_absent(&on_page, &path), other) {
            (true, Some(other)) => {
                Some(Finding::error(&path, finding::E_INVOICE_DIFFERS, differs(other)))
            }
            // The XML's value may stand in small print, beside the one that is meant to be seen.
            (false, Some(other)) if is_absent(&in_xml, &path) => {
                Some(Finding::warning(&path, finding::E_INVOICE_DIFFERS, differs(other) + " too"))
            }
            (true, None) => {
                let message = format!("{opening}, which the page does not show");
                // A page may shorten a number or leave out the account, but it shows its total.
                let is_sure = record.reading_findings.is_empty();
                let report =
                    if term == "total" && is_sure { Finding::error } else { Finding::warning };
                Some(report(&path, finding::E_INVOICE_DIFFERS, message))
            }
            _ => None,
        }
    };
    COMPARED.into_iter().filter_map(compare).collect()
}
