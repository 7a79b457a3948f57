use docschema_spec::build::it::{codice_fiscale_with_pattern, targa, telaio};
use docschema_spec::build::*;

use super::answers::yes_or_no;
use super::vehicles::{
    alimentazione, allestimento, cilindrata, marca, modello, potenza, prima_immatricolazione,
};

pub fn libretto_circolazione() -> Document {
    super::paper("doc-libretto-circolazione", "Libretto di Circolazione")
        .about(
            "A vehicle's registration certificate, or the single document (documento unico) that \
             has replaced it. Values stand beside the EU's letter codes, in brackets, with no \
             names",
        )
        .local_name("Carta di circolazione")
        .reference(
            "documentation",
            "Ministry of transport, motor vehicles",
            "https://www.mit.gov.it/temi/trasporti/motorizzazione",
        )
        .optional(
            "numeroDocumento",
            code("The certificate's own serial number, at the head of the first panel").label("N°"),
        )
        .required("targa", targa("the vehicle").label("(A)"))
        .required("dataImmatricolazione", prima_immatricolazione().label("(B)"))
        .optional(
            "dataEmissione",
            date(
                "Day of the registration that this certificate records, later than the first \
                 after a change of plates",
            )
            .label("(I)"),
        )
        .required(
            "intestatario",
            full_name(
                "The person or company that the vehicle is registered to; the name on the latest \
                 sticker, if a transfer was added",
            )
            .labels(["(C.2.1)", "(C.2.2)", "(C.1.1)", "(C.1.2)"]),
        )
        .optional(
            "codiceFiscaleIntestatario",
            codice_fiscale_with_pattern("that holder")
                .hint("It is in brackets under the holder's name and birth"),
        )
        .optional(
            "indirizzoIntestatario",
            address("The holder's address on one line").labels(["(C.2.3)", "(C.1.3)"]),
        )
        .optional(
            "locatario",
            full_name(
                "The lessee or other user, where the vehicle is registered to a leasing company",
            )
            .labels(["(C.3.1)", "(C.3.2)"]),
        )
        .required("marca", marca().label("(D.1)"))
        .optional(
            "tipoVarianteVersione",
            code("The maker's codes for type, variant and version, as printed").label("(D.2)"),
        )
        .optional("modello", modello().label("(D.3)"))
        .optional("allestimento", allestimento())
        .required("telaio", telaio("the vehicle").label("(E)"))
        .optional(
            "massamassimaKg",
            number("Greatest laden mass that is allowed in service, in kilograms").label("(F.2)"),
        )
        .optional(
            "massaTecnicaKg",
            number("Greatest laden mass that is technically permissible, in kilograms")
                .label("(F.1)"),
        )
        .optional(
            "massaRimorchiabileKg",
            number("Heaviest trailer with brakes that it may tow, in kilograms").label("(O.1)"),
        )
        .optional(
            "massaInServizioKg",
            number("Mass of the vehicle in running order, in kilograms").label("(G)"),
        )
        .optional(
            "categoria",
            code("The EU vehicle category, a letter and usually a digit").label("(J)"),
        )
        .optional(
            "destinazioneUso",
            text("What the vehicle is for and whether it is for own use or hire, as printed")
                .label("(J.1)"),
        )
        .optional("omologazione", code("The type-approval number, with its asterisks").label("(K)"))
        .optional("cilindrata", cilindrata().label("(P.1)"))
        .optional("potenzaKw", potenza().label("(P.2)"))
        .optional("alimentazione", alimentazione().label("(P.3)"))
        .optional(
            "numeroMotore",
            code("The number that identifies the engine, or its type").label("(P.5)"),
        )
        .optional("posti", number("How many seats there are, the driver's included").label("(S.1)"))
        .optional(
            "emissioniCo2",
            number("Carbon dioxide that is given off, in grams a kilometre").label("(V.7)"),
        )
        .optional(
            "classeAmbientale",
            text("The Euro class, or the directive that stands for it, as printed").label("(V.9)"),
        )
        .optional(
            "documentoUnico",
            yes_or_no(
                "Whether the paper also certifies ownership, as the Documento Unico does with a \
                 PRA register number and a line on charges",
            ),
        )
        .optional(
            "revisioneAnnotata",
            yes_or_no(
                "Whether any roadworthiness test is recorded, on a sticker or in a printed line. \
                 Leave it out unless both sides are visible",
            ),
        )
        .rule(date_order("dataImmatricolazione", "dataEmissione"))
}
