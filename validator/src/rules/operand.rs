//! The dotted paths in rules.

use docschema_spec::Locale;
use docschema_spec::shape::DateField;
use docschema_tree::{Node, Type, push_pointer_step};
use docschema_values::date::{Known, in_part};
use smallvec::SmallVec;

use crate::field::{Field, Role};
use crate::notes::Notes;

pub(super) struct Operand {
    pub(super) path: String,
    /// For each step, the position of its field, which normalising has made the member's tag.
    pub(super) steps: Vec<u16>,
    /// How many steps lead to the first list, if the path passes through one.
    list_depth: Option<usize>,
}

impl Operand {
    pub(super) fn compile<'f>(path: &str, scope: &'f Field) -> Result<(Self, &'f Field), String> {
        let (mut field, mut steps, mut list_depth) = (scope, Vec::new(), None);
        for name in path.split('.') {
            let mut properties = (0..).zip(&field.element().properties);
            let found = properties.find(|(_, property)| property.name == name);
            let (position, property) = found.ok_or_else(|| format!("`{path}` is not a field"))?;
            field = &property.field;
            steps.push(position);
            list_depth = list_depth.or(field.items.is_some().then_some(steps.len()));
        }
        Ok((Self { path: path.into(), steps, list_depth }, field.element()))
    }

    pub(super) fn of_number(path: &str, scope: &Field) -> Result<Self, String> {
        match Self::compile(path, scope)? {
            (operand, field) if field.types.is_numeric() => Ok(operand),
            _ => Err(format!("`{path}` is not a number")),
        }
    }

    pub(super) fn is_in_list(&self) -> bool {
        self.list_depth.is_some()
    }

    /// Visits each value at the path, and `None` for each element that lacks it.
    #[inline]
    pub(super) fn visit<'a>(&self, scope: Node<'a>, mut visit: impl FnMut(Option<Node<'a>>)) {
        if self.is_in_list() {
            walk(scope, &self.steps, &mut visit)
        } else {
            visit(self.only(scope))
        }
    }

    /// The value at a path that passes through no list.
    #[inline]
    pub(super) fn only<'a>(&self, scope: Node<'a>) -> Option<Node<'a>> {
        self.steps.iter().try_fold(scope, |node, &tag| member(node, tag))
    }

    /// The pointer of the value, or of the list that holds the values.
    pub(super) fn pointer(&self, scope: &str) -> String {
        let mut pointer = scope.to_owned();
        let steps = self.path.split('.').take(self.list_depth.unwrap_or(usize::MAX));
        steps.for_each(|step| push_pointer_step(&mut pointer, step));
        pointer
    }
}

#[inline]
pub(super) fn member(object: Node<'_>, tag: u16) -> Option<Node<'_>> {
    object.tagged(tag).filter(|member| member.ty() != Type::Null)
}

fn walk<'a>(node: Node<'a>, steps: &[u16], visit: &mut impl FnMut(Option<Node<'a>>)) {
    match steps.split_first() {
        // The usual case, a field of each element, needs no further call.
        Some((&tag, [])) if node.ty() == Type::Array => {
            for value in node.children().map(|element| member(element, tag)) {
                match value {
                    Some(list) if list.ty() == Type::Array => walk(list, &[], visit),
                    other => visit(other),
                }
            }
        }
        _ if node.ty() == Type::Array => node.children().for_each(|each| walk(each, steps, visit)),
        None => visit(Some(node)),
        Some((&tag, rest)) => match member(node, tag) {
            Some(member) => walk(member, rest, visit),
            None => visit(None),
        },
    }
}

pub(super) struct DateOperand {
    pub(super) operand: Operand,
    field: DateField,
    may_be_partial: bool,
}

impl DateOperand {
    pub(super) fn compile(path: &str, scope: &Field) -> Result<Self, String> {
        match Operand::compile(path, scope)? {
            (operand, Field { role: Role::Date(field), may_be_partial, .. }) => {
                Ok(Self { operand, field: field.clone(), may_be_partial: *may_be_partial })
            }
            _ => Err(format!("`{path}` is not a date")),
        }
    }

    #[inline]
    pub(super) fn dates(&self, scope: Node<'_>) -> impl Iterator<Item = Known> {
        let mut dates = SmallVec::<[Known; 2]>::new();
        if self.field.is_order_known {
            self.operand
                .visit(scope, |value| dates.extend(value.and_then(|it| self.read(it.text()))));
        }
        dates.into_iter()
    }

    #[inline]
    fn read(&self, text: &str) -> Option<Known> {
        let format = self.field.format;
        self.field.read(text).map(Known::from).or_else(|| {
            let text = Some(text).filter(|_| self.may_be_partial)?;
            in_part(text, Some(format.order), &Locale::default())
                .filter(|it| it.write(format) == text)
        })
    }

    pub(super) fn describe(&self, date: Known, notes: &Notes) -> String {
        let path = &self.operand.path;
        notes.show(format!("{path} ({})", date.write(self.field.format)), path)
    }
}
