use docschema_spec::build::*;

use super::insurance::*;
use super::sources::*;
use super::taxpayer::tin;

pub fn acord_125() -> Document {
    super::paper("doc-acord-125", "ACORD 125")
        .local_name("Commercial Insurance Application")
        .about(
            "The four-page first section of a business's application for insurance: who \
             applies, for which lines, at which premises and with what losses. It is no proof \
             of cover, and each line has a further form of its own",
        )
        .compared(
            "Specimens of the 2014 and 2016 editions in Sensible's library",
            SENSIBLE,
            "Insurance/ACORD Forms/refdocs",
        )
        .optional("issueDate", issue_date())
        .optional("producer", producer())
        .optional("insurer", insurer().label("Carrier"))
        .optional("policyNumber", policy_number())
        .optional(
            "transaction",
            choice(
                "The first box that is marked for what is asked of the insurer",
                ["quote", "issue policy", "renew", "bound", "change", "cancel"],
            )
            .label("Status of Transaction"),
        )
        .optional(
            "linesOfBusiness",
            list_of(line_of_business()).about("The kinds of insurance that are marked on page 1"),
        )
        .optional("effectiveDate", effective_date().label("Proposed Eff Date"))
        .optional("expirationDate", expiration_date().label("Proposed Exp Date"))
        .optional(
            "billingPlan",
            choice("Who is to send the bills, as marked", ["direct", "agency"])
                .label("Billing Plan"),
        )
        .optional(
            "deposit",
            amount("The part of the premium that is paid at the start").label("Deposit"),
        )
        .optional(
            "totalPremium",
            amount("The price of all lines, under Policy Information").label("Policy Premium"),
        )
        .required("insured", applicant().about("The first named insured"))
        .optional("otherInsureds", list_of(applicant()).about("Every further named insured"))
        .optional("premises", list_of(premises()).about("The locations and buildings on page 2"))
        .optional(
            "businessStartDate",
            date("Day on which the applicant began to trade").label("Date Business Started"),
        )
        .optional(
            "operations",
            text("What the business mainly does, word for word")
                .label("Description of Primary Operations"),
        )
        .optional("additionalInterest", additional_interest())
        .optional(
            "disclosures",
            list_of(disclosure()).about("The questions on page 3 that are answered"),
        )
        .optional(
            "priorPolicies",
            list_of(prior_policy()).about("The filled cells of the table of earlier carriers"),
        )
        .optional(
            "hasNoLosses",
            boolean("True only if the box above the table of claims is marked")
                .label("Check if none"),
        )
        .optional("losses", list_of(loss()).about("The rows of the table of claims"))
        .optional(
            "totalLosses",
            amount("The printed total above the table of claims").label("Total Losses"),
        )
        .rule(period_order())
}

fn line_of_business() -> Field {
    object("One kind of insurance that is applied for")
        .required("name", text("Its caption, as printed"))
        .optional("premium", amount("The sum beside it"))
}

fn applicant() -> Field {
    party("the applicant")
        .about("One business or person to be insured")
        .optional("tin", tin("the applicant").label("FEIN or Soc Sec #"))
        .optional(
            "legalForm",
            choice(
                "The box that is marked under the address",
                [
                    "corporation",
                    "S corporation",
                    "LLC",
                    "partnership",
                    "joint venture",
                    "individual",
                    "not for profit",
                    "trust",
                    "other",
                ],
            ),
        )
        .optional("naicsCode", code("The six digits of its industry").label("NAICS"))
        .optional(
            "sicCode",
            code("The four digits of its industry in the older scheme").label("SIC"),
        )
        .optional(
            "phone",
            phone("The applicant's own number; not the agency's").label("Business Phone #"),
        )
        .optional("website", text("Its address on the web, as written").label("Website Address"))
}

fn premises() -> Field {
    object("One building")
        .optional("locationNumber", code("The number of its site on this form").label("LOC #"))
        .optional("buildingNumber", code("Its number within that site").label("BLD #"))
        .required("address", us::address("the building"))
        .optional(
            "interest",
            choice("How the applicant holds it, as marked", ["owner", "tenant", "other"])
                .label("Interest"),
        )
        .optional(
            "fullTimeEmployees",
            integer("How many work there all week").label("# Full Time Empl"),
        )
        .optional(
            "partTimeEmployees",
            integer("How many work there for part of the week").label("# Part Time Empl"),
        )
        .optional("annualRevenues", amount("A year's sales at this site").label("Annual Revenues"))
        .optional(
            "occupiedArea",
            number("Square feet that the applicant uses").label("Occupied Area"),
        )
        .optional(
            "buildingArea",
            number("Square feet of the whole structure").label("Total Building Area"),
        )
}

fn disclosure() -> Field {
    object("One question and its answer")
        .required("question", code("Its number in the margin, with any letter"))
        .required("isYes", boolean("True for a Y in the right-hand column, and false for an N"))
        .optional("explanation", text("What is written under the question"))
}

fn prior_policy() -> Field {
    object("One earlier policy")
        .optional("line", text("The heading of its column"))
        .optional("insurer", organisation("The company that wrote it").label("Carrier"))
        .optional("policyNumber", policy_number())
        .optional("premium", amount("What it cost").label("Premium"))
        .optional("effectiveDate", effective_date())
        .optional("expirationDate", expiration_date())
        .rule(period_order())
}

fn loss() -> Field {
    object("One claim or event")
        .optional(
            "occurrenceDate",
            date("Day on which the harm was done").label("Date of Occurrence"),
        )
        .optional("description", text("What happened, as written"))
        .optional("claimDate", date("Day on which it was reported").label("Date of Claim"))
        .optional("paid", amount("What the insurer has paid so far").label("Amount Paid"))
        .optional("reserved", amount("What the insurer has set aside").label("Amount Reserved"))
        .optional(
            "isOpen",
            boolean("The Y or N on whether it is still unsettled").label("Claim Open"),
        )
        .rule(date_order("occurrenceDate", "claimDate").warning())
}
