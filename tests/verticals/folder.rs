//! A folder of one vertical, which a test changes and resolves.
#![cfg(test)]

use std::fs;
use std::rc::Rc;

use docschema::folder::CheckStatus;
use docschema::{Definition, FolderReport, Record, Resolver, Status};
use docschema_compiler::example;
use docschema_spec::Locale;
use serde_json::Value;

/// The lower-case codes of the 43 countries.
pub fn countries() -> Vec<String> {
    let codes: Vec<_> = Locale::countries().map(str::to_ascii_lowercase).collect();
    assert_eq!(codes.len(), 43);
    codes
}

/// The day on which the folders in `examples/folders` are ready.
pub const AS_OF: &str = "2025-11-03";

#[derive(Clone)]
pub struct Folder {
    reference: String,
    vertical: Rc<(Definition, Resolver)>,
    records: Vec<Record>,
}

impl Folder {
    pub fn empty(reference: &str) -> Self {
        let definition = docschema::lookup(reference).unwrap();
        let resolver = Resolver::new(&definition).unwrap().as_of(AS_OF).unwrap();
        let vertical = Rc::new((definition, resolver));
        Self { reference: reference.into(), vertical, records: Vec::new() }
    }

    /// The vertical's folder in `examples/folders`.
    pub fn written(reference: &str) -> Self {
        Self::written_as(reference, "")
    }

    /// The one whose file's name has this ending.
    pub fn written_as(reference: &str, ending: &str) -> Self {
        let name = reference.replace('/', "-") + ending;
        let path = format!("{}/examples/folders/{name}.jsonl", env!("CARGO_MANIFEST_DIR"));
        fs::read_to_string(path).unwrap().lines().fold(Self::empty(reference), |folder, line| {
            let record: Value = serde_json::from_str(line).unwrap();
            let text = |key: &str| record[key].as_str().unwrap();
            folder.with(text("id"), text("docTypeId"), &record["data"])
        })
    }

    /// The generated example of one of the vertical's document types.
    pub fn example(&self, doc_type_id: &str) -> Value {
        let mut types = self.vertical.0.document_types().into_iter();
        let (document, locale) = types.find(|(it, _)| it.id == doc_type_id).unwrap();
        example(document, &locale)
    }

    pub fn with(&self, id: &str, doc_type_id: &str, data: &Value) -> Self {
        let mut folder = self.clone();
        folder.records.push(Record::new(id, doc_type_id, data));
        folder
    }

    pub fn without(&self, id: &str) -> Self {
        let mut folder = self.clone();
        folder.records.remove(self.position(id));
        folder
    }

    pub fn changed(&self, id: &str, change: impl FnOnce(&mut Value)) -> Self {
        let (mut folder, mut data) = (self.clone(), self.data(id));
        change(&mut data);
        folder.records[self.position(id)].data = data.to_string();
        folder
    }

    /// With a changed copy of the record `id`.
    pub fn with_copy(&self, id: &str, copy: &str, change: impl FnOnce(&mut Value)) -> Self {
        let doc_type_id = &self.records[self.position(id)].doc_type_id;
        self.with(copy, doc_type_id, &self.data(id)).changed(copy, change)
    }

    pub fn data(&self, id: &str) -> Value {
        serde_json::from_str(&self.records[self.position(id)].data).unwrap()
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.records.iter().map(|record| record.id.as_str())
    }

    fn position(&self, id: &str) -> usize {
        self.ids().position(|it| it == id).unwrap_or_else(|| panic!("no record {id}"))
    }

    pub fn reports(&self) -> Vec<FolderReport> {
        self.vertical.1.resolve(&self.records).unwrap()
    }

    /// The report on another day of checking.
    pub fn report_on(&self, day: &str) -> FolderReport {
        let resolver = Resolver::new(&self.vertical.0).unwrap().as_of(day).unwrap();
        resolver.resolve(&self.records).unwrap().remove(0)
    }

    pub fn report(&self) -> FolderReport {
        self.reports().remove(0)
    }

    /// Asserts all that is wrong with the folder: its [`gaps`], then `<code>: <record>` for each
    /// question, then any finding.
    #[track_caller]
    pub fn lacks(&self, expected: &[&str]) -> FolderReport {
        let report = self.report();
        let questions = report.review.iter().map(|it| format!("{}: {}", it.code, it.document));
        let findings = report.documents.iter().flat_map(|document| {
            document.findings.iter().map(|it| format!("{}: {}", it.message, document.id))
        });
        let found: Vec<String> =
            gaps(&report).into_iter().chain(questions).chain(findings).collect();
        let ids: Vec<_> = self.ids().collect();
        assert_eq!(found, expected, "{} with {ids:?}", self.reference);
        assert_eq!(report.complete, expected.is_empty(), "{}", self.reference);
        report
    }

    /// Asserts every check that did not pass, as its code, with a `?` if it is unknown.
    #[track_caller]
    pub fn fails(&self, expected: &[&str]) -> FolderReport {
        let report = self.report();
        let open = report.checks.iter().filter(|it| it.status != CheckStatus::Passed);
        let mark = |status| if status == CheckStatus::Unknown { "?" } else { "" };
        let found =
            Vec::from_iter(open.clone().map(|it| format!("{}{}", it.code, mark(it.status))));
        assert_eq!(found, expected, "{}: {:#?}", self.reference, Vec::from_iter(open));
        report
    }

    #[track_caller]
    pub fn is_ready(&self) -> FolderReport {
        self.lacks(&[]);
        let report = self.fails(&[]);
        assert!(report.ready);
        report
    }

    /// With values at these pointers of one record. Null takes one out.
    pub fn set(&self, id: &str, changes: Value) -> Self {
        self.changed(id, |data| {
            for (pointer, value) in changes.as_object().unwrap() {
                let (parent, key) = pointer.rsplit_once('/').unwrap();
                let parent =
                    data.pointer_mut(parent).unwrap_or_else(|| panic!("{id} has no {parent}"));
                if value.is_null() { remove(parent, &[key]) } else { parent[key] = value.clone() }
            }
        })
    }

    /// With a copy of the record `id` that has these values.
    pub fn and(&self, id: &str, copy: &str, changes: Value) -> Self {
        self.with_copy(id, copy, |_| {}).set(copy, changes)
    }

    /// Asserts that the folder is complete, with every paper linked and no conflict.
    #[track_caller]
    pub fn is_in_order(&self) -> FolderReport {
        let report = self.lacks(&[]);
        assert!(report.unlinked.is_empty(), "{}: {:?}", self.reference, report.unlinked);
        assert_eq!(conflicts(&report), [""; 0], "{}", self.reference);
        report
    }
}

/// Each unmet need as `<entity type>: <document type>`, both without their prefixes.
pub fn gaps(report: &FolderReport) -> Vec<String> {
    let of_entities = report
        .entities
        .iter()
        .flat_map(|entity| entity.requirements.iter().map(|need| (&entity.entity_type_id, need)));
    of_entities
        .chain(report.missing.iter().map(|it| (&it.entity_type_id, &it.need)))
        .filter(|(_, need)| need.status != Status::Satisfied)
        .map(|(entity, need)| format!("{entity}: {}", need.doc_type_id))
        .map(|gap| gap.replace("entity-", "").replace("doc-", ""))
        .collect()
}

/// How many entities have this type.
pub fn count(report: &FolderReport, entity_type_id: &str) -> usize {
    report.entities.iter().filter(|entity| entity.entity_type_id == entity_type_id).count()
}

/// Each field with a conflict, as `<entity type>.<field>`.
pub fn conflicts(report: &FolderReport) -> Vec<String> {
    let of_entities = report.entities.iter().flat_map(|entity| {
        let fields = entity.fields.iter().filter(|(_, field)| !field.conflicts.is_empty());
        fields.map(|(name, _)| format!("{}.{name}", entity.entity_type_id))
    });
    of_entities.collect()
}

/// Takes fields out of an object.
pub fn remove(data: &mut Value, names: &[&str]) {
    data.as_object_mut().unwrap().retain(|name, _| !names.contains(&name.as_str()));
}
