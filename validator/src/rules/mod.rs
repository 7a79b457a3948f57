//! Checks across the fields of one document.

mod arithmetic;
mod encodes;
mod operand;

use std::collections::HashSet;

use docschema_spec::{Check, Rule, Severity};
use docschema_tree::{Node, NodeId, Tree, Type};

use crate::codes::finding;
use crate::field::Field;
use crate::notes::{Notes, Trail};
use arithmetic::{Product, Sum};
use encodes::Encodes;
use operand::{DateOperand, Operand};

pub(crate) struct CompiledRule {
    code: String,
    severity: Severity,
    hint: Option<String>,
    scope: Vec<u16>,
    relation: Relation,
}

enum Relation {
    Sum(Sum),
    Product(Box<Product>),
    DateOrder(DateOperand, DateOperand),
    Encodes(Encodes),
}

/// A relation that does not hold.
struct Breach<'a> {
    /// The value that the finding points at.
    blamed: &'a Operand,
    message: String,
    /// The figures were too large to judge.
    is_overflow: bool,
}

impl CompiledRule {
    pub(crate) fn compile(rule: &Rule, root: &Field) -> Result<Self, String> {
        let compiled = || {
            let scope =
                rule.for_each.as_deref().map(|path| Operand::compile(path, root)).transpose()?;
            let (scope, inside) = scope.map_or((Vec::new(), root), |(it, field)| (it.steps, field));
            let relation = match &rule.check {
                Check::DateOrder { earlier, later, .. } => Relation::DateOrder(
                    DateOperand::compile(earlier, inside)?,
                    DateOperand::compile(later, inside)?,
                ),
                Check::Encodes { identifier, facts, .. } => {
                    Relation::Encodes(Encodes::compile(identifier, facts.iter(), inside)?)
                }
                other => arithmetic::compile(other, inside)?,
            };
            let (code, severity, hint) = (rule.code.clone(), rule.severity, rule.hint.clone());
            Ok(Self { code, severity, hint, scope, relation })
        };
        compiled().map_err(|cause: String| format!("rule `{}`: {cause}", rule.code))
    }

    pub(crate) fn check(&self, data: Node<'_>, tree: &Tree, notes: &mut Notes) {
        each_scope(data, &self.scope, &Trail::Root, &mut |scope, trail| {
            let mut breaches = Vec::new();
            self.relation.check(scope, notes, &mut breaches);
            if !breaches.is_empty() {
                self.report(breaches, &trail.pointer(tree), notes);
            }
        });
    }

    /// Adds the values that this rule has checked and found right. The order of two dates says
    /// too little of either.
    pub(crate) fn vouch(&self, data: Node<'_>, vouched: &mut HashSet<NodeId>) {
        each_scope(data, &self.scope, &Trail::Root, &mut |scope, _| {
            let confirmed = match &self.relation {
                Relation::Sum(sum) => sum.confirmed(scope),
                Relation::Product(product) => product.confirmed(scope),
                Relation::Encodes(encodes) => encodes.confirmed(scope),
                Relation::DateOrder(..) => Vec::new(),
            };
            confirmed
                .into_iter()
                .for_each(|it| it.visit(scope, |value| vouched.extend(value.map(Node::id))));
        });
    }

    #[cold]
    fn report(&self, breaches: Vec<Breach<'_>>, scope: &str, notes: &mut Notes) {
        for Breach { blamed, mut message, is_overflow } in breaches {
            let pointer = blamed.pointer(scope);
            if is_overflow {
                notes.add(Severity::Warning, pointer, finding::RULE_SKIPPED, message);
                continue;
            }
            if let Some(hint) = &self.hint {
                message = format!("{message}; {hint}");
            }
            notes.add(self.severity, pointer, &self.code, message);
        }
    }
}

fn each_scope(
    node: Node<'_>,
    steps: &[u16],
    trail: &Trail<'_>,
    visit: &mut impl FnMut(Node<'_>, &Trail<'_>),
) {
    match (node.ty(), steps.split_first()) {
        (Type::Array, _) => {
            for (index, element) in node.children().enumerate() {
                each_scope(element, steps, &Trail::Element(trail, index), visit);
            }
        }
        (Type::Object, Some((&tag, rest))) => {
            if let Some(member) = node.tagged(tag) {
                each_scope(member, rest, &Trail::Member(trail, member.id()), visit);
            }
        }
        (Type::Object, None) => visit(node, trail),
        _ => {}
    }
}

impl Relation {
    #[inline]
    fn check<'a>(&'a self, scope: Node<'_>, notes: &Notes, breaches: &mut Vec<Breach<'a>>) {
        match self {
            Self::Sum(sum) => breaches.extend(sum.check(scope, notes)),
            Self::Product(product) => breaches.extend(product.check(scope, notes)),
            Self::Encodes(encodes) => encodes.check(scope, notes, breaches),
            Self::DateOrder(earlier, later) => {
                let (first, second) = (earlier.dates(scope).max(), later.dates(scope).min());
                if let Some((first, second)) =
                    first.zip(second).filter(|(first, second)| first > second)
                {
                    let (first, second) =
                        (earlier.describe(first, notes), later.describe(second, notes));
                    let message = format!("{second} is before {first}");
                    breaches.push(Breach { blamed: &later.operand, message, is_overflow: false });
                }
            }
        }
    }
}
