use docschema::compare::PageStatus::{Added, Modified, Moved, Removed, Unchanged};
use docschema::compare::{Containment, Verdict};

use super::*;

fn pages(count: usize) -> Vec<String> {
    (0..count).map(|seed| flow(&sentences(seed as u64, 6), 70, 99).remove(0)).collect()
}

#[test]
fn layout_is_no_change_and_its_near_miss_is_one() {
    let cases = [
        ("the agreement ends", "the agree-\nment ends", "the agree ment ends"),
        ("a well-known mark", "a well-\nknown mark", "a wellknown mark"),
        ("they resign today", "they re-\u{c}sign today", "they re-sign today"),
        ("pre- and post-war goods", "pre-\nand post-war goods", "pre and post-war goods"),
        ("the final office", "the \u{fb01}nal o\u{fb03}ce", "the Final office"),
        ("pay 1 000 now, please", "pay 1\u{a0}000  now , please", "pay 100 0 now, please"),
        ("the \"Buyer's\" goods", "the “Buyer’s” goods", "the \"Buyers'\" goods"),
        ("the LEASE of land", "the L E A S E of land", "the LE ASE of land"),
        ("Rent .......... 12 a day", "Rent ...... 12 a day", "Rent ...... -12 a day"),
        ("甲方应在三十日内付款", "甲方应在三十\n日内付款", "甲方应在六十日内付款"),
    ];
    for (old, same, other) in cases {
        assert_eq!(compare(old, same).verdict, Verdict::SameText, "{same}");
        assert_eq!(compare(same, old).verdict, Verdict::SameText, "{same}");
        assert_eq!(compare(old, other).pages_modified, [1], "{other}");
    }
    assert_eq!(compare("a b", "a b").verdict, Verdict::Identical);
}

#[test]
fn a_summary_has_numbers_and_negations_first() {
    let old = "The Buyer shall kindly pay within 30 days. It may assign invoice INV-17-A.";
    let new = "The Buyer shall promptly pay within 60 days. It may not assign invoice INV-18-A. \
               All disputes go to the courts of the Seller.";
    let comparison = compare(old, new);
    assert_eq!(
        comparison.pages[0].summary,
        r#""30 days" became "60 days"; "not" added after "may"; "INV-17-A" became "INV-18-A"; 1 clause added; 1 more change"#
    );
    assert!(comparison.similarity < 1.0 && comparison.change_ratio > 0.0);
}

#[test]
fn one_digit_among_many_words_is_never_rounded_away() {
    let old = flow(&sentences(1, 1500), 80, 40).join("\u{c}");
    let comparison = compare(&old, old.replacen("days", "day", 1));
    assert_eq!((comparison.similarity, comparison.change_ratio), (0.9999, 0.0001));
    assert_eq!(changes(&comparison), ["1: days > day"]);
}

#[test]
fn pages_are_added_removed_and_moved() {
    let all = pages(6);
    let of = |order: &[usize]| {
        order.iter().map(|it| all[*it].as_str()).collect::<Vec<_>>().join("\u{c}")
    };
    let same = |old: usize, new: usize| (Some(old), Some(new), Unchanged);
    let added = compare(of(&[0, 1, 2]), of(&[0, 5, 1, 2]));
    assert_eq!(statuses(&added), [same(1, 1), (None, Some(2), Added), same(2, 3), same(3, 4)]);
    assert_eq!((added.pages_modified, added.contained), (vec![2], None));
    let removed = compare(of(&[0, 1, 2, 3]), of(&[0, 2, 3]));
    assert_eq!(statuses(&removed), [same(1, 1), (Some(2), None, Removed), same(3, 2), same(4, 3)]);
    assert_eq!((removed.verdict, removed.pages_modified), (Verdict::Modified, vec![]));
    let moved = compare(of(&[0, 1, 2, 3, 4]), of(&[0, 2, 3, 1, 4]));
    assert_eq!(
        statuses(&moved),
        [same(1, 1), same(3, 2), same(4, 3), (Some(2), Some(4), Moved), same(5, 5)]
    );
    assert_eq!((moved.verdict, moved.pages_modified), (Verdict::Modified, vec![]));
    let rewritten = compare(of(&[0, 1, 2, 3]), of(&[0, 1, 2]) + "\u{c}Signed at Leeds by both");
    assert_eq!(statuses(&rewritten)[3], (Some(4), Some(4), Modified));
}

#[test]
fn a_moved_clause_shows_at_both_ends_and_keeps_its_edit() {
    let old = sentences(3, 30);
    let mut new = old.clone();
    let clause = new.remove(2);
    new.insert(25, clause);
    let text = |it: &[String]| flow(it, 70, 15).join("\u{c}");
    assert_eq!(changes(&compare(text(&old), text(&new))), ["1: ~", "3: ~"]);
    new[25] = new[25].replace("days", "weeks");
    assert_eq!(changes(&compare(text(&old), text(&new))), ["1: ~", "3: ~", "3: days > weeks"]);
}

#[test]
fn an_excerpt_is_contained_and_another_document_is_different() {
    let all = pages(8);
    let (whole, part) = (all.join("\u{c}"), all[3..5].join("\u{c}"));
    assert_eq!(compare(&whole, &part).contained, Some(Containment::NewInOld));
    let edited = compare(part.replacen("days", "years", 1), &whole);
    assert_eq!(
        (edited.verdict, edited.contained),
        (Verdict::Modified, Some(Containment::OldInNew))
    );
    assert!(changes(&edited).contains(&"4: years > days".into()));
    let other = compare(
        &whole,
        "A recipe for bread, which the baker shall knead within the hour and then leave to rise.",
    );
    assert_eq!((other.verdict, other.contained), (Verdict::Different, None));
}

#[test]
fn text_that_repeats_itself_still_shows_each_edit() {
    let mut lines = vec!["The fee is due within 30 days."; 400];
    let old = lines.join(" ");
    (lines[100], lines[300]) =
        ("The fee is due within 31 days.", "The fee is not due within 30 days.");
    assert_eq!(changes(&compare(old, lines.join(" "))), ["1: 30 > 31", "1:  > not"]);
}

#[test]
fn columns_wrapped_cells_and_footnotes_may_flow() {
    let text = sentences(4, 14);
    let in_columns = |text: &[String], width, rows| {
        let pages = flow(text, width, rows);
        printed(
            &pages
                .chunks(2)
                .map(|it| {
                    block(50, 750, &it[0])
                        + &it.get(1).map_or(String::new(), |it| block(310, 750, it))
                })
                .collect::<Vec<_>>(),
        )
    };
    assert_eq!(changes(&compare(in_columns(&text, 44, 12), in_columns(&text, 38, 23))), [""; 0]);
    assert_eq!(changes(&compare(text.join("\n"), in_columns(&text, 38, 23))), [""; 0]);

    let table = |width| {
        let row = |at: usize| {
            block(50, 700 - 90 * at, &flow(&text[at..=at], width, 9)[0])
                + &show(400, 700 - 90 * at, 10, &format!("{at}9.00"))
        };
        printed(&[(0..4).map(row).collect()])
    };
    assert_eq!(changes(&compare(table(60), table(35))), [""; 0]);

    let with_note = |rows, note: &str| {
        let mut pages: Vec<String> =
            flow(&text, 80, rows).iter().map(|it| block(50, 750, it)).collect();
        pages[0] += &show(50, 90, 8, note);
        printed(&pages)
    };
    let old = with_note(10, "1 As amended in 2019.");
    assert_eq!(changes(&compare(&old, with_note(13, "1 As amended in 2019."))), [""; 0]);
    assert_eq!(changes(&compare(&old, with_note(13, "1 As amended in 2021."))), ["1: 2019 > 2021"]);
}

#[test]
fn an_amount_that_changes_its_column_is_a_change() {
    let statement = |gap: &str, row: &str| {
        format!("Item   {gap}Debit    Credit\nRent   {gap}{row}\nSale   {gap}         70.00\n")
    };
    let old = statement("", "500.00");
    let comparison = compare(&old, statement("", "         500.00"));
    assert_eq!(comparison.pages[0].summary, r#""500.00" moved to another column"#);
    assert_eq!(comparison.pages_modified, [1]);
    assert_eq!(compare(&old, statement("          ", "500.00")).verdict, Verdict::SameText);
}

#[test]
fn clauses_of_one_pattern_that_change_places_have_moved_but_exchanged_figures_have_not() {
    let (middle, clause) = (sentences(2, 6).join(" "), |words: &str| {
        format!("The {words} as the schedule to this agreement says.")
    });
    let text = |first: &str, last: &str| format!("{} {middle} {}", clause(first), clause(last));
    let (insure, return_) =
        ("Agent shall insure the new goods", "Buyer shall return the old tools");
    assert_eq!(changes(&compare(text(insure, return_), text(return_, insure))), ["1: ~", "1: ~"]);
    let (low, high) = ("Buyer shall pay 30", "Buyer shall pay 60");
    assert_eq!(changes(&compare(text(low, high), text(high, low))), ["1: 30 > 60", "1: 60 > 30"]);
}
