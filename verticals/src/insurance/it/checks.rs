//! What an agent checks in a customer's policies and claims.

use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;

use crate::italian_parties::standing;
use crate::italian_vehicles::one_chassis;

const POLICY: &str = "doc-polizza";
const CLAIM: &str = "doc-denuncia-sinistro";
const SURVEY: &str = "doc-perizia-danni";
const REPAIR: &str = "doc-fattura-riparazione";

pub(super) fn all() -> Vec<Checking> {
    let chassis = one_chassis(&["doc-libretto", SURVEY, REPAIR]);
    standing("insured", "entity-assicurato")
        .into_iter()
        .chain([chassis])
        .chain(cover())
        .chain(claim())
        .collect()
}

fn cover() -> [Checking; 4] {
    // Such a policy runs on after the day that it prints.
    let ends = || {
        value(POLICY, "scadenza").optional().latest_by("decorrenza").unless([field_of(
            POLICY,
            "tacitoRinnovo",
        )
        .equals("true")])
    };
    let accident = || [value(CLAIM, "dataSinistro")];
    let premiums = ["premioAnnuo", "premioSemestrale"].map(|it| value(POLICY, it).optional());
    [
        check(
            "covered-from",
            "Start of cover against the accident",
            in_order([value(POLICY, "decorrenza")], accident()).any_is_enough(),
        )
        .for_each("entity-veicolo"),
        check("covered-until", "End of cover against the accident", in_order(accident(), [ends()]))
            .for_each("entity-veicolo"),
        check("policy-in-force", "Validity of the policy", not_past([ends()]))
            .for_each("entity-polizza")
            .warning(),
        check("premium-paid", "Premium paid", among([value("doc-quietanza", "importo")], premiums))
            .for_each("entity-polizza")
            .warning(),
    ]
}

fn claim() -> [Checking; 2] {
    let afterwards = [value(SURVEY, "dataPerizia").optional(), value(REPAIR, "data")];
    // A survey gives the cost with VAT or without.
    let within = |path| {
        sum_at_most([value(REPAIR, path).optional()], [value(SURVEY, "importoRiparazione")])
            .tolerance(0.01, 0.0, 10.0)
    };
    [
        check(
            "repaired-after-accident",
            "Days of the survey and the repair",
            in_order([value(CLAIM, "dataSinistro")], afterwards),
        ),
        check("repair-within-survey", "Repair against the survey", within("totale"))
            .or(within("imponibile")),
    ]
    .map(|it| it.for_each("entity-sinistro"))
}
