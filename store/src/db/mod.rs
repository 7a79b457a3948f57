//! One way to talk to both databases. Statements are written for PostgreSQL, and what SQLite
//! spells otherwise is translated.

mod cell;
mod postgres;
mod sqlite;

use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use crate::error::Result;
pub(crate) use cell::{Cell, FromCell, Row, Table, ToCell, table};

/// The values for `$1`, `$2` and so on. A list goes with `= ANY($n)`.
pub(crate) type Params<'a> = &'a [&'a dyn ToCell];

/// A connection.
pub(crate) trait Db: Send {
    fn query(&mut self, sql: &str, params: Params<'_>) -> Result<Vec<Row>>;
    /// Several statements with no parameters.
    fn script(&mut self, sql: &str) -> Result<()>;
    fn insert_cells(&mut self, table: &str, columns: &str, rows: &[Vec<Cell<'_>>]) -> Result<()>;
    /// Starts a transaction that sees one state of the database throughout.
    fn begin_reading(&mut self) -> Result<()>;
    /// Starts a transaction once no other writer holds this lock.
    fn begin_writing(&mut self, lock: i64) -> Result<()>;
    fn has_tables(&mut self) -> Result<bool>;
    /// Makes a place for the tables, before the transaction that creates them.
    fn make_room(&mut self) -> Result<()>;
    fn migrate(&mut self, sql: &str) -> Result<()>;
    /// Rewrites the files, so that nothing of a deleted row is left in them.
    fn scrub(&mut self) -> Result<()>;
    /// What the database finds wrong with its own pages and indexes.
    fn own_problems(&mut self) -> Result<Vec<String>>;
}

impl dyn Db + '_ {
    pub(crate) fn execute(&mut self, sql: &str, params: Params<'_>) -> Result<()> {
        self.query(sql, params).map(drop)
    }

    /// The first column of each row.
    pub(crate) fn column<T: FromCell>(&mut self, sql: &str, params: Params<'_>) -> Result<Vec<T>> {
        self.query(sql, params)?.into_iter().map(|mut row| row.take()).collect()
    }

    pub(crate) fn value<T: FromCell>(
        &mut self,
        sql: &str,
        params: Params<'_>,
    ) -> Result<Option<T>> {
        Ok(self.column::<Option<T>>(sql, params)?.pop().flatten())
    }

    /// A tenant's rows. The tenant is `$1`, so no query can forget it.
    pub(crate) fn select<T: Table>(
        &mut self,
        condition: &str,
        params: Params<'_>,
    ) -> Result<Vec<T>> {
        let sql = format!("SELECT {} FROM {} WHERE tenant = $1 {condition}", T::COLUMNS, T::NAME);
        self.query(&sql, params)?.into_iter().map(T::read).collect()
    }

    pub(crate) fn insert<'a, T: Table + 'a>(
        &mut self,
        tenant: i64,
        rows: impl IntoIterator<Item = &'a T>,
    ) -> Result<()> {
        let cells: Vec<_> = rows.into_iter().map(|row| row.cells(tenant)).collect();
        if cells.is_empty() {
            return Ok(());
        }
        self.insert_cells(T::NAME, &format!("tenant, {}", T::COLUMNS), &cells)
    }
}

pub(crate) enum Address {
    Sqlite(PathBuf),
    Postgres(Box<postgres::Server>),
}

impl Address {
    pub(crate) fn of_server(url: &str) -> Result<Self> {
        Ok(Self::Postgres(Box::new(postgres::Server::at(url)?)))
    }
}

/// Connections, each used by one thread at a time.
pub(crate) struct Pool {
    address: Address,
    idle: Mutex<Vec<Box<dyn Db>>>,
}

impl Pool {
    pub(crate) fn new(address: Address) -> Self {
        Self { address, idle: Mutex::default() }
    }

    /// A connection on which anything failed is closed, which rolls its transaction back.
    pub(crate) fn with<T>(&self, work: impl FnOnce(&mut dyn Db) -> Result<T>) -> Result<T> {
        let idle = || self.idle.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = idle().pop();
        let mut db: Box<dyn Db> = match (kept, &self.address) {
            (Some(db), _) => db,
            (None, Address::Sqlite(path)) => Box::new(sqlite::Sqlite::open(path)?),
            (None, Address::Postgres(server)) => Box::new(server.connect()?),
        };
        let result = work(&mut *db)?;
        idle().push(db);
        Ok(result)
    }

    pub(crate) fn read<T>(&self, work: impl FnOnce(&mut dyn Db) -> Result<T>) -> Result<T> {
        self.with(|db| db.begin_reading().and_then(|()| committed(db, work)))
    }

    /// The work is durable when this returns.
    pub(crate) fn write<T>(
        &self,
        lock: i64,
        work: impl FnOnce(&mut dyn Db) -> Result<T>,
    ) -> Result<T> {
        self.with(|db| db.begin_writing(lock).and_then(|()| committed(db, work)))
    }
}

fn committed<T>(db: &mut dyn Db, work: impl FnOnce(&mut dyn Db) -> Result<T>) -> Result<T> {
    let result = work(db)?;
    db.script("COMMIT").map(|()| result)
}
