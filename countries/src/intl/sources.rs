//! The public repositories that these types were compared with, each at the commit that was read.

pub(super) struct Repository {
    name: &'static str,
    commit: &'static str,
}

impl Repository {
    /// The address of a file or folder.
    pub(super) fn at(&self, path: &str) -> String {
        format!(
            "https://github.com/{}/blob/{}/{}",
            self.name,
            self.commit,
            path.replace(' ', "%20")
        )
    }
}

macro_rules! repositories {
    ($($constant:ident: $name:literal, $commit:literal;)*) => {
        $(pub(super) const $constant: Repository = Repository { name: $name, commit: $commit };)*
    };
}

repositories! {
    AZURE: "Azure-Samples/document-intelligence-code-samples",
        "8ac994c2712f3104d00ca4224b0ded6fd1ecbf70";
    BODS: "openownership/data-standard", "d97e79829b3bbdc759bc35c814b002c65ff75e95";
    CAMT: "genkgo/camt", "c99e4fe37347cd6d0daf9dc211186aa28794e60f";
    CUAD: "TheAtticusProject/cuad", "67faa0e6023b04fcaae6cc09497ab00e5d63a2a2";
    DCSA: "dcsaorg/DCSA-OpenAPI", "5d0f8337a994e25d4605754339e14eb6bf2d1d08";
    EDGAR: "dgunning/edgartools", "ca5a70094da7fc34890161dae9c256bb1f4c3d26";
    EFRAG: "EFRAG-EU/Digital-Template-to-XBRL-Converter",
        "56114ee10429b6141ca28c904b784050841b09c6";
    GDPR: "coolharsh55/GDPRtEXT", "b7bbb4ed02f0eefc0f5c19534444db97eeb640aa";
    IMAGE_CASH_LETTER: "moov-io/imagecashletter", "4c2599338c33830a95a247bc1069f20411b39ed8";
    JSON_RESUME: "jsonresume/resume-schema", "b25e3f4bbafd349c2c5bbaa62602c03c228762db";
    MINDEE: "mindee/platform-docs", "f052097aae99186e67cc60f291adc01698934164";
    MINDEE_SAMPLES: "mindee/client-lib-test-data", "13093f3a48de212ef26889df71199c1a2a9d1478";
    MONOPOLY: "benjamin-awd/monopoly", "d5ecbfd60c8f98b9349904bda668a54016f5259f";
    PEPPOL: "OpenPEPPOL/poacc-upgrade-3", "0e7e5c790f786350fafb6384c46ca40d3db0b777";
    PEPPOL_ANZ: "A-NZ-PEPPOL/A-NZ-PEPPOL-BIS-3.0", "9e0b901bcba323ac432b6811899c0c0d1863d040";
    PEPPOL_LOGISTICS: "OpenPEPPOL/logistics-bis", "2faefb9506e691bf32299e2cd91ff790919c696b";
    PH_UBL: "phax/ph-ubl", "4171aae6bee05fa569fa1cd1e3d91e58ed9467a3";
    SENSIBLE: "sensible-hq/sensible-configuration-library",
        "2e2a767188f282db74ab607b79a2c1a4e7e9f450";
    TRACEABILITY: "w3c-ccg/traceability-vocab", "961fb742f18ad088ee753f9138c82f12e6d2d919";
    TRADETRUST: "TradeTrust/generic-templates", "a7a3719110fa4ba7186acd2489986244dde95cf2";
    UBL: "oasis-tcs/ubl", "876778c2b322f23bc4a8841573424e252303cd56";
    UNCEFACT: "uncefact/spec-unvtd", "73b8fb9a07fe63a01de29c4f17f66bc58134c001";
}

/// A schema of the W3C traceability vocabulary, with its example.
pub(super) fn traceability(schema: &str) -> String {
    TRACEABILITY.at(&format!("docs/openapi/components/schemas/{schema}.yml"))
}

/// The UBL 2.1 schema of one paper.
pub(super) fn ubl_schema(paper: &str) -> String {
    let folder = "ph-ubl21/src/main/resources/external/schemas/ubl21/maindoc";
    PH_UBL.at(&format!("{folder}/UBL-{paper}-2.1.xsd"))
}
