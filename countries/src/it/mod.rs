//! Italy.

use docschema_spec::build::{Document, document};

use crate::factories::checked_identity::ANPR_CERTIFICATES;

mod answers;
mod cadastre;
mod deeds;
pub(crate) mod facts;
mod people;
mod policies;
mod tax_returns;
mod vehicles;

documents! {
    agibilita,
    ape,
    assicurazione,
    attestato_rischio,
    atto_vendita,
    bilancio,
    bollo,
    busta_paga,
    cdu,
    certificato_medico,
    certificato_morte,
    certificato_proprieta,
    condominiale,
    conformita_impianti,
    conformita_urbanistica,
    contatto,
    contratto_lavoro,
    contratto_mutuo,
    cu,
    delibera_mutuo,
    denuncia_sinistro,
    disdetta,
    eredita,
    estratto_conto,
    f24,
    famiglia,
    fattura,
    fattura_riparazione,
    finanziamento,
    garanzia,
    identita,
    isee,
    iva_periodica,
    libretto,
    libretto_circolazione,
    matrimonio,
    mezzi_pagamento,
    modello_730,
    morte,
    perizia_bancaria,
    perizia_danni,
    permesso_soggiorno,
    permuta,
    planimetria,
    polizza,
    preliminare,
    procura,
    proposta,
    provenienza,
    quietanza,
    redditi_pf,
    residenza,
    revisione,
    ricevuta,
    scheda_fabbricato,
    scheda_tecnica,
    separazione,
    stato_famiglia,
    successione,
    tessera_sanitaria,
    verbale_autorita,
    visura,
    visura_camerale,
    visura_ipotecaria,
    visura_pra,
}

/// Italians write dates with slashes, but DocSchema v1 stores them with dots.
fn paper(id: &str, name: &str) -> Document {
    document(id, name).country("it").date_format("DD.MM.YYYY")
}

/// A paper of a registry office.
fn civil_certificate(id: &str, name: &str) -> Document {
    ANPR_CERTIFICATES.grounds(paper(id, name))
}
