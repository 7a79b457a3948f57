//! PostgreSQL, in the schema `docschema` of a database.

use std::error::Error;
use std::sync::Arc;
use std::time::Duration;

use docschema_spec::ErrorKind;
use foldhash::HashMap;
use postgres::binary_copy::BinaryCopyInWriter;
use postgres::config::{Host, SslMode};
use postgres::error::SqlState;
use postgres::types::private::BytesMut;
use postgres::types::{IsNull, ToSql, Type, to_sql_checked};
use postgres::{Client, Config, NoTls, Statement};
use rustls::pki_types::CertificateDer;
use rustls::pki_types::pem::PemObject;
use rustls::{ClientConfig, RootCertStore};
use tokio_postgres_rustls::MakeRustlsConnect;

use super::{Cell, Db, Params, Row};
use crate::error::{Result, StoreError, bad_option, error};

/// Every query has an index, and a plan that was made while the tables were small must not be kept.
const SETTINGS: &str = "SET search_path = docschema; SET synchronous_commit = on; SET jit = off;
    SET plan_cache_mode = force_custom_plan; SET enable_seqscan = off; SET client_min_messages = error";
/// Sets our advisory locks apart from those of other programs.
const LOCKS: i64 = 0x646f_6373 << 32;
/// The planner's statistics would keep samples of these past a purge.
const UNSAMPLED: &str =
    "SELECT format('ALTER TABLE %I ALTER %I SET STATISTICS 0', table_name, column_name)
    FROM information_schema.columns WHERE table_schema = 'docschema' AND data_type <> 'bigint'";

pub(crate) struct Server {
    config: Config,
    tls: Option<MakeRustlsConnect>,
}

pub(super) struct Postgres {
    client: Client,
    statements: HashMap<String, Statement>,
}

fn failed(cause: postgres::Error) -> StoreError {
    let is_full = cause.code() == Some(&SqlState::DISK_FULL);
    // The server's detail would quote a row's values.
    let message = match (cause.as_db_error(), cause.source()) {
        (Some(refusal), _) => refusal.message().into(),
        (None, Some(inner)) => format!("{cause}: {inner}"),
        (None, None) => cause.to_string(),
    };
    error(
        if is_full { ErrorKind::Io } else { ErrorKind::Database },
        format!("PostgreSQL: {message}"),
    )
}

fn verifying(roots_file: Option<String>) -> Result<MakeRustlsConnect> {
    let mut roots = RootCertStore::empty();
    match roots_file.or_else(|| std::env::var("SSL_CERT_FILE").ok()).filter(|it| it != "system") {
        Some(path) => {
            let read = CertificateDer::pem_file_iter(&path)
                .and_then(Iterator::collect::<Result<Vec<_>, _>>);
            roots.add_parsable_certificates(
                read.map_err(|cause| bad_option(format!("{path}: {cause}")))?,
            );
        }
        None => roots.extend(webpki_roots::TLS_SERVER_ROOTS.iter().cloned()),
    }
    #[allow(deprecated, reason = "ring builds in seconds and needs no CMake")]
    let provider = Arc::new(rustls::crypto::ring::default_provider());
    let builder =
        ClientConfig::builder_with_provider(provider).with_safe_default_protocol_versions();
    let builder = builder.map_err(|cause| error(ErrorKind::Database, cause.to_string()))?;
    Ok(MakeRustlsConnect::new(builder.with_root_certificates(roots).with_no_client_auth()))
}

impl Server {
    /// Another machine is reached through verified TLS, unless the address has `sslmode=disable`.
    pub(super) fn at(url: &str) -> Result<Self> {
        let (base, query) = url.split_once('?').unwrap_or((url, ""));
        let value = |key: &str| query.split('&').find_map(|it| it.strip_prefix(key));
        let is_ours = |it: &&str| it.starts_with("sslmode=") || it.starts_with("sslrootcert=");
        let others: Vec<&str> = query.split('&').filter(|it| !is_ours(it)).collect();
        let parsed = format!("{base}?{}", others.join("&")).parse::<Config>();
        let mut config = parsed.map_err(|cause| bad_option(failed(cause).to_string()))?;
        if let (None, Ok(password)) = (config.get_password(), std::env::var("PGPASSWORD")) {
            config.password(password);
        }
        if config.get_hosts().is_empty() {
            config.host("localhost");
        }
        if config.get_connect_timeout().is_none() {
            config.connect_timeout(Duration::from_secs(15));
        }
        let is_local = |host: &Host| match host {
            Host::Tcp(name) => {
                name == "localhost"
                    || name.parse::<std::net::IpAddr>().is_ok_and(|it| it.is_loopback())
            }
            #[cfg(unix)]
            Host::Unix(_) => true,
        };
        let is_plain = match value("sslmode=") {
            Some("disable") => true,
            None | Some("allow" | "prefer") => {
                config.get_hosts().iter().all(is_local)
                    && config.get_hostaddrs().iter().all(|it| it.is_loopback())
            }
            Some("require" | "verify-ca" | "verify-full") => false,
            Some(other) => return Err(bad_option(format!("`{other}` is no sslmode"))),
        };
        config.ssl_mode(if is_plain { SslMode::Disable } else { SslMode::Require });
        let tls = (!is_plain).then(|| verifying(value("sslrootcert=").map(Into::into)));
        Ok(Self { config, tls: tls.transpose()? })
    }

    pub(super) fn connect(&self) -> Result<Postgres> {
        let client = match &self.tls {
            Some(tls) => self.config.connect(tls.clone()),
            None => self.config.connect(NoTls),
        };
        let mut db = Postgres { client: client.map_err(failed)?, statements: HashMap::default() };
        db.script(SETTINGS).map(|()| db)
    }
}

impl ToSql for Cell<'_> {
    fn to_sql(
        &self,
        ty: &Type,
        out: &mut BytesMut,
    ) -> Result<IsNull, Box<dyn Error + Sync + Send>> {
        match self {
            Cell::Null => Ok(IsNull::Yes),
            Cell::Int(it) => it.to_sql_checked(ty, out),
            Cell::Text(it) => it.to_sql_checked(ty, out),
            Cell::Bytes(it) => it.to_sql_checked(ty, out),
            Cell::Ints(all) => all.to_sql_checked(ty, out),
            Cell::Texts(all) => all.to_sql_checked(ty, out),
        }
    }

    fn accepts(_: &Type) -> bool {
        true
    }

    to_sql_checked!();
}

fn read(row: &postgres::Row) -> Result<Row, postgres::Error> {
    let cell = |(at, column): (usize, &postgres::Column)| {
        let value = match *column.type_() {
            Type::INT8 => row.try_get::<_, Option<i64>>(at)?.map(Cell::Int),
            Type::BYTEA => row.try_get::<_, Option<Vec<u8>>>(at)?.map(|it| Cell::Bytes(it.into())),
            _ => row.try_get::<_, Option<String>>(at)?.map(|it| Cell::Text(it.into())),
        };
        Ok(value.unwrap_or(Cell::Null))
    };
    Ok(Row(row.columns().iter().enumerate().map(cell).collect::<Result<Vec<_>, _>>()?.into_iter()))
}

impl Postgres {
    fn prepared(&mut self, sql: &str) -> Result<Statement> {
        if let Some(kept) = self.statements.get(sql) {
            return Ok(kept.clone());
        }
        let statement = self.client.prepare(sql).map_err(failed)?;
        self.statements.insert(sql.into(), statement.clone());
        Ok(statement)
    }

    fn run_each_of(&mut self, statements: &str) -> Result<()> {
        let all: Vec<String> = (self as &mut dyn Db).column(statements, &[])?;
        all.iter().try_for_each(|it| self.script(it))
    }
}

impl Db for Postgres {
    fn query(&mut self, sql: &str, params: Params<'_>) -> Result<Vec<Row>> {
        let (statement, cells) =
            (self.prepared(sql)?, Vec::from_iter(params.iter().map(|it| it.cell())));
        let params: Vec<&(dyn ToSql + Sync)> = cells.iter().map(|it| it as _).collect();
        let rows = self.client.query(&statement, &params);
        rows.and_then(|rows| rows.iter().map(read).collect()).map_err(failed)
    }

    fn script(&mut self, sql: &str) -> Result<()> {
        self.client.batch_execute(sql).map_err(failed)
    }

    fn insert_cells(&mut self, table: &str, columns: &str, rows: &[Vec<Cell<'_>>]) -> Result<()> {
        let shape = self.prepared(&format!("SELECT {columns} FROM {table}"))?;
        let types: Vec<Type> = shape.columns().iter().map(|it| it.type_().clone()).collect();
        let copy = self.prepared(&format!("COPY {table} ({columns}) FROM STDIN BINARY"))?;
        let mut writer =
            BinaryCopyInWriter::new(self.client.copy_in(&copy).map_err(failed)?, &types);
        let written = rows.iter().try_for_each(|row| writer.write_raw(row));
        written.and_then(|()| writer.finish()).map(drop).map_err(failed)
    }

    fn begin_reading(&mut self) -> Result<()> {
        self.script("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
    }

    fn begin_writing(&mut self, lock: i64) -> Result<()> {
        // Lock 0 is that of the whole store, which each tenant's writer shares.
        let shared = if lock == 0 {
            String::new()
        } else {
            format!("SELECT pg_advisory_xact_lock_shared({LOCKS});")
        };
        let own = LOCKS + lock;
        self.script(&format!(
            "BEGIN ISOLATION LEVEL READ COMMITTED; {shared} SELECT pg_advisory_xact_lock({own})"
        ))
    }

    fn has_tables(&mut self) -> Result<bool> {
        Ok(!self
            .query("SELECT tablename FROM pg_tables WHERE schemaname = 'docschema'", &[])?
            .is_empty())
    }

    fn make_room(&mut self) -> Result<()> {
        self.begin_writing(0)?;
        // A user who was given the schema may have no right to create one.
        if self
            .query("SELECT nspname FROM pg_namespace WHERE nspname = 'docschema'", &[])?
            .is_empty()
        {
            self.script("CREATE SCHEMA docschema")?;
        }
        self.script("COMMIT")
    }

    fn migrate(&mut self, sql: &str) -> Result<()> {
        let own = sql.replace(" TEXT", " TEXT COLLATE \"C\"").replace(" BLOB", " BYTEA");
        self.script(&own.replace(" WITHOUT ROWID", ""))?;
        self.run_each_of(UNSAMPLED)
    }

    fn scrub(&mut self) -> Result<()> {
        // A rewrite keeps the rows that a transaction under way may still see.
        const OLDER: &str =
            "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database()
            AND pid <> pg_backend_pid() AND backend_type = 'client backend'
            AND xact_start < (SELECT to_timestamp(($1::bigint) / 1e6))";
        // The server would skip the tables of another owner without an error.
        const FOREIGN: &str = "SELECT tablename FROM pg_tables WHERE schemaname = 'docschema' AND NOT pg_has_role(tableowner, 'USAGE')";
        let db = self as &mut dyn Db;
        if !db.query(FOREIGN, &[])?.is_empty() {
            return Err(error(
                ErrorKind::Database,
                "the rows are erased, but only the tables' owner can rewrite their files; purge again as that user",
            ));
        }
        let since = db.value::<i64>("SELECT (extract(epoch FROM now()) * 1e6)::bigint", &[])?;
        for _ in 0..6000 {
            if db.value::<i64>(OLDER, &[&since])? == Some(0) {
                return self.run_each_of("SELECT format('VACUUM FULL %I', tablename) FROM pg_tables WHERE schemaname = 'docschema'");
            }
            std::thread::sleep(Duration::from_millis(100));
        }
        Err(error(ErrorKind::Database, "a transaction still holds the store's old rows"))
    }

    fn own_problems(&mut self) -> Result<Vec<String>> {
        Ok(Vec::new())
    }
}
