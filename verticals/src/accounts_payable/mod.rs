//! Bills from suppliers, with the orders before them and the payments after.

mod checks;
mod deliveries;

use docschema_countries::intl::{
    delivery_note, goods_receipt, payment_confirmation, purchase_order,
};
use docschema_spec::build::*;

use crate::countries::title;
use crate::invoices::Invoice;

const ORDER: &str = "doc-purchase-order";
const PAYMENT: &str = "doc-payment-confirmation";

pub(crate) fn definition(country: &str) -> Vertical {
    let paths = Invoice::of(country);
    vertical("accounts-payable", country, title("Accounts Payable", country))
        .about(
            "Suppliers' invoices, each with the order that it quotes and the payment that names \
             it. It checks that each was paid once, in full and to its own account, and that it \
             keeps within its order and what was delivered",
        )
        .documents(docschema_countries::document(country, paths.id))
        .documents([purchase_order(), payment_confirmation(), delivery_note(), goods_receipt()])
        .entity(supplier(country, paths))
        .entity(customer(country, paths))
        .entity(invoice(paths))
        .entity(deliveries::of_order(order(paths)))
        .entity(payment())
        .entity(deliveries::ordered_item(paths))
        .checks(checks::all(paths))
        .checks(deliveries::checks(paths))
}

fn party(entity: Entity, country: &str) -> Entity {
    // Each German court numbers its own register, and invoices often leave the court out.
    let similar_name = (country == "de").then(|| fuzzy("name", 0.3));
    let near_numbers = [fuzzy("vatNumber", 0.2), fuzzy("companyNumber", 0.2)];
    entity
        .field_order(["name", "vatNumber", "companyNumber", "address"])
        .match_fields([exact("vatNumber"), fuzzy("name", 0.1)])
        .rule(match_rule("same VAT number").all([valid("vatNumber")]))
        .rule(match_rule("same company number").all([valid("companyNumber")]).all(similar_name))
        .rule(match_rule("same name").all([fuzzy("name", 0.1)]).if_present(near_numbers))
}

fn invoiced(paths: &Invoice, side: &str) -> Source {
    source(paths.id)
        .required()
        .creates()
        .within(side)
        .map(paths.name, "name")
        .map(paths.vat_number, "vatNumber")
        .map(paths.company_number, "companyNumber")
        .map(paths.address, "address")
}

fn ordered(side: &str) -> Source {
    source(ORDER).creates().within(side).copy(["name", "vatNumber", "address"])
}

fn supplier(country: &str, paths: &Invoice) -> Entity {
    let account = || paths.account.iter().copied();
    party(entity("entity-supplier", "Supplier").look("truck", "#8b5cf6"), country)
        // Banks shorten names. A factor collects for many suppliers, so the account is not enough.
        .rule(match_rule("same account").all([valid("iban")]).if_present([fuzzy("name", 0.4)]))
        .source(invoiced(paths, paths.supplier).within("").copy(account()))
        .source(ordered("supplier"))
        // A payment to somebody who sent no invoice is a gap.
        .source(source(PAYMENT).creates().within("payee").copy(["name"]).copy(account()))
}

fn customer(country: &str, paths: &Invoice) -> Entity {
    party(entity("entity-customer", "Customer").look("building", "#3b82f6"), country)
        .source(invoiced(paths, paths.customer))
        .source(ordered("buyer"))
        .source(source(PAYMENT).within("payer").copy(["name"]))
}

/// A number names an invoice only together with its supplier.
fn invoice(paths: &Invoice) -> Entity {
    let with_supplier = |name, number| {
        match_rule(name)
            .all([exact(number)])
            .at_least(1, [valid("supplierVatNumber"), fuzzy("supplier", 0.1), valid("iban")])
            .if_present([fuzzy("supplierVatNumber", 0.2)])
    };
    let of_supplier = |field| format!("{}.{field}", paths.supplier);
    let nothing_to_pay = paths
        .not_payable
        .iter()
        .map(|kind| field_of(paths.id, paths.kind).equals(kind))
        .chain([field_of(paths.id, paths.amount_due).equals("0")]);
    let billed = |source: Source| {
        source
            .map(&of_supplier(paths.name), "supplier")
            .map(&of_supplier(paths.vat_number), "supplierVatNumber")
    };
    // A credit note names the invoice that it is set against.
    let credited = paths.preceding_number.map(|path| {
        billed(source(paths.id).incidental().mapped_only().match_on(path, "invoiceNumber"))
    });
    // With no reference of its own, an invoice is paid under its number.
    let references = paths.payment_reference.into_iter().chain([paths.number]);
    let own = source(paths.id)
        .required()
        .creates()
        .map(paths.number, "invoiceNumber")
        .map(paths.kind, "documentType");
    let invoice = entity("entity-invoice", "Invoice")
        .look("file-text", "#f59e0b")
        .field_order(["invoiceNumber", "supplier", "issueDate", "dueDate", "total", "currency"])
        .match_fields([exact("invoiceNumber"), fuzzy("supplier", 0.1)])
        .rule(with_supplier("same number and supplier", "invoiceNumber"))
        .rule(with_supplier("same payment reference and supplier", "reference"))
        .rule(with_supplier("same order and supplier", "orderNumber"))
        // Numbers start again each year, and credit notes may have a series of their own.
        .distinct_on([exact("invoiceNumber"), exact("issueDate"), exact("documentType")])
        .source(
            references
                .fold(billed(own), |own, path| own.match_on(path, "reference"))
                .map(paths.issue_date, "issueDate")
                .map(paths.due_date, "dueDate")
                .map(paths.order_number, "orderNumber")
                .map(paths.total, "total")
                .map(paths.amount_due, "amountDue")
                .map(paths.currency, "currency")
                .copy(["iban"]),
        )
        // One order may be billed in parts.
        .source(
            source(ORDER)
                .shared()
                .copy(["orderNumber"])
                .map("supplier.name", "supplier")
                .map("supplier.vatNumber", "supplierVatNumber"),
        )
        .source(
            source(PAYMENT)
                .map("invoiceNumbers", "invoiceNumber")
                .map("payee.name", "supplier")
                .map("payee.iban", "iban")
                .map("status", "paymentStatus")
                .map("amount", "paymentAmount")
                .map("currency", "paymentCurrency")
                .copy(["paymentDate"])
                .match_on("creditorReference", "reference")
                .match_on("reference", "reference"),
        )
        // Rent, power and the like are billed without any order.
        .require(requirement(ORDER).own().when(field_of(paths.id, paths.order_number).exists()))
        .require(nothing_to_pay.fold(requirement(PAYMENT).own(), Need::unless));
    credited.into_iter().fold(invoice, Entity::source)
}

fn order(paths: &Invoice) -> Entity {
    entity("entity-order", "Order")
        .optional()
        .look("clipboard-list", "#06b6d4")
        .field_order(["orderNumber", "supplier", "orderDate", "total", "currency"])
        .rule(match_rule("same order number").all([exact("orderNumber")]))
        .source(
            source(ORDER)
                .creates()
                .copy(["orderNumber", "orderDate", "netTotal", "total", "currency"])
                .map("supplier.name", "supplier"),
        )
        .source(source(paths.id).map(paths.order_number, "orderNumber"))
}

fn payment() -> Entity {
    entity("entity-payment", "Payment")
        .optional()
        .look("banknote", "#22c55e")
        .field_order(["payee", "paymentDate", "amount", "currency", "status"])
        .rule(match_rule("same transaction").all([exact("transactionId"), exact("amount")]))
        .rule(
            match_rule("same day, amount and payee")
                .all([exact("paymentDate"), exact("amount"), fuzzy("payee", 0.1)])
                .if_present([exact("reference")]),
        )
        .distinct_on([exact("transactionId")])
        .source(
            source(PAYMENT)
                .creates()
                .copy(["paymentDate", "amount", "currency", "status", "reference", "transactionId"])
                .map("payee.name", "payee"),
        )
}
