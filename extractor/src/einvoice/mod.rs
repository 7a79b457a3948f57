//! E-invoices, whose data is mapped from their XML with no model.

mod mapping;
mod page;
mod path;
mod target;

use docschema_reader::{Document, xml};
use docschema_spec::shape::Shape;
use docschema_spec::{DocumentType, Locale};
use docschema_validator::codes::finding;
use docschema_validator::{Finding, Record, Validator};
use serde_json::Value;

use mapping::Syntax;
use target::Target;

pub(crate) fn has_mapping_to(document: &DocumentType) -> bool {
    Target::of(&document.id).is_some()
}

struct Invoice {
    syntax: &'static str,
    terms: Value,
    /// All its values, a line each.
    text: String,
}

fn invoices_in(text: &str) -> Vec<Invoice> {
    let Ok(tree) = xml::parse(text) else { return Vec::new() };
    // Peppol sends an invoice in an envelope.
    let mut roots = [tree.root_element()].into_iter().chain(tree.root_element().children());
    let Some((root, syntax)) = roots.find_map(|it| Some((it, Syntax::of(it)?))) else {
        return Vec::new();
    };
    let invoice = |terms: Value| Invoice { syntax: &syntax.name, text: values_of(&terms), terms };
    syntax.invoices(root).into_iter().map(invoice).collect()
}

fn values_of(terms: &Value) -> String {
    match terms {
        Value::String(text) => format!("{text}\n"),
        Value::Array(all) => all.iter().map(values_of).collect(),
        Value::Object(all) => all.values().map(values_of).collect(),
        _ => String::new(),
    }
}

/// One record for each invoice in a document's XML, each begun from `blank`.
pub(crate) fn records(
    document: &mut Document,
    blank: &Record,
    (kind, locale): (&DocumentType, &Locale),
    validator: &Validator,
) -> Vec<Record> {
    let mut invoices: Vec<_> = document.xml.iter().flat_map(|text| invoices_in(text)).collect();
    invoices.dedup_by(|a, b| a.terms == b.terms);
    let Some(target) = Target::of(&kind.id).filter(|_| !invoices.is_empty()) else {
        return Vec::new();
    };
    // With XML at hand this cannot fail: a picture that was not read becomes a finding.
    document.recognise(&locale.languages).ok();
    let (shape, source, count) = (Shape::of(kind, locale), document.source(), invoices.len());
    let record = |(number, invoice): (usize, Invoice)| {
        let mut record = blank.clone();
        record.id += &if count > 1 { format!("#{number}") } else { String::new() };
        record.doc_type_id = kind.id.clone();
        let data = target.data(&invoice.terms, &shape, "").unwrap_or_default().to_string();
        let canonical = validator.validate_record(&Record::new("", &kind.id, &data)).data;
        record.data = canonical.map_or(data, |it| it.to_string());
        record.notes = document.notes.clone();
        if document.is_xml {
            record.reading_findings = source.findings.clone();
        } else if source.text.trim().is_empty() {
            let message =
                "no text could be read from the page, so the embedded XML was not held to it";
            record.reading_findings = vec![Finding::warning("", finding::UNREAD_PART, message)];
        } else {
            record = record.with_source(source.clone());
            let differences =
                page::differences(&record, &invoice.text, (kind, locale), target, validator);
            record.reading_findings.extend(differences);
        }
        record.e_invoice = Some(invoice.syntax.into());
        record
    };
    (1..).zip(invoices).map(record).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn every_mapping_is_well_formed() {
        for text in mapping::SYNTAXES {
            assert_eq!(serde_json::from_str::<Syntax>(text).err().map(|it| it.to_string()), None);
        }
        assert_eq!(
            serde_json::from_str::<HashMap<String, Target>>(target::TARGETS).unwrap().len(),
            2
        );
    }
}
