//! A folder to work in, with a store of its own.

use std::process::Command;
use std::{env, fs};

use docschema::store::{Act, AddOptions, Added, Location, Query, Store, Tenant};
use docschema::{Definition, Record};
use serde_json::{Value, json};
use walkdir::WalkDir;

use crate::run::{Folder, ROOT, Ran};

pub struct Desk {
    pub folder: Folder,
    /// The server's URL and the database's name.
    database: Option<(String, String)>,
}

/// A small type with a field of each kind, in `order.json`.
pub fn order() -> Value {
    let text = json!({"type": "string"});
    json!({
        "id": "doc-order", "name": "Order", "description": "An order", "locale": {"country": "gb"},
        "jsonSchema": {"type": "object", "required": ["number"], "properties": {
            "number": text, "note": text, "iban": text,
            "day": {"type": "string", "pattern": "^\\d{2}/\\d{2}/\\d{4}$"},
            "total": {"type": "number"}, "isPaid": {"type": "boolean"},
            "state": {"type": "string", "enum": ["open", "closed"]},
            "buyer": {"type": "object", "properties": {"name": text}},
            "lines": {"type": "array", "items": {"type": "object", "properties": {"item": text, "count": {"type": "number"}}}},
        }},
        "fields": {"number": {"kind": "code"}, "day": {"kind": "date"}, "total": {"kind": "amount"}, "iban": {"scheme": "iban"}},
    })
}

pub fn order_type() -> Definition {
    Definition::from_json(&order().to_string()).unwrap()
}

pub fn record(id: &str, data: Value) -> String {
    json!({"id": id, "docTypeId": "doc-order", "data": data}).to_string()
}

pub fn act() -> Act {
    Act::by("ada")
}

pub fn add_to(tenant: &Tenant, records: &[Record]) -> Vec<Added> {
    tenant.adder(&order_type(), AddOptions::new(act())).unwrap().add(records).unwrap()
}

pub fn found(tenant: &Tenant, query: &Query) -> Vec<String> {
    tenant.search(query).unwrap().items.into_iter().map(|it| it.version.id).collect()
}

pub fn example_invoice() -> Vec<u8> {
    fs::read(format!("{ROOT}/examples/invoice.pdf")).unwrap()
}

fn connect(url: &str) -> postgres::Client {
    postgres::Client::connect(url, postgres::NoTls).unwrap()
}

impl Desk {
    pub fn new() -> Self {
        let database = env::var("DOCSCHEMA_TEST_POSTGRES").ok().map(|url| {
            let name = format!("docschema_test_{:x}", fastrand::u64(..));
            connect(&url).batch_execute(&format!("CREATE DATABASE {name}")).unwrap();
            (url, name)
        });
        let folder = Folder::new();
        folder.write("order.json", order());
        fs::write(folder.path("invoice.pdf"), example_invoice()).unwrap();
        Self { folder, database }
    }

    pub fn on_sqlite() -> Self {
        let mut desk = Self::new();
        desk.drop_database();
        desk
    }

    fn drop_database(&mut self) {
        if let Some((url, name)) = self.database.take() {
            connect(&url).batch_execute(&format!("DROP DATABASE {name} WITH (FORCE)")).unwrap();
        }
    }

    pub fn url(&self) -> Option<String> {
        self.database
            .as_ref()
            .map(|(url, name)| format!("{}/{name}", url.rsplit_once('/').unwrap().0))
    }

    pub fn store(&self) -> Store {
        let place = self.url().map_or(self.folder.path("store"), Into::into);
        Store::open_or_create(&Location::new(place).files(self.folder.path("store/originals")))
            .unwrap()
    }

    pub fn tenant(&self) -> Tenant {
        self.store().tenant("default").unwrap()
    }

    pub fn prepare(&self, command: &mut Command) {
        command
            .env("DOCSCHEMA_STORE", self.url().unwrap_or("store".into()))
            .env("DOCSCHEMA_FILES", "store/originals");
        command.env_remove("DOCSCHEMA_EMBEDDINGS").env("XDG_CACHE_HOME", self.folder.path("cache"));
    }

    /// Of `docschema store`. A `+` in an argument is a space.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = self.folder.command("store");
        command.args(arguments.split_whitespace().map(|it| it.replace('+', " ")));
        self.prepare(&mut command);
        command
    }

    pub fn run(&self, arguments: &str) -> Ran {
        Ran::of(self.command(arguments), "")
    }

    /// Adds orders, given as records.
    pub fn add(&self, records: &[String], flags: &str) -> Ran {
        Ran::of(self.command(&format!("add order.json - {flags}")), &records.join("\n"))
    }

    /// Behind the store's back.
    pub fn sql(&self, sql: &str) {
        match self.url() {
            Some(url) => {
                connect(&url).batch_execute(&format!("SET search_path = docschema; {sql}")).unwrap()
            }
            None => rusqlite::Connection::open(self.folder.path("store/store.sqlite"))
                .unwrap()
                .execute_batch(sql)
                .unwrap(),
        }
    }

    /// Every byte of the store: its folder, and on a server the files of its database.
    pub fn bytes(&self) -> Vec<u8> {
        let files =
            WalkDir::new(self.folder.path("store")).sort_by_file_name().into_iter().flatten();
        let mut all: Vec<u8> =
            files.flat_map(|it| fs::read(it.path()).unwrap_or_default()).collect();
        if let Some(mut server) = self.url().map(|it| connect(&it)) {
            server.batch_execute("CHECKPOINT").unwrap();
            let files = "SELECT pg_read_binary_file(dir || name) FROM
                (SELECT 'base/' || oid || '/' AS dir FROM pg_database WHERE datname = current_database()) d, pg_ls_dir(dir) name";
            all.extend(
                server.query(files, &[]).unwrap().iter().flat_map(|it| it.get::<_, Vec<u8>>(0)),
            );
        }
        all
    }
}

impl Drop for Desk {
    fn drop(&mut self) {
        self.drop_database();
    }
}

impl Ran {
    #[track_caller]
    pub fn lines(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|it| serde_json::from_str(it).unwrap_or_else(|_| panic!("{self:#?}")))
            .collect()
    }

    /// Of each line, these keys between spaces.
    #[track_caller]
    pub fn each(&self, keys: &str) -> Vec<String> {
        let value = |line: &Value, key: &str| match line
            .pointer(&format!("/{key}"))
            .unwrap_or(&Value::Null)
        {
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        self.lines()
            .iter()
            .map(|line| Vec::from_iter(keys.split(' ').map(|key| value(line, key))).join(" "))
            .collect()
    }
}
