//! A person's verdicts, mostly on a contact form that fits a seller and a buyer of one name.
#![cfg(test)]

use docschema::{Decisions, FolderReport, Record, ResolveError, Resolver};
use serde_json::{Value, json};

fn resolve(decisions: &Value) -> Result<FolderReport, ResolveError> {
    let mario = json!({"nome": "Mario", "cognome": "Rossi"});
    let records = [
        Record::new("offer", "doc-proposta", json!({"proponenti": [mario]})),
        Record::new("deed", "doc-provenienza", json!({"acquirenti": [mario]})),
        Record::new("form", "doc-contatto", &mario),
    ];
    let resolver = Resolver::new(&docschema::lookup("real-estate/it").unwrap()).unwrap();
    let resolver = resolver.decisions(Decisions::from_json(&decisions.to_string())?);
    Ok(resolver.resolve(&records.map(|record| record.in_folder("sale")))?.remove(0))
}

#[test]
fn a_role_or_a_same_for_each_settles_it() {
    let role =
        json!({"verdict": "role", "mentions": ["form"], "entityTypeId": "entity-acquirente"});
    let both = ["offer", "deed"].map(|id| json!({"verdict": "same", "mentions": ["form", id]}));
    for (decisions, reviews, holders) in [(json!([]), 1, 2), (role, 0, 1), (json!(both), 0, 2)] {
        let report = resolve(&decisions).unwrap();
        let with_form = report.entities.iter().filter(|it| it.documents.contains(&"form".into()));
        assert_eq!((report.review.len(), with_form.count()), (reviews, holders), "{decisions}");
    }
}

#[test]
fn the_error_names_the_mention_that_the_folder_lacks() {
    let mentions = ["form", "offer#/proponenti/3"];
    let error = resolve(&json!({"verdict": "same", "folder": "sale", "mentions": mentions}));
    let message = error.unwrap_err().to_string();
    assert!(message.ends_with("`sale` has no mention `offer#/proponenti/3`"), "{message}");
}

#[test]
fn decisions_that_cannot_all_hold_stop_the_run() {
    let role = |of| json!({"verdict": "role", "mentions": ["form"], "entityTypeId": of});
    let with_buyer = json!({"verdict": "same", "mentions": ["form", "offer"]});
    for (decisions, problem) in [
        (json!([role("entity-acquirente"), role("entity-venditore")]), "contradicts decision 2"),
        (json!([role("entity-venditore"), with_buyer]), "contradicts decision 1"),
        (json!({"verdict": "different", "mentions": ["form", "form"]}), "names a mention twice"),
    ] {
        let message = resolve(&decisions).unwrap_err().to_string();
        assert!(message.ends_with(problem), "{message}");
    }
    assert!(resolve(&json!([role("entity-acquirente"), with_buyer])).is_ok());
}

#[test]
fn a_certificate_that_names_neither_widow_goes_to_the_one_decided() {
    let widow = |name| json!({"nome": name, "cognome": "Neri", "statoCivile": "vedova"});
    let records = [
        Record::new("deed", "doc-preliminare", json!({"venditori": [widow("Ada"), widow("Pia")]})),
        Record::new("death", "doc-morte", json!({"nomeDefunto": "Ugo", "cognomeDefunto": "Blu"})),
    ];
    let resolver = || Resolver::new(&docschema::lookup("real-estate/it").unwrap()).unwrap();
    let review = resolver().resolve(&records).unwrap().remove(0).review.remove(0);
    assert_eq!(review.settle, "extract its nomeConiuge, or decide whose it is");
    assert_eq!(review.candidates.len(), 2);
    for candidate in review.candidates {
        let decided = resolver().decisions([candidate.decision].into_iter().collect());
        let report = decided.resolve(&records).unwrap().remove(0);
        let holders = report.entities.iter().filter(|it| it.documents.contains(&"death".into()));
        assert_eq!(
            holders.map(|it| it.id.clone()).collect::<Vec<_>>(),
            Vec::from_iter(candidate.entity)
        );
        assert_eq!(report.review, []);
    }
}
