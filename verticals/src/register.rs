//! A country's extract from the company register, and what is checked in it.

use docschema_countries::document;
use docschema_spec::Operand;
use docschema_spec::build::checks::*;
use docschema_spec::build::{Document, Entity, Source, field_of, fuzzy, match_rule, source, valid};

const EXTRACT: &str = "doc-company-register-extract";
const VISURA: &str = "doc-visura-camerale";

/// Whoever holds more than this percentage is a beneficial owner.
const SMALL_SHARE: f64 = 25.0;

pub(crate) struct Register {
    pub id: &'static str,
    pub document: Option<Document>,
    pub company: Source,
    pub officers: Source,
    /// The sources by which a person, and a company, is named as an owner.
    pub owners: [Source; 2],
    pub vat_number: &'static str,
    date: &'static str,
    /// The path, and its value for a company that is active.
    status: [&'static str; 2],
    owner_names: &'static [&'static str],
    owner_share: &'static str,
}

impl Register {
    pub(crate) fn of(country: &str) -> Self {
        if country == "it" { Self::italian() } else { Self::shared(country) }
    }

    fn shared(country: &str) -> Self {
        let company = source(EXTRACT)
            .copy(["name", "companyNumber", "vatNumber", "legalForm", "status", "address"])
            .copy(["registrationDate", "activity", "signingRule"]);
        let owner = || source(EXTRACT).incidental().mapped_only().distinct().within("shareholders");
        Self {
            id: EXTRACT,
            document: document(country, EXTRACT),
            company: if country == "us" {
                company.copy(["state", "stateFileNumber"])
            } else {
                company
            },
            officers: source(EXTRACT).within("officers").copy(["fullName", "dateOfBirth", "role"]),
            owners: ["fullName", "name"].map(|field| owner().match_on("name", field)),
            vat_number: "vatNumber",
            date: "issueDate",
            status: ["status", "active"],
            owner_names: &["shareholders.name"],
            owner_share: "shareholders.sharePercent",
        }
    }

    fn italian() -> Self {
        let owner = || source(VISURA).incidental().mapped_only().distinct().within("soci");
        Self {
            id: VISURA,
            document: document("it", VISURA),
            company: source(VISURA)
                .map("ragioneSociale", "name")
                .map("codiceFiscale", "companyNumber")
                .map("partitaIva", "vatNumber")
                .map("formaGiuridica", "legalForm")
                .map("statoImpresa", "status")
                .map("sedeLegale", "address")
                .map("dataIscrizione", "registrationDate")
                .map("descrizioneAteco", "activity"),
            officers: crate::identity::italian_person(VISURA, "amministratori")
                .map("carica", "role"),
            owners: [
                owner()
                    .match_on("cognome", "lastName")
                    .match_on("nome", "firstName")
                    .match_on("codiceFiscale", "personalId"),
                owner()
                    .match_on("ragioneSociale", "name")
                    .match_on("codiceFiscale", "companyNumber"),
            ],
            vat_number: "partitaIva",
            date: "dataEstrazione",
            status: ["statoImpresa", "attiva"],
            owner_names: &["soci.cognome", "soci.ragioneSociale"],
            owner_share: "soci.percentuale",
        }
    }

    /// The names of those who hold more than a quarter, or a share that is not given.
    pub(crate) fn large_owners(&self) -> impl Iterator<Item = Operand> {
        let is_small = || [field_of(self.id, self.owner_share).at_most(SMALL_SHARE)];
        self.owner_names
            .iter()
            .map(move |it| value(self.id, it).optional().unless(is_small()).latest_by(self.date))
    }

    /// The extract is recent, and shows the company as active.
    pub(crate) fn checks(&self, entity: &str) -> [Checking; 2] {
        let [status, active] = self.status;
        [
            check(
                "extract-recent",
                "Age of the register extract",
                recent([value(self.id, self.date)], months(6)),
            ),
            check(
                "company-active",
                "Status of the company",
                one_of([value(self.id, status).latest_by(self.date)], &[active]),
            ),
        ]
        .map(|it| it.for_each(entity))
    }
}

/// Adds the match rules of a company.
pub(crate) fn matched_as_company(entity: Entity, country: &str) -> Entity {
    // Each German court numbers its own register.
    let similar_name = (country == "de").then(|| fuzzy("name", 0.3));
    let name = || [fuzzy("name", 0.1)];
    entity
        .match_fields(name())
        .rule(match_rule("same company number").all([valid("companyNumber")]).all(similar_name))
        .rule(match_rule("same name").all(name()).if_present([fuzzy("companyNumber", 0.2)]))
}
