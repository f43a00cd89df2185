//! The languages of worked solutions, and the words inside formulas that differ between them.

use std::str::FromStr;

use crate::error::Error;

/// The language in which solutions are explained.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `en`.
    #[default]
    English,
    /// `fr`.
    French,
}

impl FromStr for Language {
    type Err = Error;

    fn from_str(code: &str) -> Result<Self, Error> {
        match code {
            "en" => Ok(Self::English),
            "fr" => Ok(Self::French),
            _ => Err(Error::unsupported(format!("unknown language {code}")).with_hint("choose en or fr")),
        }
    }
}

impl Language {
    /// How a keyword or a constant is displayed.
    pub(crate) fn word(self, word: &str) -> &str {
        match (self, word) {
            (Self::French, "over") => "sur",
            (Self::French, "given") => "sachant",
            (Self::French, "true") => "vrai",
            (Self::French, "false") => "faux",
            (Self::French, "unknown") => "inconnu",
            (Self::French, "none") => "aucun",
            (Self::French, "infinity") => "infini",
            _ => word,
        }
    }

    /// How a called name is displayed.
    pub(crate) fn function(self, name: &str) -> &str {
        match (self, name) {
            (Self::French, "gcd") => "pgcd",
            (Self::French, "lcm") => "ppcm",
            _ => name,
        }
    }
}
