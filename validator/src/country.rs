//! Which country a value names.

use docschema_spec::Locale;
use docschema_tree::Node;

use crate::field::IdentifierField;

/// Prefixes of VAT and tax numbers from places that have no scheme here.
pub(crate) const OTHER_PREFIXES: &str = "AD AE AL AM AR AU AZ BA BR BY CA CL CN CO EG EU FO GE GG GI HK ID IL IM \
    IN JE JP KR KZ MA MC MD ME MK MX MY NZ PH RS RU SA SG SM TH TN TR TW UA US VA VN ZA";

/// The other countries, without those whose code is also that of an Italian province.
const OTHER_COUNTRIES: &str = "\
    AF AI AS AW AX BB BD BF BH BJ BM BQ BW CD CF CG CK CM CU CV CW DJ DM DO DZ EC ER ET FJ FK GA \
    GD GF GH GL GM GN GP GQ GT GU GW GY HN HT IQ IR JM JO KE KG KH KI KM KN KP KW KY LA LB LK LR \
    LS LY MF MG MH ML MM MQ MR MU MV MW MZ NC NE NG NI NP NR OM PF PK PM PW PY QA RW SB SC SD SL \
    SN ST SX SY SZ TC TD TG TJ TL TM TT TZ UG UY UZ VG VU WF WS XK YE YT ZM ZW";

/// The two-letter code for such a code in any case, or for a known country's English name.
pub(crate) fn country_code(written: &str) -> Option<String> {
    let written = written.trim();
    if written.len() == 2 && written.bytes().all(|byte| byte.is_ascii_alphabetic()) {
        return Some(written.to_ascii_uppercase());
    }
    let is_named =
        |it: &Locale| it.country_name().is_some_and(|name| name.eq_ignore_ascii_case(written));
    Locale::countries().filter_map(Locale::of).find(is_named)?.country
}

/// The holder's country, if the document gives one that is not the scheme's.
pub(crate) fn foreign_country(holder: Node<'_>, field: &IdentifierField) -> Option<String> {
    let written = holder.str_at(field.country_field.as_deref()?)?;
    let is_own = |code: &str| {
        field
            .schemes
            .iter()
            .any(|it| it.country().is_some_and(|own| own.eq_ignore_ascii_case(code)))
    };
    if is_own(written) {
        return None;
    }
    let code = country_code(written)?;
    let code = if code == "UK" {
        "GB".into()
    } else if code == "EL" {
        "GR".into()
    } else {
        code
    };
    // A province written where the country belongs must not switch the check off.
    let is_country = Locale::of(&code).is_some()
        || [OTHER_PREFIXES, OTHER_COUNTRIES].iter().any(|it| it.contains(&code));
    (is_country && !is_own(&code)).then_some(code)
}
