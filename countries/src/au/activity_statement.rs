use docschema_spec::build::*;

use super::ABN;

pub fn activity_statement() -> Document {
    super::paper("doc-activity-statement", "Business Activity Statement")
        .about(
            "A business's monthly or quarterly BAS, which reports GST, tax withheld from wages \
             and instalments of income tax in whole dollars. Leave out empty labels",
        )
        .required("name", organisation("The business that reports"))
        .required("vatNumber", ABN.field("The number of that business"))
        .optional(
            "documentId",
            code("The tax office's number for this statement").label("Document ID"),
        )
        .required("periodStart", date("The first day of the month or quarter reported on"))
        .required("periodEnd", date("The last day of that month or quarter"))
        .optional("dueDate", date("The day by which to pay").label("Payment due on"))
        .optional(
            "accountingMethod",
            choice("When sales count for GST; non-cash is accruals", ["cash", "accruals"])
                .label("GST accounting method"),
        )
        .optional("totalSales", label("G1", "all that was sold in the period", "Total sales"))
        .optional("salesIncludeGst", boolean("True if the box says that G1 has the tax in it"))
        .optional("exportSales", label("G2", "goods sold abroad free of GST", "Export sales"))
        .optional(
            "otherGstFreeSales",
            label("G3", "the rest of what was sold free of GST", "Other GST-free sales"),
        )
        .optional("capitalPurchases", label("G10", "assets bought", "Capital purchases"))
        .optional(
            "otherPurchases",
            label("G11", "stock and running costs", "Non-capital purchases"),
        )
        .optional(
            "wages",
            label("W1", "gross pay to workers", "Total salary, wages and other payments"),
        )
        .optional(
            "withheldFromWages",
            label("W2", "the tax kept back from W1", "Amount withheld from payments shown at W1"),
        )
        .optional("gstOnSales", label("1A", "the tax collected", "GST on sales"))
        .optional("gstOnPurchases", label("1B", "the tax claimed back", "GST on purchases"))
        .optional(
            "taxWithheld",
            label("4", "all the tax kept back from payments", "PAYG tax withheld"),
        )
        .optional(
            "incomeTaxInstalment",
            label("5A", "the business's own tax paid in advance", "PAYG income tax instalment"),
        )
        .optional(
            "deferredInstalment",
            label("7", "an instalment that was put off", "Deferred company/fund instalment"),
        )
        .optional(
            "owedToTaxOffice",
            label("8A", "the total of what the business owes", "Amounts you owe the ATO"),
        )
        .optional(
            "owedByTaxOffice",
            label("8B", "the total of its credits", "Amounts the ATO owes you"),
        )
        .optional(
            "balance",
            label("9", "8A less 8B, negative for a refund", "Your payment or refund amount")
                .negative_labels(["CR"]),
        )
        .rule(
            sum_of("gstOnSales")
                .maybe_plus("taxWithheld")
                .maybe_plus("incomeTaxInstalment")
                .maybe_plus("deferredInstalment")
                .equals("owedToTaxOffice")
                .code("total-sum")
                .hint("taxes on wine, luxury cars, fuel and fringe benefits also count")
                .warning(),
        )
        .rule(
            sum_of("owedToTaxOffice")
                .minus("owedByTaxOffice")
                .equals("balance")
                .code("payable-sum")
                .hint("a refund is negative"),
        )
        .rule(date_order("periodStart", "periodEnd"))
}

fn label(label: &str, meaning: &str, caption: &str) -> Field {
    amount(format!("Label {label}: {meaning}")).label(caption)
}
