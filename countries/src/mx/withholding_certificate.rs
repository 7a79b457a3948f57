use docschema_spec::build::*;

use super::cfdi::{party, stamped};

const SCHEMA: &str = "https://github.com/phpcfdi/resources-sat-xml/blob/d8fac366f1895935e58787b3592765127ec32ff3/resources/www.sat.gob.mx/esquemas/retencionpago/2/retencionpagov2.xsd";

pub fn withholding_certificate() -> Document {
    let month =
        |which: &str| integer(format!("The number of the {which} month covered")).range(1, 12);
    let tax = object("One tax")
        .optional(
            "taxName",
            choice("Which tax: 001 is ISR, 002 IVA and 003 IEPS", ["ISR", "IVA", "IEPS"]),
        )
        .optional("base", amount("The sum that it is worked out on").label("Base"))
        .required("amount", amount("The sum kept back").label("Monto retenido"))
        .optional(
            "paymentKind",
            text("Whether it is a provisional or a final payment, as printed")
                .label("Tipo de pago"),
        );
    let certificate = super::paper(
        "doc-withholding-certificate",
        "Withholding Certificate (CFDI)",
        "CFDI de retenciones e información de pagos",
    )
    .about(
        "A payer's certificate of tax kept back from dividends, interest, rent, platform sales or \
         payments abroad over some months. Tax on wages is on the payslip",
    )
    .checked_against("The schema of version 2.0, in a copy", SCHEMA)
    .optional("certificateNumber", code("The issuer's own folio").label("Folio"))
    .required("issueDate", date("The day it was issued").label("Fecha de expedición"))
    .optional(
        "kind",
        text("What was paid, by its two digits or its name").label("Clave de retención"),
    )
    .required("payer", party("Who kept back the tax").label("Emisor"))
    .required("recipient", party("Whose income it is").label("Receptor"))
    .required(
        "taxYear",
        integer("The four digits of the year reported on").range(2004, 2100).label("Ejercicio"),
    )
    .optional("firstMonth", month("first").label("Mes inicial"))
    .optional("lastMonth", month("last").label("Mes final"))
    .required(
        "totalPaid",
        amount("The whole sum of the operation").label("Monto total de la operación"),
    )
    .optional("taxableAmount", amount("The part of it that bears tax").label("Monto total gravado"))
    .optional(
        "exemptAmount",
        amount("The part of it that is free of tax").label("Monto total exento"),
    )
    .optional("taxes", list_of(tax).about("Each tax that was kept back"))
    .required(
        "totalWithheld",
        amount("All the tax that was kept back").label("Monto total retenido"),
    )
    .rule(
        sum_of("taxableAmount")
            .plus("exemptAmount")
            .equals("totalPaid")
            .code("total-sum")
            .warning(),
    )
    .rule(sum_of("taxes.amount").equals("totalWithheld").code("lines-sum").warning());
    stamped(certificate)
}
