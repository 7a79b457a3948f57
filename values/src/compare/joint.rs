//! One line that names several people, as a joint bill's does.

use super::name::{GIVEN_NAMES, TITLES};
use super::organisation::has_legal_form;
use crate::fold::names as fold;

/// "And" and "or" in the library's languages.
const CONJUNCTIONS: [&str; 32] = [
    "&", "+", "/", ";", "and", "or", "und", "u.", "oder", "et", "ou", "e", "ed", "en", "y", "i",
    "a", "och", "og", "ja", "és", "ir", "un", "in", "și", "şi", "oraz", "agus", "και", "и", "و",
    "और",
];
/// What follows these is whoever takes the post in.
const CARE_OF: [&str; 4] = ["c/o", "presso", "bei", "chez"];
const MAX_LEN: usize = 256;

/// A capital letter alone is an initial, unless the whole line is in capitals.
pub(super) fn is_conjunction(word: &str, line: &str) -> bool {
    let is_initial = word.len() == 1
        && word.starts_with(char::is_uppercase)
        && line.contains(char::is_lowercase);
    let is_name =
        word.starts_with(char::is_uppercase) && word.contains(char::is_lowercase) && word != "And";
    !is_initial && !is_name && CONJUNCTIONS.contains(&word.to_lowercase().as_str())
}

fn is_care_of(word: &str) -> bool {
    CARE_OF.contains(&word) || word.eq_ignore_ascii_case("c/o")
}

/// The words of a line, with each comma and each sign that joins people as a word of its own.
pub(super) fn words(line: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for word in line.split_whitespace() {
        if is_care_of(word) {
            words.push(word);
            continue;
        }
        for piece in word.split_inclusive([',', '&', '+', '/', ';']) {
            let name = piece.trim_end_matches([',', '&', '+', '/', ';']);
            words.extend([name, &piece[name.len()..]].into_iter().filter(|it| !it.is_empty()));
        }
    }
    words
}

/// Whether these words go on from one person's name into another's.
pub(super) fn crosses(words: &[&str], line: &str) -> bool {
    let inner = words.get(1..words.len().saturating_sub(1)).unwrap_or_default();
    inner.iter().any(|it| *it == "," || is_care_of(it) || is_conjunction(it, line))
}

fn folded(word: &str) -> String {
    fold::words(word).concat()
}

/// The name of each person in a line that says more than one name, and otherwise nothing. In
/// "Henrike und Jost Brandauer" both have the family name, but in "Henrike Kolbe und Jost
/// Brandauer" each has their own.
pub fn holders(line: &str) -> Vec<String> {
    if line.len() > MAX_LEN || line.bytes().filter(|it| !it.is_ascii_alphabetic()).nth(1).is_none()
    {
        return Vec::new();
    }
    let all = words(line);
    // ", husband and wife" describes them, and names nobody.
    let ends = |&at: &usize| {
        let describes =
            all[at] == "," && all.get(at + 1).is_some_and(|it| it.starts_with(char::is_lowercase));
        describes || is_care_of(all[at])
    };
    let named = &all[..(2..all.len()).find(ends).unwrap_or(all.len())];
    let mut people: Vec<Vec<&str>> = Vec::new();
    for part in named.split(|it| is_conjunction(it, line)) {
        // A comma parts two whole names, or one's family name from the given names.
        let pieces: Vec<&[&str]> = part.split(|it| *it == ",").collect();
        match pieces.iter().all(|it| it.len() > 1) {
            true => people.extend(pieces.into_iter().map(<[_]>::to_vec)),
            false => people.push(pieces.concat()),
        }
    }
    if (people.len() < 2 && named.len() == all.len()) || has_legal_form(line) {
        return Vec::new();
    }
    for person in &mut people {
        let titles = person.iter().take_while(|it| TITLES.contains(&folded(it).as_str())).count();
        person.drain(..titles);
    }
    people.retain(|it| !it.is_empty());
    let (Some(first), Some(last)) = (people.first(), people.last()) else { return Vec::new() };
    // Ortega y Gasset and Puig i Serra are family names, and the E of JOHN E SMITH is an initial.
    let is_short =
        |word: &&str| word.len() == 1 && word.starts_with(char::is_alphabetic) && *word != "e";
    if last.len() == 1 && named.iter().any(|it| is_short(it) && is_conjunction(it, line)) {
        return Vec::new();
    }
    let family = if last.len() > 1 { &last[1..] } else { &first[..usize::from(first.len() > 1)] };
    let whole = |(at, person): (usize, &Vec<&str>)| {
        let is_given = |word: &&str| {
            word.trim_end_matches('.').len() == 1 || GIVEN_NAMES.contains(folded(word).as_str())
        };
        let is_sharing = person.len() == 1
            || (at + 1 < people.len() && last.len() > 1 && person[1..].iter().all(is_given));
        let words = [&person[..], if is_sharing { family } else { &[] }].concat();
        (words.len() > 1).then(|| words.join(" "))
    };
    people.iter().enumerate().filter_map(whole).collect()
}

#[cfg(test)]
mod tests {
    use super::holders;

    #[test]
    fn a_joint_line_gives_each_holder() {
        for (line, people) in [
            ("Henrike und Jost Brandauer", "Henrike Brandauer|Jost Brandauer"),
            ("Henrike Kolbe und Jost Brandauer", "Henrike Kolbe|Jost Brandauer"),
            ("Herrn Jost u. Frau Henrike von Arx", "Jost von Arx|Henrike von Arx"),
            ("Mary A. & John Teller", "Mary A. Teller|John Teller"),
            ("Ines Kolbe/Jost Brandauer", "Ines Kolbe|Jost Brandauer"),
            ("Ines Kolbe, Jost Brandauer", "Ines Kolbe|Jost Brandauer"),
            ("Kolbe, Ines und Brandauer, Jost", "Kolbe Ines|Brandauer Jost"),
            ("Vitali Mario e Anna", "Vitali Mario|Anna Vitali"),
            ("JAN I ANNA NOWAK", "JAN NOWAK|ANNA NOWAK"),
            ("Lorna Bascombe, an unmarried woman", "Lorna Bascombe"),
            ("Tom Ray and Ida Ray, husband and wife", "Tom Ray|Ida Ray"),
            ("Ines Kolbe c/o Jost Brandauer", "Ines Kolbe"),
        ] {
            assert_eq!(holders(line).join("|"), people);
        }
    }

    #[test]
    fn one_name_gives_none() {
        for line in [
            "Ines Kolbe",
            "Kolbe, Ines",
            "Luis Ortega y Soler",
            "JOHN E SMITH",
            "John E Van Loo",
            "Ed Van Loo",
            "Teller & Sons Ltd",
            "Mr and Mrs Teller",
            "&",
        ] {
            assert_eq!(holders(line), [""; 0], "{line}");
        }
    }
}
