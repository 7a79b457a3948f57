//! Opening a store, and a tenant's part of it.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use docschema_spec::ErrorKind;

use crate::db::{Address, Db, Pool};
use crate::error::{Result, StoreError, damaged, error, io_at};
use crate::originals::{Originals, private};
use crate::rows::TenantRow;
use crate::{names, schema, time};

pub(crate) const DATABASE: &str = "store.sqlite";

/// Where a store is.
#[derive(Clone)]
#[non_exhaustive]
pub struct Location {
    database: PathBuf,
    files: Option<PathBuf>,
}

impl Location {
    /// A folder, or a `postgres://` URL.
    pub fn new(folder_or_url: impl Into<PathBuf>) -> Self {
        Self { database: folder_or_url.into(), files: None }
    }

    /// Keeps the originals in this folder, or below `s3://BUCKET/PREFIX`. A store in a folder has
    /// its own place for them; one in PostgreSQL has none.
    #[must_use]
    pub fn files(self, folder_or_url: impl Into<PathBuf>) -> Self {
        Self { files: Some(folder_or_url.into()), ..self }
    }

    fn url(&self) -> Option<&str> {
        self.database.to_str().filter(|it| it.contains("://"))
    }
}

// A URL may hold a password.
impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Location").finish_non_exhaustive()
    }
}

/// A store of documents. Its clones share their connections, and it is `Send` and `Sync`.
/// Its methods block, so an async program calls them on a thread of their own.
#[derive(Clone)]
#[non_exhaustive]
pub struct Store {
    pub(crate) pool: Arc<Pool>,
    pub(crate) originals: Arc<Originals>,
    clock: Arc<dyn Fn() -> i64 + Send + Sync>,
}

/// One tenant's documents. Nothing here reaches those of another.
#[derive(Clone)]
#[non_exhaustive]
pub struct Tenant {
    pub(crate) store: Store,
    pub(crate) name: String,
}

/// A tenant as one transaction finds it.
pub(crate) struct Scope<'a> {
    pub(crate) db: &'a mut dyn Db,
    pub(crate) tenant: i64,
    pub(crate) head: TenantRow,
}

fn make_database(folder: &Path) -> std::io::Result<()> {
    private::make_folder(folder)?;
    // SQLite gives its other files the rights of this one.
    match private::new_file(&folder.join(DATABASE)) {
        Ok(_) => private::sync_folder(folder),
        Err(cause) if cause.kind() == std::io::ErrorKind::AlreadyExists => Ok(()),
        Err(cause) => Err(cause),
    }
}

impl Store {
    /// Opens a store, and migrates one of an earlier format.
    ///
    /// # Errors
    /// When there is none, or it is of a later format; it is then left untouched.
    pub fn open(location: &Location) -> Result<Self, StoreError> {
        Self::connect(location, false)
    }

    /// As [`Store::open`], and makes an empty store where there is none.
    ///
    /// # Errors
    /// As [`Store::open`].
    pub fn open_or_create(location: &Location) -> Result<Self, StoreError> {
        Self::connect(location, true)
    }

    fn connect(location: &Location, may_create: bool) -> Result<Self> {
        let folder = &location.database;
        let own_files = location.url().is_none().then(|| folder.join("originals"));
        let originals = Originals::at(location.files.clone().or(own_files))?;
        let address = match location.url() {
            Some(url) if url.starts_with("postgres") => Address::of_server(url)?,
            Some(_) => {
                return Err(error(
                    ErrorKind::BadOption,
                    "a store is a folder or a postgres:// URL",
                ));
            }
            None => {
                if may_create {
                    make_database(folder).map_err(io_at(folder.display()))?;
                }
                if !folder.join(DATABASE).try_exists().map_err(io_at(folder.display()))? {
                    return Err(error(
                        ErrorKind::NoStore,
                        format!("{} holds no store", folder.display()),
                    ));
                }
                Address::Sqlite(folder.join(DATABASE))
            }
        };
        let pool = Pool::new(address);
        schema::bring_up_to_date(&pool, may_create)?;
        Ok(Self {
            pool: Arc::new(pool),
            originals: Arc::new(originals),
            clock: Arc::new(time::now),
        })
    }

    /// Takes the time, in microseconds since 1970, from a test's own clock.
    #[doc(hidden)]
    #[must_use]
    pub fn with_clock(self, clock: impl Fn() -> i64 + Send + Sync + 'static) -> Self {
        Self { clock: Arc::new(clock), ..self }
    }

    /// A tenant's part of the store. One that has stored nothing yet is empty.
    ///
    /// # Errors
    /// When the name is empty or has a control character.
    pub fn tenant(&self, name: &str) -> Result<Tenant, StoreError> {
        Ok(Tenant { store: self.clone(), name: names::checked("tenant", name)? })
    }

    pub(crate) fn now(&self) -> i64 {
        (self.clock)()
    }
}

impl<'a> Scope<'a> {
    /// No tenant has the number 0, so that one finds nothing.
    pub(crate) fn of(db: &'a mut dyn Db, tenant: i64) -> Result<Self> {
        let head = db.select::<TenantRow>("", &[&tenant])?.pop();
        let head = head.or((tenant == 0).then(TenantRow::default));
        Ok(Self { db, tenant, head: head.ok_or_else(|| damaged("a tenant is gone"))? })
    }
}

impl Tenant {
    fn number(&self, db: &mut dyn Db) -> Result<Option<i64>> {
        db.value("SELECT tenant FROM tenants WHERE name = $1", &[&self.name])
    }

    pub(crate) fn today(&self) -> String {
        time::day_of(self.store.now())
    }

    /// The day that was given, or today.
    pub(crate) fn day(&self, given: Option<&str>) -> Result<String> {
        given.map_or_else(|| Ok(self.today()), time::read_day)
    }

    pub(crate) fn read<T>(&self, work: impl FnOnce(&mut Scope<'_>) -> Result<T>) -> Result<T> {
        self.store.pool.read(|db| {
            let tenant = self.number(db)?.unwrap_or(0);
            work(&mut Scope::of(db, tenant)?)
        })
    }

    /// One transaction, while no other writer of this tenant has one.
    pub(crate) fn locked<T>(&self, work: impl FnOnce(Scope<'_>) -> Result<T>) -> Result<T> {
        let pool = &self.store.pool;
        let register = |db: &mut dyn Db| {
            if let Some(number) = self.number(db)? {
                return Ok(number);
            }
            let number = db.value("SELECT max(tenant) FROM tenants", &[])?.unwrap_or(0) + 1;
            let row = TenantRow {
                name: self.name.clone(),
                shelf: names::random()?,
                ..TenantRow::default()
            };
            db.insert(number, [&row]).map(|()| number)
        };
        let tenant = match pool.with(|db| self.number(db))? {
            Some(number) => number,
            None => pool.write(0, register)?,
        };
        pool.write(tenant, |db| {
            // A later docschema may have migrated the store since it was opened.
            let format = db.value("SELECT format FROM meta", &[])?.unwrap_or(0);
            schema::refuse_newer("the store", format, schema::FORMAT)?;
            work(Scope::of(db, tenant)?)
        })
    }
}

impl fmt::Debug for Store {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Store").finish_non_exhaustive()
    }
}

impl fmt::Debug for Tenant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tenant").field("name", &self.name).finish_non_exhaustive()
    }
}
