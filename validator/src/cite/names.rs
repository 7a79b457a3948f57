//! A name that the page does not print. It may be put another way, so it is judged word by word.

use docschema_layout::{Class, Span, Strength, Tie};
use docschema_spec::Severity;
use docschema_values::compare::without_legal_form;

use super::places::Place;
use super::{Claim, Hearing, Objection};
use crate::codes::finding;

/// Papers leave these out, or shorten them past knowing.
const SLIGHT_WORDS: &str = "the and und mrs miss herr frau herrn dott sig prof von van der den del";
/// A shorter word is one slip away from too many others.
const MIN_MISSPELT_LEN: usize = 5;
const MAX_NAMES_TRIED: usize = 32;

impl Hearing<'_> {
    /// Whether the page has words that could be a name and are no other value. Where it has none,
    /// it says nothing against a name that came from a logo or from elsewhere.
    fn has_spare_name(&self) -> bool {
        let is_taken = |words: &Span| self.claims.iter().any(|it| it.stands_at(words));
        self.layout.free_words().take(MAX_NAMES_TRIED).any(|words| !is_taken(&words))
    }

    /// A name that stands only as another party's, or as another name where its own has one too.
    pub(super) fn against_party(&self, claim: &Claim<'_>) -> Option<Objection> {
        let (layout, slots) = (self.layout, self.layout.labels().slots());
        let has_own = || {
            layout
                .given(claim.field)
                .iter()
                .any(|it| it.tie.strength > Strength::Loose && !it.tie.is_shared)
        };
        let is_anothers = |tie: &&Tie| {
            let slot = &slots[tie.field];
            let is_other_party = slot.group.zip(claim.slot.group).is_some_and(|it| it.0 != it.1);
            tie.is_plain
                && !tie.is_shared
                && slot.class == Class::Name
                && (is_other_party || has_own())
        };
        let other_label = |place: &Place<'_>| {
            let caption = place.caption(layout);
            caption
                .ties
                .iter()
                .find(is_anothers)
                .cloned()
                .filter(|_| caption.tie(claim.field).is_none())
        };
        let places = claim.slot.list.is_none().then(|| claim.places().iter())?;
        let ties: Vec<Tie> = places.map(other_label).collect::<Option<_>>()?;
        let label = self.quote(&ties.first()?.label, "another label");
        let predicate =
            format!("is printed only for {label}, which is `{}`", slots[ties[0].field].path);
        Some(Objection { severity: Severity::Warning, code: finding::OTHER_LABEL, predicate })
    }

    pub(super) fn against_name(&self, claim: &Claim<'_>) -> Option<Objection> {
        if claim.places.is_none() || claim.chosen.is_some() {
            return None;
        }
        let layout = self.layout;
        let judged = without_legal_form(claim.text()).map(|mut words| {
            words.retain(|word| word.len() > 2 && !SLIGHT_WORDS.split(' ').any(|it| it == word));
            let count = words.len();
            words.retain(|word| !layout.has_word(word));
            (words, count)
        });
        let (missing, count) = judged.min_by_key(|it| it.0.len())?;
        let misspelt = missing
            .iter()
            .filter(|it| it.len() >= MIN_MISSPELT_LEN)
            .find_map(|it| layout.word_like(it));
        let predicate = match misspelt {
            _ if missing.is_empty() => return None,
            Some(word) => format!(
                "is not in the document, which prints {}",
                self.quote(&word, "it otherwise")
            ),
            None if 2 * missing.len() < count => return None,
            None => match self.rival_of(claim) {
                Some(rival) => format!("is not in the document; {}", self.instead(rival)),
                None if self.has_spare_name() => {
                    "is not in the document; give only what is printed".into()
                }
                None => return None,
            },
        };
        // A name may stand only in a logo, which a model sees and we do not.
        Some(Objection { severity: Severity::Warning, code: finding::NOT_IN_SOURCE, predicate })
    }
}
