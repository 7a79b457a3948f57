//! Scores: BM25 over the words, and its mean with the nearness in meaning.

use super::clauses::Clause;
use super::cursor::Cursor;

/// BM25's usual settings: how soon repeating a word stops counting, and how much length does.
const SATURATION: f64 = 1.2;
const BY_LENGTH: f64 = 0.75;
/// What another form of a word counts. One that is typed as a name means that form: `Rossi` and
/// `Rosso` have one stem.
const OTHER_FORM: f64 = 0.95;
const OTHER_FORM_OF_A_NAME: f64 = 0.4;
/// So many versions are near in meaning, or half of a smaller store.
const NEAR: usize = 200;

/// Serials with their scores, in the order of the serials.
pub(super) type Scores = Vec<(i64, f64)>;

fn summed(mut all: Scores) -> Scores {
    all.sort_by_key(|it| it.0);
    all.dedup_by(|next, sum| {
        sum.1 += if next.0 == sum.0 { next.1 } else { 0.0 };
        next.0 == sum.0
    });
    all
}

pub(super) fn by_words(clauses: &[Clause], cursor: &mut Cursor) -> Scores {
    if cursor.weights.len() != clauses.len() {
        let rarity =
            |having: f64| ((cursor.last_serial as f64 - having + 0.5) / (having + 0.5)).ln_1p();
        // Rounded, to keep the cursor short.
        cursor.weights = clauses
            .iter()
            .map(|it| (rarity(it.found.occurrences.len() as f64) * 1e4).ceil() / 1e4)
            .collect();
    }
    let mut all = Vec::new();
    for (clause, weight) in clauses.iter().zip(&cursor.weights) {
        let other_form = if clause.found.is_name { OTHER_FORM_OF_A_NAME } else { OTHER_FORM };
        all.extend(clause.found.occurrences.iter().map(|it| {
            let (count, length) =
                (f64::from(it.count), f64::from(it.length) / cursor.usual_length.max(1.0));
            let share = count * (SATURATION + 1.0)
                / (count + SATURATION * (1.0 - BY_LENGTH + BY_LENGTH * length));
            (it.serial, weight * share * if it.is_exact { 1.0 } else { other_form })
        }));
    }
    summed(all)
}

/// Each of the two counts from 0 to a half. Fusing by rank would move hits when one is deleted.
pub(super) fn with_meaning(words: Scores, cosines: &Scores, cursor: &mut Cursor) -> Scores {
    let [best, far, nearest] = *cursor.scales.get_or_insert_with(|| {
        let mut sorted = Vec::from_iter(cosines.iter().map(|it| it.1));
        sorted.sort_unstable_by(|a, b| b.total_cmp(a));
        let far = sorted.get(NEAR.min(sorted.len().div_ceil(2))).map_or(0.0, |it| it.max(0.0));
        [
            words.iter().map(|it| it.1).fold(f64::MIN_POSITIVE, f64::max),
            far,
            sorted.first().copied().unwrap_or(0.0),
        ]
    });
    let near = cosines
        .iter()
        .filter(|it| it.1 > far)
        .map(|it| (it.0, (it.1 - far) / (nearest - far).max(1e-9) / 2.0));
    summed(words.iter().map(|it| (it.0, it.1 / best / 2.0)).chain(near).collect())
}
