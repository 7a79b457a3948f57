//! An Italian accountant's file on one client.

mod checks;

use docschema_countries::it::*;
use docschema_spec::build::*;

use crate::italian_parties::{PERSON, matched_as_business, matched_as_party, named_in};

/// Parts of the legal forms that file no accounts: sole traders and partnerships.
const FILES_NO_ACCOUNTS: [&str; 7] =
    ["individuale", "nome collettivo", "semplice", "s.n.c", "snc", "s.a.s", "sas"];

pub(crate) fn definition() -> Vertical {
    vertical("accountant", "it", "Commercialista / Studio Tributarista Italia")
        .about(
            "The file that an Italian accountant keeps on a person, a family or a business: who \
             they are, and what each earned and declared in each year",
        )
        .documents([identita(), visura_camerale(), isee()])
        .documents([contratto_lavoro(), busta_paga(), cu(), modello_730(), redditi_pf(), f24()])
        .documents([fattura(), ricevuta(), estratto_conto(), iva_periodica(), bilancio()])
        .entity(client())
        .entity(business())
        .entity(tax_year())
        .checks(checks::all())
}

fn client() -> Entity {
    let person = |paper, role| source(paper).within(role).copy(PERSON);
    let coded = |paper, role| source(paper).within(role).copy(["codiceFiscale"]);
    let is_company = || field_of("doc-cu", "percipiente.ragioneSociale").exists();
    matched_as_party(entity("entity-cliente", "Cliente"))
        .look("user", "#3b82f6")
        .field_order(PERSON.into_iter().chain(["indirizzoDiResidenza", "partitaIva", "regime"]))
        .source(source("doc-identita").creates().copy(PERSON).copy(["indirizzoDiResidenza"]))
        .source(source("doc-cu").creates().within("percipiente").copy([
            "nome",
            "cognome",
            "ragioneSociale",
            "codiceFiscale",
            "dataNascita",
        ]))
        .source(person("doc-730", "contribuente").creates())
        .source(
            person("doc-redditi-pf", "contribuente")
                .creates()
                .copy(["partitaIva"])
                .within("")
                .copy(["regime"]),
        )
        // A company comes to the accountant through the person who represents it.
        .source(
            named_in("doc-visura-camerale", "legaleRappresentante", "cfLegaleRappresentante")
                .creates()
                // Unmapped, the company's name would be matched as the person's own.
                .map("ragioneSociale", "impresaRappresentata"),
        )
        .source(person("doc-busta-paga", "dipendente"))
        .source(person("doc-contratto-lavoro", "dipendente"))
        .source(person("doc-isee", "dichiarante"))
        .source(person("doc-isee", "componenti"))
        .source(coded("doc-fattura", "emittente").map("ragioneSociale", "nomeCompleto"))
        .source(coded("doc-fattura", "destinatario").map("ragioneSociale", "nomeCompleto"))
        .source(coded("doc-iva-periodica", "contribuente"))
        .source(coded("doc-f24", "contribuente"))
        .source(named_in("doc-estratto-conto", "intestatario", "codiceFiscaleIntestatario"))
        .source(source("doc-ricevuta").map("codiceFiscaleCliente", "codiceFiscale"))
        .require(requirement("doc-identita").own().unless(is_company()))
        // Only the invoices that the client issues count, not those that the client receives.
        .require(
            requirement("doc-redditi-pf")
                .own()
                .when(field_of("doc-fattura", "emittente.partitaIva").exists())
                .unless(is_company()),
        )
}

fn business() -> Entity {
    let numbers = ["partitaIva", "codiceFiscale"];
    let named = |paper, role, name| source(paper).within(role).map(name, "ragioneSociale");
    let exempt = FILES_NO_ACCOUNTS
        .map(|form| field_of("doc-visura-camerale", "formaGiuridica").contains(form));
    matched_as_business(entity("entity-azienda", "Azienda"))
        .optional()
        .look("building", "#8b5cf6")
        .field_order([
            "ragioneSociale",
            "partitaIva",
            "codiceFiscale",
            "sedeLegale",
            "codiceAteco",
            "formaGiuridica",
            "legaleRappresentante",
        ])
        .source(
            named("doc-visura-camerale", "", "ragioneSociale")
                .required()
                .creates()
                .copy(numbers)
                .copy(["sedeLegale", "codiceAteco", "descrizioneAteco", "formaGiuridica"])
                .copy(["capitaleSociale", "legaleRappresentante", "statoImpresa"]),
        )
        .source(named("doc-bilancio", "", "ragioneSociale").creates().copy(numbers))
        .source(named("doc-fattura", "emittente", "ragioneSociale").copy(numbers))
        .source(named("doc-fattura", "destinatario", "ragioneSociale").copy(numbers))
        .source(named("doc-iva-periodica", "contribuente", "denominazione").copy(numbers))
        .source(named("doc-f24", "contribuente", "denominazione").copy(["codiceFiscale"]))
        .source(named("doc-cu", "datoreLavoro", "denominazione").copy(numbers))
        .source(named("doc-contratto-lavoro", "datore", "denominazione").copy(numbers))
        .source(
            named("doc-busta-paga", "", "datore")
                .map("partitaIvaDatore", "partitaIva")
                .map("codiceFiscaleDatore", "codiceFiscale"),
        )
        .source(
            named("doc-estratto-conto", "", "intestatario")
                .map("codiceFiscaleIntestatario", "codiceFiscale"),
        )
        .require(exempt.into_iter().fold(requirement("doc-bilancio").own(), Need::unless))
}

/// One year of one taxpayer, so that the returns of two spouses never mix.
fn tax_year() -> Entity {
    let tax_return = |paper| {
        source(paper)
            .creates()
            .copy(["anno", "redditoComplessivo", "impostaNetta"])
            .map("contribuente.codiceFiscale", "codiceFiscale")
    };
    entity("entity-anno-fiscale", "Anno Fiscale")
        .optional()
        .look("calendar", "#f59e0b")
        .field_order([
            "anno",
            "codiceFiscale",
            "partitaIva",
            "redditoComplessivo",
            "impostaNetta",
            "fatturato",
            "utileEsercizio",
        ])
        .match_fields([exact("anno")])
        .rule(
            match_rule("same year and taxpayer")
                .all([exact("anno")])
                .at_least(1, [fuzzy("codiceFiscale", 0.2), fuzzy("partitaIva", 0.1)]),
        )
        .distinct_on([exact("anno")])
        .source(tax_return("doc-730"))
        .source(tax_return("doc-redditi-pf").map("contribuente.partitaIva", "partitaIva"))
        .source(
            source("doc-cu")
                .creates()
                .copy(["anno"])
                .map("percipiente.codiceFiscale", "codiceFiscale"),
        )
        .source(source("doc-bilancio").creates().copy([
            "anno",
            "codiceFiscale",
            "partitaIva",
            "fatturato",
            "utileEsercizio",
        ]))
        .source(
            source("doc-iva-periodica")
                .copy(["anno"])
                .within("contribuente")
                .copy(["codiceFiscale", "partitaIva"]),
        )
        .require(
            requirement("doc-730")
                .or("doc-redditi-pf")
                .own()
                .when(field_of("doc-cu", "percipiente.codiceFiscale").exists())
                .unless(field_of("doc-cu", "percipiente.ragioneSociale").exists()),
        )
}
