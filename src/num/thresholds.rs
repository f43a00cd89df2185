//! The sizes at which one method gives way to the next. Any value gives the same answers.

use super::tuning::tuned;

// `benches/thresholds` times each of these at half and at twice its value.
tuned! {
    /// Bits in the smaller factor from which an integer product uses the NTT.
    static INT_NTT_BITS: u64 = 9_000;
    /// Bits in divisor and quotient from which integer division recurses onto fast products.
    static INT_DIVISION_BITS: u64 = 24_000;
    /// Bits in the divisor from which it uses a reciprocal found by Newton's iteration.
    static INT_NEWTON_BITS: u64 = 30_000;
    /// Bits from which a gcd of integers uses the half-gcd.
    static INT_GCD_BITS: u64 = 30_000;
    /// Bits at which its recursion falls back on Lehmer's method.
    static INT_HALF_GCD_BITS: u64 = 8_000;
    /// Bits in the factors from which two products of integers go to different threads.
    static PARALLEL_INT_BITS: u64 = 16_000;
    /// Congruences from which the halves of a system go to different threads.
    static PARALLEL_CONGRUENCES: usize = 256;
    /// Words in a modulus from which Montgomery's product uses vectors.
    static MONTGOMERY_VECTOR_WORDS: usize = 12;
    /// Transform length that is finished inside the first-level cache.
    static NTT_LEAF: usize = 2048;
    /// Transform length from which the work is shared between threads.
    static NTT_PARALLEL: usize = 1 << 15;
    /// Coefficients in the shorter factor from which a product modulo a word uses the NTT.
    static WORD_NTT_LENGTH: usize = 60;
    /// Coefficients in the shorter factor from which a product modulo a few words uses the NTT.
    static WIDE_NTT_LENGTH: usize = 24;
    /// The same for a single product, which must first set up its primes.
    static WIDE_SYSTEM_LENGTH: usize = 200;
    /// Coefficients in the shorter factor from which a product over ZZ uses Kronecker substitution.
    static KRONECKER_LENGTH: usize = 6;
    /// Coefficients in divisor and quotient from which division uses Newton's iteration.
    static NEWTON_LENGTH: usize = 100;
    /// The same for coefficients of one word, whose dot products are far cheaper.
    static WORD_NEWTON_LENGTH: usize = 300;
    /// Degree of a fixed modulus from which it keeps its precomputed reciprocal.
    static RECIPROCAL_DEGREE: usize = 48;
    /// Degree from which a gcd uses the half-gcd.
    static GCD_DEGREE: usize = 2_000;
    /// Degree at which the half-gcd's recursion falls back on Euclid's algorithm.
    static HALF_GCD_DEGREE: usize = 256;
    /// Degree from which a gcd with coefficients of more than a word uses the half-gcd.
    static WIDE_GCD_DEGREE: usize = 120;
    /// Degree at which its recursion ends.
    static WIDE_HALF_GCD_DEGREE: usize = 32;
    /// Words in the shorter factor from which a product over GF(2) uses Karatsuba's method.
    static CARRYLESS_KARATSUBA_WORDS: usize = 32;
    /// Degrees that share one gcd in factoring over GF(2).
    static BINARY_DEGREES_PER_GCD: usize = 48;
    /// Giant steps of distinct-degree factoring that share one gcd.
    static GIANT_STEPS_PER_GCD: usize = 8;
    /// Degree from which the independent products of a factorisation go to different threads.
    static PARALLEL_DEGREE: usize = 96;
    /// Length from which the transforms of a half-gcd go to different threads.
    static PARALLEL_GCD_LENGTH: usize = 1024;
    /// Word operations from which a loop is worth sharing between threads.
    static PARALLEL_WORK: usize = 1 << 17;
    /// Term products for each cell of the dense box from which a sparse product uses Kronecker substitution.
    static SPARSE_KRONECKER_RATIO: u64 = 3;
    /// The same for coefficients of one word, whose products are cheaper.
    static SPARSE_WORD_KRONECKER_RATIO: u64 = 96;
    /// Term products that a sparse product sums in one table.
    static SPARSE_RANGE_PRODUCTS: usize = 1 << 15;
    /// Monomials in a range, for each term product, up to which a bitmap ranks those that occur.
    static SPARSE_BITMAP_RATIO: u64 = 256;
    /// Products of p-adic digits, for each entry of the transform, from which a product uses the NTT.
    static ADIC_NTT_RATIO: usize = 32;
    /// Factors modulo a prime up to which their subsets are searched, without a lattice.
    static ZASSENHAUS_FACTORS: usize = 8;
    /// Rows and columns from which an integer matrix is worked on modulo primes.
    static MODULAR_MATRIX_ORDER: usize = 10;
}

// These are estimates from the costs of the methods, or bounds on a search.

/// The product of two lengths in bits from which a schoolbook product or division goes a piece at a time.
pub(crate) const INT_PIECES_WORK: u64 = 1 << 36;
/// The words in such a piece.
pub(crate) const INT_PIECE_WORDS: usize = 1 << 13;
/// Congruences up to which a system is solved one pair at a time.
pub(crate) const SHORT_SYSTEM: usize = 8;
/// Decimal digits from which reading and printing split the number in two.
pub(crate) const DECIMAL_DIGITS: usize = 4_000;
/// Bits in the primes that factoring an integer always tries by division.
pub(crate) const TRIAL_DIVISION_BITS: u64 = 10;
/// Bits in an odd modulus up to which Montgomery's quadratic product beats fast products and division.
pub(crate) const MONTGOMERY_BITS: u64 = 50_000;
/// Bits from which the tests of a prime go to different threads.
pub(crate) const PARALLEL_PRIME_BITS: u64 = 768;
/// Steps of Pollard's rho before elliptic curves take over.
pub(crate) const RHO_STEPS: u64 = 1 << 12;
/// Rounds of elliptic curves: the bits from which one is worth trying before the sieve, its bound, its curves.
pub(crate) const ECM_ROUNDS: [(u64, u64, u64); 8] = [
    (90, 150, 6),
    (125, 500, 12),
    (170, 2_000, 28),
    (205, 11_000, 100),
    (245, 50_000, 320),
    (280, 250_000, 800),
    (SIEVE_BITS, 1_000_000, 2_000),
    (SIEVE_BITS, 3_000_000, 5_000),
];
/// The most bits for which each of the first rounds is tried, where a factor is only hoped for.
pub(crate) const BRIEF_ECM_BITS: [u64; 4] = [8_000, 4_000, 1_600, 520];
/// A part of n - 1 with this many bits is factored whole, for Pocklington's test.
pub(crate) const POCKLINGTON_SPLIT_BITS: u64 = 180;
/// The most bits of a prime value that shows a polynomial to be irreducible.
pub(crate) const PRIME_VALUE_BITS: u64 = 1_000;
/// The highest degree that a certificate leaves to the checker's naive Rabin test.
pub(crate) const CERTIFIED_DEGREE: u64 = 600;
/// The most local factors whose subsets a certificate leaves to the checker.
pub(crate) const CERTIFIED_LOCAL_FACTORS: usize = 20;
/// The greatest dimension over QQ in which a certificate's linear relations are sought.
pub(crate) const CERTIFIED_DIMENSION: u64 = 128;
/// Above this exponent, a certificate tells two values apart modulo a prime.
pub(crate) const CERTIFIED_EXPONENT: i64 = 200;
/// Bits from which the quadratic sieve is out of reach.
pub(crate) const SIEVE_BITS: u64 = 320;
/// The quadratic sieve's sizes: bits of the number, primes in the base, and cells, a multiple of 64.
pub(crate) const SIEVE_SIZES: [(u64, u64, u32); 10] = [
    (64, 60, 1 << 12),
    (90, 130, 1 << 13),
    (110, 260, 1 << 14),
    (130, 560, 1 << 15),
    (150, 1_100, 1 << 15),
    (170, 2_000, 3 << 14),
    (200, 5_000, 3 << 15),
    (230, 13_000, 1 << 17),
    (260, 28_000, 1 << 18),
    (SIEVE_BITS, 80_000, 1 << 19),
];
/// How many times larger than the primes of the base the one large prime of a relation may be.
pub(crate) const SIEVE_LARGE_PRIME_RATIO: u64 = 100;
/// Bits by which a cell of the sieve may fall short and still be examined.
pub(crate) const SIEVE_SLACK_BITS: f64 = 6.0;
/// Terms in the modulus of a number field from which it is divided by through its reciprocal.
pub(crate) const NUMBER_RECIPROCAL_TERMS: usize = 20;
/// Primes below this are looked for when an algebraic number is scaled to a small algebraic integer.
pub(crate) const NUMBER_TRIAL_PRIMES: u64 = 1 << 12;
/// Bits of an integer that is factored completely just to make a defining polynomial smaller.
pub(crate) const NUMBER_CHEAP_FACTOR_BITS: u64 = 100;
/// Prime ideals in a row that tell nothing new about a polynomial, after which no more are tried.
pub(crate) const NUMBER_IDEALS_WITHOUT_GAIN: usize = 5;
/// A polynomial is factored through its norm when the degree of the field is this many times its own.
pub(crate) const NORM_FACTORING_RATIO: usize = 8;
/// Leading bits of a long lattice basis that steer its reduction.
pub(crate) const IDEAL_LEADING_BITS: u64 = 16;
/// Bits that such a lattice takes in between two reductions.
pub(crate) const IDEAL_FEED_BITS: u64 = 26;
/// Bits by which its vectors grow before the long basis is brought up to date.
pub(crate) const IDEAL_GROWTH_BITS: usize = 6;
/// Traces beyond the degree of a subfield that join the search for a small generator.
pub(crate) const SUBFIELD_SPARE_TRACES: usize = 6;
/// Sum of the fourth powers of the degrees of the subfields whose maximal orders are sought, the smallest first.
pub(crate) const SUBFIELD_ORDER_WORK: f64 = 3e5;
/// Steps towards such an order.
pub(crate) const SUBFIELD_ENLARGEMENTS: usize = 100;

/// Coefficients in the shorter factor from which a ring without a kernel uses Karatsuba's product.
pub(crate) const KARATSUBA_LENGTH: usize = 96;
/// Coefficients, for each degree of a field with tables, from which a product over it uses the NTT.
pub(crate) const SMALL_FIELD_NTT_LENGTH: usize = 40;
/// Coefficients in divisor and quotient from which long division works by dot products.
pub(crate) const DOT_DIVISION_LENGTH: usize = 8;
/// Past this nesting of functions, a proof is dearer than trying every point first.
pub(crate) const DEAR_PROOF_DEPTH: usize = 12;
/// Terms from which a sum is collected before it is simplified.
pub(crate) const LONG_SUM: usize = 2000;
/// Items of a typed list after which its arithmetic is no longer shared.
pub(crate) const LONG_LIST: usize = 512;
/// The height, the symbols and the term products up to which a polynomial is read in one go.
pub(crate) const PLAIN_HEIGHT: usize = 6;
pub(crate) const PLAIN_SYMBOLS: usize = 8;
pub(crate) const PLAIN_PRODUCTS: u64 = 64;
/// Term products up to which a sparse product lists them all and sorts.
pub(crate) const SPARSE_TINY_PRODUCTS: usize = 64;
/// Monomials up to which that table is indexed directly, without hashing.
pub(crate) const SPARSE_TABLE_CELLS: usize = 1 << 18;
/// Term products from which evaluation on a simplex is considered.
pub(crate) const SIMPLEX_PRODUCTS: u64 = 1 << 14;
/// The greatest total degree of such a simplex, whose lines take quadratic time.
pub(crate) const SIMPLEX_DEGREE: u64 = 1_000;
/// Total degree up to which a gcd with a linear polynomial is settled by trying the division.
pub(crate) const GCD_TRIAL_DEGREE: u64 = 6;
/// Degree from which a gcd over GF(2) packs its coefficients.
pub(crate) const BINARY_GCD_DEGREE: usize = 16;
/// Degree for each term up to which a gcd in one variable over an extension field is dense from the start.
pub(crate) const DENSE_GCD_SPARSITY: u64 = 256;
/// Terms from which a polynomial is taken apart on several threads.
pub(crate) const PARALLEL_TERMS: usize = 1 << 13;
/// Terms evaluated, for each unit of degree, up to which roots in a finite field are found by trying every element.
pub(crate) const ROOT_SEARCH_RATIO: i64 = 32;
/// Baby steps and giant steps spent on a small discrete logarithm before anything is factored.
pub(crate) const SMALL_LOG_STEPS: u64 = 32;
/// Bits in a prime order from which a discrete logarithm uses Pollard's rho and not a table.
pub(crate) const RHO_LOG_BITS: u64 = 31;
/// Field size up to which Berlekamp's method tries every constant.
pub(crate) const BERLEKAMP_SEARCH_SIZE: u64 = 32;
/// The cube of the number of factors modulo a prime, over the square of the degree, from which more primes are tried.
pub(crate) const LOCAL_FACTORS_RATIO: f64 = 2.0;
/// Digits from which a conversion to or from a p-adic base splits the number in two.
pub(crate) const ADIC_SPLIT_DIGITS: usize = 96;
/// Primes modulo which a root that is no p-th power is sought, before `f(x^p)` is factored.
pub(crate) const CAPELLI_PRIMES: usize = 24;
/// Primes with roots that are all p-th powers, after which that search is given up.
pub(crate) const CAPELLI_ROOTS: usize = 5;
/// Bits of precision up to which they are; the lattice needs fewer.
pub(crate) const ZASSENHAUS_BITS: f64 = 160.0;
/// Bits of precision past the least bound, beside those for each factor, at which the lattice is first tried.
pub(crate) const KNAPSACK_START_BITS: f64 = 20.0;
/// Bits of a column that enter the lattice between two reductions.
pub(crate) const KNAPSACK_FEED_BITS: u64 = 18;
/// Bits by which a column must pass the lattice's entries to be worth adding.
pub(crate) const KNAPSACK_GAIN_BITS: u64 = 8;
/// Size of a bivariate lifting from which each doubling is worth factoring one more image beforehand.
pub(crate) const PLANE_CELLS_PER_IMAGE: u64 = 256;
/// Bits in the number of units of a finite field up to which it is factored, to find their generator.
pub(crate) const UNIT_GENERATOR_BITS: u64 = 128;

/// Entries of a row for each non-zero one, from which a product of matrices skips the zeros.
pub(crate) const SPARSE_ROW_RATIO: usize = 8;
/// Unknowns for each right-hand side, from which lifting beats Chinese remainders.
pub(crate) const DIXON_ORDER: usize = 12;
/// Random systems whose solutions cut out the lattice of an integer matrix.
pub(crate) const HERMITE_PROJECTIONS: usize = 3;
/// Rows up to which a determinant in several variables is expanded by minors.
pub(crate) const MINOR_EXPANSION_ORDER: usize = 10;
/// Bits up to which a determinant of polynomials is read from one integer determinant.
pub(crate) const PACKED_DETERMINANT_BITS: f64 = 4e5;
/// Word operations within which a Gröbner basis is computed directly, before other methods are tried.
pub(crate) const GROEBNER_DIRECT_WORK: u64 = 1 << 20;

/// Levels of nesting past which work that grows with the depth is no longer done at each level.
pub(crate) const DEEP_NESTING: usize = 32;
/// Variables past which a long sum is written out without building its form.
pub(crate) const WIDE_SUM_VARIABLES: usize = 4096;
/// What a name, a number or a sign costs in a printed answer, with the copies that are made of its text.
pub(crate) const BYTES_PER_WRITTEN_NODE: f64 = 16.0;

// Lessons. Past any of these, the working is too long to read.

/// Printed symbols in a whole lesson, roughly.
pub(crate) const LESSON_SIZE: usize = 12_000;
/// Printed symbols in one formula, roughly.
pub(crate) const LESSON_FORMULA_SIZE: usize = 400;
/// Nesting of one formula.
pub(crate) const LESSON_FORMULA_DEPTH: usize = 48;
/// Bytes for one operation.
pub(crate) const LESSON_MEMORY: u64 = 4 << 20;
/// Rows of a table, and links of a chain.
pub(crate) const LESSON_ROWS: usize = 64;
/// The order of a cyclotomic polynomial that is worked out by hand.
pub(crate) const LESSON_CYCLOTOMIC_ORDER: i64 = 120;
/// Congruences in a system that is solved by hand.
pub(crate) const LESSON_CONGRUENCES: usize = 10;
/// Bits of an integer that is computed with.
pub(crate) const LESSON_INTEGER_BITS: u64 = 200;
/// Bits in an integer that a lesson factors.
pub(crate) const LESSON_FACTORED_BITS: u64 = 72;
/// Degree of a polynomial that is divided.
pub(crate) const LESSON_DEGREE: u64 = 128;
/// The highest degree of a long division, which takes a column for each.
pub(crate) const LESSON_DIVISION_DEGREE: u64 = 16;
/// Degree of a polynomial that is factored.
pub(crate) const LESSON_FACTORING_DEGREE: usize = 64;
/// Rows of a square matrix.
pub(crate) const LESSON_MATRIX_ORDER: usize = 16;
/// Entries of a matrix whose reduction is shown inside another lesson.
pub(crate) const LESSON_NESTED_ENTRIES: usize = 20;
/// Field size up to which every constant is tried.
pub(crate) const LESSON_FIELD_SEARCH: i64 = 19;
/// Coefficient whose divisors are listed, in the search for rational roots.
pub(crate) const LESSON_ROOT_COEFFICIENT: u64 = 1_000_000;
/// Candidates for a rational root that are tried.
pub(crate) const LESSON_ROOT_CANDIDATES: usize = 64;
/// Candidates whose values are tabulated.
pub(crate) const LESSON_ROOT_VALUES: usize = 12;
/// Suitable primes among which the one with the fewest factors is chosen.
pub(crate) const LESSON_PRIMES_TRIED: usize = 4;
/// The most powers of an algebraic number that are expanded, and the most generators of a tower.
pub(crate) const LESSON_POWERS: usize = 8;
pub(crate) const LESSON_NAMED_ORDER: i64 = 5040;

/// From this many points, a transitive group is first tested for being symmetric or alternating.
pub(crate) const GIANT_DEGREE: usize = 12;

/// Galois groups beyond the table of transitive groups are sought up to this order.
pub(crate) const GALOIS_ORDER: usize = 200;
/// Above this degree, roots are put in order after their Galois group is found, rather than before.
pub(crate) const GALOIS_ORDERED_DEGREE: usize = 20;
/// From this degree, a small Galois group is guessed from Frobenius elements before any resolvent is factored.
pub(crate) const GALOIS_GUESS_DEGREE: usize = 17;
/// The bounds, in turn, on the size of the conjugacy classes of those elements.
pub(crate) const GALOIS_CLASS_SIZES: [usize; 8] = [1, 2, 4, 8, 12, 16, 24, 40];
/// Above this index in a symmetric or alternating group, a subgroup is found by its orbits on sets of roots.
pub(crate) const GALOIS_COSETS: usize = 150;
/// Primes whose cycle types may spare a resolvent.
pub(crate) const GALOIS_PRIMES: usize = 48;
/// Primes among which a cycle is sought for Jordan's theorem.
pub(crate) const GALOIS_JORDAN_PRIMES: usize = 256;
/// Primes among which those of a small Galois group are expected to show it.
pub(crate) const GALOIS_DENSITY_PRIMES: usize = 5000;
/// The most elements, terms or candidates that one step towards a Galois group lists.
pub(crate) const GALOIS_SEARCH: usize = 1 << 15;
/// The greatest order of a permutation group whose elements are numbered, to find its classes.
pub(crate) const GROUP_LISTED_ORDER: usize = 4_000_000;

/// The greatest order of a group whose products are tabulated.
pub(crate) const GROUP_TABLE_ORDER: usize = 5040;

/// The greatest order of a group whose subgroups are listed.
pub(crate) const LATTICE_ORDER: usize = 50_000;

/// The most subgroups that are listed.
pub(crate) const LATTICE_SUBGROUPS: usize = 500_000;

/// The most subgroups among which the factors of a product are sought, to name a group.
pub(crate) const NAMING_SUBGROUPS: usize = 10_000;

/// The most elements that a search for an isomorphism maps, over all its attempts.
pub(crate) const ISOMORPHISM_STEPS: usize = 500_000_000;

/// The last point that a permutation may move.
pub(crate) const PERMUTATION_DEGREE: usize = 10_000_000;

/// The most points of a symmetric, alternating, dihedral or cyclic group.
pub(crate) const FAMILY_DEGREE: usize = 100_000;

/// Up to this order, the comment after a permutation group names it.
pub(crate) const REMARK_NAMED_ORDER: usize = 200;

/// The most conjugates, cosets or terms that are listed for one number or one fixed field.
pub(crate) const GALOIS_CONJUGATES: usize = 1 << 16;
/// The automorphism group of a field comes with a note of its points, up to this many.
pub(crate) const GALOIS_NOTED_POINTS: usize = 12;
/// Above this degree, a fixed field starts from the roots that it holds.
pub(crate) const FIXED_FIELD_INDEX: usize = 1024;
/// Monomials of one shape whose traces are tried as generators.
pub(crate) const FIXED_FIELD_TRACES: usize = 1024;
/// The most terms in such a trace.
pub(crate) const FIXED_FIELD_ORBIT: usize = 2048;
/// The quadratic subfields are listed for a group with up to this many generators.
pub(crate) const FIXED_FIELD_CHARACTER_GENERATORS: usize = 9;
/// A generator of up to this degree is written as the root of its own polynomial, if that is shorter.
pub(crate) const FIXED_FIELD_ROOT_DEGREE: usize = 11;
/// A field that may have a larger degree is measured by its group, not by a presentation.
pub(crate) const PLACEMENT_DEGREE: usize = 16;
/// One root of a polynomial of a higher degree is left to the presentation all the same.
pub(crate) const PLACEMENT_QUICK_DEGREE: usize = 11;
/// The most roots that such a group acts on.
pub(crate) const PLACEMENT_ROOTS: usize = 2048;
/// A product of up to this many cosines is expanded in roots of unity.
pub(crate) const PLACEMENT_COSINES: u64 = 6;
