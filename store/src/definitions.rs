//! The document types that judged the versions, which the store keeps.

use std::collections::BTreeMap;
use std::sync::Arc;

use docschema_spec::shape::Shape;
use docschema_spec::{Definition, Locale, sha256_hex};

use crate::error::{Result, damaged};
use crate::rows::DefinitionRow;
use crate::store::Scope;

const CONFIG: &str = "config";

/// A document type that stands alone, without its config.
pub(crate) struct KeptType {
    pub(crate) row: DefinitionRow,
    pub(crate) definition: Definition,
    pub(crate) shape: Shape,
    pub(crate) locale: Locale,
}

pub(crate) type Types = BTreeMap<i64, Arc<KeptType>>;

pub(crate) fn row_of(definition: &Definition) -> DefinitionRow {
    let (content, id) = (definition.to_json().to_string(), definition.id().replace('\0', " "));
    let kind = match definition {
        Definition::Config(_) => CONFIG,
        Definition::Schema(_) => "schema",
        _ => "type",
    };
    DefinitionRow {
        definition: 0,
        kind: kind.into(),
        id,
        sha256: sha256_hex(content.as_bytes()),
        content,
    }
}

fn definition_in(row: &DefinitionRow) -> Result<Definition> {
    Definition::from_json(&row.content)
        .map_err(|cause| damaged(format!("the definition `{}`: {cause}", row.id)))
}

impl KeptType {
    pub(crate) fn read(row: DefinitionRow) -> Result<Arc<Self>> {
        let definition = definition_in(&row)?;
        let first = definition.document_types().into_iter().next();
        let (shape, locale) =
            first.map(|(it, locale)| (Shape::of(it, &locale), locale)).unwrap_or_default();
        Ok(Arc::new(Self { row, definition, shape, locale }))
    }

    /// The types of a definition, in its order, as they will be read back.
    pub(crate) fn all_of(definition: &Definition) -> Result<Vec<Arc<Self>>> {
        let alone = |(document, locale): (&docschema_spec::DocumentType, Locale)| match definition {
            Definition::Config(_) => {
                let mut document = document.clone();
                document.locale = Some(locale);
                row_of(&document.into())
            }
            other => row_of(other),
        };
        definition.document_types().into_iter().map(alone).map(Self::read).collect()
    }
}

impl Scope<'_> {
    pub(crate) fn type_rows(&mut self) -> Result<Vec<DefinitionRow>> {
        self.db.select("AND kind <> $2 ORDER BY definition", &[&self.tenant, &CONFIG])
    }

    pub(crate) fn types(&mut self) -> Result<Types> {
        self.type_rows()?
            .into_iter()
            .map(|row| Ok((row.definition, KeptType::read(row)?)))
            .collect()
    }

    pub(crate) fn type_numbered(&mut self, number: Option<i64>) -> Result<Option<Arc<KeptType>>> {
        self.db
            .select("AND definition = $2", &[&self.tenant, &number])?
            .pop()
            .map(KeptType::read)
            .transpose()
    }

    /// The one of this id that was stored last.
    pub(crate) fn definition_named(&mut self, id: &str) -> Result<Option<Definition>> {
        let rows =
            self.db.select("AND id = $2 ORDER BY definition DESC LIMIT 1", &[&self.tenant, &id]);
        rows?.first().map(definition_in).transpose()
    }

    /// Its number. It is stored if it is new.
    pub(crate) fn keep_definition(&mut self, row: &DefinitionRow) -> Result<i64> {
        let known = "SELECT definition FROM definitions WHERE tenant = $1 AND sha256 = $2";
        if let Some(number) = self.db.value(known, &[&self.tenant, &row.sha256])? {
            return Ok(number);
        }
        let last = self
            .db
            .value("SELECT max(definition) FROM definitions WHERE tenant = $1", &[&self.tenant])?;
        let row = DefinitionRow { definition: last.unwrap_or(0) + 1, ..row.clone() };
        self.db.insert(self.tenant, [&row]).map(|()| row.definition)
    }
}
