//! Seeded properties of linking, on small crowds with few distinct values and many near ones.

use std::collections::BTreeSet;

use docschema_identifiers::scheme;
use docschema_spec::Definition;
use docschema_spec::build::*;
use docschema_validator::Record;
use docschema_validator::input::Inputs;
use fastrand::Rng;
use serde_json::{Value, json};

use crate::stream::{FolderTally, write_json};
use crate::{Decision, Decisions, FolderReport, Resolver, Verdict};

const GIVEN: [&str; 10] = [
    "Mario Paolo",
    "Mario",
    "MARIO",
    "Maria",
    "Marco",
    "Mario Luigi",
    "Luigi",
    "Luiggi",
    "Jürgen",
    "Rossi",
];
const FAMILY: [&str; 7] = ["Rossi", "Rosi", "Russo", "Müller", "Mueller", "De Luca", "Mario"];
const STREETS: [&str; 5] =
    ["Via Roma 12", "Via Roma 12, Lodi", "Via Rona 12", "Via Roma 21", "Via Roma 12, Pavia"];

fn config(random: &mut Rng) -> Definition {
    let paper = |id| {
        document(id, id)
            .optional("given", given_name(""))
            .optional("family", family_name(""))
            .optional("full", full_name(""))
            .optional("vat", identifier("it.iva", ""))
            .optional("born", text(""))
            .optional("street", address(""))
    };
    let names = || [fuzzy("given", 0.2), fuzzy("family", 0.2)];
    let mut rules = [
        match_rule("number").all([valid("vat")]),
        match_rule("near number").all([fuzzy("vat", 0.2)]).if_present(names()),
        match_rule("names").all(names()).if_present([fuzzy("born", 0.25)]),
        match_rule("full name").all([fuzzy("full", 0.1)]),
        match_rule("two of four")
            .at_least(2, names().into_iter().chain([exact("born"), fuzzy("street", 0.3)])),
        match_rule("as v1")
            .if_present([exact("born"), exact("street")])
            .at_least(1, [exact("born"), exact("street")]),
    ];
    random.shuffle(&mut rules);
    let fields = ["given", "family", "full", "vat", "born", "street"];
    let person = entity("entity-person", "Person")
        .distinct_on([exact("born")])
        .distinct_on(random.bool().then(|| fuzzy("street", 0.3)))
        .source(source("doc-deed").creates().copy(fields))
        .source(source("doc-note").copy(fields));
    let person = rules.into_iter().take(random.usize(1..5)).fold(person, Entity::rule);
    vertical("crowd", "it", "Crowd")
        .documents([paper("doc-deed"), paper("doc-note")])
        .entity(person)
        .build()
        .into()
}

fn crowd(random: &mut Rng) -> Vec<Record> {
    let record = |at: usize| {
        let mut vat = scheme("it.iva").unwrap().sample(random.u64(..6)).unwrap();
        if random.u8(..4) == 0 {
            vat.replace_range(3..4, "X");
        }
        let (given, family) = (random.choice(GIVEN), random.choice(FAMILY));
        let mut data = json!({"vat": vat, "born": format!("198{}", random.u8(..4)), "street": random.choice(STREETS)});
        match random.u8(..4) {
            0 => data["full"] = format!("{} {}", family.unwrap(), given.unwrap()).into(),
            _ => (data["given"], data["family"]) = (given.into(), family.into()),
        }
        data.as_object_mut().unwrap().retain(|_, _| random.u8(..3) > 0);
        let kind = if random.bool() { "doc-deed" } else { "doc-note" };
        Record::new(&format!("r{at}"), kind, data).in_folder(if at < 30 {
            "large"
        } else {
            "small"
        })
    };
    (0..36).map(record).collect()
}

fn cases() -> impl Iterator<Item = (Definition, Vec<Record>, Rng)> {
    (0..100).map(Rng::with_seed).map(|mut random| (config(&mut random), crowd(&mut random), random))
}

/// Who is with whom, and what is in doubt. Which of several equal links is shown may differ.
fn outline(reports: &[FolderReport]) -> Value {
    let folder = |report: &FolderReport| {
        let entities: Vec<_> =
            report.entities.iter().map(|it| json!([it.id, it.documents, it.fields])).collect();
        json!([
            entities,
            report.review.iter().map(|it| (it.code, &it.document)).collect::<Vec<_>>(),
            report.unlinked
        ])
    };
    reports.iter().map(folder).collect()
}

#[test]
fn the_indexed_result_equals_comparing_all_pairs() {
    let (mut linked, mut reviewed) = (0, 0);
    for (seed, (config, records, _)) in cases().enumerate() {
        let resolver = Resolver::new(&config).unwrap();
        let indexed = resolver.resolve(&records).unwrap();
        assert_eq!(
            outline(&indexed),
            outline(&resolver.comparing_all_pairs().resolve(&records).unwrap()),
            "seed {seed}"
        );
        linked += indexed[0].entities.iter().filter(|entity| entity.documents.len() > 1).count();
        reviewed += indexed[0].review.len();
    }
    assert!(linked > 100 && reviewed > 100, "the crowds are too easy: {linked}, {reviewed}");
}

#[test]
fn neither_the_order_of_the_input_nor_the_thread_count_changes_a_byte() {
    let pools =
        [1, 5].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
    for (config, mut records, mut random) in cases().take(50) {
        records[1].id = records[0].id.clone();
        let resolver = Resolver::new(&config).unwrap();
        let [first, second] = pools.each_ref().map(|pool| {
            random.shuffle(&mut records);
            serde_json::to_string(&pool.install(|| resolver.resolve(&records)).unwrap()).unwrap()
        });
        assert_eq!(first, second);
    }
}

#[test]
fn no_entity_holds_a_vetoed_pair() {
    for (config, records, _) in cases() {
        let data = |id: &str| {
            serde_json::from_str::<Value>(&records.iter().find(|it| it.id == id).unwrap().data)
                .unwrap()
        };
        let resolver = Resolver::new(&config).unwrap();
        let unaided = resolver.resolve(&records).unwrap();
        let parted = unaided[0]
            .entities
            .iter()
            .find(|it| it.documents.len() > 1)
            .map(|it| it.documents[..2].to_vec());
        let decisions = parted.iter().map(|pair| Decision::new(Verdict::Different, pair)).collect();
        let decided = resolver.decisions(decisions).resolve(&records).unwrap();
        for entity in unaided.iter().chain(&decided).flat_map(|report| &report.entities) {
            for field in ["born", "vat"] {
                let values = entity
                    .documents
                    .iter()
                    .filter_map(|id| data(id)[field].as_str().map(String::from));
                let sound: BTreeSet<String> = values.filter(|value| !value.contains('X')).collect();
                assert!(sound.len() <= 1, "{entity:?}");
            }
        }
        let holds_both = |entity: &crate::Entity| {
            parted.iter().any(|pair| pair.iter().all(|id| entity.documents.contains(id)))
        };
        assert!(!decided[0].entities.iter().any(holds_both));
    }
}

#[test]
fn json_written_piece_by_piece_is_what_serde_gives() {
    for (config, records, mut random) in cases().take(20) {
        let mut lines = String::from("{\"docTypeId\": \"doc-deed\", \"folder\": \"b\", \"data\n");
        for (at, record) in records.iter().cycle().take(250).enumerate() {
            let folder = if at % 5 > 0 { "c" } else { ["a", "b", "d \"è\""][at % 3] };
            let odd = ["", "\"", "\\", "\n", "\u{1f}", "é"][random.usize(..6)];
            let id = format!(
                "{}{odd}{at}{}",
                &"abcdefgh"[random.usize(..=8)..],
                &"stuvwxyz"[random.usize(..=8)..]
            );
            let data: Value = serde_json::from_str(&record.data).unwrap();
            let mut line =
                json!({"id": id, "docTypeId": record.doc_type_id, "folder": folder, "data": data});
            match random.u8(..8) {
                0 => line["text"] = format!("\u{c}{}", record.data).into(),
                1 => line["docTypeId"] = "doc-unknown".into(),
                _ => {}
            }
            lines += &format!("{line}\n");
        }
        let mut inputs = Inputs::default();
        inputs.add_stream("crowd.jsonl", std::io::Cursor::new(lines));
        let (resolver, mut written) = (Resolver::new(&config).unwrap(), Vec::new());
        let folders = resolver.read(inputs, &Decisions::default(), |_| {}).unwrap();
        let tally = write_json(&folders, "\n", &mut written).unwrap();
        let (written, reports) = (String::from_utf8(written).unwrap(), folders.reports());
        let expected: Vec<_> =
            reports.iter().map(|it| serde_json::to_string(it).unwrap()).collect();
        assert_eq!(written, expected.join("\n"));
        assert_eq!(tally, FolderTally::of(&reports));
        for key in ["\"page\":", "\"origin\":", "\"citations\":", "\"on\":"] {
            assert!(written.contains(key), "no {key}");
        }
    }
}

#[test]
fn a_folder_is_one_case_however_its_accents_are_encoded() {
    let (config, ..) = cases().next().unwrap();
    let record = |id, folder| Record::new(id, "doc-deed", json!({"born": id})).in_folder(folder);
    let same = Decision::new(Verdict::Same, ["a", "b"]);
    let decision = Decision { folder: Some("Forli\u{300}".into()), ..same };
    let resolver = Resolver::new(&config).unwrap().decisions([decision].into_iter().collect());
    let reports = resolver.resolve(&[record("a", "Forlì"), record("b", "Forli\u{300}")]).unwrap();
    assert_eq!(reports.len(), 1);
    assert_eq!(reports[0].entities[0].documents, ["a", "b"]);
}
