use docschema_spec::build::*;

use super::sources::EFRAG;
use super::trade::currency_of;

pub fn esg_report() -> Document {
    document("doc-esg-report", "ESG Report")
        .about(
            "An organisation's own report on its environmental, social and governance performance, \
             alone or as the sustainability statement of an annual report. Give the figures of the \
             reporting period for the whole group, never a comparative or a target",
        )
        .checked_against(
            "EFRAG's VSME sustainability report: the issuer's filled template",
            &EFRAG.at("digital-templates/VSME-Digital-Template-Sample-1.3.0.xlsx"),
        )
        .required("organisation", organisation("The company or group that reports on itself"))
        .optional("lei", identifier("lei", "Its 20-character Legal Entity Identifier").label("LEI"))
        .required("reportingYear", integer("Four-digit year in which the reporting period ends"))
        .optional("periodStart", date("First day of the reporting period, if it is printed"))
        .optional("periodEnd", date("Last day of the reporting period, if it is printed"))
        .optional("boundary", summary("Which entities and sites the figures cover, and which not"))
        .optional(
            "frameworks",
            list_of(text("One standard or framework, by the name or initials printed"))
                .about("The standards that the report says it follows; not those it only mentions"),
        )
        .optional(
            "materialTopics",
            list_of(text("One topic, as the report names it"))
                .about("The topics that the materiality assessment found to matter"),
        )
        .optional("emissions", emissions())
        .optional("resources", resources())
        .optional("workforce", workforce())
        .optional("governance", governance())
        .optional("taxonomy", taxonomy())
        .optional("revenue", amount("Net revenue on which intensities rest, written out in full"))
        .optional("currency", currency_of("the revenue"))
        .optional("targets", list_of(target()).about("Each commitment that has a figure or a year"))
        .optional("assurance", assurance())
        .rule(date_order("periodStart", "periodEnd"))
}

fn share(description: &str) -> Field {
    percentage(format!("{description}, in parts of a hundred")).range(0, 100)
}

fn emissions() -> Field {
    let total = |scope_2, total| {
        sum_of("scope1")
            .plus(scope_2)
            .maybe_plus("scope3")
            .equals(total)
            .tolerance(2.0, 0.0)
            .code("total-sum")
            .hint("check the year's column and the method of scope 2; rounding can also differ")
            .warning()
    };
    object("Gross greenhouse gas emissions before offsets, as printed and all in one unit")
        .required(
            "unit",
            choice(
                "Tonnes of CO2 equivalent, or thousands or millions of them; in US reports MT \
                 often means metric tons",
                ["tCO2e", "ktCO2e", "MtCO2e"],
            ),
        )
        .optional("scope1", number("Direct emissions from its own sources").label("Scope 1"))
        .optional(
            "scope2LocationBased",
            number("Emissions of bought energy, at the grid's average").label("location-based"),
        )
        .optional(
            "scope2MarketBased",
            number("Emissions of bought energy, by its supply contracts").label("market-based"),
        )
        .optional(
            "scope2MethodNotStated",
            number("Emissions of bought energy, only where the report names neither method"),
        )
        .optional("scope3", number("Total of the value chain's emissions").label("Scope 3"))
        .optional("totalLocationBased", number("The printed total with location-based scope 2"))
        .optional("totalMarketBased", number("The printed total with market-based scope 2"))
        .optional("carbonCredits", number("Credits cancelled in the period to offset emissions"))
        .rule(total("scope2LocationBased", "totalLocationBased"))
        .rule(total("scope2MarketBased", "totalMarketBased"))
}

fn measure(description: &str) -> Field {
    object(description)
        .required("value", number("The figure as printed, not converted"))
        .required("unit", text("Its unit as printed, with any word for thousands or millions"))
}

fn resources() -> Field {
    object("Energy, water and waste")
        .optional("energyConsumption", measure("All energy used, fuels and electricity together"))
        .optional(
            "renewableEnergyPercent",
            share("Renewable share of all energy, not of power alone"),
        )
        .optional("waterWithdrawal", measure("All water taken in, from any source"))
        .optional("waterConsumption", measure("Water taken in and not returned"))
        .optional("wasteGenerated", measure("All waste, hazardous or not"))
        .optional("hazardousWaste", measure("The part of that waste that is classed as dangerous"))
        .optional("landUse", measure("All the ground that its sites take up"))
        .optional("wasteRecycledPercent", share("Waste that was recycled or otherwise recovered"))
}

fn workforce() -> Field {
    object("The organisation's own people")
        .optional(
            "employees",
            number("Head count, or full-time equivalents if only they are given"),
        )
        .optional("women", number("Female employees, where the report gives a count"))
        .optional("permanentEmployees", number("Those whose contract has no end date"))
        .optional("temporaryEmployees", number("Those whose contract is for a fixed time"))
        .optional("womenPercent", share("Women among all employees"))
        .optional("womenInManagementPercent", share("Women in senior management"))
        .optional(
            "genderPayGapPercent",
            percentage("How far women's mean pay is below men's, unadjusted; negative if above"),
        )
        .optional("turnoverPercent", percentage("Employees who left, for each hundred employed"))
        .optional("collectiveBargainingPercent", share("Employees whom a union agreement covers"))
        .optional("trainingHours", number("The yearly average for one employee, over all genders"))
        .optional("accidents", integer("How many recordable injuries work caused"))
        .optional("fatalities", integer("Deaths of employees that were caused by work"))
        .optional("injuryRate", number("The printed rate of recordable or lost-time injuries"))
        .optional(
            "injuryRateBasis",
            text("Which injuries that rate counts, and per how many hours"),
        )
}

fn governance() -> Field {
    object("The board and business conduct")
        .optional("boardMembers", integer("How many sit on the board or supervisory board"))
        .optional("independentPercent", share("Members of that board who are independent"))
        .optional("womenOnBoardPercent", share("Members of that board who are women"))
        .optional(
            "isPayLinkedToSustainability",
            boolean(
                "Whether executive pay depends on such goals; leave it out if that is not said",
            ),
        )
        .optional("corruptionIncidents", integer("Confirmed cases of corruption or bribery"))
        .optional(
            "corruptionConvictions",
            integer("Court judgments against it for corruption or bribery"),
        )
        .optional(
            "corruptionFines",
            amount("What it was ordered to pay for them, written out in full"),
        )
}

fn taxonomy() -> Field {
    object("Shares that are aligned with the EU Taxonomy; not those that are merely eligible")
        .optional("turnoverPercent", share("Aligned share of turnover"))
        .optional("capexPercent", share("Aligned share of capital expenditure"))
        .optional("opexPercent", share("Aligned share of operating expenditure"))
}

fn target() -> Field {
    object("One commitment")
        .required("description", summary("What is to be reached, and for which scopes or sites"))
        .optional("reductionPercent", share("The promised cut against the base year"))
        .optional("baseYear", integer("Four-digit year against which progress is measured"))
        .optional("targetYear", integer("Four-digit year by which it is to be reached"))
        .optional("validatedBy", organisation("The outside body said to have approved the target"))
}

fn assurance() -> Field {
    object("The independent check of the report, if it has one")
        .optional("provider", organisation("The firm that signs the assurance statement"))
        .optional(
            "level",
            choice(
                "The level that the statement names; mixed if it differs by figure",
                ["limited", "reasonable", "mixed"],
            ),
        )
        .optional("scope", summary("Which figures or chapters were checked"))
}
