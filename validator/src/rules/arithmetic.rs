//! Sums and products, in exact decimals.

use docschema_spec::Check;
use docschema_tree::{Node, Type};
use docschema_values::sum::{self, MAX_ADJUSTMENTS, Overflow, Reckoning, plus, times};
use rust_decimal::Decimal;

use super::operand::Operand;
use super::rounding::Scope;
use super::{Breach, Relation};
use crate::field::Field;
use crate::notes::Notes;

/// Why a relation was not judged.
pub(super) enum Skip {
    Absent,
    Overflow,
}

impl From<Overflow> for Skip {
    fn from(_: Overflow) -> Self {
        Self::Overflow
    }
}

type Figure = Result<Decimal, Skip>;

pub(super) struct Sum {
    add: Vec<Operand>,
    subtract: Vec<Operand>,
    may_add: Vec<Operand>,
    may_subtract: Vec<Operand>,
    zero_if_negative: bool,
    target: Target,
}

pub(super) struct Product {
    factors: Vec<Operand>,
    percent: Option<Operand>,
    discount_percent: Option<Operand>,
    discount: Option<Operand>,
    per: Option<Operand>,
    charge: Option<Operand>,
    may_be_percent: bool,
    target: Target,
}

/// The result of a relation, and how near it must be.
struct Target {
    equals: Operand,
    tolerance: Decimal,
    tolerance_per_item: Decimal,
    /// The items are sums of money, and not units with a price of any precision.
    rounds_items: bool,
}

pub(super) fn compile(check: &Check, scope: &Field) -> Result<Relation, String> {
    let operand = |path: &String| Operand::of_number(path, scope);
    let all = |paths: &[String]| paths.iter().map(operand).collect::<Result<Vec<_>, String>>();
    let optional = |path: &Option<String>| path.as_ref().map(operand).transpose();
    let target = |equals, tolerance: &f64, per_item: &f64| {
        let (tolerance, tolerance_per_item) =
            (sum::tolerance(*tolerance)?, sum::tolerance(*per_item)?);
        Ok::<_, String>(Target {
            equals: operand(equals)?,
            tolerance,
            tolerance_per_item,
            rounds_items: matches!(check, Check::Sum { .. }),
        })
    };
    match check {
        Check::Sum { add: paths, .. } | Check::Product { factors: paths, .. }
            if paths.is_empty() =>
        {
            Err("it has nothing to add or multiply".into())
        }
        Check::Sum { subtract, may_add, may_subtract, .. }
            if subtract.len() + may_add.len() + may_subtract.len() > MAX_ADJUSTMENTS =>
        {
            Err(format!("subtract, mayAdd and maySubtract hold more than {MAX_ADJUSTMENTS} paths"))
        }
        Check::Sum {
            add,
            subtract,
            may_add,
            may_subtract,
            equals,
            zero_if_negative,
            tolerance,
            tolerance_per_item,
            ..
        } => Ok(Relation::Sum(Sum {
            add: all(add)?,
            subtract: all(subtract)?,
            may_add: all(may_add)?,
            may_subtract: all(may_subtract)?,
            zero_if_negative: *zero_if_negative,
            target: target(equals, tolerance, tolerance_per_item)?,
        })),
        Check::Product {
            factors,
            percent,
            discount_percent,
            discount,
            per,
            charge,
            may_be_percent,
            equals,
            tolerance,
            tolerance_per_item,
            ..
        } => Ok(Relation::Product(Box::new(Product {
            factors: all(factors)?,
            percent: optional(percent)?,
            discount_percent: optional(discount_percent)?,
            discount: optional(discount)?,
            per: optional(per)?,
            charge: optional(charge)?,
            may_be_percent: *may_be_percent,
            target: target(equals, tolerance, tolerance_per_item)?,
        }))),
        _ => Err("this version does not know its `check`".into()),
    }
}

#[inline]
pub(super) fn decimal(value: Option<Node<'_>>) -> Figure {
    let value = value.filter(|value| value.ty() == Type::Number).ok_or(Skip::Absent)?;
    let (bytes, is_negative) = (value.bytes(), value.bytes().starts_with(b"-"));
    if bytes.len() > 18 {
        return Ok(sum::figure(value.text())?);
    }
    let (mut mantissa, mut scale) = (0_u64, 0);
    for (at, &byte) in bytes.iter().enumerate().skip(is_negative.into()) {
        match byte.wrapping_sub(b'0') {
            digit @ 0..10 => mantissa = mantissa * 10 + u64::from(digit),
            _ if byte == b'.' => scale = bytes.len() - at - 1,
            _ => return Ok(sum::figure(value.text())?),
        }
    }
    Ok(Decimal::from_parts(mantissa as u32, (mantissa >> 32) as u32, 0, is_negative, scale as u32))
}

const ONE_PERCENT: Decimal = Decimal::from_parts(1, 0, 0, false, 2);

/// The sum of an operand's values, none of which may be absent. `items` counts list elements.
#[inline]
fn total(operand: &Operand, Scope { node: scope, .. }: Scope<'_>, items: &mut u32) -> Figure {
    if !operand.is_in_list() {
        return decimal(operand.only(scope));
    }
    let mut sum = Ok(Decimal::ZERO);
    operand.visit(scope, |value| {
        sum = std::mem::replace(&mut sum, Err(Skip::Absent))
            .and_then(|sum| Ok(plus(sum, decimal(value)?)?));
        *items += 1;
    });
    sum
}

/// The size of an adjustment, zero if it is absent. One that could not be read skips the rule.
fn adjustment(operand: &Operand, Scope { node: scope, .. }: Scope<'_>) -> Figure {
    let mut values = Vec::new();
    operand.visit(scope, |value| values.extend(value));
    let add = |sum, value| -> Figure { Ok(plus(sum, decimal(Some(value))?)?) };
    Ok(values.into_iter().try_fold(Decimal::ZERO, add)?.abs())
}

impl Target {
    #[inline]
    fn is_near(
        &self,
        scope: Scope<'_>,
        [a, b]: [Decimal; 2],
        items: Decimal,
    ) -> Result<bool, Skip> {
        if a.serialize() == b.serialize() {
            return Ok(true);
        }
        let gap = plus(a, -b)?.abs();
        if gap.is_zero() {
            return Ok(true);
        }
        let per_item = times(self.tolerance_per_item, items)?;
        Ok(gap
            <= if self.rounds_items {
                scope.in_own_currency(plus(self.tolerance, per_item)?)
            } else {
                plus(scope.in_own_currency(self.tolerance), per_item)?
            })
    }

    /// `verdict` holds the computed and the printed figure when they differ.
    #[inline]
    fn breach(
        &self,
        verdict: Result<Option<(Decimal, Decimal)>, Skip>,
        formula: impl FnOnce() -> String,
        notes: &Notes,
    ) -> Option<Breach<'_>> {
        let (message, is_overflow) = match verdict {
            Ok(None) | Err(Skip::Absent) => return None,
            Err(Skip::Overflow) => (format!("{} is too large to check", formula()), true),
            Ok(Some((computed, printed))) => {
                let (formula, result) = (formula(), &self.equals.path);
                let computed = computed.round_dp(printed.scale().max(2));
                let message = match notes.is_redacted {
                    true => format!("{formula} does not give {result}"),
                    false => format!("{formula} gives {computed}, but {result} is {printed}"),
                };
                (message, false)
            }
        };
        Some(Breach { blamed: &self.equals, message, is_overflow })
    }
}

fn names(operands: &[Operand], between: &str) -> String {
    let name = |it: &Operand| {
        if it.is_in_list() { format!("the sum of {}", it.path) } else { it.path.clone() }
    };
    operands.iter().map(name).collect::<Vec<_>>().join(between)
}

impl Sum {
    pub(super) fn confirmed(&self, scope: Scope<'_>) -> Vec<&Operand> {
        let operands = self.add.iter().chain(&self.subtract).chain([&self.target.equals]);
        if matches!(self.mismatch(scope), Ok(None)) { operands.collect() } else { Vec::new() }
    }

    pub(super) fn check(&self, scope: Scope<'_>, notes: &Notes) -> Option<Breach<'_>> {
        let formula = || {
            let minus = if self.subtract.is_empty() { "" } else { " - " };
            format!("{}{minus}{}", names(&self.add, " + "), names(&self.subtract, " - "))
        };
        self.target.breach(self.mismatch(scope), formula, notes)
    }

    fn mismatch(&self, scope: Scope<'_>) -> Result<Option<(Decimal, Decimal)>, Skip> {
        let (mut sum, mut items) = (Reckoning::default(), 0);
        let printed = total(&self.target.equals, scope, &mut items)?;
        for operand in &self.add {
            sum.add(total(operand, scope, &mut items)?)?;
        }
        // An empty list that is the only term says "not itemised"; beside others it adds nothing.
        if items == 0 && self.add.iter().all(Operand::is_in_list) {
            return Err(Skip::Absent);
        }
        for operand in &self.subtract {
            sum.subtract(total(operand, scope, &mut items)?)?;
        }
        let is_printed = |sum: Decimal| -> Result<bool, Skip> {
            let is_floor = self.zero_if_negative && printed.is_zero() && sum.is_sign_negative();
            Ok(is_floor || self.target.is_near(scope, [sum, printed], items.into())?)
        };
        if is_printed(sum.base)? {
            return Ok(None);
        }
        // On a credit note in negative figures, charges and deductions change sign with the rest. On
        // a loss they do not.
        let may_be_credit =
            sum.base.is_sign_negative() && printed <= Decimal::ZERO && !self.zero_if_negative;
        for is_credit in [false, true].into_iter().take(1 + usize::from(may_be_credit)) {
            let mut sum = sum.clone();
            for (operands, is_added) in
                [(&self.may_add, !is_credit), (&self.may_subtract, is_credit)]
            {
                for operand in operands {
                    sum.allow(adjustment(operand, scope)?, is_added);
                }
            }
            if sum.adjusted(is_printed)?.is_some() {
                return Ok(None);
            }
        }
        Ok(Some((sum.base, printed)))
    }
}

impl Product {
    pub(super) fn confirmed(&self, scope: Scope<'_>) -> Vec<&Operand> {
        let operands = self.factors.iter().chain(&self.percent).chain([&self.target.equals]);
        if matches!(self.mismatch(scope), Ok(None)) { operands.collect() } else { Vec::new() }
    }

    pub(super) fn check(&self, scope: Scope<'_>, notes: &Notes) -> Option<Breach<'_>> {
        let formula = || {
            let rate = self.percent.as_ref().map_or(String::new(), |it| format!(" × {}%", it.path));
            format!("{}{rate}", names(&self.factors, " × "))
        };
        self.target.breach(self.mismatch(scope), formula, notes)
    }

    fn mismatch(&self, scope: Scope<'_>) -> Result<Option<(Decimal, Decimal)>, Skip> {
        let mut factors = self.factors.iter().map(|factor| total(factor, scope, &mut 0));
        let quantity = factors.next().ok_or(Skip::Absent)??;
        let mut product =
            factors.try_fold(quantity, |product, it| -> Figure { Ok(times(product, it?)?) })?;
        if let Some(percent) = &self.percent {
            product = times(times(product, total(percent, scope, &mut 0)?)?, ONE_PERCENT)?;
        }
        let printed = total(&self.target.equals, scope, &mut 0)?;
        // Credit lines put their minus on the quantity, the price or only the result.
        let (size, quantity) = (product.abs(), quantity.abs());
        let is_printed =
            |candidate: Decimal| self.target.is_near(scope, [candidate, printed.abs()], quantity);
        if is_printed(size)? {
            return Ok(None);
        }
        let size_of = |operand: &Option<Operand>| {
            operand.as_ref().map_or(Ok(Decimal::ZERO), |it| adjustment(it, scope))
        };
        let (rate, discount) =
            (times(size_of(&self.discount_percent)?, ONE_PERCENT)?, size_of(&self.discount)?);
        let charge = size_of(&self.charge)?;
        let as_rate = size.checked_mul(ONE_PERCENT).filter(|_| self.may_be_percent);
        for size in [size].into_iter().chain(size.checked_div(size_of(&self.per)?)).chain(as_rate) {
            for discounted in [size, times(size, plus(Decimal::ONE, -rate)?)?] {
                for off in [Decimal::ZERO, discount, times(discount, quantity)?] {
                    let net = plus(discounted, -off)?;
                    if is_printed(net)? || is_printed(plus(net, charge)?)? {
                        return Ok(None);
                    }
                }
            }
        }
        Ok(Some((product, printed)))
    }
}
