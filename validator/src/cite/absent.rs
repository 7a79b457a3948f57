//! A value that the page does not print, or prints only inside another.

use docschema_layout::{Class, Strength};
use docschema_spec::{Kind, Severity};
use docschema_tree::Type;

use super::places::{day_of, looks_like_a_code, number_of};
use super::{Claim, Hearing, Objection, error_if};
use crate::codes::finding;
use crate::field::Role;

/// What papers print for a sum of nothing.
const NOTHING: [&str; 10] = [
    "nil",
    "free",
    "no charge",
    "gratis",
    "kostenlos",
    "gratuit",
    "offert",
    "gratuito",
    "omaggio",
    "waived",
];

impl Hearing<'_> {
    pub(super) fn against_absence(&self, claim: &Claim<'_>) -> Option<Objection> {
        if claim.places.is_none() || claim.chosen.is_some() || self.is_sum_of_given(claim) {
            return None;
        }
        let rival = self.rival_of(claim).filter(|it| it.tie.strength > Strength::Loose);
        let is_zero = number_of(claim.leaf).is_some_and(|it| it.is_zero());
        let severity = if is_zero {
            self.severity_of_zero(claim, rival.is_some())
        } else {
            self.severity_if_absent(claim)
        }?;
        let advice = rival.map_or("give only what is printed".into(), |it| self.instead(it));
        let (code, fault) =
            match claim.places().iter().find_map(|it| it.part_of.as_ref()).filter(|_| !is_zero) {
                Some(whole) => (
                    finding::PART_OF_VALUE,
                    format!("is only a part of {}", self.quote(whole, "a longer value")),
                ),
                None => (finding::NOT_IN_SOURCE, "is not in the document".into()),
            };
        Some(Objection { severity, code, predicate: format!("{fault}; {advice}") })
    }

    /// A zero may stand for "none", unless the page gives a sum or the paper must have one.
    fn severity_of_zero(&self, claim: &Claim<'_>, has_rival: bool) -> Option<Severity> {
        let slot = claim.slot;
        let says_nothing = || {
            NOTHING.iter().any(|word| self.layout.find_words(word).iter().any(|it| !it.is_doubtful))
        };
        match slot.class {
            Class::Amount if has_rival => Some(error_if(!claim.is_vouched)),
            Class::Amount if slot.zero_is_none || claim.is_vouched || says_nothing() => None,
            Class::Amount => {
                Some(error_if(slot.is_required && slot.list.is_none() && slot.is_money))
            }
            _ => has_rival.then_some(Severity::Warning),
        }
    }

    /// Words may be put another way, and a date in words cannot be searched for.
    fn severity_if_absent(&self, claim: &Claim<'_>) -> Option<Severity> {
        let (leaf, field) = (claim.leaf, claim.leaf.field);
        let is_code = looks_like_a_code(claim.text())
            || (claim.slot.class == Class::Code && claim.text().contains(char::is_numeric));
        match (&field.role, field.kind, leaf.node.ty()) {
            (Role::Date(date), ..) => Some(error_if(date.is_enforced)),
            (Role::Identifier(_), ..) | (_, Some(Kind::Amount | Kind::UnitPrice), _) => {
                Some(Severity::Error)
            }
            // A count may go without saying, but not be a thousand times what is printed.
            (_, Some(Kind::Number), Type::Number) => {
                let misread = number_of(leaf)?.checked_div(1000.into())?;
                self.layout.numbers_of(misread).next().map(|_| Severity::Warning)
            }
            (_, None, Type::Number) => Some(error_if(field.types.number)),
            (_, None | Some(Kind::Code | Kind::PlotNumber | Kind::Identifier), Type::String) => {
                (is_code || day_of(leaf, claim.slot, self.locale).is_some())
                    .then_some(Severity::Warning)
            }
            _ => None,
        }
    }
}
