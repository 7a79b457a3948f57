use docschema_spec::build::*;

use super::fiscal;

const SCHEMA: &str = "https://github.com/akretion/nfelib/blob/41e0debeeeb91be60c65421bd50ac99cedc086f5/nfelib/nfse/schemas/v1_0/tiposComplexos_v1.00.xsd";

pub fn service_invoice() -> Document {
    let party = |whose, about| {
        fiscal::party(whose, about).optional(
            "municipalNumber",
            code("The party's registration with its town").label("Inscrição municipal"),
        )
    };
    let withheld =
        |tax: &str| amount(format!("The {tax} that the customer keeps back, as a positive sum"));
    let taken_off = [
        "discountTotal",
        "conditionalDiscount",
        "issAmount",
        "incomeTaxWithheld",
        "inssWithheld",
        "csllWithheld",
        "pisWithheld",
        "cofinsWithheld",
    ];
    super::paper(
        "doc-service-invoice",
        "Service Invoice",
        "Nota Fiscal de Serviços Eletrônica (NFS-e)",
    )
    .about(
        "A bill for services, in the national layout (DANFSe) or a town's own. Its tax, ISS, is \
         inside the price, and the customer may have to keep it back",
    )
    .checked_against("The schema of the national NFS-e, in a copy", SCHEMA)
    .required(
        "invoiceNumber",
        code("The number of the NFS-e; not that of the provisional receipt (RPS or DPS)")
            .labels(["Número da NFS-e", "Número da nota"]),
    )
    .optional(
        "accessKey",
        code("The 50 characters that identify a note in the national layout")
            .label("Chave de acesso da NFS-e"),
    )
    .optional(
        "verificationCode",
        code("The short code that verifies a town's own note").label("Código de verificação"),
    )
    .required("issueDate", date("The day of issue").label("Data e hora da emissão"))
    .optional(
        "supplyDate",
        date("The day that the service counts for, only if a whole date is printed")
            .label("Competência"),
    )
    .required(
        "supplier",
        party("the provider", "Who gave the service").label("Prestador de serviços"),
    )
    .optional(
        "customer",
        party("the customer", "Who took the service, if anyone is named")
            .label("Tomador de serviços"),
    )
    .required(
        "description",
        text("What was done, as printed")
            .labels(["Discriminação dos serviços", "Descrição do serviço"]),
    )
    .optional(
        "serviceCode",
        code("The service's code in the national or the town's list")
            .labels(["Código de tributação nacional", "Código do serviço"]),
    )
    .optional(
        "placeOfSupply",
        place("The town where the service was given").label("Local da prestação"),
    )
    .required(
        "total",
        amount("The price of the service, before discounts and withheld taxes")
            .labels(["Valor do serviço", "Valor total do serviço"]),
    )
    .optional(
        "discountTotal",
        amount("The discount that has no condition").label("Desconto incondicionado"),
    )
    .optional(
        "conditionalDiscount",
        amount("The discount that depends on an event, such as early payment")
            .label("Desconto condicionado"),
    )
    .optional(
        "deductions",
        amount("Materials and subcontracts that are taken off the base of the tax")
            .label("Deduções"),
    )
    .optional(
        "issBase",
        amount("The sum that ISS is worked out on").labels(["Base de cálculo", "BC ISSQN"]),
    )
    .optional(
        "issRate",
        percentage("The rate of ISS, in parts of a hundred").range(0, 100).label("Alíquota"),
    )
    .optional(
        "issAmount",
        amount("The town's tax, as a sum").labels(["Valor do ISS", "ISSQN apurado"]),
    )
    .optional(
        "isIssWithheld",
        boolean("True if the paper says that the customer keeps back the ISS"),
    )
    .optional("incomeTaxWithheld", withheld("income tax").label("IRRF"))
    .optional("inssWithheld", withheld("social security").labels(["INSS", "CP"]))
    .optional("csllWithheld", withheld("contribution on profit").label("CSLL"))
    .optional("pisWithheld", withheld("PIS").label("PIS"))
    .optional("cofinsWithheld", withheld("COFINS").label("COFINS"))
    .optional(
        "amountDue",
        amount("What the customer pays, after discounts and withheld taxes").label("Valor líquido"),
    )
    .optional("approximateTaxes", fiscal::approximate_taxes())
    .rule(
        product_of("issBase")
            .times_percent("issRate")
            .equals("issAmount")
            .code("vat-amount")
            .warning(),
    )
    .rule(
        taken_off
            .into_iter()
            .fold(sum_of("total"), SumRule::maybe_minus)
            .equals("amountDue")
            .code("payable-sum")
            .hint("look for a withheld tax that is left out")
            .warning(),
    )
}
