//! Nothing that was acknowledged is lost, whatever happens to the writer.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;
use std::thread;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::desk::{Desk, record};
use crate::run::Ran;

/// Files, each of which is a transaction, with a batch of records among them.
fn write_inputs(desk: &Desk, name: &str, files: usize, records: usize) {
    (0..files).for_each(|at| {
        desk.folder.write(&format!("{name}/{at:03}.txt"), format!("Order of {name}, paper {at}"))
    });
    let lines = (0..records).map(|at| {
        record(
            &format!("r{at}"),
            json!({"number": format!("{name}-{at}"), "note": "rope and tar ".repeat(20)}),
        )
    });
    desk.folder.write(&format!("{name}/001x.jsonl"), Vec::from_iter(lines).join("\n"));
}

#[track_caller]
fn assert_kept(desk: &Desk, printed: &str) -> usize {
    let (tenant, lines) =
        (desk.tenant(), printed.split_inclusive('\n').filter(|it| it.ends_with('\n')));
    let stored = BTreeSet::from_iter(
        tenant.log(None, 0, usize::MAX).unwrap().into_iter().map(|it| (it.id, it.version)),
    );
    let told = Vec::from_iter(lines.map(|it| serde_json::from_str::<Value>(it).unwrap()));
    for line in &told {
        assert!(
            stored.contains(&(
                line["id"].as_str().map(Into::into),
                line["version"].as_u64().map(|it| it as u32)
            )),
            "{line}"
        );
    }
    assert_eq!(desk.store().verify(&[]).unwrap().problems, []);
    told.len()
}

#[test]
fn a_writer_that_is_killed_a_hundred_times_loses_nothing_that_it_acknowledged() {
    let (desk, mut random, mut printed) =
        (Desk::new(), fastrand::Rng::with_seed(17), String::new());
    write_inputs(&desk, "in", 200, 30);
    let mut first_answer = Duration::from_millis(50);
    for round in 0..100 {
        let (mut child, start) = (
            desk.command(&format!("add order.json in --folder f{round}"))
                .stderr(Stdio::null())
                .spawn()
                .unwrap(),
            Instant::now(),
        );
        let (mut out, mut own) = (BufReader::new(child.stdout.take().unwrap()), String::new());
        // Most are killed while they write, and some while they open or make the store.
        if round % 5 > 0 {
            assert!(out.read_line(&mut own).unwrap() > 0, "round {round} could not write");
            first_answer = start.elapsed();
        }
        thread::sleep(first_answer.min(Duration::from_millis(150)).mul_f64(random.f64()));
        child.kill().unwrap();
        assert!(!child.wait().unwrap().success(), "it had finished");
        out.read_to_string(&mut own).unwrap();
        printed += &own[..own.rfind('\n').map_or(0, |it| it + 1)];
    }
    assert!(assert_kept(&desk, &printed) >= 80);
}

#[test]
fn two_writers_at_once_start_one_store_and_lose_nothing() {
    let desk = Desk::new();
    write_inputs(&desk, "in", 25, 600);
    let runs = thread::scope(|scope| {
        let desk = &desk;
        ["a", "b", "b"]
            .map(|it| scope.spawn(move || desk.run(&format!("add order.json in --folder {it}"))))
            .map(|it| it.join().unwrap().exits(0))
    });
    assert_eq!(assert_kept(&desk, &runs.iter().map(|it| &*it.out).collect::<String>()), 3 * 625);
    let added = runs.iter().flat_map(|it| it.each("result")).filter(|it| it == "added").count();
    assert_eq!((added, desk.tenant().stats().unwrap().versions), (1250, 1250));
}

/// A limit on the size of files makes writes fail as a full disk does. A server's own disk is out of
/// its reach, so there a trigger answers as PostgreSQL then does.
#[cfg(unix)]
#[test]
fn a_full_disk_stops_the_run_with_its_cause_and_the_next_run_goes_on() {
    let desk = Desk::new();
    write_inputs(&desk, "in", 40, 50);
    desk.folder.write("large.txt", "A long order. ".repeat(100_000));
    desk.add(&[record("first", json!({"number": "1"}))], "").exits(0);
    let limited = |input: &str| {
        let mut command = std::process::Command::new("sh");
        command.args([
            "-c",
            "trap '' XFSZ; ulimit -f 2000; exec \"$@\"",
            "sh",
            env!("CARGO_BIN_EXE_docschema"),
            "store",
            "add",
            "order.json",
            input,
        ]);
        desk.prepare(
            command
                .current_dir(desk.folder.path(""))
                .stdin(Stdio::piped())
                .stdout(Stdio::piped())
                .stderr(Stdio::piped()),
        );
        Ran::of(command, "").exits(2)
    };
    if desk.url().is_some() {
        desk.sql(
            "CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full USING MESSAGE = 'the disk is full'; END $$;
             CREATE TRIGGER no_room BEFORE INSERT ON log FOR EACH ROW WHEN (NEW.seq > 60) EXECUTE FUNCTION no_room()",
        );
    }
    assert!((1..90).contains(&assert_kept(&desk, &limited("in").tells("disk is full").out)));
    desk.url().inspect(|_| desk.sql("DROP TRIGGER no_room ON log"));
    assert_eq!(limited("large.txt").tells("File too large").out, "");
    assert_eq!(assert_kept(&desk, &desk.run("add order.json in").exits(0).out), 90);
}
