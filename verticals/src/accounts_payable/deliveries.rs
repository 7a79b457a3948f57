//! The three-way match: each item on the order, on the delivery papers and on the invoice.

use docschema_spec::Operand;
use docschema_spec::build::checks::*;
use docschema_spec::build::{Entity, entity, exact, field_of, fuzzy, match_rule, source};
use docschema_spec::shape::join;

use super::ORDER;
use crate::invoices::Invoice;

const NOTE: &str = "doc-delivery-note";
const RECEIPT: &str = "doc-goods-receipt";
const ITEM: &str = "entity-ordered-item";

/// In a line's description, they name a charge and no goods.
const CARRIAGE: [&str; 9] = [
    "shipping",
    "freight",
    "delivery",
    "carriage",
    "transport",
    "versand",
    "fracht",
    "porto",
    "verzend",
];

/// One delivery may serve several orders.
pub(super) fn of_order(order: Entity) -> Entity {
    let delivery = |paper| {
        source(paper)
            .match_on("lines.orderNumber", "orderNumber")
            .match_on("orderNumber", "orderNumber")
    };
    order.source(delivery(NOTE)).source(delivery(RECEIPT))
}

pub(super) fn ordered_item(paths: &Invoice) -> Entity {
    let lines = |paper, list| source(paper).list_only().mapped_only().shared().within(list);
    let delivered = |paper| {
        let keys = ["itemNumber", "description", "orderNumber"];
        keys.into_iter()
            .fold(lines(paper, "lines"), |source, it| source.match_on(it, it))
            .within("")
            .match_on("orderNumber", "orderNumber")
    };
    let billed = lines(paths.id, paths.lines.list).match_on(paths.lines.item_code, "itemNumber");
    entity(ITEM, "Ordered item")
        .optional()
        .look("package", "#64748b")
        .field_order(["itemNumber", "description", "orderNumber"])
        .rule(
            match_rule("same order and item number")
                .all([exact("orderNumber"), exact("itemNumber")]),
        )
        .rule(
            match_rule("same order and description")
                .all([exact("orderNumber"), fuzzy("description", 0.1)]),
        )
        .distinct_on([exact("orderNumber"), exact("itemNumber")])
        .source(
            lines(ORDER, "lines")
                .creates()
                .copy(["itemNumber", "description"])
                .within("")
                .copy(["orderNumber"]),
        )
        .source(delivered(NOTE))
        .source(delivered(RECEIPT))
        .source(
            billed
                .match_on(paths.lines.description, "description")
                .within("")
                .match_on(paths.order_number, "orderNumber"),
        )
}

pub(super) fn checks(paths: &Invoice) -> Vec<Checking> {
    let line = |key| join(paths.lines.list, key);
    let of_invoice = |key| value(paths.id, &line(key)).optional().once_per("entity-invoice");
    let billed = |key| {
        of_invoice(key).unless(paths.is(&[paths.credit_note])).unless(paths.is(paths.provisional))
    };
    let returned = of_invoice(paths.lines.quantity).when(paths.is(&[paths.credit_note]));
    let within = |limit: Operand| {
        sum_at_most([billed(paths.lines.quantity)], [limit.optional()])
            .maybe_minus([returned.clone()])
            .tolerance(0.0, 0.0, 0.0)
    };
    let ordered = |key: &str| {
        value(ORDER, &join("lines", key)).optional().latest_by("orderDate").once_per("entity-order")
    };
    let is_changed = |paper, list, keys: &[&str]| {
        Vec::from_iter(keys.iter().map(|it| field_of(paper, &join(list, it)).exists()))
    };
    let price = billed(paths.lines.unit_price).unless(is_changed(
        paths.id,
        paths.lines.list,
        paths.lines.price_changes,
    ));
    let agreed = ordered("unitPrice").unless(is_changed(
        ORDER,
        "lines",
        &["discountPercent", "discount", "priceQuantity"],
    ));
    let has_accepted = || [field_of(RECEIPT, "lines.acceptedQuantity").exists()];
    let taken = [
        value(RECEIPT, "lines.acceptedQuantity"),
        value(RECEIPT, "lines.quantity").unless(has_accepted()),
    ];
    let refused = value(RECEIPT, "lines.rejectedQuantity").optional().unless(has_accepted());
    let received =
        sum_at_most([billed(paths.lines.quantity), refused], taken.map(Operand::optional))
            .maybe_minus([returned.clone()])
            .tolerance(0.0, 0.0, 0.0);
    let mut all = vec![
        check("quantity-ordered", "Quantity billed against the order", within(ordered("quantity")))
            .for_each(ITEM),
        check(
            "quantity-delivered",
            "Quantity billed against the delivery",
            within(value(NOTE, "lines.quantity")),
        )
        .for_each(ITEM),
        check("quantity-received", "Quantity billed against the goods receipt", received)
            .for_each(ITEM),
        check("price-as-ordered", "Unit price against the order", among([price], [agreed]))
            .for_each(ITEM),
        check(
            "goods-accepted",
            "Outcome of the goods receipt",
            one_of(
                [value(RECEIPT, "status").optional().latest_by("receiptDate")],
                &["accepted", "accepted with reservations"],
            ),
        )
        .for_each("entity-order"),
    ];
    let goods = billed(paths.lines.item_code)
        .unless(CARRIAGE.map(|it| field_of(paths.id, &line(paths.lines.description)).contains(it)));
    let arrived = [NOTE, RECEIPT].map(|it| value(it, "lines.itemNumber").optional());
    all.push(
        check("items-delivered", "Items billed against the delivery", among([goods], arrived))
            .for_each("entity-order"),
    );
    all
}
