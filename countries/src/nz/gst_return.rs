use docschema_spec::build::*;

use super::{FACTS, GST_NUMBER};

pub fn gst_return() -> Document {
    let money = |number: u8, meaning: &str| amount(format!("Box {number}: {meaning}"));
    document("doc-gst-return", "GST Return")
        .country(FACTS.code)
        .local_name("Goods and services tax return (GST101A)")
        .about(
            "A business's return of GST for one, two or six months, on Inland Revenue's form or \
             as accounting software prints it",
        )
        .optional("name", organisation("The registered business or person"))
        .optional("vatNumber", GST_NUMBER.field("Box 1, the registration number"))
        .optional("periodStart", date("The first day that it covers"))
        .required("periodEnd", date("The last day that it covers"))
        .optional("dueDate", date("The day by which to file and pay"))
        .required(
            "totalSales",
            money(5, "all that was sold, with its GST").label("Total sales and income"),
        )
        .optional(
            "zeroRatedSales",
            money(6, "the part of box 5 that bears no GST").label("Zero-rated supplies"),
        )
        .optional("taxedSales", money(7, "box 5 less box 6"))
        .optional("gstOnSales", money(8, "the tax within box 7"))
        .optional("debitAdjustments", money(9, "further tax from the calculation sheet"))
        .optional(
            "gstCollected",
            money(10, "boxes 8 and 9 together").label("Total GST collected on sales and income"),
        )
        .optional(
            "totalPurchases",
            money(11, "all that was bought with GST, without imported goods")
                .label("Total purchases and expenses"),
        )
        .optional("gstOnPurchases", money(12, "the tax within box 11"))
        .optional("creditAdjustments", money(13, "further credits from the calculation sheet"))
        .optional(
            "gstCredit",
            money(14, "boxes 12 and 13 together")
                .label("Total GST credit for purchases and expenses"),
        )
        .optional(
            "balance",
            money(15, "box 10 less box 14, negative for a refund")
                .labels(["GST to pay", "GST refund"])
                .negative_labels(["Refund", "GST refund"]),
        )
        .rule(sum_of("totalSales").maybe_minus("zeroRatedSales").equals("taxedSales"))
        .rule(with_adjustments("gstOnSales", "debitAdjustments").equals("gstCollected"))
        .rule(with_adjustments("gstOnPurchases", "creditAdjustments").equals("gstCredit"))
        .rule(
            sum_of("gstCollected")
                .minus("gstCredit")
                .equals("balance")
                .code("payable-sum")
                .hint("a refund is negative"),
        )
        .rule(date_order("periodStart", "periodEnd"))
}

/// An adjustment may have either sign.
fn with_adjustments(tax: &str, adjustments: &str) -> SumRule {
    sum_of(tax).maybe_plus(adjustments).maybe_minus(adjustments)
}
