//! Systems of congruences by Garner's method, by a table or by Bézout's identity, and interpolation.

use super::catalogue::Phrase;
use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, step};
use crate::error::Result;
use crate::num::thresholds::LESSON_CONGRUENCES;
use crate::render::Step;
use crate::ring::crt::{Congruence, Outcome};
use crate::ring::{Field, Ring};
use crate::value::{Base, Domain, EuclideanRing, Form, Forms};

const METHOD: &str = "crt-method";

pub(crate) fn teach(
    teacher: &Teacher<'_>,
    domain: &Domain,
    ring: &EuclideanRing,
    system: &[Congruence<Form>],
    method: &str,
) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let Some(lesson) = Lesson::new(teacher, domain, ring, system)? else {
            return Ok(teacher.no_lesson(METHOD));
        };
        let mut steps = vec![step!(teacher, "crt-question").system(&lesson.congruences()?)];
        let solution = if let Some(shared) = lesson.shared_factor()? {
            steps.push(shared);
            lesson.one_at_a_time(&mut steps)?
        } else {
            let product = lesson.forms.product(system.iter().map(|given| &given.modulus))?;
            steps.push(step!(teacher, "crt-theorem", product = lesson.show(&product)?));
            let residue = match method {
                "table" => lesson.table(&mut steps)?,
                "bezout" => lesson.bezout(&product, &mut steps)?,
                _ => lesson.garner(&mut steps)?,
            };
            Some(Congruence { residue, modulus: product })
        };
        if let Some(Congruence { residue, modulus }) = lesson.agreed(solution)? {
            steps.push(step!(teacher, "crt-answer").display(&lesson.congruent(
                &lesson.unknown(),
                &residue,
                &modulus,
            )?));
            let check = |step, given: &Congruence<Form>| {
                lesson.with_congruence(step, &residue, &given.residue, &given.modulus)
            };
            steps.push(system.iter().try_fold(step!(teacher, "crt-check"), check)?);
        }
        Ok(steps)
    })
}

/// `system` has the moduli `x − a`.
pub(crate) fn teach_interpolation(
    teacher: &Teacher<'_>,
    domain: &Domain,
    ring: &EuclideanRing,
    system: &[Congruence<Form>],
) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        let distinct: Vec<_> = system
            .iter()
            .enumerate()
            .filter(|(k, given)| *k >= LESSON_CONGRUENCES || !system[..*k].contains(given))
            .map(|(_, given)| given.clone())
            .collect();
        let (Some(lesson), EuclideanRing::Polynomials(x)) =
            (Lesson::new(teacher, domain, ring, &distinct)?, ring)
        else {
            return Ok(teacher.no_lesson(METHOD));
        };
        let forms = &lesson.forms;
        let node = |given: &Congruence<Form>| forms.sub(&Form::of_var(x.clone()), &given.modulus);
        let mut values = Vec::new();
        for given in &distinct {
            values.push(
                Formula::call("P", [&lesson.show(&node(given)?)?]).equals(lesson.show(&given.residue)?),
            );
        }
        let mut steps = vec![
            step!(teacher, "interpolate-question", values = Phrase::list(values)),
            step!(teacher, "interpolate-theorem", count = Formula::from(distinct.len()))
                .system(&lesson.congruences()?),
        ];
        let polynomial = lesson.garner(&mut steps)?;
        let modulus = forms.product(distinct.iter().map(|given| &given.modulus))?;
        lesson.agreed(Some(Congruence { residue: polynomial.clone(), modulus }))?;
        let shown = lesson.show(&polynomial)?;
        steps.push(step!(teacher, "interpolate-answer").display(&lesson.unknown().equals(&shown)));
        let mut check = step!(teacher, "interpolate-check");
        for given in &distinct {
            check = check.equation(
                forms.domain,
                at_point(&shown, &lesson.show(&node(given)?)?)?.equals(lesson.show(&given.residue)?),
            );
        }
        steps.push(check);
        Ok(steps)
    })
}

/// The formula with `point` written in the place of `x`.
fn at_point(formula: &Formula, point: &Formula) -> Result<Formula> {
    if *formula == Formula::symbol("x") {
        Ok(point.clone().set_apart())
    } else {
        formula.map(&mut |part| at_point(part, point))
    }
}

struct Lesson<'a> {
    teacher: &'a Teacher<'a>,
    forms: Forms<'a>,
    ring: &'a EuclideanRing,
    system: &'a [Congruence<Form>],
}

impl<'a> Lesson<'a> {
    fn new(
        teacher: &'a Teacher<'a>,
        domain: &'a Domain,
        ring: &'a EuclideanRing,
        system: &'a [Congruence<Form>],
    ) -> Result<Option<Self>> {
        require_short(system.len() <= LESSON_CONGRUENCES)?;
        // Polynomials over ZZ are divided over QQ.
        let is_integral = domain.base() == Base::Integers;
        let lesson = Self {
            teacher,
            forms: teacher.forms(if is_integral { Domain::UNNAMED } else { domain }),
            ring,
            system,
        };
        lesson.congruences()?;
        Ok((!system.is_empty() && (!is_integral || domain.is_prime_ring())).then_some(lesson))
    }

    fn show(&self, form: &Form) -> Result<Formula> {
        self.forms.show(form)
    }

    fn times(&self, a: &Form, b: &Form) -> Result<Formula> {
        Ok(Formula::Mul(vec![self.show(a)?, self.show(b)?.set_apart()]))
    }

    fn unknown(&self) -> Formula {
        Formula::symbol(if matches!(self.ring, EuclideanRing::Polynomials(_)) { "P" } else { "x" })
    }

    fn rem(&self, a: &Form, modulus: &Form) -> Result<Form> {
        self.forms.divide(self.ring, a, modulus).map(|[_, remainder]| remainder)
    }

    fn congruent(&self, left: &Formula, right: &Form, modulus: &Form) -> Result<Formula> {
        Ok(left.equals(self.show(right)?).modulo(self.show(modulus)?))
    }

    fn congruences(&self) -> Result<Vec<Formula>> {
        self.system
            .iter()
            .map(|given| self.congruent(&self.unknown(), &given.residue, &given.modulus))
            .collect()
    }

    /// Displays `a ≡ b`, and claims it with its quotient, which is a statement in every ring.
    fn with_congruence(&self, step: Step, a: &Form, b: &Form, modulus: &Form) -> Result<Step> {
        let [quotient, _] = self.forms.divide(self.ring, &self.forms.sub(a, b)?, modulus)?;
        let claim = self.show(a)?.equals(self.show(b)? + self.times(&quotient, modulus)?);
        let shown = Formula::Equal(vec![self.show(a)?, self.show(b)?]).modulo(self.show(modulus)?);
        Ok(step.display(&shown).claim(self.forms.domain, [claim]))
    }

    /// `u·a + v·b = gcd`, with the gcd, `u` and `v`.
    fn identity(&self, a: &Form, b: &Form) -> Result<(Formula, [Form; 3])> {
        let [gcd, u, v] = self.forms.xgcd(self.ring, a, b)?;
        Ok(((self.times(&u, a)? + self.times(&v, b)?).equals(self.show(&gcd)?), [gcd, u, v]))
    }

    /// The normalised solution, once it is seen to be the fast method's.
    fn agreed(&self, found: Option<Congruence<Form>>) -> Result<Option<Congruence<Form>>> {
        let fast = if let Outcome::Solved(solution) = self.forms.crt(self.ring, self.system)? {
            Some(solution)
        } else {
            None
        };
        let normalized = |found: Congruence<Form>| -> Result<_> {
            let modulus = self.forms.gcd_in(self.ring, &found.modulus, &Form::ZERO)?;
            Ok(Congruence { residue: self.rem(&found.residue, &modulus)?, modulus })
        };
        require_agreement(found.map(normalized).transpose()? == fast)?;
        Ok(fast)
    }

    /// A step that names two moduli with a common factor, if there are such.
    fn shared_factor(&self) -> Result<Option<Step>> {
        for (k, later) in self.system.iter().enumerate() {
            for earlier in &self.system[..k] {
                let gcd = self.forms.gcd_in(self.ring, &earlier.modulus, &later.modulus)?;
                if !gcd.is_one() {
                    let (m, n) = (self.show(&earlier.modulus)?, self.show(&later.modulus)?);
                    return Ok(Some(step!(self.teacher, "crt-not-coprime", m, n, gcd = self.show(&gcd)?)));
                }
            }
        }
        Ok(None)
    }

    fn garner(&self, steps: &mut Vec<Step>) -> Result<Form> {
        let (teacher, forms, domain) = (self.teacher, &self.forms, self.forms.domain);
        let digit_name = |k: usize| Formula::indexed("d", k + 1);
        let moduli = self.system.iter().map(|given| self.show(&given.modulus)).collect::<Result<Vec<_>>>()?;
        let term = |k: usize, digit: Formula| {
            if k == 0 { digit } else { Formula::Mul([&[digit], &moduli[..k]].concat()) }
        };
        let shape = Formula::sum((0..moduli.len()).map(|k| term(k, digit_name(k))));
        let (mut value, mut radix, mut terms, mut digits) = (Form::ZERO, Form::ONE, Vec::new(), Vec::new());
        for (k, Congruence { residue, modulus }) in self.system.iter().enumerate() {
            let (identity, [_, inverse, _]) = self.identity(&radix, modulus)?;
            let unreduced = forms.mul(&forms.sub(residue, &value)?, &inverse)?;
            let digit = self.rem(&unreduced, modulus)?;
            let result = digit_name(k).equals(self.show(&digit)?);
            digits.push(if k == 0 {
                step!(teacher, "crt-garner-first", modulus = &moduli[0], result)
            } else {
                let equation = self.congruent(
                    &(self.show(&value)? + Formula::product([self.show(&radix)?, digit_name(k)])),
                    residue,
                    modulus,
                )?;
                let product = Formula::Mul(vec![
                    self.show(residue)? - self.show(&value)?.set_apart(),
                    self.show(&inverse)?.set_apart(),
                ]);
                let next = step!(
                    teacher,
                    "crt-garner-next",
                    equation,
                    radix = self.show(&radix)?,
                    inverse = self.show(&inverse)?,
                    result
                )
                .equation(domain, identity);
                let solved = digit_name(k).equals(&product).equals(self.show(&digit)?).modulo(&moduli[k]);
                let [quotient, _] = forms.divide(self.ring, &unreduced, modulus)?;
                next.display(&solved)
                    .claim(domain, [product.equals(self.show(&digit)? + self.times(&quotient, modulus)?)])
            });
            terms.push(term(k, self.show(&digit)?));
            value = forms.add(&value, &forms.mul(&digit, &radix)?)?;
            radix = forms.mul(&radix, modulus)?;
        }
        steps.push(step!(teacher, "crt-garner").display(&self.unknown().equals(shape)));
        steps.push(step!(teacher, "crt-garner-digits").substeps(digits));
        steps
            .push(step!(teacher, "crt-sum").equation(domain, Formula::sum(terms).equals(self.show(&value)?)));
        Ok(value)
    }

    fn table(&self, steps: &mut Vec<Step>) -> Result<Form> {
        let (forms, first) = (&self.forms, &self.system[0]);
        let (mut value, mut product) = (self.rem(&first.residue, &first.modulus)?, first.modulus.clone());
        let (mut rows, mut claims) = (Vec::new(), Vec::new());
        for (k, Congruence { residue, modulus }) in self.system.iter().enumerate() {
            let mut cofactors = [Phrase::default(), Phrase::default()];
            if k > 0 {
                let (identity, [_, u, v]) = self.identity(modulus, &product)?;
                let next = forms.add(
                    &forms.product([&u, modulus, &value].into_iter())?,
                    &forms.product([&v, &product, residue].into_iter())?,
                )?;
                let written = self.times(&u, modulus)? * self.show(&value)?.set_apart()
                    + self.times(&v, &product)? * self.show(residue)?.set_apart();
                product = forms.mul(&product, modulus)?;
                let quotient;
                [quotient, value] = forms.divide(self.ring, &next, &product)?;
                claims.extend([
                    identity,
                    written.equals(self.show(&value)? + self.times(&quotient, &product)?),
                ]);
                cofactors = [self.show(&u)?.into(), self.show(&v)?.into()];
            }
            let [u, v] = cofactors;
            rows.push([
                (k + 1).into(),
                self.show(modulus)?.into(),
                self.show(residue)?.into(),
                u,
                v,
                self.show(&product)?.into(),
                self.show(&value)?.into(),
            ]);
        }
        let [k, m, a, u, v, n] = ["k", "m", "a", "u", "v", "N"].map(Formula::symbol);
        let update = &u * &m * self.unknown() + &v * &n * &a;
        steps.push(
            step!(self.teacher, "crt-table", unknown = self.unknown(), update)
                .table([k, m, a, u, v, n, self.unknown()], rows)
                .claim(forms.domain, claims),
        );
        Ok(value)
    }

    fn bezout(&self, product: &Form, steps: &mut Vec<Step>) -> Result<Form> {
        let (teacher, forms) = (self.teacher, &self.forms);
        let (mut identities, mut terms, mut value) =
            (step!(teacher, "crt-bezout-identities"), Vec::new(), Form::ZERO);
        let mut rows = Vec::new();
        for Congruence { residue, modulus } in self.system {
            let others = forms.div(product, modulus)?;
            let (identity, [_, u, _]) = self.identity(&others, modulus)?;
            let idempotent = forms.mul(&u, &others)?;
            identities = identities.equation(forms.domain, identity);
            rows.push(forms.show_all(&[modulus.clone(), residue.clone(), others, u, idempotent.clone()])?);
            terms.push(self.times(residue, &idempotent)?);
            value = forms.add(&value, &forms.mul(residue, &idempotent)?)?;
        }
        steps.push(identities);
        steps.push(
            step!(teacher, "crt-bezout-table").table(["m", "a", "M", "u", "e"].map(Formula::symbol), rows),
        );
        let sum = step!(teacher, "crt-bezout-sum")
            .equation(forms.domain, Formula::sum(terms).equals(self.show(&value)?));
        let reduced = self.rem(&value, product)?;
        steps.push(if reduced == value {
            sum
        } else {
            self.with_congruence(sum, &value, &reduced, product)?
        });
        Ok(value)
    }

    fn one_at_a_time(&self, steps: &mut Vec<Step>) -> Result<Option<Congruence<Form>>> {
        let (teacher, forms, domain) = (self.teacher, &self.forms, self.forms.domain);
        steps.push(step!(teacher, "crt-pair-theorem"));
        let mut so_far = self.system[0].clone();
        for next in &self.system[1..] {
            let (identity, [gcd, u, _]) = self.identity(&so_far.modulus, &next.modulus)?;
            let [first, second] =
                [&so_far, next].map(|given| self.congruent(&self.unknown(), &given.residue, &given.modulus));
            let gap = forms.sub(&next.residue, &so_far.residue)?;
            let [turns, excess] = forms.divide(self.ring, &gap, &gcd)?;
            let (difference, d) = (
                (self.show(&next.residue)? - self.show(&so_far.residue)?.set_apart())
                    .equals(self.show(&gap)?),
                self.show(&gcd)?,
            );
            let pair = step!(teacher, "crt-pair", first = first?, second = second?);
            let found = step!(teacher, "crt-pair-gcd", d).equation(domain, identity);
            if !excess.is_zero() {
                steps.push(pair.substeps(vec![
                    found,
                    step!(teacher, "crt-pair-clash", d, difference).claim(domain, [difference]),
                ]));
                steps.push(step!(teacher, "crt-none"));
                return Ok(None);
            }
            let value =
                forms.add(&so_far.residue, &forms.product([&so_far.modulus, &u, &turns].into_iter())?)?;
            let written = self.show(&so_far.residue)?
                + self.times(&so_far.modulus, &u)? * self.show(&turns)?.set_apart();
            let modulus = forms.div(&forms.mul(&so_far.modulus, &next.modulus)?, &gcd)?;
            so_far = Congruence { residue: self.rem(&value, &modulus)?, modulus };
            let fits = step!(teacher, "crt-pair-fits", d, difference, turns = self.show(&turns)?)
                .claim(domain, [difference])
                .equation(domain, written.equals(self.show(&value)?));
            let merged = step!(
                teacher,
                "crt-pair-merged",
                result = self.congruent(&self.unknown(), &so_far.residue, &so_far.modulus)?
            );
            steps.push(pair.substeps(vec![found, fits, merged]));
        }
        Ok(Some(so_far))
    }
}
