//! Know your customer: who a person or a company is, and where they live or are based.

mod checks;
mod papers;

use docschema_spec::build::*;

use crate::countries::title;
use papers::Papers;

const PROOF_OF_ADDRESS: &str = "doc-proof-of-address";

pub(crate) fn definition(country: &str) -> Vertical {
    let papers = Papers::of(country);
    vertical("kyc", country, title("Know Your Customer", country))
        .about(
            "The papers that show who a new customer is, whether a person or a company, and \
             where they live or are based. It checks that the papers are in date, that a \
             company is active and that its owners are identified, but no sanctions list",
        )
        .entity(person(&papers))
        .entity(company(country, &papers))
        .checks(checks::all(&papers))
        .documents(papers.documents)
}

fn person(papers: &Papers) -> Entity {
    // Twins share all else, and may be Marlene and Darlene: a slip in a given name is reviewed.
    let name = || [exact("firstName"), fuzzy("lastName", 0.2)];
    let same_name = match_rule("same name").all(name());
    let person = entity("entity-person", "Person")
        .optional()
        .look("user", "#3b82f6")
        .field_order(["firstName", "lastName", "dateOfBirth", "address"])
        .match_fields(name())
        .distinct_on([exact("dateOfBirth")]);
    let person = match papers.has_personal_number {
        true => person
            .rule(match_rule("same personal number").all([valid("personalId")]).decisive())
            .rule(same_name.if_present([fuzzy("personalId", 0.2)])),
        false => person.rule(same_name),
    };
    // First, since a card goes on showing an address that its holder has left.
    let person = person
        .source(addressee(papers, "fullName", "personalId"))
        .source(source(PROOF_OF_ADDRESS).within("otherHolders").copy(["fullName", "dateOfBirth"]));
    let person = papers
        .of_person
        .iter()
        .chain(&papers.extract.owners[..1])
        .cloned()
        .fold(person, Entity::source);
    [&papers.prove_identity, &papers.prove_address]
        .into_iter()
        .filter_map(|ids| ids.split_first())
        .map(|(first, others)| others.iter().copied().fold(requirement(first).own(), Need::or))
        .fold(person, Entity::require)
}

fn company(country: &str, papers: &Papers) -> Entity {
    // Each German court numbers its own register.
    let similar_name = (country == "de").then(|| fuzzy("name", 0.3));
    let name = || [fuzzy("name", 0.1)];
    entity("entity-company", "Company")
        .optional()
        .look("building", "#8b5cf6")
        .field_order(["name", "companyNumber", "vatNumber", "legalForm", "status", "address"])
        .match_fields(name())
        .rule(match_rule("same company number").all([valid("companyNumber")]).all(similar_name))
        .rule(match_rule("same name").all(name()).if_present([fuzzy("companyNumber", 0.2)]))
        .source(papers.register_extract.clone().required().creates())
        .source(addressee(papers, "name", "companyNumber").required())
        .source(papers.extract.owners[1].clone())
}

/// A bill does not say whether it is to a person or a company. Both types read it alike, so that
/// one to somebody whom no other paper names goes to review.
fn addressee(papers: &Papers, name: &str, number: &str) -> Source {
    let addressee = source(PROOF_OF_ADDRESS).creates().map("holderName", name).copy(["address"]);
    if papers.bills_bear_a_number { addressee.map("personalId", number) } else { addressee }
}
