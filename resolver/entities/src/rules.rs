use docschema_spec::{MatchField, MatchRule};

use super::{FieldModel, Names};
use docschema_values::Text;
use docschema_values::compare::{Closeness, Comparison};

/// One field, and how closely it must agree.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Test {
    pub field: usize,
    pub threshold: f64,
    pub valid_only: bool,
    /// With nothing but names to go by, Maria is not taken for Carlo Maria.
    pub keeps_first_name: bool,
}

#[derive(Debug, Clone)]
pub struct RuleModel {
    pub name: Text,
    pub all: Vec<Test>,
    pub if_present: Vec<Test>,
    pub of: Vec<Test>,
    pub at_least: usize,
    pub footing: Footing,
    /// The name of a person or a body is enough for it, and need not be exact.
    pub forgives_slips: bool,
}

/// What a rule's links rest on, which decides the vetoes that stop them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Footing {
    /// Only verified identifiers and decisions stop it.
    Decisive,
    Ordinary,
    /// It demands the whole name, so it does not join two names through a third either.
    Name,
    /// A name is all that it has, and this link forgives a slip in it. Slips do not add up.
    Slip,
}

impl Test {
    #[inline]
    pub fn accepts(&self, closeness: &Closeness) -> bool {
        !(self.keeps_first_name && closeness.lacks_first_name)
    }

    pub(crate) fn compile_all(
        items: &[MatchField],
        fields: &[FieldModel],
    ) -> Result<Vec<Self>, String> {
        let compile = |item: &MatchField| {
            let (name, threshold) = (item.field.as_str(), item.fuzzy_threshold);
            let field = fields.iter().position(|field| field.name == name);
            let field = field.filter(|_| (0.0..=1.0).contains(&threshold));
            let field = field
                .ok_or_else(|| format!("the fuzzyThreshold of `{name}` is not between 0 and 1"))?;
            Ok(Self { field, threshold, valid_only: item.valid_only, keeps_first_name: false })
        };
        items.iter().map(compile).collect()
    }
}

impl RuleModel {
    pub(crate) fn compile(
        rule: &MatchRule,
        fields: &[FieldModel],
        names: Names,
    ) -> Result<Self, String> {
        let tests = |items: &[MatchField]| Test::compile_all(items, fields);
        let (all, if_present, mut of) =
            (tests(&rule.all)?, tests(&rule.if_present)?, tests(&rule.of)?);
        let mut at_least = rule.at_least.unwrap_or(usize::from(!of.is_empty()));
        // Two mentions that share no value are no match, whatever the rule leaves out.
        if all.is_empty() && at_least == 0 {
            of = if of.is_empty() { if_present.clone() } else { of };
            at_least = 1;
        }
        let listed =
            || rule.fields().map(|item| item.field.as_str()).collect::<Vec<_>>().join(", ");
        let name: Text =
            if rule.name.is_empty() { listed().into() } else { rule.name.as_str().into() };
        if at_least > of.len() {
            return Err(format!("the match rule `{name}` can never hold: it has too few fields"));
        }
        let demands = |field: usize| all.iter().any(|test| test.field == field);
        let demands_name = names.full.is_some_and(demands)
            || names.parts.is_some_and(|(given, family)| demands(given) && demands(family));
        let footing = match (rule.is_decisive, demands_name) {
            (true, _) => Footing::Decisive,
            (_, true) => Footing::Name,
            _ => Footing::Ordinary,
        };
        let mut rule = Self { name, all, if_present, of, at_least, footing, forgives_slips: false };
        let is_name = |test: &&Test| {
            names.has_part(test.field)
                || names.full == Some(test.field)
                || fields[test.field].comparison == Comparison::Organisation
        };
        rule.forgives_slips = footing != Footing::Decisive
            && rule.can_hold(is_name)
            && rule.all.iter().any(|it| it.threshold > 0.0);
        if rule.can_hold(|test| names.has_part(test.field) || names.full == Some(test.field)) {
            rule.all
                .iter_mut()
                .chain(&mut rule.if_present)
                .chain(&mut rule.of)
                .for_each(|test| test.keeps_first_name = true);
        }
        Ok(rule)
    }

    /// Whether the rule could hold for mentions that have values for just these tests.
    pub fn can_hold(&self, has: impl Fn(&&Test) -> bool) -> bool {
        self.all.iter().all(|test| has(&test))
            && self.of.iter().filter(has).count() >= self.at_least
    }

    pub fn tests(&self) -> impl Iterator<Item = &Test> {
        self.all.iter().chain(&self.if_present).chain(&self.of)
    }
}
