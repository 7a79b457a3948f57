//! The public repositories whose files the types were compared with, each at one commit.

use docschema_spec::build::Document;

pub(super) struct Source(&'static str);

pub(super) const DIRECT_FILE: Source = Source(
    "IRS-Public/direct-file/blob/e0d5c84451cc52b72d20d04652e306bf4af1a43c/direct-file/backend/src",
);

pub(super) const AZURE: Source = Source(
    "Azure-Samples/document-intelligence-code-samples/blob/\
     8ac994c2712f3104d00ca4224b0ded6fd1ecbf70",
);
pub(super) const CARIN: Source =
    Source("HL7/carin-bb/blob/d23e3b70d641633d6944024a68b0fb535be8a168");
pub(super) const CFPB: Source =
    Source("cfpb/owning-a-home/blob/8ef0c2e571948dedafdeb25875746c187ae419ca");
pub(super) const SENSIBLE: Source = Source(
    "sensible-hq/sensible-configuration-library/blob/\
     2e2a767188f282db74ab607b79a2c1a4e7e9f450/templates",
);
const US_TAXES: Source = Source("ustaxes/UsTaxes/blob/4e4669e3f3ea0e799bb07bb14a55037cc9950d4e");

pub(super) trait Compared {
    /// Records the file or folder at `path` of a source.
    fn compared(self, title: &str, source: Source, path: &str) -> Self;

    /// Records the IRS's form in this folder of Direct File, and its filled test returns.
    fn compared_with_direct_file(self, folder: &str) -> Self;

    /// Records the IRS's blank form of this file name, without its extension.
    fn compared_with_blank(self, file: &str) -> Self;

    /// Records the field list at this path of Azure's schemas, without its extension.
    fn compared_with_azure_fields(self, path: &str) -> Self;

    /// Records the picture at this path of Azure's samples.
    fn compared_with_azure_specimen(self, path: &str) -> Self;
}

impl Compared for Document {
    fn compared(self, title: &str, Source(root): Source, path: &str) -> Self {
        let path = path.replace(' ', "%20");
        self.checked_against(title, &format!("https://github.com/{root}/{path}"))
    }

    fn compared_with_direct_file(self, folder: &str) -> Self {
        let blank = format!("main/resources/pdf/2024/{folder}/en");
        self.compared("The blank form of IRS Direct File for 2024", DIRECT_FILE, &blank).compared(
            "The filled test returns of IRS Direct File",
            DIRECT_FILE,
            "test/resources/pdf-expected/en",
        )
    }

    fn compared_with_blank(self, file: &str) -> Self {
        let path = format!("public/forms/Y2025/irs/{file}.pdf");
        self.compared("A copy of the IRS's blank form for 2025", US_TAXES, &path)
    }

    fn compared_with_azure_fields(self, path: &str) -> Self {
        let path = format!("schema/2024-11-30-ga/{path}.md");
        self.compared("The field list of Azure Document Intelligence", AZURE, &path)
    }

    fn compared_with_azure_specimen(self, path: &str) -> Self {
        self.compared("A specimen in Azure's samples", AZURE, &format!("Data/{path}"))
    }
}
