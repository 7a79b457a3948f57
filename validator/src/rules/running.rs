//! The balance that each row of a statement prints.

use docschema_tree::Node;
use rust_decimal::Decimal;

use super::Breach;
use super::arithmetic::decimal;
use super::operand::Operand;
use crate::field::Field;
use crate::notes::Notes;

pub(super) struct RunningSum {
    amount: Operand,
    balance: Operand,
    opening: Option<Operand>,
}

/// A row's place in the data, its amount, and its balance if it has one.
type Row = (usize, Decimal, Option<Decimal>);

/// Each row whose balance is not what the rows before it give, with what they give and what it has.
fn slips<'r>(
    mut balance: Option<Decimal>,
    rows: impl Iterator<Item = &'r Row>,
) -> Vec<(usize, Decimal, Decimal)> {
    let mut slips = Vec::new();
    for &(at, amount, printed) in rows {
        balance = balance.and_then(|it| it.checked_add(amount));
        slips.extend(balance.zip(printed).filter(|it| it.0 != it.1).map(|it| (at, it.0, it.1)));
        balance = printed.or(balance);
    }
    slips
}

impl RunningSum {
    pub(super) fn compile(
        amount: &str,
        balance: &str,
        opening: Option<&str>,
        scope: &Field,
    ) -> Result<Self, String> {
        let operand = |path: &str| Operand::of_number(path, scope);
        let (amount, balance) = (operand(amount)?, operand(balance)?);
        if !amount.is_in_list() || amount.pointer("") != balance.pointer("") {
            return Err("its amount and its balance are not fields of one list".into());
        }
        Ok(Self { amount, balance, opening: opening.map(operand).transpose()? })
    }

    pub(super) fn check(&self, scope: Node<'_>, notes: &Notes) -> Option<Breach<'_>> {
        let [amounts, balances] = [&self.amount, &self.balance].map(|operand| {
            let mut all = Vec::new();
            operand.visit(scope, |value| all.push(decimal(value).ok()));
            all
        });
        let rows =
            amounts.into_iter().zip(balances).enumerate().map(|(at, it)| Some((at, it.0?, it.1)));
        let rows: Vec<Row> = rows.collect::<Option<_>>()?;
        let opening = self.opening.as_ref().and_then(|it| decimal(it.only(scope)).ok());
        let (oldest_first, newest_first) =
            (slips(opening, rows.iter()), slips(opening, rows.iter().rev()));
        let fewer =
            if newest_first.len() < oldest_first.len() { newest_first } else { oldest_first };
        let (at, computed, printed) = fewer.first()?;
        let figures = notes.show(
            format!("{printed}, but the rows up to it give {computed}"),
            "not what the rows up to it give",
        );
        let message = format!("{} of row {} is {figures}", self.balance.path, at + 1);
        Some(Breach { blamed: &self.balance, message, is_overflow: false })
    }
}
