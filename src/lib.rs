//! Document schemas for extracting data with language models, and the checks that keep a wrong
//! value from passing silently.
//!
//! # Validate a model's reply
//!
//! ```
//! use docschema::{Outcome, Validator};
//!
//! let invoice = docschema::lookup("it/doc-fattura")?;
//! let report = Validator::new(&invoice)?.validate(
//!     r#"Here it is: {"numero": "7/A", "data": "2025-03-04", "imponibile": 1000, "totale": "1.220,00",
//!        "emittente": {"ragioneSociale": "Alfa S.r.l.", "partitaIva": "01720210045"},
//!        "destinatario": {"ragioneSociale": "Beta S.p.A."}}"#,
//! );
//! assert_eq!(report.outcome, Outcome::Invalid);
//! assert_eq!(report.findings[0].path, "/emittente/partitaIva");
//! assert!(report.data.is_some_and(|data| data.as_str().contains(r#""totale":1220.00"#)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Resolve a folder
//!
//! ```
//! use docschema::{Record, Resolver, Status};
//!
//! let offer = r#"{"proponenti": [{"nome": "Ada", "cognome": "Neri"}], "prezzoOfferto": 180000}"#;
//! let resolver = Resolver::new(&docschema::lookup("real-estate/it")?)?;
//! let reports = resolver.resolve(&[Record::new("offer", "doc-proposta", offer)])?;
//!
//! let buyer = &reports[0].entities[0];
//! assert_eq!(buyer.label, "Ada Neri");
//! let card = buyer.requirements.iter().find(|need| need.doc_type_id == "doc-identita");
//! assert_eq!(card.map(|need| need.status), Some(Status::Missing));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Define and compile a vertical
//!
//! ```
//! use docschema::Library;
//! use docschema::build::*;
//!
//! let card = document("doc-member-card", "Member card")
//!     .country("gb")
//!     .required("number", code("The number under the barcode"));
//! let member = entity("entity-member", "Member")
//!     .rule(match_rule("same number").all([exact("number")]))
//!     .source(source("doc-member-card").creates().copy(["number"]));
//! let gym = vertical("gym", "gb", "Gym").documents([card]).entity(member);
//!
//! let files = Library::new().vertical(gym).compile()?;
//! assert!(files.iter().any(|(path, _)| path == "configs/gym/gb.config.json"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! With `default-features = false` the crate has no command line, HTTP client, PDF reader or database.
//! The feature `extract` adds the modules `extract` and `compare`, and `store` also the module `store`.

use std::error::Error;

pub use docschema_compiler::diff::{Bump, Change, Diff, diff};
pub use docschema_compiler::export::{Export, Target, export, prompt};
pub use docschema_compiler::lint::Lint;
pub use docschema_compiler::{CompileError, Drift, DriftKind, Files, Library, TemplateError};
pub use docschema_registry::{Publication, PublishError, PublishOptions, Registry, RegistryError};
pub use docschema_resolver::{
    Decision, Decisions, FolderReport, ResolveError, Resolver, Status, Verdict,
};
pub use docschema_spec::{
    Config, Definition, DefinitionError, DocumentType, ErrorKind, Severity, build,
};
pub use docschema_validator::{
    Basis, Citation, Failure, FieldConfidence, Finding, Json, Outcome, Record, Repair, Report,
    SourceText, Tally, Usage, Validator, ValidatorBuilder, ValidatorError, WordBox,
};
use serde_json::{Value, json};

/// Records and replies in files and streams, and text in the encodings that people save it in.
pub mod input {
    pub use docschema_validator::input::{Inputs, WholeText, read_all, read_text};
}

/// What [`Registry::list`] is asked, and what it answers.
pub mod list {
    pub use docschema_compiler::Summary;
    pub use docschema_registry::{Entry, Query, Subject};
}

/// Results as people read them: terminal text, HTML, CSV and the site.
///
/// ```
/// use docschema::render::Readable;
///
/// let validator = docschema::Validator::new(&docschema::lookup("it/doc-fattura")?)?;
/// assert!(validator.validate("{}").plain().starts_with("invalid reply"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub mod render {
    #[cfg(feature = "extract")]
    pub use docschema_render::redline;
    #[cfg(feature = "store")]
    pub use docschema_render::write_hits_csv;
    pub use docschema_render::{
        FolderFormat, Language, Readable, RenderError, ReportFormat, html, inert, site,
        without_colours, write_folders, write_reports,
    };
}

/// From documents to checked records, with a model or without; drafting a type, and trying one.
///
/// ```
/// use docschema::extract::{Extractor, File, Options};
///
/// let extractor = Extractor::new(&docschema::lookup("it/doc-fattura")?, Options::default())?;
/// let upload = File::from_bytes("march.txt", "Fattura n. 7/A\nTotale € 1.220,00".as_bytes());
/// let extraction = extractor.extract(&upload).remove(0);
/// assert_eq!(extraction.record.data, r#"{"numero":"7/A","totale":1220.00,"valuta":"EUR"}"#);
/// assert!(!extraction.is_fine(), "it has no date and no parties");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "extract")]
pub mod extract {
    pub use docschema_extractor::{
        Cache, Counts, Drafter, Drafts, ExtractError, Extraction, Extractor, FieldScore, Miss,
        Model, ModelBuilder, ModelName, Options, Provider, Sample, Trial, samples_in, trial,
    };
    pub use docschema_reader::{File, ReadError, files_in};
}

/// What changed between two versions of a document, by page and by field.
///
/// ```
/// use docschema::compare::{Comparer, Options, Verdict};
/// use docschema::extract::File;
///
/// let old = File::from_bytes("signed.txt", "Pay within 30 days.".as_bytes());
/// let new = File::from_bytes("revised.txt", "Pay within\n60 days.".as_bytes());
/// let comparison = Comparer::new(Options::default())?.compare(&old, &new)?;
/// assert_eq!(comparison.verdict, Verdict::Modified);
/// assert_eq!(comparison.pages[0].summary, r#""30 days" became "60 days""#);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "extract")]
pub mod compare {
    pub use docschema_comparer::{
        Change, ChangeKind, CompareError, Comparer, Comparison, Containment, FieldChange,
        FieldChangeKind, Options, Page, PageStatus, Verdict,
    };
}

/// Documents with their history, approval and search, in a folder or in PostgreSQL.
///
/// ```
/// use docschema::Record;
/// use docschema::store::{Act, AddOptions, Location, Query, Status, Store, When};
///
/// # let folder = tempfile::tempdir()?;
/// let tenant = Store::open_or_create(&Location::new(folder.path()))?.tenant("default")?;
/// let adder = tenant.adder(&docschema::lookup("gb/doc-invoice")?, AddOptions::new(Act::by("ada")))?;
/// let added = adder.add(&[Record::new("march", "doc-invoice", r#"{"invoiceNumber": "A-17", "total": 120}"#)])?;
/// assert_eq!(added[0].status, Some(Status::Pending), "it has no date and no parties");
///
/// tenant.approve("march", Some(1), &Act::by("bo").because("the rest is torn off"))?;
/// assert_eq!(tenant.get("march", &When::default())?.map(|it| it.status), Some(Status::Accepted));
///
/// let mut query = Query::default();
/// (query.words, query.filters) = ("a 17".into(), vec!["total__gt=99.99".parse()?]);
/// assert_eq!(tenant.search(&query)?.items[0].snippet, "invoiceNumber: A-17");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[cfg(feature = "store")]
pub mod store {
    pub use docschema_store::{
        Act, AddInputs, AddOptions, AddResult, Added, Adder, ChangeCount, Conflict,
        ConflictingDocument, Decided, Embeddings, Filed, Filing, Filter, FilterField, History, Hit,
        Hits, Location, LogEntry, Mode, Moved, Original, Papers, Problem, Purged, Query, Revision,
        Stats, Status, Store, StoreError, Tenant, Verification, Version, When,
    };
}

/// The parts of a [`Config`] and a [`DocumentType`].
pub mod model {
    pub use docschema_spec::{
        Check, Condition, DataSource, Deprecation, EntityType, Fact, FieldInfo, FieldMapping,
        FolderCheck, Kind, Locale, MatchField, MatchRule, Operand, Operator, Period, Reference,
        Relation, Requirement, Rule,
    };
}

/// The parts of a [`FolderReport`].
pub mod folder {
    pub use docschema_resolver::stream::FolderTally;
    pub use docschema_resolver::{
        Agreement, Basis, Candidate, CheckResult, CheckStatus, CheckedValue, Conflict,
        DocumentStatus, Entity, EntityField, Fields, Folders, Link, Missing, Need, Place, Reason,
        Review, Text,
    };
}

/// Tax, personal, company, bank and vehicle numbers.
///
/// ```
/// use docschema::identifiers::{Invalid, scheme};
///
/// let iva = scheme("it.iva").ok_or("no such scheme")?;
/// assert_eq!(iva.check("IT 01720210044")?.compact, "01720210044");
/// assert_eq!(iva.check("01720210045").err(), Some(Invalid::CheckDigit));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub mod identifiers {
    pub use docschema_identifiers::{
        Encoded, EncodedDate, Holder, Identifier, Invalid, NamePart, Scheme, Sex, Verification,
        scheme, schemes,
    };
    pub use docschema_validator::identity::{Judgement, scheme_named};
}

/// The built-in definition for a reference such as `it/doc-fattura`, `real-estate/it@1` or
/// `REAL-ESTATE-IT-DEFAULT`. [`Registry`] also reads files and a team's own folder.
///
/// # Errors
/// When there is none; the error names the nearest references.
pub fn lookup(reference: &str) -> Result<Definition, RegistryError> {
    Registry::built_in().get(reference)
}

/// A synthetic extraction that is valid. For a config, a list with a record of each document type.
pub fn example(definition: &Definition) -> Value {
    let types = definition.document_types();
    let mut examples =
        types.iter().map(|(it, locale)| (&it.id, docschema_compiler::example(it, locale)));
    match definition.as_config() {
        Some(_) => {
            examples.map(|(id, data)| json!({"id": id, "docTypeId": id, "data": data})).collect()
        }
        None => examples.next().map(|(_, data)| data).unwrap_or_default(),
    }
}

/// The kind of any error of this crate, for code that holds it as a `dyn Error`.
pub fn error_kind(error: &(dyn Error + 'static)) -> Option<ErrorKind> {
    macro_rules! kind_of {
        ($($name:ty),*) => { None$(.or_else(|| error.downcast_ref::<$name>().map(<$name>::kind)))* };
    }
    let kind = kind_of!(
        CompileError,
        DefinitionError,
        PublishError,
        RegistryError,
        render::RenderError,
        ResolveError,
        TemplateError,
        ValidatorError
    );
    #[cfg(feature = "extract")]
    let kind =
        kind.or_else(|| kind_of!(compare::CompareError, extract::ExtractError, extract::ReadError));
    #[cfg(feature = "store")]
    let kind = kind.or_else(|| kind_of!(store::StoreError));
    kind
}
