//! From two files to a comparison.

use std::cmp::Reverse;

use docschema_extractor::{Extractor, Options as ExtractOptions};
use docschema_reader::{File, Helpers};
use docschema_spec::shape::Shape;
use docschema_spec::{Definition, ErrorKind, Fault, Locale};
use docschema_tree::{NodeId, Tree};
use docschema_validator::{Record, Repair, Validator};
use rayon::prelude::*;

use crate::comparison::share;
use crate::error::{in_file, no_extraction};
use crate::version::{Version, name_of};
use crate::{CompareError, Comparison, Page, PageStatus, Verdict, closest, fields, pages, retell};

/// Of many files, so many of the likeliest by each measure are compared in full.
const SHORTLIST: usize = 3;
/// Extractions with this many values, and none in common, are of different documents.
const MIN_VALUES_TO_DIFFER: usize = 4;

/// How to compare. By default there is no definition and no model.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Options {
    /// With one, documents are also extracted, and values are compared by their kinds.
    pub definition: Option<Definition>,
    /// How they are extracted. Its first model also adds to each changed page's summary.
    pub extraction: ExtractOptions,
    /// Whether LibreOffice, if it is installed, says where the pages of a DOCX end.
    pub uses_libreoffice: bool,
    /// Whether the result keeps both whole texts, for a redline.
    pub keeps_text: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            definition: None,
            extraction: ExtractOptions::default(),
            uses_libreoffice: true,
            keeps_text: false,
        }
    }
}

/// Compares documents and extractions.
#[non_exhaustive]
pub struct Comparer {
    options: Options,
    validator: Validator,
    extractor: Option<Extractor>,
    languages: Vec<String>,
}

impl std::fmt::Debug for Comparer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Comparer").finish_non_exhaustive()
    }
}

impl Comparer {
    /// # Errors
    /// When the definition is wrong.
    pub fn new(options: Options) -> Result<Self, CompareError> {
        let any = Definition::from_json(r#"{"type": ["object", "array"]}"#).map_err(Fault::from)?;
        let definition = options.definition.as_ref();
        let validator = Validator::new(definition.unwrap_or(&any)).map_err(Fault::from)?;
        let extractor = definition.map(|it| Extractor::new(it, options.extraction.clone()));
        let extractor = extractor.transpose().map_err(Fault::from)?;
        let first = definition.and_then(|it| it.document_types().into_iter().next());
        let languages = first.map(|it| it.1.languages).unwrap_or_default();
        Ok(Self { options, validator, extractor, languages })
    }

    /// Two files, each a document of any kind that is read, or an extraction or a record as JSON.
    ///
    /// # Errors
    /// When one is encrypted, damaged or of an unknown kind; the error names it.
    pub fn compare(&self, old: &File, new: &File) -> Result<Comparison, CompareError> {
        let mut result = self.without_model(old, new)?;
        self.retell(&mut result);
        Ok(result)
    }

    /// A file against the closest of some earlier ones. With none close, the verdict is `different`
    /// and `old` is `None`. One that cannot be read is passed over, with a note.
    ///
    /// # Errors
    /// When `new` cannot be read.
    pub fn against(&self, new: &File, earlier: &[File]) -> Result<Comparison, CompareError> {
        let helpers = Helpers { libreoffice: false, ..self.helpers() };
        let own = Version::read(new, helpers)?;
        let (phrases, place) = (closest::phrases(&own), |it: &File| it.path()?.canonicalize().ok());
        let own_bytes = new.bytes().ok();
        let earlier: Vec<&File> =
            earlier.iter().filter(|it| place(it).is_none() || place(it) != place(new)).collect();
        let likeness = |file: &&File| {
            if file.bytes().ok() == own_bytes {
                return Ok([usize::MAX; 2]);
            }
            let other = Version::read(file, helpers)?;
            let is_like = other.record.is_some() == own.record.is_some();
            Ok(if is_like {
                closest::likeness(&phrases, &closest::phrases(&other))
            } else {
                [0; 2]
            })
        };
        let scores: Vec<Result<[usize; 2], CompareError>> =
            earlier.par_iter().map(likeness).collect();
        let mut notes: Vec<String> = scores
            .iter()
            .filter_map(|it| Some(format!("passed over {}", it.as_ref().err()?)))
            .collect();
        let mut ranked: Vec<(usize, [usize; 2])> =
            scores.into_iter().enumerate().filter_map(|(at, it)| Some((at, it.ok()?))).collect();
        let (read, mut shortlist) = (ranked.len(), Vec::new());
        for measure in [0, 1] {
            ranked.sort_by_key(|it| (Reverse(it.1[measure]), it.0));
            shortlist.extend(
                ranked.iter().take(SHORTLIST).filter(|it| it.1[measure] > 0).map(|it| it.0),
            );
        }
        shortlist.sort_unstable();
        shortlist.dedup();
        let quick = Self::new(Options { uses_libreoffice: false, ..Options::default() })?;
        let tried = shortlist
            .into_iter()
            .filter_map(|at| Some((at, quick.without_model(earlier[at], new).ok()?)));
        let nearness = |it: &Comparison| {
            let changes: usize =
                it.pages.iter().map(|it| it.changes.len()).sum::<usize>() + it.fields.len();
            (
                it.verdict != Verdict::Identical,
                !it.is_same(),
                Reverse((it.similarity * 1e4).round() as u32),
                changes,
            )
        };
        let best =
            tried.filter(|it| it.1.verdict != Verdict::Different).min_by_key(|it| nearness(&it.1));
        let files = crate::wording::count(read, "file");
        let mut result = match best {
            Some((at, _)) => {
                notes.insert(0, format!("{} is the closest of {files}", name_of(earlier[at])));
                self.compare(earlier[at], new)?
            }
            None => {
                notes.insert(0, format!("none of {files} is close"));
                Comparison::new(Verdict::Different, None, &own.name)
            }
        };
        result.notes.splice(..0, notes);
        Ok(result)
    }

    fn helpers(&self) -> Helpers<'_> {
        Helpers { tesseract: Some(&self.languages), libreoffice: self.options.uses_libreoffice }
    }

    fn retell(&self, result: &mut Comparison) {
        if let Some(model) =
            self.options.extraction.models.first().filter(|_| result.verdict == Verdict::Modified)
        {
            retell::add_summaries(model, result);
        }
    }

    fn without_model(&self, old: &File, new: &File) -> Result<Comparison, CompareError> {
        let bytes = |file: &File| file.bytes().map_err(|cause| in_file(&name_of(file), cause));
        if bytes(old)? == bytes(new)? {
            return self.identical(old, new);
        }
        let read = |file: &File| Version::read(file, self.helpers());
        let (first, second) = rayon::join(|| read(old), || read(new));
        let (mut versions, mut notes) = ([first?, second?], Vec::new());
        let are_records = versions.iter().all(|it| it.record.is_some());
        for (version, file) in
            versions.iter_mut().zip([old, new]).filter(|it| it.0.record.is_none())
        {
            let Some(extractor) = &self.extractor else { continue };
            let record = extractor.extract(file).into_iter().next().map(|it| it.record);
            match record.as_ref().and_then(|it| it.error.as_ref()) {
                Some(cause) => notes.push(format!(
                    "no fields were compared, since {} gave none: {cause}",
                    version.name
                )),
                None => version.record = record,
            }
        }
        let mut result = self.versions(versions, are_records)?;
        let has_lacks = result.fields.iter().any(|it| it.from.is_none() || it.to.is_none());
        notes.extend((has_lacks && !are_records).then(|| {
            "a field that is added or removed may only have been missed in extracting".into()
        }));
        result.notes.extend(notes);
        Ok(result)
    }

    /// It is still read, since two copies of a damaged file are no good news.
    fn identical(&self, old: &File, new: &File) -> Result<Comparison, CompareError> {
        let version = Version::read(old, Helpers { tesseract: None, ..self.helpers() })?;
        let mut result = Comparison::new(Verdict::Identical, Some(&version.name), &name_of(new));
        let count =
            version.print.map_or(0, |it| it.laid_out.map_or(it.pages.len(), |it| it.pages.len()));
        let page = |number| Page {
            old: Some(number),
            new: Some(number),
            similarity: 1.0,
            summary: String::new(),
            status: PageStatus::Unchanged,
            changes: Vec::new(),
            ocr: false,
        };
        (result.similarity, result.change_ratio, result.pages) =
            (1.0, 0.0, (1..=count).map(page).collect());
        Ok(result)
    }

    /// Between documents the pages decide, and the fields only add to them.
    fn versions(
        &self,
        [old, new]: [Version; 2],
        are_records: bool,
    ) -> Result<Comparison, CompareError> {
        let mut result = Comparison::new(Verdict::SameText, Some(&old.name), &new.name);
        let has_pages = old.print.is_some() && new.print.is_some();
        if let Some(prints) = old.print.zip(new.print) {
            pages::compare(prints.into(), self.options.keeps_text, &mut result);
        }
        let (Some(first), Some(second)) = (&old.record, &new.record) else {
            let name = if old.record.is_some() { &old.name } else { &new.name };
            let cause = "it is an extraction and the other is a document, which needs a definition to be extracted by";
            return if has_pages {
                Ok(result)
            } else {
                Err(in_file(name, Fault::new(ErrorKind::BadOption, cause)))
            };
        };
        let mut tree = Tree::default();
        let (old_type, before, old_repairs) = self.data(&old.name, first, &mut tree)?;
        let (new_type, after, new_repairs) = self.data(&new.name, second, &mut tree)?;
        let types = self.options.definition.iter().flat_map(Definition::document_types);
        let known = types.into_iter().find(|it| it.0.id == new_type);
        let shape = known.as_ref().map(|(document, locale)| Shape::of(document, locale));
        let locale = known.map_or_else(Locale::default, |it| it.1);
        let data = [(before, &old_repairs), (after, &new_repairs)];
        let data = data.map(|(root, repairs)| fields::Data { root: tree.node(root), repairs });
        let found = fields::compare(data, shape.as_ref(), &locale);
        let is_other_type = old_type != new_type && !old_type.is_empty() && !new_type.is_empty();
        result.notes.extend(
            is_other_type.then(|| format!("the type differs: {old_type} became {new_type}")),
        );
        result.notes.extend(found.notes());
        if !has_pages {
            let all = found.counts[0] + found.counts[1];
            result.similarity = share(2 * found.same, all);
            result.change_ratio = if all == 0 { 0.0 } else { share(all - 2 * found.same, all) };
        }
        if !has_pages || (are_records && result.verdict == Verdict::SameText) {
            let shares_nothing =
                found.same == 0 && found.counts.iter().all(|it| *it >= MIN_VALUES_TO_DIFFER);
            result.verdict = match found.changes.is_empty() {
                _ if is_other_type || shares_nothing => Verdict::Different,
                true => Verdict::SameText,
                false => Verdict::Modified,
            };
        }
        result.fields = found.changes;
        Ok(result)
    }

    /// A record's type, data and repairs. Without a definition, JSON is taken as it is.
    fn data(
        &self,
        name: &str,
        record: &Record,
        tree: &mut Tree,
    ) -> Result<(String, NodeId, Vec<Repair>), CompareError> {
        if let Some(cause) = &record.error {
            return Err(no_extraction(name, format!("the record has no data: {cause}")));
        }
        if self.options.definition.is_none()
            && let Ok(data) = tree.parse(&record.data)
        {
            return Ok((record.doc_type_id.clone(), data, Vec::new()));
        }
        let report = match &*record.doc_type_id {
            "" => self.validator.validate(&record.data),
            own => self.validator.validate_record(&Record::new(name, own, &record.data)),
        };
        let cause = || report.findings.first().map_or("it holds no data", |it| &it.message);
        let data = report.data.as_ref().and_then(|it| tree.parse(it.as_str()).ok());
        let own = report.doc_type_id.clone().filter(|_| self.options.definition.is_some());
        let data = data.ok_or_else(|| no_extraction(name, cause()))?;
        Ok((own.unwrap_or(record.doc_type_id.clone()), data, report.repairs))
    }
}
