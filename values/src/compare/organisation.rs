//! Names of companies: the legal form is set apart, so that it neither parts nor joins two names.

use super::{Details, Spelling, Value, name};
use crate::fold::names as fold;

/// Each form, then the other ways to write it, without spaces.
const LEGAL_FORMS: [&str; 46] = [
    "srl societaaresponsabilitalimitata srlu srlunipersonale srlasociounico",
    "srls societaaresponsabilitalimitatasemplificata",
    "spa societaperazioni",
    "sas societainaccomanditasemplice sasu",
    "snc societainnomecollettivo",
    "scarl scrl soccoop societacooperativa",
    "gmbh gesmbh mbh gesellschaftmitbeschrankterhaftung gesellschaftmitbeschraenkterhaftung",
    "gmbhcokg gmbhundcokg",
    "ag aktiengesellschaft",
    "kg kommanditgesellschaft",
    "ug ughaftungsbeschrankt ughaftungsbeschraenkt",
    "ohg",
    "ltd limited coltd companylimited",
    "plc publiclimitedcompany",
    "llc limitedliabilitycompany",
    "llp",
    "inc incorporated coinc",
    "corp corporation",
    "co company",
    "sa societeanonyme sociedadanonima spolkaakcyjna",
    "sarl societearesponsabilitelimitee sagl",
    "eurl",
    "sl slu sociedadlimitada",
    "lda limitada unipessoallda",
    "bv beslotenvennootschap",
    "nv naamlozevennootschap",
    "bvba sprl",
    "ab aktiebolag",
    "as aktieselskab aksjeselskap aktsiaselts",
    "asa",
    "aps",
    "oy osakeyhtio",
    "oyj",
    "ou",
    "spzoo spolkazograniczonaodpowiedzialnoscia",
    "sro spolsro",
    "kft",
    "zrt",
    "doo",
    "ood",
    "eood",
    "uab",
    "sia",
    "ehf",
    "epe",
    "ike",
];

/// Forms that their countries also write before the name.
const LEADING_FORMS: [&str; 6] = ["uab", "sia", "ou", "oy", "sarl", "sas"];
const MAX_FORM_WORDS: usize = 7;
/// One slip in a word of seven letters.
const LEAST_WORD_THRESHOLD: f64 = 0.15;

#[derive(Debug, Clone)]
pub(super) struct Name {
    form: Option<&'static str>,
    words: Vec<String>,
}

impl Name {
    /// A long shared word must not hide that `Costruzioni Rossi` is not `Costruzioni Bossi`.
    pub(super) fn fits(&self, other: &Self, distance: u32, threshold: f64) -> bool {
        let only_in = |ours: &Self, theirs: &Self| -> Vec<Spelling> {
            let own = ours.words.iter().filter(|word| !theirs.words.contains(word));
            own.map(|word| Spelling::new(word.clone(), false)).collect()
        };
        let is_slip = || match (&only_in(self, other)[..], &only_in(other, self)[..]) {
            ([a], [b]) => a.distance(b, threshold.max(LEAST_WORD_THRESHOLD)).is_some(),
            _ => true,
        };
        // With no legal form, the names may be those of two sole traders.
        let are_two_people =
            || self.form.or(other.form).is_none() && name::are_two_names(&self.words, &other.words);
        self.form.zip(other.form).is_none_or(|(a, b)| a == b)
            && (distance == 0 || (is_slip() && !are_two_people()))
    }
}

fn legal_form(words: &[String]) -> Option<&'static str> {
    let joined = words.concat();
    LEGAL_FORMS.iter().find(|row| row.split(' ').any(|form| form == joined))?.split(' ').next()
}

/// The legal form of a name, and its other words.
fn parted(mut words: Vec<String>) -> (Option<&'static str>, Vec<String>) {
    let lens = (1..=words.len().min(MAX_FORM_WORDS)).rev();
    let trailing =
        lens.clone().find_map(|len| Some((legal_form(&words[words.len() - len..])?, len)));
    let leading = || {
        let is_leading = |form: &&str| LEADING_FORMS.contains(form);
        lens.clone().find_map(|len| Some((legal_form(&words[..len]).filter(is_leading)?, len)))
    };
    let (form, core) = match (trailing, trailing.is_none().then(leading).flatten()) {
        (Some((form, len)), _) => (Some(form), 0..words.len() - len),
        (None, Some((form, len))) => (Some(form), len..words.len()),
        (None, None) => (None, 0..words.len()),
    };
    (form, words.drain(core).collect())
}

/// The words of a name in each of its spellings, without its legal form.
pub fn without_legal_form(name: &str) -> impl Iterator<Item = Vec<String>> {
    fold::variants(name).map(|words| parted(words).1)
}

/// Whether a text is a name with a legal form.
pub fn has_legal_form(text: &str) -> bool {
    matches!(parted(fold::words(text)), (Some(_), words) if !words.is_empty())
}

pub(super) fn spell(value: &mut Value, text: &str) {
    for (form, mut words) in fold::variants(text).map(parted) {
        if words.len() > 2 {
            words.retain(|word| !matches!(word.as_str(), "the" | "and" | "und" | "et"));
        }
        // `Immobiliare 2000` is not a misspelling of `Immobiliare 2001`.
        let numbers: Vec<String> =
            fold::runs(&words).into_iter().filter(|run| fold::is_number(run)).collect();
        value.guard = super::hash(&numbers.concat());
        value.add(words.concat(), false);
        // A sole trader's name comes in either order.
        if words.iter().all(|word| word.len() > 1) {
            words.sort_unstable();
            value.add(words.concat(), false);
        }
        value.details = (form.is_some() || words.len() > 1)
            .then(|| Box::new(Details::Organisation(Name { form, words })));
    }
}
