//! Which sources were compared with which countries' papers of people, vehicles and companies.

use docschema_spec::build::Document;

use super::Paper;
use crate::facts::Facts;

/// A repository at one commit.
type Repository = (&'static str, &'static str);

const ANPR: Repository = ("italia/anpr", "f513577e240644a0c01c7e47304faa56331bc2dc");
const COMPANIES_HOUSE: Repository =
    ("companieshouse/api-enumerations", "5872d2cec71fc3ee72ddb08fb2da9fa9ca45b06f");
const FRENCH_LAW: Repository = (
    "etalab/lois-non-codifiees-et-reglements-francais",
    "2436f16ab3454e14f8def33b5e68c1af70bf57c7",
);
const GERMAN_LAW: Repository = ("bundestag/gesetze", "77abca2ceea3b7b89ea70afb13b5dd55415eb124");
const ICAO: Repository =
    ("sivakumar-mahalingam/fastmrz", "bb1d4ee38eb1eaa88cd80e1eba88bacc1842cd76");
const SPECIMENS: Repository = ("Arg0s1080/mrz", "c462e0c8ca72f0396b9d1d17062434cd1c32b76a");

const EU: &str = "at be bg cy cz de dk ee es fi fr gr hr hu ie it lt lu lv mt nl pl pt ro se si sk";

/// Whose paper a source is about, or binds.
#[derive(Clone, Copy)]
enum Of {
    Every,
    /// Denmark and Ireland issue no identity card.
    EuWithCards,
    Only(&'static str),
}

/// A title, and a path in a repository.
#[derive(Clone, Copy)]
pub struct Source(&'static str, Repository, &'static str);

pub const ANPR_CERTIFICATES: Source = Source(
    "The national register of residents (ANPR): schemas of a certificate's data",
    ANPR,
    "src/wsdl/comuni",
);

const fn specimen(path: &'static str) -> Source {
    Source("A picture of a specimen", SPECIMENS, path)
}

const fn german(title: &'static str, path: &'static str) -> (Of, Source) {
    (Of::Only("de"), Source(title, GERMAN_LAW, path))
}

const PASSPORT: &[(Of, Source)] = &[
    (
        Of::Every,
        Source("ICAO Doc 9303, part 4: a passport's data page", ICAO, "docs/9303_p4_cons_en.pdf"),
    ),
    (Of::Only("cz"), specimen("docs/images/passports/Czech_Republic.png")),
    (Of::Only("is"), specimen("docs/images/passports/Iceland.png")),
    german("Passgesetz, § 4: what a passport shows", "p/passg_1986/index.md"),
];

const IDENTITY_CARD: &[(Of, Source)] = &[
    (
        Of::EuWithCards,
        Source(
            "ICAO Doc 9303, part 5, whose data elements the EU requires of identity cards",
            ICAO,
            "docs/9303_p5_cons_en.pdf",
        ),
    ),
    (Of::Only("es"), specimen("docs/images/id_cards/Spain.png")),
    (Of::Only("li"), specimen("docs/images/id_cards/Liechtenstein.png")),
    (Of::Only("lt"), specimen("docs/images/id_cards/Lithuania.png")),
    (Of::Only("lv"), specimen("docs/images/id_cards/Latvia.png")),
    (Of::Only("mt"), specimen("docs/images/id_cards/Malta_BAD.png")),
    (Of::Only("se"), specimen("docs/images/id_cards/Sweden.png")),
    german("Personalausweisgesetz, § 5: what an identity card shows", "p/pauswg/index.md"),
];

const RESIDENCE_PERMIT: &[(Of, Source)] = &[
    (Of::Only("de"), specimen("docs/images/resident_cards/Germany.png")),
    (Of::Only("fr"), specimen("docs/images/resident_cards/France.png")),
    (Of::Only("gb"), specimen("docs/images/resident_cards/UK.png")),
    (Of::Only("nl"), specimen("docs/images/resident_cards/Netherland.png")),
    (Of::Only("pt"), specimen("docs/images/resident_cards/Portugal.png")),
    german("Aufenthaltsgesetz, § 78: what a residence permit shows", "a/aufenthg_2004/index.md"),
];

const DRIVERS_LICENSE: &[(Of, Source)] =
    &[german("Fahrerlaubnis-Verordnung, Anlage 8: a licence's fields", "f/fev_2010/index.md")];

const VEHICLE_REGISTRATION: &[(Of, Source)] = &[(
    Of::Only("fr"),
    Source(
        "Order of 9 February 2009, annex III: a registration certificate's fields",
        FRENCH_LAW,
        "arrete/2009/arrete-du-9-fevrier-2009-devs0824995a/annexes/article-annexe-iii.md",
    ),
)];

const REGISTER_EXTRACT: &[(Of, Source)] = &[
    (
        Of::Only("gb"),
        Source(
            "Companies House's lists of statuses, officers' roles and captions of dates",
            COMPANIES_HOUSE,
            "constants.yml",
        ),
    ),
    german("Handelsregisterverordnung, § 43: a company's entries", "h/hdlregvfg/index.md"),
];

const PROOF_OF_ADDRESS: &[(Of, Source)] = &[
    (Of::Only("it"), ANPR_CERTIFICATES),
    german("Bundesmeldegesetz, § 18: what a certificate of residence shows", "b/bmg/index.md"),
];

impl Of {
    fn covers(self, country: &str) -> bool {
        let is_in_eu = EU.split(' ').any(|it| it == country);
        match self {
            Self::Every => true,
            Self::EuWithCards => is_in_eu && !["dk", "ie"].contains(&country),
            Self::Only(own) => own == country,
        }
    }
}

impl Source {
    /// Records that `document` was compared with this source.
    pub fn grounds(self, document: Document) -> Document {
        let Self(title, (repository, commit), path) = self;
        let url = format!("https://github.com/{repository}/blob/{commit}/{path}");
        document.checked_against(title, &url)
    }
}

/// Starts a paper, with the sources that this country's was compared with.
pub(super) fn start(paper: Paper, name: &str, facts: &Facts, titles: &[&str]) -> Document {
    let sources = match paper {
        Paper::Passport => PASSPORT,
        Paper::IdentityCard => IDENTITY_CARD,
        Paper::ResidencePermit => RESIDENCE_PERMIT,
        Paper::DriversLicense => DRIVERS_LICENSE,
        Paper::VehicleRegistration => VEHICLE_REGISTRATION,
        Paper::CompanyRegisterExtract => REGISTER_EXTRACT,
        Paper::ProofOfAddress => PROOF_OF_ADDRESS,
        _ => &[],
    };
    let own = sources.iter().filter(|(of, _)| of.covers(facts.code));
    own.fold(paper.start(name, facts, titles), |document, (_, source)| source.grounds(document))
}
