//! Identifiers: judged by their scheme, written compactly, and never corrected.

use docschema_identifiers::{Identifier, Invalid, Scheme, Verification, schemes, vat_scheme};
use docschema_spec::Severity;
use docschema_tree::Type;

use super::{Spot, Walk};
use crate::codes::{finding, repair};
use crate::country::{OTHER_PREFIXES, foreign_country};
use crate::field::{IdentifierField, first_that_passes};

/// The schemes of the numbers that a business is registered under, some of them VAT numbers too.
const REGISTERS: &str = "\
    at.businessid au.abn au.acn be.vat bg.vat br.cnpj br.cpf ca.bn ch.uid cy.he cz.ico \
    de.handelsregisternummer dk.cvr ee.registrikood es.nif fi.ytunnus fr.siren fr.siret gb.crn \
    gr.gemi hr.mbs hu.cegjegyzekszam ie.cro in.cin in.pan is.kennitala it.codicefiscale jp.cn \
    li.hr lt.jak lu.rcs lv.pvn mt.crn mx.rfc nl.kvk no.orgnr nz.nzbn pl.krs pl.regon pt.nif \
    ro.onrc sa.cr se.orgnr se.personnummer sg.uen si.maticna sk.ico us.ein";

/// Register numbers that a suffix makes VAT numbers. Papers often leave it out.
const VAT_WITHOUT_SUFFIX: [&str; 2] = ["ch.uid", "no.orgnr"];

/// What papers print before a number, and models copy with it.
const CAPTIONS: &str = "partita iva|p.iva|p. iva|piva|p.i.|codice fiscale|cod. fisc.|c.f.|cf|iban|\
    bic|swift|vat no|vat|ust-idnr|ust-id|uid|tva|btw|nif|cif|nip|siren|siret|ssn|ein|\
    abn|acn|gstin|pan|cnpj|cpf|rfc|curp|uen|trn";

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
        if let Some(country) = foreign_country(self.tree.node(spot.parent), field) {
            return self.foreign_identifier(spot, field, &country);
        }
        match first_that_passes(&field.schemes, text) {
            Ok((_, found))
                if found.compact == text && (self.was_accepted || field.pattern.is_none()) => {}
            Ok((scheme, found)) => {
                let compact = found.compact.into_owned();
                self.write_identifier(spot, field, scheme, &compact);
            }
            Err(_)
                if let Some(number) = self.without_caption(field, text)
                    && let Ok((scheme, found)) = first_that_passes(&field.schemes, number) =>
            {
                let compact = found.compact.into_owned();
                self.write_identifier(spot, field, scheme, &compact);
            }
            Err(_) if takes_vat(field) && lacks_only_its_suffix(text) => {}
            Err(cause) => {
                // A misread SIRET is not a SIREN of the wrong length.
                let failures =
                    field.schemes.iter().filter_map(|it| Some((it, it.check(text).err()?)));
                let fitting = of_known_shape(failures).filter(|_| !takes_vat(field));
                let (scheme, cause) = fitting.unwrap_or((&field.schemes[0], cause));
                self.bad_identifier(spot, field, scheme, cause);
            }
        }
    }

    fn without_caption<'t>(&self, field: &IdentifierField, text: &'t str) -> Option<&'t str> {
        after_caption(text).filter(|_| !self.notes.is_strict && !field.is_inferred)
    }

    /// Judges a foreign holder's number by the schemes of its own country.
    #[cold]
    fn foreign_identifier(&mut self, spot: Spot<'_>, field: &IdentifierField, country: &str) {
        let text = self.node(spot).text();
        let number = self.without_caption(field, text).unwrap_or(text);
        let schemes = schemes_abroad(field, country);
        let mut failures = Vec::new();
        for &scheme in &schemes {
            match scheme.check(number) {
                // With its prefix the number is judged rightly wherever it goes next.
                Ok(found) if scheme.is_vat() && takes_vat(field) => {
                    let international = scheme.with_country_prefix(&found.compact);
                    return self.write_identifier(spot, field, scheme, &international);
                }
                Ok(found) if is_only_shaped(&found) && is_misread_vat(number, &failures) => {}
                Ok(found) => {
                    let compact = found.compact.into_owned();
                    return self.write_identifier(spot, field, scheme, &compact);
                }
                // E-invoices put the country before any tax number.
                Err(_) if passes_after(country, scheme, number) => return,
                Err(cause) => failures.push((scheme, cause)),
            }
        }
        // A foreigner may be registered here too, but a shape that fits does not show it.
        if let Ok((scheme, found)) = first_that_passes(&field.schemes, number)
            && (scheme.is_vat() || schemes.is_empty() || !is_only_shaped(&found))
        {
            let compact = found.compact.into_owned();
            return self.write_identifier(spot, field, scheme, &compact);
        }
        // Many countries have further registers, so only a number of a known shape can be wrong.
        let as_vat = failures.first().copied().filter(|it| it.0.is_vat() && takes_vat(field));
        match of_known_shape(failures).or(as_vat) {
            Some((scheme, cause)) => self.bad_identifier(spot, field, scheme, cause),
            None => self.unverified(spot),
        }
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
        let prefix = docschema_identifiers::vat_prefix(scheme, text);
        let scheme = prefix.and_then(vat_scheme).unwrap_or(scheme);
        let suggestion =
            std::iter::once(scheme).chain(&field.schemes).find_map(|it| it.suggest(text));
        // Beyond Europe a prefix may stand before another number than the one that is known here.
        let is_known = prefix
            .and_then(vat_scheme)
            .is_some_and(|it| matches!(it.check(text), Err(Invalid::CheckDigit | Invalid::Date)));
        let is_other = prefix.is_some_and(|prefix| OTHER_PREFIXES.contains(prefix));
        if suggestion.is_none() && is_other && !is_known {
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

fn takes_vat(field: &IdentifierField) -> bool {
    field.schemes.iter().any(Scheme::is_vat)
}

fn is_register(scheme: &Scheme) -> bool {
    REGISTERS.split(' ').any(|id| id == scheme.id())
}

/// The schemes that stand for the field's own in another country, the likeliest first.
fn schemes_abroad(field: &IdentifierField, country: &str) -> Vec<&'static Scheme> {
    let vat = vat_scheme(country);
    let registers = schemes().filter(|it| {
        it.country().is_some_and(|own| own.eq_ignore_ascii_case(country)) && is_register(it)
    });
    match (takes_vat(field), field.schemes.iter().any(is_register)) {
        (true, false) if vat.is_some() => vat
            .into_iter()
            .chain(registers.filter(|it| VAT_WITHOUT_SUFFIX.contains(&it.id())))
            .collect(),
        (true, _) => vat.into_iter().chain(registers).collect(),
        (false, true) => registers.chain(vat).collect(),
        (false, false) => Vec::new(),
    }
}

/// The first failure of a scheme whose length and characters the number has.
fn of_known_shape<'s>(
    failures: impl IntoIterator<Item = (&'s Scheme, Invalid)>,
) -> Option<(&'s Scheme, Invalid)> {
    failures.into_iter().find(|it| !matches!(it.1, Invalid::Length | Invalid::Characters))
}

fn is_only_shaped(found: &Identifier<'_>) -> bool {
    found.verification != Verification::CheckDigit
}

/// A Polish KRS number is as long as a VAT number, and is told from one by its zeros.
fn is_misread_vat(number: &str, failures: &[(&Scheme, Invalid)]) -> bool {
    failures.iter().any(|(scheme, cause)| scheme.is_vat() && *cause == Invalid::CheckDigit)
        && !number.starts_with("00")
}

fn passes_after(country: &str, scheme: &Scheme, text: &str) -> bool {
    !scheme.is_vat()
        && text.strip_prefix(country).and_then(|rest| scheme.check(rest).ok()).is_some_and(
            |found| {
                // After its prefix, a misread VAT number could take a register number's shape.
                !is_only_shaped(&found) || vat_scheme(country).is_none()
            },
        )
}

fn lacks_only_its_suffix(text: &str) -> bool {
    VAT_WITHOUT_SUFFIX.into_iter().filter_map(docschema_identifiers::scheme).any(|scheme| {
        let country = scheme.country().unwrap_or_default().to_ascii_uppercase();
        text.strip_prefix(&country)
            .is_some_and(|rest| scheme.check(text).or(scheme.check(rest)).is_ok())
    })
}
