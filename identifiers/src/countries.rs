//! National schemes, one module a country.

mod ae;
mod at;
mod au;
mod be;
mod bg;
mod br;
mod ca;
mod ch;
mod cy;
mod cz;
mod de;
mod dk;
mod ee;
mod es;
mod fi;
mod fr;
mod gb;
mod gr;
mod hr;
mod hu;
mod ie;
mod r#in;
mod is;
mod it;
mod jp;
mod li;
mod lt;
mod lu;
mod lv;
mod mt;
mod mx;
mod nl;
mod no;
mod nz;
mod pl;
mod pt;
mod ro;
mod sa;
mod se;
mod sg;
mod si;
mod sk;
mod us;

pub(crate) const SCHEMES: &[&[crate::Scheme]] = &[
    ae::SCHEMES,
    at::SCHEMES,
    au::SCHEMES,
    be::SCHEMES,
    bg::SCHEMES,
    br::SCHEMES,
    ca::SCHEMES,
    ch::SCHEMES,
    cy::SCHEMES,
    cz::SCHEMES,
    de::SCHEMES,
    dk::SCHEMES,
    ee::SCHEMES,
    es::SCHEMES,
    fi::SCHEMES,
    fr::SCHEMES,
    gb::SCHEMES,
    gr::SCHEMES,
    hr::SCHEMES,
    hu::SCHEMES,
    ie::SCHEMES,
    r#in::SCHEMES,
    is::SCHEMES,
    it::SCHEMES,
    jp::SCHEMES,
    li::SCHEMES,
    lt::SCHEMES,
    lu::SCHEMES,
    lv::SCHEMES,
    mt::SCHEMES,
    mx::SCHEMES,
    nl::SCHEMES,
    no::SCHEMES,
    nz::SCHEMES,
    pl::SCHEMES,
    pt::SCHEMES,
    ro::SCHEMES,
    sa::SCHEMES,
    se::SCHEMES,
    sg::SCHEMES,
    si::SCHEMES,
    sk::SCHEMES,
    us::SCHEMES,
];
