//! Addresses: the street may be misspelt, the numbers may not.

use super::{Details, Spelling, Value};
use crate::fold::names as fold;

/// The short form of each kind of street, so that a long shared word does not hide a short name.
const STREET_WORDS: [&str; 18] = [
    "v via",
    "vl viale vle",
    "pz piazza pzza pza",
    "cs corso cso",
    "lg largo lgo",
    "st street str strasse strada",
    "av avenue ave avenida avda",
    "rd road",
    "dr drive",
    "ln lane",
    "ct court",
    "bd boulevard blvd",
    "pl place platz plaza",
    "hw highway hwy",
    "ul ulica",
    "s san santo santa south",
    "w west",
    "e east",
];

/// Words that only announce a number.
const NUMBER_WORDS: [&str; 17] = [
    "nr",
    "no",
    "num",
    "civico",
    "int",
    "interno",
    "apt",
    "apartment",
    "unit",
    "suite",
    "ste",
    "flat",
    "app",
    "cap",
    "ndeg",
    "snc",
    "scala",
];

/// What follows the street and its numbers.
#[derive(Debug, Clone)]
pub(super) struct Locality {
    postcode: Option<String>,
    towns: Vec<Spelling>,
}

impl Locality {
    /// Either may leave out the postcode, the province or the whole town.
    pub(super) fn fits(&self, other: &Self, threshold: f64) -> bool {
        let postcodes = self.postcode.as_ref().zip(other.postcode.as_ref());
        let is_within = |few: &Self, many: &Self| {
            few.towns
                .iter()
                .all(|word| many.towns.iter().any(|it| word.distance(it, threshold).is_some()))
        };
        postcodes.is_none_or(|(a, b)| a == b) && (is_within(self, other) || is_within(other, self))
    }
}

fn short_form(word: &str) -> String {
    match STREET_WORDS.iter().find(|row| row.split(' ').any(|form| form == word)) {
        Some(row) => row.split(' ').next().unwrap_or(word).into(),
        None if word == "north" => "n".into(),
        None => word
            .strip_suffix("strasse")
            .or(word.strip_suffix("str"))
            .map_or(word.into(), |stem| format!("{stem}st")),
    }
}

pub(super) fn spell(value: &mut Value, text: &str) {
    // `P.zza` is one word, and the word `zcommaz` keeps the place of each comma.
    const COMMA: &str = "zcommaz";
    let marked = text
        .to_lowercase()
        .replace("p.zza", "pzza")
        .replace("p.za", "pza")
        .replace("c.so", "cso")
        .replace("v.le", "vle");
    for words in
        fold::variants(&marked.replace([',', '\n', '('], " zcommaz ").replace(" - ", " zcommaz "))
    {
        let tokens = fold::runs(&words);
        let (mut street, mut town, mut numbers) = (Vec::new(), Vec::new(), Vec::new());
        let (mut postcode, mut is_past_street) = (None, false);
        let is_number_at = |at: usize| tokens.get(at).is_some_and(|token| fold::is_number(token));
        for (at, token) in tokens.iter().enumerate() {
            let follows_number = at.checked_sub(1).is_some_and(is_number_at);
            let follows_caption = at > 0 && NUMBER_WORDS.contains(&tokens[at - 1].as_str());
            let is_caption =
                NUMBER_WORDS.contains(&token.as_str()) || (token == "n" && is_number_at(at + 1));
            let is_suffix = (follows_number && !street.is_empty() || follows_caption)
                && (token.len() == 1 || matches!(token.as_str(), "bis" | "ter"));
            if token == COMMA {
                is_past_street |= !street.is_empty();
            } else if fold::is_number(token)
                && token.len() >= 4
                && !street.is_empty()
                && (is_past_street || !numbers.is_empty())
            {
                postcode = postcode.or(Some(token.clone()));
                is_past_street = true;
            } else if is_caption || (follows_number && matches!(token.as_str(), "th" | "nd")) {
            } else if fold::is_number(token) || is_suffix {
                numbers.push(fold::without_leading_zeros(token).to_owned());
            } else if is_past_street {
                town.push(token.clone());
            } else if street.is_empty() && follows_number && token.len() == 1 {
                // `14A Oak Street`, and `12 N Main Street`.
                numbers.push(token.clone());
            } else if street.is_empty()
                && follows_number
                && matches!(token.as_str(), "north" | "south" | "east" | "west")
            {
                numbers.push(short_form(token));
            } else {
                street.push(short_form(token));
            }
        }
        value.guard = super::hash(&numbers.join(" "));
        value.add(street.concat(), false);
        // The other address may run street and town together with no comma.
        for len in 1..=town.len().min(4) {
            value.add(format!("{}{}", street.concat(), town[..len].concat()), true);
        }
        let towns =
            town.into_iter().filter(|word| word.len() > 2).map(|word| Spelling::new(word, false));
        value.details.get_or_insert(Box::new(Details::Locality(Locality {
            postcode,
            towns: towns.collect(),
        })));
    }
}
