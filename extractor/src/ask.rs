//! Reading one document with one model: in parts if it is long, and again where it was wrong.

use docschema_reader::{Image, Page, source_text};
use docschema_spec::{Definition, ErrorKind, Severity};
use docschema_validator::codes::finding;
use docschema_validator::{Finding, Outcome, Record, Report, Usage, Validator};

use crate::error::Setback;
use crate::model::{Model, Question};

/// What a picture counts for when a document is cut into parts.
const CHARACTERS_PER_IMAGE: usize = 5000;
const MAX_COMPLAINTS: usize = 20;

/// A question with its judge: a document type to extract, or which type a document is.
pub(crate) struct Task {
    pub(crate) definition: Definition,
    pub(crate) instructions: String,
    pub(crate) validator: Validator,
}

/// Pages, each with its number from 1. A page that is too long stands as several.
pub(crate) type Part = Vec<(usize, Page)>;

/// Cuts at page ends, and a page that is too long by itself at line ends. Nothing is left out.
pub(crate) fn parts(pages: &[Page], max_characters: usize) -> Vec<Part> {
    let size = |page: &Page| page.text.chars().count() + CHARACTERS_PER_IMAGE * page.pictures.len();
    let mut parts: Vec<Part> = Vec::new();
    let mut room = 0;
    for (number, page) in (1..).zip(pages) {
        let is_too_long = size(page) > max_characters && page.pictures.is_empty();
        for piece in
            if is_too_long { pieces(&page.text, max_characters) } else { vec![page.clone()] }
        {
            if size(&piece) > room || parts.is_empty() {
                parts.push(Vec::new());
                room = max_characters;
            }
            room = room.saturating_sub(size(&piece));
            parts.last_mut().into_iter().for_each(|part| part.push((number, piece.clone())));
        }
    }
    parts
}

fn pieces(mut text: &str, max_characters: usize) -> Vec<Page> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let end =
            text.char_indices().nth(max_characters.max(1)).map_or(text.len(), |(limit, _)| {
                text[..limit].rfind('\n').or(text[..limit].rfind(' ')).map_or(limit, |at| at + 1)
            });
        pieces.push(Page::of_text(&text[..end]));
        text = &text[end..];
    }
    pieces
}

/// One model at one task.
pub(crate) struct Reading<'a> {
    pub(crate) model: &'a Model,
    pub(crate) task: &'a Task,
    pub(crate) retries: u32,
    /// A further sentence of instructions.
    pub(crate) manner: &'a str,
    pub(crate) usage: &'a mut Usage,
}

/// The best answer for one part.
pub(crate) struct Answer {
    pub(crate) report: Report,
    /// The provider's response.
    pub(crate) raw: String,
}

impl Reading<'_> {
    /// One answer for each part. A part that is too long, or whose answer is, is read in two halves.
    pub(crate) fn read(&mut self, parts: &[Part]) -> Result<Vec<Answer>, Setback> {
        let mut open: Vec<&[(usize, Page)]> = parts.iter().rev().map(Vec::as_slice).collect();
        let mut answers = Vec::new();
        while let Some(part) = open.pop() {
            match self.read_part(part, open.is_empty() && answers.is_empty()) {
                Err(failure)
                    if (failure.code == finding::TRUNCATED
                        || failure.kind == Some(ErrorKind::RequestTooLong))
                        && part.len() > 1 =>
                {
                    let (first, second) = part.split_at(part.len() / 2);
                    open.extend([second, first]);
                }
                other => answers.push(other?),
            }
        }
        Ok(answers)
    }

    pub(crate) fn read_part(
        &mut self,
        part: &[(usize, Page)],
        is_whole: bool,
    ) -> Result<Answer, Setback> {
        let pages: Vec<Page> = part.iter().map(|(_, page)| page.clone()).collect();
        let (source, images) = (source_text(&pages).text, images_of(part)?);
        let (document, instructions) = (
            document_text(part, is_whole),
            [self.task.instructions.as_str(), self.manner].concat(),
        );
        let validate = |raw: &str| {
            self.task.validator.validate_record(
                &Record::new("", self.task.definition.id(), raw).with_text(&source),
            )
        };
        let (mut corrections, mut best) = (Vec::new(), None::<(usize, Answer)>);
        loop {
            let question = Question {
                instructions: &instructions,
                document: &document,
                images: &images,
                corrections: &corrections,
                shape: Some(&self.task.definition),
            };
            let raw = match (
                self.model
                    .ask(&question, self.usage, |raw| validate(raw).outcome != Outcome::Unreadable),
                best.take(),
            ) {
                (Err(failure), earlier) => return earlier.map(|(_, answer)| answer).ok_or(failure),
                (Ok(raw), earlier) => {
                    best = earlier;
                    raw
                }
            };
            let report = validate(&raw);
            let errors: Vec<Finding> =
                report.findings.iter().filter(|it| is_to_mend(it, is_whole)).cloned().collect();
            let said = report.data.as_ref().map(ToString::to_string);
            // The same answer again shows that asking once more would not help.
            let is_repeated =
                said.is_some() && corrections.last().map(|(earlier, _)| earlier) == said.as_ref();
            if said.is_some() && best.as_ref().is_none_or(|(fewest, _)| errors.len() < *fewest) {
                best = Some((errors.len(), Answer { report, raw }));
            }
            let is_final = |it: &Finding| {
                [finding::TRUNCATED, finding::BLOCKED, finding::REFUSAL, finding::API_ERROR]
                    .contains(&it.code.as_str())
            };
            if errors.is_empty()
                || is_repeated
                || errors.iter().any(is_final)
                || corrections.len() >= self.retries as usize
            {
                let cause = errors.into_iter().next().map(|it| Setback::new(&it.code, it.message));
                return best.map(|(_, answer)| answer).ok_or_else(|| {
                    cause.unwrap_or(Setback::new(finding::NO_ANSWER, "there is no answer"))
                });
            }
            corrections.push((
                said.unwrap_or("(an answer that could not be read)".into()),
                complaint(&errors),
            ));
        }
    }
}

/// A part may lack what another holds, and its sums need not add up.
fn is_to_mend(it: &Finding, is_whole: bool) -> bool {
    let is_of_the_whole = [finding::REQUIRED, finding::EMPTY, finding::PLACEHOLDER]
        .contains(&it.code.as_str())
        || !finding::ALL.contains(&it.code.as_str());
    it.severity == Severity::Error && (is_whole || !is_of_the_whole)
}

fn complaint(errors: &[Finding]) -> String {
    let listed: String =
        errors.iter().take(MAX_COMPLAINTS).map(|error| format!("- {error}\n")).collect();
    format!(
        "A check of your answer found:\n{listed}Read the document again and give the whole answer once more. Change a value only to what the \
         document prints; if it does not print one, give null."
    )
}

pub(crate) fn images_of(part: &[(usize, Page)]) -> Result<Vec<Image>, Setback> {
    let pictures = part.iter().flat_map(|(_, page)| &page.pictures);
    Ok(pictures.map(|picture| picture.for_model()).collect::<Result<_, _>>()?)
}

pub(crate) fn document_text(part: &[(usize, Page)], is_whole: bool) -> String {
    let page = |(number, page): &(usize, Page)| {
        let picture = match (page.is_scan(), page.pictures.is_empty()) {
            (true, _) => "(a scan: see the attached picture)",
            (_, false) => "(see also the attached picture)",
            _ => "",
        };
        let content = [page.text.trim_end(), picture].join("\n");
        format!("<page number=\"{number}\">\n{}\n</page>\n", content.trim_matches('\n'))
    };
    let opening = if is_whole {
        ""
    } else {
        "This is only a part of the document. Give null for all that this part does not show.\n"
    };
    format!("{opening}<document>\n{}</document>", part.iter().map(page).collect::<String>())
}
