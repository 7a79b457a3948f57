//! The store. With `DOCSCHEMA_TEST_POSTGRES=postgres://USER@HOST/DATABASE` every test runs on a
//! database of its own on that server, and otherwise on SQLite.
#![cfg(test)]

mod adding;
mod backup;
mod cases;
mod desk;
mod durability;
mod erasing;
mod filters;
mod meaning;
#[allow(dead_code, reason = "the tests of extracting use the rest")]
#[path = "../extract/mock.rs"]
mod mock;
mod model;
#[allow(dead_code, reason = "the tests of the other commands use the rest")]
#[path = "../cli/run.rs"]
mod run;
mod tampering;
mod versions;
mod words;
