//! SQLite, in a file.

use std::path::Path;
use std::time::Duration;

use docschema_spec::{ErrorKind, Fault};
use rusqlite::types::{Assign, Null, ValueRef};
use rusqlite::{Connection, ErrorCode, OpenFlags, ToSql, params_from_iter};

use super::{Cell, Db, Params, Row};
use crate::error::{Result, StoreError, damaged, error};

/// SQLite's own waits grow to 100 ms, in which a busy writer has the lock again.
const WAIT: Duration = Duration::from_millis(2);
/// About ten minutes, for which a large import or purge may hold the lock.
const MAX_WAITS: i32 = 300_000;
const SETTINGS: &str = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -32768;
    PRAGMA wal_autocheckpoint = 4000; PRAGMA journal_size_limit = 67108864; PRAGMA trusted_schema = OFF";

pub(super) struct Sqlite(Connection);

fn failed(cause: rusqlite::Error) -> StoreError {
    match cause.sqlite_error_code() {
        Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => damaged(cause),
        Some(ErrorCode::DiskFull | ErrorCode::SystemIoFailure) => {
            error(ErrorKind::Io, format!("the store's disk is full or fails: {cause}"))
        }
        _ => Fault::caused(ErrorKind::Database, cause).at("the store's database").into(),
    }
}

impl ToSql for Cell<'_> {
    fn to_sql(&self, place: Assign<'_>) -> rusqlite::Result<()> {
        match self {
            Cell::Null => Null.to_sql(place),
            Cell::Int(it) => it.to_sql(place),
            Cell::Text(it) => (**it).to_sql(place),
            Cell::Bytes(it) => (**it).to_sql(place),
            Cell::Ints(all) => serde_json::Value::from(*all).to_string().to_sql(place),
            Cell::Texts(all) => serde_json::Value::from(*all).to_string().to_sql(place),
        }
    }
}

fn cell(value: ValueRef<'_>) -> Cell<'static> {
    match value {
        ValueRef::Null => Cell::Null,
        ValueRef::Integer(it) => Cell::Int(it),
        ValueRef::Real(it) => Cell::Text(it.to_string().into()),
        ValueRef::Text(it) => Cell::Text(String::from_utf8_lossy(it).into_owned().into()),
        ValueRef::Blob(it) => Cell::Bytes(it.to_vec().into()),
    }
}

fn translated(sql: &str) -> String {
    let mut parts = sql.split("= ANY(");
    let mut own = String::from(parts.next().unwrap_or_default());
    for part in parts {
        own.extend(["IN (SELECT value FROM json_each(", &part.replacen(')', "))", 1)]);
    }
    own.replace('$', "?")
}

impl Sqlite {
    pub(super) fn open(path: &Path) -> Result<Self> {
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        // SQLite would take a relative path that starts with `file:` for an address.
        let connection = Connection::open_with_flags(Path::new(".").join(path), flags);
        let mut connection = connection.map_err(failed)?;
        connection.busy_handler(Some(waits)).map_err(failed)?;
        connection.set_prepared_statement_cache_capacity(64);
        connection.execute_batch(SETTINGS).map_err(failed)?;
        Ok(Self(connection))
    }
}

fn waits(so_far: i32) -> bool {
    std::thread::sleep(WAIT);
    so_far < MAX_WAITS
}

impl Db for Sqlite {
    fn query(&mut self, sql: &str, params: Params<'_>) -> Result<Vec<Row>> {
        let run = || {
            let mut statement = self.0.prepare_cached(&translated(sql))?;
            let width = statement.column_count();
            let rows = statement.query(params_from_iter(params.iter().map(|it| it.cell())))?;
            let read = |row: &rusqlite::Row<'_>| {
                let cells = (0..width).map(|at| row.get_ref(at).map(cell));
                Ok(Row(cells.collect::<Result<Vec<_>, _>>()?.into_iter()))
            };
            rows.mapped(read).collect::<rusqlite::Result<_>>()
        };
        run().map_err(failed)
    }

    fn script(&mut self, sql: &str) -> Result<()> {
        self.0.execute_batch(sql).map_err(failed)
    }

    fn insert_cells(&mut self, table: &str, columns: &str, rows: &[Vec<Cell<'_>>]) -> Result<()> {
        let marks = columns.split(',').map(|_| "?").collect::<Vec<_>>().join(", ");
        // Without `OR FAIL` each statement would keep a journal of its own.
        let sql = format!("INSERT OR FAIL INTO {table} ({columns}) VALUES ({marks})");
        let mut statement = self.0.prepare_cached(&sql).map_err(failed)?;
        rows.iter()
            .try_for_each(|row| statement.execute(params_from_iter(row)).map(drop))
            .map_err(failed)
    }

    fn begin_reading(&mut self) -> Result<()> {
        self.script("BEGIN")
    }

    fn begin_writing(&mut self, _: i64) -> Result<()> {
        self.script("BEGIN IMMEDIATE")
    }

    fn has_tables(&mut self) -> Result<bool> {
        Ok(!self.query("SELECT name FROM sqlite_schema LIMIT 1", &[])?.is_empty())
    }

    fn make_room(&mut self) -> Result<()> {
        // Two processes that start one store get an error here, and no wait.
        let mut tries = 0..;
        loop {
            match self.0.execute_batch("PRAGMA page_size = 8192; PRAGMA journal_mode = WAL") {
                Err(cause)
                    if cause.sqlite_error_code() == Some(ErrorCode::DatabaseBusy)
                        && tries.next().is_some_and(waits) => {}
                other => return other.map_err(failed),
            }
        }
    }

    fn migrate(&mut self, sql: &str) -> Result<()> {
        self.script(sql)
    }

    fn scrub(&mut self) -> Result<()> {
        self.script("VACUUM")?;
        let mut rows = self.query("PRAGMA wal_checkpoint(TRUNCATE)", &[])?;
        match rows.first_mut().map(Row::take::<i64>).transpose()? {
            Some(1) => {
                Err(error(ErrorKind::Database, "a reader still holds the store's old pages"))
            }
            _ => Ok(()),
        }
    }

    fn own_problems(&mut self) -> Result<Vec<String>> {
        let lines: Vec<String> = (self as &mut dyn Db).column("PRAGMA integrity_check(20)", &[])?;
        Ok(lines.into_iter().filter(|it| it != "ok").collect())
    }
}
