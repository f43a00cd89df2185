//! Version 1 of the format. Stored certificates depend on every name here.

use std::borrow::Cow;
use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use crate::error::{Error, Result};
use crate::syntax::{json_fault, plain_json, plain_text};

pub(super) const FORMAT: &str = "bezout-certificate";
pub(super) const VERSION: u64 = 1;
/// Reading has no budget, and a value of two bytes takes a hundred in memory.
const MOST_VALUES: usize = 1_000_000;

/// A statement, its answer, and a witness that [`check`](Self::check) verifies without the engine.
///
/// It serialises to the JSON object of docs/certificates.md, and displays as that object on one line.
/// Nothing in it is to be believed until it is checked.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Certificate {
    pub(super) format: String,
    pub(super) version: u64,
    pub(super) statement: String,
    pub(super) answer: String,
    pub(super) conditions: Vec<String>,
    pub(super) assumptions: Vec<String>,
    pub(super) unproved: Vec<String>,
    pub(super) witness: Vec<Entry>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Entry {
    pub(super) goal: String,
    pub(super) proof: Proof,
}

/// Numbers of any size, polynomials and matrices are strings in the strict syntax.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "by", rename_all = "snake_case", deny_unknown_fields)]
pub(crate) enum Proof {
    /// The checker needs no help.
    Computation {},
    Powers {
        bases: Vec<String>,
    },
    Isolation {
        factor: String,
    },
    Combination {
        power: u64,
        saturation: u64,
        cofactors: Vec<String>,
        instances: Vec<Instance>,
        congruences: Vec<Congruence>,
    },
    Counterexample(Counterexample),
    Pocklington {
        bases: Vec<Base>,
    },
    LucasLehmer {},
    Divisor {
        divisor: String,
    },
    MillerRabin {
        base: String,
        residue: String,
    },
    Degrees {
        primes: Vec<Local>,
    },
    LocalFactors {
        exponent: u64,
        lifted: Local,
    },
    Eisenstein {
        prime: String,
        shift: String,
    },
    Cyclotomic {
        order: u64,
    },
    PrimeValue {
        point: String,
        prime: String,
    },
    PrimitiveElement {
        element: String,
        polynomial: String,
    },
    Curve {
        images: BTreeMap<String, String>,
    },
    Polynomial {
        polynomial: String,
    },
    Cofactors {
        cofactors: Vec<String>,
    },
    Clash {
        first: usize,
        second: usize,
        divisor: String,
    },
    /// Each matrix is followed by its inverse.
    Transforms {
        matrices: Vec<String>,
    },
    Inverse {
        matrix: String,
    },
    Map {
        map: String,
    },
}

/// Two calls of one function, with a row of cofactors that shows each pair of arguments to be equal.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Congruence {
    pub(crate) calls: [String; 2],
    pub(crate) cofactors: Vec<Vec<String>>,
}

/// An axiom with values for its wildcards.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Instance {
    pub(crate) name: String,
    pub(crate) law: String,
    pub(crate) values: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Counterexample {
    pub(crate) link: usize,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) ring: Option<String>,
    pub(crate) point: BTreeMap<String, String>,
    pub(crate) sides: [String; 2],
}

/// `residue` is `base^((n - 1)/prime)` modulo `n`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Base {
    pub(crate) prime: String,
    pub(crate) base: String,
    pub(crate) residue: String,
}

/// Monic factors in `x`, modulo a prime or a power of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Local {
    pub(crate) prime: String,
    pub(crate) factors: Vec<String>,
}

impl Certificate {
    /// Reads JSON objects one after another: certificates, or batch replies that hold one.
    ///
    /// An item is a `syntax` error if it is no certificate, `unsupported` if its version is unknown, `limit`
    /// if it has over a million JSON values, and `domain`, like any refusal, if a field is missing or wrong.
    /// Text with no object gives one error, and text that is not JSON gives the last.
    pub fn read_all(json: &str) -> impl Iterator<Item = Result<Self>> {
        let json = match plain_text(json) {
            Cow::Borrowed(json) => plain_json(json),
            Cow::Owned(json) => Cow::Owned(plain_json(&json).into_owned()),
        };
        let empty = json.trim().is_empty().then(|| Err(Error::syntax("there is no certificate")));
        let mut position = 0;
        empty.into_iter().chain(std::iter::from_fn(move || {
            let start = std::mem::replace(&mut position, json.len());
            let mut objects = serde_json::Deserializer::from_str(&json[start..]).into_iter::<&RawValue>();
            Some(match objects.next()? {
                Ok(object) if object.get().starts_with('{') => {
                    position = start + objects.byte_offset();
                    Self::of_object(object.get())
                }
                other => Err(json_fault(&json, start, 1, other.err().as_ref())),
            })
        }))
    }

    fn of_object(text: &str) -> Result<Self> {
        if count_values(text) > MOST_VALUES {
            return Err(Error::limit(format!("a certificate has at most {MOST_VALUES} JSON values")));
        }
        // A place would count from the start of the object, not of the file.
        let cause = |error: serde_json::Error| {
            let message = error.to_string();
            message.rsplit_once(" at line ").map_or(&*message, |parts| parts.0).to_string()
        };
        let fields = |text| serde_json::from_str::<BTreeMap<String, &RawValue>>(text).unwrap_or_default();
        let (mut text, mut object) = (text, fields(text));
        if object.contains_key("ok") {
            text = object.get("certificate").map_or("", |certificate| certificate.get());
            object = fields(text);
        }
        let format = object.get("format").and_then(|raw| serde_json::from_str::<String>(raw.get()).ok());
        match (format, object.get("version").and_then(|raw| raw.get().parse().ok())) {
            (Some(format), Some(version)) => require_version(&format, version)?,
            _ => return Err(Error::syntax("this is not a certificate: it names no format and version")),
        }
        serde_json::from_str(text).map_err(|error| Error::domain(cause(error)))
    }

    /// The statement that it speaks of, with definitions substituted.
    pub fn statement(&self) -> &str {
        &self.statement
    }

    /// The parts for which it has no witness.
    pub fn unproved(&self) -> &[String] {
        &self.unproved
    }
}

/// At least the number of values inside valid JSON.
fn count_values(json: &str) -> usize {
    let (mut is_quoted, mut is_escaped) = (false, false);
    let precedes_value = |&byte: &u8| {
        is_quoted ^= byte == b'"' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        !is_quoted && matches!(byte, b',' | b'[' | b'{')
    };
    json.bytes().filter(precedes_value).count()
}

pub(super) fn require_version(format: &str, version: u64) -> Result<()> {
    if format != FORMAT {
        return Err(Error::syntax(format!("this is not a certificate: its format is not {FORMAT}")));
    }
    if version != VERSION {
        return Err(Error::unsupported(format!("unknown version {version}; the only one is {VERSION}")));
    }
    Ok(())
}

impl std::fmt::Display for Certificate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&serde_json::to_string(self).map_err(|_| std::fmt::Error)?)
    }
}
