//! Words in the Latin letters that a passport would give them, without case, accents or marks.

use deunicode::deunicode_char;

/// The words of `text` in their first spelling.
pub(crate) fn words(text: &str) -> Vec<String> {
    spell(text, false)
}

/// The words of `text`, and again in other spellings if letters such as `ü` or `х` have them.
pub(crate) fn variants(text: &str) -> impl Iterator<Item = Vec<String>> {
    let first = spell(text, false);
    let second = (!text.is_ascii()).then(|| spell(text, true)).filter(|second| *second != first);
    // `Мария` is Maria, Mariia and Mariya.
    let with_glide =
        |word: &String| word.strip_suffix("ia").map_or(word.clone(), |it| format!("{it}iya"));
    let third = (second.is_some() && text.to_lowercase().contains("ия"))
        .then(|| first.iter().map(with_glide).collect());
    std::iter::once(first).chain(second).chain(third)
}

/// As [`variants`], with the words run together.
pub(crate) fn spellings(text: &str) -> impl Iterator<Item = String> {
    let plain = text.is_ascii().then(|| {
        let mut plain = text.as_bytes().to_ascii_lowercase();
        plain.retain(u8::is_ascii_alphanumeric);
        String::from_utf8(plain).unwrap_or_default()
    });
    let others = plain.is_none().then(|| variants(text).map(|words| words.concat()));
    plain.into_iter().chain(others.into_iter().flatten())
}

pub(crate) fn is_number(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_digit())
}

pub(crate) fn without_leading_zeros(word: &str) -> &str {
    match word.trim_start_matches('0') {
        "" if !word.is_empty() => "0",
        trimmed => trimmed,
    }
}

/// Words cut again wherever digits meet letters.
pub(crate) fn runs(words: &[String]) -> Vec<String> {
    let mut runs: Vec<String> = Vec::new();
    for word in words {
        let characters: Vec<char> = word.chars().collect();
        runs.extend(
            characters
                .chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit())
                .map(String::from_iter),
        );
    }
    runs
}

fn spell(text: &str, is_second: bool) -> Vec<String> {
    let text = super::scripts::unified(text);
    let lower: Vec<char> = text.chars().flat_map(char::to_lowercase).map(without_tonos).collect();
    let mut latin = String::with_capacity(text.len());
    for (at, &letter) in lower.iter().enumerate() {
        let previous = at.checked_sub(1).map_or(' ', |before| lower[before]);
        let next = lower.get(at + 1).copied().unwrap_or(' ');
        match letter {
            // `D'Angelo` is one word, and `NICCOLO'` ends in an accent.
            '\'' | '’' | '‘' | '`' | '´' | 'ʼ' => {}
            _ if letter.is_ascii() => latin.push(letter),
            // A word that starts with `μπ` starts with `b`.
            'π' if !is_second && (latin == "m" || latin.ends_with(" m")) => {
                latin.pop();
                latin.push('b');
            }
            _ if let Some(written) = by_rule(previous, letter, next, is_second) => {
                latin.push_str(written)
            }
            // Latin letters only: a transliteration of Chinese would make different names equal.
            '\u{530}'..='\u{1DFF}' | '\u{2E80}'..='\u{FAFF}' | '\u{20000}'.. => latin.push(letter),
            _ => latin.extend(
                deunicode_char(letter).unwrap_or(" ").chars().map(|c| c.to_ascii_lowercase()),
            ),
        }
    }
    let is_break = |character: char| character.is_ascii() && !character.is_ascii_alphanumeric();
    latin.split(is_break).filter(|word| !word.is_empty()).map(Into::into).collect()
}

fn without_tonos(letter: char) -> char {
    match letter {
        'ά' => 'α',
        'έ' => 'ε',
        'ή' => 'η',
        'ί' | 'ϊ' | 'ΐ' => 'ι',
        'ό' => 'ο',
        'ύ' => 'υ',
        'ώ' => 'ω',
        other => other,
    }
}

/// Passport spellings: German and Nordic vowels, Greek by ELOT 743, and Cyrillic first by the
/// Bulgarian system and then by ICAO 9303.
fn by_rule(previous: char, letter: char, next: char, is_second: bool) -> Option<&'static str> {
    let either = |first, second| if is_second { second } else { first };
    let is_voiceless = !next.is_alphabetic() || "θκξπσςτφχψ".contains(next);
    Some(match letter {
        'ä' => either("a", "ae"),
        'ö' | 'ø' => either("o", "oe"),
        'ü' => either("u", "ue"),
        'å' => either("a", "aa"),
        'đ' | 'ђ' => either("d", "dj"),
        'č' => either("c", "ch"),
        'š' => either("s", "sh"),
        'ž' => either("z", "zh"),
        'ћ' => "c",
        'ј' => "j",
        '\u{308}' if "aou".contains(previous) => either("", "e"),
        'β' => "v",
        'η' => "i",
        'ξ' => "x",
        'φ' => "f",
        'χ' => either("ch", "h"),
        'γ' if "γξχ".contains(next) => "n",
        'υ' if previous == 'ο' => "u",
        'υ' if "αεη".contains(previous) => {
            if is_voiceless {
                "f"
            } else {
                "v"
            }
        }
        'υ' | 'ϋ' | 'ΰ' => "y",
        'й' => either("y", "i"),
        'х' => either("h", "kh"),
        'щ' => either("sht", "shch"),
        'ъ' => either("a", "ie"),
        'ь' => either("y", ""),
        'ю' => either("yu", "iu"),
        'я' if previous == 'и' && !next.is_alphabetic() => either("a", "ia"),
        'я' => either("ya", "ia"),
        'е' | 'ё' | 'э' => "e",
        'ц' => "ts",
        _ => return None,
    })
}
