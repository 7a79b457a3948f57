//! Words with a fixed meaning: "nothing here", "yes", "no" and countries.

use std::collections::HashMap;
use std::sync::LazyLock;

use docschema_spec::{Kind, Locale};
use docschema_tree::{Node, Type};
use docschema_values::fold;

use crate::field::{Field, Role};

const MAX_PLACEHOLDER_BYTES: usize = 32;

/// How surely a word stands for no value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Placeholder {
    Always,
    /// Also a surname (Null), a town (None), or a true answer (liens: none).
    UnlessWords,
    /// Also a province (NA), a state (ND) or a code.
    UnlessString,
}

const ALWAYS: &str = "\
    n/a|n.a|n/d|n.d|n.v|n.v.t|k.a|k. a|b.d|undefined|unknown|unspecified|\
    unavailable|unreadable|illegible|string|tbd|tbc|tba|to be confirmed|to be determined|da definire|not available|not applicable|\
    not provided|not specified|not found|not present|not stated|not mentioned|\
    not shown|not visible|not given|not listed|no data|no value|non disponibile|\
    non applicabile|non specificato|non specificata|non presente|non indicato|\
    non indicata|non trovato|non leggibile|illeggibile|sconosciuto|sconosciuta|\
    nicht angegeben|nicht vorhanden|keine angabe|nicht verfügbar|unbekannt|\
    non renseigné|non disponible|non spécifié|non précisé|inconnu|no disponible|\
    no especificado|no consta|desconocido|não disponível|desconhecido|onbekend|\
    niet vermeld|brak danych|neuvedeno|okänd|ukendt|ukjent|n / a|#n/a|redacted|\
    not readable|not legible|not indicated|not extracted|non riportato|non riportata|\
    non trovata|non visibile|non reperibile|non fornito|non fornita|nicht lesbar|\
    unleserlich|nicht gefunden|illisible|non indiqué|non trouvé|ilegible|no indicado|\
    no encontrado|ilegível|não informado|onleesbaar";
const UNLESS_WORDS: &str = "none|null|nil|nan|missing|assente|non rilevato|non rilevata";
const UNLESS_STRING: &str = "na|nd|nessuno|nessuna";

/// By first and last letter, the lengths that placeholders have, as bits.
const LENGTHS: [[u32; 32]; 32] = {
    let (lists, mut lengths, mut list) = ([ALWAYS, UNLESS_WORDS, UNLESS_STRING], [[0; 32]; 32], 0);
    while list < lists.len() {
        let (bytes, mut start, mut at) = (lists[list].as_bytes(), 0, 0);
        while at <= bytes.len() {
            if at == bytes.len() || bytes[at] == b'|' {
                lengths[bytes[start] as usize % 32][bytes[at - 1] as usize % 32] |=
                    1 << (at - start);
                start = at + 1;
            }
            at += 1;
        }
        list += 1;
    }
    lengths
};

static LISTED: LazyLock<HashMap<&str, Placeholder>> = LazyLock::new(|| {
    let lists = [
        (ALWAYS, Placeholder::Always),
        (UNLESS_WORDS, Placeholder::UnlessWords),
        (UNLESS_STRING, Placeholder::UnlessString),
    ];
    lists.into_iter().flat_map(|(list, how)| list.split('|').map(move |word| (word, how))).collect()
});

/// Nearly every value is told from a placeholder by its length and its two ends.
#[inline(always)]
fn placeholder(text: &str) -> Option<Placeholder> {
    let text = text.strip_suffix('.').unwrap_or(text);
    let may_be = match *text.as_bytes() {
        _ if text.len() >= MAX_PLACEHOLDER_BYTES => false,
        [b'0', b'0', ..]
        | [b'x' | b'X', b'x' | b'X', ..]
        | [b'D', b'D', ..]
        | [b'M', b'M', ..]
        | [b'Y', b'Y', ..] => true,
        [b'0'..=b'9', ..] => false,
        [first, .., last] if first.is_ascii_alphabetic() && last > b'/' => {
            LENGTHS[usize::from(first) % 32][usize::from(last) % 32] & (1 << text.len()) != 0
        }
        _ => true,
    };
    if may_be { listed_placeholder(text) } else { None }
}

#[inline(never)]
fn listed_placeholder(text: &str) -> Option<Placeholder> {
    let text = text.trim();
    if text.chars().all(|character| {
        matches!(character, '-' | '–' | '—' | '?' | '_' | '.' | '…' | '/' | '\u{200b}' | '\u{feff}')
    }) {
        return Some(Placeholder::Always);
    }
    if is_filler(text) {
        return Some(Placeholder::Always);
    }
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    let is_template =
        |name: &str| name.len() > 2 && name.chars().all(|c| c.is_alphabetic() || " _".contains(c));
    let in_braces = text.strip_prefix("{{").and_then(|rest| rest.strip_suffix("}}"));
    let glossed = text.strip_suffix(')').and_then(|rest| rest.split_once(" ("));
    let in_brackets = inside('[', ']').filter(|it| it.contains(' '));
    if inside('<', '>').or(in_braces).or(in_brackets).is_some_and(is_template)
        || glossed.is_some_and(|(word, gloss)| is_placeholder(word) && is_placeholder(gloss))
    {
        return Some(Placeholder::Always);
    }
    let word = inside('[', ']').or(inside('(', ')')).unwrap_or(text).trim_end_matches('.');
    let mut lower = [0; MAX_PLACEHOLDER_BYTES];
    let lower = lower.get_mut(..word.len())?;
    lower.copy_from_slice(word.as_bytes());
    lower.make_ascii_lowercase();
    lower.iter_mut().filter(|byte| **byte == b'_').for_each(|byte| *byte = b' ');
    match std::str::from_utf8(lower).ok()? {
        "null" if word == "null" || word == "NULL" => Some(Placeholder::Always),
        "nan" if word == "NaN" || word == "nan" => Some(Placeholder::Always),
        word => LISTED.get(word).copied(),
    }
}

/// `XXX`, `XX/XX/XXXX`, `***`, `00/00/0000` or `DD/MM/YYYY`: the form of a value with none in it.
fn is_filler(text: &str) -> bool {
    let filling: String = text.chars().filter(|it| !" -/.".contains(*it)).collect();
    let is_all = |marks: &str| filling.chars().all(|it| marks.contains(it));
    let is_blank_date = filling.len() == 8
        && text.len() == 10
        && (is_all("0") && text.matches(['/', '.', '-']).count() == 2 || is_all("DMYdmy"));
    (filling.len() >= 3 && is_all("xX*#?")) || is_blank_date
}

/// Whether a text stands for no value, whatever its field.
pub fn is_placeholder(text: &str) -> bool {
    placeholder(text) == Some(Placeholder::Always)
}

/// Whether a value says nothing, whatever its field.
pub(crate) fn is_blank(value: Node<'_>) -> bool {
    match value.ty() {
        Type::Null => true,
        Type::String | Type::Bare => is_placeholder(value.text()),
        Type::Object | Type::Array => value.children().all(is_blank),
        _ => false,
    }
}

/// Whether a value stands for "not on the page" in this field.
#[inline(always)]
pub(super) fn is_absent(value: Node<'_>, field: &Field) -> bool {
    match value.ty() {
        Type::Null => true,
        Type::String | Type::Bare => {
            placeholder(value.text()).is_some_and(|how| means_absent(how, value.text(), field))
        }
        // A provider's strict mode fills every field of an absent group with null.
        Type::Object => value.child_count() > 0 && !field.is_open && is_blank(value),
        _ => false,
    }
}

#[cold]
fn means_absent(how: Placeholder, text: &str, field: &Field) -> bool {
    let is_free_text =
        field.types.is_any() || (field.types.string && matches!(field.role, Role::Text));
    let is_words = matches!(
        field.kind,
        Some(
            Kind::Text
                | Kind::Summary
                | Kind::GivenName
                | Kind::FamilyName
                | Kind::FullName
                | Kind::Place
        )
    );
    match (&field.role, how) {
        (Role::Choice(choices), _) => {
            !choices.iter().any(|choice| fold::loose(choice) == fold::loose(text))
        }
        (_, Placeholder::Always) => true,
        (_, Placeholder::UnlessWords) => !is_words,
        (Role::Formatted, Placeholder::UnlessString) => false,
        (_, Placeholder::UnlessString) => !is_free_text,
    }
}

/// Whether a list's element stands for others that were left out.
#[inline]
pub(super) fn is_elision(element: Node<'_>) -> bool {
    let dots = |value: Node<'_>| {
        let text = value.as_str().filter(|text| matches!(text.as_bytes(), [b'.' | 0xE2, ..]));
        text.is_some_and(|text| {
            matches!(text.trim_end(), "..." | "…")
                || (text.starts_with(['.', '…']) && text.contains("more"))
        })
    };
    dots(element) || (element.child_count() > 0 && element.children().all(dots))
}

/// Yes and no in each language, in loose spelling.
const YES_AND_NO: [(&str, &str, &str); 24] = [
    ("en", "true yes y 1", "false no 0"),
    ("it", "si vero", "no falso"),
    ("es", "si verdadero", "no falso"),
    ("de", "ja wahr", "nein falsch"),
    ("fr", "oui vrai", "non faux"),
    ("nl", "ja waar", "nee onwaar"),
    ("pt", "sim verdadeiro", "nao falso"),
    ("pl", "tak prawda", "nie falsz"),
    ("cs", "ano", "ne"),
    ("sk", "ano", "nie"),
    ("sl hr bg", "da", "ne"),
    ("ro", "da", "nu"),
    ("hu", "igen", "nem"),
    ("el", "nai", "okhi"),
    ("sv da", "ja", "nej"),
    ("nb nn is", "ja", "nei"),
    ("fi", "kylla", "ei"),
    ("et", "jah", "ei"),
    ("lt", "taip", "ne"),
    ("lv", "ja", "ne"),
    ("mt", "iva", "le"),
    ("tr", "evet", "hayir"),
    ("lb", "jo", "nee"),
    ("ca", "si", "no"),
];

/// Reads yes or no in English or a language of the locale; in any language if it has none.
pub(super) fn boolean(text: &str, locale: &Locale) -> Option<bool> {
    let word = fold::loose(text);
    let has = |list: &str, wanted: &str| list.split(' ').any(|each| each == wanted);
    let is_spoken = |languages: &str| {
        let is_local = locale.languages.iter().any(|language| has(languages, language));
        languages == "en" || locale.languages.is_empty() || is_local
    };
    YES_AND_NO
        .iter()
        .filter(|row| is_spoken(row.0))
        .find_map(|(_, yes, no)| (has(yes, &word) || has(no, &word)).then(|| has(yes, &word)))
}
