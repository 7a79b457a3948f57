//! Identity papers as they are printed: months in two languages, short years, unknown days of
//! birth and holders with one name.

use docschema::{Report, SourceText};
use serde_json::{Value, json};

use super::validator;

const BORN_ON_A_DAY: &str =
    "P<GBRFARROWBY<<IMOGEN<<<<<<<<<<<<<<<<<<<<<<<\n5488120361GBR8501156F3204049<<<<<<<<<<<<<<06";
const BORN_IN_A_YEAR: &str =
    "P<D<<HADDOURI<<SAMIR<<<<<<<<<<<<<<<<<<<<<<<<\nC4J7R2K915D<<70<<<<9M3106095<<<<<<<<<<<<<<06";

fn with(mut paper: Value, changes: Value) -> String {
    paper.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    paper.to_string()
}

fn passport(changes: Value) -> String {
    let paper = json!({
        "firstName": "Imogen", "lastName": "Farrowby", "passportNumber": "548812036",
        "nationality": "GBR", "dateOfBirth": "1985-01-15", "sex": "F", "issueDate": "2022-04-04",
        "expirationDate": "2032-04-04",
    });
    with(paper, changes)
}

fn findings(report: &Report) -> String {
    let all = report.findings.iter().map(|it| format!("{} {} {}", it.severity, it.code, it.path));
    all.collect::<Vec<_>>().join(", ")
}

/// The value at `pointer`, or the findings if there are any.
fn verdict(reference: &str, paper: &str, pointer: &str) -> String {
    let report = validator(reference).validate(paper);
    if !report.findings.is_empty() {
        return findings(&report);
    }
    let data: Value = serde_json::from_str(report.data.unwrap().as_str()).unwrap();
    data.pointer(pointer).unwrap().as_str().unwrap().into()
}

#[track_caller]
fn assert_births(country: &str, table: &[(&str, &str)]) {
    for (printed, expected) in table {
        let paper = passport(json!({"dateOfBirth": printed}));
        let found = verdict(&format!("{country}/doc-passport"), &paper, "/dateOfBirth");
        assert_eq!(found, *expected, "{printed}");
    }
}

const BAD: &str = "error bad-date /dateOfBirth";
const OPEN: &str = "error ambiguous-date /dateOfBirth";

#[test]
fn a_month_in_two_languages_is_read_if_they_agree() {
    assert_births(
        "nl",
        &[
            ("10 MAA/MAR 1975", "10-03-1975"),
            ("10 JUI / JUL 1975", "10-07-1975"),
            ("10 MFÓ/SEP 1975", "10-09-1975"),
            ("10 LIS/NOV 1975", "10-11-1975"),
            ("10 ΙΟΥΝ/JUN 1975", "10-06-1975"),
            ("10 ТРА/MAY 75", "10-05-1975"),
            ("10 8月/AUG 1975", "10-08-1975"),
            ("10 مارس/MAR 1975", "10-03-1975"),
            ("10 mars 1975 / 10 March 1975", "10-03-1975"),
            ("10 MAA/MAY 1975", BAD),
            ("10 ТРА/APR 1975", BAD),
            ("10 9月/AUG 1975", BAD),
            ("10 MAR/NOV 1975", BAD),
            ("10 QRS/MAR 1975", BAD),
            ("10 mars 1975 / 11 March 1975", BAD),
        ],
    );
}

#[test]
fn a_short_year_is_read_if_one_century_fits() {
    let table = [
        ("15 JAN /JAN 85", "15/01/1985"),
        ("15.01.05", "15/01/2005"),
        ("15 JAN 31", "15/01/1931"),
        ("15 JAN 20", OPEN),
        ("30 FEB 85", OPEN),
    ];
    assert_births("gb", &table);
    let short = json!({
        "dateOfBirth": "15 JAN 31", "issueDate": "04 APR /AVR 22", "expirationDate": "04.04.32",
    });
    let paper = passport(short);
    for (pointer, expected) in [("/dateOfBirth", "15/01/1931"), ("/expirationDate", "04/04/2032")] {
        assert_eq!(verdict("gb/doc-passport", &paper, pointer), expected);
    }
    let expired_first = passport(json!({"expirationDate": "04 APR 12"}));
    assert_eq!(verdict("gb/doc-passport", &expired_first, ""), "error date-order /expirationDate");
}

#[test]
fn a_zone_settles_a_short_date_where_the_year_may_come_first() {
    let short = |mrz: Option<&str>| passport(json!({"expirationDate": "32-04-04", "mrz": mrz}));
    assert_eq!(verdict("se/doc-passport", &short(None), "/expirationDate"), "2032-04-04");
    let either = |mrz: Option<&str>| {
        let zone = mrz.map(|it| it.replace("F3204049<<<<<<<<<<<<<<06", "F3004294<<<<<<<<<<<<<<06"));
        passport(json!({"expirationDate": "30-04-29", "mrz": zone}))
    };
    assert_eq!(
        verdict("se/doc-passport", &either(None), ""),
        "error ambiguous-date /expirationDate"
    );
    let settled = verdict("se/doc-passport", &either(Some(BORN_ON_A_DAY)), "/expirationDate");
    assert_eq!(settled, "2030-04-29");
}

#[test]
fn a_day_of_birth_may_be_unknown() {
    assert_births(
        "de",
        &[
            ("XX.XX.1970", "XX.XX.1970"),
            ("00.00.1970", "XX.XX.1970"),
            ("--.--.1970", "XX.XX.1970"),
            ("XX XXX 1970", "XX.XX.1970"),
            ("XX XXX/XXX 70", "XX.XX.1970"),
            ("1970", "XX.XX.1970"),
            ("1970-00-00", "XX.XX.1970"),
            ("00.03.1970", "XX.03.1970"),
            ("XX MÄR/MAR 1970", "XX.03.1970"),
            ("1970-03", "XX.03.1970"),
            ("XX.13.1970", BAD),
            ("14.13.1970", BAD),
            ("05.XX.1970", BAD),
            ("05.-.1970", BAD),
            ("X.X.1970", BAD),
            ("XX.03.XXXX", BAD),
            ("XX.XX.2022", "XX.XX.2022"),
            ("XX.XX.2023", "error date-order /issueDate"),
        ],
    );
    let paper = passport(json!({"issueDate": "XX.XX.2022"}));
    assert_eq!(verdict("de/doc-passport", &paper, ""), "error bad-date /issueDate");
}

#[test]
fn a_zone_knows_as_much_of_a_birth_as_the_page() {
    let mismatch = "error identifier-mismatch /dateOfBirth";
    for (printed, expected) in [
        ("00.00.1970", "XX.XX.1970"),
        ("XX.XX.1971", mismatch),
        ("XX.03.1970", mismatch),
        ("01.01.1970", mismatch),
    ] {
        let paper = passport(json!({
            "firstName": "Samir", "lastName": "Haddouri", "passportNumber": "C4J7R2K91", "sex": "M",
            "expirationDate": "09.06.2031", "dateOfBirth": printed, "mrz": BORN_IN_A_YEAR,
        }));
        assert_eq!(verdict("de/doc-passport", &paper, "/dateOfBirth"), expected, "{printed}");
    }
    let day_lost = passport(json!({"dateOfBirth": "1985", "mrz": BORN_ON_A_DAY}));
    assert_eq!(verdict("gb/doc-passport", &day_lost, ""), mismatch);
}

#[test]
fn such_dates_are_found_on_the_page() {
    let absent = "error not-in-source /dateOfBirth";
    for (printed, given, expected) in [
        ("24 СЕР/AUG 91", "24.08.1991", ""),
        ("00.00.1970", "XX.XX.1970", ""),
        ("XX XXX 70", "XX.XX.1970", ""),
        ("1970", "1970", ""),
        ("XX MAR 1970", "XX.03.1970", ""),
        ("15.03.1970", "1970", absent),
        ("15 MAR 1970", "XX.03.1970", absent),
    ] {
        let page = SourceText::new(format!(
            "Name: Farrowby\nVornamen: Imogen\nPass-Nr.: 548812036\nGeburtstag: {printed}\n\
             Ausstellungsdatum: 04.04.2022\nGültig bis: 04.04.2032\n"
        ));
        let paper = passport(json!({"dateOfBirth": given}));
        let report = validator("de/doc-passport").validate_with_source(&paper, &page);
        assert_eq!(findings(&report), expected, "{printed}");
    }
}

#[test]
fn an_indian_zone_may_put_the_only_name_second() {
    for (issuer, expected) in [("IND", "Farrowby"), ("GBR", "error bad-identifier /mrz")] {
        let mrz =
            BORN_ON_A_DAY.replace("GBRFARROWBY<<IMOGEN", &format!("{issuer}<<FARROWBY<<<<<<"));
        let paper = passport(json!({"firstName": null, "mrz": mrz}));
        assert!(verdict("gb/doc-passport", &paper, "/lastName").starts_with(expected), "{issuer}");
    }
}

#[test]
fn a_holder_has_one_name_if_the_zone_says_so() {
    let zone = |name: &str| {
        format!("ARD<<Y7K204R154<<<<<<<<<<<<<<<\n9009039F2805117IDN<<<<<<<<<<<4\n{name:<<30}")
    };
    for (given, mrz, expected) in [
        (None, Some(zone("SURYANI")), ""),
        (Some("-"), Some(zone("SURYANI")), ""),
        (Some("Suryani"), Some(zone("SURYANI")), ""),
        (Some("Dewi"), Some(zone("SURYANI")), "warning identifier-mismatch /firstName"),
        (None, Some(zone("SURYANI<<DEWI")), "error required /firstName"),
        (None, Some(zone("SURYANI<DEWI")), "warning required /firstName"),
        (None, None, "warning required /firstName"),
    ] {
        let permit = json!({
            "firstName": given, "lastName": "Suryani", "permitNumber": "Y7K204R15", "mrz": mrz,
            "permitType": "Work", "nationality": "IDN", "issueDate": "12.05.2024",
        });
        let report = validator("de/doc-residence-permit").validate(&permit.to_string());
        assert_eq!(findings(&report), expected, "{permit}");
        let cards = json!([{
            "nome": given, "cognome": "Suryani", "numeroDocumento": "Y7K204R15", "mrz": mrz,
            "tipoDocumento": "Carta di identità", "luogoNascita": "Indonesia",
            "dataNascita": "03 SET/SEP 90", "dataEmissione": "12.05.24",
        }]);
        let report = validator("it/doc-identita").validate(&cards.to_string());
        assert_eq!(findings(&report), expected.replace("/firstName", "/0/nome"), "{cards}");
    }
}
