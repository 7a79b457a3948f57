//! Identifiers: judged by their scheme, written compactly, and never corrected.

use docschema_identifiers::{Identifier, Invalid, Scheme, vat_scheme};
use docschema_spec::{Locale, Severity};
use docschema_tree::Type;

use super::words::country_code;
use super::{Spot, Walk};
use crate::codes::{finding, repair};
use crate::field::IdentifierField;

/// Prefixes of VAT and tax numbers from places that have no scheme here.
const OTHER_PREFIXES: &str = "AD AE AL AM AR AU AZ BA BR BY CA CL CN CO EG EU FO GE GG GI HK ID IL IM \
    IN JE JP KR KZ MA MC MD ME MK MX MY NZ PH RS RU SA SG SM TH TN TR TW UA US VA VN ZA";

/// What papers print before a number, and models copy with it.
const CAPTIONS: &str = "partita iva|p.iva|p. iva|piva|p.i.|codice fiscale|cod. fisc.|c.f.|cf|iban|\
    bic|swift|vat no|vat|ust-idnr|ust-id|uid|tva|btw|nif|cif|nip|siren|siret|ssn|ein";

/// `text` without a caption that a space or a colon parts from the number.
fn after_caption(text: &str) -> Option<&str> {
    CAPTIONS.split('|').find_map(|caption| {
        let (head, rest) = text.trim_start().split_at_checked(caption.len())?;
        let rest = rest.trim_start_matches('.').strip_prefix([' ', ':'])?;
        head.eq_ignore_ascii_case(caption).then(|| rest.trim_start_matches([' ', ':']))
    })
}

impl Walk<'_> {
    #[inline(never)]
    pub(super) fn identifier(&mut self, spot: Spot<'_>, field: &IdentifierField) {
        let text = self.node(spot).text();
        let country = self.foreign_country(spot, field);
        let is_vat = || field.schemes.iter().any(Scheme::is_vat);
        let foreign = country.as_deref().filter(|_| is_vat()).and_then(vat_scheme);
        if let Some((scheme, Ok(found))) = foreign.map(|it| (it, it.check(text))) {
            // With its prefix the number is judged rightly wherever it goes next.
            let international = scheme.with_country_prefix(&found.compact);
            return self.write_identifier(spot, field, scheme, &international);
        }
        match first_that_passes(&field.schemes, text) {
            Ok((_, found))
                if found.compact == text && (self.was_accepted || field.pattern.is_none()) => {}
            Ok((scheme, found)) => {
                let compact = found.compact.into_owned();
                self.write_identifier(spot, field, scheme, &compact);
            }
            Err(_) if country.is_some() && foreign.is_none() => self.unverified(spot),
            Err(_)
                if !self.notes.is_strict
                    && !field.is_inferred
                    && country.is_none()
                    && let Some(number) = after_caption(text)
                    && let Ok((scheme, found)) = first_that_passes(&field.schemes, number) =>
            {
                let compact = found.compact.into_owned();
                self.write_identifier(spot, field, scheme, &compact);
            }
            Err(cause) => match foreign.map(|scheme| (scheme, scheme.check(text))) {
                Some((scheme, Err(cause))) => self.bad_identifier(spot, field, scheme, cause),
                _ => self.bad_identifier(spot, field, &field.schemes[0], cause),
            },
        }
    }

    /// The holder's country, if the document gives one that is not the scheme's.
    fn foreign_country(&self, spot: Spot<'_>, field: &IdentifierField) -> Option<String> {
        let written = self.tree.node(spot.parent).str_at(field.country_field.as_deref()?)?;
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
        let is_country = Locale::of(&code).is_some() || OTHER_PREFIXES.contains(&code);
        (is_country && !is_own(&code)).then_some(code)
    }

    fn write_identifier(
        &mut self,
        spot: Spot<'_>,
        field: &IdentifierField,
        scheme: &Scheme,
        compact: &str,
    ) {
        let text = self.node(spot).text();
        if field.is_inferred && field.fits_pattern(text) {
            return;
        }
        let forms = [
            Some(compact.into()),
            scheme.printed(compact),
            Some(scheme.with_country_prefix(compact)),
        ];
        let fitting = forms.into_iter().flatten().find(|form: &String| field.fits_pattern(form));
        if let Some(form) = fitting.filter(|form| form != text) {
            self.replace(spot, repair::IDENTIFIER, Type::String, &form);
        }
    }

    #[cold]
    fn unverified(&mut self, spot: Spot<'_>) {
        let predicate = "is another country's number, for which there is no check";
        self.report(spot, Severity::Warning, finding::UNVERIFIED_IDENTIFIER, predicate);
    }

    #[cold]
    fn bad_identifier(
        &mut self,
        spot: Spot<'_>,
        field: &IdentifierField,
        scheme: &Scheme,
        cause: Invalid,
    ) {
        let text = self.node(spot).text().trim();
        let prefix = text
            .get(..2)
            .filter(|it| scheme.is_vat() && it.bytes().all(|b| b.is_ascii_uppercase()));
        let scheme = prefix.and_then(vat_scheme).unwrap_or(scheme);
        let suggestion =
            std::iter::once(scheme).chain(&field.schemes).find_map(|it| it.suggest(text));
        if suggestion.is_none() && prefix.is_some_and(|prefix| OTHER_PREFIXES.contains(prefix)) {
            return self.unverified(spot);
        }
        let advice = match suggestion {
            Some(valid) => {
                let valid = self.notes.show(format!("\"{valid}\""), "a look-alike");
                format!("{valid} would pass, so check the paper for a misread character")
            }
            None => "read the number again".into(),
        };
        let predicate = format!("is not a valid {}: {cause}; {advice}", scheme.name());
        let severity = if field.is_inferred { Severity::Warning } else { Severity::Error };
        self.report(spot, severity, finding::BAD_IDENTIFIER, &predicate);
    }
}

/// The first scheme that `text` passes, or why it fails the first of all.
#[inline]
pub(crate) fn first_that_passes<'s, 't>(
    schemes: &'s [Scheme],
    text: &'t str,
) -> Result<(&'s Scheme, Identifier<'t>), Invalid> {
    let mut first_cause = None;
    for scheme in schemes {
        match scheme.check_any_country(text) {
            Ok(found) => return Ok((scheme, found)),
            Err(cause) => first_cause = first_cause.or(Some(cause)),
        }
    }
    Err(first_cause.unwrap_or(Invalid::Characters))
}
