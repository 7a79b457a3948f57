//! What the values that samples give for one key say of its field.

use docschema_identifiers::{Scheme, Verification, schemes};
use docschema_spec::build::{self, Field};
use docschema_spec::{DateFormat, DateOrder, Locale};
use docschema_values::key::{sentence, words};
use docschema_values::number::{self, Unit};
use serde_json::Value;

/// A field, in the terms of the builders.
#[derive(Debug, Default)]
pub(super) struct Sketch {
    /// The name of the builder.
    pub(super) builder: &'static str,
    pub(super) description: String,
    pub(super) scheme: Option<&'static str>,
    date: Option<DateFormat>,
    /// Of an object: name, whether every sample has it, and the field.
    pub(super) fields: Vec<(String, bool, Sketch)>,
    pub(super) item: Option<Box<Sketch>>,
}

type Builder = fn(String) -> Field;

/// Builders for text, each with the words in a key that call for it. The first that fits counts.
const BY_NAME: [(&str, Builder, &str); 11] = [
    (
        "family_name",
        build::family_name,
        "surname lastname familyname cognome nachname apellido apellidos",
    ),
    ("given_name", build::given_name, "firstname givenname forename nome vorname prenom"),
    ("full_name", build::full_name, "fullname"),
    ("phone", build::phone, "phone telephone mobile telefono telefon tel"),
    ("address", build::address, "address street indirizzo adresse anschrift direccion"),
    ("place", build::place, "city town municipality comune citta ort ville"),
    ("country", build::country, "country nationality paese nazione"),
    ("code", build::code, "number no nr id code reference ref numero nummer codice"),
    (
        "organisation",
        build::organisation,
        "company vendor supplier employer bank issuer ragionesociale firma",
    ),
    ("summary", build::summary, "summary"),
    ("text", build::text, ""),
];

const PLAIN: [(&str, Builder); 9] = [
    ("boolean", build::boolean),
    ("integer", build::integer),
    ("number", build::number),
    ("amount", build::amount),
    ("unit_price", build::unit_price),
    ("percentage", build::percentage),
    ("date", build::date),
    ("email", build::email),
    ("currency", build::currency),
];

const MONEY: &str = "total totale amount importo price prezzo net gross tax vat iva imponibile subtotal balance saldo fee cost sum betrag summe montant salary rent";
const RATES: &str = "rate percent percentage pct aliquota tasso satz taux";
const NUMBER_WORDS: &str =
    "vat tax tin iva piva partitaiva fiscale cf ust uid tva btw nif nip iban id number ssn ein";

/// Whether a word of the key, or two neighbours run together, is listed.
fn is_named(name: &str, listed: &str) -> bool {
    let words = words(name);
    words
        .iter()
        .cloned()
        .chain(words.windows(2).map(<[String]>::concat))
        .any(|word| listed.split(' ').any(|it| it == word))
}

fn is_absent(value: &Value) -> bool {
    value.is_null() || value.as_str().is_some_and(docschema_validator::is_placeholder)
}

impl Sketch {
    pub(super) fn of(name: &str, values: &[&Value], country: Option<&str>) -> Self {
        let mut sketch = Self { description: sentence(name), ..Self::default() };
        let texts: Vec<&str> = values.iter().filter_map(|value| value.as_str()).collect();
        if values.iter().any(|value| value.is_array()) {
            let elements = values
                .iter()
                .flat_map(|it| it.as_array().map_or(std::slice::from_ref(*it), Vec::as_slice));
            let elements: Vec<&Value> = elements.filter(|it| !is_absent(it)).collect();
            (sketch.builder, sketch.item) =
                ("list_of", Some(Box::new(Self::of(name, &elements, country))));
        } else if values.iter().any(|value| value.is_object()) {
            sketch.builder = "object";
            for key in
                values.iter().filter_map(|value| value.as_object()).flat_map(|object| object.keys())
            {
                if !sketch.fields.iter().any(|field| field.0 == *key) {
                    let given: Vec<&Value> = values
                        .iter()
                        .filter_map(|it| it.get(key))
                        .filter(|it| !is_absent(it))
                        .collect();
                    sketch.fields.push((
                        key.clone(),
                        given.len() == values.len(),
                        Self::of(key, &given, country),
                    ));
                }
            }
        } else if !values.is_empty() && values.iter().all(|value| value.is_boolean()) {
            sketch.builder = "boolean";
        } else if !values.is_empty()
            && values
                .iter()
                .all(|value| value.is_number() || value.as_str().is_some_and(is_printed_sum))
        {
            sketch.builder = number_builder(name, values);
        } else {
            sketch.recognise_text(
                name,
                if texts.len() == values.len() { &texts } else { &[] },
                country,
            );
        }
        sketch
    }

    fn recognise_text(&mut self, name: &str, texts: &[&str], country: Option<&str>) {
        let all =
            |test: &dyn Fn(&str) -> bool| !texts.is_empty() && texts.iter().all(|text| test(text));
        // 03/04/2025 fits two orders; the country's is tried first.
        let usual = country
            .and_then(Locale::of)
            .and_then(|it| DateFormat::named(&it.date_format?))
            .map_or(DateOrder::Dmy, |it| it.order);
        let mut formats: Vec<DateFormat> = DateFormat::all().collect();
        formats.sort_by_cached_key(|it| {
            (
                std::cmp::Reverse(texts.iter().filter(|text| it.read(text).is_some()).count()),
                it.order != usual,
            )
        });
        self.date = formats
            .first()
            .copied()
            .filter(|_| all(&|text| formats.iter().any(|it| it.read(text).is_some())));
        self.scheme = (self.date.is_none() && !texts.is_empty())
            .then(|| scheme_of(name, texts, country))
            .flatten();
        self.builder = match () {
            () if self.date.is_some() => "date",
            () if self.scheme.is_some() => "identifier",
            () if all(&|text| {
                !text.contains(' ')
                    && text.split_once('@').is_some_and(|(_, host)| host.contains('.'))
            }) =>
            {
                "email"
            }
            () if is_named(name, "currency valuta divisa waehrung devise")
                && all(&|text| {
                    text.len() == 3 && text.bytes().all(|it| it.is_ascii_uppercase())
                }) =>
            {
                "currency"
            }
            () => BY_NAME.iter().find(|row| is_named(name, row.2)).map_or("text", |row| row.0),
        };
    }

    /// The format of its first date.
    pub(super) fn date_format(&self) -> Option<DateFormat> {
        self.date.or_else(|| {
            self.item
                .iter()
                .map(|item| &**item)
                .chain(self.fields.iter().map(|it| &it.2))
                .find_map(Self::date_format)
        })
    }

    pub(super) fn field(&self) -> Field {
        let description = self.description.clone();
        let mut builders = BY_NAME.iter().map(|row| (row.0, row.1)).chain(PLAIN);
        match (&self.item, self.scheme, builders.find(|(name, _)| *name == self.builder)) {
            (Some(item), ..) => build::list_of(item.field()),
            (_, Some(scheme), _) => build::identifier(scheme, description),
            (.., Some((_, builder))) => builder(description),
            _ => self.fields.iter().fold(
                build::object(description),
                |object, (name, is_required, sketch)| match is_required {
                    true => object.required(name, sketch.field()),
                    false => object.optional(name, sketch.field()),
                },
            ),
        }
    }
}

fn is_printed_sum(text: &str) -> bool {
    number::read(text, &Locale::default())
        .is_some_and(|it| it.figure.decimals() == Some(2) && it.unit != Unit::Percent)
}

fn number_builder(name: &str, values: &[&Value]) -> &'static str {
    let decimals = |value: &&Value| {
        value.as_number().map_or(2, |it| {
            it.to_string().split_once('.').map_or(0, |(_, decimals)| decimals.len())
        })
    };
    match values.iter().map(decimals).max().unwrap_or(0) {
        _ if is_named(name, RATES) => "percentage",
        most if is_named(name, MONEY) && (most > 2 || is_named(name, "unit unitario")) => {
            "unit_price"
        }
        _ if is_named(name, MONEY) => "amount",
        0 if is_named(name, "year anno count pages days months jahr") => "integer",
        _ => "number",
    }
}

/// One number in ten passes a check digit by chance, so a scheme needs more than that: several
/// different values, a long one, or a key that names it. Where two fit equally, neither is taken.
fn scheme_of(name: &str, texts: &[&str], country: Option<&str>) -> Option<&'static str> {
    let distinct = texts.iter().collect::<std::collections::BTreeSet<_>>().len();
    let points = |scheme: &Scheme| {
        let verdicts: Vec<Verification> = texts
            .iter()
            .map(|text| scheme.check(text).ok().map(|it| it.verification))
            .collect::<Option<_>>()?;
        let is_own =
            scheme.country().zip(country).map(|(own, wanted)| own.eq_ignore_ascii_case(wanted));
        let is_its_name = is_named(name, scheme.id().rsplit('.').next().unwrap_or_default());
        let is_long = texts
            .iter()
            .all(|text| text.len() >= 11 && text.contains(|it: char| it.is_ascii_alphabetic()));
        let is_likely = distinct >= 4
            || is_long
            || (is_named(name, NUMBER_WORDS)
                && (distinct >= 2 || is_own == Some(true))
                && !is_named(name, "invoice order"));
        let is_sure = is_its_name || (is_likely && verdicts.contains(&Verification::CheckDigit));
        (is_sure && (is_own != Some(false) || is_long)).then_some((
            is_its_name,
            is_own == Some(true),
            scheme.is_vat() == is_named(name, "vat iva piva ust tva btw"),
            scheme.country().is_none(),
        ))
    };
    let mut fitting: Vec<_> =
        schemes().filter_map(|scheme| Some((points(scheme)?, scheme.id()))).collect();
    fitting.sort_unstable();
    let (best, id) = fitting.pop()?;
    fitting.last().is_none_or(|(next, _)| *next < best).then_some(id)
}
