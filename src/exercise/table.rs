//! The list of topics, in the order of a course.

use super::topic::Topic;
use super::topics::{congruences, euclid, extensions, finite_fields, groups, identities, matrices};
use super::topics::{modular, polynomials};
use crate::error::{Error, Result};

static TOPICS: &[&Topic] = &[
    &euclid::BEZOUT,
    &euclid::DIOPHANTINE,
    &congruences::INTEGERS,
    &congruences::POLYNOMIALS,
    &modular::POWERS,
    &modular::UNITS,
    &modular::RECIPROCITY,
    &modular::PRIMALITY,
    &identities::IDENTITIES,
    &polynomials::FACTORING,
    &polynomials::IRREDUCIBILITY,
    &extensions::MINIMAL_POLYNOMIALS,
    &polynomials::CYCLOTOMIC,
    &finite_fields::FINITE_FIELDS,
    &finite_fields::BERLEKAMP,
    &extensions::GALOIS_GROUPS,
    &extensions::CORRESPONDENCE,
    &matrices::NORMAL_FORMS,
    &groups::ABELIAN,
    &groups::ISOMORPHISMS,
];

impl Topic {
    /// Every topic, in the order of a course.
    pub fn all() -> &'static [&'static Self] {
        TOPICS
    }

    /// The topic of that name, or an error that suggests the nearest.
    pub fn named(name: &str) -> Result<&'static Self> {
        TOPICS.iter().copied().find(|topic| topic.name == name).ok_or_else(|| {
            let typed = name.to_lowercase();
            let likeness = |known: &str| strsim::jaro_winkler(&typed, known);
            let names: Vec<_> = TOPICS.iter().map(|topic| topic.name).collect();
            let nearest = names.iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
            let hint = match nearest.filter(|known| likeness(known) > 0.8) {
                Some(known) => format!("did you mean {known}?"),
                None => format!("choose among {}", names.join(", ")),
            };
            Error::domain(format!("unknown topic {name}")).with_hint(hint)
        })
    }
}
