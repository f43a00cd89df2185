//! Polynomials in the roots that a subgroup fixes, and that tell its cosets apart.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::group::permutation::Permutation;
use crate::num::thresholds::GALOIS_SEARCH;
use crate::num::{Modulus, Random};

/// The sum of the variables in one set, less the sum of those in another. The first mask is the greater.
type Form = (u128, u128);
/// A product of forms, sorted.
type Term = Vec<Form>;

/// A sum of terms, each with whether it is negated.
pub(super) struct Invariant(Vec<(Term, bool)>);

/// A subgroup, and a group that holds it, by their generators.
pub(super) struct Inclusion<'a> {
    pub(super) degree: usize,
    pub(super) group: &'a [Permutation],
    pub(super) subgroup: &'a [Permutation],
    pub(super) index: usize,
}

impl Invariant {
    /// The value, by `add`, which subtracts if it is told to, and `mul`.
    pub(super) fn evaluate<'v, T: Clone + 'v>(
        &self,
        variable: impl Fn(usize) -> &'v T,
        zero: &T,
        add: impl Fn(&T, &T, bool) -> Result<T>,
        mul: impl Fn(&T, &T) -> Result<T>,
    ) -> Result<T> {
        let linear = |&(plus, minus): &Form| {
            let first = variable(plus.trailing_zeros() as usize).clone();
            let mut rest = points(plus & (plus - 1) | minus);
            rest.try_fold(first, |sum, k| add(&sum, variable(k), minus >> k & 1 == 1))
        };
        // The terms are sorted, so each shares its first partial products with the one before.
        let (mut sum, mut products, mut previous) = (zero.clone(), Vec::<T>::new(), &[][..]);
        for (term, negated) in &self.0 {
            products.truncate(term.iter().zip(previous).take_while(|(a, b)| a == b).count());
            for form in &term[products.len()..] {
                let factor = linear(form)?;
                products.push(products.last().map(|last| mul(last, &factor)).unwrap_or(Ok(factor))?);
            }
            sum = add(&sum, &products[term.len() - 1], *negated)?;
            previous = term;
        }
        Ok(sum)
    }
}

impl Inclusion<'_> {
    /// An invariant whose stabiliser in the group is the subgroup, and one `g` from each coset `g∘subgroup`.
    pub(super) fn invariant(&self, budget: &Budget) -> Result<(Invariant, Vec<Permutation>)> {
        let too_large = || Error::unsupported("the Galois group is too large to determine");
        if self.degree > u128::BITS as usize {
            return Err(too_large());
        }
        // A point that the group fixes may be a root of another factor, which the Galois group moves.
        let variables: Vec<usize> =
            (0..self.degree).filter(|&k| self.group.iter().any(|g| g.apply(k) != k)).collect();
        let (mut random, (signs, local_signs)) = (Random::new(0), self.alternating_products(&variables));
        let mut special = if self.index == 2 { self.even_combinations(&signs) } else { Vec::new() };
        special.extend(local_signs.into_iter().chain(signs));
        let mut most_terms = 4;
        while most_terms <= GALOIS_SEARCH {
            let mut seeds: Vec<Term> =
                (0..8 * variables.len()).map(|_| monomial(&variables, &mut random)).collect();
            for k in 0..variables.len() {
                seeds.push([&seeds[k][..], &special[random.below(special.len() as u64) as usize]].concat());
            }
            seeds.extend_from_slice(&special);
            seeds.sort_by_key(Vec::len);
            let mut seen = FxHashSet::default();
            for mut seed in seeds {
                budget.poll()?;
                seed.sort_unstable();
                if !seen.contains(&seed)
                    && let Some(invariant) = self.orbit_sum(seed, most_terms)
                {
                    if let Some(cosets) = self.cosets(&invariant, &mut random, budget)? {
                        return Ok((invariant, cosets));
                    }
                    seen.extend(invariant.0.into_iter().map(|(term, _)| term));
                }
            }
            most_terms *= 3;
        }
        Err(too_large())
    }

    /// Products that the group changes at most in sign: of the differences in an orbit on pairs, and of the
    /// differences between the blocks that those pairs join. Then the first kind within one block.
    fn alternating_products(&self, variables: &[usize]) -> (Vec<Term>, Vec<Term>) {
        let (mut whole, mut local, mut seen) = (Vec::<Term>::new(), Vec::new(), FxHashSet::default());
        for pair in variables
            .iter()
            .enumerate()
            .flat_map(|(k, i)| variables[..k].iter().map(move |j| (1 << i, 1 << j)))
        {
            if seen.contains(&pair) {
                continue;
            }
            let (mut pairs, mut done) = (IndexSet::<Form, FxBuildHasher>::from_iter([pair]), 0);
            while let Some(&pair) = pairs.get_index(done) {
                pairs.extend(self.group.iter().map(|g| moved_form(pair, g).0));
                done += 1;
            }
            seen.extend(pairs.iter().copied());
            let mut blocks: Vec<u128> = Vec::new();
            for (a, b) in &pairs {
                let joined = blocks.extract_if(.., |block| *block & (a | b) != 0).fold(a | b, |x, y| x | y);
                blocks.push(joined);
            }
            blocks.sort_unstable();
            if blocks.len() > 1 {
                local.push(pairs.iter().copied().filter(|(a, _)| a & blocks[0] != 0).collect());
                let differences = |i: usize| blocks[..i].iter().map(|&b| (blocks[i], b)).collect::<Term>();
                whole.push((0..blocks.len()).flat_map(differences).collect());
            }
            whole.push(pairs.into_iter().collect());
        }
        whole.sort_by_key(Vec::len);
        (whole, local)
    }

    /// Products of these alternating products whose signs cancel on the subgroup, by elimination over GF(2).
    fn even_combinations(&self, products: &[Term]) -> Vec<Term> {
        let (mut pivots, mut even) = (Vec::<(usize, Vec<bool>, Term)>::new(), Vec::new());
        for product in products {
            let mut signs: Vec<bool> = self.subgroup.iter().map(|h| moved(product, h).1).collect();
            let mut product = product.clone();
            for (pivot, other_signs, other) in &pivots {
                if signs[*pivot] {
                    signs.iter_mut().zip(other_signs).for_each(|(sign, other)| *sign ^= other);
                    product.extend_from_slice(other);
                }
            }
            match signs.iter().position(|&sign| sign) {
                Some(pivot) => pivots.push((pivot, signs, product)),
                None => even.push(product),
            }
        }
        even
    }

    /// The sum of the images of a term under the subgroup, unless they cancel or are too many.
    fn orbit_sum(&self, seed: Term, most_terms: usize) -> Option<Invariant> {
        let (mut terms, mut done) = (IndexMap::<Term, bool, FxBuildHasher>::from_iter([(seed, false)]), 0);
        while done < terms.len() {
            for h in self.subgroup {
                let (term, negated) = terms.get_index(done)?;
                let (image, flipped) = moved(term, h);
                let negated = flipped != *negated;
                if *terms.entry(image).or_insert(negated) != negated || terms.len() > most_terms {
                    return None;
                }
            }
            done += 1;
        }
        terms.sort_unstable_keys();
        Some(Invariant(terms.into_iter().collect()))
    }

    /// The cosets, if the images of the invariant take as many values at a random point.
    fn cosets(
        &self,
        invariant: &Invariant,
        random: &mut Random,
        budget: &Budget,
    ) -> Result<Option<Vec<Permutation>>> {
        let prime = Modulus::new((1 << 61) - 1);
        let point: Vec<u64> = (0..self.degree).map(|_| random.below(prime.get())).collect();
        let add = |a: &u64, b: &u64, minus| Ok(if minus { prime.sub(*a, *b) } else { prime.add(*a, *b) });
        let value = |g: &Permutation| {
            invariant.evaluate(|k| &point[g.apply(k)], &0, add, |a, b| Ok(prime.mul(*a, *b)))
        };
        let mut cosets = vec![Permutation::identity(self.degree)];
        let (mut values, mut done) = (FxHashSet::from_iter([value(&cosets[0])?]), 0);
        while done < cosets.len() && cosets.len() < self.index {
            budget.poll()?;
            for generator in self.group {
                let image = cosets[done].then(generator);
                if values.insert(value(&image)?) {
                    cosets.push(image);
                }
            }
            done += 1;
        }
        Ok((cosets.len() == self.index).then_some(cosets))
    }
}

/// A random monomial, more often of a low degree.
fn monomial(variables: &[usize], random: &mut Random) -> Term {
    let mut unused = variables.to_vec();
    let mut draw = |bound: usize| random.below(bound as u64) as usize;
    let most = 1 + draw(variables.len());
    let count = (2 + draw(most)).min(variables.len());
    // So many variables get distinct exponents above 1.
    let most = 1 + draw(count);
    let marked = draw(most);
    let power = |k| {
        let variable = unused.swap_remove(draw(unused.len()));
        std::iter::repeat_n((1 << variable, 0), if k < marked { k + 2 } else { 1 })
    };
    (0..count).flat_map(power).collect()
}

fn points(mut mask: u128) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let point = (mask != 0).then(|| mask.trailing_zeros() as usize)?;
        mask &= mask - 1;
        Some(point)
    })
}

/// The image, and whether its sign changed.
fn moved_form((plus, minus): Form, g: &Permutation) -> (Form, bool) {
    let [plus, minus] =
        [plus, minus].map(|mask| points(mask).fold(0u128, |image, k| image | 1 << g.apply(k)));
    ((plus.max(minus), plus.min(minus)), plus < minus)
}

fn moved(term: &[Form], g: &Permutation) -> (Term, bool) {
    let (mut image, mut negated) = (Vec::with_capacity(term.len()), false);
    for &form in term {
        let (form, flipped) = moved_form(form, g);
        image.push(form);
        negated ^= flipped;
    }
    image.sort_unstable();
    (image, negated)
}
