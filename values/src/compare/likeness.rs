//! The one answer to "is this the same value?".

use super::{Comparison, Trust, Value};
use crate::fold;

/// How two values of one field stand to each other.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Likeness {
    /// They differ in form at most.
    Same,
    /// They say different things.
    Different,
    /// One of them is not given, so nothing speaks for or against the other.
    Absent,
}

/// Where two values come from, which decides how much may differ in form.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Witnesses {
    /// Two readings of one paper. Each should be a copy, so a sign, a decimal mark or a company's
    /// legal form that only one has is a difference.
    OnePaper,
    /// Two papers, each of which writes the value in its own way.
    TwoPapers,
}

/// Compares two canonical values; a number is given without its closing zeros.
pub fn likeness(
    comparison: Comparison,
    witnesses: Witnesses,
    a: Option<&str>,
    b: Option<&str>,
) -> Likeness {
    let Some((a, b)) = a.zip(b) else { return Likeness::Absent };
    let is_copy = || fold::loose(a) == fold::loose(b);
    let is_same = match [a, b].map(|text| Value::new(comparison, text, Trust::Unchecked)) {
        _ if a == b => true,
        [Some(ours), Some(theirs)] => {
            let is_name = matches!(
                comparison,
                Comparison::GivenName | Comparison::FamilyName | Comparison::FullName
            );
            ours.is_same(&theirs, comparison)
                && (witnesses == Witnesses::TwoPapers || is_name || is_copy())
        }
        // Marks alone have no spelling of their kind.
        _ => is_copy(),
    };
    if is_same { Likeness::Same } else { Likeness::Different }
}

impl Value {
    /// Whether two papers give one value. A name with a further given name is another value, but
    /// an address without its town is not.
    pub fn is_same(&self, other: &Self, comparison: Comparison) -> bool {
        let may_be_shorter = matches!(comparison, Comparison::Address | Comparison::Place);
        self.agreement(other, 0.0).is_some_and(|it| !it.is_loose || may_be_shorter)
    }
}

#[cfg(test)]
mod tests {
    use super::Comparison::*;
    use super::Likeness::*;
    use super::*;

    #[test]
    fn each_kind_decides_what_is_only_a_difference_of_form() {
        // The verdicts are for one paper, then for two.
        let table = [
            (Text, "Caffè  in grani", "CAFFE IN GRANI", Same, Same),
            (Text, "1.5 kg", "15 kg", Different, Same),
            (Text, "A+", "A-", Different, Same),
            (Text, "%", "‰", Different, Different),
            (ByValue, "-5", "5", Different, Different),
            (Code, "FT-7/a", "ft 7A", Same, Same),
            (Code, "1/125", "11/25", Different, Different),
            (PlotNumber, "0012", "12", Different, Same),
            (FamilyName, "Müller", "MUELLER", Same, Same),
            (FullName, "ROSSI Mario", "Mario Rossi", Same, Same),
            (FullName, "张伟", "章玮", Different, Different),
            (GivenName, "Maria Luisa", "Maria", Different, Different),
            (Organisation, "Alfa S.r.l.", "ALFA S.R.L.", Same, Same),
            (Organisation, "Alfa S.r.l.", "Alfa", Different, Same),
            (Address, "Via Roma 12", "V. Roma 12, Milano", Different, Same),
            (Email, "a.b@example.com", "ab@example.com", Different, Different),
            (Phone, "+39 333 000 1122", "3330001122", Different, Same),
        ];
        for (comparison, a, b, one_paper, two_papers) in table {
            let verdicts = [Witnesses::OnePaper, Witnesses::TwoPapers].map(|witnesses| {
                assert_eq!(likeness(comparison, witnesses, Some(a), None), Absent);
                likeness(comparison, witnesses, Some(a), Some(b))
            });
            assert_eq!(verdicts, [one_paper, two_papers], "{a} | {b}");
        }
    }
}
