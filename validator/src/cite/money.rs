//! A sum's sign, currency and scale against the page's.

use docschema_layout::{Class, PrintedNumber, Sign, Span, Strength};
use docschema_values::number::{currencies, iso_code};

use super::labels::{Support, support};
use super::places::{Place, number_of};
use super::{Claim, Hearing, Objection, error_if};
use crate::codes::finding;
use crate::field::Role;
use crate::normalise::{SCALES, scale_named};

/// The scale that a value names, if its field is a choice among scales.
fn stated_scale(claim: &Claim<'_>) -> Option<u32> {
    let Role::Choice(choices) = &claim.leaf.field.role else { return None };
    scale_named(claim.text())
        .filter(|_| choices.iter().filter_map(|it| scale_named(it)).count() > 1)
}

/// The sign that a page gives a number.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shown {
    /// A sign or letters beside it; true for a minus.
    Printed(bool),
    /// Its column or its caption.
    Implied(bool),
    /// It has none, and so is positive unless a table that we could not read says otherwise.
    Bare,
    Unsure,
}

fn shown(claim: &Claim<'_>, number: &PrintedNumber) -> Shown {
    let implied = number.caption.signs.iter().find(|it| it.0 == claim.field).map(|it| it.1);
    match (number.sign, implied) {
        (Sign::Minus, _) => Shown::Printed(true),
        (Sign::Debit | Sign::Credit, _) if claim.slot.has_sides => {
            Shown::Printed(number.sign == Sign::Debit)
        }
        (Sign::None, Some(is_negative)) => Shown::Implied(is_negative),
        (Sign::None | Sign::Debit, None) => Shown::Bare,
        _ => Shown::Unsure,
    }
}

impl<'a> Hearing<'a> {
    /// The places that are as likely to be a claim's as the one that is cited.
    fn likely_numbers(&self, claim: &Claim<'a>) -> Vec<&'a PrintedNumber> {
        let Some(chosen) = &claim.chosen else { return Vec::new() };
        let rank = |place: &Place<'_>| {
            support(claim.field, &place.caption(self.layout)).max(Support::Nothing)
        };
        if claim.slot.list.is_some() {
            return Vec::from_iter(chosen.number);
        }
        let likely = claim.places().iter().filter(|it| {
            it.part_of.is_none() && rank(it) >= rank(chosen).min(Support::Own(Strength::Common))
        });
        likely.filter_map(|it| it.number).collect()
    }

    pub(super) fn against_sign(&self, claim: &Claim<'a>) -> Option<Objection> {
        let value = number_of(claim.leaf)
            .filter(|it| !it.is_zero() && claim.slot.class == Class::Amount)?;
        let (slot, is_negative) = (claim.slot, value.is_sign_negative());
        let is_contrary = |number: &&PrintedNumber| match shown(claim, number) {
            _ if slot.is_unsigned => false,
            Shown::Printed(minus) => minus != is_negative,
            Shown::Implied(minus) => {
                minus != is_negative && !(claim.is_vouched && slot.list.is_some())
            }
            Shown::Bare => {
                // Words that we do not know, such as "Deficit", may say minus.
                let is_worded = !slot.is_required
                    && number.caption.has_words
                    && number.caption.tie(claim.field).is_none();
                is_negative
                    && !is_worded
                    && slot.list.is_none()
                    && !(slot.has_sides
                        && claim.is_vouched
                        && self.layout.has_negative_title(claim.field))
            }
            Shown::Unsure => false,
        };
        // Under words that we do not know, brackets may as well mean "of which".
        let is_aside = |number: &&PrintedNumber| {
            self.layout.text()[number.whole.clone()].contains('(')
                && self.locale.decimal_separator == Some(',')
                && number.caption.tie(claim.field).is_none()
        };
        let numbers = self.likely_numbers(claim);
        let number = numbers
            .first()
            .filter(|_| numbers.iter().all(|it| is_contrary(it) && !is_aside(it)))?;
        let how = match shown(claim, number) {
            Shown::Implied(true) => "as money out",
            Shown::Implied(false) => "as money in",
            Shown::Printed(true) => "as negative",
            _ => "with no minus",
        };
        // Whether a credit note's sums are negative is the issuer's habit, and so is a row's sign.
        let is_sure = matches!(support(claim.field, &number.caption), Support::Own(_))
            && slot.list.is_none()
            && (slot.has_sides || !self.layout.has_negative_title(claim.field))
            && (slot.is_required || !claim.is_vouched);
        let predicate = format!(
            "has the other sign: the page prints {} {how}",
            self.quote(&number.whole, "it")
        );
        Some(Objection { severity: error_if(is_sure), code: finding::OTHER_SIGN, predicate })
    }

    pub(super) fn against_currency(&self, claim: &Claim<'a>) -> Option<Objection> {
        let (layout, code) = (self.layout, claim.text());
        iso_code(code)?;
        let sums = self
            .sums_by_object
            .get(claim.parent())
            .filter(|_| claim.slot.is_main_currency)
            .into_iter()
            .flatten()
            .map(|&at| &self.claims[at]);
        let sums = sums
            .flat_map(|it| self.likely_numbers(it))
            .filter_map(|it| Some((it.currency?, &it.whole)));
        let labelled = layout
            .given(claim.field)
            .iter()
            .filter_map(|it| Some((currencies(&layout.text()[it.span.clone()])?, &it.span)));
        let sums: Vec<(&str, &Span)> = sums.chain(labelled).collect();
        let is_spelt =
            || layout.find_words(code).iter().any(|it| layout.text()[it.span.clone()] == *code);
        let is_named = || layout.currencies().iter().any(|it| it.0.contains(code)) || is_spelt();
        // A page of dollars may say elsewhere whose they are.
        let narrows = |named: &&(&str, Span)| {
            named.0.len() == 3 && sums.iter().any(|it| it.0.len() > 3 && it.0.contains(named.0))
        };
        let narrower = layout
            .currencies()
            .iter()
            .find(narrows)
            .filter(|_| !is_spelt() && sums.iter().all(|it| it.0 != code));
        let (place, is_sure) = match (sums.first(), layout.currencies().first()) {
            _ if let Some(named) = narrower => (&named.1, false),
            _ if sums.iter().any(|it| it.0.contains(code)) => return None,
            (Some(sum), _) => (sum.1, !is_named()),
            (None, Some(other)) if !is_named() => (&other.1, false),
            _ => return None,
        };
        let predicate = format!(
            "is not the currency of the page, which prints {}",
            self.quote(place, "another")
        );
        Some(Objection { severity: error_if(is_sure), code: finding::OTHER_CURRENCY, predicate })
    }

    pub(super) fn against_scale(&self, claim: &Claim<'a>) -> Option<Objection> {
        let (place, predicate) = match stated_scale(claim) {
            Some(stated) => {
                let scales = self.layout.scales();
                (
                    &scales.first().filter(|_| scales.iter().all(|it| it.0 != stated))?.1,
                    "is not the scale of the page, which says",
                )
            }
            None => {
                let size = number_of(claim.leaf)?.abs();
                let numbers = self.likely_numbers(claim);
                let lacks_scale = |it: &&PrintedNumber| it.scale > 0 && it.sizes.contains(&size);
                let number = *numbers.first().filter(|_| numbers.iter().all(lacks_scale))?;
                let name = claim.slot.path.to_lowercase();
                let is_in_scale =
                    self.claims.iter().any(|it| stated_scale(it) == Some(number.scale))
                        || SCALES.iter().any(|it| {
                            it.1 == number.scale && name.contains(it.0.trim_end_matches('s'))
                        });
                (Some(&number.whole).filter(|_| !is_in_scale)?, "lacks its scale: the page prints")
            }
        };
        let predicate = format!("{predicate} {}", self.quote(place, "another"));
        Some(Objection { severity: error_if(false), code: finding::OTHER_SCALE, predicate })
    }
}
