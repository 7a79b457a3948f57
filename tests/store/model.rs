//! Holds `get`, both times and every filter to a plain model in memory.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicI64, Ordering};

use chrono::{DateTime, Days, NaiveDate, SecondsFormat};
use docschema::Record;
use docschema::store::{AddOptions, AddResult, Filing, Mode, Query, Status, Tenant, When};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::desk::{Desk, act, order_type};

const DAY: i64 = 86_400_000_000;
/// Noon of 2024-01-01 in UTC.
const START: i64 = 19_723 * DAY + DAY / 2;
const NAMES: [&str; 5] = ["Müller Bau", "MULLER BAU", "Mulder", "Ada Neri", "Neri"];

#[derive(Clone)]
struct Kept {
    data: Value,
    from: Option<NaiveDate>,
    status: Status,
}

#[derive(Clone, Default)]
struct Document {
    versions: Vec<Kept>,
    folder: Option<String>,
    is_tagged: bool,
    is_binned: bool,
}

type Model = BTreeMap<String, Document>;

fn day(number: u64) -> NaiveDate {
    NaiveDate::from_ymd_opt(2023, 12, 20).unwrap() + Days::new(number)
}

/// The store's days are the machine's own.
fn day_of(moment: i64) -> NaiveDate {
    DateTime::from_timestamp_micros(moment).unwrap().with_timezone(&chrono::Local).date_naive()
}

impl Document {
    fn get(&self, on: NaiveDate) -> Option<usize> {
        let having =
            |status| (0..self.versions.len()).filter(move |it| self.versions[*it].status == status);
        let holds = |at: &usize| self.versions[*at].from.is_none_or(|it| it <= on);
        let accepted =
            having(Status::Accepted).filter(holds).max_by_key(|it| (self.versions[*it].from, *it));
        let pending =
            having(Status::Pending).rfind(|it| holds(it) || having(Status::Accepted).count() == 0);
        accepted.or(pending).filter(|_| !self.is_binned)
    }
}

fn data(random: &mut Rng, unique: usize) -> Value {
    let lines = Vec::from_iter(
        (0..random.usize(..4))
            .map(|_| json!({"item": NAMES[random.usize(..5)], "count": random.u8(..4)})),
    );
    let mut data = json!({
        "number": format!("N-{unique}"), "day": day(random.u64(..30)).format("%d/%m/%Y").to_string(),
        "total": f64::from(random.i32(-8..12)) * 12.5, "isPaid": random.bool(), "buyer": {"name": NAMES[random.usize(..5)]}, "lines": lines,
    });
    data.as_object_mut().unwrap().retain(|key, _| key == "number" || random.u8(..5) > 0);
    data
}

fn change(tenant: &Tenant, model: &mut Model, random: &mut Rng, (step, today): (usize, NaiveDate)) {
    let (id, choice) = (format!("d{}", random.u8(..45)), random.u8(..20));
    let document = model.entry(id.clone()).or_default();
    let file = |filing| {
        assert_eq!(tenant.file(std::slice::from_ref(&id), &filing, &act()).unwrap().len(), 1)
    };
    let (versions, picked) = (&mut document.versions, random.usize(..));
    let picked = picked.checked_rem(versions.len());
    match (choice, picked) {
        _ if document.is_binned && choice < 6 => {
            assert_eq!(tenant.purge(std::slice::from_ref(&id), &act()).unwrap().len(), 1);
            *document = Document::default();
        }
        (_, Some(_)) if choice == 0 || document.is_binned => {
            file(if document.is_binned { Filing::Restore } else { Filing::Delete });
            document.is_binned ^= true;
        }
        (1, Some(_)) => file(Filing::Move(
            document.folder.insert(["a", "a/b", "ab"][random.usize(..3)].into()).clone(),
        )),
        (2, Some(_)) => {
            file(Filing::Tag(vec!["t".into()], Vec::new()));
            document.is_tagged = true;
        }
        (3..=8, Some(at)) => {
            let (settle, status): (fn(_, _, _, _) -> _, _) = if choice < 7 {
                (Tenant::approve, Status::Accepted)
            } else {
                (Tenant::reject, Status::Rejected)
            };
            let (is_pending, act) = (versions[at].status == Status::Pending, act());
            assert_eq!(settle(tenant, id.as_str(), Some(at as u32 + 1), &act).is_ok(), is_pending);
            versions[at].status = if is_pending { status } else { versions[at].status };
        }
        (9, Some(at)) => {
            let status = if versions[at].status == Status::Accepted {
                Status::Accepted
            } else {
                Status::Pending
            };
            if tenant.revert(&id, at as u32 + 1, None, &act()).unwrap().result == AddResult::Updated
            {
                versions.push(Kept { data: versions[at].data.clone(), from: Some(today), status });
            }
        }
        _ => {
            let (mut options, corrected) = (AddOptions::new(act()), picked.filter(|_| choice < 13));
            let given = (corrected.is_none() && random.bool()).then(|| day(random.u64(..40)));
            (options.mode, options.version) =
                corrected.map_or((Mode::Update, None), |it| (Mode::Correct, Some(it as u32 + 1)));
            (options.effective_from, options.requires_approval) =
                (given.map(|it| it.to_string()), random.u8(..3) == 0);
            let status = if options.requires_approval { Status::Pending } else { Status::Accepted };
            let from = corrected.map_or(given.or(picked.map(|_| today)), |it| versions[it].from);
            if let Some(pending) =
                corrected.map(|it| &mut versions[it]).filter(|it| it.status == Status::Pending)
            {
                pending.status = Status::Rejected;
            }
            let data =
                versions.push_mut(Kept { data: data(random, step), from, status }).data.clone();
            let added = tenant
                .adder(&order_type(), options)
                .unwrap()
                .add(&[Record::new(&id, "doc-order", data)])
                .unwrap();
            assert_eq!(
                (added[0].version, added[0].status),
                (Some(versions.len() as u32), Some(status)),
                "{added:?}"
            );
        }
    }
}

/// A value as the model compares it: a number, or folded text.
#[derive(Debug, Clone, PartialEq, PartialOrd)]
enum Plain {
    Number(f64),
    Text(String),
}

fn plain(field: &str, value: &Value) -> Plain {
    match value {
        Value::String(text) if field == "day" => {
            Plain::Text(Vec::from_iter(text.rsplit('/')).join("-"))
        }
        Value::String(text) => Plain::Text(text.to_lowercase().replace('ü', "u")),
        other => other.as_f64().map_or(Plain::Text(other.to_string()), Plain::Number),
    }
}

fn values_at(data: &Value, field: &str) -> Vec<Plain> {
    let step = |all: Vec<&'_ Value>, key: &str| -> Vec<Value> {
        all.into_iter()
            .filter_map(|it| it.get(key))
            .flat_map(|it| it.as_array().cloned().unwrap_or(vec![it.clone()]))
            .collect()
    };
    field
        .split('.')
        .fold(vec![data.clone()], |all, key| step(all.iter().collect(), key))
        .iter()
        .map(|it| plain(field, it))
        .collect()
}

fn random_filter(
    random: &mut Rng,
    field: &'static str,
) -> (String, impl Fn(&Value) -> bool + use<>) {
    let ops: &[&str] = match field {
        "isPaid" => &["eq", "ne", "is_null"],
        "buyer.name" | "lines.item" => {
            &["eq", "ne", "in", "contains", "startswith", "contains_all", "contains_any", "is_null"]
        }
        "lines.count" => {
            &["eq", "ne", "gt", "lte", "contains", "contains_all", "contains_any", "is_null"]
        }
        _ => &["eq", "ne", "gt", "gte", "lt", "lte", "in", "is_null"],
    };
    let op = ops[random.usize(..ops.len())];
    let mut value = || match field {
        _ if op == "is_null" || field == "isPaid" => json!(random.bool()),
        "total" => json!(f64::from(random.i32(-9..13)) * 12.5),
        "day" => json!(day(random.u64(..30)).to_string()),
        "lines.count" => json!(random.u8(..4)),
        _ if matches!(op, "contains" | "startswith") => {
            json!(["mül", "NERI", "er b", "a"][random.usize(..4)])
        }
        _ => json!(NAMES[random.usize(..5)]),
    };
    let given = if op == "in" || op.starts_with("contains_") {
        vec![value(), value()]
    } else {
        vec![value()]
    };
    let written =
        Vec::from_iter(given.iter().map(|it| it.as_str().map_or(it.to_string(), Into::into)))
            .join(",");
    let (wanted, wants_null) =
        (Vec::from_iter(given.iter().map(|it| plain(field, it))), given[0] == true);
    let holds = move |data: &Value| {
        let own = values_at(data, field);
        let any = |test: &dyn Fn(&Plain) -> bool| own.iter().any(test);
        match (op, &wanted[0]) {
            ("is_null", _) => own.is_empty() == wants_null,
            ("ne", one) => !own.contains(one),
            ("gt", one) => any(&|it| it > one),
            ("gte", one) => any(&|it| it >= one),
            ("lt", one) => any(&|it| it < one),
            ("lte", one) => any(&|it| it <= one),
            ("contains", Plain::Text(part)) => {
                any(&|it| matches!(it, Plain::Text(it) if it.contains(part)))
            }
            ("startswith", Plain::Text(part)) => {
                any(&|it| matches!(it, Plain::Text(it) if it.starts_with(part)))
            }
            ("contains_all", _) => wanted.iter().all(|it| own.contains(it)),
            _ => wanted.iter().any(|it| own.contains(it)),
        }
    };
    (format!("{field}__{op}={written}"), holds)
}

fn check_search(tenant: &Tenant, model: &Model, random: &mut Rng) -> usize {
    let (mut query, on) = (Query::default(), day(random.u64(..45)));
    let mut fields = [(); 2].map(|()| {
        ["total", "day", "isPaid", "buyer.name", "lines.item", "lines.count"][random.usize(..6)]
    });
    // Two bounds on one field are a range.
    fields[1] = fields[usize::from(random.bool())];
    let filters =
        Vec::from_iter(fields[..random.usize(1..3)].iter().map(|it| random_filter(random, it)));
    query.filters = filters.iter().map(|it| it.0.parse().unwrap()).collect();
    (query.as_of, query.limit) = (Some(on.to_string()), random.usize(3..30));
    query.folder = (random.u8(..8) == 0).then(|| "a".into());
    query.tags.extend((random.u8(..8) == 0).then(|| "t".into()));
    query.status =
        [Status::Accepted, Status::Pending, Status::Rejected].get(random.usize(..12)).copied();
    let mut expected = Vec::new();
    for (id, document) in
        model.iter().filter(|it| !it.1.is_binned && (query.tags.is_empty() || it.1.is_tagged))
    {
        let is_in_folder =
            query.folder.is_none() || matches!(document.folder.as_deref(), Some("a" | "a/b"));
        for (at, kept) in document.versions.iter().enumerate().filter(|_| is_in_folder) {
            let is_looked_at = query.status.map_or(document.get(on) == Some(at), |it| {
                kept.status == it && kept.from.is_none_or(|it| it <= on)
            });
            expected.extend(
                (is_looked_at && filters.iter().all(|it| it.1(&kept.data)))
                    .then(|| (id.clone(), at as u32 + 1)),
            );
        }
    }
    let mut hits = Vec::new();
    while hits.is_empty() || query.cursor.is_some() {
        let page = tenant.search(&query).unwrap();
        hits.extend(page.items.iter().map(|it| (it.version.id.clone(), it.version.version)));
        query.cursor = page.next;
        if page.items.is_empty() {
            break;
        }
    }
    hits.sort();
    assert_eq!(hits, expected, "{query:?}");
    hits.len()
}

#[test]
fn the_store_answers_as_a_plain_model_does() {
    for seed in 0..2 {
        let (desk, mut random, clock) =
            (Desk::new(), Rng::with_seed(seed), Arc::new(AtomicI64::new(START)));
        let read = clock.clone();
        let store = desk.store().with_clock(move || read.load(Ordering::Relaxed));
        let (tenant, mut past) = (store.tenant("default").unwrap(), vec![(START, Model::new())]);
        for step in 0..320 {
            let (now, mut model) =
                (clock.fetch_add(DAY / 12, Ordering::Relaxed) + DAY / 12, past[step].1.clone());
            change(&tenant, &mut model, &mut random, (step, day_of(now)));
            // A purge takes the past too.
            for id in model.iter().filter(|it| it.1.versions.is_empty()).map(|it| it.0) {
                past.iter_mut().for_each(|it| _ = it.1.remove(id));
            }
            past.push((now, model));
        }
        for _ in 0..1200 {
            let (id, is_now, on) = (
                format!("d{}", random.u8(..45)),
                random.u8(..3) == 0,
                random.bool().then(|| day(random.u64(..45))),
            );
            let ((moment, model), mut when) = (
                &past[if is_now { past.len() - 1 } else { random.usize(..past.len()) }],
                When::default(),
            );
            when.as_of = on.map(|it| it.to_string());
            when.known_at = (!is_now).then(|| {
                DateTime::from_timestamp_micros(*moment)
                    .unwrap()
                    .to_rfc3339_opts(SecondsFormat::Micros, true)
            });
            let expected = model.get(&id).and_then(|it| {
                it.get(on.unwrap_or(day_of(*moment)))
                    .map(|at| (at as u32 + 1, &it.versions[at], it))
            });
            let expected = expected.map(|(number, kept, it)| {
                (number, kept.status, kept.data["number"].clone(), it.folder.clone(), it.is_tagged)
            });
            let got = tenant.get(&id, &when).unwrap();
            let got = got.map(|it| {
                (
                    it.version,
                    it.status,
                    it.data.unwrap().parse::<Value>().unwrap()["number"].clone(),
                    it.folder,
                    !it.tags.is_empty(),
                )
            });
            assert_eq!(got, expected, "seed {seed}, {id}, {when:?}");
        }
        let with_hits = (0..250)
            .filter(|_| check_search(&tenant, &past[past.len() - 1].1, &mut random) > 0)
            .count();
        assert!(with_hits > 100, "{with_hits}");
        assert_eq!(store.verify(&[]).unwrap().problems, []);
    }
}
