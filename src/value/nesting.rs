//! Atoms inside atoms. Each remembers what it contains, so that no question about it walks down to its
//! leaves, and a part that is shared is visited once.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use rustc_hash::{FxBuildHasher, FxHashSet};
use smallvec::SmallVec;

use super::form::{Atom, Contents, Form, Nest, Var, is_arbitrary};
use crate::budget::with_stack;
use crate::num::thresholds::DEEP_NESTING;

/// An atom lists its symbols if it has no more than this.
const MAX_LISTED_SYMBOLS: usize = 16;
/// Recursion through fewer atoms fits any stack, and is not worth remembering.
const SHALLOW: u32 = 3;

/// The symbols of some variables, sorted, if they are few.
fn listed_symbols(vars: &[&Var]) -> Option<Arc<[Var]>> {
    if let [Var::Atom(only)] = vars {
        return only.contents.symbols.clone();
    }
    let mut all = SmallVec::<[&Var; MAX_LISTED_SYMBOLS]>::new();
    for &var in vars {
        let inside =
            var.nest().map_or(Some(std::slice::from_ref(var)), |nest| nest.contents.symbols.as_deref());
        for symbol in inside? {
            if let Err(place) = all.binary_search(&symbol) {
                all.insert(place, symbol);
            }
        }
        if all.len() > MAX_LISTED_SYMBOLS {
            return None;
        }
    }
    Some(all.into_iter().cloned().collect())
}

impl Contents {
    fn of(atom: &Atom) -> Self {
        let vars: SmallVec<[&Var; 4]> = atom.arguments().flat_map(Form::vars).collect();
        let inner = || vars.iter().filter_map(|var| var.nest()).map(|nest| &nest.contents);
        let weights = atom.arguments().map(|form| form.weight() as u64 + u64::from(form.is_negative()));
        let is_call = matches!(atom, Atom::Apply(name, _) if is_arbitrary(name));
        let is_free = is_call || matches!(atom, Atom::Pi | Atom::Root { exact: true, .. });
        let is_analytic = match atom {
            Atom::Apply(name, _) => matches!(name.as_str(), "sin" | "cos" | "tan" | "exp" | "log"),
            _ => matches!(atom, Atom::Root { .. }),
        };
        let arguments_hash = atom.arguments().fold(0, |hash: u64, form| FxBuildHasher.hash_one((hash, form)));
        Self {
            hash: match atom {
                Atom::Apply(name, _) => FxBuildHasher.hash_one((arguments_hash, name)),
                Atom::Root { degree, .. } => FxBuildHasher.hash_one((arguments_hash, degree)),
                Atom::RootOf(set, k) => FxBuildHasher.hash_one((set, k)),
                _ => arguments_hash,
            },
            arguments_hash,
            depth: 1 + inner().map(|inner| inner.depth).max().unwrap_or(0),
            weight: u32::try_from(1 + weights.sum::<u64>()).unwrap_or(u32::MAX),
            symbols: listed_symbols(&vars),
            is_number: match atom {
                Atom::Root { radicand, exact, .. } => *exact || radicand.is_number(),
                Atom::RootOf(..) => true,
                _ => atom.circular().is_some(),
            },
            is_free: is_free && inner().all(|inner| inner.is_free),
            is_nowhere_constant: is_analytic && matches!(vars[..], [only] if only.is_nowhere_constant()),
            has_arbitrary_call: is_call || inner().any(|inner| inner.has_arbitrary_call),
            has_held: matches!(atom, Atom::Held(_)) || inner().any(|inner| inner.has_held),
        }
    }
}

impl Var {
    pub(crate) fn of_atom(atom: Atom) -> Self {
        let (identity, enclosures, height) = Default::default();
        Self::Atom(Arc::new(Nest { contents: Contents::of(&atom), atom, identity, enclosures, height }))
    }

    /// Whether this is an algebraic number.
    pub(crate) fn is_number(&self) -> bool {
        self.nest().is_some_and(|nest| nest.contents.is_number)
    }

    /// Whether it is a symbol, or a chain of analytic functions of one.
    pub(super) fn is_nowhere_constant(&self) -> bool {
        self.nest().is_none_or(|nest| nest.contents.is_nowhere_constant)
    }

    pub(crate) fn depth(&self) -> usize {
        self.nest().map_or(0, |nest| nest.contents.depth as usize)
    }

    pub(super) fn weight(&self) -> usize {
        self.nest().map_or(1, |nest| nest.contents.weight as usize)
    }

    /// Whether `test` holds of this variable or of one inside it.
    pub(crate) fn any(&self, test: &mut impl FnMut(&Var) -> bool) -> bool {
        search([std::slice::from_ref(self)], false, test)
    }

    /// Whether `other` is this variable or is inside it.
    pub(crate) fn contains(&self, other: &Self) -> bool {
        search([std::slice::from_ref(self)], other.name().is_some(), &mut |var| var == other)
    }
}

/// Tests variables from left to right, each before those inside it. Atoms may be left out if only symbols
/// are wanted.
fn search<'a>(
    lists: impl IntoIterator<Item = &'a [Var]>,
    wants_symbols: bool,
    test: &mut dyn FnMut(&Var) -> bool,
) -> bool {
    let (mut pending, mut seen) = (SmallVec::<[&[Var]; 8]>::from_iter(lists), FxHashSet::default());
    pending.reverse();
    while let Some(vars) = pending.pop() {
        let Some((var, rest)) = vars.split_first() else { continue };
        pending.push(rest);
        if test(var) {
            return true;
        }
        let Some(nest) = var.nest() else { continue };
        if let Some(symbols) = nest.contents.symbols.as_deref().filter(|_| wants_symbols) {
            pending.push(symbols);
        } else if nest.contents.depth <= SHALLOW || seen.insert(std::ptr::from_ref(nest)) {
            pending.extend(nest.atom.arguments().rev().map(Form::vars));
        }
    }
    false
}

impl Form {
    fn contents(&self) -> impl Iterator<Item = &Contents> {
        self.vars().iter().filter_map(Var::nest).map(|nest| &nest.contents)
    }

    /// Whether `test` holds of any variable, those inside atoms included.
    pub(crate) fn any_var(&self, test: &mut impl FnMut(&Var) -> bool) -> bool {
        search([self.vars()], false, test)
    }

    /// The same for several forms, whose common parts are visited once.
    pub(crate) fn any_var_of<'a>(
        forms: impl IntoIterator<Item = &'a Self>,
        test: &mut impl FnMut(&Var) -> bool,
    ) -> bool {
        search(forms.into_iter().map(Self::vars), false, test)
    }

    /// Whether `test` holds of any symbol, at any depth.
    pub(crate) fn any_symbol(&self, mut test: impl FnMut(&Var) -> bool) -> bool {
        search([self.vars()], true, &mut |var| var.name().is_some() && test(var))
    }

    pub(crate) fn has_symbols(&self) -> bool {
        let is_closed = |nest: &Nest| nest.contents.symbols.as_ref().is_some_and(|all| all.is_empty());
        !self.vars().iter().all(|var| var.nest().is_some_and(is_closed))
    }

    /// The symbols that occur at any depth, sorted.
    pub(crate) fn symbols(&self) -> Vec<Var> {
        let mut symbols = Vec::new();
        self.any_symbol(|var| {
            symbols.push(var.clone());
            false
        });
        symbols.sort();
        symbols.dedup();
        symbols
    }

    pub(crate) fn has_arbitrary_call(&self) -> bool {
        self.contents().any(|contents| contents.has_arbitrary_call)
    }

    /// Whether a polynomial is held whole anywhere in it.
    pub(crate) fn holds_anything(&self) -> bool {
        self.contents().any(|contents| contents.has_held)
    }

    /// Whether a form that is not formally zero is, for that reason alone, not the zero function.
    pub(crate) fn is_faithful(&self) -> bool {
        // Equal arguments must have one form, which related numbers need not have.
        self.contents().all(|contents| contents.is_number || contents.is_free)
    }

    /// A measure of size that counts the insides of atoms too.
    pub(crate) fn weight(&self) -> usize {
        self.vars().iter().map(Var::weight).fold(self.term_count(), usize::saturating_add)
    }

    /// How deeply atoms nest.
    pub(crate) fn depth(&self) -> usize {
        self.vars().iter().map(Var::depth).max().unwrap_or(0)
    }
}

impl Nest {
    fn descend<T>(&self, level: impl FnOnce() -> T) -> T {
        if self.contents.depth > SHALLOW { with_stack(level) } else { level() }
    }

    /// Records that two atoms are equal.
    fn identify(&self, other: &Self) {
        static NEXT: AtomicU64 = AtomicU64::new(1);
        let known = [self, other].map(|nest| nest.identity.load(Relaxed));
        let least = known.into_iter().filter(|&identity| identity != 0).min();
        let identity = least.unwrap_or_else(|| NEXT.fetch_add(1, Relaxed));
        self.identity.store(identity, Relaxed);
        other.identity.store(identity, Relaxed);
    }
}

impl PartialEq for Nest {
    fn eq(&self, other: &Self) -> bool {
        let identity = self.identity.load(Relaxed);
        if std::ptr::eq(self, other) || (identity != 0 && identity == other.identity.load(Relaxed)) {
            return true;
        }
        let is_equal = self.contents.hash == other.contents.hash && self.descend(|| self.atom == other.atom);
        if is_equal && self.contents.depth > SHALLOW {
            self.identify(other);
        }
        is_equal
    }
}

impl Eq for Nest {}

/// By their parts. Deep atoms come last, in an order that needs no descent, and that keeps those with the
/// same arguments together.
impl Ord for Nest {
    fn cmp(&self, other: &Self) -> Ordering {
        let place = |Self { contents, .. }: &Self| {
            (contents.depth as usize > DEEP_NESTING).then_some((contents.depth, contents.arguments_hash))
        };
        if self == other {
            return Ordering::Equal;
        }
        place(self).cmp(&place(other)).then_with(|| self.descend(|| self.atom.cmp(&other.atom)))
    }
}

impl PartialOrd for Nest {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Nest {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.contents.hash);
    }
}

impl fmt::Debug for Nest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.contents.depth > SHALLOW { f.write_str("…") } else { self.atom.fmt(f) }
    }
}

impl Drop for Nest {
    fn drop(&mut self) {
        if self.contents.depth as usize > DEEP_NESTING {
            let atom = std::mem::replace(&mut self.atom, Atom::Pi);
            with_stack(|| drop(atom));
        }
    }
}
