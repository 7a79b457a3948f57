//! The papers that countries share. Each factory turns a country's [`Facts`] into a definition.

mod bank_statement;
pub(crate) mod checked_identity;
pub(crate) mod checked_money;
mod company;
mod company_register_extract;
mod drivers_license;
pub(crate) mod holder;
mod identity_card;
mod invoice;
mod passport;
mod payslip;
pub(crate) mod plain_cards;
mod proof_of_address;
mod receipt;
mod residence_permit;
mod salary_certificate;
pub(crate) mod split_tax;
mod tax_assessment;
mod tax_registration;
mod vat_breakdown;
mod vehicle_registration;

use docschema_spec::build::{Document, document};

pub(crate) use self::company::party;
use crate::facts::Facts;
use crate::paper::Paper;

impl Paper {
    /// The paper as one country prints it. An identity paper needs [`Facts::identity`].
    pub fn of(self, facts: &Facts) -> Option<Document> {
        let identity = facts.identity.as_ref();
        let departures = facts.departures();
        let shared = match self {
            Self::IdentityCard if let Some(names) = departures.cards => {
                plain_cards::identity_card(facts, identity?, names)
            }
            Self::DriversLicense if let Some(names) = departures.cards => {
                plain_cards::drivers_license(facts, identity?, names)
            }
            Self::ResidencePermit if let Some(names) = departures.cards => {
                plain_cards::residence_permit(facts, identity?, names)
            }
            Self::PhotoCard => plain_cards::photo_card(facts, departures.cards?),
            Self::IdentityCard => identity_card::identity_card(facts, identity?),
            Self::Passport => passport::passport(facts, identity?),
            Self::DriversLicense => drivers_license::drivers_license(facts, identity?),
            Self::ResidencePermit => residence_permit::residence_permit(facts, identity?),
            Self::Invoice => invoice::invoice(facts),
            Self::Receipt => receipt::receipt(facts),
            Self::BankStatement => bank_statement::bank_statement(facts),
            Self::Payslip => payslip::payslip(facts),
            Self::VehicleRegistration => vehicle_registration::vehicle_registration(facts),
            Self::ProofOfAddress => proof_of_address::proof_of_address(facts),
            Self::CompanyRegisterExtract => {
                company_register_extract::company_register_extract(facts)
            }
            Self::TaxRegistration => tax_registration::tax_registration(facts)?,
            Self::TaxAssessment => tax_assessment::tax_assessment(facts),
            Self::SalaryCertificate => salary_certificate::salary_certificate(facts),
        };
        let local = facts.local_fields.iter().filter(|local| local.papers.contains(&self));
        let paper = local.fold(shared, |paper, local| paper.optional(local.name, (local.field)()));
        Some(departures.applied_to(self, paper))
    }

    /// Starts the definition, with the first of `titles` as its local name.
    fn start(self, name: &str, facts: &Facts, titles: &[&str]) -> Document {
        let paper = document(self.id(), name);
        let paper = if facts.code == Facts::NO_COUNTRY { paper } else { paper.country(facts.code) };
        titles.iter().copied().take(1).fold(paper, Document::local_name)
    }
}

impl Facts {
    /// The shared papers of this country.
    pub fn documents(&self) -> impl Iterator<Item = Document> {
        self.papers.iter().filter_map(|paper| paper.of(self))
    }

    /// One shared paper of this country; no other is built.
    pub fn document(&self, id: &str) -> Option<Document> {
        self.papers.iter().find(|paper| paper.id() == id)?.of(self)
    }
}
