//! What the shared factories must know about a country.

use docschema_spec::build::{Field, code, identifier};

use crate::departures::{Departures, Part, Tax};
use crate::languages::Languages;
use crate::paper::Paper;

/// The facts of one country. Its dates, number marks and currency follow from its `code`.
pub(crate) struct Facts {
    /// The ISO 3166-1 code, in lower case; `intl` for no country.
    pub code: &'static str,
    /// The label tables of its main languages. The first one gives each paper its title.
    pub languages: Languages,
    /// The shared papers that it has, other than those it defines for itself.
    pub papers: &'static [Paper],
    /// What its shared identity papers need.
    pub identity: Option<Identity>,
    /// The VAT number; `None` where sales tax takes the place of VAT.
    pub vat_number: Option<Number>,
    /// The number that identifies a company.
    pub company_number: Number,
    /// The number that identifies an employee on a payslip.
    pub payroll_number: Number,
    /// Who keeps the company register, as in "issued by ...".
    pub register: &'static str,
    /// The step that the sums on a bill are rounded to.
    pub rounding_step: f64,
    /// Whether its vehicle papers print the codes of Directive 1999/37/EC.
    pub has_eu_vehicle_codes: bool,
    /// What its papers print beyond the shared fields.
    pub local_fields: &'static [LocalField],
}

/// A national number.
pub(crate) struct Number {
    /// What is printed beside it, the usual label first.
    pub labels: &'static [&'static str],
    /// The schemes of which it must pass one; none for a number that cannot be checked.
    pub schemes: &'static [&'static str],
    /// How it is written, to follow a colon in a description.
    pub shape: &'static str,
}

/// The identity card, passport, driving licence and residence permit of one country.
pub(crate) struct Identity {
    /// The number that a person keeps for life.
    pub personal_number: Number,
    /// Which identity cards print that number.
    pub on_card: OnCard,
    /// The other identity papers that may print it.
    pub also_on: &'static [Paper],
    /// What that number says about its holder.
    pub encodes: &'static [Encoded],
    /// The scheme of the identity card's own number.
    pub card_number_scheme: Option<&'static str>,
    /// The dates that some valid identity cards do not print.
    pub card_may_lack: &'static [CardDate],
    /// The format in which DocSchema v1 stores their dates, where it is not the everyday one.
    pub date_format: Option<&'static str>,
    /// Official pages about these papers.
    pub pages: &'static [(Paper, &'static str)],
}

/// Which identity cards print the personal number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OnCard {
    Always,
    Sometimes,
    Never,
    /// The country has no national identity card; the text tells users so.
    NoCard(&'static str),
}

/// Something that a personal number says about its holder.
#[derive(Clone, Copy)]
pub(crate) enum Encoded {
    BirthDate,
    /// The date of birth, except in numbers that were issued with a stand-in date.
    UsuallyBirthDate,
    Sex,
    Names,
}

/// A date on an identity card.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CardDate {
    Issue,
    Expiry,
}

/// An optional field that some papers of one country have. It replaces a shared one of its name.
pub(crate) struct LocalField {
    pub papers: &'static [Paper],
    pub name: &'static str,
    pub field: fn() -> Field,
}

impl Number {
    /// A field for the number. `what` starts its description, as in "VAT number of the seller".
    pub fn field(&self, what: &str) -> Field {
        let description = format!("{what}: {}", self.shape);
        let field = match self.schemes {
            [] => code(description),
            [usual, others @ ..] => {
                others.iter().copied().fold(identifier(usual, description), Field::or_scheme)
            }
        };
        field.labels(self.labels.iter().copied())
    }
}

impl Identity {
    /// The base for a country whose papers print no personal number.
    pub const fn with(personal_number: Number) -> Self {
        Self {
            personal_number,
            on_card: OnCard::Never,
            also_on: &[],
            encodes: &[],
            card_number_scheme: None,
            card_may_lack: &[],
            date_format: None,
            pages: &[],
        }
    }
}

impl Facts {
    /// The code of the papers that may come from anywhere.
    pub const NO_COUNTRY: &str = "intl";

    pub fn departures(&self) -> &'static Departures {
        crate::row(self.code).map_or(&Departures::NONE, |row| row.departures)
    }

    /// How the tax on sales is charged.
    pub fn levy(&self) -> Tax {
        self.departures().tax
    }

    /// What descriptions call the tax on sales.
    pub fn tax(&self) -> &'static str {
        self.levy().name
    }

    /// What a description that starts with it calls the number for that tax.
    pub fn tax_number(&self) -> String {
        let (first, rest) = self.tax().split_at(1);
        format!("{}{rest} number", first.to_uppercase())
    }

    /// A part of a shared paper, with what this country adds to it.
    pub fn amended(&self, part: Part, shared: Field) -> Field {
        let own = self.departures().parts.iter().filter(|(subject, _)| *subject == part);
        own.fold(shared, |field, (_, amend)| amend(field))
    }
}
