use docschema_spec::build::*;

use super::sources::{MINDEE_SAMPLES, PEPPOL_ANZ, SENSIBLE};
use super::trade::currency_of;

pub fn utility_bill() -> Document {
    let bill = document("doc-utility-bill", "Utility Bill")
        .about(
            "A supplier's bill for electricity, gas, water or heat over a period, with meter \
             readings, usage and charges. Where only the name and address matter, use the proof \
             of address",
        )
        .checked_against(
            "Electricity bills of three US utilities: specimens",
            &SENSIBLE.at("templates/Utilities & Invoices/Utility Bills/refdocs"),
        )
        .checked_against(
            "Australian energy bills: the Peppol authority's examples",
            &PEPPOL_ANZ.at("Message examples"),
        )
        .checked_against(
            "A French electricity bill: another product's specimen",
            &MINDEE_SAMPLES.at("v1/products/energy_bill_fra/default_sample.pdf"),
        )
        .required("issuer", organisation("The company that sends the bill, from the letterhead"))
        .optional(
            "holderName",
            full_name("The person or company that is billed, without a title")
                .label("Customer name"),
        )
        .optional("address", address("Where the bill is sent, on one line; not where to pay"))
        .optional(
            "supplyAddress",
            address("The place that is supplied, on one line")
                .labels(["Service address", "Supply address"]),
        )
        .optional(
            "customerNumber",
            code("The number that the issuer knows the holder by; not a bank account")
                .labels(["Account number", "Customer number"]),
        )
        .optional(
            "contractNumber",
            code("The supply agreement that the bill is issued under").label("Contract no."),
        )
        .optional(
            "invoiceNumber",
            code("The issuer's number for this one bill").labels(["Bill number", "Invoice no."]),
        )
        .optional("issueDate", date("Day on which the bill was drawn up").label("Bill date"))
        .optional("periodStart", date("The first day that it covers").label("Billing period"))
        .optional("periodEnd", date("The last day that it covers").label("Billing period"))
        .optional(
            "services",
            list_of(service()).about("Each kind of supply that is billed, with its usage"),
        )
        .optional(
            "meters",
            list_of(meter()).about("Every row of readings in this period; none from the history"),
        )
        .optional(
            "lines",
            list_of(line()).about("Every charge and credit of this period, without subtotals"),
        );
    with_sums(bill).rule(date_order("periodStart", "periodEnd"))
}

fn with_sums(bill: Document) -> Document {
    bill.optional(
        "netTotal",
        amount("This period's charges before VAT or sales tax, with other levies"),
    )
    .optional(
        "taxTotal",
        amount("VAT or sales tax on this period's charges").labels(["VAT", "GST", "Sales tax"]),
    )
    .required(
        "total",
        amount("This period's charges with tax, without an earlier balance; negative for a credit")
            .labels(["Total new charges", "Current charges"]),
    )
    .optional(
        "previousBalance",
        amount("What the last bill asked for, before payments; negative if it was a credit")
            .labels(["Previous balance", "Previous bill amount"]),
    )
    .optional(
        "prepaid",
        amount("Payments and instalments received since, as a positive sum")
            .label("Payments received"),
    )
    .optional(
        "adjustments",
        amount(
            "Fees and corrections that stand outside this period's total; negative for a credit",
        ),
    )
    .optional(
        "amountDue",
        amount("The balance that results, negative if it is in the holder's favour").labels([
            "Total amount due",
            "Amount due",
            "Total due",
        ]),
    )
    .optional("currency", currency_of("the charges"))
    .optional("dueDate", date("Day by which to pay").labels(["Due date", "Pay by"]))
    .optional(
        "paymentReference",
        code("What the payer is asked to quote with the transfer").label("Payment reference"),
    )
    .rule(
        sum_of("lines.amount")
            .maybe_plus("taxTotal")
            .equals("total")
            .tolerance(0.005, 0.005)
            .code("lines-sum")
            .hint("look for a subtotal among the lines, or a credit without its minus")
            .warning(),
    )
    .rule(
        sum_of("netTotal")
            .plus("taxTotal")
            .equals("total")
            .code("total-sum")
            .hint("a levy or a rebate may stand between the two totals")
            .warning(),
    )
    .rule(
        sum_of("total")
            .maybe_plus("previousBalance")
            .maybe_minus("previousBalance")
            .maybe_minus("prepaid")
            .maybe_plus("adjustments")
            .maybe_minus("adjustments")
            .equals("amountDue")
            .code("payable-sum")
            .hint("fill in the earlier balance and payments; a budget plan asks for another sum")
            .warning(),
    )
}

fn supply() -> Field {
    choice(
        "What is supplied or taken away",
        ["electricity", "gas", "water", "sewerage", "heat", "waste", "other"],
    )
}

fn unit() -> Field {
    text("What is counted, as abbreviated: kWh, m3, therms or days")
}

fn service() -> Field {
    object("One kind of supply")
        .required("type", supply())
        .optional(
            "supplyPointNumber",
            code("The network's number for the connection; not that of the meter")
                .labels(["MPAN", "MPRN", "NMI", "POD", "ESI ID"]),
        )
        .optional(
            "tariff",
            text("Name of the plan or rate, as printed").labels(["Tariff", "Rate schedule"]),
        )
        .optional("usage", number("The printed total that was used in the period"))
        .optional("unit", unit())
}

fn meter() -> Field {
    object("One meter, or one of its registers")
        .optional("type", supply())
        .optional("meterNumber", code("The serial of the device").label("Meter number"))
        .optional(
            "register",
            text("Which rate or direction the row counts, such as peak or export"),
        )
        .optional("previousDate", date("Day of the earlier reading"))
        .optional(
            "previousReading",
            number("What the meter showed at the start")
                .labels(["Previous reading", "Previous read"]),
        )
        .optional("currentDate", date("Day of the later reading"))
        .optional(
            "currentReading",
            number("What the meter showed at the end").labels(["Current reading", "Current read"]),
        )
        .optional("isEstimated", boolean("True if the later reading is marked as an estimate"))
        .optional(
            "difference",
            number(
                "The printed difference of the two readings; the usage itself where nothing \
                 multiplies or converts it. Never worked out",
            ),
        )
        .optional(
            "multiplier",
            number("The factor that turns the difference into usage, if a single one does")
                .labels(["Multiplier", "Constant"]),
        )
        .optional("usage", number("What is billed for this row, after any factor").label("Usage"))
        .optional("unit", unit())
        .rule(
            // Readings are often printed without the decimals that the usage has.
            sum_of("currentReading")
                .minus("previousReading")
                .equals("difference")
                .tolerance(1.0, 0.0)
                .hint("the readings may be swapped, or the meter may have passed zero")
                .warning(),
        )
        .rule(
            product_of("multiplier")
                .times("difference")
                .equals("usage")
                .tolerance(1.0, 0.01)
                .warning(),
        )
        .rule(date_order("previousDate", "currentDate"))
}

fn line() -> Field {
    let priced = |product: ProductRule| {
        product
            .equals("amount")
            .tolerance(0.01, 0.000_05)
            .code("line-amount")
            .hint("check whether the price is in cents; a charge may also be for part of a month")
            .warning()
    };
    object("One charge or credit")
        .required("description", text("What it is for, as printed"))
        .optional("quantity", number("How much energy, water or time is charged; not a peak load"))
        .optional("demand", number("The peak load in kW, kVA or kVar on which the line is charged"))
        .optional("unit", unit())
        .optional(
            "unitPrice",
            unit_price("Price of one unit, where it is printed in the main currency unit"),
        )
        .optional(
            "unitPriceInCents",
            number("Price of one unit, where it is printed in cents or pence"),
        )
        .required("amount", amount("Value of the line, negative for a credit"))
        .rule(priced(product_of("quantity").times("unitPrice")))
        .rule(priced(product_of("quantity").times_percent("unitPriceInCents")))
}
