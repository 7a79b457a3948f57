//! One drafted document type.

use docschema_spec::build::{document, vertical};
use docschema_spec::{Definition, DocumentType, Locale};
use docschema_values::key;

use super::kinds::Sketch;

/// A document type that its samples fit.
#[derive(Debug)]
pub(super) struct Draft {
    pub(super) id: String,
    pub(super) country: Option<String>,
    pub(super) is_array: bool,
    pub(super) sample_count: usize,
    pub(super) root: Sketch,
}

impl Draft {
    pub(super) fn name(&self) -> String {
        key::sentence(self.id.trim_start_matches("doc-"))
    }

    pub(super) fn about(&self) -> String {
        format!(
            "Drafted from {} sample{}; say here how to recognise the paper",
            self.sample_count,
            if self.sample_count == 1 { "" } else { "s" }
        )
    }

    /// The samples' own date format, where that is not the country's.
    pub(super) fn date_format(&self) -> Option<String> {
        let usual =
            self.country.as_deref().and_then(Locale::of).and_then(|locale| locale.date_format);
        self.root
            .date_format()
            .map(|format| format.to_string())
            .filter(|format| Some(format) != usual.as_ref())
    }

    fn builder(&self) -> docschema_spec::build::Document {
        let mut draft = document(&self.id, self.name()).about(self.about());
        draft = self.country.iter().fold(draft, |draft, code| draft.country(code));
        draft = self.date_format().iter().fold(draft, |draft, format| draft.date_format(format));
        draft = if self.is_array { draft.array_extraction() } else { draft };
        self.root.fields.iter().fold(
            draft,
            |draft, (name, is_required, sketch)| match is_required {
                true => draft.required(name, sketch.field()),
                false => draft.optional(name, sketch.field()),
            },
        )
    }
}

/// One draft as a document type, and several as a config. They are meant to be edited, so they
/// carry no version and no digest.
pub(super) fn definition(drafts: &[Draft]) -> Definition {
    let unstamped =
        |document: &mut DocumentType| (document.version, document.digest) = (None, None);
    if let [only] = drafts {
        let mut document = only.builder().build();
        unstamped(&mut document);
        return document.into();
    }
    let country = drafts.first().and_then(|draft| draft.country.as_deref());
    let mut config = vertical("draft", country.unwrap_or("intl"), "Draft")
        .documents(drafts.iter().map(Draft::builder))
        .build();
    config.document_types.iter_mut().for_each(unstamped);
    (config.version, config.digest, config.locale) =
        (None, None, config.locale.filter(|_| country.is_some()));
    config.into()
}
