//! What was ordered, delivered, billed and paid.
#![cfg(test)]

use serde_json::json;

use super::folder::Folder;

fn purchase() -> Folder {
    Folder::written("accounts-payable/de")
}

/// An invoice with no order, and its payment.
fn bill() -> Folder {
    let alone = purchase().without("order").without("delivery").without("receipt");
    alone.set("invoice", json!({"/orderNumber": null, "/lines": null, "/netTotal": null, "/vatTotal": null, "/total": 1000})).set("payment", json!({"/amount": 1000}))
}

#[test]
fn a_payment_is_neither_short_nor_doubled_nor_rejected() {
    let later = |amount: u32| json!({"/amount": amount, "/transactionId": "T-2", "/paymentDate": "2025-10-20"});
    let part = bill().set("payment", json!({"/amount": 400}));
    let report = part.fails(&["paid-in-full"]);
    assert!(report.complete && !report.ready);
    assert_eq!(
        report.checks[0].message,
        "amount 400 in payment is 600 less than total 1000 in invoice"
    );
    assert_eq!(report.checks[0].documents, ["invoice", "payment"]);
    part.and("payment", "rest", later(600)).is_ready();
    bill().and("payment", "again", later(1000)).fails(&["paid-in-full"]);
    bill().and("payment", "scan", json!({})).is_ready();
    bill()
        .and("payment", "advice", later(1000))
        .set("advice", json!({"/paperType": "remittance advice"}))
        .is_ready();
    for status in ["rejected", "pending"] {
        let refused = bill().set("payment", json!({"/status": status}));
        assert!(
            refused.fails(&["paid-in-full"]).checks[0]
                .message
                .ends_with(&format!("as its status is \"{status}\""))
        );
        refused
            .and("payment", "retry", later(1000))
            .set("retry", json!({"/status": "executed"}))
            .is_ready();
    }
    bill().set("payment", json!({"/currency": "USD"})).fails(&["paid-in-full?"]);
}

#[test]
fn one_payment_settles_several_invoices_and_credit_notes() {
    let two = bill().and("invoice", "second", json!({"/invoiceNumber": "25-3400", "/total": 250}));
    let paid = |amount: u32| json!({"/amount": amount, "/invoiceNumbers": ["25-3318", "25-3400"]});
    assert_eq!(two.set("payment", paid(1250)).is_ready().checks[0].entities.len(), 2);
    two.set("payment", paid(1000)).fails(&["paid-in-full"]);
    let credit = two.set("second", json!({"/documentType": "credit note"}));
    credit.set("payment", paid(750)).is_ready();
    credit.set("payment", json!({"/amount": 750})).fails(&["paid-in-full"]);
    let quoting = credit.set("second", json!({"/precedingInvoiceNumber": "25-3318"}));
    quoting.is_ready().checks.iter().for_each(|it| assert!(it.values.is_empty()));
    quoting.set("payment", json!({"/amount": 750})).is_ready();
    bill()
        .set("invoice", json!({"/withholding": 150, "/amountDue": 850}))
        .set("payment", json!({"/amount": 850}))
        .is_ready();
}

#[test]
fn the_money_goes_to_the_account_on_the_invoice() {
    let other = json!({"/payee/iban": "NL91ABNA0417164300"});
    bill().set("payment", other.clone()).fails(&["paid-to-own-iban"]);
    bill().set("payment", json!({"/payee/iban": "DE02 1203 0000 0000 2020 51"})).is_ready();
    bill()
        .and("payment", "bounced", other)
        .set("bounced", json!({"/status": "rejected", "/transactionId": "T-1"}))
        .is_ready();
}

#[test]
fn a_payment_may_quote_only_the_reference() {
    let quoting = |reference: &str| json!({"/invoiceNumbers": null, "/reference": reference});
    let with_own = bill().set("invoice", json!({"/paymentReference": "RF18539007547034"}));
    with_own.set("payment", quoting("RF18 5390 0754 7034")).is_ready();
    with_own.set("payment", quoting("RF71234567")).lacks(&["invoice: payment-confirmation"]);
    bill().set("payment", quoting("25-3318")).is_ready();
}

#[test]
fn an_invoice_is_there_once() {
    let second = |changes| {
        let paid = json!({"/invoiceNumbers": ["25-3318A"], "/transactionId": "T-2"});
        bill()
            .and("invoice", "second", changes)
            .set("second", json!({"/invoiceNumber": "25-3318A"}))
            .and("payment", "again", paid)
    };
    second(json!({})).fails(&["billed-once"]);
    second(json!({"/supplyDate": "15.09.2025"})).fails(&["billed-once"]);
    second(json!({"/supplyDate": "15.09.2025"}))
        .set("invoice", json!({"/supplyDate": "12.09.2025"}))
        .is_ready();
    second(json!({"/issueDate": "17.10.2025"})).is_ready();
    bill().and("invoice", "scan", json!({})).fails(&["billed-once", "number-used-once"]);
    bill().and("invoice", "scan", json!({"/total": 1900})).fails(&["copies-agree"]);
}

#[test]
fn an_invoice_keeps_within_its_order_and_its_delivery() {
    let of_order = |changes| purchase().set("order", changes);
    of_order(json!({"/netTotal": 800})).fails(&["within-order"]);
    of_order(json!({"/netTotal": null, "/total": 1047.2})).is_ready();
    of_order(json!({"/lines/0/quantity": 450, "/lines/0/amount": null}))
        .fails(&["quantity-ordered"]);
    of_order(json!({"/lines/1/unitPrice": 12, "/lines/1/amount": null}))
        .fails(&["price-as-ordered"]);
    let short = purchase().set("delivery", json!({"/lines/0/quantity": 400}));
    short.fails(&["quantity-delivered"]);
    short.and("delivery", "rest", json!({"/deliveryNoteNumber": "L-2", "/lines": [{"itemNumber": "K-200", "quantity": 100}]})).is_ready();
    purchase()
        .set("receipt", json!({"/lines/1/rejectedQuantity": 2}))
        .fails(&["quantity-received"]);
    purchase()
        .without("receipt")
        .changed("delivery", |it| _ = it["lines"].as_array_mut().unwrap().pop())
        .fails(&["items-delivered"]);
}
