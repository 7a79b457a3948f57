//! What an identifier or a machine-readable zone encodes, against what is printed.

use chrono::Datelike;
use docschema_identifiers::{Encoded, NamePart, Scheme, Sex};
use docschema_spec::Fact;
use docschema_tree::Node;

use super::Breach;
use super::operand::{DateOperand, Operand};
use crate::field::{Field, Role};
use crate::normalise::first_that_passes;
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

    /// Each printed field that can be compared: whether it agrees, and what the identifier says.
    fn verdicts(&self, scope: Node<'_>) -> Vec<(&Operand, bool, Option<String>)> {
        let written = self.identifier.only(scope).and_then(Node::as_str);
        // An identifier that fails its scheme has its own finding, and encodes nothing reliable.
        let Some((scheme, found)) =
            written.and_then(|it| first_that_passes(&self.schemes, it).ok())
        else {
            return Vec::new();
        };
        let encoded = scheme.encoded(&found.compact);
        let dates = self.dates.iter().filter_map(|(fact, printed)| {
            let coded =
                if *fact == Fact::BirthDate { &encoded.birth_date } else { &encoded.expiry_date };
            let (coded, date) = (coded.as_ref()?, printed.dates(scope).next()?);
            Some((
                &printed.operand,
                coded.fits(date.year(), date.month(), date.day()),
                Some(coded.to_string()),
            ))
        });
        let texts = self.texts.iter().filter_map(|(fact, printed)| {
            let (agrees, says) =
                compare(*fact, printed.only(scope)?.as_str()?, scheme, &found.compact, &encoded);
            Some((printed, agrees?, says))
        });
        dates.chain(texts).collect()
    }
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
