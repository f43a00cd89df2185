//! Euclid's algorithm and Bézout's identity, for integers and for polynomials over a field.

use super::builder::Chain;
use super::catalogue::Phrase;
use super::formula::{Formula, require_short};
use super::teacher::{Teacher, require_agreement, say, step};
use crate::error::Result;
use crate::num::Int;
use crate::num::thresholds::{LESSON_DEGREE, LESSON_INTEGER_BITS, LESSON_ROWS};
use crate::poly::PolyRing;
use crate::render::Step;
use crate::ring::{Euclidean, Field, Integers};
use crate::value::{Base, Domain, EuclideanRing, Form, Forms, Scalar};

const METHOD: &str = "euclid-method";

/// The gcd of two integers, or of two polynomials in one variable; if `extended`, with Bézout's coefficients.
pub(crate) fn teach(
    teacher: &Teacher<'_>,
    a: &Scalar,
    b: &Scalar,
    ring: Option<&EuclideanRing>,
    gcd: &Form,
    extended: bool,
) -> Result<Vec<Step>> {
    teacher.lesson(METHOD, || {
        // Polynomials over ZZ are divided over QQ.
        let is_over_integers = a.domain.base() == Base::Integers;
        let forms = teacher.forms(if is_over_integers { Domain::UNNAMED } else { &a.domain });
        match (ring, a.as_integer().zip(b.as_integer())) {
            (Some(EuclideanRing::Integers), Some((a, b))) => {
                require_short(a.bits().max(b.bits()) <= LESSON_INTEGER_BITS)?;
                let form = &|n: &Int| Ok(n.clone().into());
                Lesson { teacher, forms, ring: Integers(forms.budget), form, is_integers: true }
                    .teach(a, b, gcd, extended)
            }
            (Some(EuclideanRing::Polynomials(var)), _) if !is_over_integers || a.domain.is_prime_ring() => {
                require_short(forms.total_degree(&a.form).max(forms.total_degree(&b.form)) <= LESSON_DEGREE)?;
                forms.show(&a.form).and(forms.show(&b.form))?;
                let (a, b) = (forms.dense(&a.form, var)?, forms.dense(&b.form, var)?);
                let form = &|poly: &_| forms.of_dense(poly, var);
                Lesson { teacher, forms, ring: PolyRing::new(forms), form, is_integers: false }
                    .teach(&a, &b, gcd, extended)
            }
            _ => Ok(teacher.no_lesson(METHOD)),
        }
    })
}

struct Lesson<'a, R: Euclidean> {
    teacher: &'a Teacher<'a>,
    forms: Forms<'a>,
    ring: R,
    form: &'a dyn Fn(&R::Elem) -> Result<Form>,
    is_integers: bool,
}

/// `r = u·a + v·b`. From the third row on, `r` and `q` come from dividing the two remainders above.
struct Row<E> {
    q: E,
    r: E,
    u: E,
    v: E,
}

/// `coefficient·element`, with the coefficient's sign in front.
fn multiple(coefficient: Formula, element: Formula) -> Formula {
    match coefficient {
        Formula::Neg(magnitude) => -(*magnitude * element.set_apart()),
        _ => coefficient * element.set_apart(),
    }
}

impl<R: Euclidean> Lesson<'_, R> {
    fn show(&self, element: &R::Elem) -> Result<Formula> {
        self.forms.show(&(self.form)(element)?)
    }

    fn combination(&self, u: &R::Elem, a: &R::Elem, v: &R::Elem, b: &R::Elem) -> Result<Formula> {
        Ok(multiple(self.show(u)?, self.show(a)?) + multiple(self.show(v)?, self.show(b)?))
    }

    fn case(&self) -> &'static str {
        if self.is_integers { "integers" } else { "polynomials" }
    }

    /// Small letters for integers and capitals for polynomials.
    fn name(&self, letter: &str) -> Formula {
        Formula::symbol(&if self.is_integers { letter.into() } else { letter.to_uppercase() })
    }

    fn teach(&self, a: &R::Elem, b: &R::Elem, given: &Form, extended: bool) -> Result<Vec<Step>> {
        let (teacher, ring, domain) = (self.teacher, &self.ring, self.forms.domain);
        let shown = [self.show(a)?, self.show(b)?];
        let gcd_call = Formula::call("gcd", [&shown[0], &shown[1]]);
        let mut steps = vec![step!(
            teacher,
            if extended { "euclid-question-extended" } else { "euclid-question" },
            ring = self.case(),
            a = self.name("a").equals(&shown[0]),
            b = self.name("b").equals(&shown[1]),
        )];
        let sign = |n| if self.is_integers { ring.normalizing_unit(n) } else { Ok(ring.one()) };
        let signs = [sign(a)?, sign(b)?];
        let rows = self.rows(ring.mul(a, &signs[0])?, ring.mul(b, &signs[1])?)?;
        let last = rows.iter().rfind(|row| !ring.is_zero(&row.r));
        let Some(last) = last else {
            require_agreement(given.is_zero())?;
            steps.push(step!(teacher, "euclid-both-zero").equation(domain, gcd_call.equals(0)));
            return Ok(steps);
        };
        let has_signs = !signs.iter().all(|sign| ring.is_one(sign));
        if has_signs {
            let positive = Formula::call("gcd", [&self.show(&rows[0].r)?, &self.show(&rows[1].r)?]);
            steps.push(step!(teacher, "euclid-signs").equation(domain, gcd_call.equals(positive)));
        }
        if ring.is_zero(a) || ring.is_zero(b) {
            steps.push(step!(teacher, "euclid-one-zero", other = self.show(&last.r)?));
        } else {
            steps.extend(self.divisions(&rows)?);
            if extended {
                steps.push(self.table(&rows)?);
                steps.extend(self.back_substitution(&rows)?);
            }
        }
        let unit = ring.normalizing_unit(&last.r)?;
        let gcd = ring.mul(&last.r, &unit)?;
        let (gcd_form, answer) = ((self.form)(&gcd)?, self.forms.show(given)?);
        require_agreement(gcd_form == *given || !extended && gcd_form == self.forms.monic(given)?)?;
        let is_with_content = gcd_form != *given;
        if is_with_content {
            let scale = self.forms.show(&self.forms.div(given, &(self.form)(&last.r)?)?)?;
            let scaled =
                if scale == 1.into() { self.show(&last.r)? } else { multiple(scale, self.show(&last.r)?) };
            let step = step!(teacher, "euclid-content", content = self.forms.show(&self.content(given)?)?);
            steps.push(if scaled.looks_like(&answer) {
                step
            } else {
                step.equation(domain, scaled.equals(&answer))
            });
        } else if !ring.is_one(&unit) {
            let key = if extended { "euclid-monic-extended" } else { "euclid-monic" };
            let scaled = multiple(self.show(&unit)?, self.show(&last.r)?);
            steps
                .push(step!(teacher, key, unit = self.show(&unit)?).equation(domain, scaled.equals(&answer)));
        }
        if !extended {
            let is_coprime = ring.is_one(&gcd) && !is_with_content;
            let key = if is_coprime { "euclid-answer-coprime" } else { "euclid-answer" };
            steps.push(step!(teacher, key, ring = self.case()).equation(domain, gcd_call.equals(&answer)));
            steps.extend((!is_coprime).then(|| self.check_divides([a, b], given)).transpose()?);
            return Ok(steps);
        }
        let scaled = |cofactor, sign| ring.mul(&ring.mul(cofactor, &unit)?, sign);
        let (u, v) = (scaled(&last.u, &signs[0])?, scaled(&last.v, &signs[1])?);
        let products = [ring.mul(&u, a)?, ring.mul(&v, b)?];
        require_agreement(ring.add(&products[0], &products[1])? == gcd)?;
        steps.extend(has_signs.then(|| step!(teacher, "euclid-signs-back")));
        let triple = Formula::List(vec![answer.clone(), self.show(&u)?, self.show(&v)?]);
        let identity = step!(
            teacher,
            "euclid-bezout",
            gcd = &answer,
            u = self.name("u").equals(self.show(&u)?),
            v = self.name("v").equals(self.show(&v)?),
        );
        steps.push(
            identity
                .equation(domain, self.combination(&u, a, &v, b)?.equals(&answer))
                .claim(domain, [Formula::call("xgcd", [&shown[0], &shown[1]]).equals(triple)]),
        );
        if !products.iter().any(|product| ring.is_zero(product)) {
            let check = step!(teacher, "euclid-check-products", gcd = &answer);
            let product =
                |c, x, product| Ok(multiple(self.show(c)?, self.show(x)?).equals(self.show(product)?));
            let (first, second): (Result<_>, Result<_>) =
                (product(&u, a, &products[0]), product(&v, b, &products[1]));
            steps.push(check.equation(domain, first?).equation(domain, second?));
        }
        Ok(steps)
    }

    fn content(&self, poly: &Form) -> Result<Form> {
        self.forms.div(poly, &self.forms.primitive(poly)?)
    }

    /// The rows of the algorithm, down to the remainder 0.
    fn rows(&self, a: R::Elem, b: R::Elem) -> Result<Vec<Row<R::Elem>>> {
        let ring = &self.ring;
        let mut rows = vec![
            Row { q: ring.zero(), r: a, u: ring.one(), v: ring.zero() },
            Row { q: ring.zero(), r: b, u: ring.zero(), v: ring.one() },
        ];
        while let [.., before, last] = &rows[..]
            && !ring.is_zero(&last.r)
        {
            ring.budget().poll()?;
            let (q, r) = ring.div_rem(&before.r, &last.r)?;
            // Remainders that swell end the lesson before they grow costly.
            self.show(&r).and(require_short(rows.len() < LESSON_ROWS))?;
            let next = |before, last| ring.sub(before, &ring.mul(&q, last)?);
            let (u, v) = (next(&before.u, &last.u)?, next(&before.v, &last.v)?);
            rows.push(Row { q, r, u, v });
        }
        Ok(rows)
    }

    fn divisions(&self, rows: &[Row<R::Elem>]) -> Result<[Step; 3]> {
        let (teacher, domain) = (self.teacher, self.forms.domain);
        let mut divisions = step!(teacher, "euclid-divisions");
        for three in rows.windows(3) {
            let product = multiple(self.show(&three[2].q)?, self.show(&three[1].r)?);
            divisions =
                divisions.equation(domain, self.show(&three[0].r)?.equals(product + self.show(&three[2].r)?));
        }
        let last = self.show(&rows[rows.len() - 2].r)?;
        Ok([
            step!(teacher, "euclid-principle", ring = self.case()),
            divisions,
            step!(teacher, "euclid-last", last),
        ])
    }

    fn table(&self, rows: &[Row<R::Elem>]) -> Result<Step> {
        let (mut cells, mut claims) = (Vec::new(), Vec::new());
        for (k, row) in rows[..rows.len() - 1].iter().enumerate() {
            let q = if k < 2 { Phrase::default() } else { self.show(&row.q)?.into() };
            let [r, u, v] = [self.show(&row.r)?, self.show(&row.u)?, self.show(&row.v)?];
            claims.push(r.equals(self.combination(&row.u, &rows[0].r, &row.v, &rows[1].r)?));
            cells.push([k.into(), q, r.into(), u.into(), v.into()]);
        }
        let [q, r, u, v] = ["q", "r", "u", "v"].map(|letter| self.name(letter));
        let start = |k: usize| Formula::indexed(if self.is_integers { "r" } else { "R" }, k);
        let invariant = r.equals(&u * start(0) + &v * start(1));
        Ok(step!(self.teacher, "euclid-table", invariant, q)
            .table([Formula::symbol("k"), q, r, u, v], cells)
            .claim(self.forms.domain, claims))
    }

    /// The last non-zero remainder in terms of ever earlier ones, if that takes a substitution.
    fn back_substitution(&self, rows: &[Row<R::Elem>]) -> Result<Option<Step>> {
        let (teacher, ring, last) = (self.teacher, &self.ring, rows.len() - 2);
        if last < 3 {
            return Ok(None);
        }
        let difference = |k: usize| -> Result<Formula> {
            Ok(self.show(&rows[k - 2].r)? - self.show(&rows[k].q)? * self.show(&rows[k - 1].r)?.set_apart())
        };
        let mut chain = Chain::new(self.show(&rows[last].r)?);
        chain.link(difference(last)?, say!(teacher, "euclid-from-row", k = last));
        let (mut s, mut t) = (ring.one(), ring.neg(&rows[last].q));
        for k in (2..last).rev() {
            let kept = multiple(self.show(&s)?, self.show(&rows[k - 1].r)?);
            chain.link(
                kept + multiple(self.show(&t)?, difference(k)?),
                say!(teacher, "euclid-from-row", k = k),
            );
            (s, t) = (t.clone(), ring.sub(&s, &ring.mul(&t, &rows[k].q)?)?);
            chain.link(
                self.combination(&s, &rows[k - 2].r, &t, &rows[k - 1].r)?,
                say!(teacher, "euclid-regroup"),
            );
        }
        require_agreement(s == rows[last].u && t == rows[last].v)?;
        Ok(Some(step!(teacher, "euclid-back").chain(self.forms.domain, &chain)))
    }

    fn check_divides(&self, pair: [&R::Elem; 2], gcd: &Form) -> Result<Step> {
        let forms = &self.forms;
        pair.into_iter().try_fold(step!(self.teacher, "euclid-check-divides"), |check, element| {
            let cofactor = forms.show(&forms.div(&(self.form)(element)?, gcd)?)?;
            Ok(check.equation(forms.domain, self.show(element)?.equals(multiple(cofactor, forms.show(gcd)?))))
        })
    }
}
