use docschema_spec::build::*;

use super::cfdi::{exchange_rate, party, payment_form, stamped, uuid};

const SCHEMA: &str = "https://github.com/phpcfdi/resources-sat-xml/blob/d8fac366f1895935e58787b3592765127ec32ff3/resources/www.sat.gob.mx/sitio_internet/cfd/Pagos/Pagos20.xsd";
const EXAMPLES: &str = "https://github.com/SAT-CFDI/python-satcfdi/blob/d6a9d2267e3a117b04c4b9c1a4a420d8427097d9/tests/test_create_cfdi40";

pub fn payment_receipt() -> Document {
    let receipt = super::paper(
        "doc-payment-receipt",
        "Payment Receipt (CFDI)",
        "Complemento para recepción de pagos",
    )
    .about(
        "A supplier's CFDI of type P, which records payments received for invoices issued as PPD. \
         Its own subtotal and total are zero, and it asks for no payment",
    )
    .checked_against("The schema of the payments complement 2.0, in a copy", SCHEMA)
    .checked_against("A library's test CFDIs", EXAMPLES)
    .optional(
        "receiptNumber",
        code("The issuer's series and folio").labels(["Folio", "Serie y folio"]),
    )
    .required(
        "issueDate",
        date("The day the receipt was issued; not that of a payment").label("Fecha de emisión"),
    )
    .required("supplier", party("Who was paid").label("Emisor"))
    .required("customer", party("Who paid").label("Receptor"))
    .required("payments", list_of(payment()).about("Each payment that it records"))
    .optional(
        "totalPaid",
        amount("All the payments together, in pesos").label("Monto total de pagos"),
    );
    stamped(receipt)
}

fn payment() -> Field {
    object("One payment")
        .required("date", date("The day the money was received").label("Fecha de pago"))
        .optional("paymentForm", payment_form())
        .required(
            "amount",
            amount("The sum received, in the payment's currency").min(0).label("Monto"),
        )
        .optional(
            "currency",
            currency("Three-letter code of the currency that was paid").label("Moneda"),
        )
        .optional("exchangeRate", exchange_rate())
        .optional(
            "reference",
            code("The number of the cheque, or the transfer's tracking key")
                .label("Número de operación"),
        )
        .optional("payerAccount", code("The account that the money left").label("Cuenta ordenante"))
        .optional("payeeAccount", code("The account that it reached").label("Cuenta beneficiaria"))
        .required(
            "invoices",
            list_of(invoice())
                .about("The invoices that it pays, wholly or in part")
                .label("Documentos relacionados"),
        )
        .rule(
            sum_of("invoices.amountPaid")
                .equals("amount")
                .tolerance(0.01, 0.005)
                .code("lines-sum")
                .hint("they differ where an invoice is in another currency, or more was paid")
                .warning(),
        )
}

fn invoice() -> Field {
    object("One invoice")
        .required("uuid", uuid("The invoice's folio fiscal").label("Id del documento"))
        .optional("invoiceNumber", code("The invoice's series and folio"))
        .optional("currency", currency("Three-letter code of the currency that the invoice is in"))
        .optional(
            "instalment",
            integer("Which payment of that invoice this is").min(1).label("Parcialidad"),
        )
        .optional("previousBalance", amount("What was owed before it").label("Saldo anterior"))
        .optional("amountPaid", amount("What this payment settles").label("Importe pagado"))
        .optional("balance", amount("What is still owed").label("Saldo insoluto"))
        .rule(sum_of("previousBalance").minus("amountPaid").equals("balance").code("balance-sum"))
}
