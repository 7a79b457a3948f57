//! What a compliance clerk checks in a new customer's papers.

use docschema_spec::Operand;
use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;

use super::{DECLARATION, PROOF_OF_ADDRESS, RESIDENZA};
use crate::identity::Identity;
use crate::register::Register;

const PERSON: &str = "entity-person";
const COMPANY: &str = "entity-company";

pub(super) fn all(country: &str, identity: &Identity, register: &Register) -> Vec<Checking> {
    let certificate = (country == "it").then(|| value(RESIDENZA, "dataRilascio"));
    let mut all: Vec<Checking> = identity.checks(PERSON).collect();
    all.extend([
        address_is_recent("address-recent", PERSON, certificate),
        address_is_recent("company-address-recent", COMPANY, None),
    ]);
    all.extend(register.checks(COMPANY));
    let own_papers = [&identity.proofs[..], &[register.id]].concat();
    let declared = |path| value(DECLARATION, path).latest_by("issueDate");
    all.extend([
        check(
            "owners-identified",
            "Owners of more than a quarter",
            identified(register.large_owners(), &own_papers),
        )
        .for_each(COMPANY),
        check(
            "declared-owners-identified",
            "Declared beneficial owners",
            identified([declared("owners.fullName")], &identity.proofs),
        )
        .for_each(COMPANY),
        check(
            "declaration-recent",
            "Age of the owners' declaration",
            recent([value(DECLARATION, "issueDate")], months(12)),
        )
        .for_each(COMPANY),
        check(
            "declaration-of-company",
            "Company in the owners' declaration",
            about([value(DECLARATION, "company.name")], &[COMPANY]),
        ),
    ]);
    // The Italian register gives a name in two parts, which no declared name is.
    let are_declared =
        among(register.large_owners(), ["owners.fullName", "intermediaries.name"].map(declared))
            .fuzzy(0.1);
    all.extend((country != "it").then(|| {
        check("owners-declared", "Registered owners in the declaration", are_declared)
            .for_each(COMPANY)
    }));
    all
}

/// A bill is good for three months, and a paper that comes once a year for twelve.
fn address_is_recent(code: &str, entity: &str, other: Option<Operand>) -> Checking {
    let issued = value(PROOF_OF_ADDRESS, "issueDate");
    let is_yearly = ["tax notice", "tenancy agreement"]
        .map(|it| field_of(PROOF_OF_ADDRESS, "documentType").equals(it));
    check(
        code,
        "Age of the proof of address",
        recent([issued.clone()].into_iter().chain(other), months(3)),
    )
    .or(recent([issued.when(is_yearly)], months(12)))
    .for_each(entity)
}
