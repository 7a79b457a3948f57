//! Where the papers of a country depart from the European ones, which the factories start from.

use docschema_spec::build::{Document, Field};

use crate::paper::Paper;

/// A country names only what differs, and takes the rest from [`Departures::NONE`].
pub(crate) struct Departures {
    pub tax: Tax,
    /// How its cards print a name, if they do not follow the European models.
    pub cards: Option<Names>,
    /// The fields and rules that it adds to a shared paper, or words in its own way.
    pub papers: &'static [(Paper, Amend<Document>)],
    /// The same for the objects inside those papers.
    pub parts: &'static [(Part, Amend<Field>)],
    /// The title and address of each source that a paper was compared with.
    pub sources: &'static [(Paper, &'static str, &'static str)],
}

type Amend<T> = fn(T) -> T;

/// The tax on sales.
#[derive(Clone, Copy)]
pub(crate) struct Tax {
    /// What descriptions call it.
    pub name: &'static str,
    /// Whether several taxes may fall on one sum, and discounts or freight follow the subtotal.
    pub is_stacked: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Names {
    /// The card tells the surname from the given names.
    Parted,
    /// The card prints one name, and parting it would be a guess.
    Whole,
}

/// An object inside the shared papers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    /// A supplier, a customer or a merchant.
    Party,
    InvoiceLine,
    /// A row of the summary of tax.
    TaxRow,
    Employer,
    Employee,
}

impl Departures {
    pub const NONE: Self = Self {
        tax: Tax { name: "VAT", is_stacked: false },
        cards: None,
        papers: &[],
        parts: &[],
        sources: &[],
    };

    pub fn applied_to(&self, paper: Paper, shared: Document) -> Document {
        let own = self.papers.iter().filter(|(subject, _)| *subject == paper);
        let amended = own.fold(shared, |document, (_, amend)| amend(document));
        let sources = self.sources.iter().filter(|(subject, ..)| *subject == paper);
        sources.fold(amended, |document, (_, title, url)| document.checked_against(*title, url))
    }
}
