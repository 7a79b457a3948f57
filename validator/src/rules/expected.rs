//! A value that nearly every paper has, such as a given name, and that the extraction lacks.

use docschema_spec::{Check, DocumentType, Fact, Severity};
use docschema_tree::Node;

use super::encodes::Encodes;
use super::operand::Operand;
use super::{Breach, CompiledRule, Relation};
use crate::codes::finding;
use crate::field::Field;

pub(super) struct Expected {
    value: Operand,
    /// The rules that tie it, as a given name, to an identifier.
    zones: Vec<Encodes>,
    /// What they must say for a breach: that there is such a name, or nothing.
    when_shown: Option<bool>,
}

impl CompiledRule {
    /// An error and a warning for each field that `isExpected`.
    pub(crate) fn of_expected(document: &DocumentType, root: &Field) -> Result<Vec<Self>, String> {
        let mut all = Vec::new();
        for (path, _) in document.fields.iter().filter(|(_, info)| info.is_expected) {
            let (parent, name) =
                path.rsplit_once('.').map_or((None, path.as_str()), |it| (Some(it.0), it.1));
            let scope = parent.map(|it| Operand::compile(it, root)).transpose()?;
            let (scope, inside) = scope.map_or((Vec::new(), root), |(it, field)| (it.steps, field));
            for (severity, when_shown) in [(Severity::Error, Some(true)), (Severity::Warning, None)]
            {
                let beside = document.rules.iter().filter(|it| it.for_each.as_deref() == parent);
                let zones = beside.filter_map(|rule| match &rule.check {
                    Check::Encodes { identifier, facts, .. }
                        if facts.get(&Fact::GivenName).is_some_and(|it| it == name) =>
                    {
                        Some(Encodes::compile(identifier, facts.iter(), inside))
                    }
                    _ => None,
                });
                let (value, zones) =
                    (Operand::compile(name, inside)?.0, zones.collect::<Result<_, _>>()?);
                all.push(Self {
                    code: finding::REQUIRED.into(),
                    severity,
                    hint: None,
                    scope: scope.clone(),
                    rounding: None,
                    relation: Relation::Expected(Expected { value, zones, when_shown }),
                });
            }
        }
        Ok(all)
    }
}

impl Expected {
    pub(super) fn check(&self, scope: Node<'_>) -> Option<Breach<'_>> {
        if self.value.only(scope).is_some() {
            return None;
        }
        let shown = self.zones.iter().filter_map(|it| it.shows_given_name(scope)).max();
        let message = match shown {
            Some(_) => "the value is missing, but the machine-readable zone has it",
            None => "the value is missing, and nearly every such paper has it; look again",
        };
        (shown == self.when_shown).then(|| Breach {
            blamed: &self.value,
            message: message.into(),
            is_overflow: false,
        })
    }
}
