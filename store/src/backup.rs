//! A whole store as one ZIP file: `manifest.json`, and for each tenant a file of JSON Lines for each
//! table and its originals. The index is made anew.

use std::fs::File;
use std::io::{BufRead, BufReader, BufWriter, Read, Write};
use std::path::Path;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use docschema_spec::{ErrorKind, Fault, sha256_hex};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::db::{Cell, Db, Row, Table};
use crate::error::{Result, StoreError, error, io_at, not_allowed};
use crate::originals::private;
use crate::rows::{
    self, DefinitionRow, DocumentRow, LogRow, SourceRow, TagRow, TenantRow, VectorRow, VersionRow,
};
use crate::store::{DATABASE, Scope, Store};
use crate::verify::Problem;
use crate::{index, names, schema, terms};

const MANIFEST: &str = "manifest.json";
const ROWS_AT_ONCE: i64 = 500;
const BYTES_AT_ONCE: usize = 8 << 20;
/// Past the largest original, and the largest record with its marks escaped twice.
const MAX_ITEM_BYTES: u64 = 1 << 30;

/// What an export or an import moved.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Moved {
    /// Tenants.
    pub tenants: u64,
    /// Documents, with those in the bin.
    pub documents: u64,
    /// Versions.
    pub versions: u64,
    /// Entries of the logs.
    pub entries: u64,
    /// Distinct originals.
    pub originals: u64,
    /// The originals that an export could not take, or what `verify` finds after an import.
    pub problems: Vec<Problem>,
}

#[derive(Serialize, Deserialize)]
struct Manifest {
    format: i64,
    tenants: Vec<i64>,
}

fn distinct_originals(
    db: &mut dyn Db,
    tenant: i64,
    mut each: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    let next = "SELECT DISTINCT file_sha256 FROM versions WHERE tenant = $1 AND file_sha256 IS NOT NULL AND file_sha256 > $2
        ORDER BY file_sha256 LIMIT 500";
    let mut after = String::new();
    loop {
        let mut some: Vec<String> = db.column(next, &[&tenant, &after])?;
        some.iter().try_for_each(|it| each(it))?;
        let Some(last) = some.pop() else { return Ok(()) };
        after = last;
    }
}

struct Export<'a> {
    zip: ZipWriter<BufWriter<File>>,
    path: &'a Path,
}

impl Export<'_> {
    fn start(&mut self, name: &str, is_packed: bool) -> Result<()> {
        let options = SimpleFileOptions::default().unix_permissions(0o600).large_file(true);
        let options = if is_packed {
            options.compression_level(Some(2))
        } else {
            options.compression_method(CompressionMethod::Stored)
        };
        self.zip.start_file(name, options).map_err(|cause| io_at(self.path.display())(cause.into()))
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.zip.write_all(bytes).map_err(io_at(self.path.display()))
    }

    fn rows<T: Table>(&mut self, rows: &[T]) -> Result<u64> {
        let value = |cell: Cell<'_>| match cell {
            Cell::Int(it) => json!(it),
            Cell::Text(it) => json!(it),
            Cell::Bytes(it) => json!({"base64": STANDARD.encode(it)}),
            _ => Value::Null,
        };
        let line = |row: &T| {
            let pairs = T::COLUMNS
                .split(", ")
                .map(String::from)
                .zip(row.cells(0).into_iter().skip(1).map(value));
            format!("{}\n", Value::Object(pairs.collect()))
        };
        self.write(rows.iter().map(line).collect::<String>().as_bytes()).map(|()| rows.len() as u64)
    }

    /// `parts` are conditions on the columns that stand before `key` in the table's own key.
    fn table<T: Table>(
        &mut self,
        scope: &mut Scope<'_>,
        key: &str,
        parts: (&str, &[String]),
    ) -> Result<u64> {
        self.start(&format!("{}/{}.jsonl", scope.tenant, T::NAME), true)?;
        let (next, mut count) = (
            format!(
                "SELECT min({key}) FROM {} WHERE tenant = $1 AND {key} >= $2 AND {} = $3",
                T::NAME,
                parts.0
            ),
            0,
        );
        let within = format!(
            "AND {key} >= $2 AND {key} < $2 + {ROWS_AT_ONCE} AND {} = $3 ORDER BY {key}",
            parts.0
        );
        for part in parts.1 {
            let mut from = 0;
            while let Some(first) = scope.db.value::<i64>(&next, &[&scope.tenant, &from, part])? {
                count +=
                    self.rows(&scope.db.select::<T>(&within, &[&scope.tenant, &first, part])?)?;
                from = first + ROWS_AT_ONCE;
            }
        }
        Ok(count)
    }
}

struct Import<'a> {
    zip: ZipArchive<BufReader<File>>,
    path: &'a Path,
}

fn no_export(path: &Path, cause: impl std::fmt::Display) -> StoreError {
    Fault::new(
        ErrorKind::UnreadableFile,
        format!("it is damaged, or no export of a store: {cause}"),
    )
    .at(path.display())
    .into()
}

impl Import<'_> {
    /// `None` if there is no such file.
    fn bytes(&mut self, name: &str) -> Result<Option<Vec<u8>>> {
        let (mut bytes, Ok(file)) = (Vec::new(), self.zip.by_name(name)) else { return Ok(None) };
        file.take(MAX_ITEM_BYTES)
            .read_to_end(&mut bytes)
            .map_err(|cause| no_export(self.path, format!("{name}: {cause}")))?;
        Ok(Some(bytes))
    }

    fn table<T: Table>(&mut self, db: &mut dyn Db, tenant: i64) -> Result<u64> {
        let (name, path) = (format!("{tenant}/{}.jsonl", T::NAME), self.path);
        let mut file = BufReader::new(
            self.zip.by_name(&name).map_err(|cause| no_export(path, format!("{name}: {cause}")))?,
        );
        let (mut rows, mut line, mut count, mut bytes) = (Vec::new(), String::new(), 0, 0);
        let cell = |value: Option<Value>| match value? {
            Value::Null => Some(Cell::Null),
            Value::Number(it) => it.as_i64().map(Cell::Int),
            Value::String(it) => Some(Cell::Text(it.into())),
            other => Some(Cell::Bytes(STANDARD.decode(other["base64"].as_str()?).ok()?.into())),
        };
        loop {
            line.clear();
            let bad = |cause: &dyn std::fmt::Display| {
                no_export(path, format!("{name}:{}: {cause}", count + 1))
            };
            if file.by_ref().take(MAX_ITEM_BYTES).read_line(&mut line).map_err(|it| bad(&it))? == 0
            {
                return db.insert(tenant, &rows).map(|()| count);
            }
            let mut object: Map<String, Value> =
                serde_json::from_str(&line).map_err(|it| bad(&it))?;
            let cells: Option<Vec<_>> =
                T::COLUMNS.split(", ").map(|it| cell(object.swap_remove(it))).collect();
            rows.push(
                cells
                    .and_then(|it| T::read(Row(it.into_iter())).ok())
                    .ok_or_else(|| bad(&"a column is missing or of another kind"))?,
            );
            (count, bytes) = (count + 1, bytes + line.len());
            if bytes > BYTES_AT_ONCE {
                db.insert(tenant, &std::mem::take(&mut rows))?;
                bytes = 0;
            }
        }
    }
}

fn is_export(path: &Path) -> bool {
    // Closing a file of SQLite's would drop this process's locks on it.
    let is_database = path.file_name().is_some_and(|it| it.to_string_lossy().starts_with(DATABASE));
    let zip =
        (path.is_file() && !is_database).then(|| ZipArchive::new(File::open(path).ok()?).ok());
    zip.flatten().is_some_and(|it| it.index_for_name(MANIFEST).is_some())
}

fn make_index(scope: &mut Scope<'_>) -> Result<()> {
    let (types, tenant, mut after) = (scope.types()?, scope.tenant, 0);
    loop {
        let versions: Vec<VersionRow> =
            scope.db.select("AND serial > $2 ORDER BY serial LIMIT 2000", &[&tenant, &after])?;
        let Some(last) = versions.last() else { return Ok(()) };
        let (ids, mut all) =
            (rows::ids(scope.db, tenant, versions.iter().map(|it| it.document))?, Vec::new());
        for row in &versions {
            let text = rows::text(scope.db, tenant, row)?;
            let shape = row.definition.and_then(|it| types.get(&it)).map(|it| &it.shape);
            all.push((
                row.serial,
                terms::of(ids.get(&row.document).map_or("", |it| it), row, text.as_deref(), shape),
            ));
        }
        index::append(scope.db, tenant, &all)?;
        after = last.serial;
    }
}

impl Store {
    /// Writes every tenant, as they are at one moment, to a file that appears only once it is whole.
    ///
    /// # Errors
    /// When the file cannot be written, or is there already and is no earlier export.
    pub fn export(&self, path: &Path) -> Result<Moved, StoreError> {
        if path.exists() && !is_export(path) {
            return Err(not_allowed(format!(
                "{} is there already, and is no export that could be replaced",
                path.display()
            )));
        }
        let (folder, failed) =
            (Path::new(".").join(path.parent().unwrap_or(path)), io_at(path.display()));
        let (file, unfinished) =
            tempfile::NamedTempFile::new_in(&folder).map_err(&failed)?.into_parts();
        let (mut export, mut moved) =
            (Export { zip: ZipWriter::new(BufWriter::new(file)), path }, Moved::default());
        self.pool.read(|db| {
            let tenants: Vec<i64> =
                db.column("SELECT tenant FROM tenants WHERE last_seq > 0 ORDER BY tenant", &[])?;
            export.start(MANIFEST, true)?;
            export.write(
                json!(Manifest { format: schema::FORMAT, tenants: tenants.clone() })
                    .to_string()
                    .as_bytes(),
            )?;
            tenants.into_iter().try_for_each(|it| {
                self.export_tenant(&mut export, &mut Scope::of(db, it)?, &mut moved)
            })
        })?;
        let mut rest = export.zip.finish().map_err(|cause| failed(cause.into()))?;
        rest.flush().and_then(|()| rest.get_ref().sync_all()).map_err(&failed)?;
        unfinished
            .persist(path)
            .map_err(|it| it.error)
            .and_then(|()| private::sync_folder(&folder))
            .map_err(&failed)?;
        Ok(moved)
    }

    fn export_tenant(
        &self,
        export: &mut Export<'_>,
        scope: &mut Scope<'_>,
        moved: &mut Moved,
    ) -> Result<()> {
        let (tenant, head, whole) =
            (scope.tenant, scope.head.clone(), ("''", &[String::new()][..]));
        export.start(&format!("{tenant}/{}.jsonl", TenantRow::NAME), true)?;
        moved.tenants += export.rows(std::slice::from_ref(&head))?;
        export.table::<DefinitionRow>(scope, "definition", whole)?;
        moved.documents += export.table::<DocumentRow>(scope, "document", whole)?;
        export.table::<TagRow>(scope, "document", whole)?;
        moved.versions += export.table::<VersionRow>(scope, "serial", whole)?;
        export.table::<SourceRow>(scope, "serial", whole)?;
        moved.entries += export.table::<LogRow>(scope, "seq", whole)?;
        let models: Vec<String> = scope.db.column(
            "SELECT DISTINCT model FROM vectors WHERE tenant = $1 ORDER BY model",
            &[&tenant],
        )?;
        export.table::<VectorRow>(scope, "serial", ("model", &models))?;
        distinct_originals(scope.db, tenant, |sha256| {
            match self.originals.get(&head.shelf, sha256) {
                Err(cause) if cause.kind() == ErrorKind::DamagedStore => {
                    moved.problems.push(Problem {
                        tenant: Some(head.name.clone()),
                        message: cause.to_string(),
                        ..Problem::default()
                    });
                    Ok(())
                }
                bytes => {
                    moved.originals += 1;
                    export
                        .start(&format!("{tenant}/originals/{sha256}"), false)
                        .and_then(|()| export.write(&bytes?))
                }
            }
        })
    }

    /// Fills an empty store from an export, in one transaction, and then verifies it.
    ///
    /// # Errors
    /// When the store holds anything, or the file is damaged or of a later format.
    pub fn import(&self, path: &Path) -> Result<Moved, StoreError> {
        let zip = ZipArchive::new(BufReader::new(File::open(path).map_err(io_at(path.display()))?));
        let (mut import, mut moved) =
            (Import { zip: zip.map_err(|cause| no_export(path, cause))?, path }, Moved::default());
        let manifest = serde_json::from_slice(&import.bytes(MANIFEST)?.unwrap_or_default());
        let manifest: Manifest = manifest.map_err(|_| no_export(path, "it has no manifest"))?;
        schema::refuse_newer(&path.display().to_string(), manifest.format, schema::FORMAT)?;
        self.pool.write(0, |db| {
            if !db.query("SELECT name FROM tenants WHERE last_seq > 0", &[])?.is_empty() {
                return Err(not_allowed(
                    "an import needs an empty store, since two logs cannot be made one",
                ));
            }
            db.execute("DELETE FROM tenants", &[])?;
            for &tenant in &manifest.tenants {
                moved.tenants += import.table::<TenantRow>(db, tenant)?;
                // The store that it came from may keep its originals in the same place.
                db.execute(
                    "UPDATE tenants SET shelf = $2 WHERE tenant = $1",
                    &[&tenant, &names::random()?],
                )?;
                import.table::<DefinitionRow>(db, tenant)?;
                moved.documents += import.table::<DocumentRow>(db, tenant)?;
                import.table::<TagRow>(db, tenant)?;
                moved.versions += import.table::<VersionRow>(db, tenant)?;
                import.table::<SourceRow>(db, tenant)?;
                moved.entries += import.table::<LogRow>(db, tenant)?;
                import.table::<VectorRow>(db, tenant)?;
                make_index(&mut Scope::of(db, tenant)?)?;
            }
            manifest.tenants.iter().try_for_each(|&tenant| {
                let shelf = Scope::of(db, tenant)?.head.shelf;
                distinct_originals(db, tenant, |sha256| {
                    match import.bytes(&format!("{tenant}/originals/{sha256}"))? {
                        Some(bytes) if sha256_hex(&bytes) == sha256 => {
                            moved.originals += 1;
                            self.originals.put(&shelf, sha256, &bytes)
                        }
                        Some(_) => Err(error(
                            ErrorKind::UnreadableFile,
                            format!("{}: the original {sha256} has been changed", path.display()),
                        )),
                        None => Ok(()),
                    }
                })
            })
        })?;
        Ok(Moved { problems: self.verify(&[])?.problems, ..moved })
    }
}
