//! The kinds of paper that countries share.

/// A paper that has a factory.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Paper {
    IdentityCard,
    Passport,
    DriversLicense,
    ResidencePermit,
    Invoice,
    Receipt,
    BankStatement,
    Payslip,
    VehicleRegistration,
    ProofOfAddress,
    CompanyRegisterExtract,
    PhotoCard,
    TaxRegistration,
    TaxAssessment,
    SalaryCertificate,
}

impl Paper {
    /// The papers that every European country has.
    pub const ALL: &[Self] = &[
        Self::IdentityCard,
        Self::Passport,
        Self::DriversLicense,
        Self::ResidencePermit,
        Self::Invoice,
        Self::Receipt,
        Self::BankStatement,
        Self::Payslip,
        Self::VehicleRegistration,
        Self::ProofOfAddress,
        Self::CompanyRegisterExtract,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::IdentityCard => "doc-identity-card",
            Self::Passport => "doc-passport",
            Self::DriversLicense => "doc-drivers-license",
            Self::ResidencePermit => "doc-residence-permit",
            Self::Invoice => "doc-invoice",
            Self::Receipt => "doc-receipt",
            Self::BankStatement => "doc-bank-statement",
            Self::Payslip => "doc-payslip",
            Self::VehicleRegistration => "doc-vehicle-registration",
            Self::ProofOfAddress => "doc-proof-of-address",
            Self::CompanyRegisterExtract => "doc-company-register-extract",
            Self::PhotoCard => "doc-photo-card",
            Self::TaxRegistration => "doc-tax-registration",
            Self::TaxAssessment => "doc-tax-assessment",
            Self::SalaryCertificate => "doc-salary-certificate",
        }
    }
}
