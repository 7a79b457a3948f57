use docschema_spec::build::*;

use super::sources::BODS;
use super::trade::vat_number;

pub fn beneficial_owner_declaration() -> Document {
    document("doc-beneficial-owner-declaration", "Beneficial Owner Declaration")
        .about(
            "A company's or trust's statement of the natural persons who in the end own or control \
             it, made to a bank, a customer or a register; also called a UBO form. Record what is \
             declared and work out no share. A register extract names only the direct holders",
        )
        .checked_against(
            "Beneficial Ownership Data Standard: the issuer's schemas",
            &BODS.at("schema"),
        )
        .required("company", company())
        .optional(
            "thresholdPercent",
            share("The holding from which the form asks for an owner to be named"),
        )
        .optional(
            "owners",
            list_of(owner())
                .about("Every natural person now declared as owning or controlling; no company")
                .labels(["Beneficial owners", "Persons with significant control"]),
        )
        .optional(
            "intermediaries",
            list_of(intermediary())
                .about("Every company, trust or public body in the declared chain of ownership"),
        )
        .optional(
            "noOwnerReason",
            choice(
                "Why an owner is not named, if the paper says; a listed company is often exempt",
                ["none above the threshold", "exempt", "not identified", "withheld"],
            ),
        )
        .optional(
            "signatory",
            full_name("Who makes the declaration for the company")
                .labels(["Declarant", "Signed by"]),
        )
        .optional(
            "signatoryTitle",
            text("The office in which that person signs").labels(["Capacity", "Position"]),
        )
        .optional("isSigned", boolean("True only if this copy bears a signature"))
        .optional(
            "issueDate",
            date("Day on which the declaration was signed or filed").label("Date"),
        )
        .rule(date_order("owners.dateOfBirth", "issueDate"))
}

fn share(description: &str) -> Field {
    percentage(format!("{description}, in parts of a hundred")).range(0, 100)
}

fn body(description: &str) -> Field {
    object(description)
        .required(
            "name",
            organisation("Its registered name, with the legal form")
                .labels(["Company name", "Name of legal entity"]),
        )
        .optional(
            "companyNumber",
            code("Its number in the register of companies or trusts")
                .labels(["Company number", "Registration number"]),
        )
        .optional("legalForm", text("What kind of body it is, in the paper's words"))
        .optional(
            "country",
            country_code("Two-letter code of the country under whose law it was set up")
                .label("Country of incorporation"),
        )
        .optional("state", text("The state or province of that law, where the paper names one"))
}

fn company() -> Field {
    body("The company, trust or other body whose owners are declared")
        .optional("vatNumber", vat_number("the company"))
        .optional("lei", identifier("lei", "Its 20-character Legal Entity Identifier").label("LEI"))
        .optional(
            "address",
            address("Its registered office, on one line").label("Registered office"),
        )
        .optional("stockExchange", text("The market on which its shares are said to be listed"))
}

fn intermediary() -> Field {
    body("One body between the company and its owners")
        .optional("holdsIn", organisation("The company next below it in the chain"))
        .optional("sharePercent", share("What it holds of that company, if one figure is printed"))
}

fn owner() -> Field {
    object("One natural person")
        .required(
            "fullName",
            full_name("Given names and surname, without a title").labels(["Full name", "Name"]),
        )
        .optional(
            "dateOfBirth",
            date("The day of birth, only if day, month and year are all printed")
                .label("Date of birth"),
        )
        .optional(
            "partialDateOfBirth",
            text("Month and year of birth as printed, where the day is withheld"),
        )
        .optional(
            "placeOfBirth",
            place("Town in which the person was born").label("Place of birth"),
        )
        .optional(
            "nationalities",
            list_of(country_code("Two-letter code of one country of citizenship"))
                .about("Every citizenship that is declared")
                .label("Nationality"),
        )
        .optional(
            "address",
            address("The person's home on one line, or else the address for service")
                .label("Residential address"),
        )
        .optional(
            "taxResidences",
            list_of(country_code("Two-letter code of one country"))
                .about("Every country in which the person is declared liable to tax"),
        )
        .optional(
            "taxNumber",
            code("The person's tax or social security number, as printed")
                .labels(["TIN", "Tax ID"]),
        )
        .optional(
            "documentNumber",
            code("Number of the passport or identity card that is cited")
                .labels(["Passport no.", "ID no."]),
        )
        .optional(
            "sharePercent",
            share("The person's whole part of the capital, only if it is printed as one figure")
                .labels(["Ownership", "Shareholding"]),
        )
        .optional(
            "votingPercent",
            share("The person's part of the votes, only if it is printed as one figure")
                .label("Voting rights"),
        )
        .optional("minimumPercent", share("The lower end, where a holding is given as a band"))
        .optional("maximumPercent", share("The upper end of that band"))
        .optional(
            "holding",
            choice(
                "Whether the person holds in their own name or through others; null if not said",
                ["direct", "indirect", "direct and indirect"],
            ),
        )
        .optional(
            "natureOfControl",
            list_of(choice(
                "One ground; a senior manager is named where nobody owns or controls enough",
                [
                    "shares",
                    "voting rights",
                    "appoints the board",
                    "board member",
                    "senior manager",
                    "settlor",
                    "trustee",
                    "protector",
                    "beneficiary",
                    "through a nominee",
                    "other",
                ],
            ))
            .about("Every ground on which the person is declared")
            .label("Nature of control"),
        )
        .optional("startDate", date("Day since which the person has owned or controlled"))
        .optional(
            "isPoliticallyExposed",
            boolean("The answer given on high public office; leave it out if none is given")
                .labels(["Politically exposed person", "PEP"]),
        )
        .rule(date_order("dateOfBirth", "startDate").hint("a trust can precede a birth").warning())
}
