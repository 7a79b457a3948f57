//! The face of the command and of the generated files: flags, JSON keys, codes and paths.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};
use walkdir::WalkDir;

use crate::{docschema, root};

/// The outputs that no published schema describes. They run in `tests/released/2ce9bfa`.
const OUTPUTS: [&str; 13] = [
    "list documents --country gb",
    "list countries",
    "list schemes",
    "id it.codicefiscale BRLLNE51D52F257P 1 BRLLNE5ID52F257P",
    "diff gb/doc-card@1.0.0 gb/doc-card@2.0.0 --registry team",
    "lint faulty.json",
    "publish draft.json --registry team --dry-run",
    "generate --check --out nowhere --registry team",
    "validate it/doc-fattura records.jsonl --quiet",
    "extract it/doc-fattura ../../../examples/invoice.pdf faulty.json empty.txt",
    "test it/doc-fattura ../../../examples/trial",
    "export it/doc-contatto --to openai",
    "show real-estate/us --example",
];

pub fn lines() -> Vec<String> {
    [flags(), outputs(), tools(), generated(), codes()].concat()
}

fn help(command: &str) -> String {
    String::from_utf8(docschema(&root(), &format!("{command} -h")).stdout).unwrap()
}

/// With the commands below it.
fn commands_of(above: &str) -> Vec<String> {
    let overview = help(above);
    let listed = overview
        .split("Commands:\n")
        .nth(1)
        .unwrap_or_default()
        .lines()
        .take_while(|it| !it.is_empty());
    let names = listed.filter_map(|line| line.split_whitespace().next()).filter(|it| *it != "help");
    let whole = names.map(|it| format!("{above} {it}").trim().to_owned());
    whole.flat_map(|it| commands_of(&it).into_iter().chain([it])).collect()
}

fn flags() -> Vec<String> {
    let mut lines = Vec::new();
    for command in &commands_of("") {
        lines.push(format!("command {command}"));
        let is_argument =
            |line: &&str| line.starts_with("  ") && line.trim().starts_with(['-', '<', '[']);
        for line in help(command).lines().filter(is_argument).map(str::trim) {
            let name = line.split("  ").next().unwrap();
            lines.push(format!("command {command} {name}"));
            let note = |opening: &str| line.split(opening).nth(1)?.split(']').next();
            // A default that is given in words may be worded anew.
            let default = note("[default: ").filter(|it| !it.contains(' '));
            lines.extend(default.map(|it| format!("command {command} {name} is by default {it}")));
            let values = note("[possible values: ").into_iter().flat_map(|it| it.split(", "));
            lines.extend(values.map(|it| format!("command {command} {name} takes {it}")));
        }
    }
    lines
}

/// Keys below these are a document's or a provider's, not ours.
const OPEN: [&str; 4] = ["data", "schema", "findings", "secondReading"];

fn key_paths(value: &Value, path: &str, into: &mut Vec<String>) {
    value.as_array().into_iter().flatten().for_each(|element| key_paths(element, path, into));
    for (key, member) in value.as_object().into_iter().flatten() {
        into.push(format!("{path}.{key}"));
        if !OPEN.contains(&key.as_str()) {
            key_paths(member, &format!("{path}.{key}"), into);
        }
    }
}

fn outputs() -> Vec<String> {
    let mut lines = Vec::new();
    for arguments in OUTPUTS {
        let output =
            docschema("tests/released/2ce9bfa".as_ref(), &format!("{arguments} --format json"));
        let json = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
        let name = arguments.split(' ').take(if arguments.starts_with("list") { 2 } else { 1 });
        key_paths(&json, &format!("output of {} ", name.collect::<Vec<_>>().join(" ")), &mut lines);
        lines.push(format!("exit of `{arguments}` is {}", output.status.code().unwrap()));
    }
    lines
}

fn tools() -> Vec<String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_docschema"));
    let folder = tempfile::tempdir().unwrap();
    docschema::store::Store::open_or_create(&docschema::store::Location::new(folder.path()))
        .unwrap();
    let mut server = command
        .args(["mcp", "--store"])
        .arg(folder.path())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let hello = json!({"protocolVersion": "2025-06-18", "capabilities": {}, "clientInfo": {"name": "t", "version": "1"}});
    let calls = [
        json!({"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": hello}),
        json!({"jsonrpc": "2.0", "method": "notifications/initialized"}),
        json!({"jsonrpc": "2.0", "id": 2, "method": "tools/list"}),
    ];
    let mut input = server.stdin.take().unwrap();
    calls.iter().for_each(|call| writeln!(input, "{call}").unwrap());
    drop(input);
    let output = String::from_utf8(server.wait_with_output().unwrap().stdout).unwrap();
    let answer: Value = serde_json::from_str(output.lines().last().unwrap()).unwrap();
    let mut lines = Vec::new();
    for tool in answer["result"]["tools"].as_array().unwrap() {
        let (name, input) = (tool["name"].as_str().unwrap(), &tool["inputSchema"]);
        lines.push(format!("tool {name} requires {}", input["required"]));
        lines.extend(
            input["properties"]
                .as_object()
                .unwrap()
                .keys()
                .map(|key| format!("tool {name} takes {key}")),
        );
    }
    lines
}

/// The keys and the fixed words of a schema, under the names of their types.
fn schema_lines(schema: &Value, name: &str, into: &mut Vec<String>) {
    let members = |keyword: &str| schema[keyword].as_object().into_iter().flatten();
    into.extend(members("properties").map(|(key, _)| format!("{name}.{key}")));
    members("properties")
        .for_each(|(key, inner)| schema_lines(inner, &format!("{name}.{key}"), into));
    members("$defs").for_each(|(key, inner)| schema_lines(inner, &format!("{name} {key}"), into));
    let words = schema["enum"].as_array().into_iter().flatten().chain(schema.get("const"));
    into.extend(words.map(|word| format!("{name} may be {word}")));
    let options =
        ["oneOf", "anyOf"].into_iter().flat_map(|keyword| schema[keyword].as_array()).flatten();
    options.for_each(|option| schema_lines(option, name, into));
}

fn generated() -> Vec<String> {
    let (folder, mut lines) = (root().join("generated"), Vec::new());
    for file in WalkDir::new(&folder)
        .into_iter()
        .map(|it| it.unwrap().into_path())
        .filter(|it| it.is_file())
    {
        let path = file.strip_prefix(&folder).unwrap().to_str().unwrap().replace('\\', "/");
        if let Some(name) =
            path.strip_prefix("schemas/").and_then(|it| it.strip_suffix(".schema.json"))
        {
            let schema = serde_json::from_str(&fs::read_to_string(&file).unwrap()).unwrap();
            schema_lines(&schema, &format!("format {name}"), &mut lines);
        }
        lines.push(format!("generated {path}"));
    }
    lines
}

/// Another test holds this page to the codes that exist.
fn codes() -> Vec<String> {
    let page = fs::read_to_string(root().join("docs/codes.md")).unwrap();
    let of_section = |section: &str| -> Vec<String> {
        let heading = section.lines().next().unwrap();
        let codes = section.lines().filter_map(|row| row.strip_prefix("| `")?.split('`').next());
        codes.map(|code| format!("code in {heading}: {code}")).collect()
    };
    page.split("\n## ").skip(1).flat_map(of_section).collect()
}
