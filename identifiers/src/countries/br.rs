//! Brazil.

use crate::Scheme;
use crate::checksum::{complement, number, worth};
use crate::shape::{digits, shape};
use crate::verdict::{Verdict, checked, issued};

pub(super) const SCHEMES: &[Scheme] = &[
    Scheme::checked("br.cnpj", "CNPJ", cnpj)
        .vat(&["BR"])
        .lettered(&[14])
        .printed_as(&["##.###.###/####-##"])
        .like(&["dddddddd0001dd"]),
    Scheme::checked("br.cpf", "CPF", cpf).printed_as(&["###.###.###-##"]).like(&["ddddddddddd"]),
    Scheme::checked("br.nfe", "Chave de acesso", access_key)
        .after(&["NFE", "CTE", "MDFE", "CFE"])
        .printed_as(&["#### #### #### #### #### #### #### #### #### #### ####"])
        .like(&["35250n11222333000181550010000ddddd1ddddddddd"]),
    Scheme::checked("br.pis", "PIS / PASEP / NIT", pis)
        .printed_as(&["###.#####.##-#"])
        .like(&["1dddddddddd"]),
];

/// Whether `n` ends in its check digit, with weights that run from 2 to `highest` and start again.
/// A letter counts for its ASCII code less 48.
fn mod_11(n: &[u8], highest: u32) -> bool {
    let Some((&check, body)) = n.split_last() else { return false };
    let terms = body.iter().rev().zip((2..=highest).cycle());
    let sum = terms.map(|(&c, weight)| u32::from(c - b'0') * weight).sum();
    complement(sum, 11) % 10 == worth(check)
}

/// Numbers issued since July 2026 may have letters.
fn cnpj(n: &[u8]) -> Verdict {
    shape(n, "xxxxxxxxxxxxdd")?;
    checked(mod_11(&n[..13], 9) && mod_11(n, 9))
}

fn cpf(n: &[u8]) -> Verdict {
    digits(n, 11)?;
    // Any digit eleven times over passes the check.
    issued(n.iter().any(|&c| c != n[0]))?;
    checked(mod_11(&n[..10], 11) && mod_11(n, 11))
}

/// State, year and month, the issuer's CNPJ or CPF, and then what tells its papers apart.
fn access_key(n: &[u8]) -> Verdict {
    shape(n, "ddddddxxxxxxxxxxxxdddddddddddddddddddddddddd")?;
    issued(matches!(number(&n[..2]), 11..=17 | 21..=29 | 31..=33 | 35 | 41..=43 | 50..=53))?;
    issued(matches!(number(&n[4..6]), 1..=12))?;
    checked(mod_11(n, 9))
}

fn pis(n: &[u8]) -> Verdict {
    digits(n, 11)?;
    checked(mod_11(n, 9))
}
