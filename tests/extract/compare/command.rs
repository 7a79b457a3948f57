use serde_json::json;

use super::*;
use crate::Desk;
use crate::mock::{self, Server};

fn with_lease() -> Desk {
    let desk = Desk::new();
    desk.write("signed.txt", include_str!("../../../examples/lease/signed.txt"));
    desk.write("revised.txt", include_str!("../../../examples/lease/revised.txt"));
    desk
}

#[test]
fn the_manual_shows_what_the_command_prints() {
    let run = with_lease().run(&["compare", "signed.txt", "revised.txt"]);
    let (manual, printed) =
        (include_str!("../../../docs/compare.md"), run.out.split_once('\n').unwrap().1);
    assert!(run.code == 1 && manual.contains(printed), "{printed}");
}

#[test]
fn a_bad_file_is_named_with_its_cause() {
    let desk = with_lease();
    desk.write("cut.pdf", &printed(&[block(50, 700, "Pay now.")])[..200]);
    desk.write("locked.pdf", pdf::encrypted());
    desk.write("cut.docx", b"PK\x03\x04 and no more");
    desk.write("cut.json", r#"{"total": 1"#);
    desk.write("data.json", r#"{"total": 1}"#);
    desk.write("empty.txt", "");
    let causes = [
        ("cut.pdf", "damaged"),
        ("locked.pdf", "encrypted"),
        ("cut.docx", "damaged"),
        ("cut.json", "line 1"),
        ("data.json", "needs a definition"),
        ("empty.txt", "empty"),
        ("gone.pdf", "cannot read"),
    ];
    for (file, cause) in causes {
        for files in [[file, "signed.txt"], ["signed.txt", file]] {
            let run = desk.run(&["compare", files[0], files[1]]);
            assert!(
                run.code == 2 && run.err.contains(file) && run.err.contains(cause),
                "{}",
                run.err
            );
        }
    }
    assert_eq!(desk.run(&["compare", "cut.pdf", "cut.pdf"]).code, 2);
    assert_eq!(desk.run(&["compare", "signed.txt", "signed.txt"]).code, 0);
}

#[test]
fn the_closest_earlier_file_is_found_or_none() {
    let (desk, text) = (Desk::new(), sentences(11, 20).join("\n"));
    desk.write("old/a.txt", text.replace("days", "weeks"));
    desk.write("old/b.pdf", printed(&[block(30, 750, &text.replacen("days", "weeks", 1))]));
    desk.write("old/c.txt", sentences(12, 20).join("\n"));
    desk.write("old/locked.pdf", pdf::encrypted());
    desk.write("old/new.txt", &text);
    desk.write("other.txt", "A recipe for bread, which the baker shall knead for an hour.");
    let found =
        desk.run(&["compare", "old/new.txt", "--against", "old", "--format", "json"]).record();
    assert_eq!(json!([found["old"], found["pagesModified"]]), json!(["old/b.pdf", [1]]));
    assert!(found["notes"][1].as_str().unwrap().contains("locked.pdf: the PDF is encrypted"));
    let none = desk.run(&["compare", "other.txt", "--against", "old", "--format", "jsonl"]);
    assert_eq!(
        json!([none.code, none.record()["verdict"], none.record()["old"]]),
        json!([1, "different", null])
    );
}

#[test]
fn a_model_sees_only_the_changes_and_can_hide_none() {
    let ask = |server: &Server| {
        let args = [
            "compare",
            "signed.txt",
            "revised.txt",
            "--format",
            "json",
            "--model",
            "openai:m",
            "--base-url",
            &server.url,
        ];
        with_lease().run(&args)
    };
    let server = Server::giving(vec![mock::chat(&json!({"summary": "Nothing changed."})); 3]);
    let run = ask(&server);
    let summary = run.record()["pages"][0]["summary"].clone();
    assert_eq!(
        (run.code, summary),
        (1, json!(r#""30 days" became "60 days". The model: "Nothing changed.""#))
    );
    assert!(server.requests().iter().all(|it| !it.body.to_string().contains("Harkaway")));
    let run = ask(&Server::giving([mock::error(401, "", "wrong key")]));
    assert!(
        run.code == 1
            && run.out.contains("the model wrote no summary")
            && run.out.contains("60 days"),
        "{}",
        run.out
    );
}
