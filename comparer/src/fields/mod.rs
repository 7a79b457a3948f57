//! Compares two extractions, value by value.

mod rows;
mod value;

use docschema_spec::Locale;
use docschema_spec::shape::Shape;
use docschema_tree::{Node, Type, push_pointer_step};
use docschema_validator::{Json, Repair};
use foldhash::HashMap;

use crate::wording::count;
use crate::{FieldChange, FieldChangeKind};
use rows::Leaf;
use value::Value;

/// A note quotes this many values.
const MAX_QUOTED: usize = 5;

#[derive(Default)]
pub(crate) struct Fields {
    pub(crate) changes: Vec<FieldChange>,
    /// The values of each extraction, and those that both have.
    pub(crate) counts: [usize; 2],
    pub(crate) same: usize,
    rewritten: Vec<String>,
    reordered: Vec<String>,
}

/// An extraction, with what stood at each path before it was normalised.
pub(crate) struct Data<'a> {
    pub(crate) root: Node<'a>,
    pub(crate) repairs: &'a [Repair],
}

struct Walk<'a> {
    locale: &'a Locale,
    written: [HashMap<&'a str, &'a Json>; 2],
    found: Fields,
}

pub(crate) fn compare(data: [Data<'_>; 2], shape: Option<&Shape>, locale: &Locale) -> Fields {
    let written = data.each_ref().map(|it| {
        it.repairs
            .iter()
            .rev()
            .filter_map(|it| Some((it.path.as_str(), it.from.as_ref()?)))
            .collect()
    });
    let [old, new] = data.each_ref().map(|it| it.root);
    let found = Fields { counts: [old, new].map(values_in), ..Fields::default() };
    let mut walk = Walk { locale, written, found };
    walk.compare([Some(old), Some(new)], ["", ""], shape);
    walk.found
}

impl Fields {
    pub(crate) fn notes(&self) -> Vec<String> {
        let list = |all: &[String]| {
            all[..all.len().min(MAX_QUOTED)].join(", ")
                + if all.len() > MAX_QUOTED { ", …" } else { "" }
        };
        let rewritten = format!(
            "{} written in another form: {}",
            count(self.rewritten.len(), "value"),
            list(&self.rewritten)
        );
        let reordered = format!("rows stand in another order in {}", list(&self.reordered));
        [(&self.rewritten, rewritten), (&self.reordered, reordered)]
            .into_iter()
            .filter(|it| !it.0.is_empty())
            .map(|it| it.1)
            .collect()
    }
}

/// Null is no value.
fn values_in(node: Node<'_>) -> usize {
    if node.is_container() {
        node.children().map(values_in).sum()
    } else {
        usize::from(node.ty() != Type::Null)
    }
}

fn below(path: &str, step: &str) -> String {
    let mut path = path.to_owned();
    push_pointer_step(&mut path, step);
    path
}

fn member<'s>(shape: Option<&'s Shape>, key: &str) -> Option<&'s Shape> {
    shape?.property(key).map(|it| &it.shape).or(shape?.others.as_deref())
}

fn element(shape: Option<&Shape>) -> Option<&Shape> {
    shape?.items.as_deref()
}

impl Walk<'_> {
    fn push(&mut self, path: &str, values: [Option<Node<'_>>; 2], delta: Option<String>) {
        let [from, to] = values.map(|it| Json::compact(&it?.to_json()));
        let change = match values {
            [None, _] => FieldChangeKind::Added,
            [_, None] => FieldChangeKind::Removed,
            _ => FieldChangeKind::Modified,
        };
        let delta = delta.and_then(|it| Json::compact(&it));
        self.found.changes.push(FieldChange { path: path.into(), change, from, to, delta });
    }

    fn compare(&mut self, values: [Option<Node<'_>>; 2], paths: [&str; 2], shape: Option<&Shape>) {
        let is_value =
            |it: &Node<'_>| it.ty() != Type::Null && !(it.is_container() && it.child_count() == 0);
        let types = values.map(|it| it.map(Node::ty));
        match values.map(|it| it.filter(is_value)) {
            [None, None] => {}
            _ if types == [Some(Type::Object); 2] => self.objects(values, paths, shape),
            _ if types == [Some(Type::Array); 2] => self.lists(values, paths, shape),
            [Some(old), Some(new)] if !old.is_container() && !new.is_container() => {
                // Normalising takes the sign off an amount, and another sign is another value.
                if let [Some(from), Some(to)] =
                    [0, 1].map(|side| self.written[side].get(paths[side]))
                    && value::have_other_units([&from.to_text(), &to.to_text()], self.locale)
                {
                    let (path, change) = (paths[1].into(), FieldChangeKind::Modified);
                    let [from, to] = [from, to].map(|it| Some((*it).clone()));
                    return self.found.changes.push(FieldChange {
                        path,
                        change,
                        from,
                        to,
                        delta: None,
                    });
                }
                let [from, to] = [old, new].map(|it| Value::of(it, shape, self.locale));
                if !from.is_same(&to, types == [Some(Type::String); 2]) {
                    return self.push(paths[1], values, from.delta_to(&to));
                }
                self.found.same += 1;
                if old.text() != new.text() && types != [Some(Type::Number); 2] {
                    self.found.rewritten.push(format!(
                        "{} {} and {}",
                        paths[1],
                        old.to_json(),
                        new.to_json()
                    ));
                }
            }
            [old, new]
                if old.or(new).is_some_and(|it| values_in(it) == 0) && old.xor(new).is_some() => {}
            [old, new] => self.push(paths[usize::from(new.is_some())], [old, new], None),
        }
    }

    fn objects(&mut self, objects: [Option<Node<'_>>; 2], paths: [&str; 2], shape: Option<&Shape>) {
        let [olds, news] =
            objects.map(|it| it.into_iter().flat_map(Node::children).collect::<Vec<_>>());
        // A key may stand twice, and each time is a value of its own.
        let mut open: HashMap<&str, Vec<usize>> = HashMap::default();
        olds.iter()
            .enumerate()
            .rev()
            .for_each(|(at, it)| open.entry(it.key()).or_default().push(at));
        let mut pairs: Vec<_> = news
            .iter()
            .map(|new| [open.get_mut(new.key()).and_then(Vec::pop).map(|at| olds[at]), Some(*new)])
            .collect();
        let mut gone: Vec<usize> = open.into_values().flatten().collect();
        gone.sort_unstable();
        pairs.extend(gone.into_iter().map(|at| [Some(olds[at]), None]));
        for pair in pairs {
            let key = pair[0].or(pair[1]).map_or("", Node::key);
            self.compare(pair, [&below(paths[0], key), &below(paths[1], key)], member(shape, key));
        }
    }

    fn leaves(&self, node: Node<'_>, path: &str, shape: Option<&Shape>, leaves: &mut Vec<Leaf>) {
        match node.ty() {
            Type::Object => node.children().for_each(|it| {
                self.leaves(it, &below(path, it.key()), member(shape, it.key()), leaves)
            }),
            Type::Array => {
                node.children().for_each(|it| self.leaves(it, path, element(shape), leaves))
            }
            Type::Null => {}
            _ => {
                let value = Value::of(node, shape, self.locale);
                leaves.push(Leaf {
                    path: path.into(),
                    key: value.key(),
                    is_text: value.is_text() && node.ty() == Type::String,
                });
            }
        }
    }

    fn lists(&mut self, lists: [Option<Node<'_>>; 2], paths: [&str; 2], shape: Option<&Shape>) {
        let [olds, news] =
            lists.map(|it| it.into_iter().flat_map(Node::children).collect::<Vec<_>>());
        let tuple = shape.map_or(&[][..], |it| &it.tuple);
        let leaves = |row: &Node<'_>| {
            let mut leaves = Vec::new();
            self.leaves(*row, "", element(shape), &mut leaves);
            leaves.sort_unstable();
            leaves
        };
        // In a tuple, a value's place is its name.
        let pairs = match tuple {
            [] => rows::pair(
                &olds.iter().map(leaves).collect::<Vec<_>>(),
                &news.iter().map(leaves).collect::<Vec<_>>(),
            ),
            _ => (0..news.len()).map(|at| (at < olds.len()).then_some(at)).collect(),
        };
        if !pairs.iter().flatten().is_sorted() {
            self.found.reordered.push(if paths[1].is_empty() {
                "the list".into()
            } else {
                paths[1].into()
            });
        }
        let mut is_kept = vec![false; olds.len()];
        pairs.iter().flatten().for_each(|at| is_kept[*at] = true);
        let gone = (0..olds.len()).filter(|at| !is_kept[*at]).map(|at| [Some(at), None]);
        for [old, new] in pairs.iter().enumerate().map(|(new, old)| [*old, Some(new)]).chain(gone) {
            let path =
                |side: usize, at: Option<usize>| below(paths[side], &at.unwrap_or(0).to_string());
            let shape = new.and_then(|at| tuple.get(at)).or(element(shape));
            self.compare(
                [old.map(|at| olds[at]), new.map(|at| news[at])],
                [&path(0, old), &path(1, new)],
                shape,
            );
        }
    }
}
