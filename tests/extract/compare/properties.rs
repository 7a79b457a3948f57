use docschema::compare::{PageStatus, Verdict};

use super::*;

#[test]
fn under_reflow_one_edit_flags_its_page_and_no_other() {
    for seed in 0..120 {
        let (mut rng, old) = (Rng::with_seed(seed), sentences(seed, 40));
        let (mut new, at) = (old.clone(), rng.usize(..old.len()));
        let marker = ["700", "not", "indemnify"][seed as usize % 3];
        match marker {
            "700" => new[at] = format!("{}700 days.", &old[at][..old[at].len() - 8]),
            "not" => new[at] = new[at].replace("shall", "shall not"),
            _ => new.insert(at, "The Supplier shall wholly indemnify everyone.".into()),
        }
        let mut set = |text: &[String], header: &str| {
            let pages = flow(text, rng.usize(50..90), rng.usize(9..16));
            let framed = pages
                .iter()
                .zip(1..)
                .map(|(body, number)| format!("{header}\n\n{body}\n\n{number}"));
            (framed.collect::<Vec<_>>().join("\u{c}"), pages)
        };
        let ((old, _), (new, pages)) = (set(&old, "First"), set(&new, "Second"));
        let comparison = compare(old, new);
        let page =
            1 + pages.iter().position(|it| it.split_whitespace().any(|it| it == marker)).unwrap();
        let flagged: Vec<usize> = comparison
            .pages
            .iter()
            .filter(|it| it.status != PageStatus::Unchanged)
            .map(|it| it.new.unwrap())
            .collect();
        // A clause may run over onto the next page.
        let most = if seed % 3 == 2 { 2 } else { 1 };
        assert!(
            flagged.contains(&page) && flagged.len() <= most,
            "{seed}: {:?}",
            changes(&comparison)
        );
        assert_eq!(flagged, comparison.pages_modified);
    }
}

#[test]
fn any_two_texts_are_compared_and_every_word_is_in_the_redline() {
    let pieces: Vec<&str> = "pay|pay now|the rent is due|The fee.|30|1.5|-|a-|Page 2|é|日|,|•|.....| | |  |\t|\n|\n|\n\n|\u{c}".split('|').collect();
    let mut options = Options::default();
    options.keeps_text = true;
    for seed in 0..1500 {
        let mut rng = Rng::with_seed(seed);
        let mut old: Vec<String> = (0..rng.usize(1..80))
            .map(|_| format!("{} ", pieces[rng.usize(..pieces.len())]))
            .collect();
        (0..rng.usize(..30)).for_each(|at| old.insert(rng.usize(..old.len()), format!("w{at} ")));
        let mut new = old.clone();
        for _ in 0..rng.usize(1..4) {
            let start = rng.usize(..=new.len());
            let cut: Vec<String> =
                new.drain(start..rng.usize(start..=new.len()).min(start + 20)).collect();
            for _ in 0..rng.usize(..3) {
                let at = rng.usize(..=new.len());
                new.splice(at..at, cut.clone());
            }
        }
        let texts = [old, new].map(|it| it.concat() + "end");
        let comparison = compare_with(options.clone(), &texts[0], &texts[1]);
        let own = |text: &str| {
            let mut words: Vec<String> = text
                .split(|it: char| !it.is_ascii_alphanumeric())
                .filter(|it| it.starts_with('w'))
                .map(Into::into)
                .collect();
            words.sort();
            words
        };
        if comparison.verdict == Verdict::Identical
            || comparison.notes.iter().any(|it| it.contains("running"))
            || texts.concat().contains("a- ")
        {
            continue;
        }
        assert!(own(&texts[0]) == own(&texts[1]) || !comparison.is_same(), "{seed}");
        for (side, text) in texts.iter().enumerate() {
            let rows = comparison
                .redline
                .iter()
                .map(|row| row.sides[side].iter().map(|it| it.text.as_str()).collect::<String>());
            assert_eq!(own(&rows.collect::<Vec<_>>().join(" ")), own(text), "{seed}");
        }
    }
}
