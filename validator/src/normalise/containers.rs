//! Objects and lists: their keys, and the values that are not there.

use std::collections::HashMap;

use docschema_spec::{Severity, did_you_mean};
use docschema_tree::{Node, NodeId, Type};

use super::words::{is_absent, is_elision};
use super::{Spot, Walk};
use crate::Json;
use crate::codes::{finding, repair};
use crate::field::{ANYTHING, Field, Property, Role};
use crate::notes::Trail;
use crate::split::as_one_figure;

/// A hint costs a comparison with every field, so a flood of unknown keys gets none.
const MAX_FINDINGS_WITH_HINTS: usize = 50;
/// Each costs a search of the reply.
const MAX_SPLIT_FIGURES: usize = 64;

impl Walk<'_> {
    pub(super) fn object(&mut self, object: Spot<'_>, field: &Field) {
        if !self.tag_clean_keys(object, field) {
            self.mend_keys(object, field);
        }
        let (mut previous, mut next) = (None, self.node(object).children().next().map(Node::id));
        while let Some(id) = next {
            let (trail, node) = (Trail::Member(object.trail, id), self.tree.node(id));
            let spot = Spot { id, parent: object.id, trail: &trail };
            next = node.next_sibling();
            match field.properties.get(usize::from(node.tag())) {
                None => self.other_value(spot, field),
                Some(known) if !is_absent(node, &known.field) => {
                    self.value(spot, &known.field);
                }
                Some(known) if known.is_required => self.required_but_absent(spot, &known.field),
                // One of a union's objects may need the key that the others do without.
                Some(_) if field.has_options && self.was_accepted && node.ty() == Type::Null => {}
                Some(known) if field.has_options && known.field.types.null => {
                    self.absent_as_null(spot)
                }
                Some(_) if self.leave_out(spot, previous) => continue,
                Some(_) => {}
            }
            previous = Some(id);
        }
    }

    pub(super) fn list(&mut self, list: Spot<'_>, field: &Field) {
        let (mut previous, mut index, mut may_close_up) = (None, 0, None);
        let mut next = self.node(list).children().next().map(Node::id);
        while let Some(id) = next {
            let node = self.tree.node(id);
            let item = field.tuple.get(index).or(field.items.as_deref()).unwrap_or(&ANYTHING);
            next = node.next_sibling();
            let trail = Trail::Element(list.trail, index);
            let spot = Spot { id, parent: list.id, trail: &trail };
            self.has_elision |= field.items.is_some() && is_elision(node);
            if node.ty() == Type::Number
                && self.notes.split_figures.len() < MAX_SPLIT_FIGURES
                && let Some(figure) =
                    next.and_then(|next| as_one_figure(node, self.tree.node(next)))
            {
                self.notes.split_figures.push((trail.pointer(self.tree), figure));
            }
            // Where the list admits null, an element's position may carry meaning.
            let may_go =
                field.items.is_some() && (!item.types.null || matches!(item.role, Role::Choice(_)));
            if !(may_go && is_absent(node, item)) {
                self.value(spot, item);
            } else if !*may_close_up.get_or_insert_with(|| self.may_close_up(list, item)) {
                self.empty_cell(spot, item);
            } else if self.leave_out(spot, previous) {
                continue;
            }
            (previous, index) = (Some(id), index + 1);
        }
    }

    /// Tags each member with the position of its field, by which rules find it too, and says
    /// whether every key is a field's own and stands once.
    #[inline]
    fn tag_clean_keys(&mut self, object: Spot<'_>, field: &Field) -> bool {
        let (properties, mut seen) = (&field.properties[..field.properties.len().min(128)], 0_u128);
        let (mut at, mut next) = (0, self.node(object).children().next().map(Node::id));
        while let Some(id) = next {
            let member = self.tree.node(id);
            let position_in =
                |some: &[Property]| some.iter().position(|it| member.has_key(&it.name));
            // Keys mostly come in the schema's order.
            at = match position_in(&properties[at..]) {
                Some(ahead) => at + ahead,
                None if let Some(behind) = position_in(&properties[..at]) => behind,
                None => return false,
            };
            if seen >> at & 1 == 1 {
                return false;
            }
            next = member.next_sibling();
            self.tree.tag(id, at as u16);
            (seen, at) = (seen | 1 << at, at + 1);
        }
        true
    }

    #[cold]
    fn other_value(&mut self, spot: Spot<'_>, map: &Field) {
        self.value(spot, map.others.as_deref().unwrap_or(&ANYTHING));
    }

    #[cold]
    fn absent_as_null(&mut self, spot: Spot<'_>) {
        if self.node(spot).ty() != Type::Null {
            self.replace(spot, repair::ABSENT, Type::Null, "");
        }
    }

    /// Whether taking out the blank elements moves no other that is known by its place. An object
    /// names its own values, and so does a list of nothing but blanks.
    #[cold]
    fn may_close_up(&self, list: Spot<'_>, item: &Field) -> bool {
        let is_by_place =
            item.kind.is_none() && !matches!(item.role, Role::Choice(_)) || item.types.is_numeric();
        item.types.object
            || !is_by_place
            || self.node(list).children().all(|it| is_absent(it, item))
    }

    /// A blank element that must keep its place.
    #[cold]
    fn empty_cell(&mut self, spot: Spot<'_>, item: &Field) {
        match self.node(spot).as_str() {
            Some(text) if item.types.string && text.trim().is_empty() => {}
            Some(_) if item.types.string => {
                self.report(spot, Severity::Warning, finding::PLACEHOLDER, "stands for no value")
            }
            _ => {
                let predicate =
                    "stands for no value, and leaving it out would move the elements after it";
                self.report(spot, Severity::Error, finding::PLACEHOLDER, predicate);
            }
        }
    }

    /// Gives every key its field's spelling, and leaves one member for each.
    #[cold]
    fn mend_keys(&mut self, object: Spot<'_>, field: &Field) {
        let ids: Vec<NodeId> = self.node(object).children().map(Node::id).collect();
        let (mut previous, mut first_by_key) = (None, HashMap::new());
        for id in ids {
            let trail = Trail::Member(object.trail, id);
            let spot = Spot { id, parent: object.id, trail: &trail };
            let written = self.node(spot).key().to_owned();
            let is_exact = |at: &usize| field.properties[*at].name == written;
            let may_respell = !self.notes.is_strict && !field.is_open;
            let position = field.position_of(&written).filter(|at| may_respell || is_exact(at));
            let key = position.map_or(&written, |at| &field.properties[at].name).clone();
            if key != written {
                self.tree.set_key(id, &key);
                let (from, to) = (Json::string(&written), Json::string(&key));
                self.notes.repair(
                    trail.pointer(self.tree),
                    repair::KEY_SPELLING,
                    Some(from),
                    Some(to),
                );
            }
            if let Some(&first) = first_by_key.get(&key) {
                self.repeated_key(spot, first);
                self.tree.remove(object.id, previous, id);
                continue;
            }
            self.has_elision |= matches!(key.trim(), "..." | "…");
            if position.is_none() && !field.is_open {
                self.unknown_key(spot, field);
            }
            first_by_key.insert(key, id);
            position.into_iter().for_each(|at| self.tree.tag(id, at as u16));
            previous = Some(id);
        }
    }

    fn repeated_key(&mut self, second: Spot<'_>, first: NodeId) {
        let (first, pointer) = (self.tree.node(first), second.trail.pointer(self.tree));
        let node = self.tree.node(second.id);
        if first.same_as(node) && !self.notes.is_strict {
            return self.notes.repair(pointer, repair::REPEATED_KEY, Some(node.into()), None);
        }
        if first.ty() == Type::Number && !first.same_as(node) {
            self.notes.undecided.push(first.id());
        }
        let show = |value: Node<'_>| self.notes.show(value.to_json(), "a value");
        let message = format!("the key stands twice, with {} and with {}", show(first), show(node));
        self.notes.add(Severity::Error, pointer, finding::DUPLICATE_KEY, message);
    }

    fn unknown_key(&mut self, spot: Spot<'_>, field: &Field) {
        let names = field.properties.iter().map(|property| property.name.as_str());
        let hint = (self.notes.findings.len() < MAX_FINDINGS_WITH_HINTS)
            .then(|| did_you_mean(self.node(spot).key(), names))
            .flatten();
        let hint = hint.map_or(String::new(), |hint| format!("; {hint}"));
        let message = format!("the schema has no such field, so its value is kept unchecked{hint}");
        self.notes.add(
            Severity::Warning,
            spot.trail.pointer(self.tree),
            finding::UNKNOWN_KEY,
            message,
        );
    }

    /// Removes an optional value that is null or a placeholder, and says whether it did.
    #[cold]
    fn leave_out(&mut self, spot: Spot<'_>, previous: Option<NodeId>) -> bool {
        if self.notes.is_strict {
            if self.node(spot).ty() != Type::Null {
                self.report(spot, Severity::Warning, finding::PLACEHOLDER, "stands for no value");
            }
            return false;
        }
        let from = Some(Json::from(self.node(spot)));
        self.notes.repair(spot.trail.pointer(self.tree), repair::ABSENT, from, None);
        self.tree.remove(spot.parent, previous, spot.id);
        true
    }

    #[cold]
    fn required_but_absent(&mut self, spot: Spot<'_>, field: &Field) {
        if field.types.null {
            self.absent_as_null(spot);
        }
        let pointer = spot.trail.pointer(self.tree);
        match self.node(spot).ty() {
            Type::Null if !field.types.null && !field.types.is_any() => {
                let message = "the value is required but null".into();
                self.notes.add(Severity::Error, pointer, finding::REQUIRED, message);
            }
            Type::Null if matches!(field.role, Role::Choice(_)) => {
                let message = "the choice is required, and null says that it is not on the page";
                self.notes.add(Severity::Warning, pointer, finding::NULL_CHOICE, message.into());
            }
            Type::Null => {}
            Type::Object => self.value(spot, field),
            _ => {
                let predicate = "stands for no value, and the field is required";
                self.report(spot, Severity::Error, finding::PLACEHOLDER, predicate);
            }
        }
    }

    /// Decodes a container that came as a string, and adds or removes a list of one.
    pub(super) fn make_container(&mut self, spot: Spot<'_>, field: &Field) {
        let node = self.node(spot);
        let is_encoded = node.as_str().is_some_and(|it| it.trim_start().starts_with(['{', '[']));
        if is_encoded {
            let text = node.text().to_owned();
            if let Ok(decoded) = self.tree.parse(&text) {
                self.change(spot, repair::DOUBLE_ENCODED, |tree| tree.move_value(decoded, spot.id));
                self.value(spot, field);
            }
        } else if node.ty() == Type::Array {
            let only = node.children().next().filter(|_| node.child_count() == 1);
            if let Some(only) = only.filter(|only| only.ty() == Type::Object).map(Node::id) {
                self.change(spot, repair::LIST, |tree| tree.move_value(only, spot.id));
                self.object(spot, field);
            }
        } else if field.items.as_deref().is_some_and(|item| is_one_element(node, item)) {
            self.change(spot, repair::LIST, |tree| {
                let element = tree.add(Type::Null, "");
                tree.move_value(spot.id, element);
                tree.set(spot.id, Type::Array, "");
                tree.append(spot.id, None, element);
            });
            self.list(spot, field);
        } else if node.ty() == Type::Object {
            self.object(spot, &ANYTHING);
        }
    }
}

/// A text such as `5, 6` or `5 e 6` may be several elements, so it is not taken for one.
fn is_one_element(value: Node<'_>, item: &Field) -> bool {
    match value.ty() {
        Type::Object => value.children().any(|member| item.position_of(member.key()).is_some()),
        _ if item.types.object || item.types.array => false,
        _ => {
            let is_choice =
                matches!(&item.role, Role::Choice(all) if all.iter().any(|it| it == value.text()));
            is_choice || value.text().chars().all(char::is_alphanumeric)
        }
    }
}
