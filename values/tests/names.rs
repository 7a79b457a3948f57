//! Names in Japanese, Arabic and Devanagari.
#![cfg(test)]

use docschema_values::compare::{Comparison, Trust, Value};
use docschema_values::fold;

fn agree(comparison: Comparison, a: &str, b: &str) -> bool {
    let value = |text| Value::new(comparison, text, Trust::Unchecked).unwrap();
    value(a).agreement(&value(b), 0.2).is_some()
}

#[test]
fn the_spellings_of_one_name_are_equal() {
    for (a, b) in [
        ("山田 太郎", "山田太郎"),
        ("山田\u{3000}太郎", "山田 太郎"),
        ("ﾔﾏﾀﾞ ﾀﾛｳ", "ヤマダ　タロウ"),
        ("ジョン・スミス", "ジョン スミス"),
        ("葛\u{e0100}城", "葛城"),
        ("㈱ＡＢＣ商事", "株式会社 ABC商事"),
        ("أحمد إبراهيم", "احمد ابراهيم"),
        ("مُحَمَّد", "محـــمد"),
        ("عبد الله", "عبدالله"),
        ("فاطمة", "فاطمه"),
        ("\u{fee3}\u{fea4}\u{fee4}\u{feaa}", "محمد"),
        ("आनन्द", "आनंद"),
        ("\u{95b}ोया", "जोया"),
        ("شارع ١٢", "شارع 12"),
    ] {
        assert_eq!(fold::words(a).concat(), fold::words(b).concat(), "{a}");
        assert!(agree(Comparison::FullName, a, b), "{a}");
    }
}

#[test]
fn names_that_differ_by_a_letter_are_two() {
    for (a, b) in [
        ("佐々木太郎", "佐々木次郎"),
        ("伊藤 誠", "伊東 誠"),
        ("ｶﾄｳ ｹﾝｲﾁ", "ｶﾞﾄｳ ｹﾝｲﾁ"),
        ("株式会社山田商事", "株式会社山本商事"),
        ("محمد حسن", "محمد حسين"),
        ("يسرى أحمد", "يسري أحمد"),
        ("अमित शर्मा", "अमिता शर्मा"),
        ("राम कुमार", "रमा कुमार"),
    ] {
        assert!(!agree(Comparison::FullName, a, b), "{a}");
        assert!(!agree(Comparison::Organisation, a, b), "{a}");
    }
}
