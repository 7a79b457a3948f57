use docschema_spec::build::*;

const EXAMPLES: &str = "https://github.com/SAT-CFDI/python-satcfdi/blob/d6a9d2267e3a117b04c4b9c1a4a420d8427097d9/tests/spei_ejemplos";

pub fn spei_receipt() -> Document {
    super::paper("doc-spei-receipt", "SPEI Transfer Receipt", "Comprobante Electrónico de Pago")
        .about(
            "The Bank of Mexico's CEP, which proves that a SPEI transfer reached the payee's \
             account. A bank's own confirmation of an order is not this",
        )
        .checked_against("A library's example of the receipt's XML", EXAMPLES)
        .required(
            "date",
            date("The day of operation in SPEI; not the day of the query")
                .label("Fecha de operación"),
        )
        .optional("time", text("The time at which the account was credited").label("Hora de abono"))
        .required(
            "trackingKey",
            code("The sending bank's key for the transfer, of up to 30 characters")
                .label("Clave de rastreo"),
        )
        .optional(
            "reference",
            code("The number of up to seven digits that the payer chose")
                .label("Referencia numérica"),
        )
        .optional("concept", text("What the payer said that it is for").label("Concepto del pago"))
        .required("amount", amount("The sum transferred, in pesos").min(0).label("Monto"))
        .optional("vatAmount", amount("The tax that the payer said is in that sum").label("IVA"))
        .required("payer", side("Who sent the money").label("Ordenante"))
        .required("payee", side("Who received it").label("Beneficiario"))
}

fn side(who: &str) -> Field {
    object(who)
        .required(
            "name",
            full_name("The person or company that holds the account").label("Titular de la cuenta"),
        )
        .optional("bankName", organisation("The institution that keeps the account"))
        .optional("accountNumber", code("The CLABE, debit card or mobile number, as printed"))
        .optional("taxNumber", code("The holder's RFC or CURP; leave out ND").label("RFC/CURP"))
}
