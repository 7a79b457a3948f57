use docschema_spec::build::*;

use super::fiscal;

const TYPED_LINE: &str =
    r"^[0-9]{5}\.?[0-9]{5} *[0-9]{5}\.?[0-9]{6} *[0-9]{5}\.?[0-9]{6} *[0-9] *[0-9]{14}$";

pub fn boleto() -> Document {
    super::paper("doc-boleto", "Bank Payment Slip", "Boleto de pagamento")
        .about(
            "A slip for paying one bill at any bank, with a bar code and a typed line of 47 \
             digits. The payer's stub repeats it: read it once. Slips for utilities and taxes \
             have 48 digits and are not this",
        )
        .required(
            "typedLine",
            code("The 47 digits across the top, in five groups")
                .pattern(TYPED_LINE)
                .label("Linha digitável"),
        )
        .optional(
            "bankCode",
            code("The bank's three digits beside its logo, with their check digit"),
        )
        .required("payee", fiscal::named("Who is to be paid").labels(["Beneficiário", "Cedente"]))
        .optional(
            "finalPayee",
            fiscal::named("Who the money is passed on to")
                .labels(["Beneficiário final", "Sacador/Avalista"]),
        )
        .optional("payer", fiscal::named("Who is to pay").labels(["Pagador", "Sacado"]))
        .optional(
            "payeeAccount",
            code("The payee's branch and code with the bank")
                .label("Agência/Código do beneficiário"),
        )
        .optional("bankReference", code("The bank's number for this slip").label("Nosso número"))
        .optional(
            "documentNumber",
            code("The payee's invoice or contract that it collects").label("Número do documento"),
        )
        .optional(
            "issueDate",
            date("The day of that invoice or contract").label("Data do documento"),
        )
        .optional(
            "dueDate",
            date("The last day to pay without a fine, only if a date is printed")
                .label("Vencimento"),
        )
        .optional(
            "amount",
            amount("The face value; a card bill may leave it open")
                .min(0)
                .label("Valor do documento"),
        )
        .optional(
            "discount",
            amount("Discounts and rebates that are filled in, as a positive sum")
                .label("Desconto/Abatimento"),
        )
        .optional(
            "lateCharges",
            amount("Interest and fines that are filled in").label("Mora/Multa"),
        )
        .optional(
            "amountCharged",
            amount("What is collected after those, only if it is filled in").label("Valor cobrado"),
        )
        .optional(
            "instructions",
            text("The payee's terms for late or early payment, as printed").label("Instruções"),
        )
        .rule(
            sum_of("amount")
                .maybe_minus("discount")
                .maybe_plus("lateCharges")
                .equals("amountCharged")
                .code("payable-sum")
                .warning(),
        )
        .rule(
            date_order("issueDate", "dueDate")
                .hint("only a slip that was issued again falls due before its date")
                .warning(),
        )
}
