//! The signs, words and codes that stand beside a sum of money.

const CODES: &str = "EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN HRK JPY CNY CAD AUD NZD \
                     INR TRY UAH RSD BRL MXN ZAR SGD HKD AED ILS KRW";

const SIGNS: [(&str, &str); 24] = [
    ("€", "EUR"),
    ("euro", "EUR"),
    ("euros", "EUR"),
    ("£", "GBP"),
    ("us$", "USD"),
    ("$", "USD CAD AUD NZD MXN SGD HKD"),
    ("dollars", "USD CAD AUD NZD"),
    ("¥", "JPY CNY"),
    ("fr", "CHF"),
    ("sfr", "CHF"),
    ("kr", "SEK NOK DKK ISK"),
    ("dkr", "DKK"),
    ("nkr", "NOK"),
    ("zł", "PLN"),
    ("zl", "PLN"),
    ("kč", "CZK"),
    ("kc", "CZK"),
    ("ft", "HUF"),
    ("lei", "RON"),
    ("лв", "BGN"),
    ("kn", "HRK"),
    ("₹", "INR"),
    ("₺", "TRY"),
    ("₴", "UAH"),
];

/// The codes that a sign can stand for, parted by spaces.
pub(super) fn currencies(sign: &str) -> Option<&'static str> {
    let sign = sign.trim().trim_end_matches('.').to_lowercase();
    let code = || CODES.split_whitespace().find(|code| code.eq_ignore_ascii_case(&sign));
    SIGNS.iter().find(|known| known.0 == sign).map(|known| known.1).or_else(code)
}

/// The one currency that a sign, word or code names.
pub fn currency_code(sign: &str) -> Option<&'static str> {
    Some(sign).filter(|sign| sign.len() <= 8).and_then(currencies).filter(|codes| codes.len() == 3)
}
