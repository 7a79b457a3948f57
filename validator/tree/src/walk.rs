use crate::{Node, Type, push_pointer_step};

impl<'a> Node<'a> {
    /// Visits each value that is no container, nulls too, with its JSON Pointer and in the order of
    /// the data. `descend` gives the context of a child from that of its parent, or skips the child.
    pub fn each_scalar<C>(
        self,
        context: C,
        descend: impl Fn(&C, Self, Self) -> Option<C>,
        mut visit: impl FnMut(&str, Self, C),
    ) {
        self.walk(&mut String::new(), context, &descend, &mut visit);
    }

    fn walk<C>(
        self,
        pointer: &mut String,
        context: C,
        descend: &impl Fn(&C, Self, Self) -> Option<C>,
        visit: &mut impl FnMut(&str, Self, C),
    ) {
        if !self.is_container() {
            return visit(pointer, self, context);
        }
        for (index, child) in self.children().enumerate() {
            let Some(inner) = descend(&context, self, child) else { continue };
            let len = pointer.len();
            match self.ty() {
                Type::Array => push_pointer_step(pointer, &index.to_string()),
                _ => push_pointer_step(pointer, child.key()),
            }
            child.walk(pointer, inner, descend, visit);
            pointer.truncate(len);
        }
    }
}
