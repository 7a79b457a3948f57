use docschema_spec::build::*;

use super::sources::Compared;
use crate::factories::holder::{as_birth, as_expiry, as_given_names, as_issue};

pub fn drivers_license() -> Document {
    super::paper("doc-drivers-license", "Driver's License / Government ID")
        .about(
            "A photo ID: a state's driver's license or identification card, or a passport. The \
             front and the back of one card are one paper",
        )
        .reference("regulation", "Homeland Security on REAL ID", "https://www.dhs.gov/real-id")
        .compared_with_azure_fields("id-document")
        .compared_with_azure_specimen("id-card/DriverLicense.png")
        .array_extraction()
        .optional("firstName", as_given_names(us::first_name("the holder")).label("FN"))
        .required("lastName", us::last_name("the holder").label("LN"))
        .optional(
            "middleName",
            given_name("The names or the initial printed after the first name, if there are any"),
        )
        .required(
            "dateOfBirth",
            as_birth(date("Day on which the holder was born, item 3")).label("DOB"),
        )
        .required(
            "idType",
            choice(
                "What the heading calls the paper; an identification card is a State ID",
                ["Driver's License", "Passport", "State ID"],
            ),
        )
        .required(
            "idNumber",
            code("The license or card number, item 4d, with its letters; not the long DD number")
                .labels(["DLN", "DL", "LIC#", "Passport No."]),
        )
        .optional(
            "issueDate",
            as_issue(date("Day on which this card was issued, item 4a")).label("ISS"),
        )
        .optional(
            "expirationDate",
            as_expiry(date(
                "Last day of validity, item 4b; leave it out if the card never expires",
            ))
            .label("EXP"),
        )
        .optional(
            "issuingState",
            text("The state or territory named across the top of the card; a passport has none"),
        )
        .optional("address", us::address("the holder"))
        .optional("sex", choice("The letter printed as item 15", ["M", "F", "X"]).label("SEX"))
        .optional(
            "licenseClass",
            code("The letters for the vehicles that the holder may drive, item 9").label("CLASS"),
        )
        .optional(
            "restrictions",
            code("The codes that limit the holder's driving, item 12")
                .labels(["RESTRICTIONS", "RESTR"]),
        )
        .optional(
            "endorsements",
            code("The codes for further driving privileges, item 9a").label("END"),
        )
        .optional(
            "documentDiscriminator",
            code("The long number of this very card, item 5").label("DD"),
        )
        .optional("height", text("Feet and inches as printed, item 16").label("HGT"))
        .optional("weight", text("Pounds as printed, item 17").label("WGT"))
        .optional("eyeColor", text("The three letters of item 18").label("EYES"))
        .optional("hairColor", text("The three letters of item 19").label("HAIR"))
        .optional(
            "hasFederalLimits",
            boolean("True only if the card says that it is not valid as a REAL ID")
                .label("FEDERAL LIMITS APPLY"),
        )
        .rule(date_order("dateOfBirth", "issueDate"))
        .rule(date_order("issueDate", "expirationDate"))
}
