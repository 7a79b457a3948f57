//! Papers in the digits, calendars and habits of India, Japan, the Gulf and the Americas.
#![cfg(test)]

use docschema_spec::build::*;
use docschema_validator::{SourceText, Validator};

/// The canonical value, or the code of the first finding.
fn verdict(country: &str, field: Field, written: &str) -> String {
    let paper = document("doc-x", "X").country(country).required("v", field);
    let validator = Validator::new(&paper.build().into()).unwrap();
    let report = validator.validate(&format!(r#"{{"v": "{written}"}}"#));
    let data = report.data.unwrap().to_string();
    let value = data[r#"{"v":"#.len()..data.len() - 1].trim_matches('"');
    report.findings.first().map_or(value.into(), |finding| finding.code.clone())
}

#[test]
fn a_value_is_read_only_where_it_has_one_reading() {
    for (country, field, written, expected) in [
        ("in", amount(""), "Rs. 1,200/-", "1200"),
        ("in", amount(""), "₹1.5 lakh", "150000"),
        ("jp", amount(""), "￥１，２００－", "1200"),
        ("jp", amount(""), "△1,200", "-1200"),
        ("jp", amount(""), "1,200-", "not-a-number"),
        ("ca", amount(""), "1,459", "1459"),
        ("ca", unit_price(""), "1,459", "ambiguous-number"),
        ("jp", date(""), "令和7年3月4日", "2025-03-04"),
        ("ca", date(""), "03/25/2025", "2025-03-25"),
        ("ca", date(""), "03/04/2025", "ambiguous-date"),
        ("sa", date(""), "٠٤/٠٣/٢٠٢٥", "04/03/2025"),
        ("sa", date(""), "04/09/1446", "bad-date"),
        ("sa", date(""), "1446-09-04", "bad-date"),
        ("mx", identifier("mx.rfc", ""), "COL851301AB1", "bad-identifier"),
        ("it", identifier("it.iva", ""), "AU51824753557", "bad-identifier"),
        ("au", identifier("au.abn", ""), "ABN 51 824 753 556", "51824753556"),
    ] {
        assert_eq!(verdict(country, field, written), expected, "{written}");
    }
}

#[test]
fn a_scale_word_is_not_applied_beside_a_stated_scale() {
    let paper =
        document("doc-x", "X").country("in").required("scale", text("")).required("v", amount(""));
    let validator = Validator::new(&paper.build().into()).unwrap();
    let findings = |scale| {
        validator.validate(&format!(r#"{{"scale": "{scale}", "v": "2 lakh"}}"#)).findings.len()
    };
    assert_eq!([findings("units"), findings("lakhs")], [0, 1]);
}

/// The findings on an extraction of a page, each as its path and its code.
fn cited(country: &str, scheme: &str, page: &str, reply: &str) -> Vec<String> {
    let paper = document("doc-x", "X")
        .country(country)
        .optional("seller", organisation(""))
        .optional("number", code(""))
        .optional("taxId", identifier(scheme, ""))
        .optional("day", date(""))
        .optional("due", date(""))
        .optional("balance", amount(""))
        .optional("capital", amount(""))
        .optional("total", amount(""));
    let definition = paper.build().into();
    let validator = Validator::builder(&definition).source(SourceText::new(page));
    let findings = validator.build().unwrap().validate(reply).findings;
    findings.into_iter().map(|it| format!("{} {}", it.path, it.code)).collect()
}

#[test]
fn values_are_found_on_a_japanese_page() {
    let page = "㈱ﾔﾏﾀﾞ商事\n請求番号：Ａ－１０４７\n登録番号Ｔ７００００１２０５０００２\n\
                発行日令和７年３月４日（火）\n支払期限 25/04/30\n値引△ 500円\n資本金300万円\n合計１２，３００\n";
    let right = r#"{"seller": "株式会社ヤマダ商事", "number": "A-1047", "taxId": "T7000012050002",
        "day": "2025-03-04", "due": "2025-04-30", "balance": -500, "capital": 3000000, "total": 12300}"#;
    assert_eq!(cited("jp", "jp.invoice", page, right), [""; 0]);
    let wrong = r#"{"number": "A-104", "day": "2007-03-04", "balance": 500, "capital": 300, "total": 12800}"#;
    assert_eq!(
        cited("jp", "jp.invoice", page, wrong),
        [
            "/number part-of-value",
            "/day not-in-source",
            "/balance other-sign",
            "/capital other-scale",
            "/total not-in-source"
        ]
    );
}

#[test]
fn values_are_found_on_an_arabic_page() {
    let page = "شركة الأمل\nرقم الفاتورة: ١٠٤٧\nالرقم الضريبي: ٣١٠١٢٢٣٩٣٥٠٠٠٠٣\n\
                التاريخ: ٤ مارس ٢٠٢٥م\nالاستحقاق: ٣٠\u{200f}/٠٤\u{200f}/٢٠٢٥\nالإجمالي: ١٬٢٥٠٫٥٠ ر.س\n";
    let right = r#"{"seller": "شركه الامل", "number": "1047", "taxId": "310122393500003",
        "day": "04/03/2025", "due": "30/04/2025", "total": 1250.50}"#;
    assert_eq!(cited("sa", "sa.vat", page, right), [""; 0]);
    let wrong = r#"{"day": "04/04/2025", "total": 1250.05}"#;
    assert_eq!(cited("sa", "sa.vat", page, wrong), ["/day not-in-source", "/total not-in-source"]);
}

#[test]
fn no_mixture_of_scripts_on_a_page_causes_a_panic() {
    let parts: Vec<&str> = "1|٢|３|५|000|25|,|．|٫|/| |  |\n|\u{200f}|万|億| lakh|円|￥|－|▲|（|）|令和|Ｒ|年|月|日|مارس|Total".split('|').collect();
    let mut state = 1_usize;
    let mut part = || {
        state = state.wrapping_mul(1_103_515_245).wrapping_add(12_345);
        parts[(state >> 16) % parts.len()]
    };
    for _ in 0..40 {
        let page: String = (0..2000).map(|_| part()).collect();
        cited("jp", "jp.cn", &page, r#"{"number": "12", "day": "2025-03-01", "total": -25}"#);
    }
}
