//! Whether two equations have the same solutions.
//!
//! The solutions are the zeros of a numerator, less the points where a condition fails. Atoms are taken
//! for variables, which is sound for showing that solutions agree. That they differ then needs a point.

use super::factorization::Method;
use super::form::{Form, Var};
use super::forms::Forms;
use super::scalar::Scalar;
use super::verdict::Verdict;
use crate::error::{ErrorKind, Result};
use crate::poly::groebner::{Order, field_basis};
use crate::poly::sparse::SparseRing;
use crate::ring::{Field, Ring};

/// The values that the search for a point gives to variables.
const SMALL_VALUES: [i64; 7] = [0, 1, -1, 2, -2, 3, 4];
/// How many lines it searches, for each variable among the first few.
const SEARCHED_LINES: usize = 16;
const SEARCHED_VARIABLES: usize = 6;
const HIGHEST_SOLVED_DEGREE: u64 = 200;
const ORDINALS: [&str; 2] = ["first", "second"];

/// Some solutions of one equation that the other lacks.
enum Excess {
    /// Almost every point.
    Generic,
    /// Almost all the zeros of this polynomial.
    Zeros(Form),
    /// Some at which this condition of the other fails.
    Excluded(Form),
}

/// Compares the equations `gap = 0`, whose gaps lie in the ring of `forms`.
pub(crate) fn equivalent(forms: &Forms<'_>, gaps: &[Scalar; 2]) -> Result<Verdict> {
    let answer = |truth, reason| Ok(Verdict { truth, reason, ..Verdict::default() });
    let forward = forms.excess(&gaps[0], &gaps[1])?;
    let excesses = [forward, forms.excess(&gaps[1], &gaps[0])?];
    let parts = || gaps.iter().flat_map(|gap| gap.conditions.as_slice().iter().chain([&gap.form]));
    let mut symbols: Vec<Var> = parts().flat_map(|form| forms.domain.free_symbols(form)).collect();
    symbols.sort();
    symbols.dedup();
    let found = || excesses.iter().enumerate().filter_map(|(k, excess)| Some((k, excess.as_ref()?)));
    for (k, excess) in found() {
        let curve = if let Excess::Zeros(curve) = excess { curve } else { &gaps[k].form };
        if let Some((point, is_defined)) = forms.telling_point(&gaps[k], &gaps[1 - k], curve, &symbols)? {
            let [this, other] = [ORDINALS[k], ORDINALS[1 - k]];
            let ending = if is_defined {
                format!(" but not the {other}")
            } else {
                format!(", but the {other} is not defined there")
            };
            return answer(Some(false), Some(format!("{point} the {this} equation{ending}")));
        }
    }
    let Some((k, excess)) = found().next() else { return answer(Some(true), None) };
    if parts().flat_map(Form::vars).any(|var| var.name().is_none() && !var.is_exact_root()) {
        return answer(
            None,
            Some("neither a proof nor a point that solves just one equation was found".into()),
        );
    }
    let [this, other] = [ORDINALS[k], ORDINALS[1 - k]];
    let reason = match excess {
        Excess::Generic => {
            format!("the {this} equation holds wherever it is defined, and the {other} does not")
        }
        Excess::Zeros(curve) => {
            format!("the {this} equation has solutions with {} = 0 that the {other} lacks", forms.text(curve))
        }
        Excess::Excluded(condition) => format!(
            "the {this} equation has solutions with {} = 0, where the {other} is not defined",
            forms.text(condition)
        ),
    };
    answer(Some(false), Some(reason))
}

impl Forms<'_> {
    fn excess(&self, this: &Scalar, other: &Scalar) -> Result<Option<Excess>> {
        let excluded = this.conditions.as_slice();
        let admitted = |poly: &Form| {
            excluded.iter().try_fold(self.varying_part(poly)?, |rest, c| self.coprime_part(rest, c))
        };
        let zeros = admitted(&this.form)?;
        if zeros.is_one() {
            return Ok(None);
        }
        if !other.form.is_zero() {
            let rest = self.coprime_part(zeros.clone(), &self.numerator(&other.form)?)?;
            if !rest.is_one() {
                return Ok(Some(if rest.is_zero() { Excess::Generic } else { Excess::Zeros(rest) }));
            }
        }
        for condition in other.conditions.as_slice() {
            let poles = admitted(condition)?;
            if !poles.is_one() && (zeros.is_zero() || self.meet(&zeros, &poles, excluded)?) {
                return Ok(Some(Excess::Excluded(poles)));
            }
        }
        Ok(None)
    }

    /// The numerator without its constant factor, such as `pi`, where that is known not to be zero.
    fn varying_part(&self, form: &Form) -> Result<Form> {
        let poly = self.primitive(form)?;
        let varies = |var: &&Var| var.any(&mut |inner| inner.name().is_some() || inner.is_arbitrary_call());
        let free = self.free_vars(poly.vars());
        if free.is_empty() {
            return Ok(if poly.is_zero() { poly } else { Form::ONE });
        }
        if free.iter().all(|var| varies(&var)) {
            return Ok(poly);
        }
        let mut constant = poly.clone();
        for var in free.iter().filter(varies) {
            let coefficients = self.coefficients_in(&constant, var)?;
            constant = coefficients.iter().try_fold(Form::ZERO, |gcd, (_, next)| self.gcd(&gcd, next))?;
        }
        if self.is_surely_nonzero(&constant)? {
            self.primitive(&self.div(&poly, &constant)?)
        } else {
            Ok(poly)
        }
    }

    /// `poly` without every factor that it shares with `other`; 1 if only a scalar is left.
    fn coprime_part(&self, mut poly: Form, other: &Form) -> Result<Form> {
        let mut shared = other.clone();
        while self.total_degree(&poly) > 0 {
            self.budget.poll()?;
            let common =
                if poly == self.primitive(&shared)? { poly.clone() } else { self.gcd(&poly, &shared)? };
            if self.total_degree(&common) == 0 {
                return Ok(poly);
            }
            poly = self.primitive(&self.div(&poly, &common)?)?;
            shared = if self.total_degree(&poly) > 0 { self.mul(&common, &common)? } else { common };
        }
        Ok(if poly.is_zero() { poly } else { Form::ONE })
    }

    /// Whether `a` and `b` vanish together at a point where none of `excluded` does. Neither shares a factor with those.
    fn meet(&self, a: &Form, b: &Form, excluded: &[Form]) -> Result<bool> {
        if self.total_degree(&self.gcd(a, b)?) > 0 {
            return Ok(true);
        }
        // A new variable that inverts the excluded polynomials keeps them from vanishing.
        let inverse = Form::of_var(Var::Symbol("?".into()));
        let guard = self.sub(&self.product(excluded.iter().chain([&inverse]))?, &self.one())?;
        let vars = Self::common_vars([a, b, &guard].into_iter());
        let generators = [a, b, &guard].map(|poly| self.regroup(&vars, &*self.numerator_in(poly, &vars)?));
        let generators = generators.into_iter().collect::<Result<Vec<_>>>()?;
        let ring = SparseRing::new(*self, self.free_vars(&vars).len());
        Ok(!field_basis(&ring, &generators, Order::Grevlex)?.iter().any(|poly| poly.is_constant()))
    }

    /// A point near `curve` that solves `this` alone, in words, and whether `other` is defined there.
    fn telling_point(
        &self,
        this: &Scalar,
        other: &Scalar,
        curve: &Form,
        symbols: &[Var],
    ) -> Result<Option<(String, bool)>> {
        for point in self.likely_points(curve, symbols)? {
            let values: Vec<Scalar> =
                point.iter().map(|value| Scalar::new(value.clone(), self.domain)).collect();
            let at = |gap: &Scalar| gap.substitute(symbols, values.clone(), self.budget);
            self.budget.poll()?;
            if !at(this).is_ok_and(|value| value.form.is_zero()) {
                continue;
            }
            let is_defined = match at(other) {
                Ok(value) if !value.form.is_zero() && self.is_surely_nonzero(&value.form)? => true,
                Err(error)
                    if error.kind() == ErrorKind::Domain && !other.conditions.as_slice().is_empty() =>
                {
                    false
                }
                _ => continue,
            };
            let setting = |(symbol, value): (&Var, &Form)| {
                format!("{} = {}", self.text(&Form::of_var(symbol.clone())), self.text(value))
            };
            let settings: Vec<String> = symbols.iter().zip(&point).map(setting).collect();
            let words =
                if symbols.is_empty() { "everything solves".into() } else { settings.join(", ") + " solves" };
            return Ok(Some((words, is_defined)));
        }
        Ok(None)
    }

    /// Points with small coordinates but for one, which makes `curve` vanish where that is easily done.
    fn likely_points(&self, curve: &Form, symbols: &[Var]) -> Result<Vec<Vec<Form>>> {
        let small = |k: usize| self.int(&SMALL_VALUES[k % SMALL_VALUES.len()].into());
        let mut points = Vec::from_iter(symbols.is_empty().then(Vec::new));
        for line in 0..if symbols.len() > 1 { SEARCHED_LINES } else { 1 } {
            for (k, var) in symbols.iter().enumerate().take(SEARCHED_VARIABLES) {
                let stride = line / SMALL_VALUES.len();
                let mut point: Vec<Form> = (0..symbols.len()).map(|j| small(line + j * stride)).collect();
                point[k] = Form::of_var(var.clone());
                let settings: Vec<(Var, Form)> = symbols.iter().cloned().zip(point.iter().cloned()).collect();
                let roots =
                    self.substitute(curve, &settings).and_then(|section| self.easy_roots(&section, var));
                self.budget.poll()?;
                for value in
                    roots.ok().flatten().unwrap_or_else(|| (0..SMALL_VALUES.len()).map(small).collect())
                {
                    point[k] = value;
                    points.push(point.clone());
                }
            }
        }
        Ok(points)
    }

    /// The roots of the linear factors of a numerator, if it is a polynomial in `var` that is not zero.
    fn easy_roots(&self, form: &Form, var: &Var) -> Result<Option<Vec<Form>>> {
        let poly = self.numerator(form)?;
        if poly.is_zero()
            || !self.is_polynomial_in(&poly, var)
            || self.degree_in(&poly, var) > HIGHEST_SOLVED_DEGREE
        {
            return Ok(None);
        }
        let factors = if self.degree_in(&poly, var) > 1 {
            self.factor(&poly, Method::Fastest)?.factors
        } else {
            vec![(poly, 1)]
        };
        let mut roots = Vec::new();
        for (factor, _) in factors.iter().filter(|(factor, _)| self.degree_in(factor, var) == 1) {
            let slope = &self.coefficients_in(factor, var)?[0].1;
            roots.push(self.sub(&Form::of_var(var.clone()), &self.div(factor, slope)?)?);
        }
        Ok(Some(roots))
    }
}
