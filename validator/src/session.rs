//! One extraction's way from bytes to verdict.

use std::borrow::Cow;

use docschema_spec::Severity;
use docschema_tree::{NodeId, Tree, Type};

use crate::cite::{Brief, cite};
use crate::codes::finding;
use crate::confidence::Support;
use crate::input::{MAX_RECORD_BYTES, Origin, Piece, decode, too_large};
use crate::leaves::Leaves;
use crate::normalise::normalise;
use crate::notes::{Notes, Trail, Unreadable};
use crate::plan::Plan;
use crate::record::{Head, RecordParts, key};
use crate::reply::{self, Reader};
use crate::{Checked, Finding, Json, Record, Report, SourceText, Validator};
use crate::{garbled, split};

impl Validator {
    /// Judges a model's raw reply, a provider's whole response, or a record as JSON.
    ///
    /// Under a config only a record says which document type it is.
    pub fn validate(&self, reply: &str) -> Report {
        Session::new(self).check_text(reply).into_report()
    }

    /// Judges a record.
    pub fn validate_record(&self, record: &Record) -> Report {
        Session::new(self).check_record(record).into_report()
    }

    /// As [`Validator::validate`], and looks for each value in the document that it came from.
    /// A record's own `text` comes first.
    pub fn validate_with_source(&self, reply: &str, source: &SourceText) -> Report {
        Session { source: Some(source), ..Session::new(self) }.check_text(reply).into_report()
    }
}

/// A validator with the buffers that one thread reuses from record to record.
pub struct Session<'v> {
    validator: &'v Validator,
    source: Option<&'v SourceText>,
    tree: Tree,
    notes: Notes,
    head: Head,
    may_be_garbled: bool,
}

impl<'v> Session<'v> {
    /// Starts with empty buffers.
    pub fn new(validator: &'v Validator) -> Self {
        let (is_strict, is_redacted) = (validator.is_strict, validator.is_redacted);
        let notes = Notes { is_strict, is_redacted, ..Notes::default() };
        Self {
            validator,
            source: validator.source.as_ref(),
            tree: Tree::default(),
            notes,
            head: Head::default(),
            may_be_garbled: false,
        }
    }

    /// Judges a raw reply, or a record as JSON.
    pub fn check_text(&mut self, text: &str) -> Checked<'_> {
        self.reset();
        let data = self.read_item(text, None);
        self.finish(data, None)
    }

    /// Judges a record.
    pub fn check_record(&mut self, record: &Record) -> Checked<'_> {
        self.reset();
        // A record that was made in code has the id that it was given, even an empty one.
        self.head.id = Some(self.tree.add(Type::String, ""));
        let object = record.add_to(&mut self.tree);
        self.note_batch_id(object);
        let data = self.read_record(object);
        split::report(&record.data, &mut self.notes);
        self.finish(data, None)
    }

    /// Judges one piece of a file.
    pub fn check_piece<'a>(&'a mut self, piece: Piece<'a>) -> Checked<'a> {
        self.reset();
        let text = match piece.fault {
            Some(fault) => Err(fault.clone()),
            None => decode(piece.bytes, piece.origin.source.is_utf16, &mut self.notes),
        };
        let data = text.and_then(|text: Cow<'_, str>| self.read_item(&text, Some(piece.origin)));
        Checked { bytes: piece.bytes, ..self.finish(data, Some(piece.origin)) }
    }

    fn reset(&mut self) {
        self.tree.clear();
        self.notes.clear();
        self.head = Head::default();
        self.may_be_garbled = false;
    }

    fn finish<'a>(
        &'a mut self,
        data: Result<NodeId, Unreadable>,
        origin: Option<Origin<'a>>,
    ) -> Checked<'a> {
        let data = data.map_err(|cause| {
            self.notes.clear();
            self.notes.add(Severity::Error, String::new(), cause.code, cause.into_message());
        });
        let plan = self.head.position.and_then(|at| self.validator.plans.get(at));
        let (tree, notes, head) = (&self.tree, &mut self.notes, self.head);
        Checked { tree, notes, origin, bytes: &[], head, plan, data: data.ok() }
    }

    fn read_values(&mut self, text: &str) -> Result<reply::Values, Unreadable> {
        if text.len() > MAX_RECORD_BYTES {
            return Err(too_large());
        }
        self.may_be_garbled |= garbled::may_be_in(text);
        reply::values_in(text, &mut self.tree, &mut self.notes)
    }

    fn read_item(&mut self, text: &str, origin: Option<Origin<'_>>) -> Result<NodeId, Unreadable> {
        let values = match self.read_values(text) {
            Ok(values) => values,
            Err(cause) => {
                self.salvage_head(text, origin);
                return Err(cause.located(origin.map_or(0, |origin| origin.line - 1)));
            }
        };
        let data = match values[..] {
            [only] if self.note_batch_id(only) => self.read_record(only),
            _ => self.choose_plan_by_name(origin).and_then(|plan| self.judge(plan, &values)),
        };
        if !self.notes.split_figures.is_empty() {
            split::report(text, &mut self.notes);
        }
        data
    }

    /// Takes the id of a line of a provider's batch, and says whether the value is a record.
    #[inline]
    fn note_batch_id(&mut self, value: NodeId) -> bool {
        let mut is_record = false;
        for member in self.tree.node(value).children() {
            is_record |= member.has_key(key::DOC_TYPE_ID);
            if member.has_key("custom_id") && member.ty() == Type::String {
                self.head.id = Some(member.id());
            }
        }
        is_record
    }

    fn read_record(&mut self, record: NodeId) -> Result<NodeId, Unreadable> {
        let batch_id = self.head.id.take();
        let parts = RecordParts::read(self.tree.node(record), &mut self.head);
        self.head.id = self.head.id.or(batch_id);
        let plan = self.choose_named_plan();
        let (data, plan) = (parts.data(self.tree.node(record), &self.notes)?, plan?);
        match self.tree.node(data).as_str().map(str::to_owned) {
            Some(raw) => {
                let values = self.read_values(&raw)?;
                self.judge(plan, &values)
            }
            None => self.judge(plan, &[data]),
        }
    }

    /// Keeps a broken record in its own case, so that the case is not reported as complete.
    fn salvage_head(&mut self, text: &str, origin: Option<Origin<'_>>) {
        let mut string_after = |key: &str| {
            let rest = text.split_once(key)?.1.trim_start().strip_prefix(':')?.trim_start();
            let value = serde_json::Deserializer::from_str(rest).into_iter::<String>().next()?;
            Some(self.tree.add(Type::String, &value.ok()?))
        };
        self.head.doc_type_id = string_after("\"docTypeId\"");
        if self.head.doc_type_id.is_some() {
            (self.head.id, self.head.folder) = (string_after("\"id\""), string_after("\"folder\""));
            _ = self.choose_named_plan();
        } else {
            _ = self.choose_plan_by_name(origin);
        }
    }

    fn choose_named_plan(&mut self) -> Result<&'v Plan, Unreadable> {
        let named = self.head.doc_type_id.map_or("", |id| self.tree.node(id).text());
        let at = self.validator.position_of(named)?;
        Ok(&self.validator.plans[*self.head.position.insert(at)])
    }

    fn choose_plan_by_name(&mut self, origin: Option<Origin<'_>>) -> Result<&'v Plan, Unreadable> {
        let batch_id = self.head.id.map_or("", |id| self.tree.node(id).text());
        let file_name = origin.map_or("", |origin| origin.source.file_name());
        let at = self.validator.position_by_name(&[batch_id, file_name])?;
        Ok(&self.validator.plans[*self.head.position.insert(at)])
    }

    fn judge(&mut self, plan: &Plan, values: &[NodeId]) -> Result<NodeId, Unreadable> {
        let Self { tree, notes, .. } = self;
        let (data, was_accepted) = Reader { tree, notes, plan }.answer(values)?;
        let repairs_before = notes.repairs.len();
        normalise(plan, tree, notes, data, was_accepted)?;
        let is_unchanged = notes.repairs.len() == repairs_before;
        let node = tree.node(data);
        let is_accepted = if is_unchanged { was_accepted } else { plan.accepts(node) };
        if !is_accepted {
            plan.report_violations(node, notes);
        }
        if self.may_be_garbled || !notes.repairs.is_empty() {
            garbled::report(node, &Trail::Root, tree, notes);
        }
        // A rule skips what is not a number.
        retype(tree, &notes.undecided, Type::Bare);
        plan.rules.iter().for_each(|rule| rule.check(tree.node(data), tree, notes));
        retype(tree, &notes.undecided, Type::Number);
        if !plan.checks.is_empty() {
            let json = Json::from(tree.node(data));
            notes.findings.extend(plan.checks.iter().flat_map(|check| check(&json)));
        }
        let Head { text, second_reading, page_reading, reading_findings, .. } = self.head;
        if let Some(listed) = reading_findings {
            let findings = serde_json::from_str::<Vec<Finding>>(&tree.node(listed).to_json())
                .map_err(|_| {
                    Unreadable::new(
                        finding::BAD_RECORD,
                        "the record's `readingFindings` is no list of findings",
                    )
                })?;
            notes.add_reading_findings(&findings);
        }
        if text.or(second_reading).or(page_reading).is_some()
            || self.source.is_some()
            || self.validator.min_confidence.is_some()
        {
            self.weigh_evidence(plan, data);
        }
        Ok(data)
    }

    /// Citations, the second reading and confidence, none of which a bare batch pays for.
    #[cold]
    fn weigh_evidence(&mut self, plan: &Plan, data: NodeId) {
        let Self { tree, notes, head, validator, source, .. } = self;
        let mut is_normalised =
            |&second: &NodeId| normalise(plan, tree, &mut Notes::default(), second, false).is_ok();
        let second_reading = head.second_reading.filter(&mut is_normalised);
        let page_reading = head.page_reading.filter(is_normalised);
        let leaves = |data: NodeId| Leaves::of(tree.node(data), &plan.root);
        let (Leaves { all: first, empty_lists }, mut support) = (leaves(data), Support::default());
        plan.rules.iter().for_each(|rule| rule.vouch(tree.node(data), &mut support.by_rules));
        let own_source = head.text.map(|text| {
            let boxes =
                head.boxes.and_then(|boxes| serde_json::from_str(&tree.node(boxes).to_json()).ok());
            SourceText::new(tree.node(text).text()).with_boxes(boxes.unwrap_or_default())
        });
        let sources = own_source.iter().chain(*source);
        if let Some(source) = sources.into_iter().find(|source| !source.text.trim().is_empty()) {
            notes.add_reading_findings(&source.findings);
            let brief = Brief {
                source,
                labels: plan.labels(),
                locale: &plan.locale,
                vouched: &support.by_rules,
                empty_lists: &empty_lists,
                must_be_printed: head.e_invoice.is_none(),
            };
            support.not_cited = cite(&first, &brief, notes);
        }
        if let Some(second) = second_reading {
            support.compare_readings(&first, &leaves(second).all, notes);
        }
        if let Some(partial) = page_reading {
            support.compare_with_page_reading(&first, &leaves(partial).all, notes);
        }
        support.rate(&first, validator.min_confidence, notes);
    }
}

/// The dotted paths of each sum that holds in an extraction, or `None` if one does not. The
/// extractor chooses among a page's figures by it.
pub fn sums_that_hold(
    validator: &Validator,
    type_id: &str,
    data: &str,
) -> Option<Vec<Vec<String>>> {
    let plan = &validator.plans[validator.position_of(type_id).ok()?];
    let (mut tree, mut notes) = (Tree::default(), Notes::default());
    let data = tree.parse(data).ok()?;
    normalise(plan, &mut tree, &mut notes, data, false).ok()?;
    let verdicts = plan.rules.iter().map(|rule| rule.sum_that_holds(tree.node(data), &notes));
    verdicts.filter(|paths| paths.as_ref().is_none_or(|it| !it.is_empty())).collect()
}

fn retype(tree: &mut Tree, values: &[NodeId], ty: Type) {
    for &id in values {
        let node = tree.node(id);
        if matches!(node.ty(), Type::Number | Type::Bare) {
            let text = node.text().to_owned();
            tree.set(id, ty, &text);
        }
    }
}
