use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::{DefinitionError, ErrorKind, Fault};

/// How papers are written in one place. What is left out follows from the country.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Locale {
    /// The ISO 3166-1 code, such as `IT`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub country: Option<String>,
    /// ISO 639-1 codes, the usual language first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub languages: Vec<String>,
    /// The form of dates in extractions, such as `DD.MM.YYYY`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date_format: Option<String>,
    /// The mark before the decimals.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub decimal_separator: Option<char>,
    /// The mark between thousands.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub thousands_separator: Option<char>,
    /// The ISO 4217 code, such as `EUR`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub currency: Option<String>,
}

/// Code, English name, date format, decimal mark, thousands mark, currency, languages.
type Row = (&'static str, &'static str, &'static str, char, char, &'static str, &'static str);

const COUNTRIES: &[Row] = &[
    ("AE", "United Arab Emirates", "DD/MM/YYYY", '.', ',', "AED", "ar en"),
    ("AT", "Austria", "DD.MM.YYYY", ',', '.', "EUR", "de"),
    ("AU", "Australia", "DD/MM/YYYY", '.', ',', "AUD", "en"),
    ("BE", "Belgium", "DD/MM/YYYY", ',', '.', "EUR", "nl fr de"),
    ("BG", "Bulgaria", "DD.MM.YYYY", ',', ' ', "EUR", "bg"),
    ("BR", "Brazil", "DD/MM/YYYY", ',', '.', "BRL", "pt"),
    ("CA", "Canada", "YYYY-MM-DD", '.', ',', "CAD", "en fr"),
    ("CH", "Switzerland", "DD.MM.YYYY", '.', '\'', "CHF", "de fr it rm"),
    ("CY", "Cyprus", "DD/MM/YYYY", ',', '.', "EUR", "el tr"),
    ("CZ", "Czechia", "DD.MM.YYYY", ',', ' ', "CZK", "cs"),
    ("DE", "Germany", "DD.MM.YYYY", ',', '.', "EUR", "de"),
    ("DK", "Denmark", "DD.MM.YYYY", ',', '.', "DKK", "da"),
    ("EE", "Estonia", "DD.MM.YYYY", ',', ' ', "EUR", "et"),
    ("ES", "Spain", "DD/MM/YYYY", ',', '.', "EUR", "es ca eu gl"),
    ("FI", "Finland", "DD.MM.YYYY", ',', ' ', "EUR", "fi sv"),
    ("FR", "France", "DD/MM/YYYY", ',', ' ', "EUR", "fr"),
    ("GB", "United Kingdom", "DD/MM/YYYY", '.', ',', "GBP", "en cy"),
    ("GR", "Greece", "DD/MM/YYYY", ',', '.', "EUR", "el"),
    ("HR", "Croatia", "DD.MM.YYYY", ',', '.', "EUR", "hr"),
    ("HU", "Hungary", "YYYY.MM.DD", ',', ' ', "HUF", "hu"),
    ("IE", "Ireland", "DD/MM/YYYY", '.', ',', "EUR", "en ga"),
    ("IN", "India", "DD/MM/YYYY", '.', ',', "INR", "en hi"),
    ("IS", "Iceland", "DD.MM.YYYY", ',', '.', "ISK", "is"),
    ("IT", "Italy", "DD/MM/YYYY", ',', '.', "EUR", "it"),
    ("JP", "Japan", "YYYY-MM-DD", '.', ',', "JPY", "ja"),
    ("LI", "Liechtenstein", "DD.MM.YYYY", '.', '\'', "CHF", "de"),
    ("LT", "Lithuania", "YYYY-MM-DD", ',', ' ', "EUR", "lt"),
    ("LU", "Luxembourg", "DD/MM/YYYY", ',', '.', "EUR", "lb fr de"),
    ("LV", "Latvia", "DD.MM.YYYY", ',', ' ', "EUR", "lv"),
    ("MT", "Malta", "DD/MM/YYYY", '.', ',', "EUR", "mt en"),
    ("MX", "Mexico", "DD/MM/YYYY", '.', ',', "MXN", "es"),
    ("NL", "Netherlands", "DD-MM-YYYY", ',', '.', "EUR", "nl"),
    ("NO", "Norway", "DD.MM.YYYY", ',', ' ', "NOK", "nb nn"),
    ("NZ", "New Zealand", "DD/MM/YYYY", '.', ',', "NZD", "en"),
    ("PL", "Poland", "DD.MM.YYYY", ',', ' ', "PLN", "pl"),
    ("PT", "Portugal", "DD/MM/YYYY", ',', ' ', "EUR", "pt"),
    ("RO", "Romania", "DD.MM.YYYY", ',', '.', "RON", "ro"),
    ("SA", "Saudi Arabia", "DD/MM/YYYY", '.', ',', "SAR", "ar en"),
    ("SE", "Sweden", "YYYY-MM-DD", ',', ' ', "SEK", "sv"),
    ("SG", "Singapore", "DD/MM/YYYY", '.', ',', "SGD", "en"),
    ("SI", "Slovenia", "DD.MM.YYYY", ',', '.', "EUR", "sl"),
    ("SK", "Slovakia", "DD.MM.YYYY", ',', ' ', "EUR", "sk"),
    ("US", "United States", "MM/DD/YYYY", '.', ',', "USD", "en"),
];

fn row(country: &str) -> Option<&'static Row> {
    COUNTRIES.iter().find(|row| row.0.eq_ignore_ascii_case(country))
}

impl Locale {
    /// The everyday conventions of a country, by its code in either case.
    pub fn of(country: &str) -> Option<Self> {
        let &(code, _, date_format, decimal, thousands, currency, languages) = row(country)?;
        Some(Self {
            country: Some(code.into()),
            languages: languages.split(' ').map(Into::into).collect(),
            date_format: Some(date_format.into()),
            decimal_separator: Some(decimal),
            thousands_separator: Some(thousands),
            currency: Some(currency.into()),
        })
    }

    /// As [`Locale::of`], for a code that a user gave.
    ///
    /// # Errors
    /// When no country has this code.
    pub fn named(country: &str) -> Result<Self, DefinitionError> {
        let unknown =
            || Fault::new(ErrorKind::UnknownCountry, format!("there is no country `{country}`"));
        Self::of(country).ok_or_else(|| unknown().into())
    }

    /// The codes of the countries that [`Locale::of`] knows.
    pub fn countries() -> impl Iterator<Item = &'static str> {
        COUNTRIES.iter().map(|row| row.0)
    }

    /// The English name of the country.
    pub fn country_name(&self) -> Option<&'static str> {
        Some(row(self.country.as_deref()?)?.1)
    }

    /// This locale, with what it leaves out taken from `fallback`.
    #[must_use]
    pub fn or(self, fallback: Self) -> Self {
        Self {
            country: self.country.or(fallback.country),
            languages: if self.languages.is_empty() { fallback.languages } else { self.languages },
            date_format: self.date_format.or(fallback.date_format),
            decimal_separator: self.decimal_separator.or(fallback.decimal_separator),
            thousands_separator: self.thousands_separator.or(fallback.thousands_separator),
            currency: self.currency.or(fallback.currency),
        }
    }

    /// This locale, with what it leaves out taken from its country.
    #[must_use]
    pub fn completed(self) -> Self {
        let usual = self.country.as_deref().and_then(Self::of).unwrap_or_default();
        self.or(usual)
    }
}
