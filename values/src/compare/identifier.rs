//! One holder's number, in whichever of its forms a paper prints it.

use std::borrow::Cow;

use docschema_identifiers::{Scheme, vat_prefix, vat_scheme};

/// The part of a valid identifier that names its holder.
pub fn holder_key<'a>(scheme: &Scheme, compact: &'a str) -> Cow<'a, str> {
    // Abroad a VAT number has a prefix, which the same number at home lacks.
    let abroad = vat_prefix(scheme, compact).and_then(vat_scheme);
    let (id, number) = abroad.map_or((scheme.id(), compact), |home| (home.id(), &compact[2..]));
    let digits = || number.chars().filter(char::is_ascii_digit).collect::<String>();
    match id {
        // These are the company's number with letters around it.
        "ch.uid" | "ch.vat" | "jp.invoice" | "no.mva" => digits().into(),
        // An establishment's number starts with its company's.
        "fr.siret" | "ca.bn" => number.get(..9).unwrap_or(number).into(),
        "au.abn" => number.get(..11).unwrap_or(number).into(),
        // With or without the century.
        "se.personnummer" => {
            let mut digits = digits();
            digits.split_off(digits.len().saturating_sub(10)).into()
        }
        _ => number.into(),
    }
}

#[cfg(test)]
mod tests {
    use docschema_identifiers::scheme;

    use super::*;

    fn key(id: &str, written: &str) -> String {
        let scheme = scheme(id).unwrap();
        holder_key(scheme, &scheme.check_any_country(written).unwrap().compact).into()
    }

    #[test]
    fn the_forms_of_one_number_have_one_key() {
        let sample = |id| scheme(id).unwrap().sample(1).unwrap();
        let (uid, orgnr, siret, german) =
            (sample("ch.uid"), sample("no.orgnr"), sample("fr.siret"), sample("de.vat"));
        assert_eq!(key("ch.uid", &uid), key("ch.vat", &format!("{uid} TVA")));
        assert_eq!(key("ch.uid", &uid), key("vat", &format!("{uid} MWST")));
        assert_eq!(key("no.orgnr", &orgnr), key("no.mva", &format!("NO {orgnr} MVA")));
        assert_eq!(key("fr.siret", &siret), key("fr.siren", &siret[..9]));
        assert_eq!(key("de.vat", &german), key("it.iva", &format!("DE{german}")));
        assert_eq!(key("jp.invoice", "T7000012050002"), key("jp.cn", "7000012050002"));
        assert_eq!(key("ca.bn", "123456782RT0001"), key("vat", "CA123456782"));
        assert_eq!(key("mx.rfc", "DEL850101AB1"), key("vat", "MXDEL850101AB1"));
        assert_ne!(key("mx.rfc", "DEL850101AB1"), key("mx.rfc", "ITL850101AB1"));
        assert_eq!(key("se.personnummer", "19530769-9420"), key("se.personnummer", "530769-9420"));
    }
}
