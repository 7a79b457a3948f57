use docschema_spec::build::*;

use super::{CURP, FACTS};
use crate::factories::{holder, plain_cards};

pub fn curp_certificate() -> Document {
    super::paper(
        "doc-curp-certificate",
        "CURP Certificate",
        "Constancia de la Clave Única de Registro de Población",
    )
    .about(
        "The population register's printout of a person's CURP, which employers and banks ask \
         for. It has no address, and usually no photograph",
    )
    .required("personalId", CURP.field("The key that is certified").label("Clave"))
    .required("fullName", plain_cards::whole_name(&FACTS))
    .optional(
        "registrationState",
        place("The state in which the birth was registered").label("Entidad de registro"),
    )
    .optional(
        "registrationDate",
        date("The day the key was given, on older printouts").label("Fecha de inscripción"),
    )
    .optional("folio", code("The serial number of the entry, on older printouts").label("Folio"))
    .optional(
        "isCertified",
        boolean("True if it says that the key was verified with the civil registry"),
    )
    .optional(
        "issueDate",
        holder::issue_date(&FACTS).about("The day of the printout, at the head of the letter"),
    )
    .rule(date_order("registrationDate", "issueDate"))
}
