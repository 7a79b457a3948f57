//! Keeps one name from joining two that are two people, as Anna Rossi would Anna Maria Rossi and
//! Anna Lucia Rossi.
//!
//! Such names differ in one word. Each is marked with that word on a *slot* that stands for all
//! its other words, so that only names which share a slot are ever compared.

use foldhash::{HashMap, HashMapExt};
use rayon::prelude::*;
use smallvec::SmallVec;

use super::Table;
use docschema_values::compare::{Slot, slots};

#[derive(Default)]
pub(super) struct Bridges<'a> {
    slots: Vec<Slot>,
    words: Vec<&'a str>,
}

impl<'a> Bridges<'a> {
    /// Calls `mark` with a profile, a slot and a word, for each slot that has several words.
    pub(super) fn new(table: &'a Table, mut mark: impl FnMut(u32, u32, u32)) -> Self {
        let of_profile = |profile: u32| {
            let slots = slots(&words_of(table, profile));
            slots.into_iter().map(move |(slot, word)| (slot, word, profile))
        };
        let mut all: Vec<(Slot, &str, u32)> =
            (0..table.profile_count()).into_par_iter().flat_map_iter(of_profile).collect();
        all.par_sort_unstable_by_key(|&(slot, _, profile)| (slot, profile));
        let mut shared: Vec<_> = all.chunk_by(|a, b| a.0 == b.0).collect();
        shared.retain(|same| same.iter().any(|it| it.1 != same[0].1));
        let (mut bridges, mut numbers) = (Self::default(), HashMap::new());
        for (slot, same) in (0..).zip(shared) {
            bridges.slots.push(same[0].0);
            for &(_, word, profile) in same {
                let number = *numbers.entry(word).or_insert_with(|| {
                    bridges.words.push(word);
                    bridges.words.len() as u32 - 1
                });
                mark(profile, slot, number);
            }
        }
        bridges
    }

    pub(super) fn are_two_people(&self, slot: u32, a: u32, b: u32) -> bool {
        self.slots[slot as usize].parts(self.words[a as usize], self.words[b as usize])
    }
}

/// The words of a profile's whole name.
fn words_of(table: &Table, profile: u32) -> SmallVec<[&str; 4]> {
    let fields = match table.names.parts.filter(|_| !table.has_only_full_name(profile)) {
        Some((given, family)) => [Some(given), Some(family)],
        None => [table.names.full, None],
    };
    let value = |field: usize| Some(table.value(field, table.id(profile, field)?));
    let words = fields.into_iter().flatten().filter_map(value).flat_map(|it| it.name_words());
    words.map(String::as_str).collect()
}
