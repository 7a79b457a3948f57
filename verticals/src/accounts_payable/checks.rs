//! What a clerk checks before an invoice is filed as paid.

use docschema_spec::build::checks::*;
use docschema_spec::build::field_of;
use docschema_spec::{Condition, Operand};

use super::{ORDER, PAYMENT};
use crate::invoices::Invoice;

const INVOICE: &str = "entity-invoice";

pub(super) fn all(paths: &Invoice) -> Vec<Checking> {
    let mut all = vec![paid_in_full(paths), within_order(paths)];
    all.extend(
        paths.account.iter().filter(|it| **it != "bic").map(|it| paid_to_own_account(paths, it)),
    );
    all.extend(not_doubled(paths));
    let named = value(PAYMENT, "invoiceNumbers").optional().unless(has_status(&["rejected"]));
    all.push(
        check("paid-invoice-on-file", "Invoices that a payment names", about([named], &[INVOICE]))
            .warning(),
    );
    all
}

fn has_status(statuses: &[&str]) -> Vec<Condition> {
    statuses.iter().map(|it| field_of(PAYMENT, "status").equals(it)).collect()
}

impl Invoice {
    pub(super) fn is(&self, kinds: &[&str]) -> Vec<Condition> {
        kinds.iter().map(|it| field_of(self.id, self.kind).equals(it)).collect()
    }

    fn sum(&self, path: &str) -> Operand {
        value(self.id, path).in_currency(self.currency).once_per(INVOICE)
    }

    fn billed(&self, path: &str) -> Operand {
        self.sum(path).unless(self.is(&[self.credit_note]))
    }

    fn credited(&self, path: &str) -> Operand {
        self.sum(path).when(self.is(&[self.credit_note]))
    }
}

fn paid_in_full(paths: &Invoice) -> Checking {
    let paid = value(PAYMENT, "amount")
        .in_currency("currency")
        .once_per("entity-payment")
        .unless(has_status(&["rejected", "pending", "scheduled"]));
    let credits = || [paths.credited(paths.total).incidental()];
    let of_total = |paid| {
        adds_up([paid], [paths.billed(paths.total)])
            .maybe_plus(credits())
            .maybe_plus(paths.kept_back.iter().map(|it| paths.billed(it)))
    };
    // An advice tells of a payment that the bank's own paper may show too.
    let by_bank = paid.clone().unless([field_of(PAYMENT, "paperType").equals("remittance advice")]);
    check("paid-in-full", "Sum paid", of_total(paid.clone()))
        .or(adds_up([paid], [paths.billed(paths.amount_due).optional()]).maybe_plus(credits()))
        .or(of_total(by_bank))
        .for_each(INVOICE)
}

/// Sums with tax are set against each other, and so are those without.
fn within_order(paths: &Invoice) -> Checking {
    let within = |billed, ordered| {
        let order = value(ORDER, ordered)
            .optional()
            .in_currency("currency")
            .latest_by("orderDate")
            .once_per("entity-order");
        sum_at_most([paths.billed(billed).unless(paths.is(paths.provisional))], [order])
            .maybe_minus([paths.credited(billed)])
            .tolerance(0.01, 0.01, 0.0)
    };
    check("within-order", "Sum billed against the order", within(paths.total, "total"))
        .or(within(paths.net_total, "netTotal").maybe_minus([paths.billed(paths.charges)]))
        .for_each("entity-order")
}

fn paid_to_own_account(paths: &Invoice, key: &str) -> Checking {
    let whole = |paper, path: &str| {
        let masks = ["*", "•", "xxx"].map(|mask| field_of(paper, path).contains(mask));
        value(paper, path).optional().unless(masks)
    };
    let paid_to = whole(PAYMENT, &format!("payee.{key}")).unless(has_status(&["rejected"]));
    let (code, name) = if key == "iban" {
        ("paid-to-own-iban", "IBAN paid to")
    } else {
        ("paid-to-own-account", "Account paid to")
    };
    check(code, name, among([paid_to], [whole(paths.id, key)])).for_each(INVOICE)
}

fn not_doubled(paths: &Invoice) -> [Checking; 3] {
    let billed = |path: &str| {
        value(paths.id, path)
            .unless(paths.is(&[paths.credit_note]))
            .unless(paths.is(paths.provisional))
    };
    let customer = format!("{}.{}", paths.customer, paths.name);
    let particulars =
        paths.particulars.iter().copied().chain([paths.order_number, paths.currency, &customer]);
    let alike = unique(
        [paths.issue_date, paths.total].map(billed),
        particulars.map(|it| billed(it).optional()),
    );
    [
        check("billed-once", "Invoices of one day and sum", alike).for_each("entity-supplier"),
        check(
            "number-used-once",
            "Invoices of one number and sum",
            unique([paths.number, paths.total].map(billed), []),
        )
        .for_each("entity-supplier"),
        check(
            "copies-agree",
            "Total on the copies of an invoice",
            agree([value(paths.id, paths.total)]),
        )
        .for_each(INVOICE),
    ]
}
