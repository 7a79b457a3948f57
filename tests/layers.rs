//! Imports run one way, as `docs/architecture.md` says they do.
#![cfg(test)]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use regex::Regex;
use walkdir::WalkDir;

/// Each source file below a folder with its text, without comments and unit tests.
fn sources(folder: &str) -> Vec<(String, String)> {
    let files = WalkDir::new(folder).into_iter().map(|entry| entry.unwrap().into_path());
    let read = |path: std::path::PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
        let code: Vec<&str> = code.filter(|line| !line.trim_start().starts_with("//")).collect();
        (path.strip_prefix(folder).unwrap().to_str().unwrap().replace('\\', "/"), code.join("\n"))
    };
    files.filter(|path| path.extension().is_some_and(|it| it == "rs")).map(read).collect()
}

/// Each inner crate's name and folder.
fn crates() -> BTreeMap<String, String> {
    let line = Regex::new(r#"docschema-(\w+) = \{ path = "([^"]+)""#).unwrap();
    let manifest = fs::read_to_string("Cargo.toml").unwrap();
    line.captures_iter(&manifest).map(|it| (it[1].into(), it[2].into())).collect()
}

#[test]
fn the_doors_name_no_crate_behind_the_public_one() {
    let doors = sources("src/bin");
    assert!(doors.len() > 10);
    for (name, text) in doors {
        assert!(!text.contains("docschema_"), "{name} names an inner crate");
    }
}

#[test]
fn the_map_lists_each_crate_below_all_that_it_imports() {
    let (crates, page) = (crates(), fs::read_to_string("docs/architecture.md").unwrap());
    let row = Regex::new(r"(?m)^\| `([\w/]+)/` \|[^|]*\|([^|]*)\|$").unwrap();
    let dependency = Regex::new(r"(?m)^docschema-(\w+)").unwrap();
    let mut above = BTreeSet::new();
    for row in row.captures_iter(&page).filter(|row| &row[1] != "src") {
        let manifest = fs::read_to_string(Path::new(&row[1]).join("Cargo.toml")).unwrap();
        let imported: BTreeSet<String> =
            dependency.captures_iter(&manifest).map(|it| it[1].into()).collect();
        let listed =
            row[2].split(',').map(str::trim).filter(|it| !it.is_empty()).map(Into::into).collect();
        assert_eq!(imported, listed, "the imports of {}", &row[1]);
        assert!(imported.is_subset(&above), "{} imports a crate below it", &row[1]);
        above.extend(crates.iter().filter(|it| *it.1 == row[1]).map(|it| it.0.clone()));
    }
    assert_eq!(above, crates.into_keys().collect());
}

/// By module at the top of a crate, the other such modules that it names.
fn module_imports(files: &[(String, String)]) -> BTreeMap<String, BTreeSet<String>> {
    let (word, export) = (Regex::new(r"\w+").unwrap(), Regex::new(r"use (\w+)::([^;]+);").unwrap());
    let (path, first) = (
        Regex::new(r"\bcrate::(\{[^;]*\}|\w+)").unwrap(),
        Regex::new(r"(?:^|[{,]\s*)(\w+)").unwrap(),
    );
    let root = &files.iter().find(|it| it.0 == "lib.rs").unwrap().1;
    let mut homes = BTreeMap::new();
    for found in export.captures_iter(root) {
        homes.extend(
            word.find_iter(&found[2]).map(|name| (name.as_str().to_owned(), found[1].to_owned())),
        );
    }
    let mut imports: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
    for (name, text) in files.iter().filter(|it| it.0 != "lib.rs") {
        let own = name.split(['/', '.']).next().unwrap();
        for found in path.captures_iter(text) {
            let named = first
                .captures_iter(&found[1])
                .map(|it| homes.get(&it[1]).cloned().unwrap_or(it[1].into()));
            imports.entry(own.into()).or_default().extend(named.filter(|it| it != own));
        }
    }
    imports
}

/// The modules that are left when those that import none of the others are taken away in turn.
fn in_circles(mut imports: BTreeMap<String, BTreeSet<String>>) -> Vec<String> {
    while let Some(leaf) =
        imports.iter().find(|it| it.1.iter().all(|other| !imports.contains_key(other)))
    {
        imports.remove(&leaf.0.clone());
    }
    imports.into_keys().collect()
}

#[test]
fn no_modules_of_a_crate_import_each_other() {
    let circle = [
        ("lib.rs", "pub use a::A;"),
        ("a.rs", "use crate::b::B;"),
        ("b/mod.rs", "use crate::{X, A};"),
    ];
    assert_eq!(
        in_circles(module_imports(&circle.map(|it| (it.0.into(), it.1.into())))),
        ["a", "b"]
    );
    for folder in crates().into_values() {
        let left = in_circles(module_imports(&sources(&format!("{folder}/src"))));
        assert!(left.is_empty(), "{folder} has a circle among {left:?}");
    }
}

#[test]
fn no_public_function_fails_with_a_bare_string_or_names_a_flag() {
    let bare = Regex::new(r"pub fn \w+[^{;]*-> Result<[^{;]*, String>\s*\{").unwrap();
    let flag = Regex::new(r#""[^"\n]*[a-z;] --[a-z]"#).unwrap();
    for folder in crates().into_values() {
        for (name, text) in sources(&format!("{folder}/src")) {
            assert_eq!(
                bare.find(&text).or(flag.find(&text)).map(|it| it.as_str()),
                None,
                "{folder}/src/{name}"
            );
        }
    }
}
