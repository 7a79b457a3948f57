//! `kyc/<cc>` in every country, on folders made from the generated examples.
#![cfg(test)]

use serde_json::json;

use super::folder::{Folder, count, countries, remove};

const ADDRESS: &str = "doc-proof-of-address";

/// The papers that prove a person's identity, the one that a gap names first.
fn identity_papers(country: &str) -> &'static [&'static str] {
    match country {
        "it" => &["doc-identita", "doc-passport"],
        "us" => &["doc-drivers-license", "doc-passport"],
        "au" | "ca" | "dk" | "gb" | "ie" | "nz" => &["doc-passport", "doc-drivers-license"],
        _ => &["doc-passport", "doc-identity-card"],
    }
}

fn with_bill(folder: &Folder, holder: &str) -> Folder {
    let mut bill = folder.example(ADDRESS);
    remove(&mut bill, &["otherHolders", "dateOfBirth", "personalId"]);
    bill["holderName"] = holder.into();
    folder.with("bill", ADDRESS, &bill)
}

#[test]
fn a_person_or_a_company_needs_proof_of_identity_and_of_address() {
    for country in countries() {
        let empty = Folder::empty(&format!("kyc/{country}"));
        assert!(empty.reports().iter().all(|report| !report.complete), "{country}");

        let papers = identity_papers(&country);
        let person = with_bill(&empty, "Andrea Campione");
        let both = papers.iter().fold(person.clone(), |folder, paper| {
            let alone = person.with("identity", paper, &empty.example(paper));
            assert_eq!(alone.is_in_order().entities.len(), 1, "{country}");
            alone.without("bill").lacks(&["person: proof-of-address"]);
            folder.with(paper, paper, &empty.example(paper))
        });
        assert_eq!(both.lacks(&[]).entities.len(), 1, "{country}");

        let id = if country == "it" { "visura-camerale" } else { "company-register-extract" };
        let extract = empty.example(&format!("doc-{id}"));
        let name = extract.get("name").unwrap_or(&extract["ragioneSociale"]).as_str().unwrap();
        let company = with_bill(&empty, name).with("extract", &format!("doc-{id}"), &extract);
        assert_eq!(company.lacks(&[]).entities.len(), 1, "{country}");
        company.without("bill").lacks(&["company: proof-of-address"]);

        // A bill alone does not tell a person from a company.
        let report = person.report();
        assert!(!report.complete && report.review[0].code == "unknown-role", "{country}");
        let offers = |id: &str| {
            let needs = report.missing.iter().map(|it| &it.need);
            needs.flat_map(|it| it.alternatives.iter().chain([&it.doc_type_id])).any(|it| it == id)
        };
        assert!(offers(papers[0]) && offers(&format!("doc-{id}")), "{country}");
    }
}

#[test]
fn no_deprecated_paper_is_asked_for() {
    for country in countries() {
        let kyc = docschema::lookup(&format!("kyc/{country}")).unwrap();
        assert!(kyc.document_types().iter().all(|(it, _)| it.deprecated.is_none()), "{country}");
    }
}

#[test]
fn a_residence_permit_names_a_person_but_does_not_replace_the_passport() {
    let folder = with_bill(&Folder::empty("kyc/de"), "Andrea Campione");
    let permit = folder.example("doc-residence-permit");
    folder.with("permit", "doc-residence-permit", &permit).lacks(&["person: passport"]);
}

#[test]
fn a_bill_to_a_relative_proves_nothing_unless_it_names_the_customer_too() {
    let folder = with_bill(&Folder::empty("kyc/fr"), "Robin Campione");
    let folder = folder.with("passport", "doc-passport", &folder.example("doc-passport"));
    folder.lacks(&["person: proof-of-address", "unknown-role: bill"]);
    let joint = folder
        .changed("bill", |bill| bill["otherHolders"] = json!([{"fullName": "Andrea Campione"}]));
    let report = joint.report();
    assert_eq!(count(&report, "entity-person"), 1);
    assert!(report.entities[0].documents.iter().any(|id| id == "bill"));
}

#[test]
fn in_italy_a_certificate_of_residence_proves_the_address() {
    let folder = Folder::empty("kyc/it");
    let papers = ["doc-identita", "doc-residenza"];
    papers.iter().fold(folder.clone(), |it, id| it.with(id, id, &folder.example(id))).lacks(&[]);
}
