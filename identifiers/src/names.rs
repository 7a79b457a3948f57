//! The ways in which a name may be written with A to Z alone.
//!
//! This is no fold of `docschema-values`: a code or a zone holds one spelling that its issuer chose,
//! so every allowed one is listed, where a fold gives the one or two that papers are matched by.

use crate::shape::LONGEST;

/// More spellings than this are not tried, and the name is then not judged.
const MOST_SPELLINGS: usize = 1024;

/// Letters and their spellings: those of ICAO Doc 9303, whose usual one comes first, and the
/// bare letter, which issuers and clerks also use.
const LETTERS: &[(&str, &[&str])] = &[
    ("ÀÁÂÃĀĂĄǍẠẢẤẦẨẪẬẮẰẲẴẶ", &["A"]),
    ("ÄÆ", &["AE", "A"]),
    ("Å", &["AA", "A"]),
    ("ÇĆĈĊČ", &["C"]),
    ("Ď", &["D"]),
    ("ÐĐ", &["D", "DJ", "DH"]),
    ("ÈÉÊËĒĔĖĘĚẸẺẼẾỀỂỄỆ", &["E"]),
    ("ĜĞĠĢ", &["G"]),
    ("ĤĦ", &["H"]),
    ("ÌÍÎÏĨĪĬĮİỈỊ", &["I"]),
    ("Ĳ", &["IJ"]),
    ("Ĵ", &["J"]),
    ("Ķ", &["K"]),
    ("ĹĻĽĿŁ", &["L"]),
    ("ŃŅŇŊ", &["N"]),
    ("Ñ", &["N", "NXX"]),
    ("ÒÓÔÕŌŎƠỌỎỐỒỔỖỘỚỜỞỠỢ", &["O"]),
    ("ÖØŒ", &["OE", "O"]),
    ("Ő", &["O", "OE"]),
    ("ŔŖŘ", &["R"]),
    ("ŚŜŞŠȘ", &["S"]),
    ("ẞ", &["SS"]),
    ("ŢŤŦȚ", &["T"]),
    ("Þ", &["TH"]),
    ("ÙÚÛŨŪŬŮŲƯỤỦỨỪỬỮỰ", &["U"]),
    ("Ü", &["UE", "U", "UXX"]),
    ("Ű", &["U", "UE"]),
    ("Ŵ", &["W"]),
    ("ÝŶŸỲỴỶỸ", &["Y"]),
    ("ŹŻŽ", &["Z"]),
];

/// Every spelling of `name` in capitals, with one space between words and the usual one first.
/// `None` if it has no letters, or letters of another script, which each state spells its own way.
pub(crate) fn spellings(name: &str) -> Option<Vec<String>> {
    if name.len() > LONGEST {
        return None;
    }
    let mut all = vec![String::new()];
    for c in name.chars().flat_map(char::to_uppercase) {
        let mut buffer = [0; 4];
        let ways: &[&str] = match c {
            'A'..='Z' => &[c.encode_utf8(&mut buffer)],
            '\'' | '’' | '‘' | '`' | '´' | 'ʼ' => &[""],
            // Accents that follow their letter: diaeresis and double acute, ring, and the rest.
            '\u{308}' | '\u{30b}' if all[0].ends_with(['A', 'O']) => &["E", ""],
            '\u{308}' | '\u{30b}' if all[0].ends_with('U') => &["E", "", "XX"],
            '\u{303}' if all[0].ends_with('N') => &["", "XX"],
            '\u{30a}' if all[0].ends_with('A') => &["A", ""],
            '\u{300}'..='\u{36f}' => &[""],
            _ if c.is_alphabetic() => LETTERS.iter().find(|(letters, _)| letters.contains(c))?.1,
            // A letter was lost on the way here.
            '?' | '\u{fffd}' => return None,
            _ => &[" "],
        };
        all = all
            .iter()
            .flat_map(|start| ways.iter().map(move |way| [start, *way].concat()))
            .collect();
        if all.len() > MOST_SPELLINGS {
            return None;
        }
    }
    let tidy = |spelling: &String| spelling.split_whitespace().collect::<Vec<_>>().join(" ");
    Some(all.iter().map(tidy).collect::<Vec<_>>()).filter(|all| !all[0].is_empty())
}
