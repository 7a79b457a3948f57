//! An Italian insurance agency's file on one customer.

mod checks;

use docschema_countries::it::*;
use docschema_spec::build::*;

use crate::italian_parties::{PERSON, matched_as_party, named_in, with_proof_of_identity};
use crate::italian_vehicles::{self, numbered, registration};

pub(crate) fn definition() -> Vertical {
    vertical("insurance", "it", "Agenzia Assicurativa Italia")
        .with_id("INSURANCE-AGENCY-IT-DEFAULT")
        .about(
            "The file that an Italian insurance agency keeps on a customer: who is insured, the \
             policies, the vehicles, and the papers of each motor claim",
        )
        .documents([identita(), tessera_sanitaria(), visura_camerale(), stato_famiglia()])
        .documents([polizza(), quietanza(), disdetta(), attestato_rischio()])
        .documents([libretto(), scheda_fabbricato(), certificato_morte()])
        .documents([denuncia_sinistro(), verbale_autorita(), certificato_medico()])
        .documents([perizia_danni(), fattura_riparazione()])
        .entity(insured())
        .entity(vehicle())
        .entity(claim())
        .entity(policy())
        .checks(checks::all())
}

fn insured() -> Entity {
    let person = |paper, role| source(paper).within(role).copy(PERSON);
    let in_policy = |role| person("doc-polizza", role).creates().copy(["ragioneSociale"]);
    let in_claim = |side| {
        let [name, code] = ["contraente", "codiceFiscale"].map(|field| format!("{side}.{field}"));
        named_in("doc-denuncia-sinistro", &name, &code)
    };
    let insured = matched_as_party(entity("entity-assicurato", "Assicurato"))
        .look("shield-check", "#3b82f6")
        .field_order([
            "nome",
            "cognome",
            "ragioneSociale",
            "codiceFiscale",
            "indirizzoDiResidenza",
            "dataNascita",
            "luogoNascita",
        ])
        .source(source("doc-identita").copy(PERSON).copy(["indirizzoDiResidenza"]))
        .source(source("doc-tessera-sanitaria").copy(PERSON))
        .source(in_policy("contraente").required().map("indirizzo", "indirizzoDiResidenza"))
        .source(in_policy("assicurato"))
        // The customer may be either driver, and the other is no party to this file.
        .source(in_claim("veicoloA"))
        .source(in_claim("veicoloB"))
        .source(person("doc-certificato-medico", "paziente"))
        .source(person("doc-certificato-morte", "defunto").within("").copy(["dataDecesso"]))
        .source(person("doc-stato-famiglia", "intestatario"))
        .source(person("doc-stato-famiglia", "componenti"))
        .source(person("doc-scheda-fabbricato", "proprietario").copy(["ragioneSociale"]))
        .source(named_in("doc-attestato-rischio", "contraente", "codiceFiscaleContraente"));
    let company_names = ["contraente.ragioneSociale", "assicurato.ragioneSociale"];
    with_proof_of_identity(insured, &company_names.map(|path| field_of("doc-polizza", path)))
}

fn vehicle() -> Entity {
    let in_claim =
        |side| source("doc-denuncia-sinistro").within(side).copy(["targa", "marca", "modello"]);
    italian_vehicles::vehicle()
        .optional()
        .look("car", "#6366f1")
        .field_order([
            "targa",
            "telaio",
            "marca",
            "modello",
            "dataImmatricolazione",
            "cilindrata",
            "potenzaKw",
            "alimentazione",
        ])
        .source(registration("doc-libretto"))
        .source(source("doc-polizza").creates().copy(["targa"]))
        .source(source("doc-attestato-rischio").copy(["targa"]))
        .source(in_claim("veicoloA"))
        .source(in_claim("veicoloB"))
        .source(numbered("doc-perizia-danni"))
        .source(numbered("doc-fattura-riparazione"))
}

fn claim() -> Entity {
    let accident = |paper| source(paper).copy(["numeroSinistro", "dataSinistro"]);
    let authority = || field_of("doc-denuncia-sinistro", "autoritaIntervenuta");
    let injuries = ["doc-denuncia-sinistro", "doc-verbale-autorita"]
        .map(|paper| field_of(paper, "feriti").equals("sì"));
    entity("entity-sinistro", "Sinistro")
        .optional()
        .look("alert-triangle", "#ef4444")
        .field_order([
            "numeroSinistro",
            "dataSinistro",
            "targa",
            "luogoSinistro",
            "dinamica",
            "importoRiparazione",
            "importoLiquidazione",
        ])
        // The first papers are written before the insurer gives the claim a number.
        .rule(match_rule("same claim number").all([exact("numeroSinistro")]).decisive())
        .rule(match_rule("same day").all([exact("dataSinistro")]))
        .rule(match_rule("same vehicle").all([exact("targa")]))
        .distinct_on([exact("numeroSinistro"), exact("dataSinistro")])
        .distinct_on([exact("targa"), exact("targaVeicoloA")])
        .source(
            accident("doc-denuncia-sinistro")
                .required()
                .creates()
                .copy(["luogoSinistro", "dinamica"])
                .map("veicoloA.targa", "targaVeicoloA"),
        )
        .source(accident("doc-perizia-danni").required().creates().copy([
            "targa",
            "importoRiparazione",
            "importoLiquidazione",
        ]))
        .source(
            source("doc-fattura-riparazione")
                .copy(["numeroSinistro", "targa"])
                .map("totale", "costoRiparazioneEffettivo"),
        )
        .source(accident("doc-verbale-autorita").copy(["numeroVerbale"]))
        .source(
            accident("doc-certificato-medico")
                .map("diagnosi", "diagnosiLesioni")
                .copy(["giorniPrognosi", "invaliditaPermanente"]),
        )
        .require(injuries.into_iter().fold(requirement("doc-certificato-medico").own(), Need::when))
        .require(
            requirement("doc-verbale-autorita")
                .own()
                .when(authority().exists())
                .unless(authority().equals("nessuna")),
        )
}

fn policy() -> Entity {
    let terms = ["compagnia", "ramo", "premioAnnuo", "decorrenza", "scadenza", "massimale"];
    entity("entity-polizza", "Polizza")
        .look("file-shield", "#22c55e")
        .field_order(["numeroPolizza"].into_iter().chain(terms).chain(["classeMerito"]))
        .rule(match_rule("same policy number").all([exact("numeroPolizza")]))
        .rule(match_rule("same vehicle").all([exact("targa")]))
        .distinct_on([exact("numeroPolizza")])
        .source(
            source("doc-polizza")
                .required()
                .creates()
                .copy(["numeroPolizza", "targa", "garanzie"])
                .copy(terms),
        )
        // It bears the number of the policy that is ending, often with another insurer.
        .source(
            source("doc-attestato-rischio")
                .shared()
                .copy(["targa", "classeMeritoProvenienza"])
                .map("classeMeritoAssegnazione", "classeMerito")
                .map("numeroPolizza", "polizzaAttestata"),
        )
        .source(
            source("doc-quietanza")
                .creates()
                .copy(["numeroPolizza", "targa"])
                .map("importo", "ultimoPremio")
                .map("dataPagamento", "ultimoPagamento"),
        )
        .source(source("doc-disdetta").copy(["numeroPolizza", "dataEffettoDisdetta"]))
}
