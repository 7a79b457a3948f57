use docschema_spec::build::*;

use super::fiscal;

const SCHEMA: &str = "https://github.com/akretion/nfelib/blob/41e0debeeeb91be60c65421bd50ac99cedc086f5/nfelib/cte/schemas/v4_0/cteTiposBasico_v4.00.xsd";
const CAPTIONS: &str = "https://github.com/nfephp-org/sped-da/blob/31df0a911dce4608e5bdc97cc2ea04433de21351/src/CTe/Dacte.php";

pub fn freight_bill() -> Document {
    let component = object("One part of the price")
        .required("description", text("Its name, such as freight by weight or a toll"))
        .required("amount", amount("The sum charged for it"));
    let bill = super::paper(
        "doc-freight-bill",
        "Freight Bill",
        "Conhecimento de Transporte Eletrônico (DACTE)",
    )
    .about(
        "The DACTE, the printed form of a CT-e: a carrier's bill for moving goods between towns, \
         which names the notes that the goods travel with",
    )
    .checked_against("The CT-e's schema, in a copy", SCHEMA)
    .checked_against("The captions of a library that prints the DACTE", CAPTIONS)
    .required("number", code("The CT-e's own number, without the series").label("Número"));
    fiscal::authorised(bill)
        .required("issueDate", date("The day of issue").label("Data e hora de emissão"))
        .optional(
            "kind",
            text("Whether it is normal, or completes or replaces another, as printed")
                .label("Tipo do CT-e"),
        )
        .optional(
            "mode",
            choice(
                "How the goods travel; rodoviário is road",
                ["road", "air", "water", "rail", "pipeline", "multimodal"],
            )
            .label("Modal"),
        )
        .optional("cfop", fiscal::cfop())
        .optional(
            "origin",
            place("The town and state where carriage starts").label("Início da prestação"),
        )
        .optional(
            "destination",
            place("The town and state where it ends").label("Término da prestação"),
        )
        .required("carrier", fiscal::party("the carrier", "Who issued the bill, top left"))
        .optional("sender", fiscal::party("the sender", "Whose goods are sent").label("Remetente"))
        .optional(
            "recipient",
            fiscal::party("the recipient", "Who the goods are for").label("Destinatário"),
        )
        .optional(
            "customer",
            fiscal::party("the payer", "Who pays for the carriage").label("Tomador do serviço"),
        )
        .optional("goods", text("The main product carried").label("Produto predominante"))
        .optional(
            "goodsValue",
            amount("What the load is worth; not the price of carriage")
                .label("Valor total da carga"),
        )
        .optional("grossWeight", number("The kilograms with packing").min(0).label("Peso bruto"))
        .optional(
            "components",
            list_of(component).about("The parts of the price, without their total"),
        )
        .required("total", amount("The price of the carriage").label("Valor total do serviço"))
        .optional("amountDue", amount("What the carrier is to receive").label("Valor a receber"))
        .optional("icmsBase", fiscal::icms_base())
        .optional(
            "icmsRate",
            percentage("The rate of ICMS, in parts of a hundred").range(0, 100).label("Alíq. ICMS"),
        )
        .optional("icmsTotal", fiscal::icms())
        .optional(
            "invoiceKeys",
            list_of(fiscal::access_key("One key of 44 characters"))
                .about("The NF-e of the goods")
                .label("Documentos originários"),
        )
        .optional(
            "rntrc",
            code("The carrier's number in the register of road hauliers").label("RNTRC"),
        )
        .rule(
            sum_of("components.amount")
                .maybe_plus("icmsTotal")
                .equals("total")
                .code("lines-sum")
                .warning(),
        )
        .rule(
            product_of("icmsBase")
                .times_percent("icmsRate")
                .equals("icmsTotal")
                .code("vat-amount")
                .warning(),
        )
}
