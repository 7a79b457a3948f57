//! A value against what the page gives beside its field's labels.

use docschema_layout::{Caption, Class, FieldId, Given, Printed, Span, Strength, Tie};
use docschema_values::fold;
use rust_decimal::Decimal;

use super::places::{looks_like_a_code, number_of};
use super::{Claim, Hearing, Objection, error_if};
use crate::Basis;
use crate::codes::finding;

/// How far a caption speaks for a field, from least to most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Support {
    OtherLabel,
    UnknownWords,
    Nothing,
    Own(Strength),
}

/// Whose label a value stands with, and that label.
pub(super) fn basis(field: FieldId, caption: &Caption) -> (Basis, Option<Tie>) {
    let other = || caption.ties.iter().filter(|it| it.is_adjacent).max_by_key(|it| it.strength);
    match (caption.tie(field), other()) {
        (Some(own), _) if own.is_adjacent || other().is_none() => {
            (Basis::OwnLabel, Some(own.clone()))
        }
        (_, Some(other)) => (Basis::OtherLabel, Some(other.clone())),
        _ => (Basis::NoLabel, None),
    }
}

pub(super) fn support(field: FieldId, caption: &Caption) -> Support {
    match basis(field, caption) {
        (Basis::OwnLabel, Some(tie)) => Support::Own(tie.strength),
        (Basis::OtherLabel, _) => Support::OtherLabel,
        _ if caption.has_words => Support::UnknownWords,
        _ => Support::Nothing,
    }
}

fn overlaps(a: &Span, b: &Span) -> bool {
    a.start < b.end && b.start < a.end
}

impl Claim<'_> {
    pub(super) fn stands_at(&self, span: &Span) -> bool {
        let from = self.places().partition_point(|it| it.span.end <= span.start);
        let mut near = self.places()[from..].iter().take_while(|it| overlaps(&it.span, span));
        // A group of a longer number is not that number.
        near.any(|it| {
            it.part_of.is_none()
                && (it.number.is_none() || it.number.is_some_and(|it| it.whole == *span))
        })
    }
}

impl Hearing<'_> {
    /// The surest value that the page gives for a claim's field in place of the claim's own. In a
    /// list it is the one in the claim's row.
    pub(super) fn rival_of(&self, claim: &Claim<'_>) -> Option<&Given> {
        let (layout, mut all) = (self.layout, self.layout.given(claim.field));
        if claim.slot.list.is_some() {
            let line = claim.row?;
            all = &all[all.partition_point(|it| layout.line_of(it.span.start) < line)..];
            all = &all[..all.partition_point(|it| layout.line_of(it.span.start) == line)];
        }
        // A label that two fields have, as both ends of a period do, has a value for each.
        let is_anothers = |given: &Given| {
            let has_it = |other: &&Claim<'_>| {
                let theirs = layout.given(other.field);
                let same =
                    theirs.get(theirs.partition_point(|it| it.span.start < given.span.start));
                same.is_some_and(|it| {
                    it.span == given.span && it.tie.strength >= given.tie.strength
                })
            };
            let others =
                self.claims.iter().filter(|it| it.slot.list.is_none() && it.field != claim.field);
            claim.slot.list.is_none() && others.filter(has_it).any(|it| it.stands_at(&given.span))
        };
        let is_sound = |it: &&Given| {
            it.printed != Printed::Identifier(false)
                && !(it.tie.is_shared && claim.slot.group.is_some())
        };
        let rivals = all.iter().rev().filter(is_sound).filter(|it| !claim.stands_at(&it.span));
        let mut rivals: Vec<&Given> = rivals.collect();
        rivals.sort_by_key(|it| (it.tie.strength, !it.tie.is_shared));
        rivals.into_iter().rev().take(16).find(|it| !is_anothers(it))
    }

    /// What the page gives for a field that the paper has once; nothing for one of a list.
    fn given_once(&self, claim: &Claim<'_>) -> &[Given] {
        if claim.slot.list.is_some() { &[] } else { self.layout.given(claim.field) }
    }

    /// What the page gives instead, as the end of a sentence.
    pub(super) fn instead(&self, rival: &Given) -> String {
        let (value, label) = (
            self.quote(&rival.span, "another value"),
            self.quote(&rival.tie.label, "its own label"),
        );
        format!("the page gives {value} for {label}")
    }

    pub(super) fn against_label(&self, claim: &Claim<'_>) -> Option<Objection> {
        let (layout, class) = (self.layout, claim.slot.class);
        if class == Class::Words && !looks_like_a_code(claim.text()) {
            return None;
        }
        let caption = claim.chosen.as_ref()?.caption(layout);
        let own = self.given_once(claim).iter().filter(|it| claim.stands_at(&it.span));
        let support = own
            .map(|it| Support::Own(it.tie.strength))
            .fold(support(claim.field, &caption), Support::max);
        if let Some(objection) = self.against_row(claim).or_else(|| self.against_cut(claim)) {
            return Some(objection);
        }
        if support == Support::Own(Strength::Exact) {
            return None;
        }
        let rival = self.rival_of(claim).filter(|it| Support::Own(it.tie.strength) > support)?;
        let is_exact = rival.tie.strength == Strength::Exact && !rival.tie.is_shared;
        let is_contradicted = match (rival.tie.strength, support) {
            _ if class == Class::Words => {
                looks_like_a_code(&layout.text()[rival.span.clone()])
                    && support == Support::OtherLabel
            }
            _ if claim.slot.list.is_some() => {
                support == Support::OtherLabel && is_exact && !claim.is_vouched
            }
            // Papers use the labels of sums loosely, and their own arithmetic is the better witness.
            _ if class.is_number() && claim.is_vouched => {
                is_exact && support == Support::OtherLabel
            }
            (Strength::Loose, Support::OtherLabel) if class == Class::Amount => {
                self.is_far_from(claim, &caption, rival)
            }
            (Strength::Loose, _) => {
                class == Class::Code && support == Support::OtherLabel && rival.tie.is_plain
            }
            // A place and a day, as a letter has them, need no label.
            (Strength::Common, Support::Nothing) => class != Class::Date,
            (_, Support::Own(_))
                if class.is_number()
                    && (rival.tie.is_shared || self.is_rounded_from(claim, rival)) =>
            {
                false
            }
            (Strength::Common, Support::Own(_)) if class.is_number() => {
                !self.is_sum_with(claim, rival)
            }
            _ => true,
        };
        if !is_contradicted || self.is_sum_of_given(claim) {
            return None;
        }
        let stands = match basis(claim.field, &caption) {
            (Basis::NoLabel, _) | (_, None) => "stands with no label of this field".into(),
            (_, Some(tie)) => format!("is printed for {}", self.quote(&tie.label, "another label")),
        };
        let is_sure = !claim.is_vouched
            && claim.slot.list.is_none()
            && support == Support::OtherLabel
            && rival.tie.strength > Strength::Loose;
        let predicate = format!("{stands}, but {}", self.instead(rival));
        Some(Objection { severity: error_if(is_sure), code: finding::OTHER_LABEL, predicate })
    }

    /// A value that the page has only in other rows, while its own row has one in that column.
    fn against_row(&self, claim: &Claim<'_>) -> Option<Objection> {
        let line = self.layout.line_of(claim.chosen.as_ref()?.span.start);
        let is_elsewhere = claim.row? != line
            && !claim.is_vouched
            && matches!(claim.slot.class, Class::Date | Class::Amount);
        let is_in_column = claim.chosen.as_ref()?.caption(self.layout).tie(claim.field).is_some();
        let rival = self
            .rival_of(claim)
            .filter(|it| is_elsewhere && is_in_column && it.tie.strength > Strength::Loose)?;
        let predicate =
            format!("is printed in another row, and in its own {}", self.instead(rival));
        Some(Objection { severity: error_if(false), code: finding::OTHER_LABEL, predicate })
    }

    /// A number that stops at a space, where the page's goes on with another group of digits.
    fn against_cut(&self, claim: &Claim<'_>) -> Option<Objection> {
        let (ours, given) = (&claim.chosen.as_ref()?.span, self.given_once(claim));
        let is_longer = |it: &&Given| it.span.start == ours.start && it.span.end > ours.end + 3;
        let whole = given.iter().find(is_longer).filter(|_| claim.slot.class == Class::Code)?;
        let predicate = format!("is only a part of {}", self.quote(&whole.span, "a longer value"));
        Some(Objection { severity: error_if(false), code: finding::PART_OF_VALUE, predicate })
    }

    fn size_of(&self, given: &Given) -> Option<Decimal> {
        let Printed::Number(at) = given.printed else { return None };
        self.layout.numbers()[at].sizes.first().copied()
    }

    /// "Total" may be the sum before tax, where the value is that and another sum of the page.
    fn is_sum_with(&self, claim: &Claim<'_>, rival: &Given) -> bool {
        let more = number_of(claim.leaf)
            .zip(self.size_of(rival))
            .and_then(|(ours, theirs)| ours.abs().checked_sub(theirs));
        more.is_some_and(|it| {
            it > Decimal::ZERO && self.layout.numbers_of(it).any(|it| it.looks_like_money())
        })
    }

    /// Till slips print the total before and after they round it to a coin.
    fn is_rounded_from(&self, claim: &Claim<'_>, rival: &Given) -> bool {
        let gap = number_of(claim.leaf)
            .zip(self.size_of(rival))
            .and_then(|(ours, theirs)| ours.abs().checked_sub(theirs));
        gap.is_some_and(|it| it.abs() < Decimal::ONE && self.layout.numbers_of(it).next().is_some())
    }

    /// Whether a sum's label is nothing like its field's: a row's column, or one such as "Change"
    /// where the page says "Total of sales".
    fn is_far_from(&self, claim: &Claim<'_>, caption: &Caption, rival: &Given) -> bool {
        let letters = |tie: &Tie| fold::letters(&self.layout.text()[tie.label.clone()]);
        basis(claim.field, caption).1.is_some_and(|other| {
            let is_in_row = self.layout.labels().slots()[other.field].list.is_some();
            let is_unlike =
                other.strength > Strength::Loose && !letters(&other).contains(&letters(&rival.tie));
            !rival.tie.is_shared
                && if rival.tie.is_plain { is_in_row } else { claim.slot.is_required && is_unlike }
        })
    }

    /// Whether it is the sum of several that have its label, as the tax at two rates is.
    pub(super) fn is_sum_of_given(&self, claim: &Claim<'_>) -> bool {
        let given = self.given_once(claim);
        let line = |it: &Given| self.layout.line_of(it.span.start);
        let is_sum = |least: Strength| {
            let labelled: Vec<&Given> =
                given.iter().filter(|it| it.tie.strength >= least).collect();
            let parts: Vec<Decimal> = labelled
                .chunk_by(|a, b| line(a) == line(b))
                .filter_map(|it| self.size_of(it.last()?))
                .collect();
            parts.len() > 1
                && parts.into_iter().try_fold(Decimal::ZERO, Decimal::checked_add)
                    == number_of(claim.leaf).map(|it| it.abs())
        };
        claim.slot.class == Class::Amount
            && !claim.slot.is_required
            && [Strength::Common, Strength::Loose].into_iter().any(is_sum)
    }
}
