//! Which papers identify a person in one country, how to read them, and what is checked in them.

use docschema_countries::{document, it};
use docschema_spec::build::checks::*;
use docschema_spec::build::{
    Document, Entity, Need, Source, exact, field_of, fuzzy, match_rule, requirement, source, valid,
};
use docschema_spec::{Condition, DocumentType, Operand};

const PASSPORT: &str = "doc-passport";
const CARD: &str = "doc-identity-card";
const LICENCE: &str = "doc-drivers-license";
const PERMIT: &str = "doc-residence-permit";
const PHOTO_CARD: &str = "doc-photo-card";
const ENDS: &str = "expirationDate";

#[derive(Default)]
pub(crate) struct Identity {
    pub documents: Vec<Document>,
    /// Each creates a person.
    pub sources: Vec<Source>,
    /// Any one of these is enough.
    pub proofs: Vec<&'static str>,
    /// Whether some source feeds `personalId`.
    has_personal_number: bool,
    /// The last day of each proof, and of a residence permit.
    last_days: Vec<Operand>,
    permit_ends: Option<Operand>,
    /// A person has a proof whose type has no last day.
    lifelong: Vec<Condition>,
}

impl Identity {
    pub(crate) fn of(country: &str) -> Self {
        match country {
            "it" => Self::italian(),
            "us" => Self::american(),
            _ => Self::shared(country),
        }
    }

    fn shared(country: &str) -> Self {
        let papers = [PASSPORT, CARD, LICENCE, PERMIT, PHOTO_CARD]
            .into_iter()
            .filter_map(|id| document(country, id));
        let papers: Vec<_> = papers
            .map(|it| (it.clone().build(), it))
            .filter(|it| it.0.deprecated.is_none())
            .collect();
        let has = |id: &&str| papers.iter().any(|it| it.0.id == *id);
        let others: &[&str] = match country {
            "in" | "br" | "jp" => &[CARD, LICENCE],
            // Most residents there are foreigners.
            "ae" | "sa" | "sg" => &[CARD, PERMIT],
            _ if has(&CARD) => &[CARD],
            // Where there is no identity card, the driving licence takes its place.
            _ => &[LICENCE, PHOTO_CARD],
        };
        let mut identity = Self {
            proofs: [PASSPORT].iter().chain(others).copied().filter(has).collect(),
            ..Self::default()
        };
        for (built, paper) in papers {
            let is_proof = identity.proofs.contains(&paper.id());
            match last_day(&built) {
                None if is_proof => {
                    identity.lifelong.push(field_of(&built.id, whose(&built)).exists())
                }
                ends => identity.last_days.extend(ends.filter(|_| is_proof)),
            }
            identity.permit_ends =
                identity.permit_ends.or(last_day(&built).filter(|_| built.id == PERMIT));
            identity.has_personal_number |= built.fields.contains_key("personalId");
            identity.sources.push(holder(&built));
            identity.documents.push(paper);
        }
        identity
    }

    /// The licence's type covers the state's card and the passport too.
    fn american() -> Self {
        let licence = source(LICENCE)
            .creates()
            .copy(["firstName"])
            .followed_by("middleName")
            .copy(["lastName", "dateOfBirth"])
            .map("idNumber", "idNumber")
            .map(ENDS, "idExpiry")
            .copy(["idType", "address"]);
        let passport = source(PASSPORT).creates().copy(["firstName", "lastName", "dateOfBirth"]);
        Self {
            sources: vec![licence, passport],
            documents: [LICENCE, PASSPORT]
                .into_iter()
                .filter_map(|id| document("us", id))
                .collect(),
            proofs: vec![LICENCE, PASSPORT],
            last_days: vec![value(LICENCE, ENDS), value(PASSPORT, ENDS)],
            ..Self::default()
        }
    }

    fn italian() -> Self {
        let passport = document("it", PASSPORT);
        let card = italian_person("doc-identita", "")
            .creates()
            .map("cittadinanza", "nationality")
            .map("indirizzoDiResidenza", "address")
            .map("numeroDocumento", "cardNumber")
            .map("dataScadenza", "cardExpiry");
        let permit = italian_person("doc-permesso-soggiorno", "")
            .creates()
            .map("numeroPermesso", "permitNumber")
            .map("dataScadenza", "permitExpiry");
        let others = [permit, italian_person("doc-tessera-sanitaria", "").creates()];
        Self {
            sources: [card]
                .into_iter()
                .chain(passport.clone().map(|it| holder(&it.build())))
                .chain(others)
                .collect(),
            documents: [it::identita(), it::permesso_soggiorno(), it::tessera_sanitaria()]
                .into_iter()
                .chain(passport)
                .collect(),
            proofs: vec!["doc-identita", PASSPORT],
            has_personal_number: true,
            last_days: vec![value("doc-identita", "dataScadenza"), value(PASSPORT, ENDS)],
            permit_ends: Some(value("doc-permesso-soggiorno", "dataScadenza").optional()),
            lifelong: Vec::new(),
        }
    }

    /// Adds the match rules of a person, and the need for one proof of identity.
    pub(crate) fn matched(&self, person: Entity) -> Entity {
        // Twins share all else, and may be Marlene and Darlene: a slip in a given name is reviewed.
        let name = || [exact("firstName"), fuzzy("lastName", 0.2)];
        let same_name = match_rule("same name").all(name());
        let person = person.match_fields(name()).distinct_on([exact("dateOfBirth")]);
        let person = match self.has_personal_number {
            true => person
                .rule(match_rule("same personal number").all([valid("personalId")]).decisive())
                .rule(same_name.if_present([fuzzy("personalId", 0.2)])),
            false => person.rule(same_name),
        };
        any_own(&self.proofs).into_iter().fold(person, Entity::require)
    }

    pub(crate) fn checks(&self, entity: &str) -> impl Iterator<Item = Checking> {
        let permit = self.permit_ends.clone().map(|it| {
            check("permit-in-date", "Validity of the residence permit", not_past([it]))
                .for_each(entity)
        });
        [in_date("identity", entity, self.last_days.clone()).unless(self.lifelong.clone())]
            .into_iter()
            .chain(permit)
    }
}

/// The need for a paper of one's own, of any of these types.
pub(crate) fn any_own(ids: &[&str]) -> Option<Need> {
    let (first, others) = ids.split_first()?;
    Some(others.iter().copied().fold(requirement(first).own(), Need::or))
}

/// One paper that has not expired is enough. `who` starts the check's code.
pub(crate) fn in_date(who: &str, entity: &str, last_days: impl Operands) -> Checking {
    check(&format!("{who}-in-date"), "Validity of the identity paper", not_past(last_days))
        .for_each(entity)
}

pub(crate) fn italian_person(paper: &str, within: &str) -> Source {
    source(paper)
        .within(within)
        .map("nome", "firstName")
        .map("cognome", "lastName")
        .map("dataNascita", "dateOfBirth")
        .map("codiceFiscale", "personalId")
}

/// Each paper's number and last day feed fields of their own.
fn holder(paper: &DocumentType) -> Source {
    let (number, prefix, more): (_, _, &[&str]) = match paper.id.as_str() {
        PASSPORT => ("passportNumber", "passport", &["nationality"]),
        LICENCE => ("licenseNumber", "license", &[]),
        PERMIT => ("permitNumber", "permit", &["nationality"]),
        _ => ("documentNumber", "card", &["nationality", "address"]),
    };
    let same = |key: &&str| ((*key).to_owned(), (*key).to_owned());
    let own =
        [(number.into(), format!("{prefix}Number")), (ENDS.into(), format!("{prefix}Expiry"))];
    let named = ["firstName", "lastName", "fullName", "dateOfBirth"].iter().map(same);
    let all = named.chain(own).chain(more.iter().chain(&["personalId"]).map(same));
    all.filter(|it| paper.fields.contains_key(&it.0))
        .fold(source(&paper.id).creates(), |source, (path, field)| source.map(&path, &field))
}

/// A paper that prints no last day is good for life.
fn last_day(paper: &DocumentType) -> Option<Operand> {
    let is_required =
        paper.json_schema["required"].as_array().is_some_and(|it| it.contains(&ENDS.into()));
    let ends = value(&paper.id, ENDS);
    paper.fields.contains_key(ENDS).then(|| if is_required { ends } else { ends.optional() })
}

/// The field that names every holder of a paper.
fn whose(paper: &DocumentType) -> &'static str {
    if paper.fields.contains_key("fullName") { "fullName" } else { "lastName" }
}
