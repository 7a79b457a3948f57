//! People and parties. `whose` completes a description, as in "the seller".

use docschema_spec::build::it::{codice_fiscale_with_pattern, cognome, nome, stato_civile};
use docschema_spec::build::*;

use crate::factories::holder::as_given_names;

pub(super) fn data_nascita(whose: &str) -> Field {
    date(format!(
        "Day on which {whose} was born, as printed; never worked out from the fiscal code"
    ))
    .labels(["Data di nascita", "Nato il", "Nata il"])
}

pub(super) fn luogo_nascita(whose: &str) -> Field {
    place(format!("Town where {whose} was born, without its province, or the foreign country"))
        .labels(["Luogo di nascita", "Nato a", "Nata a"])
}

pub(super) fn sesso(whose: &str) -> Field {
    choice(format!("Sex of {whose}, only where a letter or a ticked box gives it"), ["M", "F"])
        .label("Sesso")
}

pub(super) fn residenza(whose: &str) -> Field {
    address(format!("Where {whose} lives or has its seat: street, number and town on one line"))
        .labels(["Residente in", "Indirizzo"])
}

pub(super) fn cap() -> Field {
    code("The five-digit postcode of the address, with its leading zeros").label("CAP")
}

pub(super) fn provincia(town: &str) -> Field {
    code(format!("Province of {town}, usually two capitals in brackets after it"))
        .labels(["Provincia", "Prov."])
}

pub(super) fn ragione_sociale(whose: &str) -> Field {
    organisation(format!(
        "Name of {whose} with its legal form, only if it is a company or another body"
    ))
    .labels(["Denominazione", "Ragione sociale"])
}

pub(super) fn regime_patrimoniale(description: &str) -> Field {
    choice(description, ["comunione dei beni", "separazione dei beni"]).label("Regime patrimoniale")
}

/// A warning, since a code keeps the letters of a name that was later changed or respelt.
pub(super) fn code_fits_names(fiscal_code: &str, given: &str, family: &str) -> FieldRule {
    encodes(fiscal_code).given_name(given).family_name(family).warning()
}

/// Someone who cannot be a company.
pub(super) fn person(whose: &str) -> Field {
    object("")
        .required("nome", nome(whose))
        .required("cognome", cognome(whose))
        .optional("codiceFiscale", codice_fiscale_with_pattern(whose))
        .optional("dataNascita", data_nascita(whose))
        .optional("luogoNascita", luogo_nascita(whose))
        .rule(encodes("codiceFiscale").birth_date("dataNascita"))
        .rule(code_fits_names("codiceFiscale", "nome", "cognome"))
}

/// A person in the register of residents, which allows for one name and an unknown day of birth.
pub(super) fn registered_person(whose: &str) -> Field {
    person(whose)
        .optional("nome", as_given_names(nome(whose)))
        .optional("dataNascita", data_nascita(whose).may_be_partial())
}

pub(super) fn numero_protocollo() -> Field {
    code("The number under which the national register issued the certificate")
        .label("Protocollo ANPR")
}

pub(super) fn anno_atto() -> Field {
    integer("Year of the register that holds the record, in four digits").range(1800, 2100)
}

/// A person or a company.
pub(super) fn party(whose: &str) -> Field {
    person(whose)
        .optional("nome", nome(whose))
        .optional("cognome", cognome(whose))
        .optional("ragioneSociale", ragione_sociale(whose))
}

/// A party to a sale, with what decides whether a spouse shares in it.
pub(super) fn contracting_party(whose: &str) -> Field {
    party(whose)
        .about("One person or company; not someone who only signs on a party's behalf")
        .optional("indirizzo", residenza(whose))
        .optional("statoCivile", stato_civile(whose))
}

/// A member of a household, on either form of the family certificate.
pub(super) fn household_member() -> Field {
    registered_person("the member").about("One person who is registered in the household").optional(
        "relazione",
        text("Tie to the head of the household, only if printed; most certificates omit it")
            .label("Relazione di parentela"),
    )
}
