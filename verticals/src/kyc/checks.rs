//! What a compliance clerk checks in a new customer's papers.

use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;

use super::PROOF_OF_ADDRESS;
use super::papers::Papers;
use crate::identity::in_date;

const PERSON: &str = "entity-person";
const COMPANY: &str = "entity-company";

/// Whoever holds more than this percentage is a beneficial owner.
const SMALL_SHARE: f64 = 25.0;

pub(super) fn all(papers: &Papers) -> Vec<Checking> {
    let extract = &papers.extract;
    let ([status, active], small) =
        (extract.status, field_of(extract.id, extract.owner_share).at_most(SMALL_SHARE));
    let owners = extract
        .owner_names
        .iter()
        .map(|it| value(extract.id, it).optional().unless([small.clone()]).latest_by(extract.date));
    let own_papers = [&papers.prove_identity[..], &[extract.id]].concat();
    let mut all = vec![in_date("identity", PERSON, papers.identity_ends.clone())];
    all.extend(papers.permit_ends.clone().map(|it| {
        check("permit-in-date", "Validity of the residence permit", not_past([it])).for_each(PERSON)
    }));
    all.extend([
        address_is_recent("address-recent", PERSON, papers, papers.address_dates.len()),
        address_is_recent("company-address-recent", COMPANY, papers, 1),
        check(
            "extract-recent",
            "Age of the register extract",
            recent([value(extract.id, extract.date)], months(6)),
        )
        .for_each(COMPANY),
        check(
            "company-active",
            "Status of the company",
            one_of([value(extract.id, status).latest_by(extract.date)], &[active]),
        )
        .for_each(COMPANY),
        check(
            "owners-identified",
            "Owners of more than a quarter",
            identified(owners, &own_papers),
        )
        .for_each(COMPANY),
    ]);
    all
}

/// A bill is good for three months, and a paper that comes once a year for twelve.
fn address_is_recent(code: &str, entity: &str, papers: &Papers, kinds: usize) -> Checking {
    let is_yearly = ["tax notice", "tenancy agreement"]
        .map(|it| field_of(PROOF_OF_ADDRESS, "documentType").equals(it));
    let yearly = value(PROOF_OF_ADDRESS, "issueDate").when(is_yearly);
    check(
        code,
        "Age of the proof of address",
        recent(papers.address_dates[..kinds].to_vec(), months(3)),
    )
    .or(recent([yearly], months(12)))
    .for_each(entity)
}
