//! The signs, words and codes that stand beside a sum of money.

/// The codes that are taken for a currency wherever they stand beside a number. Others, such as
/// `ALL`, `TOP` and `CUP`, are words too.
const CODES: &str = "EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN HRK JPY CNY CAD AUD NZD \
                     INR TRY UAH RSD BRL MXN ZAR SGD HKD AED ILS KRW SAR MYR THB IDR TWD RUB ARS \
                     CLP EGP NGN KES QAR KWD VND PKR";

/// The rest of ISO 4217, with the withdrawn codes that old papers print.
const RARER_CODES: &str = "\
    AFN ALL AMD ANG AOA AWG AZN BAM BBD BDT BHD BIF BMD BND BOB BOV BSD BTN BWP BYN BZD CDF CHE CHW \
    CLF COP COU CRC CUC CUP CVE DJF DOP DZD ERN ETB FJD FKP GEL GHS GIP GMD GNF GTQ GYD HNL HTG IQD \
    IRR JMD JOD KGS KHR KMF KPW KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR \
    MVR MWK MXV MZN NAD NIO NPR OMR PAB PEN PGK PHP PYG RWF SBD SCR SDG SHP SLE SOS SRD SSP STN SVC \
    SYP SZL TJS TMT TND TOP TTD TZS UGX USN UYI UYU UYW UZS VED VES VUV WST XAD XAF XAG XAU XCD XCG \
    XDR XOF XPD XPF XPT XSU XUA YER ZMW ZWG \
    ADP AFA ATS AZM BEF BGL BYB BYR CSD CSK CYP DDM DEM EEK ESP FIM FRF GHC GRD IEP ITL LTL LUF LVL \
    MGF MRO MTL MZM NLG PLZ PTE ROL RUR SDD SIT SKK SLL SRG STD TMM TRL VEB VEF XEU YUM ZMK ZWD ZWL";

const RUPEES: &str = "INR PKR LKR NPR MUR";
const DIRHAMS: &str = "AED MAD";
const RIYALS: &str = "SAR QAR OMR YER IRR";

const SIGNS: &[(&str, &str)] = &[
    ("€", "EUR"),
    ("euro", "EUR"),
    ("euros", "EUR"),
    ("£", "GBP"),
    ("us$", "USD"),
    ("$", "USD CAD AUD NZD MXN SGD HKD TWD ARS CLP COP UYU DOP BRL"),
    ("dollars", "USD CAD AUD NZD SGD"),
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
    ("₩", "KRW"),
    ("₪", "ILS"),
    ("r$", "BRL"),
    ("a$", "AUD"),
    ("c$", "CAD"),
    ("rs", RUPEES),
    ("rm", "MYR"),
    ("元", "CNY TWD HKD"),
    ("円", "JPY"),
    ("₨", RUPEES),
    ("rupees", RUPEES),
    ("रु", "INR NPR"),
    ("रू", "INR NPR"),
    ("रुपये", "INR NPR"),
    ("रुपए", "INR NPR"),
    ("reais", "BRL"),
    ("au$", "AUD"),
    ("ca$", "CAD"),
    ("$ ca", "CAD"),
    ("$ us", "USD"),
    ("can$", "CAD"),
    ("cdn$", "CAD"),
    ("nz$", "NZD"),
    ("s$", "SGD"),
    ("sg$", "SGD"),
    ("mx$", "MXN"),
    ("mex$", "MXN"),
    ("pesos", "MXN ARS CLP COP UYU DOP PHP"),
    ("￥", "JPY CNY"),
    ("jp¥", "JPY"),
    ("yen", "JPY"),
    ("日本円", "JPY"),
    ("د.إ", "AED"),
    ("د.ا", "AED JOD"),
    ("درهم إماراتي", "AED"),
    ("درهم", DIRHAMS),
    ("dhs", DIRHAMS),
    ("dirhams", DIRHAMS),
    ("ر.س", "SAR"),
    ("\u{20c1}", "SAR"),
    ("ريال سعودي", "SAR"),
    ("ريال", RIYALS),
    ("﷼", RIYALS),
    ("riyals", RIYALS),
];

/// The codes that a sign can stand for, parted by spaces.
pub fn currencies(sign: &str) -> Option<&'static str> {
    // `Sr.` is a title.
    if sign.trim() == "SR" {
        return Some("SAR SCR");
    }
    let sign = sign.trim().trim_end_matches('.').to_lowercase();
    let code = || CODES.split_whitespace().find(|code| code.eq_ignore_ascii_case(&sign));
    SIGNS.iter().find(|known| known.0 == sign).map(|known| known.1).or_else(code)
}

/// The one currency that a sign, word or code names.
pub fn currency_code(sign: &str) -> Option<&'static str> {
    Some(sign).filter(|sign| sign.len() <= 24).and_then(currencies).filter(|codes| codes.len() == 3)
}

/// The code, if ISO 4217 has it or had it.
#[inline]
pub fn iso_code(code: &str) -> Option<&'static str> {
    let find = |list: &'static str| {
        let at = 4 * list.as_bytes().chunks(4).position(|it| it[..3] == *code.as_bytes())?;
        list.get(at..at + 3)
    };
    find(CODES).or_else(|| find(RARER_CODES))
}

/// The step that sums in a currency are rounded to, in hundredths.
pub fn rounding_step(code: &str) -> u32 {
    match code {
        "HUF" | "ISK" | "JPY" | "KRW" | "CLP" | "VND" | "IDR" | "TWD" | "PYG" | "UGX" | "RWF"
        | "XAF" | "XOF" | "XPF" | "ITL" | "ESP" => 100,
        "CHF" => 5,
        _ => 1,
    }
}
