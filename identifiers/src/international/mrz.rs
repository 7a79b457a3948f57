//! The machine-readable zones of identity cards and passports (ICAO Doc 9303).

use std::ops::Range;

use crate::checksum::worth;
use crate::holder::pairs;
use crate::names::spellings;
use crate::shape::{digits, is_placeholder, run_of, strip};
use crate::verdict::{checked, issued};
use crate::{
    Encoded, EncodedDate, Holder, Identifier, Invalid, NamePart, Scheme, Sex, Verification,
};

pub(super) const SCHEMES: &[Scheme] = &[
    zone(Scheme::new("mrz", "Machine-readable zone of any size", |v| check(v, &[TD1, TD2, TD3])))
        .personal(read, |holder| write(holder, &TD3).or_else(|| write(holder, &TD1))),
    zone(Scheme::new("mrz.td1", "Machine-readable zone, 3 lines of 30", |v| check(v, &[TD1])))
        .personal(read, |holder| write(holder, &TD1)),
    zone(Scheme::new("mrz.td2", "Machine-readable zone, 2 lines of 36", |v| check(v, &[TD2])))
        .personal(read, |holder| write(holder, &TD2)),
    zone(Scheme::new("mrz.td3", "Machine-readable zone, 2 lines of 44", |v| check(v, &[TD3])))
        .personal(read, |holder| write(holder, &TD3)),
];

const fn zone(scheme: Scheme) -> Scheme {
    scheme.with_check_digit().naming(fits_name)
}

/// Where the fields start once the lines are joined. A check digit follows the number and each
/// date, and the sex follows the check digit of the date of birth.
struct Layout {
    length: usize,
    width: usize,
    /// The letters that the document code may start with.
    codes: &'static [u8],
    name: Range<usize>,
    number: usize,
    birth: usize,
    nationality: usize,
    /// Takes the rest of a long document number, except in a passport.
    optional: Range<usize>,
    /// What the final check digit covers; it stands right after the last range.
    composite: [Range<usize>; 3],
}

const TD1: Layout = Layout {
    length: 90,
    width: 30,
    codes: b"IAC",
    name: 60..90,
    number: 5,
    birth: 30,
    nationality: 45,
    optional: 15..30,
    composite: [5..37, 38..45, 48..59],
};

const TD2: Layout = Layout {
    length: 72,
    width: 36,
    codes: b"IACP",
    name: 5..36,
    number: 36,
    birth: 49,
    nationality: 46,
    optional: 64..71,
    composite: [36..46, 49..56, 57..71],
};

const TD3: Layout = Layout {
    length: 88,
    width: 44,
    codes: b"P",
    name: 5..44,
    number: 44,
    birth: 57,
    nationality: 54,
    optional: 72..86,
    composite: [44..54, 57..64, 65..87],
};

impl Layout {
    fn is_passport(&self) -> bool {
        self.length == TD3.length
    }

    fn composite_digit(&self, zone: &[u8]) -> u8 {
        check_digit(&self.composite.clone().map(|range| &zone[range]).concat())
    }
}

/// The fields of a zone whose check digits match, still with their fillers.
struct Zone<'a> {
    number: Vec<u8>,
    nationality: &'a [u8],
    birth: Option<EncodedDate>,
    partial_birth: Option<(u8, Option<u8>)>,
    sex: u8,
    expiry: Option<EncodedDate>,
    family: &'a [u8],
    given: &'a [u8],
    /// Whether the family name and the given names may have been shortened to fit.
    shortened: [bool; 2],
}

fn check_digit(field: &[u8]) -> u8 {
    let terms = field.iter().zip([7, 3, 1].into_iter().cycle());
    let sum: u32 = terms.filter(|&(&c, _)| c != b'<').map(|(&c, weight)| worth(c) * weight).sum();
    b'0' + (sum % 10) as u8
}

/// Demands that `field` ends in its check digit, which an empty field may go without.
fn ends_in_check(field: &[u8]) -> Result<(), Invalid> {
    let (&digit, body) = field.split_last().ok_or(Invalid::Length)?;
    if field.iter().all(|&c| c == b'<') {
        return Ok(());
    }
    digits(&[digit], 1)?;
    checked(check_digit(body) == digit).map(drop)
}

fn letters(field: &[u8]) -> Result<(), Invalid> {
    run_of(field, 1..=field.len(), |&c| c == b'<' || c.is_ascii_uppercase())
}

/// A date and its check digit. Unknown parts are fillers, or with some issuers zeros or X.
fn date(field: &[u8]) -> Result<Option<EncodedDate>, Invalid> {
    run_of(&field[..6], 6..=6, |c| b"0123456789<X".contains(c))?;
    ends_in_check(field)?;
    if digits(&field[..6], 6).is_err() {
        return Ok(None);
    }
    match pairs(field) {
        [_, 0, 0] | [_, 1..=12, 0] => Ok(None),
        [year, month, day] => EncodedDate::new(None, year, month, day).map(Some),
    }
}

/// The year and any month of a date whose day is unknown. Six zeros say nothing.
fn partial_date(field: &[u8]) -> Option<(u8, Option<u8>)> {
    let part = |at: usize| str::from_utf8(&field[at..at + 2]).ok()?.parse::<u8>().ok();
    let [month, day] = [2, 4].map(|at| part(at).filter(|it| *it > 0));
    (day.is_none() && !field.starts_with(b"000000")).then_some((part(0)?, month))
}

fn is_full(field: &[u8]) -> bool {
    !field.ends_with(b"<<")
}

fn parse<'a>(zone: &'a [u8], layout: &Layout) -> Result<Zone<'a>, Invalid> {
    if layout.length == TD2.length && zone.starts_with(b"IDFRA") {
        return parse_french_card(zone);
    }
    let name = &zone[layout.name.clone()];
    // India leaves the family name empty for a holder with one name.
    let name = name.strip_prefix(b"<<").filter(|_| &zone[2..5] == b"IND").unwrap_or(name);
    let nationality = &zone[layout.nationality..][..3];
    let sex = zone[layout.birth + 7];
    [&zone[2..5], name, nationality].into_iter().try_for_each(letters)?;
    run_of(&[sex], 1..=1, |c| b"MFX<".contains(c))?;
    issued(layout.codes.contains(&zone[0]) && name[0] != b'<')?;

    let number = document_number(zone, layout)?;
    let birth = date(&zone[layout.birth..][..7])?;
    let expiry = date(&zone[layout.birth + 8..][..7])?;
    if layout.is_passport() {
        ends_in_check(&zone[layout.optional.start..=layout.optional.end])?;
    }
    checked(layout.composite_digit(zone) == zone[layout.composite[2].end])?;

    let split = name.windows(2).position(|pair| pair == b"<<").unwrap_or(name.len());
    let (family, given) = name.split_at(split);
    Ok(Zone {
        number,
        nationality,
        birth,
        partial_birth: partial_date(&zone[layout.birth..]),
        sex,
        expiry,
        family,
        given,
        shortened: [is_full(name); 2],
    })
}

/// A number of more than nine characters goes on in the optional field, with its check digit.
fn document_number(zone: &[u8], layout: &Layout) -> Result<Vec<u8>, Invalid> {
    let field = &zone[layout.number..][..10];
    let mut number = field.to_vec();
    if field[9] == b'<' && !layout.is_passport() {
        let rest = zone[layout.optional.clone()].split(|&c| c == b'<').next().unwrap_or_default();
        number = [&field[..9], rest].concat();
        // Some Belgian and Portuguese cards count the filler in.
        let counts_filler = matches!(&zone[2..5], b"BEL" | b"PRT");
        if !(counts_filler && ends_in_check(&[field, rest].concat()).is_ok()) {
            ends_in_check(&number)?;
        }
    } else {
        ends_in_check(&number)?;
    }
    number.pop();
    number.retain(|&c| c != b'<');
    issued(!is_placeholder(&number))?;
    Ok(number)
}

/// French cards issued until 2021 have two lines of 36 in a layout of their own.
fn parse_french_card(zone: &[u8]) -> Result<Zone<'_>, Invalid> {
    let (family, given) = (&zone[5..30], &zone[49..63]);
    [family, given].into_iter().try_for_each(letters)?;
    run_of(&zone[70..71], 1..=1, |c| b"MF".contains(c))?;
    ends_in_check(&zone[36..49])?;
    ends_in_check(zone)?;
    Ok(Zone {
        number: zone[36..48].to_vec(),
        nationality: b"FRA",
        birth: date(&zone[63..70])?,
        partial_birth: partial_date(&zone[63..]),
        sex: zone[70],
        expiry: None,
        family,
        given,
        shortened: [is_full(family), is_full(given)],
    })
}

fn check<'a>(value: &'a str, layouts: &[Layout]) -> Result<Identifier<'a>, Invalid> {
    let zone = strip(value, "")?.replace('|', "");
    let layout =
        layouts.iter().find(|layout| layout.length == zone.len()).ok_or(Invalid::Length)?;
    run_of(zone.as_bytes(), 0..=zone.len(), |&c| c == b'<' || c.is_ascii_alphanumeric())?;
    parse(zone.as_bytes(), layout)?;
    let lines = (0..zone.len()).step_by(layout.width).map(|at| &zone[at..at + layout.width]);
    Ok(Identifier::new(lines.collect::<Vec<_>>().join("|"), Verification::CheckDigit))
}

fn with_zone<T>(compact: &[u8], read: impl FnOnce(Zone) -> Option<T>) -> Option<T> {
    let zone: Vec<u8> = compact.iter().copied().filter(|&c| c != b'|').collect();
    let layout = [TD1, TD2, TD3].into_iter().find(|layout| layout.length == zone.len())?;
    read(parse(&zone, &layout).ok()?)
}

fn words(field: &[u8]) -> Vec<&str> {
    str::from_utf8(field).unwrap_or_default().split('<').filter(|word| !word.is_empty()).collect()
}

fn read(compact: &[u8]) -> Encoded {
    let text = |field: &[u8]| Some(words(field).join(" ")).filter(|text| !text.is_empty());
    let encoded = |zone: Zone| Encoded {
        birth_date: zone.birth,
        partial_birth_date: zone.partial_birth,
        sex: match zone.sex {
            b'M' => Some(Sex::Male),
            b'F' => Some(Sex::Female),
            _ => None,
        },
        expiry_date: zone.expiry,
        document_number: text(&zone.number),
        nationality: text(zone.nationality),
        given_name: text(zone.given),
        family_name: text(zone.family),
    };
    with_zone(compact, |zone| Some(encoded(zone))).unwrap_or_default()
}

fn fits_name(compact: &[u8], part: NamePart, name: &str) -> Option<bool> {
    with_zone(compact, |zone| {
        let (field, shortened) = match part {
            NamePart::Family => (zone.family, zone.shortened[0]),
            NamePart::Given => (zone.given, zone.shortened[1]),
        };
        let coded = Some(words(field)).filter(|words| !words.is_empty())?;
        let fits = |spelling: &String| {
            let printed: Vec<_> = spelling.split(' ').collect();
            same_name(&coded, &printed, shortened)
        };
        // An apostrophe should vanish, but some issuers write a filler for it.
        let (joined, apart) = (spellings(name)?, spellings(&name.replace(['\'', '’'], " "))?);
        Some(joined.iter().chain(&apart).any(fits))
    })
}

/// Either side may have words that the other lacks: more given names, a title, a spouse's name.
fn same_name(coded: &[&str], printed: &[&str], shortened: bool) -> bool {
    let abbreviates = |short: &str, long: &str| long.starts_with(short) && short.len() == 1;
    let same =
        |coded: &str, printed: &str| coded == printed || (shortened && printed.starts_with(coded));
    let (mut printed_words, mut coded_words) = (printed.iter(), coded.iter());
    (1..=printed.len()).any(|count| same(&coded.concat(), &printed[..count].concat()))
        || coded.iter().all(|c| printed_words.any(|p| same(c, p) || abbreviates(c, p)))
        || printed.iter().all(|p| coded_words.any(|c| same(c, p) || abbreviates(p, c)))
}

fn write(holder: &Holder, layout: &Layout) -> Option<String> {
    let with_check = |field: &str| format!("{field}{}", char::from(check_digit(field.as_bytes())));
    let spelt = |name| Some(spellings(name)?[0].replace(' ', "<"));
    let (family, given) = (spelt(holder.family_name)?, spelt(holder.given_name)?);
    // A long family name leaves room for the initial of a given name.
    let name = format!("{family:.*}<<{given}", layout.name.len() - 3);
    let number = strip(holder.document_number, "").ok()?;
    let nationality = strip(holder.nationality, "").ok().filter(|code| code.len() <= 3)?;
    let EncodedDate { year, month, day, .. } = EncodedDate::whole(holder.expiry_date).ok()?;

    let mut zone = vec![b'<'; layout.length];
    let mut put =
        |at: usize, text: &str| zone[at..at + text.len()].copy_from_slice(text.as_bytes());
    put(0, if layout.is_passport() { "P" } else { "I" });
    put(2, &nationality);
    put(layout.name.start, &name[..name.len().min(layout.name.len())]);
    put(layout.nationality, &nationality);
    put(layout.birth, &with_check(&holder.yymmdd()));
    put(layout.birth + 7, holder.sex.pick("M", "F"));
    put(layout.birth + 8, &with_check(&format!("{year:02}{month:02}{day:02}")));
    if number.len() <= 9 {
        put(layout.number, &with_check(&format!("{number:<<9}")));
    } else if !layout.is_passport() && number.len() - 9 + 2 <= layout.optional.len() {
        put(layout.number, &number[..9]);
        put(layout.optional.start, &with_check(&number)[9..]);
    } else {
        return None;
    }
    zone[layout.composite[2].end] = layout.composite_digit(&zone);
    String::from_utf8(zone).ok()
}
