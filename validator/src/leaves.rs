//! The plain values of an extraction, each with its field and its pointer.

use docschema_spec::shape::join;
use docschema_tree::{Node, Type, push_pointer_step};

use crate::field::Field;

pub(crate) struct Leaf<'a> {
    pub(crate) pointer: String,
    /// The dotted path of its field, with `*` for the key of a map.
    pub(crate) path: String,
    /// For the value of a map, that path with its key.
    pub(crate) keyed_path: Option<String>,
    pub(crate) node: Node<'a>,
    pub(crate) field: &'a Field,
}

/// In the order of the data, and without nulls or the values of unknown keys.
#[derive(Default)]
pub(crate) struct Leaves<'a> {
    pub(crate) all: Vec<Leaf<'a>>,
    /// The pointer and the dotted path of each list that has no element.
    pub(crate) empty_lists: Vec<(String, String)>,
}

impl<'a> Leaves<'a> {
    pub(crate) fn of(node: Node<'a>, field: &'a Field) -> Self {
        let mut leaves = Self::default();
        leaves.add(Leaf {
            pointer: String::new(),
            path: String::new(),
            keyed_path: None,
            node,
            field,
        });
        leaves
    }

    fn add(&mut self, value: Leaf<'a>) {
        let Leaf { node, field, .. } = value;
        match node.ty() {
            Type::Null => return,
            Type::Array if node.child_count() == 0 => {
                return self.empty_lists.push((value.pointer, value.path));
            }
            Type::Array | Type::Object => {}
            _ => return self.all.push(value),
        }
        for (at, child) in node.children().enumerate() {
            let (index, is_list) = (at.to_string(), node.ty() == Type::Array);
            let property = field.properties.get(usize::from(child.tag())).filter(|_| !is_list);
            let placed = field.tuple.get(at);
            let (step, inner) = match property {
                Some(property) => (property.name.as_str(), Some(&property.field)),
                None if is_list && placed.is_some() => (index.as_str(), placed),
                None if is_list => ("", field.items.as_deref()),
                None => ("*", field.others.as_deref()),
            };
            let Some(field) = inner else { continue };
            let mut pointer = value.pointer.clone();
            push_pointer_step(&mut pointer, if is_list { &index } else { child.key() });
            let is_keyed = property.is_none() && !is_list;
            let keyed_path = is_keyed.then(|| join(&value.path, &child.key().replace('.', " ")));
            self.add(Leaf {
                pointer,
                path: join(&value.path, step),
                keyed_path,
                node: child,
                field,
            });
        }
    }
}
