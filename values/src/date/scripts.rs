//! Arabic and Hindi words in dates. They are looked up in their own script: in Latin letters مارس
//! would be `mrs`.

use std::sync::LazyLock;

use foldhash::HashMap;

use super::tokens::Token;
use crate::fold::scripts::unified;

/// Twelve months a row, as in the table of the other languages. The second is the Levant's.
pub(super) const MONTHS: [(&str, &str); 3] = [
    (
        "ar",
        "يناير فبراير مارس أبريل مايو يونيو|يونية يوليو|يولية أغسطس سبتمبر أكتوبر نوفمبر ديسمبر",
    ),
    (
        "ar",
        "كانون_الثاني شباط آذار نيسان أيار حزيران تموز آب أيلول تشرين_الأول تشرين_الثاني كانون_الأول",
    ),
    (
        "hi",
        "जनवरी|जन फ़रवरी|फ़र मार्च अप्रैल मई जून जुलाई|जुल अगस्त|अग सितंबर|सितम्बर|सित \
            अक्टूबर|अक्तूबर|अक्टू|अक्तू नवंबर|नवम्बर|नव दिसंबर|दिसम्बर|दिस",
    ),
];

/// Weekdays, and the letter that marks a Gregorian year.
const FILLERS: &str = "م الأحد الاثنين الثلاثاء الأربعاء الخميس الجمعة السبت \
                       रविवार सोमवार मंगलवार बुधवार गुरुवार शुक्रवार शनिवार";

static WORDS: LazyLock<HashMap<String, Option<Token>>> = LazyLock::new(|| {
    let months = MONTHS.iter().flat_map(|row| (1..).zip(row.1.split_whitespace()));
    let months = months.flat_map(|(month, forms)| {
        forms.split('|').map(move |form| (key(form), Some(Token::Month(month))))
    });
    months.chain(FILLERS.split_whitespace().map(|word| (key(word), None))).collect()
});

fn key(word: &str) -> String {
    unified(&word.replace(['\u{94d}', '_', ' '], "")).into()
}

/// The token of one word or two, or `Some(None)` for a filler.
pub(super) fn token(words: &str) -> Option<Option<Token>> {
    WORDS.get(&key(words)).copied()
}
