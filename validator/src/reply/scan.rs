//! Tells JSON from the prose, fences and reasoning around it.

use docschema_spec::Severity;
use docschema_tree::{Tree, Type};

use super::lenient::Parser;
use super::{Values, truncated};
use crate::codes::{finding, repair};
use crate::notes::{Notes, Unreadable};

/// How models open and close their reasoning.
const REASONING: [(&str, &str); 8] = [
    ("<think>", "</think>"),
    ("<thinking>", "</thinking>"),
    ("<thought>", "</thought>"),
    ("<reasoning>", "</reasoning>"),
    ("<analysis>", "</analysis>"),
    ("<scratchpad>", "</scratchpad>"),
    ("[think]", "[/think]"),
    ("<|channel|>analysis", "<|channel|>final"),
];

const REFUSING: [&str; 20] = [
    "i can't",
    "i cannot",
    "i can not",
    "i'm unable",
    "i am unable",
    "i'm not able",
    "i won't",
    "i'm sorry",
    "non posso",
    "non riesco",
    "mi dispiace",
    "ich kann",
    "tut mir leid",
    "je ne peux pas",
    "désolé",
    "no puedo",
    "lo siento",
    "não posso",
    "ik kan",
    "nie mogę",
];

const DOUBTING: &[&str] = &[
    "example",
    "esempio",
    "beispiel",
    "exemple",
    "ejemplo",
    "fictional",
    "made up",
    "made-up",
    "hypothetical",
    "placeholder",
    "correction",
    "correzione",
    "truncated",
    "omitted",
    "guess",
    "estimated",
    "not sure",
    "unsure",
    "uncertain",
    "illegible",
    "not legible",
    "should be",
    "actually,",
    "anzi,",
    "stimato",
    "stimata",
    "inventat",
    "fittizi",
    "illeggibil",
    "non sono sicur",
    "geschätzt",
    "unleserlich",
    "illisible",
];

/// More than this is a list of documents, not a reply.
const MAX_VALUES: usize = 100_000;

fn says(text: &str, phrases: &[&str]) -> bool {
    let text = text.to_lowercase().replace('’', "'");
    phrases.iter().any(|phrase| text.contains(phrase))
}

/// Warns if words that are dropped from the reply take back what it says.
pub(super) fn report_doubt(talk: &str, notes: &mut Notes) {
    if says(talk, &REFUSING) || says(talk, DOUBTING) {
        let words = notes.show(talk.replace('\n', " "), "redacted");
        let message = format!("the words around the answer may cast doubt on it: {words}");
        notes.add(Severity::Warning, String::new(), finding::DOUBTFUL_PROSE, message);
    }
}

pub(super) fn no_answer(text: &str, notes: &Notes) -> Unreadable {
    let words =
        notes.show(text.split_whitespace().take(40).collect::<Vec<_>>().join(" "), "redacted");
    if text.trim().is_empty() {
        Unreadable::new(finding::NO_ANSWER, "the reply holds no answer")
    } else if says(text, &REFUSING) {
        Unreadable::new(finding::REFUSAL, format!("the model refused: {words}"))
    } else if is_table(text) {
        let message = format!("this is a table such as CSV, not JSON; extract it first: {words}");
        Unreadable::new(finding::NO_ANSWER, message)
    } else {
        Unreadable::new(finding::NO_ANSWER, format!("the reply holds no JSON answer: {words}"))
    }
}

/// A row of headings stands over a row of as many cells. In prose a space or a digit follows a comma.
fn is_table(text: &str) -> bool {
    let lines: Vec<&str> = text.lines().take(20).collect();
    let is_heading = |cell: &str| cell.trim_start_matches('"').starts_with(char::is_alphabetic);
    [',', ';', '\t'].into_iter().any(|separator| {
        let cells = |line: &str| line.split(separator).count();
        lines.windows(2).any(|pair| {
            cells(pair[0]) > 1
                && cells(pair[0]) == cells(pair[1])
                && pair[0].split(separator).all(is_heading)
        })
    })
}

pub(super) fn values_in(
    text: &str,
    tree: &mut Tree,
    notes: &mut Notes,
) -> Result<Values, Unreadable> {
    // ASCII case folding keeps every offset.
    let lower = text.to_ascii_lowercase();
    let mut scan = Scan { text, lower: &lower, tree, notes, prose: String::new() };
    let (mark, findings_before) = (scan.notes.repairs.len(), scan.notes.findings.len());
    let found = scan.values_from(0);
    // Some servers put the opening tag into the prompt, so only the closing one is seen.
    let lone_end = REASONING.iter().find_map(|(open, close)| {
        let at = lower.find(close).filter(|&at| !lower[..at].contains(open))?;
        let is_outside_json = found.is_err() || scan.prose.to_ascii_lowercase().contains(close);
        is_outside_json.then_some(at + close.len())
    });
    let values = match lone_end {
        Some(end) => {
            scan.notes.repairs.truncate(mark);
            scan.notes.findings.truncate(findings_before);
            scan.prose.clear();
            scan.notes.removed(repair::REASONING, &text[..end]);
            scan.values_from(end)?
        }
        None => found?,
    };
    if values.is_empty() {
        return Err(no_answer(&scan.prose, scan.notes));
    }
    scan.report_prose();
    Ok(values)
}

struct Scan<'a> {
    text: &'a str,
    lower: &'a str,
    tree: &'a mut Tree,
    notes: &'a mut Notes,
    prose: String,
}

impl Scan<'_> {
    fn values_from(&mut self, mut at: usize) -> Result<Values, Unreadable> {
        let (text, mut values) = (self.text, Values::new());
        let mut open_braces = 0_usize;
        while let Some(skipped) = text[at..].find(['{', '}', '[', '<', '"']) {
            self.prose.push_str(&text[at..at + skipped]);
            at += skipped;
            let rest = &text[at..];
            if let Some((_, close)) = REASONING.iter().find(|it| self.lower[at..].starts_with(it.0))
            {
                let len = self.lower[at..].find(close);
                let len = len.ok_or_else(|| truncated("it ends inside the model's reasoning"))?;
                self.notes.removed(repair::REASONING, &rest[..len + close.len()]);
                at += len + close.len();
            } else if is_encoded(rest) {
                at = self.encoded_value(at, &mut values)?;
            } else if self.starts_value(at) {
                // An inner object of a broken answer must not pass for the whole.
                if open_braces > 0 || self.follows_members() {
                    return Err(self.broken(at, "the JSON before this value is broken"));
                }
                let (value, end) = Parser::new(text, at, self.tree, self.notes).whole_value()?;
                if continues_members(&text[end..]) {
                    return Err(self.broken(end, "the JSON closes here, yet more members follow"));
                }
                values.push(value);
                if values.len() > MAX_VALUES {
                    return Err(super::competing());
                }
                self.prose.push('\n');
                at = end;
            } else {
                open_braces += usize::from(rest.starts_with('{'));
                open_braces = open_braces.saturating_sub(rest.starts_with('}').into());
                self.prose.push_str(&rest[..1]);
                at += 1;
            }
        }
        self.prose.push_str(&text[at..]);
        Ok(values)
    }

    fn broken(&self, at: usize, message: &str) -> Unreadable {
        Unreadable::new(finding::SYNTAX, message).at(self.text, at)
    }

    fn follows_members(&self) -> bool {
        let before = self.prose.trim_end();
        before.ends_with("\":") && before.matches("\":").nth(1).is_some()
    }

    /// Whether the bracket at `at` opens JSON, and is not prose such as `{name}` or `[1]`.
    fn starts_value(&self, at: usize) -> bool {
        let (bracket, inside) = self.text[at..].split_at(1);
        let inside = inside.trim_start();
        let is_obvious = inside.is_empty() || inside.starts_with("//") || inside.starts_with("/*");
        let is_quoted = inside.starts_with(super::strings::is_quote);
        match bracket {
            "{" => {
                let after_key = inside.trim_start_matches(super::lenient::is_key_character);
                let has_bare_key = after_key.len() < inside.len()
                    && (after_key.trim_start().starts_with(':') || after_key.is_empty());
                is_obvious || is_quoted || has_bare_key || inside.starts_with(['}', '#', '.', '…'])
            }
            "[" => {
                let before = self.text[..at].trim_end_matches([' ', '\t']);
                let starts_line = before.is_empty() || before.ends_with('\n');
                let is_plain_list = is_quoted
                    || inside.starts_with(|c: char| c.is_ascii_digit() || "[]-".contains(c));
                is_obvious || inside.starts_with('{') || (starts_line && is_plain_list)
            }
            _ => false,
        }
    }

    /// JSON with every quote escaped, with or without the quotes that should enclose it.
    fn encoded_value(&mut self, at: usize, values: &mut Values) -> Result<usize, Unreadable> {
        let rest = &self.text[at..];
        let (literal, len) = if rest.starts_with('"') {
            let mut stream = serde_json::Deserializer::from_str(rest).into_iter::<String>();
            (stream.next().and_then(Result::ok), stream.byte_offset())
        } else {
            let len = rest.rfind(['}', ']']).map_or(rest.len(), |last| last + 1);
            let quoted = format!("\"{}\"", rest[..len].replace(['\n', '\r', '\t'], " "));
            (serde_json::from_str(&quoted).ok(), len)
        };
        let literal: String =
            literal.ok_or_else(|| self.broken(at, "this encoded JSON is broken"))?;
        values.push(self.tree.add(Type::String, &literal));
        Ok(at + len)
    }

    fn report_prose(&mut self) {
        let is_fence = |line: &str| {
            let tag = line.trim_start_matches(['`', '~']);
            tag.len() < line.len() && tag.trim().chars().all(char::is_alphanumeric)
        };
        let lines = self.prose.lines().map(str::trim).filter(|line| !line.is_empty());
        let (fences, talk): (Vec<&str>, Vec<&str>) = lines.partition(|line| is_fence(line));
        if let Some(fence) = fences.first() {
            self.notes.removed(repair::FENCE, fence);
        }
        if talk.is_empty() {
            return;
        }
        let talk = talk.join("\n");
        self.notes.removed(repair::PROSE, &talk);
        report_doubt(&talk, self.notes);
    }
}

fn is_encoded(text: &str) -> bool {
    let unquoted = text.strip_prefix('"').unwrap_or(text);
    let mut rest = unquoted;
    // A bounded look keeps a long run of brackets from being read over and over.
    for _ in 0..64 {
        match rest.strip_prefix(['{', '[', ' ', '\n']).or(rest.strip_prefix("\\n")) {
            Some(after) => rest = after,
            None => break,
        }
    }
    unquoted.starts_with(['{', '[']) && rest.starts_with("\\\"")
}

fn continues_members(after: &str) -> bool {
    let after = after.trim_start_matches(|c: char| c.is_whitespace() || c == '}' || c == ']');
    let member = after.strip_prefix(',').unwrap_or(after).trim_start();
    let has_comma = after.starts_with(',');
    (has_comma && (member.starts_with(super::strings::is_quote) || member.starts_with("..")))
        || super::strings::starts_quoted_key(member)
}
