//! Finds the one answer in whatever a model or its provider sent.

mod lenient;
mod provider;
mod scan;
mod strings;
mod wrapper;

use docschema_tree::{MAX_DEPTH, Node, NodeId, SyntaxError, Tree, Type};
use smallvec::{SmallVec, smallvec};

use crate::Json;
use crate::codes::{finding, repair};
use crate::notes::{Notes, Unreadable, truncated};
use crate::plan::Plan;
use provider::Part;

/// The JSON values that a text holds; nearly always one.
pub(crate) type Values = SmallVec<[NodeId; 2]>;

/// A batch line, a response, a string and two wrappers are five.
const MAX_LAYERS: usize = 8;

fn too_deep() -> Unreadable {
    Unreadable::new(finding::TOO_DEEP, format!("the answer nests deeper than {MAX_DEPTH} levels"))
}

fn competing() -> Unreadable {
    let message = "the reply holds different answers, and nothing chooses between them";
    Unreadable::new(finding::COMPETING_ANSWERS, message)
}

/// Every JSON value in `text`. The lenient reader runs only when the strict one fails.
pub(crate) fn values_in(
    text: &str,
    tree: &mut Tree,
    notes: &mut Notes,
) -> Result<Values, Unreadable> {
    let text = text.trim_start_matches('\u{feff}');
    match tree.parse(text) {
        Ok(value) => Ok(smallvec![value]),
        Err(SyntaxError::TooDeep) => Err(too_deep()),
        Err(_) if text.trim().is_empty() => {
            Err(Unreadable::new(finding::NO_ANSWER, "the reply is empty"))
        }
        Err(SyntaxError::Unfinished) => {
            Err(truncated("it ends inside a value").at(text, text.trim_end().len()))
        }
        Err(SyntaxError::Unexpected(at)) if notes.is_strict => {
            let message = "this is not plain JSON, and strict reading repairs nothing";
            Err(Unreadable::new(finding::SYNTAX, message).at(text, at))
        }
        Err(SyntaxError::Unexpected(_)) => scan::values_in(text, tree, notes),
    }
}

/// Takes the packaging off the values of one reply.
pub(crate) struct Reader<'a> {
    pub(crate) tree: &'a mut Tree,
    pub(crate) notes: &'a mut Notes,
    pub(crate) plan: &'a Plan,
}

impl Reader<'_> {
    /// The one answer among `values`, and whether the schema accepts it as it is.
    pub(crate) fn answer(&mut self, values: &[NodeId]) -> Result<(NodeId, bool), Unreadable> {
        if let [only] = *values {
            let node = self.tree.node(only);
            let fields = &self.plan.root.element().properties;
            let is_plain_field = |it: Node<'_>| {
                !it.is_container() && fields.iter().any(|field| it.has_key(&field.name))
            };
            // A schema that requires nothing would accept any wrapper too.
            let is_no_wrapper = fields.iter().any(|field| field.is_required)
                || (node.ty() == Type::Object && node.children().all(is_plain_field));
            if is_no_wrapper && !provider::may_be_response(node) && self.plan.accepts(node) {
                return Ok((only, true));
            }
        }
        let answer = self.choose(values, 0)?;
        Ok((answer, self.plan.accepts(self.tree.node(answer))))
    }

    fn choose(&mut self, values: &[NodeId], layer: usize) -> Result<NodeId, Unreadable> {
        let nodes: Vec<_> = values.iter().map(|&id| self.tree.node(id)).collect();
        if let Some(joined) = provider::joined_stream(&nodes, self.notes) {
            return self.choose_in_parts(vec![Part::Text(joined?)], layer);
        }
        let unpacked = values.iter().map(|&value| self.unpack(value, layer + 1));
        let mut answers: Vec<NodeId> = unpacked.collect::<Result<_, _>>()?;
        // A schema or a blank template beside the answer does not compete with it.
        let holds_values = |&id: &NodeId| wrapper::fit(self.tree.node(id), &self.plan.root) > 0;
        let mut others = Vec::new();
        if answers.len() > 1 && answers.iter().any(holds_values) {
            (answers, others) = answers.into_iter().partition(holds_values);
        }
        let (&first, repeats) =
            answers.split_first().ok_or_else(|| scan::no_answer("", self.notes))?;
        if repeats.iter().any(|&other| !self.tree.node(first).same_as(self.tree.node(other))) {
            return Err(competing());
        }
        if !self.notes.is_strict {
            for &other in others.iter().chain(repeats) {
                let from = Some(Json::from(self.tree.node(other)));
                self.notes.repair(String::new(), repair::OTHER_VALUE, from, None);
            }
        }
        Ok(first)
    }

    fn choose_in_parts(&mut self, parts: Vec<Part>, layer: usize) -> Result<NodeId, Unreadable> {
        let has_call = parts.iter().any(|part| !matches!(part, Part::Text(_)));
        let mut values = Values::new();
        for part in parts {
            match part {
                Part::Value(value) => values.push(value),
                // Talk beside a tool call is no answer, unless it holds one.
                Part::Text(text) if has_call && (self.notes.is_strict || !text.contains('{')) => {
                    scan::report_doubt(&text, self.notes);
                }
                Part::Text(text) | Part::Arguments(text) => {
                    values.extend(values_in(&text, self.tree, self.notes)?);
                }
            }
        }
        self.choose(&values, layer)
    }

    fn unpack(&mut self, value: NodeId, layer: usize) -> Result<NodeId, Unreadable> {
        if layer > MAX_LAYERS {
            return Err(too_deep());
        }
        let (node, root) = (self.tree.node(value), &self.plan.root);
        if let Some(parts) = provider::open(node, root.element(), self.notes) {
            return self.choose_in_parts(parts?, layer);
        }
        let wants_container = root.types.object || root.types.array;
        match node.ty() {
            Type::Array
                if !self.notes.is_strict
                    && let Some(key) = wrapper::key_of_bare_list(node, root) =>
            {
                let (object, list) =
                    (self.tree.add(Type::Object, ""), self.tree.add(Type::Null, ""));
                self.tree.move_value(value, list);
                self.tree.set_key(list, key);
                self.tree.append(object, None, list);
                self.notes.repair(String::new(), repair::WRAPPER, None, Some(Json::string(key)));
                Ok(object)
            }
            Type::Object | Type::Array if !self.notes.is_strict => {
                match wrapper::contents(node, root, self.notes) {
                    Some(inner) => self.choose(&inner, layer),
                    None => Ok(value),
                }
            }
            Type::String if wants_container && !self.notes.is_strict => {
                let text = node.text().to_owned();
                self.notes.repair(String::new(), repair::DOUBLE_ENCODED, None, None);
                self.choose_in_parts(vec![Part::Text(text)], layer)
            }
            Type::Object | Type::Array => Ok(value),
            _ if wants_container => Err(scan::no_answer(node.text(), self.notes)),
            _ => Ok(value),
        }
    }
}
