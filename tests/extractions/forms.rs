//! One grammar: a value in any of its country's forms is extracted, normalised and cited alike.

use docschema::build::{amount, date, document};
use docschema::extract::{Extractor, File, Options};
use docschema::model::Locale;
use docschema::{Definition, Validator};
use fastrand::Rng;
use serde_json::json;

/// March and October in some languages, as a date has them.
const MONTHS: [(&str, [&str; 2]); 10] = [
    ("de", ["März", "Okt."]),
    ("fr", ["mars", "OCTOBRE"]),
    ("it", ["marzo", "ott"]),
    ("es", ["de marzo de", "de octubre de"]),
    ("pl", ["marca", "października"]),
    ("el", ["Μαρτίου", "Οκτωβρίου"]),
    ("bg", ["март", "октомври"]),
    ("fi", ["maaliskuuta", "lokakuuta"]),
    ("hr", ["ožujka", "listopada"]),
    ("nl", ["mrt", "oktober"]),
];

/// The figure alone, and with its sign and currency.
fn print_amount(cents: i64, locale: &Locale, random: &mut Rng) -> (String, String) {
    let mark = match locale.thousands_separator.unwrap() {
        ' ' => random.choice([" ", "\u{a0}", "\u{202f}", ""]).unwrap().to_owned(),
        '\'' => random.choice(["'", "’", ""]).unwrap().to_owned(),
        own => random.choice([own.to_string(), String::new()]).unwrap(),
    };
    let digits = (cents.abs() / 100).to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    let figure = format!(
        "{}{}{:02}",
        groups.join(&mark),
        locale.decimal_separator.unwrap(),
        cents.abs() % 100
    );
    let signs: &[&str] = match locale.country.as_deref() {
        _ if cents >= 0 => &["#"],
        // A dash after a figure closes it there, against added digits.
        Some("JP") => &["-#", "−#", "(#)"],
        _ => &["-#", "−#", "#-", "(#)"],
    };
    let code = locale.currency.as_deref().unwrap();
    let sign = [
        ("EUR", "€"),
        ("GBP", "£"),
        ("USD", "$"),
        ("CHF", "Fr."),
        ("PLN", "zł"),
        ("CZK", "Kč"),
        ("SEK", "kr"),
    ];
    let unit = sign.iter().find(|it| it.0 == code && random.bool()).map_or(code, |it| it.1);
    let around = random.choice(["#", "¤ #", "# ¤"]).unwrap().replace('¤', unit);
    let whole = around.replace('#', &random.choice(signs).unwrap().replace('#', &figure));
    (figure, whole)
}

fn print_date((year, month, day): (u16, u8, u8), locale: &Locale, random: &mut Rng) -> String {
    let own = locale.date_format.clone().unwrap();
    let named =
        MONTHS.iter().find(|it| it.0 == locale.languages[0]).map_or(["March", "Oct"], |it| it.1);
    let forms = [
        own.clone(),
        own.replace("DD", "D").replace("MM", "M"),
        own.replace('.', ". "),
        "YYYY-MM-DD".into(),
        "D N YYYY".into(),
        "D. N YYYY".into(),
    ];
    let form = random
        .choice(forms)
        .unwrap()
        .replace("DD", &format!("{day:02}"))
        .replace("MM", &format!("{month:02}"));
    let form = form.replace('D', &day.to_string()).replace('M', &month.to_string());
    form.replace("YYYY", &year.to_string()).replace('N', named[usize::from(month == 10)])
}

#[test]
fn a_value_in_each_countrys_forms_is_extracted_normalised_and_cited_alike() {
    for (seed, country) in (0..).zip(Locale::countries()) {
        let note =
            document("doc-note", "Note").country(&country.to_lowercase()).date_format("YYYY-MM-DD");
        let note = note
            .required("day", date("The day").labels(["When"]))
            .required("sum", amount("The sum").labels(["Sum"]));
        let (note, locale) = (Definition::from(note.build()), Locale::of(country).unwrap());
        let (validator, extractor) =
            (Validator::new(&note).unwrap(), Extractor::new(&note, Options::default()).unwrap());
        let random = &mut Rng::with_seed(seed);
        for _ in 0..60 {
            let (cents, day) = (
                random.i64(1..1000) * 10_i64.pow(random.u32(..7))
                    + random.i64(..100).rem_euclid(100),
                random.u8(1..=31),
            );
            let (cents, day) = (
                if random.u8(..4) == 0 { -cents } else { cents },
                (random.u16(1950..2040), random.choice([3, 10]).unwrap(), day),
            );
            let ((figure, sum), when) =
                (print_amount(cents, &locale, random), print_date(day, &locale, random));
            let sign = if cents < 0 { "-" } else { "" };
            let right = format!(
                r#"{{"day":"{}-{:02}-{:02}","sum":{sign}{}.{:02}}}"#,
                day.0,
                day.1,
                day.2,
                cents.abs() / 100,
                cents.abs() % 100
            );
            let page = format!("When: {when}\nSum: {sum}\n");

            let normalised = validator.validate(&json!({"day": when, "sum": sum}).to_string());
            assert_eq!(
                (normalised.data.unwrap().as_str(), &normalised.findings),
                (&*right, &vec![]),
                "{country}: {page}"
            );
            let extracted = extractor.extract(&File::from_bytes("note", page.as_bytes())).remove(0);
            assert_eq!(
                (&extracted.record.data, &extracted.report.findings),
                (&right, &vec![]),
                "{country}: {page}"
            );
            let cited: Vec<_> = extracted
                .report
                .citations
                .iter()
                .map(|it| it.text.trim_start_matches(['-', '−']))
                .collect();
            assert_eq!(cited, [when, figure], "{country}: {page}");
        }
    }
}
