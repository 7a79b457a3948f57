use docschema_spec::build::*;

use super::health::*;
use super::sources::*;
use super::taxpayer::tin;

pub fn cms_1500() -> Document {
    super::paper("doc-cms-1500", "Form CMS-1500")
        .local_name("Health Insurance Claim Form")
        .about(
            "The red-ruled form on which a physician or supplier bills a health plan for one \
             patient, in 33 numbered items. Its dates and sums are split over small boxes, \
             with the cents apart. Hospitals use the UB-04",
        )
        .compared(
            "A specimen of the 08/05 edition in Sensible's library",
            SENSIBLE,
            "Healthcare/CMS 1500/refdocs/cms_1500_08_05_sample.pdf",
        )
        .optional("payer", organisation("The plan that the claim is sent to, above the form"))
        .optional(
            "program",
            choice(
                "Item 1: the box that is marked",
                [
                    "Medicare",
                    "Medicaid",
                    "TRICARE",
                    "CHAMPVA",
                    "group health plan",
                    "FECA",
                    "other",
                ],
            ),
        )
        .optional("memberId", member_id().label("Insured's I.D. Number"))
        .required("patient", patient())
        .optional(
            "insured",
            person("the insured").about("Who holds the plan, in items 4, 7 and 11a"),
        )
        .optional("groupNumber", group_number().label("Insured's Policy Group or FECA Number"))
        .optional("planName", text("Item 11c: the insurance or program, as written"))
        .optional(
            "hasOtherPlan",
            boolean("Item 11d: the answer marked to the question on further cover"),
        )
        .optional("otherInsuredName", full_name("Item 9: who holds that further cover"))
        .optional(
            "isWorkRelated",
            boolean("Item 10a: the answer marked on whether employment caused the condition"),
        )
        .optional(
            "isAutoAccident",
            boolean("Item 10b: the answer marked on whether a crash caused the condition"),
        )
        .optional(
            "isOtherAccident",
            boolean("Item 10c: the answer marked on whether another mishap caused it"),
        )
        .optional(
            "onsetDate",
            date("Item 14: the day of the first symptom, the injury or the last period"),
        )
        .optional(
            "referringProvider",
            provider("the referring provider").about("Who sent the patient, in items 17 and 17b"),
        )
        .optional("admissionDate", date("Item 18: the first day of a related hospital stay"))
        .optional("dischargeDate", date("Item 18: the last day of that stay"))
        .optional(
            "diagnosisCodes",
            list_of(code("One ICD code, as printed"))
                .about("Item 21, in the order of its letters or numbers"),
        )
        .optional(
            "resubmissionCode",
            code("Item 22: the digit that says that a claim is replaced or voided"),
        )
        .optional(
            "originalClaimNumber",
            code("Item 22: the plan's number for that earlier claim").label("Original Ref. No."),
        )
        .optional(
            "priorAuthorizationNumber",
            code("Item 23: the plan's approval of the service").label("Prior Authorization Number"),
        )
        .required("services", list_of(billed_service()).about("The filled rows of item 24"))
        .optional(
            "federalTaxId",
            tin("the billing provider, in item 25").label("Federal Tax I.D. Number"),
        )
        .optional("patientAccountNumber", patient_account())
        .optional(
            "acceptsAssignment",
            boolean("Item 27: the answer marked on taking the plan's terms")
                .label("Accept Assignment?"),
        )
        .optional(
            "totalCharge",
            amount("Item 28: the sum of the rows; leave it out if it says continued")
                .label("Total Charge"),
        )
        .optional(
            "amountPaid",
            amount("Item 29: what the patient and other plans have paid").label("Amount Paid"),
        )
        .optional(
            "balanceDue",
            amount("Item 30, on the 08/05 edition only: what is still unpaid").label("Balance Due"),
        )
        .optional("signedBy", full_name("Item 31: the physician or supplier who signs"))
        .optional("signatureDate", date("Item 31: the day beside that signature"))
        .optional(
            "facility",
            provider("the facility").about("Where the services were given, in item 32"),
        )
        .optional(
            "billingProvider",
            provider("the billing provider").about("Who is to be paid, in item 33"),
        )
        .rule(
            sum_of("services.charge")
                .equals("totalCharge")
                .code("lines-sum")
                .hint("the last sheet of a long claim totals all its sheets")
                .warning(),
        )
        .rule(
            sum_of("totalCharge")
                .maybe_minus("amountPaid")
                .equals("balanceDue")
                .code("payable-sum")
                .warning(),
        )
        .rule(date_order("patient.dateOfBirth", "services.serviceDate"))
        .rule(date_order("admissionDate", "dischargeDate"))
}

fn person(whose: &str) -> Field {
    object("")
        .required("firstName", us::first_name(whose))
        .required("lastName", us::last_name(whose).hint("the form puts it first"))
        .optional("dateOfBirth", date(format!("Day on which {whose} was born")))
        .optional("sex", choice("The box that is marked beside the date of birth", ["M", "F"]))
        .optional("address", us::address(whose))
        .optional("phone", phone("The number beside the ZIP code"))
}

fn patient() -> Field {
    person("the patient").about("Who was treated, in items 2, 3, 5 and 6").optional(
        "relationship",
        choice("Item 6: what the patient is to the insured", ["self", "spouse", "child", "other"]),
    )
}

fn provider(whose: &str) -> Field {
    object("")
        .optional("name", organisation(format!("The practice or person that is {whose}")))
        .optional("address", us::address(whose))
        .optional("npi", npi(whose))
}

fn billed_service() -> Field {
    service()
        .optional("placeOfService", code("Column B: the two digits for the kind of place"))
        .optional(
            "diagnosisPointer",
            code("Column E: the letters or numbers that refer to item 21"),
        )
        .required("charge", amount("Column F: the price of all the row's units").label("Charges"))
        .optional("renderingNpi", npi("the provider in column J"))
}
