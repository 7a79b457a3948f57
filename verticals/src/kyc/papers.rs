//! Which papers identify a person and a company in one country, and how to read them.

use docschema_countries::{document, it};
use docschema_spec::Operand;
use docschema_spec::build::checks::value;
use docschema_spec::build::{Document, Source, source};

use super::PROOF_OF_ADDRESS;

const PASSPORT: &str = "doc-passport";
const CARD: &str = "doc-identity-card";
const LICENCE: &str = "doc-drivers-license";
const PERMIT: &str = "doc-residence-permit";
const EXTRACT: &str = "doc-company-register-extract";

const ENDS: &str = "expirationDate";
const HOLDER: [&str; 3] = ["firstName", "lastName", "dateOfBirth"];

pub(super) struct Papers {
    pub documents: Vec<Document>,
    /// What names a person, other than the shared proof of address.
    pub of_person: Vec<Source>,
    pub register_extract: Source,
    /// Any one of these is enough.
    pub prove_identity: Vec<&'static str>,
    /// Any one of these is enough.
    pub prove_address: Vec<&'static str>,
    /// The last day of each paper that proves identity, and of a residence permit.
    pub identity_ends: Vec<Operand>,
    pub permit_ends: Option<Operand>,
    /// The day of each paper that proves an address.
    pub address_dates: Vec<Operand>,
    pub extract: Extract,
    /// Whether some source feeds `personalId`.
    pub has_personal_number: bool,
    /// Whether a proof of address may print its holder's tax number.
    pub bills_bear_a_number: bool,
}

/// Where a register extract keeps what is checked.
pub(super) struct Extract {
    pub id: &'static str,
    pub date: &'static str,
    /// The path, and its value for a company that is active.
    pub status: [&'static str; 2],
    /// The sources by which a person, and a company, is named as an owner.
    pub owners: [Source; 2],
    pub owner_names: &'static [&'static str],
    pub owner_share: &'static str,
}

impl Papers {
    pub(super) fn of(country: &str) -> Self {
        match country {
            "it" => Self::italian(),
            "us" => Self::american(),
            _ => Self::european(country),
        }
    }

    /// The company's extract and the proof of address, to which a country adds identity papers.
    fn shared(country: &str) -> Self {
        let extract = source(EXTRACT)
            .copy(["name", "companyNumber", "vatNumber", "legalForm", "status", "address"])
            .copy(["registrationDate", "activity", "signingRule"]);
        let officer = source(EXTRACT).within("officers").copy(["fullName", "dateOfBirth", "role"]);
        let owner = || source(EXTRACT).incidental().mapped_only().distinct().within("shareholders");
        Self {
            identity_ends: Vec::new(),
            permit_ends: None,
            address_dates: vec![value(PROOF_OF_ADDRESS, "issueDate")],
            extract: Extract {
                id: EXTRACT,
                date: "issueDate",
                status: ["status", "active"],
                owners: ["fullName", "name"].map(|field| owner().match_on("name", field)),
                owner_names: &["shareholders.name"],
                owner_share: "shareholders.sharePercent",
            },
            documents: [EXTRACT, PROOF_OF_ADDRESS]
                .into_iter()
                .filter_map(|id| document(country, id))
                .collect(),
            of_person: vec![officer],
            register_extract: extract,
            prove_identity: Vec::new(),
            prove_address: vec![PROOF_OF_ADDRESS],
            has_personal_number: false,
            bills_bear_a_number: false,
        }
    }

    fn european(country: &str) -> Self {
        let mut papers = Self::shared(country);
        let mut holders = Vec::new();
        for (id, holder) in [
            (PASSPORT, passport()),
            (CARD, holder(CARD, "documentNumber", "card").copy(["nationality", "address"])),
            (LICENCE, holder(LICENCE, "licenseNumber", "license")),
            (PERMIT, holder(PERMIT, "permitNumber", "permit").copy(["nationality"])),
        ] {
            let Some(paper) = document(country, id) else { continue };
            let built = paper.clone().build();
            if built.deprecated.is_none() {
                let has_number = built.fields.contains_key("personalId");
                holders.push(holder.copy(has_number.then_some("personalId")));
                papers.has_personal_number |= has_number;
                papers.documents.push(paper);
            }
        }
        papers.of_person.splice(..0, holders);
        // Where there is no identity card, the driving licence takes its place.
        let has_card = papers.documents.iter().any(|paper| paper.id() == CARD);
        papers.prove_identity = vec![PASSPORT, if has_card { CARD } else { LICENCE }];
        let ends = |id: &str| {
            let paper = papers.documents.iter().find(|it| it.id() == id)?.clone().build();
            let is_required = paper.json_schema["required"].as_array()?.contains(&ENDS.into());
            Some(if is_required { value(id, ENDS) } else { value(id, ENDS).optional() })
        };
        (papers.identity_ends, papers.permit_ends) =
            (papers.prove_identity.iter().filter_map(|it| ends(it)).collect(), ends(PERMIT));
        papers
    }

    /// One document type covers the licence, the state's card and the passport.
    fn american() -> Self {
        let mut papers = Self::shared("us");
        let named = source(LICENCE).copy(["firstName"]).followed_by("middleName");
        let holder = numbered(named.copy(["lastName", "dateOfBirth"]), "idNumber", "id")
            .copy(["idType", "address"]);
        papers.identity_ends = vec![value(LICENCE, ENDS)];
        papers.documents.extend(document("us", LICENCE));
        papers.of_person.insert(0, holder);
        papers.register_extract = papers.register_extract.copy(["state", "stateFileNumber"]);
        papers.prove_identity = vec![LICENCE];
        papers
    }

    fn italian() -> Self {
        let person = |paper, within| {
            source(paper)
                .within(within)
                .map("nome", "firstName")
                .map("cognome", "lastName")
                .map("dataNascita", "dateOfBirth")
                .map("codiceFiscale", "personalId")
        };
        let of_person = vec![
            person("doc-residenza", "").creates().map("indirizzo", "address"),
            person("doc-identita", "")
                .creates()
                .map("cittadinanza", "nationality")
                .map("indirizzoDiResidenza", "address")
                .map("numeroDocumento", "cardNumber")
                .map("dataScadenza", "cardExpiry"),
            passport(),
            person("doc-permesso-soggiorno", "")
                .creates()
                .map("numeroPermesso", "permitNumber")
                .map("dataScadenza", "permitExpiry"),
            person("doc-tessera-sanitaria", "").creates(),
            person("doc-visura-camerale", "amministratori").map("carica", "role"),
        ];
        let register_extract = source("doc-visura-camerale")
            .map("ragioneSociale", "name")
            .map("codiceFiscale", "companyNumber")
            .map("partitaIva", "vatNumber")
            .map("formaGiuridica", "legalForm")
            .map("statoImpresa", "status")
            .map("sedeLegale", "address")
            .map("dataIscrizione", "registrationDate")
            .map("descrizioneAteco", "activity");
        let own = [it::identita(), it::permesso_soggiorno(), it::tessera_sanitaria()];
        let shared = [PASSPORT, PROOF_OF_ADDRESS].into_iter().filter_map(|id| document("it", id));
        let owner =
            || source("doc-visura-camerale").incidental().mapped_only().distinct().within("soci");
        Self {
            identity_ends: vec![value("doc-identita", "dataScadenza"), value(PASSPORT, ENDS)],
            permit_ends: Some(value("doc-permesso-soggiorno", "dataScadenza").optional()),
            address_dates: vec![
                value(PROOF_OF_ADDRESS, "issueDate"),
                value("doc-residenza", "dataRilascio"),
            ],
            extract: Extract {
                id: "doc-visura-camerale",
                date: "dataEstrazione",
                status: ["statoImpresa", "attiva"],
                owners: [
                    owner()
                        .match_on("cognome", "lastName")
                        .match_on("nome", "firstName")
                        .match_on("codiceFiscale", "personalId"),
                    owner()
                        .match_on("ragioneSociale", "name")
                        .match_on("codiceFiscale", "companyNumber"),
                ],
                owner_names: &["soci.cognome", "soci.ragioneSociale"],
                owner_share: "soci.percentuale",
            },
            documents: own
                .into_iter()
                .chain(shared)
                .chain([it::residenza(), it::visura_camerale()])
                .collect(),
            of_person,
            register_extract,
            prove_identity: vec!["doc-identita", PASSPORT],
            prove_address: vec![PROOF_OF_ADDRESS, "doc-residenza"],
            has_personal_number: true,
            bills_bear_a_number: true,
        }
    }
}

fn passport() -> Source {
    holder(PASSPORT, "passportNumber", "passport").copy(["nationality"])
}

fn holder(paper: &str, number: &str, prefix: &str) -> Source {
    numbered(source(paper).copy(HOLDER), number, prefix)
}

/// Each paper's number and last day feed fields of their own, which start with `prefix`.
fn numbered(holder: Source, number: &str, prefix: &str) -> Source {
    holder.creates().map(number, &format!("{prefix}Number")).map(ENDS, &format!("{prefix}Expiry"))
}
