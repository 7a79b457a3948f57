//! Verdicts and compact forms of synthetic numbers.
//!
//! Each row has a scheme, a value, a verdict and the compact form. `vectors.tsv` was judged by
//! python-stdnum 2.2. `vectors_extra.tsv` holds kinds that it lacks or gets wrong, and is
//! model-labelled from the issuers' rules.

use docschema_identifiers::scheme;

#[test]
fn every_vector_is_judged_as_labelled() {
    let rows = include_str!("vectors.tsv").lines().chain(include_str!("vectors_extra.tsv").lines());
    let mut count = 0;
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let scheme = scheme(cells[0]).unwrap();
        let compact = scheme.check(cells[1]).ok().map(|found| found.compact);
        assert_eq!(compact.as_deref(), (cells[2] == "valid").then(|| cells[3]), "{row}");
        if let Some(compact) = compact {
            assert_eq!(scheme.check(&compact).unwrap().compact, compact, "{row}");
        }
        count += 1;
    }
    assert_eq!(count, 7770);
}
