//! The core of EN 16931. Comments name the rules of that standard.

use docschema_spec::build::*;

use super::checked_money::checked;
use super::vat_breakdown::{rates_add_up, vat_breakdown};
use super::{Paper, company};
use crate::departures::Part;
use crate::facts::Facts;

pub fn invoice(facts: &Facts) -> Document {
    let invoice = Paper::Invoice.start("Invoice", facts, &facts.languages.invoice()).about(
        "Invoice or credit note: a numbered bill from a supplier to a named customer. A till slip \
         that names no customer is a receipt; a quotation or an order is neither",
    );
    let invoice = with_heading(invoice, facts);
    let invoice = with_sums(invoice, facts);
    let invoice = with_payment(invoice, facts);
    let invoice = checked(invoice, facts.code, Paper::Invoice);
    with_rules(invoice, facts).rounded_by("currency")
}

fn with_heading(invoice: Document, facts: &Facts) -> Document {
    let printed = facts.languages;
    invoice
        .optional(
            "documentType",
            choice(
                "What the heading calls the paper. A credit note takes back all or part of an \
                 earlier invoice; a self-billed invoice is drawn up by the customer",
                [
                    "invoice",
                    "credit note",
                    "debit note",
                    "corrected invoice",
                    "prepayment invoice",
                    "self-billed invoice",
                    "pro forma invoice",
                ],
            )
            .labels(printed.invoice())
            .labels(printed.credit_note()),
        )
        .required(
            "invoiceNumber",
            code(
                "The issuer's number for this paper, with its series, slashes and zeros; not the \
                 customer or order number",
            )
            .labels(printed.invoice_number())
            .loose_labels(printed.invoice())
            .loose_labels(printed.credit_note()),
        )
        .required(
            "issueDate",
            date("The day of issue, near the number; not a delivery or due date")
                .labels(printed.invoice_date())
                .date_of("invoiceNumber"),
        )
        .optional(
            "supplyDate",
            date("The day of delivery or service, or the last day of the period billed")
                .labels(printed.supply_date())
                .loose_labels(printed.period()),
        )
        .optional(
            "periodStart",
            date("The first day of the period billed, if one is printed").labels(printed.period()),
        )
        .optional(
            "dueDate",
            date(
                "The day by which to pay, the first one if there are instalments. Only a printed \
                 date: do not work it out from the terms",
            )
            .labels(printed.due_date()),
        )
        .optional(
            "orderNumber",
            code("The customer's purchase order that this paper bills")
                .labels(printed.order_number()),
        )
        .optional(
            "orderDate",
            date("The day of that order").labels(printed.order_date()).date_of("orderNumber"),
        )
        .optional(
            "customerNumber",
            code("The number that the supplier knows the customer by").labels(
                printed
                    .customer_number()
                    .into_iter()
                    .filter(|it| !printed.account_number().contains(it)),
            ),
        )
        .optional(
            "contractNumber",
            code("The contract that this paper bills under").labels(printed.contract_number()),
        )
        .optional(
            "deliveryNoteNumber",
            code("The delivery note that came with the goods")
                .labels(printed.delivery_note_number()),
        )
        .optional("projectNumber", code("The project or job that this paper is booked to"))
        .optional(
            "precedingInvoiceNumber",
            code("On a credit note or a correction, the number of the invoice that it amends")
                .labels(printed.preceding_invoice()),
        )
        .optional(
            "precedingInvoiceDate",
            date("The day on which that amended invoice was issued")
                .date_of("precedingInvoiceNumber"),
        )
        .required(
            "supplier",
            company::party(facts, "the supplier")
                .about("Who sells and is to be paid; see the letterhead and the small print below")
                .labels(printed.supplier()),
        )
        .required(
            "customer",
            company::party(facts, "the customer")
                .about("Who is billed; not the delivery address")
                .labels(printed.customer()),
        )
        .optional(
            "deliveryName",
            organisation("Who received the goods, where that is printed apart from the customer")
                .labels(printed.delivery_address()),
        )
        .optional(
            "deliveryAddress",
            address(
                "Where the goods went, on one line, where that is printed apart from the customer",
            )
            .labels(printed.delivery_address()),
        )
        .optional(
            "taxRepresentative",
            organisation("Who accounts for the tax on behalf of a supplier from abroad"),
        )
        .optional(
            "taxRepresentativeVatNumber",
            code("VAT number of that representative, as printed"),
        )
}

fn with_sums(invoice: Document, facts: &Facts) -> Document {
    let (printed, tax) = (facts.languages, facts.tax());
    invoice
        .optional(
            "lines",
            list_of(facts.amended(Part::InvoiceLine, line(facts))).about(
                "Every priced line on every page, in order; no subtotal or sum carried forward",
            ),
        )
        .optional(
            "discountTotal",
            amount(
                "Discounts on the whole paper that are not lines, as a positive sum; not a \
                 discount that is only offered for early payment",
            )
            .labels(printed.discount()),
        )
        .optional(
            "chargeTotal",
            amount("Freight, packing and other charges that are not lines")
                .labels(printed.charges()),
        )
        .optional(
            "netTotal",
            amount(format!("The total before {tax}, over all rates"))
                .labels(printed.net_total())
                .loose_labels(printed.subtotal())
                .loose_labels(printed.receipt_total()),
        )
        .optional("vatBreakdown", vat_breakdown(facts))
        .optional(
            "reverseCharge",
            boolean(format!("True if the paper says that the customer accounts for the {tax}")),
        )
        .optional(
            "vatTotal",
            amount(format!(
                "All the {tax} as a sum, not its rate; zero if the paper says that none is due"
            ))
            .labels(printed.vat()),
        )
        .optional(
            "taxCurrency",
            currency("Three-letter code of a second currency that the tax is also given in"),
        )
        .optional("vatInTaxCurrency", number(format!("All the {tax} in that second currency")))
        .optional(
            "otherTaxes",
            amount(format!("Duties and levies added on top of the net total, apart from {tax}")),
        )
        .optional(
            "withholding",
            amount("Tax that the customer keeps back and pays to the state, as a positive sum"),
        )
        .optional(
            "rounding",
            amount("What is added to round the total or the sum due; negative if rounded down")
                .labels(printed.rounding()),
        )
        .required(
            "total",
            amount(format!(
                "The total including {tax}, before earlier payments are taken off. On a credit \
                 note, give every sum the sign that it is printed with"
            ))
            .labels(printed.total())
            .loose_labels(printed.receipt_total())
            .loose_labels(printed.amount_due())
            .negative_labels(printed.credit_note()),
        )
        .optional(
            "prepaid",
            amount("Deposits and payments already received, as a positive sum")
                .labels(printed.prepaid()),
        )
        .optional(
            "previousBalance",
            amount("A balance brought forward from earlier bills; negative if it is a credit"),
        )
        .optional(
            "thirdPartyCharges",
            amount("Sums collected for other firms, which are due but stand outside the total"),
        )
        .optional(
            "amountDue",
            amount("What is left to pay, only if the paper prints it").labels(printed.amount_due()),
        )
        .optional(
            "currency",
            currency("Three-letter code of the currency that the total is in")
                .labels(printed.currency()),
        )
}

fn with_payment(invoice: Document, facts: &Facts) -> Document {
    let printed = facts.languages;
    invoice
        .optional(
            "paymentTerms",
            text("When and how to pay, with any discount for paying early, as printed")
                .labels(printed.payment_terms()),
        )
        .optional(
            "paymentReference",
            code("The reference that the payer is asked to quote with the transfer")
                .labels(printed.payment_reference()),
        )
        .optional(
            "iban",
            identifier(
                "iban",
                "The supplier's IBAN to pay into, without spaces; the first if there are several. \
                 Not the customer's account that a direct debit is drawn on",
            )
            .label("IBAN"),
        )
        .optional(
            "bic",
            identifier("bic", "The 8 or 11 characters that name the bank of that account")
                .labels(["BIC", "SWIFT"]),
        )
        .optional(
            "accountNumber",
            code("The supplier's account in its domestic form, where one is printed")
                .labels(printed.account_number()),
        )
        .optional(
            "payee",
            organisation("Who is to be paid in place of the supplier, such as a factor"),
        )
        .optional(
            "mandateReference",
            code("The reference of the mandate that a direct debit is drawn under"),
        )
        .optional(
            "instalments",
            list_of(
                object("One instalment")
                    .optional("dueDate", date("The day by which to pay it"))
                    .required("amount", amount("The sum to pay then")),
            )
            .about("The schedule of payments, only if the total is paid in several"),
        )
}

fn with_rules(invoice: Document, facts: &Facts) -> Document {
    let step = facts.rounding_step;
    let has_vat = !facts.levy().is_stacked;
    // BR-CO-15. Unlike the standard, paper totals often take in the rounding and other taxes.
    let total = sum_of("netTotal")
        .plus("vatTotal")
        .maybe_plus("otherTaxes")
        .maybe_minus("withholding")
        .maybe_plus("rounding")
        .maybe_minus("rounding");
    // Under a sales tax, shipping and discounts often come after the subtotal.
    let total =
        if has_vat { total } else { total.maybe_plus("chargeTotal").maybe_minus("discountTotal") };
    let invoice = invoice
        // BR-CO-10 and BR-CO-13.
        .rule(
            sum_of("lines.netAmount")
                .maybe_minus("discountTotal")
                .maybe_plus("chargeTotal")
                .equals("netTotal")
                .tolerance(step / 2.0, step / 2.0)
                .code("lines-sum")
                .hint("look for a line that is doubled or left out, a discount or a charge"),
        )
        .rule(rates_add_up(facts))
        .rule(
            total
                .equals("total")
                .tolerance(step, 0.0)
                .code("total-sum")
                .hint("read the three again, and fill in any rounding, duty or withholding"),
        )
        // BR-CO-16.
        .rule(
            sum_of("total")
                .maybe_minus("prepaid")
                .maybe_minus("withholding")
                .maybe_plus("rounding")
                .maybe_minus("rounding")
                .maybe_plus("previousBalance")
                .maybe_minus("previousBalance")
                .maybe_plus("thirdPartyCharges")
                .equals("amountDue")
                .tolerance(step, 0.0)
                .code("payable-sum")
                .hint("fill in any payment already made, rounding or balance brought forward"),
        )
        .rule(
            sum_of("lines.grossAmount")
                .maybe_minus("discountTotal")
                .maybe_plus("chargeTotal")
                .maybe_plus("otherTaxes")
                .maybe_minus("withholding")
                .maybe_plus("rounding")
                .maybe_minus("rounding")
                .equals("total")
                .tolerance(step / 2.0, step / 2.0)
                .code("lines-sum")
                .warning(),
        )
        .rule(
            date_order("issueDate", "dueDate")
                .hint("only an invoice that was paid in advance falls due before its date")
                .warning(),
        );
    // State and local sales taxes fall on the same sum, so their bases do not add up.
    if !has_vat {
        return invoice;
    }
    invoice.rule(
        sum_of("vatBreakdown.taxableAmount")
            .maybe_plus("chargeTotal")
            .equals("netTotal")
            .tolerance(step, 0.0)
            .code("vat-breakdown")
            .hint("a paper may leave its exempt sums out of the summary")
            .warning(),
    )
}

fn line(facts: &Facts) -> Field {
    let (printed, tax) = (facts.languages, facts.tax());
    object("One line of goods or services")
        .required(
            "description",
            text("What was supplied, as printed").labels(printed.description()),
        )
        .optional("itemCode", code("The supplier's article number for it"))
        .optional("orderLineNumber", code("The position in the customer's order that it bills"))
        .optional("quantity", number("How many units, without the unit").labels(printed.quantity()))
        .optional("unit", text("What the quantity counts, as abbreviated on the line"))
        .optional(
            "unitPrice",
            unit_price("Price of one unit before any discount, with all its decimals")
                .labels(printed.unit_price()),
        )
        .optional(
            "priceQuantity",
            number("How many units the price is for, only if that is not one"),
        )
        .optional(
            "discountPercent",
            percentage("Discount on this line, in parts of a hundred").labels(printed.discount()),
        )
        .optional("discount", amount("Discount on this line, where it is printed as a sum"))
        .optional("charge", amount("A surcharge on this line that its total takes in"))
        .optional(
            "vatRate",
            percentage(format!("The rate of {tax} on this line, in parts of a hundred"))
                .range(0, 100)
                .labels(printed.vat_rate())
                .loose_labels(printed.vat()),
        )
        .optional(
            "netAmount",
            amount(format!(
                "The line's total before {tax}, negative for a deduction. Leave it out if the line \
                 is priced only with the tax in"
            ))
            .labels(printed.line_amount())
            .loose_labels(printed.receipt_total()),
        )
        .optional(
            "grossAmount",
            amount(format!("The line's total including {tax}, only if the line prints it")),
        )
        .rule(
            product_of("quantity")
                .times("unitPrice")
                .maybe_less_percent("discountPercent")
                .maybe_less("discount")
                .maybe_per("priceQuantity")
                .maybe_plus("charge")
                .equals("netAmount")
                .tolerance(facts.rounding_step / 2.0, 0.005)
                .code("line-amount")
                .hint("read the line again; its price may be for a hundred units or include tax")
                .warning(),
        )
}
