//! Checks across the fields of one document.

mod arithmetic;
mod bounds;
mod century;
mod encodes;
mod expected;
mod operand;
mod rounding;
mod running;

use std::collections::HashSet;

use docschema_spec::{Check, Locale, Rule, Severity};
use docschema_tree::{Node, NodeId, Tree, Type};

use crate::codes::finding;
use crate::field::Field;
use crate::notes::{Notes, Trail};
use arithmetic::{Product, Sum};
use bounds::{AtMost, RequiredAtHome};
pub(crate) use century::{Readings, narrow};
use encodes::Encodes;
use expected::Expected;
use operand::{DateOperand, Operand};
use rounding::{Rounding, Scope};
use running::RunningSum;

/// The values that rules have checked and found right.
#[derive(Default)]
pub(crate) struct Vouched {
    pub(crate) all: HashSet<NodeId>,
    /// Those that a sum over their list has counted.
    pub(crate) summed: HashSet<NodeId>,
}

pub(crate) struct CompiledRule {
    code: String,
    severity: Severity,
    hint: Option<String>,
    scope: Vec<u16>,
    rounding: Option<Rounding>,
    relation: Relation,
}

enum Relation {
    Sum(Sum),
    AtMost(AtMost),
    RequiredAtHome(Box<RequiredAtHome>),
    Product(Box<Product>),
    RunningSum(Box<RunningSum>),
    DateOrder(DateOperand, DateOperand),
    Encodes(Encodes),
    Expected(Expected),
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
    pub(crate) fn compile(rule: &Rule, root: &Field, locale: &Locale) -> Result<Self, String> {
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
                Check::RunningSum { amount, balance, opening, .. } => Relation::RunningSum(
                    Box::new(RunningSum::compile(amount, balance, opening.as_deref(), inside)?),
                ),
                check @ Check::AtMost { .. } => Relation::AtMost(AtMost::compile(check, inside)?),
                Check::RequiredAtHome { identifier, .. } => {
                    Relation::RequiredAtHome(Box::new(RequiredAtHome::compile(identifier, inside)?))
                }
                other => arithmetic::compile(other, inside)?,
            };
            let (code, severity, hint) = (rule.code.clone(), rule.severity, rule.hint.clone());
            let rounding = rule
                .currency_field
                .as_deref()
                .map(|it| Rounding::compile(it, root, locale))
                .transpose()?;
            Ok(Self { code, severity, hint, scope, rounding, relation })
        };
        compiled().map_err(|cause: String| format!("rule `{}`: {cause}", rule.code))
    }

    #[inline]
    fn each_scope<'a>(&'a self, data: Node<'a>, mut visit: impl FnMut(Scope<'a>, &Trail<'_>)) {
        each_scope(data, &self.scope, &Trail::Root, &mut |node, trail| {
            visit(Scope { node, rounding: self.rounding.as_ref().map(|it| (it, data)) }, trail)
        });
    }

    pub(crate) fn check(&self, data: Node<'_>, tree: &Tree, notes: &mut Notes) {
        self.each_scope(data, |scope, trail| {
            let mut breaches = Vec::new();
            self.relation.check(scope, notes, &mut breaches);
            if !breaches.is_empty() {
                self.report(breaches, &trail.pointer(tree), notes);
            }
        });
    }

    /// Adds the values that this rule has checked and found right. The order of two dates says
    /// too little of either.
    pub(crate) fn vouch(&self, data: Node<'_>, vouched: &mut Vouched) {
        self.each_scope(data, |scope, _| {
            let confirmed = match &self.relation {
                Relation::Sum(sum) => sum.confirmed(scope),
                Relation::Product(product) => product.confirmed(scope),
                Relation::Encodes(encodes) => encodes.confirmed(scope.node),
                Relation::RunningSum(_) | Relation::DateOrder(..) | Relation::Expected(_) => {
                    Vec::new()
                }
                Relation::AtMost(_) | Relation::RequiredAtHome(_) => Vec::new(),
            };
            for operand in confirmed {
                operand.visit(scope.node, |value| {
                    vouched.all.extend(value.map(Node::id));
                    vouched.summed.extend(value.filter(|_| operand.is_in_list()).map(Node::id));
                });
            }
        });
    }

    /// For a sum of the whole paper: its paths if it holds, and `None` if it does not. Any other
    /// rule, and one that is skipped, has no paths.
    pub(crate) fn sum_that_holds(&self, data: Node<'_>, notes: &Notes) -> Option<Vec<String>> {
        let mut paths = Some(Vec::new());
        if let (Relation::Sum(sum), true) = (&self.relation, self.scope.is_empty()) {
            self.each_scope(data, |scope, _| {
                let confirmed = sum.confirmed(scope).into_iter().map(|it| it.path.clone());
                paths = sum.check(scope, notes).is_none().then(|| confirmed.collect());
            });
        }
        paths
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

fn each_scope<'a>(
    node: Node<'a>,
    steps: &[u16],
    trail: &Trail<'_>,
    visit: &mut impl FnMut(Node<'a>, &Trail<'_>),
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
    fn check<'a>(&'a self, scope: Scope<'_>, notes: &Notes, breaches: &mut Vec<Breach<'a>>) {
        match self {
            Self::Sum(sum) => breaches.extend(sum.check(scope, notes)),
            Self::AtMost(bound) => breaches.extend(bound.check(scope.node, notes)),
            Self::RequiredAtHome(number) => breaches.extend(number.check(scope.node)),
            Self::Product(product) => breaches.extend(product.check(scope, notes)),
            Self::Encodes(encodes) => encodes.check(scope.node, notes, breaches),
            Self::RunningSum(running) => breaches.extend(running.check(scope.node, notes)),
            Self::Expected(expected) => breaches.extend(expected.check(scope.node)),
            Self::DateOrder(earlier, later) => {
                let first = earlier.dates(scope.node).max_by_key(|it| it.first());
                let second = later.dates(scope.node).min_by_key(|it| it.last());
                if let Some((first, second)) =
                    first.zip(second).filter(|(first, second)| first.first() > second.last())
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
