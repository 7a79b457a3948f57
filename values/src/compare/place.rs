//! Towns, with and without what papers add to their names.

use super::Value;
use crate::fold::names as fold;

/// A town without "Comune di", its province in brackets, or its cadastral code.
pub(super) fn spell(value: &mut Value, text: &str) {
    let name = text.split(['(', ',']).next().unwrap_or(text).trim();
    add(value, name, false);
    // `Formigine MO`, and `Bolzano/Bozen`.
    let is_province =
        |word: &str| word.len() == 2 && word.bytes().all(|it| it.is_ascii_uppercase());
    let town = name.rsplit_once(' ').filter(|(_, last)| is_province(last)).map(|(town, _)| town);
    town.into_iter().chain(name.split('/')).for_each(|part| add(value, part, true));
}

fn add(value: &mut Value, name: &str, is_partial: bool) {
    let is_code =
        |word: &String| word.len() == 4 && word.bytes().skip(1).all(|byte| byte.is_ascii_digit());
    for mut words in fold::variants(name) {
        if words.len() > 2
            && matches!((words[0].as_str(), words[1].as_str()), ("comune", "di") | ("city", "of"))
        {
            words.drain(..2);
        }
        words.retain(|word| !is_code(word));
        value.add(words.concat(), is_partial);
        value.add(words.iter().map(|word| short_form(word)).collect::<String>(), is_partial);
    }
}

/// `S. Felice` is `San Felice`, and `Reggio Emilia` is `Reggio nell'Emilia`.
fn short_form(word: &str) -> &str {
    match word {
        "san" | "santo" | "santa" => "s",
        "saint" | "sankt" => "st",
        "di" => "",
        _ => word.strip_prefix("nell").unwrap_or(word),
    }
}
