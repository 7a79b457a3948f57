//! The sources that invoices, receipts, bank statements and payslips were compared with.

use docschema_spec::build::Document;

use crate::paper::Paper;

/// A repository on GitHub and the commit that was opened.
type Repository = (&'static str, &'static str);

const AZURE: Repository = (
    "Azure-Samples/document-intelligence-code-samples",
    "8ac994c2712f3104d00ca4224b0ded6fd1ecbf70",
);
const CAMT_PARSER: Repository =
    ("viafintech/camt_parser", "d16b32440f8db5aa81c3c2cc8f48f04716bdecb1");
const CEN: Repository =
    ("ConnectingEurope/eInvoicing-EN16931", "b6c9e06a59812fb1a83585da40923b3678a649ad");
const GOBL: Repository = ("invopop/gobl", "7a4ad62243fedec6ae3157e0a354cfa22a349af4");
const ISO_20022: Repository = ("svapnil/iso20022.js", "0f2d5107c70cf42f8d40fbbedb3bd74125c4133d");
const KOSIT: Repository =
    ("itplr-kosit/xrechnung-testsuite", "5528afafa9968eb67840da3ced0caf15f8d90a7a");
const MT940: Repository = ("wolph/mt940", "de3b084759ecbebd28940500c1f41e8ae3fd3ef0");
const PHIVE: Repository = ("phax/phive-rules", "432f0e9a8cff5c03d06625abe7a5fd8e7e346a64");
const SDI: Repository = ("italia/fatturapa-testsdi", "de70e249e1f1b60ae24a972939474bbcd0d7b583");
const SENSIBLE: Repository =
    ("sensible-hq/sensible-configuration-library", "2e2a767188f282db74ab607b79a2c1a4e7e9f450");
const URSSAF: Repository = ("betagouv/mon-entreprise", "7b021aafa18bd716be1d472285df1b086e02c9e5");
const ZUGFERD: Repository = ("ZUGFeRD/corpus", "47b61beb29b7de98c3c91cdb3657415c0ede783b");

/// The European Economic Area, where Directive 2014/55/EU makes EN 16931 binding.
const EEA: &str =
    "at be bg cy cz de dk ee es fi fr gr hr hu ie is it li lt lu lv mt nl no pl pt ro se si sk";

/// The countries, a title, and the file or folder, in which `{country}` stands for each of them.
type Source = (&'static str, &'static str, Repository, &'static str);

macro_rules! phive {
    ($module:literal, $folder:literal) => {
        concat!("phive-rules-", $module, "/src/test/resources/external/test-files/", $folder)
    };
}

#[rustfmt::skip]
const INVOICES: &[Source] = &[
    (EEA, "EN 16931, the standard's own rules for an invoice's terms and sums", CEN, "ubl/schematron/abstract/EN16931-model.sch"),
    ("be", "UBL.BE test invoices, in a copy", PHIVE, phive!("ublbe", "en16931/v1.31")),
    ("de", "XRechnung, the issuer's test invoices", KOSIT, "src/test/business-cases"),
    ("de fr", "ZUGFeRD and Factur-X specimen invoices", ZUGFERD, "ZUGFeRDv2/correct"),
    ("dk", "OIOUBL example invoices, in a copy", PHIVE, phive!("oioubl", "1.17.2")),
    ("it", "FatturaPA 1.2, the issuer's schema", SDI, "core/schemas/Schema_del_file_xml_FatturaPA_versione_1.2_cleanup.xsd"),
    ("it", "Peppol Italy example invoices, in a copy", PHIVE, phive!("peppol-italy", "3.2.1/invoice")),
    ("nl", "SI-UBL 2.0 test invoices, in a copy", PHIVE, phive!("simplerinvoicing", "simplerinvoicing/SI-UBL-2.0.3.2")),
    ("no", "EHF example invoices, in a copy", PHIVE, phive!("ehf", "2019-12")),
    ("pt", "CIUS-PT example invoices, in a copy", PHIVE, phive!("cius-pt", "2.1.1")),
    ("ro", "CIUS-RO example invoices, in a copy", PHIVE, phive!("cius-ro", "1.0.9")),
    ("be de dk es fi fr gb gr ie it nl no pl se us", "GOBL, another product's example invoices", GOBL, "examples/{country}/out"),
    ("gb", "Azure, another product's specimen invoice", AZURE, "Data/invoice/invoice-english-britain.png"),
    ("us", "Azure, another product's specimen invoice", AZURE, "Data/invoice/invoice-english.png"),
];

#[rustfmt::skip]
const RECEIPTS: &[Source] = &[
    ("de", GOBL_RECEIPT, GOBL, "examples/de/out/invoice-de-simplified.json"),
    ("es", GOBL_RECEIPT, GOBL, "examples/es/out/invoice-es-simplified.json"),
    ("gr", GOBL_RECEIPT, GOBL, "examples/gr/out/invoice-b2c.json"),
    ("it", "GOBL, another product's example of a till receipt", GOBL, "examples/it/out/b2c-ticket.json"),
    ("no", GOBL_RECEIPT, GOBL, "examples/no/out/invoice-no-simplified.json"),
    ("pl", GOBL_RECEIPT, GOBL, "examples/pl/out/invoice-simplified.json"),
    ("se", GOBL_RECEIPT, GOBL, "examples/se/out/invoice-se-simplified.json"),
    ("es", "Azure, another product's specimen receipt", AZURE, "Data/receipt/receipt-spanish.png"),
    ("fr", "Azure, another product's specimen receipt", AZURE, "Data/receipt/receipt-french.png"),
    ("us", "Azure, another product's specimen receipts", AZURE, "Data/receipt"),
];

const GOBL_RECEIPT: &str = "GOBL, another product's example of a simplified invoice";

#[rustfmt::skip]
const STATEMENTS: &[Source] = &[
    ("ch", "A parser's test statement in ISO 20022 camt.053", CAMT_PARSER, "spec/fixtures/053/valid_example_v4.xml"),
    ("de", "A parser's test statement in ISO 20022 camt.053", CAMT_PARSER, "spec/fixtures/053/valid_example.xml"),
    ("fi", "Nordea's example statement in ISO 20022 camt.053, in a copy", ISO_20022, "test/assets/nordea/example_camt.xml"),
    ("hu", "A parser's test statement in MT940", MT940, "mt940_tests/sberbank/171011_01234945.sta"),
    ("nl", "ING's example statement in ISO 20022 camt.053, in a copy", ISO_20022, "test/assets/ing/example_camt.xml"),
    ("pl", "A parser's test statement in MT940", MT940, "mt940_tests/mBank/mt940.sta"),
    ("us", "Sensible, another product's specimen statements", SENSIBLE, "templates/Financial%20Services/Bank%20Statements/refdocs"),
    ("us", "Azure, another product's field list", AZURE, "schema/2024-11-30-ga/bank-statement.md"),
];

#[rustfmt::skip]
const PAYSLIPS: &[Source] = &[
    ("fr", "Urssaf's simulator, the lines of its payslip", URSSAF, "site/source/pages/simulateurs/salari%C3%A9/components/FicheDePaie"),
    ("us", "Sensible, another product's specimen pay stubs", SENSIBLE, "templates/Human%20Resources/Pay%20Stubs/refdocs"),
    ("us", "Azure, another product's field list", AZURE, "schema/2024-11-30-ga/pay-stub.md"),
];

/// Records on `document` each source that this paper of `country` was compared with.
pub fn checked(document: Document, country: &str, paper: Paper) -> Document {
    let sources = match paper {
        Paper::Invoice => INVOICES,
        Paper::Receipt => RECEIPTS,
        Paper::BankStatement => STATEMENTS,
        Paper::Payslip => PAYSLIPS,
        _ => &[],
    };
    let own = sources.iter().filter(|(countries, ..)| countries.split(' ').any(|it| it == country));
    own.fold(document, |document, &(_, title, (repository, commit), path)| {
        let path = path.replace("{country}", country);
        let url = format!("https://github.com/{repository}/blob/{commit}/{path}");
        document.checked_against(title, &url)
    })
}
