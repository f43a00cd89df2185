//! Reading one line of a batch, and answering it.

use std::panic::{self, AssertUnwindSafe};
use std::{fmt, io};

use bezout::{Engine, Settings, json_fault, plain_json};
use indexmap::IndexMap;
use serde::de::{self, DeserializeOwned, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::arguments::{self, Options};
use crate::failure::Failure;
use crate::lines::Line;
use crate::reply::{Reply, VERSION};

/// The reply to a line that is not blank, whatever it holds.
pub(crate) fn respond(line: Line, defaults: &Options) -> io::Result<String> {
    // Faulty text is read only to look for the id.
    let (text, mut fields) = (plain_json(line.text.trim_end()), Fields::default());
    let parsed = fields.read(&text);
    let is_intact = |id: &&RawValue| line.fault.is_none() || !id.get().contains(char::REPLACEMENT_CHARACTER);
    let id = fields.0.shift_remove("id").filter(is_intact);
    let request = match (line.fault, parsed) {
        (Some(fault), _) => Err(Failure { span: None, ..fault }),
        (_, Err(error)) => {
            Err(Failure::unreadable(format!("<stdin>, {}", json_fault(&text, 0, line.number, Some(&error)))))
        }
        (_, Ok(())) => Request::new(fields, defaults),
    };
    let outcome = request.and_then(|request| guarded(|| request.answer(id)));
    outcome.unwrap_or_else(|failure| Reply::failure(&failure).with_id(id).line())
}

/// Turns a panic into a failure, so that one defect does not lose the rest of a batch.
fn guarded<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let cause = payload.downcast_ref::<String>().map(String::as_str);
        let cause = cause.or_else(|| payload.downcast_ref::<&str>().copied()).unwrap_or("no cause given");
        Failure::unsupported(format!("internal error: {cause}"))
    })
}

struct Request {
    input: String,
    settings: Settings,
    steps: bool,
    notes: Vec<String>,
}

impl Request {
    fn new(mut fields: Fields<'_>, defaults: &Options) -> Result<Self, Failure> {
        if let Some(version) = fields.take::<u64>("version", "a whole number")?.filter(|&v| v != VERSION) {
            return Err(Failure::unsupported(format!(
                "unknown version {version}; the only one is {VERSION}"
            )));
        }
        let input = fields
            .take("input", "a string")?
            .ok_or_else(|| Failure::unreadable("the request has no input"))?;
        let steps = fields.take("steps", "true or false")?.unwrap_or(defaults.steps);
        let mut settings = defaults.settings().steps(steps);
        if let Some(name) = fields.take::<String>("syntax", "a string")? {
            settings = settings.syntax(name.parse()?);
        }
        if let Some(code) = fields.take::<String>("lang", "a string")? {
            settings = settings.language(code.parse()?);
        }
        if let Some(milliseconds) = fields.take::<f64>("timeout_ms", "a number")? {
            let timeout = arguments::duration(milliseconds / 1000.0);
            settings =
                settings.timeout(timeout.ok_or_else(|| Failure::unreadable("timeout_ms is negative"))?);
        }
        settings = settings.certificates(fields.take("certificate", "true or false")? == Some(true));
        let notes = fields.0.keys().map(|name| format!("the unknown field {name} is ignored")).collect();
        Ok(Self { input, settings, steps, notes })
    }

    fn answer(self, id: Option<&RawValue>) -> io::Result<String> {
        let outcome = Engine::new(self.settings).evaluate(&self.input).map_err(Failure::from);
        let reply = outcome.as_ref().map_or_else(Reply::failure, |answer| Reply::answer(answer, self.steps));
        reply.with_id(id).with_notes(&self.notes).line()
    }
}

/// The fields of a request, as far as they could be read, so that a broken line may still yield its id.
#[derive(Default)]
struct Fields<'a>(IndexMap<String, &'a RawValue>);

impl<'a> Fields<'a> {
    fn read(&mut self, text: &'a str) -> serde_json::Result<()> {
        let mut json = serde_json::Deserializer::from_str(text);
        json.deserialize_map(self)?;
        json.end()
    }

    /// Removes a field. `null` counts as its absence.
    fn take<T: DeserializeOwned>(&mut self, name: &str, wanted: &str) -> Result<Option<T>, Failure> {
        let Some(raw) = self.0.shift_remove(name) else { return Ok(None) };
        serde_json::from_str(raw.get()).map_err(|_| Failure::unreadable(format!("{name} must be {wanted}")))
    }
}

impl<'a> Visitor<'a> for &mut Fields<'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some((name, value)) = map.next_entry::<String, &RawValue>()? {
            if self.0.contains_key(&name) {
                return Err(de::Error::custom(format!("the field {name} is given twice")));
            }
            self.0.insert(name, value);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::guarded;

    #[test]
    fn a_panic_becomes_a_failure() {
        assert_eq!(guarded(|| 7).unwrap(), 7);
        assert_eq!(guarded(|| panic!("a defect")).unwrap_err().message, "internal error: a defect");
    }
}
