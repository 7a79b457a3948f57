use docschema_spec::build::*;

use super::accounts::account_holder;
use super::sources::ubl_schema;
use super::trade::{currency_of, order_number};

pub fn remittance_advice() -> Document {
    document("doc-remittance-advice", "Remittance Advice")
        .about(
            "A payer's table of the invoices and credit notes that one payment settles, with the \
             sum applied to each. It does not prove that the money moved: the bank's word for that \
             is a payment confirmation",
        )
        .checked_against(
            "UBL 2.1 remittance advice: a copy of the issuer's schema",
            &ubl_schema("RemittanceAdvice"),
        )
        .optional(
            "adviceNumber",
            code("The payer's number for this paper").labels(["Remittance no.", "Advice no."]),
        )
        .optional("issueDate", date("Day on which the advice was drawn up").label("Date"))
        .optional(
            "paymentDate",
            date("Day on which the payment was or will be made").label("Payment date"),
        )
        .optional(
            "paymentMethod",
            text("How the money is sent, as the paper names it").label("Payment method"),
        )
        .optional(
            "transactionId",
            code("The number of the transfer or cheque").labels([
                "Payment no.",
                "Payment reference",
                "Check no.",
            ]),
        )
        .required("payer", account_holder("the payer").about("Who pays, usually in the letterhead"))
        .required(
            "payee",
            account_holder("the payee")
                .about("Who is paid")
                .labels(["Payee", "Supplier", "Vendor"]),
        )
        .optional(
            "supplierNumber",
            code("The number that the payer knows the payee by")
                .labels(["Vendor no.", "Supplier no."]),
        )
        .required("lines", list_of(line()).about("Every row on every page, without subtotals"))
        .optional(
            "deductions",
            amount("Fees or tax kept back from the whole payment, as a positive sum"),
        )
        .required(
            "amount",
            amount("The whole sum that is sent").labels(["Total paid", "Payment amount", "Total"]),
        )
        .optional("currency", currency_of("the sum sent").label("Currency"))
        .rule(
            sum_of("lines.amount")
                .maybe_minus("deductions")
                .equals("amount")
                .tolerance(0.005, 0.0)
                .code("lines-sum")
                .hint("look for a row that is doubled or left out, or a credit without its minus"),
        )
}

fn line() -> Field {
    object("One invoice, credit note or adjustment")
        .optional(
            "invoiceNumber",
            code("The payee's number on the invoice or credit note, with its letters and zeros")
                .labels(["Invoice no.", "Your ref."]),
        )
        .optional("invoiceDate", date("The day that this paper bears").label("Invoice date"))
        .optional(
            "payerReference",
            code("The number under which the payer booked it").label("Our ref."),
        )
        .optional("orderNumber", order_number("it bills"))
        .optional("description", text("What the row says besides, as printed").label("Description"))
        .optional(
            "invoiceAmount",
            amount("Its value before anything is taken off; negative for a credit")
                .labels(["Invoice amount", "Gross amount"]),
        )
        .optional("discount", amount("What is taken off for paying early").label("Discount"))
        .optional("withholding", amount("Tax or retention that the payer keeps back"))
        .optional("prepaid", amount("What earlier payments settled of it").label("Previously paid"))
        .optional("balance", amount("What stays open after this payment"))
        .required(
            "amount",
            amount("What this payment applies to it; negative for a credit that is set off")
                .labels(["Amount paid", "Net amount"]),
        )
        .rule(
            sum_of("invoiceAmount")
                .maybe_minus("discount")
                .maybe_minus("withholding")
                .maybe_minus("prepaid")
                .maybe_minus("balance")
                .equals("amount")
                .code("payable-sum")
                .hint("check the columns; otherwise the invoice is paid only in part")
                .warning(),
        )
}
