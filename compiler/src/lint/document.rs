//! Problems in a document type: its locale, `fields` and `rules`.

use docschema_identifiers::{scheme, schemes};
use docschema_spec::shape::{Shape, join};
use docschema_spec::{DateFormat, DocumentType, FieldInfo, Kind, Locale, Rule};
use docschema_tree::push_pointer_step;
use docschema_validator::rule_problem;

use super::{
    BAD_LOCALE, BAD_REGEX, BAD_RULE, KIND_MISMATCH, Lints, UNKNOWN_FIELD, UNKNOWN_SCHEME,
    hint_among, is_slug, schema,
};

pub(super) fn lint(path: &str, document: &DocumentType, locale: &Locale, lints: &mut Lints) {
    lints.id(path, &document.id, "doc-");
    lint_locale(path, document.locale.as_ref(), lints);
    schema::lint(&format!("{path}/jsonSchema"), &document.json_schema, lints);
    let shape = Shape::of(document, locale);
    for (name, info) in &document.fields {
        let mut path = format!("{path}/fields");
        push_pointer_step(&mut path, name);
        if let Some(field) = field(&path, &shape, name, &document.id, lints) {
            lint_info(&path, name, info, field.element(), &shape, lints);
        }
    }
    for (at, rule) in document.rules.iter().enumerate() {
        lint_rule(&format!("{path}/rules/{at}"), rule, &shape, &document.id, lints);
    }
}

/// The field at a dotted path; if there is none, that is reported.
pub(super) fn field<'a>(
    path: &str,
    shape: &'a Shape,
    wanted: &str,
    document: &str,
    lints: &mut Lints,
) -> Option<&'a Shape> {
    let found = shape.at(wanted);
    if found.is_none() {
        let known: Vec<String> = shape.fields().into_iter().map(|(known, _)| known).collect();
        let hint = hint_among(
            wanted,
            known.iter().map(String::as_str),
            &format!("`docschema show` lists the fields of {document}"),
        );
        lints.add(UNKNOWN_FIELD, path, format!("{document} has no field `{wanted}`"), hint);
    }
    found
}

pub(super) fn lint_locale(path: &str, locale: Option<&Locale>, lints: &mut Lints) {
    let Some(locale) = locale else { return };
    if let Some(format) = locale.date_format.as_deref().filter(|it| DateFormat::named(it).is_none())
    {
        let hint = "join DD, MM and YYYY by `.`, `/` or `-`, with the year first or last";
        lints.add(
            BAD_LOCALE,
            &format!("{path}/locale/dateFormat"),
            format!("`{format}` is no date format"),
            hint,
        );
    }
    if let Some(code) = locale
        .country
        .as_deref()
        .filter(|it| it.len() != 2 || !it.bytes().all(|b| b.is_ascii_alphabetic()))
    {
        lints.add(
            BAD_LOCALE,
            &format!("{path}/locale/country"),
            format!("`{code}` is no country code"),
            "write its two letters",
        );
    }
    if locale.decimal_separator.is_some() && locale.decimal_separator == locale.thousands_separator
    {
        lints.add(
            BAD_LOCALE,
            &format!("{path}/locale"),
            "one mark stands for both decimals and thousands",
            "change one",
        );
    }
}

fn lint_info(
    path: &str,
    name: &str,
    info: &FieldInfo,
    own: &Shape,
    root: &Shape,
    lints: &mut Lints,
) {
    for id in info.scheme.iter().chain(&info.other_schemes).filter(|id| scheme(id).is_none()) {
        let hint = hint_among(
            id,
            schemes().map(|it| it.id()),
            "a program must add it before it can validate",
        );
        lints.add(UNKNOWN_SCHEME, path, format!("there is no built-in scheme `{id}`"), hint);
    }
    for (key, sibling) in [("countryField", &info.country_field), ("dateOf", &info.date_of)] {
        let Some(sibling) = sibling else { continue };
        let beside = join(name.rsplit_once('.').map_or("", |(parent, _)| parent), sibling);
        field(&format!("{path}/{key}"), root, &beside, "the document type", lints);
    }
    for (at, pattern) in info.capture.iter().enumerate() {
        if !regex::Regex::new(pattern).is_ok_and(|regex| regex.captures_len() > 1) {
            let message = format!("`{pattern}` is no regular expression with a group");
            lints.add(
                BAD_REGEX,
                &format!("{path}/capture/{at}"),
                message,
                "put the value in round brackets, and use no lookaround",
            );
        }
    }
    let problem = match info.kind {
        Some(Kind::Date) if own.date.is_none() => {
            "a date must be a string whose pattern, if any, takes a date"
        }
        _ if (info.years.is_some() || info.may_be_partial) && own.date.is_none() => {
            "`years` and `mayBePartial` are for dates"
        }
        Some(Kind::Identifier) if info.scheme.is_none() => {
            "an identifier without a scheme is not checked"
        }
        _ if info.scheme.is_some() && !own.types.string => {
            "an identifier must be a string, or it loses its zeros"
        }
        _ => return,
    };
    lints.add(KIND_MISMATCH, path, problem, "change the kind or the field");
}

fn lint_rule(path: &str, rule: &Rule, root: &Shape, document: &str, lints: &mut Lints) {
    if !is_slug(&rule.code) {
        lints.add(
            BAD_RULE,
            &format!("{path}/code"),
            format!("the code `{}` is ill-formed", rule.code),
            "write lower-case words joined by hyphens",
        );
    }
    let scope = rule.for_each.as_deref().unwrap_or_default();
    if !scope.is_empty()
        && field(&format!("{path}/forEach"), root, scope, document, lints).is_none()
    {
        return;
    }
    let lookups: Vec<bool> = rule
        .check
        .operands()
        .into_iter()
        .map(|it| field(path, root, &join(scope, it), document, lints).is_some())
        .collect();
    if let (false, Some(cause)) = (lookups.contains(&false), rule_problem(rule, root)) {
        lints.add(BAD_RULE, path, cause, "see the specification for each check");
    }
}
