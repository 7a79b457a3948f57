//! One wrong value at a time.

use std::collections::BTreeMap;

use docschema::SourceText;
use fastrand::Rng;
use serde_json::Value;

use crate::paper;

const PAPERS: u64 = 2000;

/// Changes one digit, anywhere in the value.
fn misread_digit(value: &mut Value, random: &mut Rng) {
    let text = value.as_str().map_or_else(|| format!("{:.2}", value.as_f64().unwrap()), Into::into);
    let digits: Vec<usize> =
        text.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at).collect();
    let (at, mut bytes) = (*random.choice(&digits).unwrap(), text.into_bytes());
    bytes[at] = b'0' + (bytes[at] - b'0' + random.u8(1..10)) % 10;
    let text = String::from_utf8(bytes).unwrap();
    *value = if value.is_string() { text.into() } else { text.parse::<f64>().unwrap().into() };
}

fn swap(object: &mut Value, a: &str, b: &str) {
    let first = object[a].take();
    object[a] = std::mem::replace(&mut object[b], first);
}

/// The pointer of every plain value.
fn leaves(value: &Value, pointer: String) -> Vec<String> {
    match value {
        Value::Object(members) => {
            members.iter().flat_map(|(key, it)| leaves(it, format!("{pointer}/{key}"))).collect()
        }
        Value::Array(elements) => (0..)
            .zip(elements)
            .flat_map(|(at, it): (u32, _)| leaves(it, format!("{pointer}/{at}")))
            .collect(),
        _ => vec![pointer],
    }
}

/// Changes one letter into another, or one digit.
fn misread_character(value: &mut Value, random: &mut Rng) {
    let Some(text) = value.as_str() else { return misread_digit(value, random) };
    let places: Vec<usize> =
        text.match_indices(|c: char| c.is_ascii_alphanumeric()).map(|it| it.0).collect();
    let Some(at) = random.choice(places) else { return *value = format!("{text}x").into() };
    let mut bytes = text.as_bytes().to_vec();
    let (first, count) =
        [(b'a', 26), (b'A', 26), (b'0', 10)].into_iter().find(|it| bytes[at] >= it.0).unwrap();
    bytes[at] = first + (bytes[at] - first + random.u8(1..count)) % count;
    *value = String::from_utf8(bytes).unwrap().into();
}

/// Real papers have more free text than the rules need.
fn with_addresses(mut paper: Value) -> Value {
    match paper.is_array() {
        true => paper[0]["indirizzoDiResidenza"] = "Via dei Tigli 14, Lodi".into(),
        false => ["emittente", "destinatario"]
            .into_iter()
            .for_each(|party| paper[party]["indirizzo"] = "Via Roma 12, Lodi".into()),
    }
    paper
}

/// The paper as plainly as it could be printed: one value a line, after its key.
fn page(paper: &Value) -> SourceText {
    let line = |pointer: String| {
        let value = paper.pointer(&pointer).unwrap();
        let printed = value.as_str().map_or_else(
            || format!("{:.2}", value.as_f64().unwrap()).replace('.', ","),
            Into::into,
        );
        format!("{}: {printed}\n", pointer.rsplit('/').next().unwrap())
    };
    SourceText::new(leaves(paper, String::new()).into_iter().map(line).collect::<String>())
}

/// Each kind of fault, put into a copy of the paper.
fn faults(right: &Value, random: &mut Rng) -> Vec<(&'static str, Value)> {
    let mut with = |kind, fault: &dyn Fn(&mut Value, &mut Rng)| {
        let mut wrong = right.clone();
        fault(&mut wrong, random);
        (kind, wrong)
    };
    let digit_of = |pointers: &'static [&str]| {
        move |paper: &mut Value, random: &mut Rng| {
            misread_digit(paper.pointer_mut(random.choice(pointers).unwrap()).unwrap(), random)
        }
    };
    if right.is_array() {
        return vec![
            with("identifier", &digit_of(&["/0/codiceFiscale", "/0/mrz", "/0/numeroDocumento"])),
            with("swapped dates", &|it, random| {
                swap(
                    &mut it[0],
                    random.choice(["dataNascita", "dataScadenza"]).unwrap(),
                    "dataEmissione",
                )
            }),
        ];
    }
    vec![
        with(
            "identifier",
            &digit_of(&[
                "/emittente/partitaIva",
                "/destinatario/partitaIva",
                "/emittente/codiceFiscale",
                "/iban",
            ]),
        ),
        with("amount", &digit_of(&["/imponibile", "/iva", "/totale", "/righe/0/importo"])),
        with("doubled line", &|it, _| {
            let line = it["righe"][0].clone();
            it["righe"].as_array_mut().unwrap().push(line);
        }),
        with("swapped dates", &|it, _| swap(it, "data", "scadenzaPagamento")),
    ]
}

#[test]
fn wrong_values_in_guarded_fields_are_reported_and_right_papers_draw_no_finding() {
    let mut counts: BTreeMap<&str, (u32, u32)> = BTreeMap::new();
    for seed in 0..PAPERS {
        let (right, validator) = paper(seed);
        assert_eq!(validator.validate(&right.to_string()).findings, [], "{right}");
        for (kind, wrong) in faults(&right, &mut Rng::with_seed(seed + PAPERS)) {
            let is_reported = !validator.validate(&wrong.to_string()).findings.is_empty();
            let (reported, all) = counts.entry(kind).or_default();
            (*reported, *all) = (*reported + u32::from(is_reported), *all + 1);
        }
    }
    let (reported, all) = counts.values().fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
    println!(
        "In fields that a check digit or a rule guards, with no source: {reported} of {all} {counts:?}"
    );
    assert!(reported * 100 >= all * 99);
}

#[test]
fn a_wrong_character_in_any_field_is_reported_more_often_with_the_source() {
    let (mut alone, mut with_source, mut missed) = (0, 0, BTreeMap::<String, u32>::new());
    for seed in 0..PAPERS {
        let ((right, validator), random) = (paper(seed), &mut Rng::with_seed(seed + PAPERS));
        let right = with_addresses(right);
        let (source, mut wrong) = (page(&right), right.clone());
        assert_eq!(
            validator.validate_with_source(&right.to_string(), &source).findings,
            [],
            "{right}"
        );
        // Each field is as likely as any other, however many lines the paper has.
        let mut pointers = leaves(&right, String::new());
        pointers.retain(|it| !it.starts_with("/righe/") || it.starts_with("/righe/0/"));
        let pointer = random.choice(pointers).unwrap();
        misread_character(wrong.pointer_mut(&pointer).unwrap(), random);
        alone += u64::from(!validator.validate(&wrong.to_string()).findings.is_empty());
        match validator.validate_with_source(&wrong.to_string(), &source).findings.is_empty() {
            true => *missed.entry(pointer.rsplit('/').next().unwrap().into()).or_default() += 1,
            false => with_source += 1,
        }
    }
    println!(
        "In any field, of {PAPERS}: {alone} with no source, {with_source} with it; missed {missed:?}"
    );
    assert!(alone * 100 >= PAPERS * 50 && with_source * 100 >= PAPERS * 65);
}
