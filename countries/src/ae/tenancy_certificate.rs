use docschema_spec::build::*;

use super::{EMIRATES_ID, FACTS};

pub fn tenancy_certificate() -> Document {
    let tenant = object("Who rents the property")
        .required(
            "name",
            full_name("The person or company, in Latin letters if both are printed")
                .labels(["Tenant Name", "اسم المستأجر"]),
        )
        .optional("personalId", EMIRATES_ID.field("The number of a tenant who is a person"))
        .optional(
            "companyNumber",
            FACTS.company_number.field("The number of a tenant that is a company"),
        );
    document("doc-tenancy-certificate", "Tenancy Registration Certificate")
        .country(FACTS.code)
        .local_name("شهادة تسجيل عقد إيجار")
        .about(
            "An emirate's record of a registered lease, such as Dubai's Ejari or Abu Dhabi's \
             Tawtheeq, which banks and visa offices take as proof of address",
        )
        .required(
            "contractNumber",
            code("The number that the register gave the lease")
                .labels(["Contract No.", "رقم العقد"]),
        )
        .optional(
            "registrationDate",
            date("The day the lease was registered").label("Registration Date"),
        )
        .required("tenant", tenant)
        .optional(
            "ownerName",
            full_name("The person or company that owns the property")
                .labels(["Owner Name", "اسم المالك"]),
        )
        .optional(
            "lessorName",
            full_name("Who lets it, where that is an agent").labels(["Lessor Name", "اسم المؤجر"]),
        )
        .required("address", address("The unit, building and area that are let, on one line"))
        .optional(
            "usage",
            text("What the property may be used for, such as residential").label("Usage"),
        )
        .optional(
            "premiseNumber",
            code("The utility's number for the unit").label("DEWA Premise No."),
        )
        .required("startDate", date("The first day of the lease").label("Start Date"))
        .required("endDate", date("The last day of the lease").label("End Date"))
        .optional(
            "contractAmount",
            amount("The rent for the whole term").min(0).label("Contract Amount"),
        )
        .optional("annualAmount", amount("The rent for one year").min(0).label("Annual Amount"))
        .optional(
            "securityDeposit",
            amount("The sum held against damage").min(0).label("Security Deposit"),
        )
        .rule(date_order("startDate", "endDate"))
}
