//! Everything that a statement can evaluate to.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use super::abelian::group::{AbelianElement, AbelianGroup, AbelianMap};
use super::conditions::Conditions;
use super::domain::Domain;
use super::forms::Forms;
use super::maps::Morphism;
use super::permutations::group::{GroupMap, Permutations, write_permutation};
use super::scalar::Scalar;
use super::verdict::Verdict;
use crate::budget::{Budget, with_stack};
use crate::error::{Error, Result};
use crate::expr::{Expr, Graph, Id, MAX_NESTING, Node};
use crate::group::permutation::Permutation;
use crate::num::Int;
use crate::num::thresholds::{BYTES_PER_WRITTEN_NODE, DEEP_NESTING};

/// The most entries that a list may have at all its levels, those of a shared list being counted each time.
const MAX_ENTRIES: u32 = 1 << 28;

#[derive(Clone, Debug)]
pub(crate) enum Value {
    Scalar(Scalar),
    Unexpanded(Arc<Unexpanded>),
    /// The items, and how deeply lists nest in them.
    List(Items, usize),
    /// The answer to a question that is not a claim.
    Boolean(bool),
    /// The answer to such a question that no method decides.
    Undecided,
    Verdict(Arc<Verdict>),
    Map(Arc<Morphism>),
    Ring(Domain),
    AbelianGroup(Arc<AbelianGroup>),
    AbelianElement(Arc<AbelianElement>),
    AbelianMap(Arc<AbelianMap>),
    Permutation(Arc<Permutation>),
    PermutationGroup(Arc<Permutations>),
    GroupMap(Arc<GroupMap>),
    /// Source code, which is printed as it is.
    Code(Arc<str>),
    /// An answer that does not exist, perhaps with the reason.
    None(Option<Arc<str>>),
    Infinity {
        negative: bool,
    },
}

/// The items of a list, with what would take a descent through them to find out.
#[derive(Clone)]
pub(crate) struct Items {
    values: Arc<[Value]>,
    entries: u32,
    are_plain_numbers: bool,
    /// Whether the first entry is, or lies in, a quotient by an ideal.
    has_ideal: bool,
    has_sine: bool,
    is_deep: bool,
}

impl Items {
    /// The list of the images, which may be found by recursion.
    pub(crate) fn map(&self, image: impl FnMut(&Value) -> Result<Value>) -> Result<Value> {
        Value::list(with_stack(|| self.iter().map(image).collect::<Result<Vec<_>>>())?)
    }
}

impl Deref for Items {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.values
    }
}

impl fmt::Debug for Items {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_stack(|| self.values.fmt(f))
    }
}

impl Drop for Items {
    fn drop(&mut self) {
        if self.is_deep
            && let Some(values) = Arc::get_mut(&mut self.values)
        {
            with_stack(|| values.fill(Value::Undecided));
        }
    }
}

/// An expression kept as its shape alone, because its canonical form is large. Arithmetic expands it.
#[derive(Debug)]
pub(crate) struct Unexpanded {
    pub(crate) expr: Expr,
    pub(crate) domain: Domain,
    pub(crate) conditions: Conditions,
}

impl Unexpanded {
    pub(crate) fn expand(&self, budget: &Budget) -> Result<Scalar> {
        let form = Forms::new(&self.domain, budget).read(self.expr.graph(), self.expr.root())?;
        Ok(Scalar::new(form, &self.domain).with_shape(self.expr.clone()).under(self.conditions.clone()))
    }
}

impl Value {
    pub(crate) const INFINITY: Self = Self::Infinity { negative: false };

    /// The value with its canonical form worked out.
    pub(crate) fn expanded(self, budget: &Budget) -> Result<Self> {
        match self {
            Self::Unexpanded(large) => Ok(large.expand(budget)?.into()),
            other => Ok(other),
        }
    }

    pub(crate) fn list(items: impl IntoIterator<Item = impl Into<Self>>) -> Result<Self> {
        Self::of_items(items.into_iter().map(Into::into).collect())
    }

    fn of_items(values: Arc<[Self]>) -> Result<Self> {
        let (mut depth, mut entries) = (0, values.len() as u64);
        for value in values.iter() {
            if let Self::List(inner, below) = value {
                (depth, entries) = (depth.max(below + 1), entries + u64::from(inner.entries));
            }
        }
        if depth >= MAX_NESTING {
            return Err(Error::limit(format!("lists nest more than {MAX_NESTING} deep")));
        }
        let entries = u32::try_from(entries).ok().filter(|&entries| entries <= MAX_ENTRIES);
        let items = Items {
            entries: entries
                .ok_or_else(|| Error::limit(format!("a list has more than {MAX_ENTRIES} entries")))?,
            are_plain_numbers: values.iter().all(Self::is_plain_number),
            has_ideal: values.first().is_some_and(Self::has_ideal),
            has_sine: values.iter().any(Self::has_sine),
            is_deep: depth > DEEP_NESTING,
            values,
        };
        Ok(Self::List(items, depth))
    }

    /// The value of a word that only results use, so that they parse back.
    pub(crate) fn of_word(name: &str) -> Option<Self> {
        match name {
            "true" | "false" => Some(Self::Boolean(name == "true")),
            "unknown" => Some(Self::Verdict(Arc::default())),
            "none" => Some(Self::None(None)),
            "infinity" => Some(Self::INFINITY),
            _ => Domain::named(name).map(Self::Ring),
        }
    }

    /// Whether this is a rational number of no named ring, or a list of such.
    pub(crate) fn is_plain_number(&self) -> bool {
        match self {
            Self::Scalar(scalar) => scalar.domain.is_unnamed() && scalar.form.as_rational().is_some(),
            Self::List(items, _) => items.are_plain_numbers,
            _ => false,
        }
    }

    /// Whether this is a quotient by an ideal, or it or its first entry lies in one.
    pub(crate) fn has_ideal(&self) -> bool {
        match self {
            Self::Scalar(Scalar { domain, .. }) | Self::Ring(domain) => domain.ideal().is_some(),
            Self::List(items, _) => items.has_ideal,
            _ => false,
        }
    }

    /// That quotient.
    pub(crate) fn ring_with_ideal(&self) -> Option<&Domain> {
        let mut value = Some(self).filter(|value| value.has_ideal())?;
        loop {
            match value {
                Self::Scalar(Scalar { domain, .. }) | Self::Ring(domain) => return Some(domain),
                Self::List(items, _) => value = items.first()?,
                _ => return None,
            }
        }
    }

    /// Whether this is a polynomial or a fraction in some sine, or has such an entry.
    pub(crate) fn has_sine(&self) -> bool {
        match self {
            Self::Scalar(scalar) => scalar.form.vars().iter().any(|var| var.argument_of("sin").is_some()),
            Self::List(items, _) => items.has_sine,
            _ => false,
        }
    }

    /// What kind of thing this is, for an error message.
    pub(crate) fn kind(&self) -> &'static str {
        match self {
            Self::Scalar(scalar) if scalar.form.as_rational().is_some() => "a number",
            Self::Scalar(_) | Self::Unexpanded(_) => "an expression",
            Self::List(..) => "a list",
            Self::Boolean(_) | Self::Undecided | Self::Verdict(_) => "a truth value",
            Self::Map(_) | Self::AbelianMap(_) | Self::GroupMap(_) => "a map",
            Self::Permutation(_) => "a permutation",
            Self::AbelianGroup(_) | Self::PermutationGroup(_) => "a group",
            Self::AbelianElement(_) => "an element of a group",
            Self::Ring(_) => "a ring",
            Self::Code(_) => "code",
            Self::None(_) => "none",
            Self::Infinity { .. } => "infinity",
        }
    }

    pub(crate) fn as_integer(&self) -> Option<&Int> {
        if let Self::Scalar(scalar) = self { scalar.as_integer() } else { None }
    }

    pub(crate) fn into_scalar(self) -> Result<Scalar> {
        match self {
            Self::Scalar(scalar) => Ok(scalar),
            other => {
                Err(Error::domain(format!("expected a number or an expression, but found {}", other.kind())))
            }
        }
    }

    /// Applies `image` to the scalars, through lists; other values are left as they are.
    pub(crate) fn map_scalars(
        self,
        budget: &Budget,
        image: &impl Fn(Scalar) -> Result<Scalar>,
    ) -> Result<Self> {
        match self {
            Self::Scalar(scalar) => image(scalar).map(Self::Scalar),
            Self::List(items, _) => {
                items.map(|item| budget.poll().and_then(|()| item.clone().map_scalars(budget, image)))
            }
            other => Ok(other),
        }
    }

    /// Visits the scalars, through lists.
    pub(crate) fn for_each_scalar<'a>(
        &'a self,
        visit: &mut impl FnMut(&'a Scalar) -> Result<()>,
    ) -> Result<()> {
        match self {
            Self::Scalar(scalar) => visit(scalar),
            Self::List(items, _) => {
                with_stack(|| items.iter().try_for_each(|item| item.for_each_scalar(visit)))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn expr(&self, budget: &Budget) -> Result<Expr> {
        if let Self::Scalar(scalar) = self {
            return scalar.expr(budget);
        }
        let mut graph = Graph::default();
        let root = self.write(&mut graph, budget)?;
        Ok(Expr::new(graph, root))
    }

    fn write(&self, graph: &mut Graph, budget: &Budget) -> Result<Id> {
        let truth =
            |truth: Option<bool>| truth.map_or("unknown", |truth| if truth { "true" } else { "false" });
        Ok(match self {
            Self::Scalar(scalar) => match scalar.form.as_rational().filter(|_| scalar.shape().is_none()) {
                Some(value) => graph.number(value.clone()),
                None => graph.import(&scalar.expr(budget)?),
            },
            Self::List(items, _) => {
                budget.reserve(f64::from(items.entries) * BYTES_PER_WRITTEN_NODE)?;
                let items = items
                    .iter()
                    .enumerate()
                    .map(|(k, item)| budget.poll_at(k).and_then(|()| item.write(graph, budget)));
                let items = with_stack(|| items.collect::<Result<Vec<_>>>())?;
                budget.poll()?;
                graph.add(Node::List(&items))
            }
            Self::Unexpanded(large) => graph.import(&large.expr),
            Self::Boolean(value) => graph.symbol(truth(Some(*value))),
            Self::Undecided => graph.symbol(truth(None)),
            Self::Map(map) => map.write(graph, budget)?,
            Self::Verdict(verdict) => graph.symbol(truth(verdict.truth)),
            Self::Ring(domain) => domain.write(graph),
            Self::AbelianGroup(group) => group.write(graph, budget)?,
            Self::AbelianElement(g) => g.parent.write_element(&g.vector, graph, budget)?,
            Self::AbelianMap(map) => map.write(graph, budget)?,
            Self::Permutation(permutation) => write_permutation(permutation, graph),
            Self::PermutationGroup(group) => group.write(graph, budget)?,
            Self::GroupMap(map) => map.write(graph, budget)?,
            Self::Code(_) => return Err(Error::domain("code cannot be part of another value")),
            Self::None(_) => graph.symbol("none"),
            Self::Infinity { negative } => {
                let infinity = graph.symbol("infinity");
                if *negative { graph.add(Node::Neg(infinity)) } else { infinity }
            }
        })
    }
}

impl<T: Into<Scalar>> From<T> for Value {
    fn from(scalar: T) -> Self {
        Self::Scalar(scalar.into())
    }
}
