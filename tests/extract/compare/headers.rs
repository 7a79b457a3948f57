use docschema::compare::Verdict;

use super::*;

/// As text and as a PDF. `frame` gives a page's header, the first line of its body, and its footer.
fn both(rows: usize, frame: impl Fn(usize) -> [String; 3]) -> [Vec<u8>; 2] {
    let pages = flow(&sentences(7, 24), 70, rows)
        .into_iter()
        .zip(1..)
        .map(|(body, number)| (body, frame(number)));
    let pages: Vec<_> = pages
        .map(|(body, [head, first, foot])| [head, format!("{first}\n{body}").trim().into(), foot])
        .collect();
    let text = pages.iter().map(|it| it.join("\n\n")).collect::<Vec<_>>().join("\u{c}");
    let page = |[head, body, foot]: &[String; 3]| {
        show(50, 810, 8, head) + &block(50, 760, body) + &show(50, 30, 8, foot)
    };
    [text.into_bytes(), printed(&pages.iter().map(page).collect::<Vec<_>>())]
}

fn framed(head: &str, first: &str, foot: &str) -> impl Fn(usize) -> [String; 3] {
    move |number| [head, first, foot].map(|it| it.replace('#', &number.to_string()))
}

#[test]
fn headers_and_page_numbers_are_left_out_and_their_difference_is_quoted() {
    for foot in ["#", "- # -", "Seite # von 9", "#/9", "Initials | #", "Acme Ltd, page #"] {
        for old in both(10, framed("Draft 1", "", "Page # of 4")) {
            for new in both(13, framed("Draft 2", "", foot)) {
                let comparison = compare(&old, new);
                assert_eq!(
                    (comparison.verdict, changes(&comparison)),
                    (Verdict::SameText, vec![]),
                    "{foot}"
                );
                let note =
                    r#"the running header was left out, and differs: "Draft 1" became "Draft 2""#;
                assert!(comparison.notes.iter().any(|it| it == note), "{:?}", comparison.notes);
            }
        }
    }
}

#[test]
fn a_line_of_the_body_that_recurs_is_no_header() {
    for kind in 0..2 {
        let with = |head: &str, first: &dyn Fn(usize) -> String| {
            both(10, |number| [head.into(), first(number), format!("Page {number}")])[kind].clone()
        };
        let modified = |head, old: &dyn Fn(usize) -> String, new: &dyn Fn(usize) -> String| {
            compare(with(head, old), with(head, new)).pages_modified
        };
        let on_third = |usual: &'static str, own: &'static str| {
            move |number| {
                if number == 3 { own.into() } else { usual.replace('#', &format!("{number}")) }
            }
        };
        for head in ["", "Acme"] {
            assert_eq!(
                modified(head, &|_| "Rent: $500".into(), &|_| "Rent: $600".into()),
                [1, 2, 3, 4],
                "{head}"
            );
            assert_eq!(
                modified(head, &|it| format!("Article {it}"), &on_third("Article #", "Article 8")),
                [3],
                "{head}"
            );
            assert_eq!(
                modified(
                    head,
                    &|_| "Valid for 3 years".into(),
                    &on_third("Valid for 3 years", "Valid for 5 years")
                ),
                [3],
                "{head}"
            );
        }
        assert_eq!(
            modified("Acme", &|_| "Valid in Spain".into(), &|_| "Valid in Italy".into()),
            [1, 2, 3, 4]
        );
        assert_eq!(
            modified("Acme", &|_| "Valid in Spain".into(), &on_third("Valid in Spain", "")),
            [3]
        );
    }
    let pages = |line: &str| [line; 3].join("\u{c}");
    assert_eq!(
        compare(pages("The fee is thirty a day"), pages("The fee is sixty a day")).pages_modified,
        [1, 2, 3]
    );
}

#[test]
fn a_tables_repeated_heading_may_flow() {
    for kind in 0..2 {
        let [old, new] =
            [10, 14].map(|rows| both(rows, framed("Acme", "Item Price Total", "#"))[kind].clone());
        assert_eq!(changes(&compare(old, new)), [""; 0]);
    }
}

#[test]
fn one_page_takes_its_header_from_the_other_file() {
    let [whole, _] = both(10, framed("Acme Ltd", "", "Page # of 4"));
    let second = String::from_utf8_lossy(&whole).split('\u{c}').nth(1).unwrap().to_owned();
    let comparison = compare(&whole, second);
    assert!(
        comparison.contained.is_some()
            && comparison.pages.iter().flat_map(|it| &it.changes).all(|it| it.to.is_empty())
    );
}

#[test]
fn a_sentence_a_year_or_a_tables_heading_at_the_top_is_no_header() {
    let bodies = flow(&sentences(7, 18), 70, 10);
    let file = |top: usize, first: &dyn Fn(usize) -> String| {
        let page = |(at, body): (usize, &String)| {
            show(50, top, 10, &first(at)) + &block(50, top - 19, body)
        };
        printed(&bodies.iter().enumerate().map(page).collect::<Vec<_>>())
    };
    let every: Vec<usize> = (1..=bodies.len()).collect();
    for (top, old, new) in [
        (800, "The Tenant shall pay 500 per month.", "The Tenant shall pay 900 per month."),
        (750, "Item Price in USD", "Item Price in EUR"),
    ] {
        assert_eq!(
            compare(file(top, &|_| old.into()), file(top, &|_| new.into())).pages_modified,
            every
        );
    }
    let from = |year: usize| file(800, &|at| format!("Rent for {}", year + at));
    assert_eq!(compare(from(2025), from(2035)).pages_modified, every);
    let numbered = |name: &str| file(800, &|at| format!("{name} {}", at + 1));
    assert_eq!(compare(numbered("Acme Ltd"), numbered("Acme plc")).verdict, Verdict::SameText);
}
