//! The plain values of an extraction, each with its field and its pointer.

use docschema_tree::{Node, Type};

use crate::field::Field;

pub(crate) struct Leaf<'a> {
    pub(crate) pointer: String,
    pub(crate) node: Node<'a>,
    pub(crate) field: &'a Field,
}

/// In the order of the data, and without nulls or the values of unknown keys.
pub(crate) fn leaves<'a>(data: Node<'a>, root: &'a Field) -> Vec<Leaf<'a>> {
    let descend = |field: &&'a Field, parent: Node<'a>, child: Node<'a>| match parent.ty() {
        Type::Array => field.items.as_deref(),
        _ => field.properties.get(usize::from(child.tag())).map(|it| &it.field),
    };
    let mut found = Vec::new();
    data.each_scalar(root, descend, |pointer, node, field| {
        found.extend((node.ty() != Type::Null).then(|| Leaf {
            pointer: pointer.into(),
            node,
            field,
        }))
    });
    found
}
