//! Numbers as papers print them. Only digits are moved about: nothing passes through a float.

mod affixes;
mod currency;
mod figure;
mod scale;
mod scan;

use std::ops::Range;

use docschema_spec::Locale;

use crate::fold::Figures;
use affixes::TRIANGLES;
pub use affixes::Unit;
pub use currency::{currencies, currency_code, iso_code, rounding_step};
pub use figure::Figure;
pub use scale::scale_word;

/// A printed number. Its places are in bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Number {
    /// Its digits, with the marks between them.
    pub span: Range<usize>,
    /// The same with its sign and its unit.
    pub whole: Range<usize>,
    /// What the digits may stand for.
    pub figure: Figure,
    /// It has a minus or brackets.
    pub is_negative: bool,
    /// What it counts.
    pub unit: Unit,
    /// It touches a word or other digits, of which it may be a part.
    pub is_doubtful: bool,
    /// Its figure has been multiplied by a word such as "lakh".
    pub is_scaled: bool,
}

impl Number {
    /// Settles the signs that Japan reads in its own way. False if the sign has two readings, and
    /// is then left out.
    fn settle_sign(&mut self, text: &str, locale: &Locale) -> bool {
        let (before, after) =
            (&text[self.whole.start..self.span.start], &text[self.span.end..self.whole.end]);
        let is_japanese = locale.languages.iter().any(|it| it == "ja");
        if before.contains(TRIANGLES) {
            self.is_negative = is_japanese;
            return is_japanese;
        }
        // The dash of `¥1,200-` only keeps digits from being added.
        let has_yen = before.contains('¥');
        let dash = after
            .rfind(is_minus)
            .filter(|_| self.is_negative && !before.contains(|it| it == '(' || is_minus(it)));
        let Some(dash) = dash.filter(|_| is_japanese || has_yen) else { return true };
        self.is_negative = false;
        if !(is_japanese && has_yen) {
            self.whole.end = self.span.end + dash;
        }
        is_japanese && has_yen
    }

    fn placed_in(self, figures: &Figures<'_>) -> Self {
        Self { span: figures.printed(&self.span), whole: figures.printed(&self.whole), ..self }
    }
}

/// The spaces that may part thousands.
pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}')
}

/// Whether a character may be a minus sign.
pub fn is_minus(character: char) -> bool {
    matches!(character, '-' | '−' | '–' | '—')
}

/// The length of what `12,-`, `12.--` and `12/-` end in to say that there are no cents.
fn no_cents_len(after: &str) -> usize {
    let Some(rest) = after.strip_prefix([',', '.', ':', '/']) else { return 0 };
    let most = if after.starts_with([':', '/']) { 1 } else { 2 };
    let dashes: usize =
        rest.chars().take(most).take_while(|&it| is_minus(it)).map(char::len_utf8).sum();
    if dashes == 0 { 0 } else { 1 + dashes }
}

/// Whether what follows a figure says that it has no decimals. India puts `/-` after paise too.
fn is_whole(figure: &str, after: &str) -> bool {
    no_cents_len(after) > 0 && !(after.starts_with('/') && figure.contains('.'))
}

/// The number that a text is, if it is one and nothing else.
pub fn read(text: &str, locale: &Locale) -> Option<Number> {
    let figures = Figures::of(text);
    let mut number = read_plain(figures.text())?;
    number.settle_sign(figures.text(), locale).then(|| number.placed_in(&figures))
}

/// Every number, in the order of the text. A plain space may part thousands or two columns, so
/// `2 500` gives three that overlap, the longest first. Dates, times and `1.2.3` give none.
pub fn scan(text: &str, locale: &Locale) -> Vec<Number> {
    let figures = Figures::of(text);
    let settled = |mut number: Number| {
        number.settle_sign(figures.text(), locale);
        number.placed_in(&figures)
    };
    scan::numbers(figures.text()).into_iter().map(settled).collect()
}

fn read_plain(text: &str) -> Option<Number> {
    let (opening, closing) = affixes::without_wording(text);
    let text = &text[..closing];
    let is_digit = |character: char| character.is_ascii_digit();
    let (mut start, last_digit) = (text.find(is_digit)?, text.rfind(is_digit)?);
    // In `.50` the mark is the number's; in `Fr.50` and `€.50` it may be the sign's.
    if let Some(before) = text[..start].strip_suffix(['.', ',']) {
        match before.chars().next_back() {
            None | Some('+' | '(' | '$' | '£') => start -= 1,
            Some(last) if last.is_whitespace() || is_minus(last) => start -= 1,
            Some(_) if text[start..last_digit].contains(['.', ',', '\'']) => {}
            Some(last) if last.is_alphabetic() => {}
            Some(_) => return None,
        }
    }
    let scaled = scale::read(&text[start..]);
    let end = scaled.as_ref().map_or(last_digit + 1, |it| start + it.len);
    let (after, no_cents) = (text[end..].trim_end(), no_cents_len(&text[end..]));
    let after = if after == "." { "" } else { &after[no_cents..] };
    let (is_negative, unit) = affixes::read(&text[opening..start], after)?;
    let (digits, is_scaled) = (&text[start..end], scaled.is_some());
    let plain = || Figure::read(digits, is_whole(digits, &text[end..]));
    let figure = scaled.map(|it| it.figure).or_else(plain)?;
    Some(Number {
        span: start..end,
        whole: 0..text.len(),
        figure,
        is_negative,
        unit,
        is_doubtful: false,
        is_scaled,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str, country: &str) -> Vec<String> {
        let show = |it: Number| {
            let readings = match it.figure {
                Figure::Sure(digits) => digits,
                Figure::Either { grouped, decimal, .. } => format!("{grouped}|{decimal}"),
            };
            format!("{}={}{readings}", &text[it.whole], if it.is_negative { "-" } else { "" })
        };
        scan(text, &Locale::of(country).unwrap()).into_iter().map(show).collect()
    }

    #[test]
    fn a_text_gives_each_number_with_its_sign_its_unit_and_its_readings() {
        let table: [(&str, &[&str]); 15] = [
            ("Totale € 1.220,00.", &["€ 1.220,00=1220.00"]),
            ("CHF 1'250.– netto", &["CHF 1'250.–=1250"]),
            ("credit (12.50) or 7,00-", &["(12.50)=-12.50", "7,00-=-7.00"]),
            ("1.250 pcs", &["1.250=1250|1.250"]),
            ("2 500,00", &["2 500,00=2500.00", "2=2", "500,00=500.00"]),
            ("2\u{a0}500,00 zł", &["2\u{a0}500,00 zł=2500.00"]),
            ("IVA 20% 100,00", &["20%=20", "100,00=100.00"]),
            ("A-5 - 7", &["5=5", "7=7"]),
            ("12/03/2025 at 10:30, 1.2.3", &[]),
            ("1234.567", &["1234.567=1234.567"]),
            ("Total....50", &["50=50", ".50=0.50"]),
            ("Rs. 1,23,456.00", &["Rs. 1,23,456.00=123456.00"]),
            ("Total 17€10", &["17€10=17.10"]),
            ("1,23,45", &[]),
            ("Fries 3 Frites", &["3=3"]),
        ];
        for (text, expected) in table {
            assert_eq!(found(text, "IT"), expected, "{text}");
        }
    }

    #[test]
    fn numbers_in_other_scripts_keep_their_places() {
        let table: [(&str, &str, &[&str]); 11] = [
            ("SA", "المجموع \u{200f}١٬٢٥٠٫٥٠ ر.س", &["١٬٢٥٠٫٥٠ ر.س=1250.50"]),
            ("AE", "ضريبة ٥٪", &["٥٪=5"]),
            ("IN", "कुल ₹१२,३४,५६७.८९", &["₹१२,३४,५६७.८९=1234567.89"]),
            ("IN", "Rs. 1,200/- and 99.50/-", &["Rs. 1,200/-=1200", "99.50/-=99.50"]),
            ("IN", "Rs 2 crore 50 lakh", &["Rs 2 crore 50 lakh=25000000"]),
            ("JP", "合計￥１２，３４５，０００－", &["￥１２，３４５，０００－=12345000"]),
            ("JP", "値引▲500円です △ 30", &["▲500円=-500", "△ 30=-30"]),
            ("JP", "500-", &["500=500"]),
            ("JP", "資本金1億2,345万6,789円", &["1億2,345万6,789円=123456789"]),
            ("JP", "3万円", &["3=3"]),
            ("US", "Sales ▲5%", &["▲5%=5"]),
        ];
        for (country, text, expected) in table {
            assert_eq!(found(text, country), expected, "{text}");
        }
    }

    #[test]
    fn a_sum_is_read_only_where_it_has_one_reading() {
        for (country, text, expected) in [
            ("IN", "12,34,567.89", "1234567.89"),
            ("IN", "Rs. 1,200/-", "1200 INR"),
            ("IN", "Rs.1,200.50/- only", "1200.50 INR"),
            ("IN", "₹1.5 Lakh", "150000 INR"),
            ("IN", "1.250 crore", "12500000"),
            ("IN", "2 crore 50 lakh", "25000000"),
            ("IN", "रु. ५ लाख", "500000 INR"),
            ("IN", "12,34,56", ""),
            ("IN", "500 Cr", ""),
            ("IN", "5 lakh 2 crore", ""),
            ("IN", "5 lakh 20", ""),
            ("IN", "5 lace", ""),
            ("IN", "1,200/2", ""),
            ("BR", "R$ 1.234,56", "1234.56 BRL"),
            ("MX", "$1,234.50 M.N.", "1234.50 USD"),
            ("SG", "S$12.50", "12.50 SGD"),
            ("NZ", "-NZ$12.50", "-12.50 NZD"),
            ("CA", "1 234,56 $ CA", "1234.56 CAD"),
            ("AE", "۱۲٫۵۰ د.إ", "12.50 AED"),
            ("SA", "\u{200f}١٬٢٥٠ ر.س.\u{200f}", "1250 SAR"),
            ("SA", "SR 12.50", "12.50 SAR"),
            ("MX", "Sr. 12", ""),
            ("JP", "金３万円也", "30000 JPY"),
            ("JP", "1億2千万円", "120000000 JPY"),
            ("JP", "1万500円", "10500 JPY"),
            ("JP", "△1.5億", "-150000000"),
            ("JP", "1万5", ""),
            ("JP", "3千5百万円", ""),
            ("JP", "1万20000円", ""),
            ("JP", "▲500", "-500"),
            ("US", "▲500", ""),
            ("JP", "500▲", ""),
            ("JP", "¥500-", "500 JPY"),
            ("JP", "-¥500", "-500 JPY"),
            ("JP", "500-", ""),
            ("DE", "¥500-", ""),
            ("DE", "500-", "-500"),
        ] {
            let show = |it: Number| {
                let Figure::Sure(digits) = it.figure else { return "either".into() };
                let unit = if let Unit::Currency(codes) = it.unit { &codes[..3] } else { "" };
                format!("{}{digits} {unit}", if it.is_negative { "-" } else { "" })
            };
            let found = read(text, &Locale::of(country).unwrap()).map(show).unwrap_or_default();
            assert_eq!(found.trim(), expected, "{text}");
        }
    }

    #[test]
    fn no_mixture_of_scripts_causes_a_panic() {
        let parts = [
            "1", "٢", "３", "000", ",", "．", "٫", " ", "\u{200f}", "万", "億", " lakh", "金",
            "円", "也", "￥", "－", "▲", "/", "(", " only",
        ];
        let (mut random, locale) = (fastrand::Rng::with_seed(1), Locale::of("JP").unwrap());
        for _ in 0..20_000 {
            let text: String =
                (0..random.usize(..9)).map(|_| parts[random.usize(..parts.len())]).collect();
            for number in scan(&text, &locale).into_iter().chain(read(&text, &locale)) {
                assert!(text[number.whole].contains(&text[number.span]), "{text}");
            }
        }
    }
}
