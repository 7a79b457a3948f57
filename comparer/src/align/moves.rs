//! Passages that one document has deleted and the other has inserted elsewhere.

use std::ops::Range;

use foldhash::HashMap;

use super::anchors::hash;
use super::{Block, Pair};

/// A passage of this many words counts anywhere, and a shorter one if it is a line or a sentence.
const MIN_WORDS: usize = 8;
const MIN_WORDS_OF_A_LINE: usize = 3;
/// Of one phrase, so many places are tried.
const MAX_PLACES: usize = 16;

/// For each key, the gap between blocks that it stands in.
struct Free([Vec<Option<u32>>; 2]);

impl Free {
    fn is_all(&self, side: usize, range: Range<usize>) -> bool {
        self.0[side].get(range).is_some_and(|it| it.iter().all(Option::is_some))
    }
}

/// Sentences that both documents have once, and that `blocks` take for rewordings of others, as
/// happens when two clauses of one pattern change places.
pub(super) fn misread(pair: &Pair<'_>, blocks: &[Block]) -> Vec<[Range<usize>; 2]> {
    let mut sentences: HashMap<u64, [Vec<Range<usize>>; 2]> = HashMap::default();
    for (side, text) in pair.texts.iter().enumerate() {
        let mut is_matched = vec![false; text.tokens.len()];
        blocks.iter().for_each(|it| is_matched[[&it.old, &it.new][side].clone()].fill(true));
        let mut start = 0;
        for tokens in text.tokens.split_inclusive(|it| it.text == ".") {
            let own = start..start + tokens.len();
            let unmatched = is_matched[own.clone()].iter().filter(|it| !**it).count();
            if (MIN_WORDS_OF_A_LINE..own.len()).contains(&unmatched) && own.len() > MIN_WORDS {
                sentences.entry(hash(&pair.keys[side][own.clone()])).or_default()[side].push(own);
            }
            start += tokens.len();
        }
    }
    let once = sentences.into_values().filter(|it| it.iter().all(|it| it.len() == 1));
    once.map(|it| it.map(|mut it| it.remove(0))).collect()
}

/// `blocks` are in order, from the start of both documents to their ends.
pub(super) fn find(pair: &Pair<'_>, blocks: &[Block]) -> Vec<Block> {
    let mut free = Free([0, 1].map(|side| vec![None; pair.keys[side].len()]));
    for (gap, ends) in (0..).zip(blocks.windows(2)) {
        free.0[0][ends[0].old.end..ends[1].old.start].fill(Some(gap));
        free.0[1][ends[0].new.end..ends[1].new.start].fill(Some(gap));
    }
    let mut moves = Vec::new();
    for len in [MIN_WORDS, MIN_WORDS_OF_A_LINE] {
        // A short passage starts a line or a sentence, which leaves few places to try.
        let may_start = |side: usize, at: usize| {
            let text = pair.texts[side];
            free.0[side][at].is_some()
                && (len == MIN_WORDS || text.starts_line(at) || text.starts_sentence(at))
        };
        let starts = |side: usize| {
            let all = (0..pair.keys[side].len())
                .filter(|&at| may_start(side, at) && free.is_all(side, at..at + len));
            all.map(|at| (hash(&pair.keys[side][at..at + len]), at)).collect::<Vec<_>>()
        };
        let (olds, news) = (starts(0), starts(1));
        let wanted: foldhash::HashSet<u64> = news.iter().map(|it| it.0).collect();
        let mut places: HashMap<u64, Vec<usize>> = HashMap::default();
        for (phrase, at) in olds.into_iter().rev().filter(|it| wanted.contains(&it.0)) {
            places.entry(phrase).or_default().push(at);
        }
        for (phrase, new) in news {
            let Some(places) = places.get_mut(&phrase).filter(|_| free.0[1][new].is_some()) else {
                continue;
            };
            while places.pop_if(|it| free.0[0][*it].is_none()).is_some() {}
            let tried = places
                .iter()
                .rev()
                .take(MAX_PLACES)
                .filter_map(|&old| passage(pair, &free, old, new));
            if let Some(block) = tried.min_by_key(|it| std::cmp::Reverse(it.new.len())) {
                free.0[0][block.old.clone()].fill(None);
                free.0[1][block.new.clone()].fill(None);
                moves.push(block);
            }
        }
    }
    moves
}

fn passage(pair: &Pair<'_>, free: &Free, old: usize, new: usize) -> Option<Block> {
    let is_equal = |at: &usize| {
        let key = |side: usize, at: usize| free.0[side].get(at)?.map(|_| pair.keys[side][at]);
        key(0, old + at).is_some() && key(0, old + at) == key(1, new + at)
    };
    let block = Block::equal(old, new, (0..).take_while(is_equal).count());
    let is_seam = |side: usize, at: usize| {
        pair.texts[side].starts_line(at) || pair.texts[side].starts_sentence(at)
    };
    let is_whole = [&block.old, &block.new]
        .iter()
        .enumerate()
        .all(|(side, it)| is_seam(side, it.start) && is_seam(side, it.end));
    let least =
        if is_whole && free.0[0][old] != free.0[1][new] { MIN_WORDS_OF_A_LINE } else { MIN_WORDS };
    (pair.texts[1].words_in(&block.new) >= least).then_some(Block { is_moved: true, ..block })
}
