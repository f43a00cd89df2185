//! One entry of the operator table.

use std::cell::OnceCell;

use super::call::{Call, Host};
use crate::error::{Error, Result};
use crate::expr::{Id, Node};
use crate::lesson::Teacher;
use crate::render::Step;
use crate::value::{Forms, Value};

/// How the ring named by `over` bears on a result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Yields {
    /// Something computed in the ring.
    Element,
    /// A degree, an order or the like, which is never reduced.
    Count,
    /// Something of a lower ring, like a norm. It stays there until another operator takes it.
    Below,
    /// An integer found outside the ring, and then sent into it, as in `10! mod 7`.
    Integer,
}

pub(super) type Lesson = fn(&Call<'_>, &Value, &Teacher<'_>) -> Result<Vec<Step>>;

/// An operator of the language, with its documentation.
#[derive(Debug)]
pub struct Operator {
    pub(super) signature: &'static str,
    pub(super) doc: &'static str,
    /// A statement and the text of its answer.
    pub(super) example: [&'static str; 2],
    /// The least and the greatest number of arguments, options aside.
    pub(super) arity: [usize; 2],
    pub(super) options: &'static [&'static str],
    pub(crate) yields: Yields,
    /// Whether `Z` and `Q` in its arguments are rings.
    pub(crate) takes_structures: bool,
    pub(super) run: fn(&Call<'_>) -> Result<Value>,
    pub(super) lesson: Option<Lesson>,
}

/// No greatest number of arguments.
pub(super) const ANY: usize = usize::MAX;

/// The defaults of an operator on structures, whose answer the statement's ring leaves alone.
pub(super) const fn on_structures(run: fn(&Call<'_>) -> Result<Value>) -> Operator {
    Operator { yields: Yields::Count, takes_structures: true, ..Operator::unary(run) }
}

impl Operator {
    /// The defaults of an entry: one argument, no option, no lesson.
    pub(super) const fn unary(run: fn(&Call<'_>) -> Result<Value>) -> Self {
        Self {
            signature: "",
            doc: "",
            example: [""; 2],
            arity: [1, 1],
            options: &[],
            yields: Yields::Element,
            takes_structures: false,
            run,
            lesson: None,
        }
    }

    /// The name that it is called by.
    pub fn name(&self) -> &'static str {
        self.signature.split('(').next().unwrap_or_default()
    }

    /// How it is called, like `xgcd(a, b)`.
    pub fn signature(&self) -> &'static str {
        self.signature
    }

    /// What it does.
    pub fn doc(&self) -> &'static str {
        self.doc
    }

    /// A statement that uses it, and the text of that statement's answer.
    pub fn example(&self) -> (&'static str, &'static str) {
        self.example.into()
    }

    /// Runs the call at node `id`, and its lesson if there is a teacher.
    pub(crate) fn call(
        &self,
        host: &dyn Host,
        id: Id,
        teacher: Option<&Teacher<'_>>,
    ) -> Result<(Value, Vec<Step>)> {
        let call = self.bind(host, id)?;
        let value = (self.run)(&call);
        self.require_no_ideal(&call)?;
        let value = value?;
        let steps = match teacher.zip(self.lesson) {
            Some((teacher, lesson)) => teacher.within_limits(lesson(&call, &value, teacher))?,
            None => Vec::new(),
        };
        Ok((value, steps))
    }

    /// Forms know nothing of a ring's ideal, so only plain arithmetic and a few questions are right there.
    fn require_no_ideal(&self, call: &Call<'_>) -> Result<()> {
        const UNHARMED: &str = "verify steps simplify expand terms length sum product det transpose identity \
            characteristic is_field is_domain is_factorial is_principal is_euclidean";
        let mut rings =
            call.values.iter().filter_map(|value| value.get()?.ring_with_ideal()).chain([call.host.ring()]);
        match rings.find(|ring| ring.ideal().is_some()) {
            Some(ring) if !UNHARMED.split(' ').any(|name| name == self.name()) => {
                Err(call.unsupported_for(&Forms::new(ring, call.budget())))
            }
            _ => Ok(()),
        }
    }

    /// Tells the options from the arguments, and counts those.
    fn bind<'a>(&self, host: &'a dyn Host, id: Id) -> Result<Call<'a>> {
        let graph = host.graph();
        let (mut arguments, mut options) = (Vec::new(), Vec::new());
        let setting = |child: Id| match graph.node(child) {
            Node::Equal(&[name, value]) => {
                if let Node::Symbol(name) = graph.node(name) {
                    Some((name, value))
                } else {
                    None
                }
            }
            _ => None,
        };
        for &child in graph.children(id) {
            match setting(child).filter(|(name, _)| self.options.contains(&name.as_str())) {
                Some((name, _)) if options.iter().any(|&(other, _)| other == name) => {
                    return Err(Error::syntax(format!("the option {name} is given twice")));
                }
                Some(option) => options.push(option),
                None => arguments.push(child),
            }
        }
        let [least, most] = self.arity;
        let usage = |error: Error| error.with_hint(format!("write {}", self.signature));
        let stray = arguments
            .iter()
            .skip(1)
            .find_map(|&child| setting(child))
            .filter(|_| !matches!(self.name(), "subs" | "morphism" | "equivalent"));
        if let Some((name, _)) = stray {
            return Err(usage(Error::domain(format!("{} has no option {name}", self.name()))));
        }
        if !(least..=most).contains(&arguments.len()) {
            let wanted = match most {
                ANY => format!("at least {least}"),
                _ if least == most => least.to_string(),
                _ => format!("{least} to {most}"),
            };
            let plural = if wanted.ends_with(" 1") || wanted == "1" { "" } else { "s" };
            return Err(usage(Error::domain(format!(
                "{} takes {wanted} argument{plural}, not {}",
                self.name(),
                arguments.len()
            ))));
        }
        Ok(Call {
            host,
            id,
            name: self.name(),
            values: vec![OnceCell::new(); arguments.len()],
            arguments,
            options,
        })
    }
}
