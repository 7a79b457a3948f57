use docschema_spec::build::*;

use super::{FACTS, fiscal};

const SCHEMA: &str = "https://github.com/nfephp-org/sped-nfe/blob/3b44ec9f1cf2e6fd2a7f7e8877f9ebd5890b71ed/schemes/PL_010_V1.30/leiauteNFe_v4.00.xsd";
const CAPTIONS: &str = "https://github.com/nfephp-org/sped-da/blob/31df0a911dce4608e5bdc97cc2ea04433de21351/src/NFe/Danfe.php";
const EXAMPLES: &str = "https://github.com/akretion/nfelib/blob/41e0debeeeb91be60c65421bd50ac99cedc086f5/nfelib/nfe/samples/v4_0/leiauteNFe";

/// The names are those of the shared invoice wherever the meaning is the same.
pub fn invoice() -> Document {
    let printed = FACTS.languages;
    let invoice = super::paper("doc-invoice", "Invoice", "Nota Fiscal Eletrônica (DANFE)")
        .about(
            "The DANFE, the printed form of an NF-e for goods, with a bar code and an access key. \
             Services are billed on an NFS-e, freight on a CT-e, and a till's NFC-e is a receipt",
        )
        .checked_against("The NF-e's schema, in a copy", SCHEMA)
        .checked_against("The captions of a library that prints the DANFE", CAPTIONS)
        .checked_against("A library's example NF-e", EXAMPLES)
        .optional(
            "documentType",
            choice(
                "What the nature of the operation makes it: a return of goods (devolução) is a \
                 credit note, a complementary note a debit note, and a preview with no fiscal \
                 value a pro forma invoice",
                ["invoice", "credit note", "debit note", "pro forma invoice"],
            ),
        )
        .required(
            "invoiceNumber",
            code("The note's number in the box headed DANFE, without the series")
                .labels(printed.invoice_number()),
        );
    let invoice = fiscal::authorised(invoice)
        .optional(
            "direction",
            choice(
                "The digit in the box: 1 (saída) is outgoing and 0 (entrada) incoming",
                ["outgoing", "incoming"],
            ),
        )
        .optional(
            "operation",
            text("Why the goods move, such as a sale, a transfer or a return")
                .label("Natureza da operação"),
        )
        .required(
            "issueDate",
            date("The day of issue, beside the recipient's name").labels(printed.invoice_date()),
        )
        .optional(
            "supplyDate",
            date("The day the goods left or came in").labels(printed.supply_date()),
        )
        .optional(
            "dueDate",
            date("The day on which the first instalment falls due").labels(printed.due_date()),
        )
        .optional(
            "orderNumber",
            code("The customer's order, often among the additional data")
                .labels(printed.order_number()),
        )
        .optional(
            "referencedKeys",
            list_of(fiscal::access_key("One key of 44 characters"))
                .about("The earlier notes that this one returns or completes"),
        )
        .required(
            "supplier",
            fiscal::party("the issuer", "Who issued the note, top left").labels(printed.supplier()),
        )
        .required(
            "customer",
            fiscal::party(
                "the recipient",
                "Who it is addressed to, or who sent the goods on an incoming note",
            )
            .labels(printed.customer()),
        )
        .optional(
            "deliveryAddress",
            address("Where the goods went, if that is printed apart from the recipient")
                .labels(printed.delivery_address()),
        )
        .optional("lines", list_of(line()).about("Every product on every sheet, in order"));
    with_transport(with_payment(with_sums(invoice)))
}

fn with_sums(invoice: Document) -> Document {
    let added = [
        "freight",
        "insurance",
        "chargeTotal",
        "icmsSubstitution",
        "povertyFundSubstitution",
        "ipiTotal",
        "ipiReturned",
        "importTax",
        "servicesTotal",
    ];
    invoice
        .optional("icmsBase", fiscal::icms_base())
        .optional("icmsTotal", fiscal::icms())
        .optional(
            "icmsSubstitutionBase",
            amount("The sum that ICMS by substitution is worked out on")
                .label("Base de cálc. ICMS S.T."),
        )
        .optional(
            "icmsSubstitution",
            amount("ICMS collected ahead for later sales, which is added to the total")
                .label("Valor do ICMS subst."),
        )
        .optional(
            "povertyFundSubstitution",
            amount("The surcharge on that tax (FCP ST), often among the additional data"),
        )
        .optional(
            "icmsRelief",
            amount("ICMS that was waived, which may be taken off the total")
                .label("ICMS desonerado"),
        )
        .optional(
            "netTotal",
            amount("All the products, before discounts, freight and added taxes")
                .labels(["Valor total dos produtos", "V. total produtos"]),
        )
        .optional(
            "freight",
            amount("Carriage that is charged on this note").label("Valor do frete"),
        )
        .optional(
            "insurance",
            amount("Cover that is charged on this note").label("Valor do seguro"),
        )
        .optional(
            "discountTotal",
            amount("All discounts, those of the lines included, as a positive sum")
                .label("Desconto"),
        )
        .optional(
            "chargeTotal",
            amount("Other expenses that are charged")
                .labels(["Outras despesas acessórias", "Outras despesas"]),
        )
        .optional(
            "ipiTotal",
            amount("The federal tax on manufactured goods, which is added to the total")
                .labels(["Valor total do IPI", "Valor total IPI"]),
        )
        .optional(
            "ipiReturned",
            amount("That tax on goods that are sent back, often among the additional data"),
        )
        .optional(
            "importTax",
            amount("The customs duty on imported goods").label("V. imp. importação"),
        )
        .optional(
            "pisTotal",
            amount("The PIS contribution, which is inside the prices").label("Valor do PIS"),
        )
        .optional(
            "cofinsTotal",
            amount("The COFINS contribution, which is inside the prices").label("Valor da COFINS"),
        )
        .optional(
            "ibsTotal",
            amount("From 2026, the new tax of states and towns, only if printed").label("IBS"),
        )
        .optional(
            "cbsTotal",
            amount("From 2026, the new federal tax, only if printed").label("CBS"),
        )
        .optional(
            "servicesTotal",
            amount("Services on the same note, in the box for ISSQN")
                .label("Valor total dos serviços"),
        )
        .optional("approximateTaxes", fiscal::approximate_taxes())
        .required(
            "total",
            amount("The value of the whole note")
                .labels(["Valor total da nota", "V. total da nota"]),
        )
        .optional(
            "currency",
            currency("Three-letter code of the currency, which is BRL even on an export"),
        )
        .rule(
            sum_of("lines.netAmount")
                .maybe_minus("servicesTotal")
                .equals("netTotal")
                .tolerance(0.01, 0.005)
                .code("lines-sum")
                .hint(
                    "look for a line that is doubled or left out; a note may keep one out of its \
                     total",
                )
                .warning(),
        )
        .rule(
            added
                .into_iter()
                .fold(sum_of("netTotal"), SumRule::maybe_plus)
                .maybe_minus("discountTotal")
                .maybe_minus("icmsRelief")
                .equals("total")
                .code("total-sum")
                .hint("read the boxes again; an import or a new vehicle may add other taxes")
                .warning(),
        )
}

fn with_payment(invoice: Document) -> Document {
    let instalment = object("One duplicata")
        .optional("dueDate", date("The day by which to pay it"))
        .required("amount", amount("The sum to pay then"));
    invoice
        .optional(
            "amountDue",
            amount("The net value of the fatura, only if it is printed").label("Valor líquido"),
        )
        .optional(
            "instalments",
            list_of(instalment).about("The schedule of payments").label("Fatura / Duplicata"),
        )
        .optional(
            "accountNumber",
            code("The supplier's branch and account, if the additional data give them"),
        )
        .optional(
            "pixKey",
            code("The key that the supplier takes Pix transfers at").label("Chave Pix"),
        )
        .optional(
            "iban",
            identifier("iban", "The supplier's IBAN, which an export note may give").label("IBAN"),
        )
        .optional(
            "bic",
            identifier("bic", "The 8 or 11 characters that name the bank of that account")
                .label("SWIFT"),
        )
        .rule(sum_of("instalments.amount").equals("amountDue").code("payable-sum").warning())
        .rule(
            date_order("issueDate", "dueDate")
                .hint("only a note that was paid in advance falls due before its date")
                .warning(),
        )
}

fn with_transport(invoice: Document) -> Document {
    invoice
        .optional("carrier", fiscal::named("Who carries the goods").label("Transportador"))
        .optional(
            "freightTerms",
            text("Who pays for carriage, by its digit or its words").label("Frete por conta"),
        )
        .optional("packages", integer("How many volumes are carried").min(0))
        .optional("grossWeight", number("The kilograms with packing").min(0).label("Peso bruto"))
        .optional("netWeight", number("The kilograms without packing").min(0).label("Peso líquido"))
}

fn line() -> Field {
    let printed = FACTS.languages;
    object("One product")
        .required(
            "description",
            text("What was supplied, as printed").labels(printed.description()),
        )
        .optional("itemCode", code("The supplier's article number for it").label("Código produto"))
        .optional("ncm", code("The eight digits of its Mercosur tariff code").label("NCM/SH"))
        .optional(
            "taxSituation",
            code("The digits for its origin and its treatment under ICMS").labels(["CST", "CSOSN"]),
        )
        .optional("cfop", fiscal::cfop())
        .optional("unit", text("What the quantity counts, as abbreviated on the line"))
        .optional("quantity", number("How many units, without the unit").labels(printed.quantity()))
        .optional(
            "unitPrice",
            unit_price("Price of one unit, with all its decimals").labels(printed.unit_price()),
        )
        .optional("discount", amount("The discount on this line, as a sum").label("Valor desc."))
        .optional(
            "netAmount",
            amount("Quantity times unit price, with ICMS in it and before IPI")
                .label("Valor total"),
        )
        .optional(
            "icmsRate",
            percentage("The rate of ICMS, in parts of a hundred").range(0, 100).label("Alíq. ICMS"),
        )
        .optional("icms", fiscal::icms())
        .optional(
            "ipiRate",
            percentage("The rate of IPI, in parts of a hundred").min(0).label("Alíq. IPI"),
        )
        .optional("ipi", amount("The IPI on this line, as a sum").label("Valor IPI"))
        .rule(
            product_of("quantity")
                .times("unitPrice")
                .maybe_less("discount")
                .equals("netAmount")
                .tolerance(0.01, 0.005)
                .code("line-amount")
                .warning(),
        )
}
