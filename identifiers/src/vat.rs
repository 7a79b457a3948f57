//! VAT numbers across borders, where a prefix names the country.

use std::borrow::Cow;
use std::sync::LazyLock;

use crate::shape::{digits, strip};
use crate::verdict::issued;
use crate::{Identifier, Invalid, Scheme, Verification, countries};

pub(crate) const SCHEMES: &[Scheme] = &[Scheme::new("vat", "VAT number of any country", by_prefix)
    .with_check_digit()
    .vat(&[])
    .like(&["ATUdddddddd", "DEndddddddd", "NLdddddddddB01", "PLnddddddddd", "SE556ddddddd01"])];

/// The letters beyond ASCII that some VAT number has.
const FOREIGN_LETTERS: &str = "Ñ";

static BY_PREFIX: LazyLock<Vec<(&str, &Scheme)>> = LazyLock::new(|| {
    let mut vat: Vec<_> =
        countries::SCHEMES.iter().copied().flatten().filter(|it| it.vat).collect();
    vat.sort_unstable_by_key(|scheme| scheme.id());
    vat.into_iter()
        .flat_map(|scheme| scheme.prefixes.iter().map(move |&prefix| (prefix, scheme)))
        .collect()
});

/// The VAT scheme of a country, given its ISO code in any case or one of the prefixes EL and XI.
pub fn vat_scheme(country: &str) -> Option<&'static Scheme> {
    let entry = BY_PREFIX.iter().find(|(prefix, _)| prefix.eq_ignore_ascii_case(country));
    entry.map(|&(_, scheme)| scheme)
}

/// The two capitals with which `value` names its country, where `scheme` is that of a VAT number.
/// The letters that a Mexican or Brazilian number starts with name none.
pub fn vat_prefix<'a>(scheme: &Scheme, value: &'a str) -> Option<&'a str> {
    let is_capitals = |it: &&str| it.bytes().all(|b| b.is_ascii_uppercase());
    let prefix = value.get(..2).filter(|it| scheme.vat && is_capitals(it))?;
    let is_own = strip(value, FOREIGN_LETTERS).is_ok_and(|it| scheme.may_own_letters(&it));
    (!is_own || scheme.has_foreign_prefix(value)).then_some(prefix)
}

fn by_prefix(value: &str) -> Result<Identifier<'_>, Invalid> {
    let stripped = strip(value, FOREIGN_LETTERS)?;
    let prefix = stripped.get(..2).ok_or(Invalid::Length)?;
    if let "EU" | "IM" = prefix {
        return one_stop_shop(&stripped);
    }
    let scheme = vat_scheme(prefix).ok_or(Invalid::Component)?;
    let Identifier { compact, verification } = scheme.check(value)?;
    // Northern Ireland's prefix says which rules apply to the trade, so it must not become GB.
    let prefix = if prefix == "GR" { "EL" } else { prefix };
    let national = compact.strip_prefix(prefix).filter(|_| !scheme.may_own_letters(&compact));
    let national = national.unwrap_or(&compact);
    let compact = if value.strip_prefix(prefix) == Some(national) {
        Cow::Borrowed(value)
    } else {
        Cow::Owned([prefix, national].concat())
    };
    Ok(Identifier { compact, verification })
}

/// The number of a supplier from outside the EU: `EU`, or `IM` for imports, then the numeric ISO
/// code of the member state that gave it, and six or seven digits.
fn one_stop_shop<'a>(number: &str) -> Result<Identifier<'a>, Invalid> {
    const STATES: &str = "040 056 100 191 196 203 208 233 246 250 276 300 348 372 380 428 440 442 \
                          470 528 616 620 642 703 705 724 752 826 900";
    digits(&number.as_bytes()[2..], if number.starts_with("EU") { 9 } else { 10 })?;
    issued(STATES.split(' ').any(|state| state == &number[2..5]))?;
    Ok(Identifier { compact: Cow::Owned(number.into()), verification: Verification::Shape })
}

impl Scheme {
    /// Like [`check`](Self::check), but a VAT scheme hands a number with another supported
    /// country's prefix to that country's scheme. The compact form then keeps the prefix, so
    /// that it is judged the same way again.
    pub fn check_any_country<'a>(&self, value: &'a str) -> Result<Identifier<'a>, Invalid> {
        if self.has_foreign_prefix(value) {
            return by_prefix(value);
        }
        let own = self.check(value)?;
        // A French key of two letters would pass for a foreign prefix once FR is gone.
        if self.has_foreign_prefix(&own.compact) { by_prefix(value) } else { Ok(own) }
    }

    /// The international form of a VAT number. Any other value comes back unchanged.
    pub fn with_country_prefix(&self, compact: &str) -> String {
        let foreign = self.has_foreign_prefix(compact) && by_prefix(compact).is_ok();
        match self.prefixes.first() {
            Some(prefix) if self.vat && !foreign && self.prefix_length(compact) == 0 => {
                [prefix, compact].concat()
            }
            _ => compact.to_owned(),
        }
    }

    fn has_foreign_prefix(&self, value: &str) -> bool {
        if !self.vat || value.starts_with(|c: char| c.is_ascii_digit()) {
            return false;
        }
        let Ok(stripped) = strip(value, FOREIGN_LETTERS) else { return false };
        if self.may_own_letters(&stripped) {
            return self.check(value).is_err() && by_prefix(value).is_ok();
        }
        self.prefix_length(&stripped) == 0
            && stripped.get(..2).is_some_and(|it| {
                matches!(it, "EU" | "IM") && stripped.len() > 10 || vat_scheme(it).is_some()
            })
    }
}
