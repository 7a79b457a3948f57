//! A kind of identifier, and the steps that every check goes through.

use std::borrow::Cow;

use crate::shape::{LONGEST, has_dashes_only_at, is_placeholder, latin_twins, lay_out, strip};
use crate::verdict::{Verdict, issued};
use crate::{Encoded, Holder, Identifier, Invalid, NamePart, Verification};

type Check = for<'a> fn(&'a str) -> Result<Identifier<'a>, Invalid>;
type NameTest = fn(&[u8], NamePart, &str) -> Option<bool>;

/// A kind of identifier, such as the Italian VAT number or the IBAN.
#[derive(Clone, Copy, Debug)]
pub struct Scheme {
    id: &'static str,
    name: &'static str,
    rule: Rule,
    verification: Verification,
    pub(crate) vat: bool,
    /// What may stand before the number; for a VAT number the first is the international prefix.
    pub(crate) prefixes: &'static [&'static str],
    keeps_prefix: bool,
    lettered_lengths: &'static [usize],
    kept_separators: &'static str,
    dashes: Option<&'static [usize]>,
    rewrite: Option<fn(&str) -> Option<String>>,
    layouts: &'static [&'static str],
    printer: Option<fn(&str) -> Option<String>>,
    reader: Option<fn(&[u8]) -> Encoded>,
    name_test: Option<NameTest>,
    pub(crate) templates: &'static [&'static str],
    pub(crate) writer: Option<fn(&Holder) -> Option<String>>,
}

#[derive(Clone, Copy, Debug)]
enum Rule {
    /// Judges ASCII in capitals, from which separators and prefix are gone.
    Compact(fn(&[u8]) -> Verdict),
    /// Is given the value as it came.
    Raw(Check),
}

impl Scheme {
    /// A scheme of your own. `check` is given each value as it came.
    ///
    /// Its [`verification`](Self::verification) is `Shape`, since nothing is known of `check`;
    /// each [`Identifier`] that it returns speaks for itself.
    pub const fn new(
        id: &'static str,
        name: &'static str,
        check: for<'a> fn(&'a str) -> Result<Identifier<'a>, Invalid>,
    ) -> Self {
        Self::with_rule(id, name, Rule::Raw(check))
    }

    /// The id, such as `it.iva`.
    pub fn id(&self) -> &'static str {
        self.id
    }

    /// The name that the issuer uses, such as "Partita IVA".
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The issuing country's ISO code in lower case; `None` for an international scheme.
    pub fn country(&self) -> Option<&'static str> {
        self.id.split_once('.').map(|(country, _)| country).filter(|country| country.len() == 2)
    }

    /// The best verification that the scheme can give. Some of its values may get less.
    pub fn verification(&self) -> Verification {
        self.verification
    }

    /// Whether its values are VAT numbers.
    pub fn is_vat(&self) -> bool {
        self.vat
    }

    /// Judges `value` by this scheme alone, whatever its case and separators.
    pub fn check<'a>(&self, value: &'a str) -> Result<Identifier<'a>, Invalid> {
        let rule = match self.rule {
            Rule::Compact(rule) => rule,
            Rule::Raw(check) => return check(value),
        };
        let mut compact = strip(value, self.kept_separators)?;
        let mut start = self.prefix_length(&compact);
        // Only one prefix is a prefix: a French key may itself read FR.
        if start > 0 && !self.keeps_prefix && self.prefix_length(&compact[start..]) == 0 {
            compact = match compact {
                Cow::Borrowed(text) => Cow::Borrowed(&text[start..]),
                Cow::Owned(text) => Cow::Owned(text[start..].to_owned()),
            };
            start = 0;
        }
        if let Some(rewritten) = self.rewrite.and_then(|rewrite| rewrite(&compact[start..])) {
            compact.to_mut().replace_range(start.., &rewritten);
        }
        let number = &compact.as_bytes()[start..];
        let verification = rule(number)?;
        issued(!is_placeholder(number))?;
        if self.dashes.is_some_and(|places| !has_dashes_only_at(value, places)) {
            return Err(Invalid::Characters);
        }
        Ok(Identifier { compact, verification })
    }

    /// Like [`check`](Self::check), for a number whose letters are printed in either alphabet.
    pub(crate) fn check_greek(&self, value: &str) -> Result<Identifier<'static>, Invalid> {
        if value.len() > LONGEST {
            return Err(Invalid::Length);
        }
        let latin = latin_twins(value);
        let Identifier { compact, verification } = self.check(&latin)?;
        Ok(Identifier::new(compact.into_owned(), verification))
    }

    /// The usual printed form of a valid value, if that has separators.
    pub fn printed(&self, compact: &str) -> Option<String> {
        let compact = self.check(compact).ok()?.compact;
        match self.printer {
            Some(printer) => printer(&compact),
            None => self.layouts.iter().find_map(|layout| lay_out(&compact, layout)),
        }
    }

    /// What a value says about its holder. An invalid value says nothing.
    pub fn encoded(&self, compact: &str) -> Encoded {
        self.with_number(compact, |n| self.reader.map(|read| read(n))).unwrap_or_default()
    }

    /// Whether the value can belong to someone of this name.
    ///
    /// `None` if the value is invalid or holds no name, or if the name is in a script that has
    /// no single Latin spelling.
    pub fn fits_name(&self, compact: &str, part: NamePart, name: &str) -> Option<bool> {
        self.with_number(compact, |n| self.name_test?(n, part, name))
    }

    fn with_number<T>(&self, value: &str, read: impl Fn(&[u8]) -> Option<T>) -> Option<T> {
        let compact = self.check(value).ok()?.compact;
        read(&compact.as_bytes()[self.prefix_length(&compact)..])
    }

    pub(crate) fn prefix_length(&self, stripped: &str) -> usize {
        let prefix = self.prefixes.iter().find(|prefix| stripped.starts_with(**prefix));
        prefix.filter(|_| !self.may_own_letters(stripped)).map_or(0, |prefix| prefix.len())
    }

    /// Whether the letters that `stripped` starts with may be a part of the number.
    pub(crate) fn may_own_letters(&self, stripped: &str) -> bool {
        self.lettered_lengths.iter().any(|&length| length == stripped.chars().count())
    }
}

/// The vocabulary in which the built-in schemes are defined.
impl Scheme {
    const fn with_rule(id: &'static str, name: &'static str, rule: Rule) -> Self {
        Self {
            id,
            name,
            rule,
            verification: Verification::Shape,
            vat: false,
            prefixes: &[],
            keeps_prefix: false,
            lettered_lengths: &[],
            kept_separators: "",
            dashes: None,
            rewrite: None,
            layouts: &[],
            printer: None,
            reader: None,
            name_test: None,
            templates: &[],
            writer: None,
        }
    }

    /// A scheme without a check digit.
    pub(crate) const fn shaped(
        id: &'static str,
        name: &'static str,
        rule: fn(&[u8]) -> Verdict,
    ) -> Self {
        Self::with_rule(id, name, Rule::Compact(rule))
    }

    /// A scheme with a check digit.
    pub(crate) const fn checked(
        id: &'static str,
        name: &'static str,
        rule: fn(&[u8]) -> Verdict,
    ) -> Self {
        Self::shaped(id, name, rule).with_check_digit()
    }

    pub(crate) const fn with_check_digit(self) -> Self {
        Self { verification: Verification::CheckDigit, ..self }
    }

    /// The country's VAT number, which may start with one of `prefixes`.
    pub(crate) const fn vat(self, prefixes: &'static [&'static str]) -> Self {
        Self { vat: true, prefixes, ..self }
    }

    /// Labels that may stand before the number.
    pub(crate) const fn after(self, prefixes: &'static [&'static str]) -> Self {
        Self { prefixes, ..self }
    }

    /// The prefix, if given, stays in the compact form.
    pub(crate) const fn keeping_prefix(self) -> Self {
        Self { keeps_prefix: true, ..self }
    }

    /// Numbers of these lengths may start with letters that look like a country's prefix.
    pub(crate) const fn lettered(self, lettered_lengths: &'static [usize]) -> Self {
        Self { lettered_lengths, ..self }
    }

    /// Separators that carry meaning, and letters beyond ASCII.
    pub(crate) const fn keeping(self, kept_separators: &'static str) -> Self {
        Self { kept_separators, ..self }
    }

    /// The only places for a dash, counted from the end.
    pub(crate) const fn dashed_at(self, places: &'static [usize]) -> Self {
        Self { dashes: Some(places), ..self }
    }

    /// Turns another accepted form into the compact one; `None` leaves the number as it is.
    pub(crate) const fn rewriting(self, rewrite: fn(&str) -> Option<String>) -> Self {
        Self { rewrite: Some(rewrite), ..self }
    }

    /// Printed forms, with `#` for each character of the compact one.
    pub(crate) const fn printed_as(self, layouts: &'static [&'static str]) -> Self {
        Self { layouts, ..self }
    }

    pub(crate) const fn printed_by(self, printer: fn(&str) -> Option<String>) -> Self {
        Self { printer: Some(printer), ..self }
    }

    /// The templates that samples are drawn from.
    pub(crate) const fn like(self, templates: &'static [&'static str]) -> Self {
        Self { templates, ..self }
    }

    /// How to read the holder from a valid number, and how to write a template for a holder.
    pub(crate) const fn personal(
        self,
        reader: fn(&[u8]) -> Encoded,
        writer: fn(&Holder) -> Option<String>,
    ) -> Self {
        Self { reader: Some(reader), writer: Some(writer), ..self }
    }

    pub(crate) const fn naming(self, name_test: NameTest) -> Self {
        Self { name_test: Some(name_test), ..self }
    }
}
