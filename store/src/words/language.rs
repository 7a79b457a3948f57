//! A document's language, and the stems of a word in it.

use frostem::Stemmer;
use whatlang::{Detector, Lang};

use super::tokens::{MAX_BYTES, cut, unaccented};

/// The languages that have a stemmer, and then some of the library's that are only told from them.
const LANGUAGES: [(&str, Lang); 30] = [
    ("ar", Lang::Ara),
    ("cs", Lang::Ces),
    ("da", Lang::Dan),
    ("de", Lang::Deu),
    ("el", Lang::Ell),
    ("en", Lang::Eng),
    ("es", Lang::Spa),
    ("et", Lang::Est),
    ("fi", Lang::Fin),
    ("fr", Lang::Fra),
    ("hi", Lang::Hin),
    ("hu", Lang::Hun),
    ("it", Lang::Ita),
    ("lt", Lang::Lit),
    ("nl", Lang::Nld),
    ("no", Lang::Nob),
    ("pl", Lang::Pol),
    ("pt", Lang::Por),
    ("ro", Lang::Ron),
    ("ru", Lang::Rus),
    ("sv", Lang::Swe),
    ("tr", Lang::Tur),
    ("uk", Lang::Ukr),
    ("bg", Lang::Bul),
    ("hr", Lang::Hrv),
    ("ja", Lang::Jpn),
    ("lv", Lang::Lav),
    ("sk", Lang::Slk),
    ("sl", Lang::Slv),
    ("zh", Lang::Cmn),
];
/// Less text tells nothing, and more adds nothing.
const MIN_BYTES_TO_TELL: usize = 40;
const BYTES_TO_TELL: usize = 1500;

/// One of a type's `own` languages or English; any, for a type of no country. In doubt, its first.
pub(crate) fn language_of(text: &str, own: &[String], has_country: bool) -> String {
    let own = own.iter().filter(|it| it.len() <= 3 && it.bytes().all(|it| it.is_ascii_lowercase()));
    let own: Vec<&str> =
        own.map(|it| if matches!(&**it, "nb" | "nn") { "no" } else { it }).collect();
    let is_likely = |code: &str| !has_country || code == "en" || own.contains(&code);
    let likely: Vec<Lang> = LANGUAGES.iter().filter(|it| is_likely(it.0)).map(|it| it.1).collect();
    let found = (text.len() >= MIN_BYTES_TO_TELL && likely.len() > 1)
        .then(|| Detector::with_allowlist(likely).detect(cut(text, BYTES_TO_TELL)))
        .flatten()
        .filter(|it| it.confidence() >= 0.5);
    let found = found.and_then(|found| LANGUAGES.iter().find(|it| it.1 == found.lang()));
    found.map(|it| it.0).or(own.first().copied()).unwrap_or("en").into()
}

/// A language with no stemmer keeps its words whole.
#[derive(Clone, Copy)]
pub(crate) struct Stems(Option<Stemmer>);

impl Stems {
    pub(crate) fn of(language: &str) -> Self {
        Self(Stemmer::try_from_name(if language == "hr" { "sr" } else { language }).ok())
    }

    /// Of a lower-case word, without accents. A stemmer cuts `qualità` and `qualita` in different
    /// places, so a word with accents has both stems.
    pub(crate) fn both(self, word: &str) -> impl Iterator<Item = String> {
        let stem = |word: &str| {
            let stem = self.0.map_or(word.into(), |it| it.stem(word));
            cut(&unaccented(&stem), MAX_BYTES).to_owned()
        };
        let first = stem(word);
        let second = (!word.is_ascii()).then(|| stem(&unaccented(word))).filter(|it| *it != first);
        [first].into_iter().chain(second)
    }
}
