//! Values on their way into a row and out of it.

use std::borrow::Cow;

use crate::error::{Result, damaged};

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cell<'a> {
    Null,
    Int(i64),
    Text(Cow<'a, str>),
    Bytes(Cow<'a, [u8]>),
    Ints(&'a [i64]),
    Texts(&'a [String]),
}

pub(crate) trait ToCell {
    fn cell(&self) -> Cell<'_>;
}

pub(crate) trait FromCell: Sized {
    fn of(cell: Cell<'static>) -> Option<Self>;
}

macro_rules! to_cell {
    ($($ty:ty: $it:ident => $cell:expr;)*) => {$(
        impl ToCell for $ty {
            fn cell(&self) -> Cell<'_> {
                let $it = self;
                $cell
            }
        }
    )*};
}

to_cell! {
    i64: it => Cell::Int(*it);
    &str: it => Cell::Text((*it).into());
    String: it => Cell::Text(it.into());
    &[u8]: it => Cell::Bytes((*it).into());
    Vec<u8>: it => Cell::Bytes(it.into());
    &[i64]: it => Cell::Ints(it);
    Vec<i64>: it => Cell::Ints(it);
    &[String]: it => Cell::Texts(it);
}

impl<T: ToCell> ToCell for Option<T> {
    fn cell(&self) -> Cell<'_> {
        self.as_ref().map_or(Cell::Null, T::cell)
    }
}

macro_rules! from_cell {
    ($($ty:ty: $pattern:pat => $value:expr;)*) => {$(
        impl FromCell for $ty {
            fn of(cell: Cell<'static>) -> Option<Self> {
                if let $pattern = cell { Some($value) } else { None }
            }
        }
    )*};
}

from_cell! {
    i64: Cell::Int(it) => it;
    String: Cell::Text(it) => it.into_owned();
    Vec<u8>: Cell::Bytes(it) => it.into_owned();
}

impl<T: FromCell> FromCell for Option<T> {
    fn of(cell: Cell<'static>) -> Option<Self> {
        if cell == Cell::Null { Some(None) } else { T::of(cell).map(Some) }
    }
}

/// The columns of a result that have not been taken yet.
pub(crate) struct Row(pub(crate) std::vec::IntoIter<Cell<'static>>);

impl Row {
    pub(crate) fn take<T: FromCell>(&mut self) -> Result<T> {
        self.0.next().and_then(T::of).ok_or_else(|| damaged("a column holds another kind of value"))
    }
}

/// Columns of a table, without its tenant.
pub(crate) trait Table: Sized {
    const NAME: &str;
    const COLUMNS: &str;
    fn read(row: Row) -> Result<Self>;
    fn cells(&self, tenant: i64) -> Vec<Cell<'_>>;
}

/// A struct whose fields are columns of the table that is named.
macro_rules! table {
    ($(#[$doc:meta])* $name:ident in $table:literal {
        $first:ident: $first_ty:ty $(, $field:ident: $ty:ty)* $(,)?
    }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Default, PartialEq)]
        pub(crate) struct $name {
            pub(crate) $first: $first_ty,
            $(pub(crate) $field: $ty,)*
        }

        impl $crate::db::Table for $name {
            const NAME: &str = $table;
            const COLUMNS: &str = concat!(stringify!($first) $(, ", ", stringify!($field))*);

            fn read(mut row: $crate::db::Row) -> $crate::error::Result<Self> {
                Ok(Self { $first: row.take()?, $($field: row.take()?,)* })
            }

            fn cells(&self, tenant: i64) -> Vec<$crate::db::Cell<'_>> {
                use $crate::db::{Cell, ToCell};
                vec![Cell::Int(tenant), self.$first.cell(), $(self.$field.cell(),)*]
            }
        }
    };
}

pub(crate) use table;
