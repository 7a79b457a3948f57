//! Groups the mentions of one entity type in one folder.
//!
//! Mentions with the same match values are one *profile* of the `table`. `join` finds the sets of
//! profiles that a rule links, and `cluster` joins them strongest first, as far as `veto` allows.

mod bridges;
mod cluster;
mod contested;
mod join;
mod plan;
mod table;
mod veto;

pub(crate) use cluster::{Clusters, Edge, Sets};
pub(crate) use join::{Links, links_between, links_within};
pub(crate) use plan::RulePlan;
pub(crate) use table::Table;
pub(crate) use veto::{Marks, Vetoes};

/// How linked profiles are found. Both ways give the same result.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Search {
    Indexed,
    /// The reference that the tests hold the index to.
    AllPairs,
}
