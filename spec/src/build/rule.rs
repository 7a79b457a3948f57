use indexmap::IndexMap;

use crate::{Check, Fact, Rule, Severity};

/// A finished check across fields.
#[derive(Debug, Clone)]
#[must_use]
pub struct FieldRule(pub(super) Rule);

fn rule(code: &str, check: Check) -> FieldRule {
    let (code, severity) = (code.into(), Severity::Error);
    FieldRule(Rule { code, severity, hint: None, for_each: None, currency_field: None, check })
}

impl FieldRule {
    /// Makes a failure a warning, because a true document can break the rule.
    pub fn warning(mut self) -> Self {
        self.0.severity = Severity::Warning;
        self
    }

    /// Replaces the finding's code.
    pub fn code(mut self, code: &str) -> Self {
        self.0.code = code.into();
        self
    }

    /// Says what to do about a failure.
    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hint = Some(hint.into());
        self
    }

    /// Runs the rule on each element of a list, or inside an object; its paths start there.
    pub fn for_each(mut self, path: &str) -> Self {
        self.0.for_each = Some(path.into());
        self
    }

    /// Sets the difference that a sum or product allows: `fixed` (0.01 unless set), and
    /// `per_item` more for each list element of a sum or each unit of a product's first factor.
    pub fn tolerance(mut self, fixed: f64, per_item: f64) -> Self {
        if let Check::Sum { tolerance, tolerance_per_item, .. }
        | Check::Product { tolerance, tolerance_per_item, .. } = &mut self.0.check
        {
            (*tolerance, *tolerance_per_item) = (fixed, per_item);
        }
        self
    }
}

const ONE_CENT: f64 = 0.01;

/// A sum that still lacks its result.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct SumRule {
    add: Vec<String>,
    subtract: Vec<String>,
    may_add: Vec<String>,
    may_subtract: Vec<String>,
    zero_if_negative: bool,
}

/// Starts a sum. A path through a list stands for all its elements.
pub fn sum_of(path: &str) -> SumRule {
    SumRule::default().plus(path)
}

impl SumRule {
    /// Adds a value; the rule is skipped when it is absent.
    pub fn plus(mut self, path: &str) -> Self {
        self.add.push(path.into());
        self
    }

    /// Takes a value away; the rule is skipped when it is absent.
    pub fn minus(mut self, path: &str) -> Self {
        self.subtract.push(path.into());
        self
    }

    /// Allows for a charge that may be absent, or printed without counting.
    pub fn maybe_plus(mut self, path: &str) -> Self {
        self.may_add.push(path.into());
        self
    }

    /// Allows for a deduction that may be absent, or printed without counting.
    pub fn maybe_minus(mut self, path: &str) -> Self {
        self.may_subtract.push(path.into());
        self
    }

    /// Allows for a form that says "if zero or less, enter 0".
    pub fn zero_if_negative(self) -> Self {
        Self { zero_if_negative: true, ..self }
    }

    /// Names the result. The finding's code is `sum-mismatch`.
    pub fn equals(self, path: &str) -> FieldRule {
        let Self { add, subtract, may_add, may_subtract, zero_if_negative } = self;
        let (equals, tolerance, tolerance_per_item) = (path.into(), ONE_CENT, 0.0);
        let check = Check::Sum {
            add,
            subtract,
            may_add,
            may_subtract,
            equals,
            zero_if_negative,
            tolerance,
            tolerance_per_item,
        };
        rule("sum-mismatch", check)
    }
}

/// A product that still lacks its result.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct ProductRule {
    factors: Vec<String>,
    percent: Option<String>,
    discount_percent: Option<String>,
    discount: Option<String>,
    per: Option<String>,
    charge: Option<String>,
    may_be_percent: bool,
}

/// Starts a product, with the quantity if it has one.
pub fn product_of(path: &str) -> ProductRule {
    ProductRule::default().times(path)
}

impl ProductRule {
    /// Multiplies by a value.
    pub fn times(mut self, path: &str) -> Self {
        self.factors.push(path.into());
        self
    }

    /// Multiplies by a rate given as a percentage.
    pub fn times_percent(mut self, path: &str) -> Self {
        self.percent = Some(path.into());
        self
    }

    /// Allows for a discount given as a percentage.
    pub fn maybe_less_percent(mut self, path: &str) -> Self {
        self.discount_percent = Some(path.into());
        self
    }

    /// Allows for a discount given as an amount.
    pub fn maybe_less(mut self, path: &str) -> Self {
        self.discount = Some(path.into());
        self
    }

    /// Allows for a price that is for several units, whose number is this value.
    pub fn maybe_per(mut self, path: &str) -> Self {
        self.per = Some(path.into());
        self
    }

    /// Allows for a charge given as an amount.
    pub fn maybe_plus(mut self, path: &str) -> Self {
        self.charge = Some(path.into());
        self
    }

    /// Allows for a column that holds a quantity on some lines and a rate on others.
    pub fn maybe_percent(self) -> Self {
        Self { may_be_percent: true, ..self }
    }

    /// Names the result. The finding's code is `product-mismatch`.
    pub fn equals(self, path: &str) -> FieldRule {
        let Self { factors, percent, discount_percent, discount, per, charge, may_be_percent } =
            self;
        let (equals, tolerance, tolerance_per_item) = (path.into(), ONE_CENT, 0.0);
        let check = Check::Product {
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
        };
        rule("product-mismatch", check)
    }
}

/// Each row's `balance` is the one before it, or `opening`, plus its `amount`. The finding's code
/// is `running-balance`.
pub fn running_sum(opening: &str, amount: &str, balance: &str) -> FieldRule {
    let (amount, balance, opening) = (amount.into(), balance.into(), Some(opening.into()));
    rule("running-balance", Check::RunningSum { amount, balance, opening })
}

/// `parts` add up to no more than `limit`, with any of `may_add` on top. The finding's code is
/// `over-limit`.
pub fn at_most(parts: &[&str], limit: &str, may_add: &[&str]) -> FieldRule {
    let [parts, may_add] = [parts, may_add].map(|all| all.iter().map(|&it| it.into()).collect());
    rule("over-limit", Check::AtMost { parts, limit: limit.into(), may_add })
}

/// An identifier that only a holder abroad may lack. The finding's code is `required`.
pub fn required_at_home(identifier: &str) -> FieldRule {
    rule("required", Check::RequiredAtHome { identifier: identifier.into() })
}

/// `earlier` is not after `later`. The finding's code is `date-order`.
pub fn date_order(earlier: &str, later: &str) -> FieldRule {
    rule("date-order", Check::DateOrder { earlier: earlier.into(), later: later.into() })
}

/// An identifier, and the printed fields that it must agree with.
#[derive(Debug, Clone)]
#[must_use]
pub struct EncodesRule {
    identifier: String,
    facts: IndexMap<Fact, String>,
}

/// Starts a comparison of an identifier or machine-readable zone with printed fields. The
/// finding's code is `identifier-mismatch`.
pub fn encodes(identifier: &str) -> EncodesRule {
    EncodesRule { identifier: identifier.into(), facts: IndexMap::new() }
}

macro_rules! facts {
    ($($method:ident: $fact:ident, $words:literal;)*) => {$(
        #[doc = concat!("Names the field that prints ", $words, ".")]
        pub fn $method(mut self, path: &str) -> Self {
            self.facts.insert(Fact::$fact, path.into());
            self
        }
    )*};
}

impl EncodesRule {
    facts! {
        given_name: GivenName, "the given names";
        family_name: FamilyName, "the family name";
        birth_date: BirthDate, "the date of birth";
        sex: Sex, "the sex";
        nationality: Nationality, "the nationality";
        document_number: DocumentNumber, "the document's number";
        expiry_date: ExpiryDate, "the date of expiry";
    }

    /// Makes a failure a warning, because a true document can break the rule.
    pub fn warning(self) -> FieldRule {
        FieldRule::from(self).warning()
    }
}

impl From<EncodesRule> for FieldRule {
    fn from(EncodesRule { identifier, facts }: EncodesRule) -> Self {
        rule("identifier-mismatch", Check::Encodes { identifier, facts })
    }
}
