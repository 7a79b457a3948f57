//! What an accountant checks before a return is filed.

use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;

use crate::identity::in_date;

const YEAR: &str = "entity-anno-fiscale";

pub(super) fn all() -> Vec<Checking> {
    let certified = |path| value("doc-cu", path);
    // A return rounds each certificate to whole euros.
    let declared = |certified, paper, path| {
        sum_at_most([certified], [value(paper, path).optional().once_per(YEAR)])
            .tolerance(0.0, 0.5, 0.0)
    };
    let income = |paper| declared(certified("redditoLordo"), paper, "redditoComplessivo");
    let withheld = |paper| declared(certified("ritenuteFiscali").optional(), paper, "ritenute");
    let invoice = |path| {
        value("doc-fattura", path)
            .unless([field_of("doc-fattura", "tipoDocumento").equals("nota di credito")])
    };
    let payslip = |path| value("doc-busta-paga", path);
    let status =
        value("doc-visura-camerale", "statoImpresa").optional().latest_by("dataEstrazione");
    vec![
        in_date("client-identity", "entity-cliente", [value("doc-identita", "dataScadenza")]),
        // Fees of the self-employed are declared less their costs, or under a flat tax.
        check("income-declared", "Certified income in the return", income("doc-730"))
            .for_each(YEAR),
        check("fees-declared", "Certified fees in the return", income("doc-redditi-pf"))
            .for_each(YEAR)
            .warning(),
        check("withholding-claimed", "Certified withholding in the return", withheld("doc-730"))
            .or(withheld("doc-redditi-pf"))
            .for_each(YEAR),
        check(
            "billed-once",
            "Invoices of one number and day",
            unique(["emittente.ragioneSociale", "numero", "data"].map(invoice), []),
        ),
        check(
            "payslip-once",
            "Pay slips of one month",
            unique(
                ["mese", "retribuzioneNetta"].map(payslip),
                ["anno", "datore"].map(|it| payslip(it).optional()),
            ),
        )
        .for_each("entity-cliente"),
        check("business-active", "Status of the company", one_of([status], &["attiva"]))
            .for_each("entity-azienda")
            .warning(),
    ]
}
