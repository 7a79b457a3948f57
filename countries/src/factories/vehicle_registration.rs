use docschema_spec::build::*;

use super::{Paper, checked_identity};
use crate::facts::Facts;

pub fn vehicle_registration(facts: &Facts) -> Document {
    let printed = facts.languages;
    let coded = |eu_code: &str, field: Field| {
        if facts.has_eu_vehicle_codes { field.label(eu_code) } else { field }
    };
    let about = "The authority's certificate that a vehicle is registered, with its plate, its \
                 keeper and its technical data. Not an insurance card or an inspection report";
    let codes = ". Its fields carry the harmonised European codes: A plate, B first registration, \
                 C keeper, D make and model, E VIN, F and G masses, P engine, S seats, V \
                 emissions";
    let (name, titles) = ("Vehicle Registration Certificate", printed.vehicle_registration());
    let certificate = checked_identity::start(Paper::VehicleRegistration, name, facts, &titles)
        .about([about, if facts.has_eu_vehicle_codes { codes } else { "" }].concat())
        .required(
            "plate",
            coded("A", identifier("plate", "The registration mark in capitals; not a former one"))
                .labels(printed.plate()),
        )
        .optional(
            "vin",
            coded("E", identifier("vin", "The 17-character VIN, which never has an I, O or Q"))
                .labels(printed.vin()),
        )
        .optional(
            "chassisNumber",
            code("The frame number of an old vehicle or a trailer that has no 17-character VIN"),
        )
        .optional(
            "documentNumber",
            code("The serial number of the certificate itself").labels(printed.document_number()),
        )
        .optional(
            "firstRegistrationDate",
            coded("B", date("The day the vehicle was first registered, in any country"))
                .labels(printed.first_registration()),
        )
        .optional(
            "registrationDate",
            coded("I", date("The day of the registration that this certificate records")),
        )
        .optional(
            "expirationDate",
            coded("H", date("The day the registration ends, if it does; not the next inspection")),
        )
        .optional(
            "holderName",
            coded(
                "C.1",
                full_name("The person or company it is registered to, with any given names"),
            )
            .labels(printed.keeper()),
        )
        .optional(
            "holderAddress",
            coded("C.1.3", address("That holder's address on one line")).labels(printed.address()),
        )
        .optional(
            "ownerName",
            coded(
                "C.2",
                organisation("The owner, such as a lessor, if named apart from the holder"),
            ),
        )
        .required(
            "make",
            coded("D.1", text("The manufacturer's brand, without the model"))
                .labels(printed.make()),
        )
        .optional("typeVariantVersion", coded("D.2", code("The manufacturer's type codes")))
        .optional(
            "model",
            coded("D.3", text("The name that the vehicle is sold under")).labels(printed.model()),
        )
        .optional(
            "category",
            coded("J", code("The class of vehicle, as a code where one is given")),
        )
        .optional(
            "typeApprovalNumber",
            coded("K", code("The number of the type approval, with its asterisks and slashes")),
        )
        .optional(
            "maximumMassKg",
            coded(
                "F.1",
                number("The greatest permissible laden mass, only if in kilograms").min(0),
            )
            .labels(printed.maximum_mass()),
        )
        .optional(
            "massInServiceKg",
            coded("G", number("The unladen mass in running order, only if in kilograms").min(0)),
        )
        .optional(
            "engineCapacityCc",
            coded("P.1", number("The engine's displacement in cubic centimetres").min(0))
                .labels(printed.engine_capacity()),
        )
        .optional(
            "powerKw",
            coded("P.2", number("The greatest net power in kilowatts; not horsepower").min(0))
                .labels(printed.power()),
        )
        .optional(
            "fuel",
            coded("P.3", text("The fuel or source of power, in the paper's word or code"))
                .labels(printed.fuel()),
        )
        .optional(
            "colour",
            coded("R", text("The colour of the body, as printed")).labels(printed.colour()),
        )
        .optional(
            "seats",
            coded("S.1", integer("How many seats it has, the driver's included").min(0))
                .labels(printed.seats()),
        )
        .optional(
            "co2GramsPerKm",
            coded("V.7", number("Combined carbon dioxide emissions in grams a kilometre").min(0)),
        )
        .optional("emissionClass", coded("V.9", text("The exhaust standard it meets, as printed")))
        .rule(date_order("firstRegistrationDate", "registrationDate"))
        .rule(date_order("registrationDate", "expirationDate"));
    if facts.has_eu_vehicle_codes { with_further_codes(certificate, facts) } else { certificate }
}

/// What only the harmonised certificate has a place for.
fn with_further_codes(certificate: Document, facts: &Facts) -> Document {
    let kilograms =
        |what: &str, eu_code: &str| number(format!("{what}, in kilograms")).min(0).label(eu_code);
    certificate
        .optional(
            "issuingAuthority",
            organisation("The office that issued the certificate, as printed")
                .labels(facts.languages.authority()),
        )
        .optional(
            "ownerAddress",
            address("The owner's address on one line, if the owner is named apart").label("C.2.3"),
        )
        .optional(
            "userName",
            full_name("Who may use the vehicle without owning it, such as a lessee").label("C.3"),
        )
        .optional(
            "holderIsOwner",
            boolean(
                "Whether C.4 says that the holder owns the vehicle; leave it out if it says \
                 that this is not established",
            )
            .label("C.4"),
        )
        .optional(
            "permittedMassKg",
            kilograms("The greatest laden mass that this country allows it in service", "F.2"),
        )
        .optional(
            "combinationMassKg",
            kilograms("The greatest laden mass that is allowed together with a trailer", "F.3"),
        )
        .optional(
            "brakedTrailerMassKg",
            kilograms("The heaviest trailer with brakes that it may tow", "O.1"),
        )
        .optional(
            "unbrakedTrailerMassKg",
            kilograms("The heaviest trailer without brakes that it may tow", "O.2"),
        )
        .optional("axles", integer("How many axles the vehicle has").min(1).label("L"))
        .optional("bodywork", text("The form of the body, in the paper's code or words"))
        .optional(
            "engineNumber",
            code("The number that identifies the engine, or its type").label("P.5"),
        )
        .optional(
            "standingPlaces",
            integer("How many passengers may stand, in a bus").min(0).label("S.2"),
        )
        .optional(
            "maximumSpeedKmh",
            number("The top speed in kilometres an hour").min(0).label("T"),
        )
        .optional(
            "nextInspectionDate",
            date("The day by which the next roadworthiness test is due, only if a day is printed")
                .label("X.1"),
        )
        .optional(
            "remarks",
            text("The notes on special use or equipment, as printed")
                .labels(facts.languages.remarks()),
        )
}
