//! What the electronic fiscal papers share.

use docschema_spec::build::*;

use super::FACTS;
use crate::factories;

/// The key is optional, since a copy may be cut off above it.
pub(super) fn authorised(paper: Document) -> Document {
    paper
        .optional("series", code("The series that its number runs in").label("Série"))
        .optional("accessKey", access_key("The 44 characters that identify this paper"))
        .optional(
            "protocolNumber",
            code("The number under which the tax office authorised it, without the date")
                .labels(["Protocolo de autorização de uso", "Protocolo de autorização"]),
        )
}

pub(super) fn access_key(description: &str) -> Field {
    identifier("br.nfe", description).label("Chave de acesso")
}

/// `whose` completes a description, as in "the supplier".
pub(super) fn party(whose: &str, about: &str) -> Field {
    factories::party(&FACTS, whose).about(about)
}

/// The shorter form, for a party that is named in passing.
pub(super) fn named(about: &str) -> Field {
    object(about)
        .required("name", organisation("The company's or person's name, as printed"))
        .optional(
            "companyNumber",
            FACTS.company_number.field("The party's number, unless it is masked"),
        )
}

pub(super) fn approximate_taxes() -> Field {
    amount("The estimate of all taxes inside the prices, which is given only for information")
        .labels(["Tributos totais incidentes", "V. tot. trib.", "Valor aproximado dos tributos"])
}

pub(super) fn icms_base() -> Field {
    amount("The sum that ICMS is worked out on")
        .labels(["Base de cálculo do ICMS", "Base de cálc. do ICMS"])
}

pub(super) fn icms() -> Field {
    amount("The ICMS, which is inside the price and is not added to it")
        .labels(["Valor do ICMS", "Valor ICMS"])
}

pub(super) fn cfop() -> Field {
    code("The four digits that class the operation for tax").label("CFOP")
}
