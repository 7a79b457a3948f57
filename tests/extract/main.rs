//! `extract`, `compare`, `infer` and `test` as a user runs them, with models mocked on loopback.
#![cfg(test)]

mod bounds;
mod compare;
mod drafts;
mod einvoices;
mod files;
mod gateways;
mod kinds;
mod mock;
mod pages;
mod pdf;
mod providers;
mod retries;
mod scans;
mod sources;

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

const KEY: &str = "key-for-the-mock-only";
const INVOICE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/invoice.pdf");

/// A folder to work in, with a cache of its own.
struct Desk(TempDir);

struct Run {
    code: i32,
    out: String,
    err: String,
}

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    /// With an empty `PATH`, so that no result depends on whether Tesseract is installed.
    fn run(&self, args: &[&str]) -> Run {
        self.run_with(&[], args)
    }

    fn run_with(&self, variables: &[(&str, &str)], args: &[&str]) -> Run {
        let keys =
            ["OPENAI_API_KEY", "ANTHROPIC_API_KEY", "GEMINI_API_KEY"].map(|name| (name, KEY));
        let mut command = Command::new(env!("CARGO_BIN_EXE_docschema"));
        command.args(args).current_dir(&self.0).envs(keys).env("PATH", Path::new("nowhere"));
        command.envs(variables.iter().copied());
        let output = command.env("DOCSCHEMA_CACHE_DIR", self.path(".cache")).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        Run { code: output.status.code().unwrap(), out, err }
    }

    /// Extracts the example invoice through a mock.
    fn extract(&self, model: &str, server: &mock::Server, more: &[&str]) -> Run {
        let args =
            ["extract", "it/doc-fattura", INVOICE, "--model", model, "--base-url", &server.url];
        self.run(&[&args, more].concat())
    }
}

/// Extracts one file as an Italian invoice, with no model.
fn read(name: &str, content: impl AsRef<[u8]>) -> Run {
    let desk = Desk::new();
    desk.write(name, content);
    desk.run(&["extract", "it/doc-fattura", name])
}

impl Run {
    /// The words of the only record's text, one space apart.
    fn words(&self) -> String {
        let text =
            self.record()["text"].as_str().unwrap_or_else(|| panic!("{}", self.out)).to_owned();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn records(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    fn record(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}{}", self.out, self.err))
    }
}

/// The least that is right for the example invoice.
fn answer() -> Value {
    json!({
        "numero": "2025/0142", "data": "05.12.2025",
        "emittente": {"ragioneSociale": "Officine Esempio S.r.l.", "partitaIva": "14918010902"},
        "destinatario": {"ragioneSociale": "Panificio Campione S.n.c."},
        "imponibile": 1234.56, "iva": 271.6, "totale": 1506.16,
    })
}

fn answer_with(pointer: &str, value: impl Into<Value>) -> Value {
    let mut answer = answer();
    *answer.pointer_mut(pointer).unwrap() = value.into();
    answer
}
