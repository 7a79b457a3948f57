//! Every built-in definition is sound, described, exemplified and in the catalogue.
#![cfg(test)]

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use docschema::{Definition, Library, Registry, Validator};
use docschema_compiler::example;
use docschema_spec::shape::{Shape, join};
use walkdir::WalkDir;

static LIBRARY: LazyLock<Library> = LazyLock::new(|| Registry::built_in().library().unwrap());

fn documents() -> impl Iterator<Item = (&'static str, &'static Definition)> {
    LIBRARY.definitions().filter(|(_, definition)| definition.as_document().is_some())
}

#[track_caller]
fn assert_none(problems: &[String]) {
    assert!(problems.is_empty(), "{} problems:\n{}", problems.len(), problems.join("\n"));
}

#[test]
fn the_library_has_over_600_document_types_and_179_verticals() {
    let count = documents().count();
    assert!(count > 600, "{count}");
    assert_eq!(LIBRARY.definitions().count() - count, 179);
}

#[test]
fn every_example_validates_with_no_finding_and_no_repair() {
    let mut problems = Vec::new();
    for (reference, definition) in documents() {
        let (document, locale) = definition.document_types().remove(0);
        let data = example(document, &locale).to_string();
        let report = Validator::new(definition).unwrap().validate(&data);
        problems.extend(report.findings.iter().map(|it| format!("{reference}: {it:?}")));
        problems.extend(report.repairs.iter().map(|it| format!("{reference}: {it:?}")));
    }
    assert_none(&problems);
}

#[test]
fn lint_has_nothing_to_say() {
    let lints = Registry::built_in().lint_all().unwrap();
    assert_none(&lints.iter().map(ToString::to_string).collect::<Vec<_>>());
}

/// Whether a description has a word that is neither in the field's name nor a filler.
fn says_more_than(description: &str, path: &str) -> bool {
    let (description, path) = (description.to_lowercase(), path.to_lowercase());
    let mut words = description.split(|letter: char| !letter.is_alphanumeric());
    words.any(|word| !path.contains(word) && !["a", "an", "of", "s", "the"].contains(&word))
}

fn undescribed(path: &str, shape: &Shape, found: &mut Vec<String>) {
    for property in &shape.element().properties {
        let (path, field) = (join(path, &property.name), &property.shape);
        let element = field.element();
        if element.types.object {
            undescribed(&path, field, found);
            continue;
        }
        if ![field, element].iter().any(|it| says_more_than(&it.description, &path)) {
            found.push(format!("{path} is described as {:?}", field.description));
        }
        if element.info.kind.is_none() || element.is_inferred {
            found.push(format!("{path} has no kind"));
        }
    }
}

#[test]
fn every_field_has_a_kind_and_a_description_that_says_more_than_its_name() {
    assert!(!says_more_than("The name of the supplier", "supplier.name"));
    let mut problems = Vec::new();
    for (reference, definition) in documents() {
        let (document, locale) = definition.document_types().remove(0);
        let mut found = Vec::new();
        undescribed("", &Shape::of(document, &locale), &mut found);
        problems.extend(found.iter().map(|problem| format!("{reference}: {problem}")));
    }
    assert_none(&problems);
}

fn root(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)
}

fn sources(folder: &str) -> BTreeSet<PathBuf> {
    let files = WalkDir::new(root(folder)).into_iter().map(|entry| entry.unwrap().into_path());
    files.filter(|path| path.extension().is_some_and(|it| it == "rs")).collect()
}

/// The first word of each line in a call of this macro.
fn listed<'a>(text: &'a str, name: &str) -> Vec<&'a str> {
    let call = text.split_once(&format!("\n{name}! {{")).map_or("", |(_, rest)| rest);
    let items = call.split('}').next().unwrap_or_default().split(',');
    let words = items.filter_map(|item| item.split_whitespace().next());
    words.map(|word| word.trim_start_matches("r#")).collect()
}

fn reach(file: PathBuf, reached: &mut BTreeSet<PathBuf>) {
    let text = fs::read_to_string(&file).unwrap();
    let is_root = file.ends_with("mod.rs") || file.ends_with("lib.rs");
    let folder = if is_root { file.parent().unwrap().into() } else { file.with_extension("") };
    let declared = text.lines().filter(|line| !line.starts_with("//")).filter_map(|line| {
        let words: Vec<&str> = line.strip_suffix(';')?.split(' ').collect();
        matches!(words[..], ["mod", _] | [_, "mod", _]).then(|| words[words.len() - 1])
    });
    for name in declared.chain(listed(&text, "documents")).chain(listed(&text, "countries")) {
        let files = [folder.join(format!("{name}.rs")), folder.join(name).join("mod.rs")];
        files.into_iter().filter(|it| it.exists()).for_each(|it| reach(it, reached));
    }
    reached.insert(file);
}

#[test]
fn every_source_file_is_a_module() {
    for folder in ["countries/src", "verticals/src"] {
        let mut reached = BTreeSet::new();
        reach(root(folder).join("lib.rs"), &mut reached);
        let strays: Vec<_> = sources(folder).difference(&reached).cloned().collect();
        assert!(strays.is_empty(), "{strays:?}");
    }
}

/// The names of the functions that other modules can call and that return this type.
fn functions<'a>(text: &'a str, returns: &str) -> Vec<&'a str> {
    let lines = text.lines().filter(|line| line.ends_with(&format!("-> {returns} {{")));
    let public = lines.filter_map(|line| {
        line.strip_prefix("pub fn ").or_else(|| line.strip_prefix("pub(crate) fn "))
    });
    public.filter_map(|line| line.split('(').next()).collect()
}

#[test]
fn every_document_function_is_in_the_catalogue() {
    let mut problems = Vec::new();
    for country in fs::read_dir(root("countries/src")).unwrap().map(|it| it.unwrap().path()) {
        let list = fs::read_to_string(country.join("mod.rs")).unwrap_or_default();
        if !list.contains("\ndocuments! {") {
            continue;
        }
        let code = country.file_name().unwrap().to_str().unwrap();
        let prefix = format!("{code}/");
        assert!(documents().any(|(reference, _)| reference.starts_with(&prefix)), "{code}");
        for file in sources(&format!("countries/src/{code}")) {
            let text = fs::read_to_string(&file).unwrap();
            let mut unlisted = functions(&text, "Document");
            unlisted.retain(|name| !listed(&list, "documents").contains(name));
            problems.extend(unlisted.iter().map(|name| format!("{}: {name}", file.display())));
        }
    }
    assert_none(&problems);
}

#[test]
fn every_vertical_function_is_in_the_catalogue() {
    let catalogue = fs::read_to_string(root("verticals/src/lib.rs")).unwrap();
    let mut problems = Vec::new();
    for file in sources("verticals/src") {
        let module = file.strip_prefix(root("verticals/src")).unwrap().with_extension("");
        let steps = module.iter().map(|step| step.to_str().unwrap()).filter(|it| *it != "mod");
        let module = steps.collect::<Vec<_>>().join("::");
        for name in functions(&fs::read_to_string(&file).unwrap(), "Vertical") {
            let path = format!("{module}::{name}");
            problems.extend((!catalogue.contains(&path)).then_some(path));
        }
    }
    assert_none(&problems);
}
