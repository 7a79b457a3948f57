//! Brings each value into its field's canonical form, where it has only one sensible reading.

mod containers;
mod date;
mod identifier;
mod number;
mod scalars;
mod words;

use docschema_spec::{Locale, Severity};
use docschema_tree::{Node, NodeId, Tree, Type};

use crate::Json;
use crate::codes::{finding, repair};
use crate::field::Field;
use crate::notes::{Notes, Trail, Unreadable, truncated};
use crate::plan::Plan;

pub(crate) use date::printed_order;
pub(crate) use number::{SCALES, scale_named};
pub(crate) use words::is_blank;
pub use words::is_placeholder;

pub(crate) fn normalise(
    plan: &Plan,
    tree: &mut Tree,
    notes: &mut Notes,
    root: NodeId,
    was_accepted: bool,
) -> Result<(), Unreadable> {
    let (field, locale, open_dates) = (&plan.root, &plan.locale, Vec::new());
    let mut walk = Walk { tree, notes, locale, root, was_accepted, has_elision: false, open_dates };
    walk.value(Spot { id: root, parent: root, trail: &Trail::Root }, field);
    if walk.has_elision {
        return Err(truncated("the model cut a list short with dots"));
    }
    if !walk.open_dates.is_empty() {
        walk.settle_centuries(&plan.rules);
    }
    let node = walk.tree.node(root);
    let expects_fields = !field.element().properties.is_empty();
    if node.is_container() && node.child_count() == 0 && expects_fields {
        let has_required = field.properties.iter().any(|property| property.is_required);
        if !has_required {
            let message = "nothing was extracted".into();
            let severity = if field.types.array { Severity::Error } else { Severity::Warning };
            walk.notes.add(severity, String::new(), finding::EMPTY, message);
        }
    }
    Ok(())
}

struct Walk<'a> {
    tree: &'a mut Tree,
    notes: &'a mut Notes,
    locale: &'a Locale,
    root: NodeId,
    /// The schema accepted the data before any repair, so every pattern is known to hold.
    was_accepted: bool,
    has_elision: bool,
    open_dates: Vec<date::OpenDate>,
}

/// The value that is being looked at.
#[derive(Clone, Copy)]
struct Spot<'t> {
    id: NodeId,
    parent: NodeId,
    trail: &'t Trail<'t>,
}

impl Walk<'_> {
    #[inline]
    fn node(&self, spot: Spot<'_>) -> Node<'_> {
        self.tree.node(spot.id)
    }

    #[inline(always)]
    fn value(&mut self, spot: Spot<'_>, field: &Field) {
        let types = field.types;
        match self.node(spot).ty() {
            Type::String if types.string => self.string(spot, field),
            Type::Number if types.is_numeric() => self.number(spot, field),
            Type::Object if types.object => self.object(spot, field),
            Type::Array if types.array => self.list(spot, field),
            Type::True | Type::False if types.boolean => {}
            Type::Null => {}
            _ => self.mismatch(spot, field),
        }
    }

    /// A value that is not of its field's type, or whose field has none.
    #[cold]
    fn mismatch(&mut self, spot: Spot<'_>, field: &Field) {
        let (types, node) = (field.types, self.node(spot));
        // A schema without `type` accepts more than its other keywords suggest.
        let is_allowed = self.was_accepted && node.ty() != Type::Bare;
        let may_repair = !types.is_any() && !is_allowed && !self.notes.is_strict;
        if may_repair && (types.object || types.array) {
            self.make_container(spot, field);
        } else if may_repair && !node.is_container() {
            self.convert_scalar(spot, field);
        } else if let (true, Type::Array, Some(only)) = (may_repair, node.ty(), only_scalar(node)) {
            self.change(spot, repair::LIST, |tree| tree.move_value(only, spot.id));
            return self.value(spot, field);
        } else if node.ty() == Type::Object {
            self.object(spot, field);
        } else if node.ty() == Type::Array {
            self.list(spot, field);
        }
        if self.node(spot).ty() == Type::Bare {
            let word = self.node(spot).text().to_owned();
            self.replace(spot, repair::STRING, Type::String, &word);
        }
    }

    /// Makes and lists a repair, unless reading is strict.
    #[cold]
    fn change(&mut self, spot: Spot<'_>, code: &'static str, change: impl FnOnce(&mut Tree)) {
        if self.notes.is_strict {
            return;
        }
        // The whole extraction would otherwise stand twice more in its report.
        let shown = |walk: &Self| (spot.id != walk.root).then(|| Json::from(walk.node(spot)));
        let from = shown(self);
        change(self.tree);
        let to = shown(self);
        self.notes.repair(spot.trail.pointer(self.tree), code, from, to);
    }

    fn replace(&mut self, spot: Spot<'_>, code: &'static str, ty: Type, text: &str) {
        self.change(spot, code, |tree| tree.set(spot.id, ty, text));
    }

    /// Reports the value; `predicate` follows it in the sentence.
    #[cold]
    fn report(&mut self, spot: Spot<'_>, severity: Severity, code: &str, predicate: &str) {
        let message = format!("{} {predicate}", self.notes.quote(self.node(spot)));
        self.notes.add(severity, spot.trail.pointer(self.tree), code, message);
    }
}

fn only_scalar(list: Node<'_>) -> Option<NodeId> {
    let first = list.children().next().filter(|first| !first.is_container() && !is_blank(*first));
    first.filter(|_| list.child_count() == 1).map(Node::id)
}
