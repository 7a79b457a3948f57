//! What the page says for a field: its labels, its parts, its names and its own habits.

use docschema::Basis;
use serde_json::json;

use crate::trial::{Trial, invoice, invoice_page};

const INVOICE: &str = "gb/doc-invoice";

#[test]
fn a_value_beside_another_label_is_told_what_the_page_gives() {
    let page =
        invoice_page("Due date: 5 June 2025\nYour order: 77-410\nNet total  400.00\nTotal  480.00");
    let trial = Trial::of(INVOICE, &page, invoice(json!({})));
    let told = r#"/issueDate other-label error: "05/06/2025" is printed for "Due date", but the page gives "6 May 2025" for "Invoice date""#;
    trial.draws(json!({"/issueDate": "2025-06-05"}), told);
    trial.draws(json!({"/invoiceNumber": "77-410"}), "/invoiceNumber other-label error");
    trial.draws(json!({"/total": 400}), "/total other-label error");
    trial.passes(json!({"/dueDate": "2025-06-05", "/orderNumber": "77-410", "/netTotal": 400}));
}

#[test]
fn a_label_may_stand_above_or_be_the_number_before_a_date() {
    let parties = "Fenwick Glazing Ltd\nOrchard Row Dental\n";
    let heads = [
        "Invoice No.   Order No.   Invoice date   Due date\nFG-2291       77-410      06/05/2025     05/06/2025",
        "Invoice FG-2291 of 06/05/2025\nfor order no. 77-410 of 05/06/2025",
        "Invoice number\nFG-2291\nOrder number\n77-410\nDate of issue\n06/05/2025\nDue date\n05/06/2025",
    ];
    for head in heads {
        Trial::of(INVOICE, &format!("{parties}{head}\nTotal 480.00"), invoice(json!({})))
            .draws(json!({"/issueDate": "2025-06-05"}), "/issueDate other-label")
            .draws(json!({"/invoiceNumber": "77-410"}), "/invoiceNumber other-label");
    }
}

#[test]
fn no_label_at_all_is_no_alarm() {
    let page = "Fenwick Glazing Ltd\nOrchard Row Dental\nFG-2291, Leeds, 6 May 2025\nDue date 5 June 2025\nPlease send us 480.00";
    let report =
        Trial::of(INVOICE, page, invoice(json!({}))).report(&json!({"/supplyDate": "2025-06-05"}));
    let basis =
        |path: &str| report.citations.iter().find(|it| it.path == path).unwrap().basis.unwrap();
    assert_eq!([basis("/total"), basis("/supplyDate")], [Basis::NoLabel, Basis::OtherLabel]);
    assert_eq!(report.findings, []);
}

#[test]
fn english_labels_count_in_every_country() {
    for reference in ["pl/doc-invoice", "gr/doc-invoice", "fi/doc-invoice"] {
        Trial::of(
            reference,
            &invoice_page("Due date: 5 June 2025\nTotal 480.00"),
            invoice(json!({})),
        )
        .draws(json!({"/issueDate": "2025-06-05"}), "/issueDate other-label");
    }
}

#[test]
fn the_papers_own_sum_outweighs_a_loose_label() {
    let page = invoice_page("Total  400.00\nVAT 20%  80.00\nAmount due  480.00");
    Trial::of(INVOICE, &page, invoice(json!({})))
        .passes(json!({"/netTotal": 400, "/vatTotal": 80}));
    let page = invoice_page("Total  480.00\nDeposit  -100.00\nAmount due  380.00");
    Trial::of(INVOICE, &page, invoice(json!({"prepaid": 100})))
        .draws(json!({"/total": 380}), "/total other-label");
    // The tax at two rates, whose sum the page leaves to its reader.
    let page = invoice_page("VAT 5%  10.00\nVAT 20%  45.00\nTotal  480.00");
    Trial::of(INVOICE, &page, invoice(json!({"vatTotal": 55})))
        .draws(json!({"/vatTotal": 56}), "/vatTotal not-in-source");
}

#[test]
fn the_parties_are_told_by_their_blocks() {
    let page = "Seller                     Buyer\nFenwick Glazing Ltd        Orchard Row Dental\n\
                VAT No. GB 980 7806 84     VAT No. GB 220 4302 31\n\nInvoice No. FG-2291\nDate 06/05/2025\nTotal 480.00";
    Trial::of(INVOICE, page, invoice(json!({})))
        .passes(json!({"/supplier/vatNumber": "GB980780684", "/customer/vatNumber": "GB220430231"}))
        .draws(json!({"/supplier/vatNumber": "GB220430231"}), "/supplier/vatNumber other-label")
        .draws(
            json!({"/supplier/name": "Orchard Row Dental"}),
            "/supplier/name other-label warning",
        );
}

#[test]
fn a_part_of_a_longer_value_is_not_that_value() {
    let page = invoice_page("Order No.: 2025 / 0088 - urgent\nTotal GBP480.00");
    Trial::of(INVOICE, &page, invoice(json!({"orderNumber": "2025/0088"})))
        .draws(
            json!({"/invoiceNumber": "2291"}),
            r#"/invoiceNumber part-of-value warning: "2291" is only a part of "FG-2291""#,
        )
        .draws(json!({"/orderNumber": "0088"}), "/orderNumber part-of-value")
        .draws(json!({"/total": 2291}), "/total part-of-value error")
        .draws(json!({"/total": 2025}), "/total part-of-value error");
}

#[test]
fn a_space_joins_digits_only_where_the_page_groups_by_it() {
    let lines = |price: u32| json!([{"description": "Pane", "unitPrice": price}]);
    Trial::of(
        "fr/doc-invoice",
        &invoice_page("Pane 4 120,00\nTotal TTC 12 480,00"),
        invoice(json!({"total": 12480, "lines": lines(120)})),
    )
    .draws(json!({"/total": 480}), "/total other-label");
    Trial::of(
        "fr/doc-invoice",
        &invoice_page("Total TTC 5 048,00"),
        invoice(json!({"total": 5048})),
    )
    .draws(json!({"/total": 48}), "/total part-of-value");
    Trial::of(
        INVOICE,
        &invoice_page("Pane 4 120.00 480.00\nTotal 480.00"),
        invoice(json!({"lines": lines(120)})),
    )
    .draws(json!({"/lines": lines(4120)}), "/lines/0/unitPrice not-in-source");
}

#[test]
fn the_page_shows_its_own_decimal_mark_and_order_of_dates() {
    Trial::of(
        "de/doc-invoice",
        &invoice_page("Glas 2,400 qm\nGesamtbetrag 480,00"),
        invoice(json!({})),
    )
    .draws(json!({"/netTotal": 2400}), "/netTotal not-in-source");
    Trial::of(
        "de/doc-invoice",
        &invoice_page("Fee 7.50\nTotal 2,400"),
        invoice(json!({"total": 2400})),
    );
    let page = |due: &str| {
        invoice_page(&format!("Due date {due}\nTotal 480.00")).replace("6 May 2025", "05/06/2025")
    };
    Trial::of(INVOICE, &page("06/30/2025"), invoice(json!({})))
        .draws(json!({"/issueDate": "2025-06-05"}), "/issueDate not-in-source");
    Trial::of(INVOICE, &page("30/06/2025"), invoice(json!({"issueDate": "2025-06-05"})))
        .draws(json!({"/issueDate": "2025-05-06"}), "/issueDate not-in-source");
}

#[test]
fn an_invented_zero_or_name_is_reported() {
    Trial::of(INVOICE, &invoice_page("Total 480.00"), invoice(json!({})))
        .draws(json!({"/total": 0}), "/total not-in-source error")
        .draws(json!({"/netTotal": 0}), "/netTotal not-in-source warning")
        .passes(json!({"/vatTotal": 0, "/discountTotal": 0}))
        .draws(json!({"/supplier/name": "Northern Windows Ltd"}), "/supplier/name not-in-source warning")
        .draws(json!({"/customer/name": "Orchard Row Dentel"}), r#"/customer/name not-in-source warning: "Orchard Row Dentel" is not in the document, which prints "Dental""#)
        .passes(json!({"/supplier/name": "FENWICK GLAZING LIMITED", "/customer/name": "Dental, Orchard Row"}));
    Trial::of(INVOICE, &invoice_page("VAT 80.00\nTotal 480.00"), invoice(json!({})))
        .draws(json!({"/vatTotal": 0}), "/vatTotal not-in-source");
}

#[test]
fn a_register_number_may_be_printed_inside_a_longer_one_or_in_another_order() {
    let trial = |reference: &str, line: &str| {
        Trial::of(reference, &invoice_page(&format!("Total 480.00\n{line}")), invoice(json!({})))
    };
    trial("fr/doc-invoice", "SIRET 11753577300024")
        .passes(json!({"/supplier/companyNumber": "117535773"}));
    trial("fr/doc-invoice", "Ref. 11753577300025").draws(
        json!({"/supplier/companyNumber": "117535773"}),
        "/supplier/companyNumber part-of-value",
    );
    trial("de/doc-invoice", "HRB 5531, Amtsgericht Ulm")
        .passes(json!({"/supplier/companyNumber": "Ulm HRB 5531"}))
        .draws(
            json!({"/supplier/companyNumber": "Bonn HRB 5531"}),
            "/supplier/companyNumber not-in-source",
        );
}

#[test]
fn a_bare_schema_has_labels_in_its_keys_and_titles_also_in_maps_and_tuples() {
    let (day, sum) = (json!({"type": "string", "format": "date"}), json!({"type": "number"}));
    let properties = json!({
        "invoice_date": day, "due_date": day, "total_amount": sum, "vendor": {"type": "string"},
        "x": {"type": "number", "title": "Excess"},
        "fees": {"type": "object", "additionalProperties": sum},
        "pair": {"type": "array", "prefixItems": [{"type": "string"}, sum]},
    });
    let page = "Fenwick Glazing\nInvoice date: 2025-05-06\nDue date: 2025-06-05\nExcess 75.00\nPostage 4.20\nPacking 6.00\nPutty 3.10\nTotal 480.00";
    let data = json!({
        "invoice_date": "2025-05-06", "total_amount": 480, "x": 75, "vendor": "Fenwick Glazing",
        "fees": {"postage": 4.2, "packing": 6}, "pair": ["Putty", 3.1],
    });
    Trial::bare(properties, "", page, data)
        .draws(json!({"/invoice_date": "2025-06-05"}), "/invoice_date other-label")
        .draws(json!({"/total_amount": 75}), "/total_amount other-label")
        .draws(json!({"/x": 480}), "/x other-label")
        .draws(json!({"/vendor": "Acme Windows"}), "/vendor not-in-source")
        .draws(json!({"/fees/postage": 6, "/fees/packing": 4.2}), "/fees/postage other-label")
        .draws(json!({"/fees/packing": 6.5}), "/fees/packing not-in-source")
        .draws(json!({"/pair/1": 1.3}), "/pair/1 not-in-source");
}

#[test]
fn a_date_is_found_in_each_form_and_no_other_day_is() {
    let pages = [
        "2025年5月6日",
        "2025년 5월 6일",
        "06 MAY /MAI 25",
        "6 - 20 May 2025",
        "May 6-20, 2025",
        "du 6 au 20/05/2025",
        "April to June 2025\n6 May   24.10",
        "From 28/04/2025 to 27/05/2025\n06/05  Tea",
    ];
    for page in pages {
        Trial::bare(
            json!({"day": {"type": "string", "format": "date"}}),
            "GB",
            page,
            json!({"day": "2025-05-06"}),
        )
        .draws(json!({"/day": "2025-06-05"}), "/day not-in-source")
        .draws(json!({"/day": "2024-05-06"}), "/day not-in-source");
    }
    Trial::bare(
        json!({"at": {"type": "string", "format": "date-time"}}),
        "GB",
        "Paid 06/05/2025 09:30",
        json!({"at": "2025-05-06T09:30:00Z"}),
    )
    .draws(json!({"/at": "2025-05-07T09:30:00Z"}), "/at not-in-source");
}

#[test]
fn other_scripts_and_groupings_are_matched_as_they_are_written() {
    let properties = json!({"name": {"type": "string"}, "total": {"type": "number"}});
    Trial::bare(
        properties,
        "",
        "付款人：李明\nRs. 12,34,567.00",
        json!({"name": "李明", "total": 1_234_567}),
    )
    .draws(json!({"/name": "黎明"}), "/name not-in-source")
    .draws(json!({"/total": 34_567}), "/total not-in-source");
}

#[test]
fn a_letters_place_and_day_is_its_date() {
    let page = "Fenwick Glazing Ltd\nOrchard Row Dental\nLeeds, 6 May 2025\nInvoice FG 2291 0044\nYour order of 2 April 2025\nTotal 480.00";
    Trial::of(INVOICE, page, invoice(json!({"invoiceNumber": "FG 2291 0044"})))
        .draws(json!({"/issueDate": "2025-04-02"}), "/issueDate other-label")
        .draws(json!({"/invoiceNumber": "FG 2291"}), "/invoiceNumber part-of-value");
}

#[test]
fn a_label_may_be_printed_in_several_languages() {
    let page = "naam / surname / nom\nTerpstra\nvoornamen / given names / prénoms\nJoke";
    let name = |label: &str| json!({"type": "string", "title": label});
    Trial::bare(
        json!({"last_name": name("Surname"), "first_name": name("Given names")}),
        "",
        page,
        json!({"last_name": "Terpstra", "first_name": "Joke"}),
    )
    .draws(json!({"/last_name": "Joke", "/first_name": "Terpstra"}), "/last_name other-label");
}
