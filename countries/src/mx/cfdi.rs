//! The CFDI, the digital tax receipt that invoices, payslips and records of payment all are.

use docschema_spec::build::*;

use super::{FACTS, RFC};

pub(super) fn uuid(what: &str) -> Field {
    code(format!("{what}: 36 characters in five groups, with their hyphens"))
        .pattern("^[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}$")
}

/// The stamp is optional, since a draft is printed without it.
pub(super) fn stamped(paper: Document) -> Document {
    paper
        .optional(
            "uuid",
            uuid("The folio fiscal that the tax office knows this paper by")
                .labels(["Folio fiscal", "UUID"]),
        )
        .optional(
            "certificationDate",
            date("The day it was stamped")
                .labels(["Fecha y hora de certificación", "Fecha de timbrado"]),
        )
}

pub(super) fn postcode(whose: &str) -> Field {
    code(format!("The five digits of the postcode {whose}")).pattern("^[0-9]{5}$")
}

pub(super) fn party(who: &str) -> Field {
    let party = object(who)
        .optional(
            "name",
            organisation("The name as the tax office has it").labels(FACTS.languages.party_name()),
        )
        .optional("vatNumber", RFC.field("The party's tax number"));
    with_tax_details(party)
}

pub(super) fn with_tax_details(party: Field) -> Field {
    party
        .optional(
            "taxRegime",
            text("The party's regime, by its three digits or its name, as printed")
                .label("Régimen fiscal"),
        )
        .optional("taxPostcode", postcode("of the party's tax address").label("Domicilio fiscal"))
        .optional(
            "foreignTaxNumber",
            code("The number at home of a party from abroad")
                .label("Núm. de registro de identidad fiscal"),
        )
}

pub(super) fn payment_form() -> Field {
    text("The means of payment, by its two digits or its name, such as 03 for a transfer")
        .label("Forma de pago")
}

pub(super) fn exchange_rate() -> Field {
    number("The pesos for one unit of the currency, if that is another")
        .min(0)
        .label("Tipo de cambio")
}

pub(super) fn invoice(invoice: Document) -> Document {
    stamped(invoice)
        .about(
            "The printed form of a CFDI of type I (ingreso), an invoice, or type E (egreso), a \
             credit note. Type P records a payment and type N is a payslip",
        )
        .required(
            "invoiceNumber",
            code("The issuer's series and folio; the folio fiscal only where it has neither")
                .labels(FACTS.languages.invoice_number()),
        )
        .optional("placeOfIssue", postcode("where it was issued").label("Lugar de expedición"))
        .optional(
            "cfdiUse",
            text("What the customer uses it for, by its code or its name, such as G03")
                .label("Uso CFDI"),
        )
        .optional(
            "paymentMethod",
            choice("PUE for payment at once, PPD for payment later or in parts", ["PUE", "PPD"])
                .label("Método de pago"),
        )
        .optional("paymentForm", payment_form())
        .optional("exchangeRate", exchange_rate())
        .optional(
            "relatedUuids",
            list_of(uuid("One folio fiscal"))
                .about("The earlier CFDIs that this one amends or replaces"),
        )
        .optional(
            "netTotal",
            amount("The subtotal: the lines before discounts and taxes").label("Subtotal"),
        )
        .optional(
            "discountTotal",
            amount("All discounts, those of the lines included, as a positive sum")
                .label("Descuento"),
        )
        .optional(
            "vatTotal",
            amount(
                "All the federal taxes passed on, IVA and IEPS; the IVA alone where IEPS is in \
                 otherTaxes",
            )
            .labels(FACTS.languages.vat()),
        )
        .optional(
            "otherTaxes",
            amount(
                "Local taxes passed on, such as on lodging, and IEPS where it is totalled apart",
            )
            .labels(["Impuestos locales trasladados", "ISH"]),
        )
        .optional(
            "withholding",
            amount(
                "All the taxes that the customer keeps back, ISR and IVA together, as a positive \
                 sum",
            )
            .labels(["Impuestos retenidos", "Total de impuestos retenidos"]),
        )
        .optional(
            "incomeTaxWithheld",
            amount("The part of that which is income tax")
                .labels(["ISR retenido", "Retención ISR"]),
        )
        .optional(
            "vatWithheld",
            amount("The part of that which is IVA").labels(["IVA retenido", "Retención IVA"]),
        )
        .required(
            "total",
            amount("The subtotal less discounts, plus the taxes passed on, less those withheld")
                .label("Total"),
        )
        .rule(
            date_order("issueDate", "certificationDate")
                .hint("only a difference of time zones puts the stamp first")
                .warning(),
        )
}

pub(super) fn line(line: Field) -> Field {
    line.optional(
        "productCode",
        code("The eight digits from the tax office's catalogue of goods and services")
            .labels(["Clave del producto o servicio", "ClaveProdServ"]),
    )
    .optional(
        "unitCode",
        code("The unit's code in that catalogue, such as H87").label("Clave de unidad"),
    )
    .optional(
        "netAmount",
        amount("Quantity times unit value, before the line's discount and taxes").label("Importe"),
    )
}

pub(super) fn tax_row(row: Field) -> Field {
    row.optional(
        "taxName",
        choice(
            "Which tax is passed on: 002 is IVA and 003 IEPS. Withheld taxes are not rows",
            ["IVA", "IEPS"],
        ),
    )
    .optional(
        "rate",
        percentage(
            "The rate in parts of a hundred, so 16 for 0.160000; leave out a fixed sum per unit",
        )
        .min(0)
        .labels(FACTS.languages.vat_rate()),
    )
}

pub(super) fn payslip(payslip: Document) -> Document {
    stamped(payslip)
        .optional(
            "payrollKind",
            choice(
                "O is ordinary; E, extraordinary, is for a bonus or a settlement",
                ["ordinary", "extraordinary"],
            )
            .label("Tipo de nómina"),
        )
        .optional("daysPaid", number("How many days the period pays").min(0).label("Días pagados"))
        .optional(
            "taxablePay",
            amount("The part of gross pay that bears income tax").label("Total gravado"),
        )
        .optional(
            "exemptPay",
            amount("The part of gross pay that is free of it").label("Total exento"),
        )
        .optional(
            "untaxedAdditions",
            amount(
                "Other payments on top of gross pay, such as the employment subsidy or travel \
                 costs",
            )
            .label("Total otros pagos"),
        )
        .rule(
            sum_of("taxablePay")
                .maybe_plus("exemptPay")
                .equals("grossPay")
                .code("total-sum")
                .warning(),
        )
}

pub(super) fn employer(employer: Field) -> Field {
    employer.optional("vatNumber", RFC.field("The employer's tax number")).optional(
        "socialSecurityNumber",
        code("The employer's registration with the social security institute")
            .label("Registro patronal"),
    )
}

pub(super) fn employee(employee: Field) -> Field {
    employee
        .optional("taxNumber", RFC.field("The employee's tax number"))
        .optional(
            "socialSecurityNumber",
            identifier("mx.nss", "The employee's eleven digits with the IMSS")
                .labels(["NSS", "No. de seguridad social"]),
        )
        .optional(
            "department",
            text("The part of the business that the employee works in").label("Departamento"),
        )
        .optional(
            "contractType",
            text("The kind of contract, by its code or its name").label("Tipo de contrato"),
        )
        .optional(
            "payFrequency",
            text("How often pay is due, by its code or its name").label("Periodicidad de pago"),
        )
        .optional(
            "integratedDailyWage",
            amount("The daily wage with its share of benefits")
                .labels(["Salario diario integrado", "SDI"]),
        )
        .optional(
            "contributionBase",
            amount("The daily wage that contributions are worked out on")
                .labels(["Salario base de cotización", "SBC"]),
        )
}
