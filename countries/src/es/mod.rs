//! Spain.

use docschema_spec::build::{amount, code, text};

use crate::facts::{CardDate, Facts, Identity, LocalField, Number, OnCard};
use crate::languages::{Labels, Languages, SPANISH};
use crate::paper::Paper;

documents! {}

pub(crate) const FACTS: Facts = Facts {
    code: "es",
    languages: Languages(&[SPANISH, CATALAN]),
    papers: Paper::ALL,
    identity: Some(Identity {
        personal_number: PERSONAL_NUMBER,
        on_card: OnCard::Always,
        also_on: &[Paper::Passport, Paper::DriversLicense, Paper::ResidencePermit],
        encodes: &[],
        card_number_scheme: None,
        card_may_lack: &[CardDate::Issue, CardDate::Expiry],
        date_format: None,
        pages: PAGES,
    }),
    vat_number: Some(Number {
        labels: &["NIF", "CIF", "NIF-IVA"],
        schemes: &["es.nif"],
        shape: "the NIF of nine characters, with a letter first or last",
    }),
    company_number: Number {
        labels: &["NIF", "CIF"],
        schemes: &["es.nif"],
        shape: "the NIF of nine characters; not the sheet number in the register",
    },
    payroll_number: PERSONAL_NUMBER,
    register: "a provincial Mercantile Registry",
    rounding_step: 0.01,
    has_eu_vehicle_codes: true,
    local_fields: LOCAL_FIELDS,
};

const CATALAN: Labels = Labels {
    family_name: &["Cognoms"],
    given_names: &["Nom"],
    birth_date: &["Data de naixement"],
    address: &["Adreça", "Domicili"],
    invoice_number: &["Número de factura"],
    invoice_date: &["Data de factura"],
    due_date: &["Venciment"],
    supplier: &["Proveïdor"],
    customer: &["Client"],
    description: &["Concepte"],
    quantity: &["Quantitat"],
    unit_price: &["Preu"],
    discount: &["Descompte"],
    line_amount: &["Import"],
    taxable_amount: &["Base imposable"],
    net_total: &["Base imposable"],
    date: &["Data"],
    change: &["Canvi"],
    supply_address: &["Adreça de subministrament"],
    ..Labels::NONE
};

const PERSONAL_NUMBER: Number = Number {
    labels: &["DNI", "NIF", "NIE"],
    schemes: &["es.dni", "es.nie"],
    shape: "eight digits and a letter, or for a foreigner X, Y or Z, seven digits and a letter",
};

const LOCAL_FIELDS: &[LocalField] = &[
    LocalField {
        papers: &[Paper::Invoice],
        name: "withholding",
        field: || {
            amount(
                "Income tax (IRPF) that the customer keeps back from a professional's fee or a \
                 rent, as a positive sum and not as its rate",
            )
            .labels(["Retención IRPF", "IRPF", "Retención"])
        },
    },
    LocalField {
        papers: &[Paper::Invoice],
        name: "otherTaxes",
        field: || {
            amount(
                "The equivalence surcharge charged to a retailer, and any other levy on top of the \
                 net total",
            )
            .labels(["Recargo de equivalencia", "R.E."])
        },
    },
    LocalField {
        papers: &[Paper::Payslip],
        name: "socialSecurityNumber",
        field: || {
            code("The employee's social security number of twelve digits")
                .labels(["N.º de afiliación a la Seguridad Social", "NAF"])
        },
    },
    LocalField {
        papers: &[Paper::CompanyRegisterExtract],
        name: "registerEntry",
        field: || {
            text("The volume, folio and sheet of the entry, as printed").label("Datos registrales")
        },
    },
];

const PAGES: &[(Paper, &str)] = &[
    (Paper::IdentityCard, "https://www.dnielectronico.es/PortalDNIe/"),
    (
        Paper::Passport,
        "https://www.interior.gob.es/opencms/es/servicios-al-ciudadano/tramites-y-gestiones/pasaporte/",
    ),
    (Paper::DriversLicense, "https://www.dgt.es/nuestros-servicios/permisos-de-conducir/"),
];
