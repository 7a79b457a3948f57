use docschema_spec::build::it::codice_fiscale;
use docschema_spec::build::*;

use super::people::{anno_atto, numero_protocollo, regime_patrimoniale};

const REGULATION: &str =
    "https://www.normattiva.it/uri-res/N2Ls?urn:nir:stato:codice.civile:1942-03-16;262~art159";

pub fn matrimonio() -> Document {
    super::civil_certificate("doc-matrimonio", "Estratto Atto di Matrimonio")
        .about(
            "Extract from a municipality's register of marriages. Unlike a plain certificate it \
             carries the notes in the margin, which show the couple's property regime",
        )
        .reference(
            "documentation",
            "Interior ministry, registry services",
            "https://dait.interno.gov.it/servizi-demografici",
        )
        .reference(
            "regulation",
            "Civil code, article 159, on the property regime of spouses",
            REGULATION,
        )
        .required(
            "coniuge1",
            full_name("The spouse who is named first, with given names and surname"),
        )
        .optional("codiceFiscaleConiuge1", codice_fiscale("the spouse who is named first"))
        .required(
            "coniuge2",
            full_name("The spouse who is named second, with given names and surname"),
        )
        .optional("codiceFiscaleConiuge2", codice_fiscale("the spouse who is named second"))
        .required(
            "dataMatrimonio",
            date("Day of the wedding; not that of a note or of the extract").may_be_partial(),
        )
        .required("luogoMatrimonio", place("Town in which the wedding took place"))
        .optional(
            "regimePatrimoniale",
            regime_patrimoniale(
                "The regime in the latest note on the matter. Where the extract says that it has \
                 no notes, the law gives comunione dei beni",
            ),
        )
        .optional(
            "annotazioni",
            text(
                "The notes in the margin on property agreements, separation or divorce, copied \
                 whole",
            )
            .label("Annotazioni"),
        )
        .optional(
            "comuneRegistrazione",
            place("Municipality whose register holds the record, in the letterhead")
                .label("Comune di"),
        )
        .optional(
            "parte",
            code("Part and series of the register that holds the record, as printed")
                .labels(["Parte", "Serie"]),
        )
        .optional("annoAtto", anno_atto())
        .optional("numero", code("Number of the record within its year and part").label("Atto n."))
        .optional("numeroProtocollo", numero_protocollo())
        .optional(
            "dataRilascio",
            date("Day on which the extract was issued, beside the seal or signature"),
        )
        .rule(date_order("dataMatrimonio", "dataRilascio"))
}
