//! What an identifier or a machine-readable zone encodes, against what is printed.

use std::borrow::Cow;
use std::fmt;

use docschema_identifiers::{Encoded, EncodedDate, NamePart, Scheme, Sex};
use docschema_spec::Fact;
use docschema_tree::Node;
use docschema_values::date::Known;

use super::Breach;
use super::operand::{DateOperand, Operand};
use crate::field::first_that_passes;
use crate::field::{Field, Role};
use crate::notes::Notes;

pub(super) struct Encodes {
    identifier: Operand,
    schemes: Vec<Scheme>,
    dates: Vec<(Fact, DateOperand)>,
    texts: Vec<(Fact, Operand)>,
}

impl Encodes {
    pub(super) fn compile<'a>(
        identifier: &str,
        facts: impl Iterator<Item = (&'a Fact, &'a String)>,
        scope: &Field,
    ) -> Result<Self, String> {
        let single = |operand: Operand| match operand.is_in_list() {
            true => Err(format!("`{}` is inside a list; name the list in forEach", operand.path)),
            false => Ok(operand),
        };
        let (operand, field) = Operand::compile(identifier, scope)?;
        let Role::Identifier(field) = &field.role else {
            return Err(format!("`{identifier}` has no scheme"));
        };
        let (mut dates, mut texts) = (Vec::new(), Vec::new());
        for (&fact, path) in facts {
            let printed = single(Operand::compile(path, scope)?.0)?;
            match fact {
                Fact::BirthDate | Fact::ExpiryDate => {
                    dates.push((fact, DateOperand::compile(path, scope)?))
                }
                _ => texts.push((fact, printed)),
            }
        }
        Ok(Self { identifier: single(operand)?, schemes: field.schemes.clone(), dates, texts })
    }

    pub(super) fn check<'a>(
        &'a self,
        scope: Node<'_>,
        notes: &Notes,
        breaches: &mut Vec<Breach<'a>>,
    ) {
        for (blamed, _, says) in self.verdicts(scope).into_iter().filter(|(_, agrees, _)| !agrees) {
            let subject = blamed.only(scope).map_or("the value".into(), |it| notes.quote(it));
            let says =
                says.map_or(String::new(), |it| notes.show(format!(", which gives {it}"), ""));
            let message = format!("{subject} does not agree with {}{says}", self.identifier.path);
            breaches.push(Breach { blamed, message, is_overflow: false });
        }
    }

    pub(super) fn confirmed(&self, scope: Node<'_>) -> Vec<&Operand> {
        self.verdicts(scope)
            .into_iter()
            .filter(|(_, agrees, _)| *agrees)
            .map(|(printed, ..)| printed)
            .collect()
    }

    /// Whether a zone has given names. That it has none is told only if the printed family name is
    /// the whole of its name.
    pub(super) fn shows_given_name(&self, scope: Node<'_>) -> Option<bool> {
        let (scheme, compact, encoded) = self.read(scope)?;
        if encoded.given_name.is_some() {
            return Some(true);
        }
        let (_, family) = self.texts.iter().find(|it| it.0 == Fact::FamilyName)?;
        let printed = family.only(scope)?.as_str()?;
        let words = |name: &str| name.split([' ', '-', '\'', '’']).count();
        let is_whole = words(only_name(&encoded)?) <= words(printed);
        (is_whole && scheme.fits_name(&compact, NamePart::Family, printed)?).then_some(false)
    }

    /// Each printed date with what the identifier says of it.
    pub(super) fn coded_dates(&self, scope: Node<'_>) -> Vec<(&DateOperand, CodedDate)> {
        self.read(scope).map_or(Vec::new(), |(.., encoded)| self.dates_in(&encoded).collect())
    }

    fn dates_in(&self, encoded: &Encoded) -> impl Iterator<Item = (&DateOperand, CodedDate)> {
        self.dates.iter().filter_map(|(fact, printed)| {
            let coded = match (fact, encoded.partial_birth_date) {
                (Fact::BirthDate, Some((year, month))) => CodedDate::Partial(year, month),
                (Fact::BirthDate, _) if encoded.document_number.is_none() => {
                    CodedDate::OfPerson(encoded.birth_date?)
                }
                (Fact::BirthDate, _) => CodedDate::OfPaper(encoded.birth_date?),
                _ => CodedDate::OfPaper(encoded.expiry_date?),
            };
            Some((printed, coded))
        })
    }

    /// An identifier that fails its scheme has its own finding, and encodes nothing reliable.
    fn read<'t>(&self, scope: Node<'t>) -> Option<(&Scheme, Cow<'t, str>, Encoded)> {
        let written = self.identifier.only(scope)?.as_str()?;
        let (scheme, found) = first_that_passes(&self.schemes, written).ok()?;
        let encoded = scheme.encoded(&found.compact);
        Some((scheme, found.compact, encoded))
    }

    /// Each printed field that can be compared: whether it agrees, and what the identifier says.
    fn verdicts(&self, scope: Node<'_>) -> Vec<(&Operand, bool, Option<String>)> {
        let Some((scheme, compact, encoded)) = self.read(scope) else { return Vec::new() };
        let dates = self.dates_in(&encoded).filter_map(|(printed, coded)| {
            let agrees = coded.agrees(printed.dates(scope).next()?)?;
            Some((&printed.operand, agrees, (!agrees).then(|| coded.to_string())))
        });
        let texts = self.texts.iter().filter_map(|(fact, printed)| {
            let (agrees, says) =
                compare(*fact, printed.only(scope)?.as_str()?, scheme, &compact, &encoded);
            Some((printed, agrees?, says))
        });
        dates.chain(texts).collect()
    }
}

/// A date as an identifier gives it.
pub(super) enum CodedDate {
    /// In a zone, which repeats the page.
    OfPaper(EncodedDate),
    /// In a personal number, which has a stand-in for a day or month that nobody knows.
    OfPerson(EncodedDate),
    /// A year within its century and perhaps a month, with fillers for the rest.
    Partial(u8, Option<u8>),
}

impl CodedDate {
    /// Whether a printed date agrees, if that can be told.
    pub(super) fn agrees(&self, Known { year, month, day }: Known) -> Option<bool> {
        match (self, month.zip(day)) {
            (Self::Partial(own_year, own_month), _) => Some(
                (year % 100, month, day) == ((*own_year).into(), own_month.map(u32::from), None),
            ),
            (Self::OfPaper(own) | Self::OfPerson(own), Some((month, day))) => {
                Some(own.fits(year as i32, month, day))
            }
            (Self::OfPaper(_), None) => Some(false),
            (Self::OfPerson(own), None) => {
                let fits = own.fits(year as i32, month.unwrap_or(own.month.into()), own.day.into());
                (!fits).then_some(false)
            }
        }
    }
}

impl fmt::Display for CodedDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OfPaper(date) | Self::OfPerson(date) => date.fmt(f),
            Self::Partial(year, Some(month)) => write!(f, "??{year:02}-{month:02}-XX"),
            Self::Partial(year, None) => write!(f, "??{year:02}-XX-XX"),
        }
    }
}

/// The name in a zone that has room for a given name and holds none.
fn only_name(encoded: &Encoded) -> Option<&str> {
    const ROOM: usize = 27;
    encoded.family_name.as_deref().filter(|it| encoded.given_name.is_none() && it.len() <= ROOM)
}

/// Whether a printed text agrees, if that can be told, and what the identifier says instead.
fn compare(
    fact: Fact,
    text: &str,
    scheme: &Scheme,
    compact: &str,
    encoded: &Encoded,
) -> (Option<bool>, Option<String>) {
    let plain = || {
        text.chars().filter(char::is_ascii_alphanumeric).collect::<String>().to_ascii_uppercase()
    };
    match fact {
        // Some issuers print the only name in both fields, or "first name unknown".
        Fact::GivenName if only_name(encoded).is_some() && plain() != "FNU" => {
            (scheme.fits_name(compact, NamePart::Family, text), Some("no given name".into()))
        }
        Fact::GivenName => {
            (scheme.fits_name(compact, NamePart::Given, text), encoded.given_name.clone())
        }
        Fact::FamilyName => {
            (scheme.fits_name(compact, NamePart::Family, text), encoded.family_name.clone())
        }
        Fact::Sex => {
            let printed_male = match plain().as_str() {
                "M" | "MALE" | "MASCHIO" | "MASCHILE" => Some(true),
                "F" | "FEMALE" | "FEMMINA" | "FEMMINILE" => Some(false),
                _ => None,
            };
            let coded_male = encoded.sex.as_ref().map(|sex| matches!(sex, Sex::Male));
            let says = coded_male.map(|is_male| if is_male { "M" } else { "F" }.into());
            (printed_male.zip(coded_male).map(|(a, b)| a == b), says)
        }
        Fact::Nationality => {
            let is_code =
                |code: &str| code.len() == 3 && code.bytes().all(|b| b.is_ascii_uppercase());
            let coded =
                encoded.nationality.as_deref().filter(|coded| is_code(coded) && is_code(text));
            (coded.map(|coded| coded == text), encoded.nationality.clone())
        }
        // The page may print a series or check characters that the zone leaves out.
        Fact::DocumentNumber => {
            let coded = encoded.document_number.as_deref().filter(|_| text.is_ascii());
            (coded.map(|coded| plain().contains(coded)), encoded.document_number.clone())
        }
        _ => (None, None),
    }
}
