use docschema_spec::build::*;

use super::insurance::{coverage, evidence_of_property};
use super::sources::*;

pub fn acord_27() -> Document {
    evidence_of_property("doc-acord-27", "ACORD 27")
        .local_name("Evidence of Property Insurance")
        .about(
            "The one-page form by which an agent shows a lender that a home or small \
             property is insured, with a free table of coverages. ACORD 28 is for commercial \
             property",
        )
        .compared(
            "A specimen of the 2016 edition in Sensible's library",
            SENSIBLE,
            "Insurance/ACORD Forms/refdocs/acord_27_2016_03_sample.pdf",
        )
        .optional("coverages", list_of(coverage()).about("The rows of the table, in printed order"))
        .optional(
            "remarks",
            text("The special conditions under the table, word for word").label("Remarks"),
        )
}
