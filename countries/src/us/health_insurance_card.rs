use docschema_spec::build::*;

use super::health::{group_number, member_id};
use super::sources::Compared;

pub fn health_insurance_card() -> Document {
    super::paper("doc-health-insurance-card", "Health Insurance Card")
        .about(
            "The card that a health plan, Medicare or Medicaid gives a member, with the \
             numbers by which providers and pharmacies bill it. The front and the back are \
             one paper. It is no proof of identity",
        )
        .compared_with_azure_fields("health-insurance-card")
        .compared_with_azure_specimen("health-insurance-card/insurance-card.png")
        .optional(
            "insurer",
            organisation("The company or program whose name or logo heads the card"),
        )
        .required(
            "memberName",
            full_name("The person to whom the card is issued").labels(["Member", "Subscriber"]),
        )
        .required("memberId", member_id().labels(["Identification #", "Medicare Number"]))
        .optional(
            "memberSuffix",
            code("The digits after the number that tell a family's members apart").label("Suffix"),
        )
        .optional("dateOfBirth", date("Day on which the member was born").label("DOB"))
        .optional(
            "dependents",
            list_of(full_name("One person")).about("The other family members that the card names"),
        )
        .optional("employer", organisation("The group that sponsors the plan"))
        .optional("groupNumber", group_number())
        .optional("planName", text("The product, as the card calls it"))
        .optional(
            "planType",
            choice(
                "The letters for the kind of network, often in a logo",
                ["HMO", "PPO", "EPO", "POS", "other"],
            ),
        )
        .optional(
            "effectiveDate",
            date("Day on which cover began; on a Medicare card, that of Part A")
                .labels(["Effective Date", "Coverage starts"]),
        )
        .optional(
            "partBEffectiveDate",
            date("Day on which medical cover began, on a Medicare card"),
        )
        .optional(
            "payerId",
            code("The number to which electronic claims are routed").label("Payer ID"),
        )
        .optional(
            "rxBin",
            code("The six or eight digits that route pharmacy claims").labels(["RxBIN", "Rx BIN#"]),
        )
        .optional(
            "rxPcn",
            code("The processor's control number for pharmacy claims").label("RxPCN"),
        )
        .optional(
            "rxGroup",
            code("The group for pharmacy claims; not the medical one")
                .labels(["RxGrp", "Rx Group #"]),
        )
        .optional(
            "deductible",
            amount("What one member bears in a year before the plan pays, in network")
                .label("Deductible"),
        )
        .optional(
            "outOfPocketMaximum",
            amount("The most that one member pays in a year, in network")
                .label("Out-of-pocket max"),
        )
        .optional(
            "copays",
            list_of(copay()).about("The member's shares that are printed for kinds of care"),
        )
        .optional("phone", phone("The number for members' questions").label("Member Services"))
        .optional("claimsAddress", address("Where paper claims are to be mailed, on one line"))
        .rule(date_order("dateOfBirth", "effectiveDate").warning())
}

fn copay() -> Field {
    object("The share for one kind of care")
        .required("service", text("The kind of visit or drug, as printed"))
        .optional("amount", amount("The fixed fee in dollars"))
        .optional("percentage", percentage("The share of the price, where there is no fixed fee"))
}
