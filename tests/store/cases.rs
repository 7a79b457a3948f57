//! Resolving stored folders.

use serde_json::{Value, json};

use crate::desk::Desk;
use crate::run::{ROOT, Ran};

const RESOLVE: &str = "resolve real-estate/it --as-of 2026-03-02 --format jsonl";

fn offer(id: &str, people: &[&str]) -> String {
    let people =
        Vec::from_iter(people.iter().map(|it| {
            it.split_once(' ').map(|(first, last)| json!({"nome": first, "cognome": last}))
        }));
    json!({"id": id, "docTypeId": "doc-proposta", "data": {"proponenti": people, "prezzoOfferto": 1000}}).to_string()
}

fn add(desk: &Desk, records: &[String], flags: &str) {
    Ran::of(desk.command(&format!("add real-estate/it - --folder s {flags}")), &records.join("\n"))
        .exits(0);
}

/// The papers of each buyer.
fn buyers(ran: &Ran) -> Vec<String> {
    let (report, papers) = (ran.json(), |it: &Value| {
        format!("{} {}", it["label"].as_str().unwrap(), it["documents"].as_array().unwrap().len())
    });
    let mut all = Vec::from_iter(report["entities"].as_array().unwrap().iter().map(papers));
    all.sort();
    all
}

#[test]
fn a_stored_folder_resolves_as_its_files_do() {
    let (desk, sale) = (Desk::new(), format!("{ROOT}/examples/property-sale"));
    desk.run(&format!("add real-estate/it {sale} --folder 2025/sale")).exits(0);
    desk.run("add it/doc-fattura invoice.pdf --folder 2025/sale").exits(0);
    add(&desk, &[offer("x", &["Ada Neri"])], "");
    let (stored, direct) = (
        desk.run(&format!("{RESOLVE} --folder 2025")).tells("left out 1 of the type doc-fattura"),
        desk.folder.run(&format!("{RESOLVE} {sale}")),
    );
    assert_eq!(buyers(&stored), buyers(&direct));
    assert_eq!(
        stored.each("complete ready missing/5/docTypeId"),
        direct.each("complete ready missing/5/docTypeId")
    );
    assert_eq!(desk.run(RESOLVE).each("folder"), ["2025/sale", "s"]);
    desk.run(&format!("{RESOLVE} --folder 2024")).exits(2).tells("no paper");
}

#[test]
fn a_decision_is_kept_follows_its_person_and_goes_with_a_purge() {
    let desk = Desk::new();
    add(&desk, &[offer("a", &["Ada Neri", "Ugo Blu"]), offer("b", &["Adelaide Zorzetti"])], "");
    let decide = |verdict: &str, mention: &str| {
        desk.folder.write("d.json", json!([{"verdict": verdict, "mentions": [mention, "s/b#/proponenti/0"], "note": "xyzzynote"}]));
        desk.run(&format!("{RESOLVE} --decisions d.json"))
    };
    let joined = |ran: &Ran| {
        buyers(ran)
            .iter()
            .filter(|it| it.ends_with('2') && !it.starts_with(' '))
            .map(|it| &it[..2])
            .collect::<String>()
    };
    decide("same", "s/a#/proponenti/7").exits(2);
    assert_eq!(joined(&decide("same", "s/a#/proponenti/0")), "Ad");
    assert_eq!(joined(&decide("different", "s/a#/proponenti/0")), "");
    decide("same", "s/a#/proponenti/0").exits(0);
    assert_eq!(desk.run("log --after 2").each("action"), ["decide"; 3]);

    add(&desk, &[offer("a", &["Ugo Blu", "Ada Neri"])], "--correct");
    assert!(
        buyers(&desk.run(RESOLVE)).contains(&"Ugo Blu 1".into())
            && joined(&desk.run(RESOLVE)) == "Ad"
    );
    add(&desk, &[offer("a", &["Eva Rota"])], "--correct");
    assert_eq!(joined(&desk.run(RESOLVE).tells("log entry 5 was set aside")), "");
    assert_eq!(desk.run(&format!("{RESOLVE} --withdraw 5")).err, "");

    desk.run("delete s/b").exits(0);
    desk.run("purge s/b").exits(0);
    assert!(!desk.run("log").out.contains("xyzzynote"));
    desk.run("verify").exits(0);
}
