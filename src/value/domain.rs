//! The ring that a value remembers. This file describes rings; `structures.rs` builds and joins them.

use std::sync::{Arc, OnceLock};

use super::form::{Form, Var};
use super::ideal::Ideal;
use super::number_tower::Presentation;
use crate::expr::{Expr, Graph, Id, Name, Node};
use crate::galois::correspondence::Splitting;
use crate::num::Int;
use crate::poly::{Poly, Tables};

/// The ring at the bottom of a tower.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Base {
    /// No ring was named: the rationals, with the conventions of ZZ for contents and gcds.
    #[default]
    Unnamed,
    Integers,
    Rationals,
    Reals,
    Complexes,
    /// ZZ/n, for the characteristic n.
    Residues,
}

/// A variable that satisfies a monic polynomial over the ring below it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Generator {
    pub(crate) var: Var,
    pub(crate) modulus: Poly<Form>,
}

/// What arithmetic needs to know of a ring.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Tower {
    pub(super) base: Base,
    pub(super) characteristic: Int,
    /// Whether `i` is adjoined to the base, which is then ZZ.
    pub(super) gaussian: bool,
    /// Other algebraic numbers adjoined to the base: any to QQ, or one algebraic integer to ZZ.
    pub(super) numbers: Vec<Form>,
    /// Declared by `K[x]`: they may not be divided by.
    pub(super) variables: Vec<Var>,
    /// Declared by `K(t)`: they count as scalars.
    pub(super) parameters: Vec<Var>,
    pub(super) generators: Vec<Generator>,
    /// What the variables are reduced by. Forms ignore it, and so do most operators, which must refuse it.
    pub(super) ideal: Option<Arc<Ideal>>,
    /// Whether the scalars have no zero divisors, if that is known.
    pub(super) integral: Option<bool>,
}

/// A ring of scalars. Any symbol that it does not declare is a free variable over it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Domain(Option<Arc<Named>>);

#[derive(Debug)]
struct Named {
    tower: Tower,
    name: Expr,
    /// The ring that this is a quotient of.
    cover: Option<Domain>,
    /// Whether the scalars have no zero divisors, where that was too slow to tell when the ring was built.
    verdict: OnceLock<bool>,
    embedding: OnceLock<Embedding>,
    presentation: OnceLock<Presentation>,
    galois: GaloisData,
}

/// What a field inside CC keeps of the Galois group that it was found from.
#[derive(Debug, Default)]
pub(super) struct GaloisData {
    pub(super) degree: OnceLock<Int>,
    /// The roots that generate it, if it is normal.
    pub(super) splitting: OnceLock<Arc<Splitting>>,
}

/// An isomorphism from a small finite field to the one with tables.
#[derive(Debug)]
pub(super) struct Embedding {
    pub(super) tables: Arc<Tables>,
    /// The image of each generator.
    pub(super) roots: Vec<u16>,
    /// For each element of the tables, its number in the domain.
    pub(super) numbers: Vec<u16>,
}

static UNNAMED: Tower = Tower {
    base: Base::Unnamed,
    characteristic: Int::ZERO,
    gaussian: false,
    numbers: Vec::new(),
    variables: Vec::new(),
    parameters: Vec::new(),
    generators: Vec::new(),
    ideal: None,
    integral: Some(true),
};

impl Domain {
    pub(crate) const UNNAMED: &'static Self = &Self(None);

    pub(super) fn new(tower: Tower, name: Expr) -> Self {
        Self(Some(Arc::new(Named {
            tower,
            name,
            cover: None,
            verdict: OnceLock::new(),
            embedding: OnceLock::new(),
            presentation: OnceLock::new(),
            galois: GaloisData::default(),
        })))
    }

    pub(super) fn quotient_of(cover: &Self, tower: Tower, name: Expr) -> Self {
        Self(Some(Arc::new(Named {
            tower,
            name,
            cover: Some(cover.clone()),
            verdict: OnceLock::new(),
            embedding: OnceLock::new(),
            presentation: OnceLock::new(),
            galois: GaloisData::default(),
        })))
    }

    /// `QQ[var]/(modulus)`, for a monic irreducible modulus. It serves for arithmetic only.
    pub(super) fn simple_extension(var: &Var, modulus: Poly<Form>) -> Self {
        let generators = vec![Generator { var: var.clone(), modulus }];
        Self::new(Tower { base: Base::Rationals, generators, ..UNNAMED.clone() }, Self::UNNAMED.name())
    }

    /// The ring in which `var` is still a variable, if it is this one's last generator.
    pub(crate) fn below(&self, var: &Var) -> Option<&Self> {
        self.0
            .as_ref()?
            .cover
            .as_ref()
            .filter(|_| self.generators().last().is_some_and(|last| last.var == *var))
    }

    /// ZZ, QQ, RR or CC.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let base = match name {
            "ZZ" => Base::Integers,
            "QQ" => Base::Rationals,
            "RR" => Base::Reals,
            "CC" => Base::Complexes,
            _ => return None,
        };
        Some(Self::new(Tower { base, ..UNNAMED.clone() }, Expr::build(|graph| graph.symbol(name))))
    }

    pub(super) fn tower(&self) -> &Tower {
        self.0.as_ref().map_or(&UNNAMED, |named| &named.tower)
    }

    /// Where a named ring keeps its tables, once an operator has built them.
    pub(super) fn embedding(&self) -> Option<&OnceLock<Embedding>> {
        self.0.as_ref().map(|named| &named.embedding)
    }

    /// Where the ring keeps its scalars as a number field, once an operator has needed that.
    pub(super) fn presentation(&self) -> &OnceLock<Presentation> {
        static OF_RATIONALS: OnceLock<Presentation> = OnceLock::new();
        self.0.as_ref().map_or(&OF_RATIONALS, |named| &named.presentation)
    }

    pub(super) fn galois(&self) -> Option<&GaloisData> {
        self.0.as_ref().map(|named| &named.galois)
    }

    /// Whether complex numbers are adjoined to the base.
    pub(crate) fn has_numbers(&self) -> bool {
        self.is_gaussian() || !self.tower().numbers.is_empty()
    }

    /// Whether this is QQ, or a subfield of CC that algebraic numbers generate.
    pub(crate) fn is_field_of_numbers(&self) -> bool {
        let is_bare =
            self.generators().is_empty() && self.parameters().is_empty() && self.variables().is_empty();
        self.base() == Base::Rationals && is_bare
    }

    /// The numbers that are adjoined.
    pub(crate) fn numbers(&self) -> Vec<Form> {
        if self.is_gaussian() { vec![Form::i()] } else { self.tower().numbers.clone() }
    }

    /// The field K, if the scalars are K(t, …) and K is a number field or a finite one.
    pub(super) fn constants(&self) -> Option<Self> {
        let mut coefficients =
            self.generators().iter().flat_map(|generator| generator.modulus.coefficients());
        let is_constant = |c: &Form| c.vars().iter().all(|var| !self.parameters().contains(var));
        let is_plain = !matches!(self.base(), Base::Reals | Base::Complexes) && coefficients.all(is_constant);
        let tower = || Tower { parameters: Vec::new(), variables: Vec::new(), ..self.tower().clone() };
        (!self.parameters().is_empty() && is_plain).then(|| Self::new(tower(), self.name()))
    }

    /// The base with its numbers alone. It serves for arithmetic only.
    pub(super) fn adjoined_part(&self) -> Self {
        if self.generators().is_empty() && self.parameters().is_empty() {
            return self.clone();
        }
        let tower = Tower { base: self.base(), numbers: self.numbers(), ..UNNAMED.clone() };
        Self::new(tower, self.name())
    }

    pub(super) fn verdict(&self) -> Option<&OnceLock<bool>> {
        self.0.as_ref().map(|named| &named.verdict)
    }

    pub(crate) fn is_unnamed(&self) -> bool {
        self.0.is_none()
    }

    pub(crate) fn base(&self) -> Base {
        self.tower().base
    }

    pub(crate) fn characteristic(&self) -> &Int {
        &self.tower().characteristic
    }

    pub(crate) fn is_gaussian(&self) -> bool {
        self.tower().gaussian
    }

    pub(crate) fn ideal(&self) -> Option<&Ideal> {
        self.tower().ideal.as_deref()
    }

    pub(crate) fn generators(&self) -> &[Generator] {
        &self.tower().generators
    }

    pub(crate) fn generator(&self, var: &Var) -> Option<&Generator> {
        self.generators().iter().find(|generator| generator.var == *var)
    }

    pub(crate) fn parameters(&self) -> &[Var] {
        &self.tower().parameters
    }

    pub(crate) fn variables(&self) -> &[Var] {
        &self.tower().variables
    }

    /// Whether the scalars have no zero divisors, if that is known.
    pub(crate) fn is_integral(&self) -> Option<bool> {
        self.tower().integral
    }

    /// Whether the scalars are finite in number.
    pub(crate) fn is_finite(&self) -> bool {
        self.base() == Base::Residues && self.parameters().is_empty()
    }

    /// Whether the scalars are just those of the base.
    pub(crate) fn is_prime_ring(&self) -> bool {
        self.generators().is_empty() && self.parameters().is_empty() && !self.has_numbers()
    }

    /// Whether `var` is a generator or an algebraic number.
    pub(crate) fn is_algebraic(&self, var: &Var) -> bool {
        var.is_number() || self.generator(var).is_some()
    }

    /// Whether `var` belongs with the coefficients of polynomials.
    pub(crate) fn is_scalar(&self, var: &Var) -> bool {
        self.is_algebraic(var) || self.parameters().contains(var)
    }

    pub(crate) fn declares(&self, name: &Name) -> bool {
        let var = Var::Symbol(name.clone());
        self.is_scalar(&var) || self.variables().contains(&var)
    }

    /// The symbols of `form`, at any depth, that are not scalars.
    pub(crate) fn free_symbols(&self, form: &Form) -> Vec<Var> {
        form.symbols().into_iter().filter(|var| !self.is_scalar(var)).collect()
    }

    /// The bottom of the tower, in a characteristic that divides this one. It serves for arithmetic only.
    pub(super) fn ground(&self, characteristic: &Int) -> Self {
        let tower = Tower {
            characteristic: characteristic.clone(),
            variables: Vec::new(),
            generators: Vec::new(),
            integral: None,
            ..self.tower().clone()
        };
        Self::new(tower, self.name())
    }

    /// How many generators `lower` has, if this ring is built on it by quotients.
    pub(crate) fn level_of(&self, lower: &Self) -> Option<usize> {
        let same_base = self.base() == lower.base() || self.base().max(lower.base()) <= Base::Rationals;
        let is_below = same_base
            && self.numbers() == lower.numbers()
            && self.characteristic() == lower.characteristic()
            && self.parameters() == lower.parameters()
            && lower.variables().is_empty()
            && self.generators().starts_with(lower.generators());
        is_below.then_some(lower.generators().len())
    }

    /// The rank over the ring of the first `level` generators.
    pub(crate) fn rank_over(&self, level: usize) -> Int {
        let above = self.generators().iter().skip(level);
        above.fold(Int::ONE, |rank, generator| rank * Int::from(generator.modulus.degree()))
    }

    pub(crate) fn write(&self, graph: &mut Graph) -> Id {
        match &self.0 {
            Some(named) => graph.import(&named.name),
            None => graph.symbol("QQ"),
        }
    }

    pub(crate) fn name(&self) -> Expr {
        Expr::build(|graph| self.write(graph))
    }

    /// `expr over self`, or `expr` alone if no ring is named: a statement that stands on its own.
    pub(crate) fn qualify(&self, graph: &mut Graph, expr: Id) -> Id {
        if self.is_unnamed() {
            return expr;
        }
        let ring = self.write(graph);
        graph.add(Node::Over(expr, ring))
    }
}

impl PartialEq for Domain {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.tower(), other.tower()) || self.tower() == other.tower()
    }
}
