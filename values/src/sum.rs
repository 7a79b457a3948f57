//! The arithmetic of a sum, in exact decimals, for a document's rules and a folder's checks alike.

use rust_decimal::Decimal;

use crate::number::{iso_code, rounding_step};

/// Every choice of adjustments is tried, so their number is bounded.
pub const MAX_ADJUSTMENTS: usize = 14;

/// A figure is too large to compute exactly.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Overflow;

/// The sum of two figures.
#[inline]
pub fn plus(a: Decimal, b: Decimal) -> Result<Decimal, Overflow> {
    a.checked_add(b).ok_or(Overflow)
}

/// The product of two figures.
#[inline]
pub fn times(a: Decimal, b: Decimal) -> Result<Decimal, Overflow> {
    a.checked_mul(b).ok_or(Overflow)
}

/// The figure that the text of a JSON number is.
#[cold]
pub fn figure(text: &str) -> Result<Decimal, Overflow> {
    text.parse().or_else(|_| Decimal::from_scientific(text)).or(Err(Overflow))
}

/// A tolerance as its file has it: the shortest text of the float.
pub fn tolerance(bound: f64) -> Result<Decimal, &'static str> {
    let exact = bound.to_string().parse::<Decimal>().ok().filter(Decimal::is_sign_positive);
    exact.ok_or("a tolerance is negative or too large")
}

/// A tolerance that was meant for a currency with the rounding step `usual_step`, in this one.
#[cold]
pub fn in_currency(tolerance: Decimal, code: Option<&str>, usual_step: u32) -> Decimal {
    let step = code.and_then(iso_code).map(rounding_step);
    let scaled =
        step.and_then(|it| tolerance.checked_mul(it.into())?.checked_div(usual_step.into()));
    scaled.unwrap_or(tolerance)
}

/// A sum, with the terms that may or may not count.
#[derive(Debug, Clone, Default)]
pub struct Reckoning {
    /// What it comes to without those.
    pub base: Decimal,
    adjustments: Vec<Decimal>,
}

impl Reckoning {
    /// Adds a term.
    #[inline]
    pub fn add(&mut self, term: Decimal) -> Result<(), Overflow> {
        self.base = plus(self.base, term)?;
        Ok(())
    }

    /// Takes a term away. It may be printed with its minus sign.
    #[inline]
    pub fn subtract(&mut self, term: Decimal) -> Result<(), Overflow> {
        if term.is_sign_negative() {
            self.adjustments.push(plus(term, term)?);
        }
        self.add(-term)
    }

    /// Allows for a term by its size, whatever sign it is printed with.
    pub fn allow(&mut self, term: Decimal, is_added: bool) {
        self.adjustments
            .extend((!term.is_zero()).then(|| if is_added { term.abs() } else { -term.abs() }));
    }

    /// How many terms may or may not count.
    pub fn adjustment_count(&self) -> usize {
        self.adjustments.len()
    }

    /// The first sum that `is_right` accepts, of those that some adjustments give.
    pub fn adjusted<E: From<Overflow>>(
        &self,
        is_right: impl Fn(Decimal) -> Result<bool, E>,
    ) -> Result<Option<Decimal>, E> {
        let mut reachable = vec![self.base];
        for &adjustment in &self.adjustments {
            for at in 0..reachable.len() {
                let sum = plus(reachable[at], adjustment)?;
                if is_right(sum)? {
                    return Ok(Some(sum));
                }
                reachable.push(sum);
            }
        }
        Ok(None)
    }
}
