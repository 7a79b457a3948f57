use super::Comparison::*;
use super::*;

fn value(comparison: Comparison, text: &str) -> Option<Value> {
    Value::new(comparison, text, Trust::Unchecked)
}

fn agree(comparison: Comparison, a: &str, b: &str, threshold: f64) -> bool {
    let (Some(a), Some(b)) = (value(comparison, a), value(comparison, b)) else { return false };
    assert_eq!(a.agreement(&b, threshold), b.agreement(&a, threshold));
    a.agreement(&b, threshold).is_some()
}

#[test]
fn one_value_written_two_ways_agrees_exactly() {
    let same = [
        (Text, "Niccolò", "NICCOLO'"),
        (FamilyName, "Müller", "MUELLER"),
        (FamilyName, "Müller", "Muller"),
        (FamilyName, "Mu\u{308}ller", "MUELLER"),
        (FamilyName, "Sørensen", "SOERENSEN"),
        (FamilyName, "Weiß", "WEISS"),
        (FamilyName, "De Luca", "DELUCA"),
        (FamilyName, "D'Angelo", "D’ANGELO"),
        (FamilyName, "García López", "Lopez Garcia"),
        (FamilyName, "Παπαδόπουλος", "PAPADOPOULOS"),
        (FamilyName, "Μπακογιάννης", "BAKOGIANNIS"),
        (GivenName, "Ευάγγελος", "Evangelos"),
        (GivenName, "ΕΛΕΥΘΕΡΙΟΣ", "Eleftherios"),
        (GivenName, "Χρήστος", "CHRISTOS"),
        (GivenName, "Христо", "HRISTO"),
        (GivenName, "Михаил", "Mikhail"),
        (GivenName, "Мария", "MARIA"),
        (FamilyName, "Щерев", "SHTEREV"),
        (FamilyName, "Йорданов", "Yordanov"),
        (GivenName, "Милош", "Miloš"),
        (FamilyName, "Јовановић", "Jovanović"),
        (FamilyName, "Ђорђевић", "Djordjevic"),
        (GivenName, "Maria Luisa", "Maria"),
        (GivenName, "John Albert", "John A."),
        (FullName, "ROSSI Mario", "Sig. Mario Rossi"),
        (FullName, "John Albert Smith", "Smith, John"),
        (Organisation, "Alfa S.r.l.", "ALFA SRL"),
        (Organisation, "Alfa", "Alfa società a responsabilità limitata"),
        (Organisation, "A.B.C. Company", "ABC Co."),
        (Organisation, "UAB Baltas", "Baltas, UAB"),
        (Address, "Via Roma 12", "V. Roma, n. 12, 20100 Milano (MI)"),
        (Address, "Via Roma 12 Milano", "Via Roma 12, Milano"),
        (Address, "Piazza Dante 14/A", "P.zza Dante 14a"),
        (Address, "12 North Oak Street, Apt 4", "12 N Oak St #4"),
        (Address, "Hauptstraße 5", "Hauptstr. 5"),
        (Place, "Comune di Forlì (FC)", "FORLI'"),
        (Place, "Reggio Emilia", "Reggio nell'Emilia"),
        (Place, "Reggio Calabria", "REGGIO DI CALABRIA"),
        (Place, "Bolzano", "Bolzano/Bozen"),
        (Place, "San Felice", "S. Felice"),
        (Place, "Formigine", "Formigine MO"),
        (GivenName, "Юлия", "IULIIA"),
        (GivenName, "Юлия", "Yuliya"),
        (PlotNumber, "0012", "12"),
        (PlotNumber, "sub. 07", "7"),
        (Phone, "+39 333 000 1122", "3330001122"),
    ];
    for (comparison, a, b) in same {
        assert!(agree(comparison, a, b, 0.0), "{a} | {b}");
    }
}

#[test]
fn different_values_stay_apart_at_a_generous_threshold() {
    let different = [
        (GivenName, "Mario", "Maria"),
        (GivenName, "Francesco", "Francesca"),
        (GivenName, "Daniel", "Daniela"),
        (GivenName, "Giovanni", "Giovanna"),
        (GivenName, "Andreas", "Andrea"),
        (GivenName, "Christian", "Christina"),
        (GivenName, "Mariano", "Marino"),
        (GivenName, "Dario Luigi", "Mario Luigi"),
        (FullName, "Marlene Berg", "Darlene Berg"),
        (FamilyName, "Rossi", "Rosso"),
        (Organisation, "Immobiliare Aurora II", "Immobiliare Aurora III"),
        (Organisation, "Immobiliare A.B. Srl", "Immobiliare A.C. Srl"),
        (GivenName, "Maria Luisa", "Maria Teresa"),
        (GivenName, "John A.", "John B."),
        (FamilyName, "Smith Jr.", "Smith Sr."),
        (FullName, "Mario Rossi", "Maria Rossi"),
        (FullName, "张伟", "章玮"),
        (Organisation, "Alfa S.r.l.", "Beta S.r.l."),
        (Organisation, "Alfa S.r.l.", "Alfa S.p.A."),
        (Organisation, "S.r.l.", "SRL"),
        (Organisation, "Immobiliare 2000", "Immobiliare 2001"),
        (Address, "Via Roma 12", "Via Roma 21"),
        (Address, "Flat 14A, 3 Mill Road", "Flat 14C, 3 Mill Road"),
        (Address, "14A Mill Road", "14C Mill Road"),
        (Address, "Via Roma 12, Milano", "Via Roma 12, Torino"),
        (Address, "12 N Main St", "12 S Main St"),
        (Address, "1204 Oak St", "1240 Oak St"),
        (Place, "Frankfurt/Oder", "Frankfurt/Main"),
        (Organisation, "Daniel Schneider", "Daniela Schneider"),
        (PlotNumber, "12/3", "123"),
        (PlotNumber, "12345", "12346"),
        (ByValue, "1980-01-01", "1980-01-02"),
    ];
    for (comparison, a, b) in different {
        assert!(!agree(comparison, a, b, 0.3), "{a} | {b}");
    }
}

#[test]
fn the_threshold_is_inclusive_and_a_swap_is_one_edit() {
    assert!(agree(Text, "Mario", "Maria", 0.2));
    assert!(agree(Text, "Mario", "Mairo", 0.2));
    assert!(!agree(Text, "Jon", "John", 0.2));
}

#[test]
fn identifiers_are_fuzzy_only_when_one_fails() {
    let code = |text, trust| Value::new(Identifier, text, trust).unwrap();
    let verified = code("ABCDE12345", Trust::CheckDigit);
    assert!(verified.agreement(&code("ABCDE12346", Trust::CheckDigit), 0.2).is_none());
    assert!(verified.agreement(&code("ABCDE12346", Trust::Failed), 0.2).is_some());
}

#[test]
fn the_index_finds_what_comparing_all_pairs_finds() {
    let mut random = fastrand::Rng::with_seed(4);
    for round in 0..60 {
        let threshold = [0.0, 0.1, 0.2, 0.3, 0.45, 1.0][round % 6];
        let base: Vec<char> = (0..random.usize(1..24)).map(|_| random.char('a'..='d')).collect();
        let mut near = || {
            let mut text = base.clone();
            for _ in 0..random.usize(0..5) {
                let at = random.usize(..text.len());
                match random.u8(..4) {
                    0 => text.insert(at, random.char('a'..='d')),
                    1 if text.len() > 1 => _ = text.remove(at),
                    2 if at > 0 => text.swap(at - 1, at),
                    _ => text[at] = random.char('a'..='d'),
                }
            }
            let trust = if random.bool() { Trust::CheckDigit } else { Trust::Failed };
            Value::new(Identifier, &String::from_iter(text), trust).unwrap()
        };
        let values: Vec<Value> = (0..40).map(|_| near()).collect();
        let all: Vec<&Value> = values.iter().collect();
        for (left, right) in [(&all[..], None), (&all[..15], Some(&all[15..]))] {
            let mut found = Vec::new();
            agreeing_pairs(left, right, threshold, |a, b, _| found.push((a, b)));
            let others = right.unwrap_or(left);
            let pairs = (0..left.len()).flat_map(|a| (0..others.len()).map(move |b| (a, b)));
            let expected: Vec<_> = pairs
                .filter(|&(a, b)| right.is_some() || a <= b)
                .filter(|&(a, b)| left[a].agreement(others[b], threshold).is_some())
                .collect();
            assert_eq!(found, expected, "round {round}");
        }
    }
}

#[test]
fn codes_that_part_their_digits_differently_are_two() {
    assert!(!agree(Code, "1/125", "11/25", 0.0));
    for (a, b) in [("2025/0142", "2025-0142"), ("2025/0142", "20250142"), ("FT-7/a", "ft 7A")] {
        assert!(agree(Code, a, b, 0.0), "{a} {b}");
    }
}

#[test]
fn trimming_what_two_texts_share_keeps_their_distance() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut text = || -> String {
        (0..random.usize(..7)).map(|_| random.choice(['a', 'b', 'é', '张']).unwrap()).collect()
    };
    for _ in 0..20_000 {
        let (a, b) = (text(), text());
        assert_eq!(edits_between(&a, &b) as usize, strsim::osa_distance(&a, &b), "{a} | {b}");
    }
}
