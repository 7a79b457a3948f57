//! `accounts-payable/<cc>` in every country, on folders made from the generated examples.
#![cfg(test)]

use docschema::identifiers::scheme;
use serde_json::json;

use super::folder::{Folder, conflicts, count, countries, gaps, remove};

const OTHER_IBAN: &str = "NL91ABNA0417164300";

/// An invoice, the order that it quotes and the payment that names it.
fn purchase(country: &str) -> Folder {
    let folder = Folder::empty(&format!("accounts-payable/{country}"));
    let [id, supplier, customer, name, number, order_number] = match country {
        "it" => {
            ["doc-fattura", "emittente", "destinatario", "ragioneSociale", "numero", "numeroOrdine"]
        }
        _ => ["doc-invoice", "supplier", "customer", "name", "invoiceNumber", "orderNumber"],
    };
    let invoice = folder.example(id);
    let party = |side: &str| json!({"name": invoice[side][name]});
    let mut order = folder.example("doc-purchase-order");
    (order["supplier"], order["buyer"]) = (party(supplier), party(customer));
    order["orderNumber"] = invoice[order_number].clone();
    let mut payment = folder.example("doc-payment-confirmation");
    (payment["payee"], payment["payer"]) = (party(supplier), party(customer));
    payment["payee"]["iban"] = invoice["iban"].clone();
    payment["invoiceNumbers"] = json!([invoice[number]]);
    folder.with("invoice", id, &invoice).with("order", "doc-purchase-order", &order).with(
        "payment",
        "doc-payment-confirmation",
        &payment,
    )
}

#[test]
fn an_invoice_needs_its_order_and_its_payment() {
    for country in countries() {
        let folder = purchase(&country);
        assert_eq!(folder.is_in_order().entities.len(), 6, "{country}");
        folder.without("order").lacks(&["invoice: purchase-order"]);
        folder.without("payment").lacks(&["invoice: payment-confirmation"]);
        let id = if country == "it" { "fattura" } else { "invoice" };
        let [supplier, customer, invoice] =
            ["supplier", "customer", "invoice"].map(|entity| format!("{entity}: {id}"));
        // With no invoice, nothing says that the payment is its own.
        let unpaid = "invoice: payment-confirmation";
        folder.without("invoice").lacks(&[&supplier, &customer, &invoice, unpaid]);

        let diverted = folder.changed("payment", |it| it["payee"]["iban"] = OTHER_IBAN.into());
        let report = diverted.report();
        assert_eq!(count(&report, "entity-supplier"), 1, "{country}");
        assert_eq!(conflicts(&report), ["entity-supplier.iban", "entity-invoice.iban"]);
    }
}

#[test]
fn one_supplier_with_two_ibans_is_a_conflict() {
    let folder = purchase("de").with_copy("invoice", "second", |invoice| {
        (invoice["invoiceNumber"], invoice["iban"]) = ("R-2".into(), OTHER_IBAN.into());
    });
    // The one order serves both invoices, and the payment only the first.
    let report = folder.report();
    assert_eq!(gaps(&report), ["invoice: payment-confirmation"]);
    assert_eq!((count(&report, "entity-supplier"), count(&report, "entity-invoice")), (1, 2));
    assert_eq!(conflicts(&report), ["entity-supplier.iban"]);
}

#[test]
fn one_order_and_one_payment_may_cover_two_invoices() {
    let folder =
        purchase("de").with_copy("invoice", "second", |it| it["invoiceNumber"] = "R-2".into());
    let numbers = json!([folder.data("invoice")["invoiceNumber"], "R-2"]);
    folder.changed("payment", |payment| payment["invoiceNumbers"] = numbers).is_in_order();
}

#[test]
fn the_same_number_from_two_suppliers_is_two_invoices() {
    let vat_number = scheme("de.vat").unwrap().sample(9).unwrap();
    for other in [json!({"name": "Zeta GmbH", "vatNumber": vat_number}), json!({"name": "Zeta"})] {
        let folder = purchase("de").with_copy("invoice", "second", |invoice| {
            remove(invoice, &["orderNumber", "iban", "bic", "accountNumber"]);
            invoice["supplier"] = other;
        });
        let report = folder.lacks(&["invoice: payment-confirmation"]);
        assert_eq!((count(&report, "entity-supplier"), count(&report, "entity-invoice")), (2, 2));
    }
}

#[test]
fn a_vat_number_with_its_prefix_is_the_same_supplier_under_any_name() {
    let folder = purchase("de");
    let number = format!("DE{}", folder.data("invoice")["supplier"]["vatNumber"].as_str().unwrap());
    let supplier = json!({"name": "Old Name", "vatNumber": number});
    let report = folder.changed("order", |order| order["supplier"] = supplier).lacks(&[]);
    assert_eq!(count(&report, "entity-supplier"), 1);
}

#[test]
fn a_credit_note_needs_no_payment_and_a_bill_without_an_order_number_no_order() {
    let folder = purchase("nl");
    let credit = folder.changed("invoice", |it| it["documentType"] = "credit note".into());
    credit.without("payment").is_in_order();
    folder.changed("invoice", |it| remove(it, &["orderNumber"])).without("order").is_in_order();
}

#[test]
fn a_payment_to_somebody_who_sent_no_invoice_is_a_gap() {
    let folder = purchase("at").with_copy("payment", "stray", |payment| {
        remove(payment, &["transactionId", "invoiceNumbers"]);
        payment["payee"] = json!({"name": "Zeta GmbH", "iban": OTHER_IBAN});
    });
    folder.lacks(&["supplier: invoice"]);
}
