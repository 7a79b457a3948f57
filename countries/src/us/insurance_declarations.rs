use docschema_spec::build::*;

use super::insurance::*;
use super::real_estate::property_address;
use super::sources::*;

pub fn insurance_declarations() -> Document {
    super::paper("doc-insurance-declarations", "Insurance Policy Declarations")
        .local_name("Declarations Page")
        .about(
            "The pages at the front of an auto, home, renter's or business policy on which \
             the insurer states who and what is covered, for how long, to which limits and at \
             what price. It is neither a bill nor an agent's ACORD certificate",
        )
        .compared(
            "Samples of several insurers in Sensible's library",
            SENSIBLE,
            "Insurance/Policy Declaration Pages",
        )
        .optional(
            "policyType",
            choice(
                "The kind of insurance that the heading names",
                [
                    "auto",
                    "homeowners",
                    "condominium",
                    "renters",
                    "dwelling",
                    "flood",
                    "umbrella",
                    "business",
                    "pet",
                    "other",
                ],
            ),
        )
        .required("insurer", insurer().label("Underwritten by"))
        .optional("producer", producer().label("Agent"))
        .required("policyNumber", policy_number())
        .required("insured", insured())
        .optional(
            "otherInsureds",
            list_of(full_name("One person or business"))
                .about("Every named insured after the first"),
        )
        .optional(
            "issueDate",
            date("Day on which these pages were prepared").labels(["Date Issued", "Prepared"]),
        )
        .required("effectiveDate", effective_date().label("Policy Period"))
        .optional("expirationDate", expiration_date().label("Policy Period"))
        .optional(
            "propertyAddress",
            property_address().labels(["Residence Premises", "Location of Premises"]),
        )
        .optional(
            "coverages",
            list_of(priced_coverage()).about(
                "The coverages that are bought for the whole policy; not those priced for each \
                 vehicle",
            ),
        )
        .optional(
            "deductible",
            amount("What the insured bears of a property loss that has no deductible of its own")
                .labels(["All Other Perils", "Deductible"]),
        )
        .optional(
            "windDeductible",
            amount("What the insured bears of storm damage, in dollars")
                .labels(["Wind or Hail", "Hurricane"]),
        )
        .optional(
            "vehicles",
            list_of(vehicle()).about("Every car, truck or motorcycle that is listed"),
        )
        .optional(
            "drivers",
            list_of(full_name("One person"))
                .about("Everyone listed as driving, without those who are excluded"),
        )
        .optional(
            "additionalInterests",
            list_of(additional_interest())
                .about("Every mortgagee, lienholder and interested party"),
        )
        .optional(
            "endorsements",
            list_of(text("One form's number and title, as printed"))
                .about("The forms that are made part of the policy"),
        )
        .optional("premium", amount("The subtotal before fees and taxes, where one is printed"))
        .optional(
            "fees",
            list_of(fee()).about(
                "Fees, taxes and surcharges that are added into the total; not those for \
                 installments",
            ),
        )
        .optional(
            "totalPremium",
            amount("The price of the whole period; not an installment, or a change in the price")
                .labels(["Total Policy Premium", "Total Premium"]),
        )
        .rule(period_order())
        .rule(
            sum_of("premium")
                .maybe_plus("fees.amount")
                .equals("totalPremium")
                .code("total-sum")
                .warning(),
        )
}

fn priced_coverage() -> Field {
    coverage().optional("premium", amount("Its own price; leave it out if it says Included"))
}

fn vehicle() -> Field {
    object("One insured vehicle")
        .optional("modelYear", integer("The four digits before the make"))
        .required("description", text("Make and model, as printed"))
        .optional(
            "vin",
            identifier("vin", "The 17-character number; leave it out if it is masked or shorter")
                .label("VIN"),
        )
        .optional(
            "coverages",
            list_of(priced_coverage())
                .about("The coverages that are bought for it; not those that are declined"),
        )
        .optional("premium", amount("The printed total of its coverages"))
        .rule(sum_of("coverages.premium").equals("premium").code("lines-sum").warning())
}

fn fee() -> Field {
    object("One charge on top of the premium")
        .required("name", text("Its caption, as printed"))
        .required("amount", amount("The sum beside that caption"))
}
