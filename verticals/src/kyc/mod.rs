//! Know your customer: who a person or a company is, where they live or are based, and who owns it.

mod checks;

use docschema_countries::{document, intl, it};
use docschema_spec::build::*;

use crate::countries::title;
use crate::identity::{Identity, any_own, italian_person};
use crate::register::{Register, matched_as_company};

const PROOF_OF_ADDRESS: &str = "doc-proof-of-address";
const RESIDENZA: &str = "doc-residenza";
const DECLARATION: &str = "doc-beneficial-owner-declaration";

pub(crate) fn definition(country: &str) -> Vertical {
    let (identity, register) = (Identity::of(country), Register::of(country));
    vertical("kyc", country, title("Know Your Customer", country))
        .about(
            "The papers that show who a new customer is, whether a person or a company, and \
             where they live or are based. It checks that the papers are in date, that a \
             company is active and that its owners are identified, but no sanctions list",
        )
        .entity(person(country, &identity, &register))
        .entity(company(country, &register))
        .checks(checks::all(country, &identity, &register))
        .documents(register.document)
        .documents(document(country, PROOF_OF_ADDRESS))
        .documents(identity.documents)
        .documents((country == "it").then(it::residenza))
        .documents([intl::beneficial_owner_declaration()])
}

fn person(country: &str, identity: &Identity, register: &Register) -> Entity {
    let person = entity("entity-person", "Person")
        .optional()
        .look("user", "#3b82f6")
        .field_order(["firstName", "lastName", "dateOfBirth", "address"]);
    // First, since a card goes on showing an address that its holder has left.
    let person = identity
        .matched(person)
        .source(addressee(country, "fullName", "personalId"))
        .source(source(PROOF_OF_ADDRESS).within("otherHolders").copy(["fullName", "dateOfBirth"]));
    let resident = (country == "it")
        .then(|| italian_person(RESIDENZA, "").creates().map("indirizzo", "address"));
    let prove_address =
        if resident.is_some() { &[PROOF_OF_ADDRESS, RESIDENZA][..] } else { &[PROOF_OF_ADDRESS] };
    let declared = source(DECLARATION).incidental().mapped_only().distinct().within("owners");
    let declared = declared.match_on("fullName", "fullName").match_on("dateOfBirth", "dateOfBirth");
    let of_company = [register.officers.clone(), register.owners[0].clone(), declared];
    let person = resident
        .into_iter()
        .chain(identity.sources.clone())
        .chain(of_company)
        .fold(person, Entity::source);
    any_own(prove_address).into_iter().fold(person, Entity::require)
}

fn company(country: &str, register: &Register) -> Entity {
    let company = entity("entity-company", "Company")
        .optional()
        .look("building", "#8b5cf6")
        .field_order(["name", "companyNumber", "vatNumber", "legalForm", "status", "address"]);
    matched_as_company(company, country)
        .source(register.company.clone().required().creates())
        .source(addressee(country, "name", "companyNumber").required())
        .source(register.owners[1].clone())
        .source(source(DECLARATION).mapped_only().match_on("company.name", "name"))
}

/// A bill does not say whether it is to a person or a company. Both types read it alike, so that
/// one to somebody whom no other paper names goes to review. An Italian or a Saudi one may bear
/// the holder's number.
fn addressee(country: &str, name: &str, number: &str) -> Source {
    let addressee = source(PROOF_OF_ADDRESS).creates().map("holderName", name).copy(["address"]);
    if matches!(country, "it" | "sa") { addressee.map("personalId", number) } else { addressee }
}
