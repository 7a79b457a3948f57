//! Whose paper it is, when names are joint, longer, alone or a slip apart.
#![cfg(test)]

use serde_json::json;

use super::folder::{Folder, count};

fn customer(first: Option<&str>, last: &str, holder: &str) -> Folder {
    let alone = ["extract", "company-bill", "owners", "passport-benedict", "bill-benedict"]
        .iter()
        .fold(Folder::written("kyc/gb"), |it, id| it.without(id));
    alone
        .set("passport-odile", json!({"/firstName": first, "/lastName": last}))
        .set("bill-odile", json!({"/holderName": holder}))
}

#[test]
fn a_joint_bill_serves_each_holder_and_nobody_made_of_two() {
    let is_ready = |holder| customer(Some("Odile"), "Harkaway", holder).report().ready;
    for holder in [
        "Odile & Rufus Harkaway",
        "Mr Rufus and Mrs Odile Harkaway",
        "Rufus Pell and Odile Harkaway",
        "Odile Harkaway / Rufus Pell",
    ] {
        assert!(is_ready(holder), "{holder}");
    }
    for holder in [
        "Odile Pell and Rufus Harkaway",
        "Odile Pell & Rufus Harkaway",
        "Odile Pell, Rufus Harkaway",
        "Odile Pell c/o Rufus Harkaway",
        "Ida and Rufus Harkaway",
    ] {
        assert!(!is_ready(holder), "{holder}");
    }
    let both = customer(Some("Odile"), "Harkaway", "Odile and Rufus Harkaway").and(
        "passport-odile",
        "passport-rufus",
        json!({"/firstName": "Rufus", "/dateOfBirth": "01/05/1975"}),
    );
    assert_eq!(count(&both.is_ready(), "entity-person"), 2);
    customer(Some("Odile"), "Harkaway", "Rufus Pell")
        .set("bill-odile", json!({"/otherHolders": [{"fullName": "Odile Harkaway"}]}))
        .is_ready();
}

#[test]
fn a_middle_name_in_a_field_of_its_own_tells_two_people_apart() {
    let licence = json!([{"firstName": "Dale", "middleName": "Robert", "lastName": "Orrin", "dateOfBirth": "07/19/1971", "idType": "Driver's License", "idNumber": "7730412", "expirationDate": "07/19/2030"}]);
    let report = |holder: &str| {
        let bill = json!({"holderName": holder, "address": "6 Elm Road, Salem, OR 97302", "issuer": "Salem Light", "issueDate": "10/11/2025"});
        Folder::empty("kyc/us")
            .with("licence", "doc-drivers-license", &licence)
            .with("bill", "doc-proof-of-address", &bill)
            .report()
    };
    for (holder, is_ready) in [
        ("Dale Orrin", true),
        ("Dale R. Orrin", true),
        ("DALE ROBERT ORRIN", true),
        ("Dale Michael Orrin", false),
        ("Dale M. Orrin", false),
    ] {
        assert_eq!(report(holder).ready, is_ready, "{holder}");
    }
    assert_eq!(
        report("Dale Orrin").entities[0].fields.get("firstName").unwrap().value.to_text(),
        "Dale"
    );
}

#[test]
fn a_holder_with_one_name_has_their_bill() {
    assert!(customer(None, "Suryani", "Suryani").report().ready);
    assert!(!customer(None, "Suryani", "Dewi Suryani").report().ready);
    assert!(!customer(Some("Dewi"), "Suryani", "Suryani").report().ready);
}

#[test]
fn a_name_with_no_spaces_is_cut_anywhere() {
    assert!(customer(Some("花子"), "山田", "山田花子 様").report().ready);
    assert!(!customer(Some("花子"), "山田", "山田太郎 様").report().ready);
}

#[test]
fn slips_do_not_add_up_to_another_name() {
    let people = |names: &[&str]| {
        let first = customer(Some("Odile"), names[0], "").without("bill-odile");
        let folder = names[1..]
            .iter()
            .fold(first, |it, name| it.and("passport-odile", name, json!({"/lastName": name})));
        let report = folder.report();
        let together = |it: &docschema::folder::Entity| it.documents.len();
        (report.entities.iter().map(together).max().unwrap(), report.review.is_empty())
    };
    assert_eq!(people(&["Halden", "Holden"]), (2, true));
    assert_eq!(people(&["Halden", "Holden", "Holder", "Bolder"]), (1, false));
}
