//! Which readings of a date with a two-digit year the paper's other values leave.

use docschema_tree::{Node, NodeId};
use docschema_values::date::Known;

use super::operand::DateOperand;
use super::{CompiledRule, Relation};

/// The readings that each such date still has.
pub(crate) type Readings = std::collections::HashMap<NodeId, Vec<Known>>;

/// Drops the readings that break a rule, until no more go.
pub(crate) fn narrow(rules: &[CompiledRule], data: Node<'_>, open: &mut Readings) {
    let count = |open: &Readings| open.values().map(Vec::len).sum::<usize>();
    loop {
        let before = count(open);
        for rule in rules {
            rule.each_scope(data, |scope, _| narrow_by(&rule.relation, scope.node, open));
        }
        if count(open) == before {
            return;
        }
    }
}

fn narrow_by(relation: &Relation, scope: Node<'_>, open: &mut Readings) {
    match relation {
        Relation::DateOrder(earlier, later) => {
            let readings = |date: &DateOperand| {
                let id = date.operand.only(scope).map(Node::id);
                let open = id.and_then(|it| open.get(&it).cloned());
                open.unwrap_or_else(|| date.dates(scope).collect())
            };
            let (first, second) = (readings(earlier), readings(later));
            keep(earlier, scope, open, |it| second.iter().any(|other| it.first() <= other.last()));
            keep(later, scope, open, |it| first.iter().any(|other| other.first() <= it.last()));
        }
        Relation::Encodes(encodes) => {
            for (printed, coded) in encodes.coded_dates(scope) {
                keep(printed, scope, open, |it| coded.agrees(*it) != Some(false));
            }
        }
        _ => {}
    }
}

/// Where no reading fits, all stay, and the rule reports the one that is settled on.
fn keep(date: &DateOperand, scope: Node<'_>, open: &mut Readings, fits: impl Fn(&Known) -> bool) {
    let readings = date.operand.only(scope).and_then(|it| open.get_mut(&it.id()));
    if let Some(readings) = readings.filter(|all| all.iter().any(&fits)) {
        readings.retain(fits);
    }
}
