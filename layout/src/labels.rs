//! The labels of a document type's fields, ready to be looked for.

use std::collections::{BTreeMap, BTreeSet};

use docschema_identifiers::{Scheme, scheme};
use docschema_spec::shape::{Shape, join};
use docschema_spec::{Check, Kind, Rule};
use docschema_values::key;
use foldhash::HashMap;

use crate::page::{Role, Word, words_of};

/// The place of a field among [`Labels::slots`].
pub type FieldId = usize;

/// In a key, they name a sum that papers print with a minus or without.
const DEDUCTIONS: &str = "discount discounts deposit prepaid prepayment advance paid payment payments \
    deduction deductions withholding withheld refund refunds credit credits debit debits expense \
    expenses cost costs fee fees change rebate savings withdrawals contribution contributions";
/// In a key with no kind, they name a person or a body.
const PARTIES: &str = "name vendor supplier seller merchant customer buyer client company employer \
    employee holder payee payer issuer recipient sender";

/// How surely a label means one field.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Strength {
    /// Other words stand with it, or other fields have it too.
    Loose,
    /// It is a part of other fields' labels, as `Total` is, or is only the field's key.
    Common,
    /// It is this field's alone.
    Exact,
}

/// What a field's value looks like on a page.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Class {
    /// A sum of money, or a number of no stated kind.
    Amount,
    /// A count or a measure.
    Count,
    /// A percentage.
    Rate,
    /// A day.
    Date,
    /// A reference number.
    Code,
    /// A number with a scheme.
    Identifier,
    /// A currency.
    Currency,
    /// The name of a person or a body.
    Name,
    /// Any other text.
    #[default]
    Words,
    /// An object, whose label heads a block.
    Group,
    /// A list of objects.
    List,
}

impl Class {
    /// Whether it is printed in digits that have a value.
    pub fn is_number(self) -> bool {
        matches!(self, Self::Amount | Self::Count | Self::Rate)
    }
}

/// One field.
#[derive(Debug, Clone, Default)]
pub struct Slot {
    /// Its dotted path, with `*` for the keys of a map and numbers for the places of a tuple.
    pub path: String,
    /// What its value looks like.
    pub class: Class,
    /// The innermost list that it stands in.
    pub list: Option<FieldId>,
    /// The outermost object that it stands in, below the whole or its list's element.
    pub group: Option<FieldId>,
    /// Its object must have it.
    pub is_required: bool,
    /// The schemes of an identifier.
    pub schemes: Vec<Scheme>,
    /// It is known to be money, so no percentage is its value.
    pub is_money: bool,
    /// It is the currency of the sums beside it, and not a second one as for the tax.
    pub is_main_currency: bool,
    /// It holds a size, which the page may print with a minus.
    pub is_unsigned: bool,
    /// It is money into or out of an account, so `DR` and `CR` give its sign.
    pub has_sides: bool,
    /// A zero in it says "none", and need not be printed.
    pub zero_is_none: bool,
    /// The date that may follow this number.
    pub(crate) date: Option<FieldId>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Meaning {
    pub(crate) field: FieldId,
    /// `None` for a word that only gives a sign.
    pub(crate) strength: Option<Strength>,
    pub(crate) is_negative: Option<bool>,
}

/// Every label of a document type, with the fields that it may mean.
#[derive(Debug, Clone, Default)]
pub struct Labels {
    slots: Vec<Slot>,
    by_path: HashMap<String, FieldId>,
    /// Two objects that a rule puts in order of time, the earlier first.
    pub(crate) periods: Option<[FieldId; 2]>,
    /// In the order of their keys.
    pub(crate) entries: Vec<(String, Vec<Meaning>)>,
}

impl Labels {
    /// The labels that a type's `fields` give; where they give none, its titles and keys.
    pub fn of(shape: &Shape, rules: &[Rule]) -> Self {
        let mut builder = Builder::default();
        builder.members(shape.element(), "", None, None);
        for rule in rules {
            builder.learn_from(rule);
        }
        builder.finish()
    }

    /// The same with a field for each of these keys of a map, by their dotted paths.
    #[must_use]
    pub fn with_keys<'k>(&self, keys: impl IntoIterator<Item = (&'k str, FieldId)>) -> Self {
        let entries = self.entries.iter().cloned().collect();
        let mut builder = Builder { labels: self.clone(), entries, ..Builder::default() };
        for (path, like) in keys {
            if builder.labels.field(path).is_none() {
                let name = path.rsplit('.').next().unwrap_or(path);
                let is_unsigned = self.slots[like].is_unsigned || has_word(DEDUCTIONS, name);
                let slot = Slot { path: path.into(), is_unsigned, ..self.slots[like].clone() };
                let field = builder.add_slot(slot);
                builder.add(name, field, Some(Strength::Common), None);
            }
        }
        builder.finish()
    }

    /// Every field, each object before its members.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// The field at a dotted path.
    pub fn field(&self, path: &str) -> Option<FieldId> {
        self.by_path.get(path).copied()
    }

    /// The objects of the paper itself. The first has issued it, and the second is its reader.
    pub fn parties(&self) -> impl Iterator<Item = FieldId> {
        (0..self.slots.len()).filter(|&it| {
            self.slots[it].class == Class::Group
                && self.slots[it].list.or(self.slots[it].group).is_none()
        })
    }

    /// The entry that has this key, and whether a longer one starts with it.
    pub(crate) fn lookup(&self, key: &str) -> (Option<usize>, bool) {
        let at = self.entries.partition_point(|it| it.0.as_str() < key);
        let found = self.entries.get(at).is_some_and(|it| it.0 == key).then_some(at);
        let next = self.entries.get(at + usize::from(found.is_some()));
        (found, next.is_some_and(|it| it.0.starts_with(key)))
    }
}

#[derive(Default)]
struct Builder {
    labels: Labels,
    entries: BTreeMap<String, Vec<Meaning>>,
    single_words: BTreeSet<String>,
}

fn has_word(list: &str, name: &str) -> bool {
    key::words(name).iter().any(|word| list.split(' ').any(|it| it == word))
}

fn class_of(shape: &Shape, name: &str) -> Class {
    let last_word = key::words(name).pop().unwrap_or_default();
    match shape.info.kind {
        _ if shape.types.object && !shape.types.string => Class::Group,
        _ if shape.date.is_some() || shape.format.as_deref() == Some("date-time") => Class::Date,
        _ if shape.info.scheme.is_some() => Class::Identifier,
        Some(Kind::Amount | Kind::UnitPrice) => Class::Amount,
        Some(Kind::Percentage) if shape.types.is_numeric() => Class::Rate,
        Some(Kind::Number) => Class::Count,
        Some(Kind::Code | Kind::PlotNumber | Kind::Identifier) => Class::Code,
        Some(Kind::Currency) => Class::Currency,
        Some(Kind::Organisation | Kind::FullName | Kind::GivenName | Kind::FamilyName) => {
            Class::Name
        }
        Some(_) => Class::Words,
        None if shape.types.number && !has_word("rate percent percentage quantity qty", name) => {
            Class::Amount
        }
        None if shape.types.is_numeric() => Class::Count,
        None if has_word("currency", name) => Class::Currency,
        None if !shape.choices.is_empty() => Class::Words,
        None if has_word("date", name) => Class::Date,
        None if has_word("number no nr num id code ref reference", &last_word) => Class::Code,
        None if has_word(PARTIES, &last_word) && !has_word("item product file type", name) => {
            Class::Name
        }
        None => Class::Words,
    }
}

impl Builder {
    fn add_slot(&mut self, slot: Slot) -> FieldId {
        self.labels.by_path.insert(slot.path.clone(), self.labels.slots.len());
        self.labels.slots.push(slot);
        self.labels.slots.len() - 1
    }

    fn add(
        &mut self,
        label: &str,
        field: FieldId,
        strength: Option<Strength>,
        is_negative: Option<bool>,
    ) {
        let words = words_of(label, 0..label.len(), 0);
        let is_kept = |it: &(usize, &Word)| it.0 == 0 || !it.1.is_currency_code();
        let key: String =
            words.iter().enumerate().filter(is_kept).map(|it| it.1.key.as_str()).collect();
        if key.is_empty() {
            return;
        }
        if words.len() == 1 && !key.ends_with('#') {
            self.single_words.insert(key.clone());
        }
        let meanings = self.entries.entry(key).or_default();
        match meanings.iter_mut().find(|it| it.field == field) {
            Some(known) => {
                known.strength = known.strength.max(strength);
                known.is_negative = known.is_negative.or(is_negative);
            }
            None => meanings.push(Meaning { field, strength, is_negative }),
        }
    }

    fn members(
        &mut self,
        object: &Shape,
        path: &str,
        list: Option<FieldId>,
        group: Option<FieldId>,
    ) {
        let named = object.properties.iter().map(|it| (it.name.clone(), &it.shape, it.is_required));
        let placed = object.tuple.iter().enumerate().map(|(at, it)| (at.to_string(), it, true));
        let others = object.others.as_deref().map(|it| ("*".to_owned(), it, false));
        for (name, shape, is_required) in named.chain(placed).chain(others) {
            self.field(shape, (&join(path, &name), &name), is_required, list, group);
        }
        for property in &object.properties {
            let field = |name: &str| self.labels.field(&join(path, name));
            if let Some(number) = property.shape.info.date_of.as_deref().and_then(field) {
                self.labels.slots[number].date = field(&property.name);
            }
        }
    }

    fn field(
        &mut self,
        outer: &Shape,
        (path, name): (&str, &str),
        is_required: bool,
        list: Option<FieldId>,
        group: Option<FieldId>,
    ) {
        let group = self.column(&outer.element().info.under).or(group);
        let (shape, id) = (outer.element(), self.labels.slots.len());
        let (info, is_list) = (&shape.info, outer.items.is_some());
        let has_members = shape.types.object || !shape.tuple.is_empty();
        let class = if is_list && has_members { Class::List } else { class_of(shape, name) };
        let says = |word| shape.description.to_lowercase().contains(word);
        let is_size = ["minimum", "exclusiveMinimum"].iter().any(|it| shape.limit(it) >= Some(0.0));
        let is_deduction = says("positive") || has_word(DEDUCTIONS, name);
        let list = if is_list { Some(id) } else { list };
        self.add_slot(Slot {
            path: path.into(),
            class,
            list,
            group,
            is_required,
            schemes: info
                .scheme
                .iter()
                .chain(&info.other_schemes)
                .filter_map(|it| scheme(it).copied())
                .collect(),
            is_money: matches!(info.kind, Some(Kind::Amount | Kind::UnitPrice)),
            is_main_currency: class == Class::Currency
                && !has_word("tax vat original foreign exchange settlement local", name),
            is_unsigned: is_size
                || (is_deduction && !says("negative") && info.negative_labels.is_empty()),
            has_sides: !info.positive_labels.is_empty() || has_word("balance", name),
            zero_is_none: says("zero"),
            date: None,
        });
        self.labels_of(id, shape, outer.title.as_deref(), name);
        let is_tuple = !shape.tuple.is_empty();
        self.members(
            shape,
            path,
            list,
            if is_list || is_tuple { None } else { group.or(Some(id)) },
        );
    }

    /// The fields under one heading are a group of the page, though not of the data.
    fn column(&mut self, headings: &[String]) -> Option<FieldId> {
        let path = format!("under {}", headings.first()?);
        Some(self.labels.field(&path).unwrap_or_else(|| {
            let group = self.add_slot(Slot { path, class: Class::Group, ..Slot::default() });
            headings.iter().for_each(|it| self.add(it, group, Some(Strength::Exact), None));
            group
        }))
    }

    fn labels_of(&mut self, field: FieldId, shape: &Shape, title: Option<&str>, name: &str) {
        let (info, slot) = (&shape.info, &self.labels.slots[field]);
        let (class, column) = (slot.class, slot.list.map(|_| Strength::Exact));
        // A letter or a figure names a box on one form, and means nothing anywhere else.
        let is_word = |label: &str| label.chars().filter(|it| it.is_alphabetic()).count() > 1;
        for label in &info.labels {
            self.add(
                label,
                field,
                Some(if is_word(label) { Strength::Exact } else { Strength::Loose }),
                None,
            );
        }
        // "Order No." is also printed as "Order", and "N° de commande" as "Commande".
        for label in info.labels.iter().filter(|_| matches!(class, Class::Code | Class::Identifier))
        {
            let words = words_of(label, 0..label.len(), 0);
            let stem = Vec::from_iter(
                words.iter().filter(|it| !matches!(it.role, Role::NumberSign | Role::Small)),
            );
            if let ([only], true) = (&stem[..], words.iter().any(|it| it.role == Role::NumberSign))
            {
                self.add(&label[only.span.clone()], field, Some(Strength::Loose), None);
            }
        }
        info.loose_labels.iter().for_each(|it| self.add(it, field, Some(Strength::Loose), None));
        info.negative_labels.iter().for_each(|it| self.add(it, field, column, Some(true)));
        info.positive_labels.iter().for_each(|it| self.add(it, field, column, Some(false)));
        if !info.labels.is_empty() || class == Class::List {
            return;
        }
        let own = key::words(name);
        let titles = [title, shape.title.as_deref()].into_iter().flatten().map(str::to_owned);
        for label in titles.chain([own.join(" ")]).filter(|it| is_word(it)) {
            self.add(&label, field, Some(Strength::Common), None);
        }
        // A page says "Total" for `total_amount`, and "Invoice 17" for `invoice_number`.
        if let [stem @ .., last] = &own[..] {
            let strength = match last.as_str() {
                "amount" | "name" => Some(Strength::Common),
                "number" | "no" | "id" => Some(Strength::Loose),
                _ => None,
            };
            strength.into_iter().for_each(|it| self.add(&stem.join(" "), field, Some(it), None));
        }
    }

    /// What a rule takes away is a size, and what it only allows for may be zero for "none".
    fn learn_from(&mut self, rule: &Rule) {
        let Labels { slots, by_path, periods, .. } = &mut self.labels;
        let scope = rule.for_each.as_deref().unwrap_or_default();
        let field = |path: &String| by_path.get(&join(scope, path)).copied();
        let taken: Vec<&String> = match &rule.check {
            // What may go either way, as rounding does, has a sign of its own.
            Check::Sum { subtract, may_add, may_subtract, .. } => {
                subtract.iter().chain(may_subtract).filter(|it| !may_add.contains(it)).collect()
            }
            Check::Product { .. } => rule.check.adjustments(),
            Check::DateOrder { earlier, later, .. } => {
                let group = |path| slots[field(path)?].group;
                let groups = group(earlier).zip(group(later)).filter(|it| it.0 != it.1);
                return *periods = periods.or(groups.map(Into::into));
            }
            _ => return,
        };
        taken.into_iter().filter_map(field).for_each(|it| slots[it].is_unsigned = true);
        let adjustments = rule.check.adjustments().into_iter().filter_map(field);
        adjustments.for_each(|it| slots[it].zero_is_none = true);
    }

    /// Weakens the labels that do not tell their field from the others around it.
    fn finish(self) -> Labels {
        let (mut labels, mut entries) = (self.labels, Vec::from_iter(self.entries));
        for at in 0..entries.len() {
            let (key, mut meanings) = entries[at].clone();
            let is_single = self.single_words.contains(&key);
            let rivals =
                entries.iter().filter(|it| it.0 == key || (is_single && it.0.contains(&key)));
            let rivals: Vec<FieldId> = rivals
                .flat_map(|it| &it.1)
                .filter(|it| it.strength >= Some(Strength::Common))
                .map(|it| it.field)
                .collect();
            for meaning in meanings.iter_mut().filter(|it| it.strength == Some(Strength::Exact)) {
                let own = &labels.slots[meaning.field];
                let is_beside = |other: &Slot| (other.list, other.group) == (own.list, own.group);
                if rivals.iter().any(|&it| it != meaning.field && is_beside(&labels.slots[it])) {
                    meaning.strength = Some(Strength::Common);
                }
            }
            entries[at].1 = meanings;
        }
        labels.entries = entries;
        labels
    }
}
