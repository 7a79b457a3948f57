//! A [`Record`] to and from JSON.

use std::collections::BTreeSet;
use std::fmt;

use docschema_spec::{ErrorKind, Fault};
use docschema_tree::{NodeId, Tree, Type};
use serde::de::{DeserializeOwned, Error, MapAccess, Visitor};
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value;

use super::{DataForm, Record, key};
use crate::{Json, ValidatorError};

impl Record {
    /// Reads one record.
    ///
    /// # Errors
    /// When the text is not a JSON object with a `docTypeId`. Any other fault is kept in the
    /// record, and is a finding when the record is validated.
    pub fn from_json(text: &str) -> Result<Self, ValidatorError> {
        let read = serde_json::from_str(text.trim_start_matches('\u{feff}'));
        Ok(read.map_err(|error| Fault::caused(ErrorKind::BadRecord, error))?)
    }

    /// The record as one line of JSON.
    pub fn to_json(&self) -> String {
        // Its keys are strings and its values are JSON, so writing cannot fail.
        serde_json::to_string(self).unwrap_or_default()
    }

    /// Adds to a tree the keys that bear on the verdict, with `data` as a string.
    pub(crate) fn add_to(&self, tree: &mut Tree) -> NodeId {
        let (record, mut last) = (tree.add(Type::Object, ""), None);
        let mut append = |tree: &mut Tree, name: &str, value: NodeId| {
            tree.set_key(value, name);
            tree.append(record, last.replace(value), value);
        };
        let texts = [
            (key::ID, non_empty(&self.id)),
            (key::DOC_TYPE_ID, non_empty(&self.doc_type_id)),
            (key::FOLDER, self.folder.as_ref()),
            (key::DATA, self.has_data().then_some(&self.data)),
            (key::TEXT, self.text.as_ref()),
            (key::E_INVOICE, self.e_invoice.as_ref()),
        ];
        for (name, text) in texts.into_iter().filter_map(|(name, text)| Some((name, text?))) {
            let value = tree.add(Type::String, text);
            append(tree, name, value);
        }
        let error = self.error.as_ref().and_then(|it| serde_json::to_string(it).ok());
        let boxes = self.boxes.first().and_then(|_| serde_json::to_string(&self.boxes).ok());
        let findings = self
            .reading_findings
            .first()
            .and_then(|_| serde_json::to_string(&self.reading_findings).ok());
        let values = [
            (key::READING_FINDINGS, findings.as_deref()),
            (key::ERROR, error.as_deref()),
            (key::SECOND_READING, self.second_reading.as_ref().map(Json::as_str)),
            (key::PAGE_READING, self.page_reading.as_ref().map(Json::as_str)),
            (key::BOXES, boxes.as_deref()),
        ];
        let other = self.other.iter().map(|(name, json)| (name.as_str(), Some(json.as_str())));
        for (name, json) in values.into_iter().chain(other) {
            if let Some(value) = json.and_then(|json| tree.parse(json).ok()) {
                append(tree, name, value);
            }
        }
        record
    }

    /// Takes the value of a known key, and says whether it fits.
    fn take(&mut self, name: &str, value: &Value, json: &Json) -> bool {
        fn set<T>(field: &mut T, value: Option<T>) -> bool {
            value.map(|value| *field = value).is_some()
        }
        /// A value with more in it than the type holds does not fit.
        fn whole<T: DeserializeOwned + Serialize>(value: &Value) -> Option<T> {
            let read = T::deserialize(value).ok()?;
            (serde_json::to_value(&read).ok()? == *value).then_some(read)
        }
        let text = || (value.is_string() || value.is_number()).then(|| json.to_text().into_owned());
        match name {
            key::ID => set(&mut self.id, text()),
            key::DOC_TYPE_ID => set(&mut self.doc_type_id, text()),
            key::FOLDER => set(&mut self.folder, text().map(Some)),
            key::TEXT => set(&mut self.text, text().map(Some)),
            key::ERROR => set(&mut self.error, whole(value)),
            key::READING_FINDINGS => {
                set(&mut self.reading_findings, whole(value).filter(|it: &Vec<_>| !it.is_empty()))
            }
            key::E_INVOICE => set(&mut self.e_invoice, text().map(Some)),
            key::NOT_FOUND => set(&mut self.not_found, whole(value)),
            key::NOTES => set(&mut self.notes, whole(value)),
            key::MODEL => set(&mut self.model, whole(value)),
            key::USAGE => set(&mut self.usage, whole(value)),
            key::BOXES => set(&mut self.boxes, json.parse().ok()),
            _ => false,
        }
    }
}

fn non_empty(text: &String) -> Option<&String> {
    Some(text).filter(|text| !text.is_empty())
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        fn entry<M: SerializeMap>(
            map: &mut M,
            name: &str,
            value: Option<impl Serialize>,
        ) -> Result<(), M::Error> {
            value.map_or(Ok(()), |value| map.serialize_entry(name, &value))
        }
        fn listed<T>(list: &[T]) -> Option<&[T]> {
            Some(list).filter(|list| !list.is_empty())
        }
        let mut whole = serializer.serialize_map(None)?;
        let map = &mut whole;
        entry(map, key::ID, non_empty(&self.id))?;
        let is_in_other = self.other.iter().any(|it| it.0 == key::DOC_TYPE_ID);
        let doc_type_id = non_empty(&self.doc_type_id);
        entry(map, key::DOC_TYPE_ID, Some(doc_type_id).filter(|it| it.is_some() || !is_in_other))?;
        entry(map, key::FOLDER, self.folder.as_ref())?;
        match self.data_as_value().filter(|_| self.form != DataForm::Quoted) {
            Some(value) => entry(map, key::DATA, Some(value))?,
            None => entry(map, key::DATA, self.has_data().then_some(&self.data))?,
        }
        entry(map, key::ERROR, self.error.as_ref())?;
        entry(map, key::SECOND_READING, self.second_reading.as_ref())?;
        entry(map, key::PAGE_READING, self.page_reading.as_ref())?;
        entry(map, key::READING_FINDINGS, listed(&self.reading_findings))?;
        entry(map, key::E_INVOICE, self.e_invoice.as_ref())?;
        entry(map, key::NOT_FOUND, listed(&self.not_found))?;
        entry(map, key::NOTES, listed(&self.notes))?;
        entry(map, key::MODEL, self.model.as_ref())?;
        entry(map, key::USAGE, Some(self.usage).filter(|usage| !usage.is_none()))?;
        entry(map, key::TEXT, self.text.as_ref())?;
        entry(map, key::BOXES, listed(&self.boxes))?;
        self.other.iter().try_for_each(|(name, value)| map.serialize_entry(name, value))?;
        whole.end()
    }
}

impl<'de> Deserialize<'de> for Record {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_map(RecordVisitor)
    }
}

struct RecordVisitor;

impl<'de> Visitor<'de> for RecordVisitor {
    type Value = Record;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a record: an object with a `docTypeId`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Record, A::Error> {
        let (mut record, mut taken) = (Record::without_data("", ""), Vec::<(String, Json)>::new());
        // A known key that is in `other` stays there, so that its values keep their order.
        let (mut misfits, mut has_type) = (BTreeSet::new(), false);
        while let Some((name, json)) = map.next_entry::<String, Json>()? {
            has_type |= name == key::DOC_TYPE_ID;
            let is_null = json.as_str() == "null";
            let is_taken = match taken.iter().find(|it| it.0 == name) {
                _ if is_null => key::ALL.contains(&name.as_str()),
                _ if misfits.contains(&name) => false,
                Some((_, first)) => first.same_as(&json),
                None if name == key::DATA && json.as_str().starts_with('"') => {
                    record.set_reply(json.to_text());
                    true
                }
                None if name == key::DATA => {
                    (record.data, record.form) = (json.to_string(), DataForm::Natural);
                    true
                }
                None if name == key::SECOND_READING => {
                    record.second_reading.replace(json.clone()).is_none()
                }
                None if name == key::PAGE_READING => {
                    record.page_reading.replace(json.clone()).is_none()
                }
                None => {
                    key::ALL.contains(&name.as_str())
                        && record.take(&name, &json.parse().unwrap_or_default(), &json)
                }
            };
            if !is_taken {
                misfits.insert(name.clone());
                record.other.push((name, json));
            } else if !is_null {
                taken.push((name, json));
            }
        }
        if has_type { Ok(record) } else { Err(A::Error::missing_field(key::DOC_TYPE_ID)) }
    }
}
