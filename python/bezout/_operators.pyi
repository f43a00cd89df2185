# Written by tools/python-stubs.
# fmt: off

from ._operands import Argument
from ._result import Result

__all__ = [
    "GF", "abelian", "addition_table", "adjugate", "alternating", "apart", "approx", "automorphisms", "berlekamp",
    "berlekamp_matrix", "binomial", "cancel", "cbrt", "center", "characteristic", "charpoly", "code",
    "coefficients", "collect", "conjugacy_classes", "conjugate", "content", "coordinates", "cos",
    "coset_representatives", "count_irreducible", "count_real_roots", "crt", "cycles", "cyclic", "cyclotomic",
    "degree", "degrees", "denominator", "derived_series", "derived_subgroup", "det", "determinantal_divisors",
    "diff", "dihedral", "diophantine", "discrete_log", "discriminant", "divisors", "eisenstein",
    "elementary_divisors", "elements", "embedding", "equivalent", "exp", "expand", "exponent", "express", "f",
    "factor", "factorial", "factors", "fermat_test", "fixed_field", "frobenius", "g", "galois_correspondence",
    "galois_group", "gauss_sum", "gcd", "generators", "groebner", "group", "h", "hermite", "hermite_transform",
    "homomorphism", "idempotents", "identity", "im", "image", "interpolate", "invariants", "inverse",
    "irreducible_polynomials", "is_abelian", "is_carmichael", "is_constructible", "is_cyclic", "is_domain",
    "is_element", "is_euclidean", "is_expanded", "is_factored", "is_factorial", "is_field", "is_galois",
    "is_homomorphism", "is_irreducible", "is_isomorphic", "is_lowest_terms", "is_normal", "is_perfect",
    "is_prime", "is_principal", "is_ring_homomorphism", "is_separable", "is_single_fraction", "is_solvable",
    "is_subfield", "is_subgroup", "is_unit", "isomorphism", "jacobi", "kernel", "lcm", "legendre", "length",
    "liars", "log", "matrix", "maximal_subgroups", "miller_rabin", "minpoly", "moebius", "morphism",
    "multiplication_table", "name", "next_prime", "norm", "normal_closure", "normal_subgroups", "numerator",
    "orbits", "order", "perm", "primes", "primitive_element", "primitive_part", "primitive_root", "product",
    "pythagorean_triples", "rank", "re", "reduce", "resultant", "root", "roots", "rref", "separable_degree",
    "signature", "simplify", "sin", "size", "smith", "smith_transform", "solovay_strassen", "splitting_field",
    "sqrt", "squarefree", "stabilizer", "steps", "subfields", "subgroup", "subgroup_classes", "subgroups", "subs",
    "surd", "symmetric", "tan", "terms", "together", "totient", "trace", "transitive_id", "transpose", "units",
    "valuation", "xgcd", "zeta",
]

def GF(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`GF(q, name)`: The field of q = p^n elements. Its generator is `a` unless named; its modulus is the monic
    irreducible whose value at p is least."""

def abelian(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`abelian(n, …)`: The direct sum of cyclic groups of these orders, in which 0 stands for ZZ. Its elements
    are lists of integers."""

def abs(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`abs(z)`: The absolute value."""

def addition_table(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`addition_table(R)`: The matrix of sums, with rows and columns in the order of elements(R)."""

def adjugate(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`adjugate(M)`: The transpose of the matrix of cofactors: its product with M is det(M) times the
    identity."""

def alternating(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`alternating(n)`: The group of the even permutations of 1, …, n."""

def apart(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`apart(e, x)`: The partial fractions in x, over the statement's field."""

def approx(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`approx(a, digits)`: The number rounded to that many significant digits, 15 if left out. Every digit is
    proved."""

def automorphisms(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`automorphisms(L, K)`: The automorphisms of L that fix K, by default its prime field, as maps. The identity
    is first."""

def berlekamp(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`berlekamp(P)`: Factors over a finite field by Berlekamp's method."""

def berlekamp_matrix(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`berlekamp_matrix(P)`: The matrix whose rows are the rising coefficients of 1, x^q, x^(2q), … modulo P,
    over a field of q elements."""

def binomial(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`binomial(n, k)`: n(n - 1)…(n - k + 1)/k!, for an integer k and any n. It is 0 when k is negative."""

def cancel(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`cancel(e)`: The fraction in lowest terms: the canonical form."""

def cbrt(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`cbrt(z)`: The real cube root of a real number, and the principal one of any other."""

def center(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`center(G)`: The subgroup of the permutations that commute with all of G."""

def characteristic(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`characteristic(R)`: The least n > 0 that is zero in the ring, or 0 if there is none."""

def charpoly(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`charpoly(M, x)`: det(x*I - M). If x is left out and is taken by the entries, the variable is the first
    free one of y, z, x1, x2, …"""

def code(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`code(e, language = rust | c | python)`: A function f that computes e in floating point, in few operations.
    It takes the variables in alphabetical order. A list or a matrix gives one array, row by row."""

def coefficients(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`coefficients(P, x)`: The coefficients, by rising powers of x."""

def collect(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`collect(e, x)`: The terms gathered by falling powers of x."""

def conjugacy_classes(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`conjugacy_classes(G)`: The classes of conjugate permutations, by the order of their elements."""

def conjugate(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`conjugate(z)`: The complex conjugate."""

def content(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`content(P, x)`: The gcd of the coefficients in x. Without x, that of all the numerical coefficients: never
    negative, and 1 over a finite field."""

def coordinates(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`coordinates(g)`: The coefficients of an element of an abelian group on generators(G), each modulo its
    invariant."""

def cos(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`cos(z)`: The cosine."""

def coset_representatives(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`coset_representatives(G, H)`: One permutation g from each coset g*H of a subgroup, the identity first."""

def count_irreducible(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`count_irreducible(q, n)`: How many those are."""

def count_real_roots(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`count_real_roots(P)`: The number of distinct real roots of a polynomial with rational coefficients."""

def crt(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`crt([a, …], [m, …])`: The solutions of x = a mod m, …, in ZZ, ZZ[i] or K[x], or none. The moduli need not
    be coprime. `method = garner | table | bezout` chooses the working."""

def cycles(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`cycles(p)`: The disjoint cycles of a permutation, without its fixed points."""

def cyclic(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`cyclic(n)`: The group that the cycle of 1, …, n generates."""

def cyclotomic(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`cyclotomic(n)`: The n-th cyclotomic polynomial, in x."""

def degree(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`degree(P, x)`: The degree in x, which may be left out where there is one variable. That of 0 is -infinity.
    degree(L, K) is that of a field extension, by default over the prime field."""

def degrees(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`degrees(P)`: The degrees of the irreducible factors, sorted, with repeats."""

def denominator(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`denominator(e)`: The denominator in lowest terms, with a positive leading coefficient."""

def derived_series(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`derived_series(G)`: A permutation group and its successive derived subgroups, until they stop
    shrinking."""

def derived_subgroup(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`derived_subgroup(G)`: The subgroup that the commutators of a permutation group generate."""

def det(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`det(M)`: The determinant of a square matrix, over any ring."""

def determinantal_divisors(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`determinantal_divisors(M)`: The gcd of the minors of each order, up to the shorter side. It is 0 past the
    rank."""

def diff(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`diff(e, x)`: The derivative."""

def dihedral(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`dihedral(n)`: The group of order 2n of the symmetries of a polygon with vertices 1, …, n. For n = 1 and 2
    it acts on 2n points."""

def diophantine(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`diophantine(A, b)`: [x, K], where the solutions of A*x = b are x plus the combinations of the rows of K;
    or none. The unknowns are integers, or lie in the ring of the entries: ZZ[i], K[x], ZZ/n or a named field."""

def discrete_log(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`discrete_log(a, g)`: The least k ≥ 0 with g^k = a, or none: modulo any n, or in a finite field. Neither
    need be a unit."""

def discriminant(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`discriminant(P, x)`: The discriminant; 0 for a constant."""

def divisors(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`divisors(n)`: The positive divisors of a non-zero integer, rising."""

def divmod(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`divmod(a, b, x)`: [q, r] with a = q*b + r. In ZZ, 0 ≤ r < |b|; in ZZ[i], q is the nearest Gaussian
    integer; for polynomials, r has a lower degree in x than b. x may be left out where there is one variable."""

def eisenstein(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`eisenstein(P, y)`: [p, a] such that Eisenstein's criterion holds for P(x + a) at the prime p: the least p,
    then the least a ≥ 0; or none. If P has other variables than y, p and a are polynomials in them."""

def elementary_divisors(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`elementary_divisors(G)`: The prime powers in the invariant factors, rising, and then a 0 for each free
    factor."""

def elements(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`elements(R)`: The elements of a finite group, or those of a finite ring, ordered as numbers whose digits
    are their coordinates."""

def embedding(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`embedding(K, L)`: A morphism from a finite field or a number field into another, or none."""

def equivalent(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`equivalent(eq1, eq2)`: Whether two equations have the same complex solutions, multiplicities aside. A
    point where a side is not defined is no solution."""

def exp(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`exp(z)`: The exponential."""

def expand(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`expand(e)`: The canonical form: expanded, over one denominator, in lowest terms. It drops any shape that a
    value has kept."""

def exponent(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`exponent(G)`: The least common multiple of the orders of the elements, or infinity."""

def express(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`express(a, b)`: The polynomial R of least degree over the prime field with a = R(b), or none."""

def f(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`f(x, …)`: An arbitrary function: a claim about it must hold for every function."""

def factor(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`factor(P)`: The content, then the irreducible factors: primitive with a positive leading coefficient over
    ZZ and QQ, monic over other fields. A number gives its sign and its primes."""

def factorial(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`factorial(n)`: n!, which is how it is usually written."""

def factors(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`factors(P)`: The irreducible factors as [[p, e], …], without sign or content."""

def fermat_test(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`fermat_test(n, a)`: Whether a^(n-1) = 1 modulo n. If not, n is composite."""

def fixed_field(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`fixed_field(H)`: The field fixed by a Galois group, or by a subgroup taken from one."""

def frobenius(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`frobenius(a)`: a^p, in prime characteristic p."""

def g(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`g(x, …)`: An arbitrary function: a claim about it must hold for every function."""

def galois_correspondence(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`galois_correspondence(L, K)`: Each subgroup of the group of a Galois extension, by rising order, with the
    field that it fixes. For a polynomial, L is its splitting field."""

def galois_group(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`galois_group(P)`: The Galois group of P over the statement's field, acting on the k of root(P, k).
    galois_group(L) and galois_group(L, K) are the automorphisms of a field, acting on the images of its
    generators."""

def gauss_sum(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`gauss_sum(a, p)`: The sum of legendre(k, p)*zeta(p)^(a*k) over 0 < k < p, for an odd prime p."""

def gcd(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`gcd(a, b, …)`: The greatest common divisor: non-negative for integers, in the first quadrant in ZZ[i],
    with its content for polynomials over either, monic over a named field. For integers, `method = binary`
    changes the working."""

def generators(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`generators(G)`: Elements that generate the group. An abelian group is the direct sum of theirs, one for
    each invariant."""

def groebner(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`groebner([P, …], [x, …], order = grevlex | lex)`: The reduced monic Gröbner basis, by falling leading
    terms. The first variable is the greatest; other symbols are parameters. Left out, the variables are all the
    symbols, alphabetically."""

def group(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`group(p, …)`: The group that some permutations generate."""

def h(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`h(x, …)`: An arbitrary function: a claim about it must hold for every function."""

def hermite(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`hermite(M)`: The Hermite form H = U*M over ZZ, ZZ[i], a field or K[x]: upper, with positive or monic
    pivots, remainders above them, and zero rows kept. `side = column` gives its mirror H = M*U."""

def hermite_transform(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`hermite_transform(M)`: [U, H] with U invertible and H = U*M or, with `side = column`, H = M*U. U is unique
    only if the rows (or columns) are independent."""

def homomorphism(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`homomorphism(M, A, B)`: The map x ↦ M*x between abelian groups. It is an error if M does not send the
    relations of A to zero. On a subgroup or a group of units, M acts on coordinates. If A or B is a permutation
    group, M is a list of pairs [g, image] whose g generate A."""

def idempotents(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`idempotents(R)`: The elements with e^2 = e, of a finite ring or a domain."""

def identity(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`identity(n)`: The identity matrix with n rows."""

def im(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`im(z)`: The imaginary part."""

def image(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`image(f)`: The subgroup of the values of a homomorphism."""

def interpolate(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`interpolate([x, …], [y, …])`: The polynomial in x of least degree through the points."""

def invariants(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`invariants(G)`: The invariant factors d1 | d2 | … of an abelian group, without 1, and then a 0 for each
    free factor. No integer is factored."""

def inverse(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`inverse(F)`: The inverse of a matrix, or of a bijective map."""

def irreducible_polynomials(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`irreducible_polynomials(q, n)`: The monic irreducible polynomials of degree n over GF(q), sorted."""

def is_abelian(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_abelian(G)`: Whether all elements commute."""

def is_carmichael(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_carmichael(n)`: Whether n is composite, yet passes Fermat's test to every base prime to it."""

def is_constructible(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_constructible(a)`: Whether a number can be constructed by ruler and compass: whether it is algebraic,
    with a Galois group whose order is a power of 2."""

def is_cyclic(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_cyclic(G)`: Whether one element generates the group."""

def is_domain(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_domain(R)`: Whether the ring is not zero and has no zero divisors."""

def is_element(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_element(g, G)`: Whether g is an element of the group G."""

def is_euclidean(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_euclidean(R)`: Whether the ring is a domain with a division with remainder."""

def is_expanded(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_expanded(e)`: Whether e, as typed, has its products multiplied out and its like terms collected. A
    quotient of two such sums passes."""

def is_factored(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_factored(e)`: Whether e, as typed, is a product or quotient of irreducible factors with no common
    integer left in any. A number on its own must be split into primes."""

def is_factorial(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_factorial(R)`: Whether the ring is a domain with unique factorisation."""

def is_field(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_field(R)`: Whether the ring is a field. Like the next four, it answers unknown where no method
    decides."""

def is_galois(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_galois(L, K)`: Whether L is normal and separable over K."""

def is_homomorphism(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_homomorphism(M, A, B)`: Whether the matrix defines a map from A to B."""

def is_irreducible(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_irreducible(P)`: Whether P is irreducible, over QQ unless a ring is named. Over ZZ its content counts,
    and so do constants."""

def is_isomorphic(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_isomorphic(A, B)`: Whether two groups, two finite fields or two number fields are isomorphic. Other
    rings are told apart by size, characteristic or zero divisors."""

def is_lowest_terms(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_lowest_terms(e)`: Whether no fraction in e, as typed, can be reduced or has another inside it."""

def is_normal(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_normal(L, K)`: Whether L is normal over K, by default its prime field. For groups, is_normal(H, G) is
    whether H is a normal subgroup."""

def is_perfect(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_perfect(K)`: Whether a field has characteristic 0, or characteristic p and a p-th root of every
    element."""

def is_prime(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_prime(n)`: Whether n is a positive prime, or a prime of ZZ[i] or of a polynomial ring. Proved below
    2^64; above, by the Baillie–PSW test, which no composite is known to pass."""

def is_principal(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_principal(R)`: Whether the ring is a domain whose ideals are all principal."""

def is_ring_homomorphism(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_ring_homomorphism(M, A, B)`: Whether the matrix defines a map between sums of ZZ/n that respects
    products and 1: each row holds orthogonal idempotents that add up to 1."""

def is_separable(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_separable(P, x)`: Whether P is coprime to its derivative, so that it has no repeated root in any
    extension."""

def is_single_fraction(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_single_fraction(e)`: Whether e, as typed, is one fraction with no other inside it, or has no fraction
    at all."""

def is_solvable(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_solvable(G)`: Whether the derived series ends in the trivial group."""

def is_subfield(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_subfield(K, L)`: Whether K is a subfield of L. A finite field counts as a subfield of every field that
    it embeds in."""

def is_subgroup(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_subgroup(H, G)`: Whether every element of H is one of G."""

def is_unit(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`is_unit(a)`: Whether an element or a polynomial has an inverse in its ring. With no ring named, integers
    are in ZZ or ZZ[i]."""

def isomorphism(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`isomorphism(A, B)`: An isomorphism between groups, finite fields or number fields, or none. Between sums
    of ZZ/n it is one of rings, found without factoring. Once it is defined as F, F(e) applies it to an element, a
    polynomial or a list."""

def jacobi(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`jacobi(a, n)`: For an odd positive n, the product of legendre(a, p) over its prime factors, with
    repeats."""

def kernel(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`kernel(M)`: A basis, as rows, of the vectors v with M*v = 0. Over a named ZZ, ZZ[i] or K[x] it is a basis
    over that ring; over ZZ/n, the rows generate the kernel. For a homomorphism of groups, the subgroup that it
    sends to the identity."""

def lcm(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`lcm(a, b, …)`: The least common multiple, normalised as the gcd is."""

def legendre(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`legendre(a, p)`: For an odd prime p: 1 if a is a non-zero square modulo p, -1 if it is not a square, 0 if
    p divides a."""

def length(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`length(L)`: The number of items in a list."""

def liars(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`liars(n, test = fermat | euler | strong)`: The bases from 1 to n - 1 to which the composite n passes the
    test of Fermat (the default), Solovay–Strassen or Miller–Rabin."""

def log(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`log(z)`: The principal natural logarithm; also `ln`."""

def matrix(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`matrix(f)`: The matrix of a homomorphism of abelian groups. Row i is read modulo the i-th order of the
    target."""

def maximal_subgroups(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`maximal_subgroups(G)`: The proper subgroups of a permutation group that lie in no other, by rising
    order."""

def miller_rabin(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`miller_rabin(n, a)`: With n - 1 = 2^s*m and m odd, whether a^m = 1 or some a^(2^r*m) = -1 modulo the odd
    number n, r < s. If not, n is composite."""

def minpoly(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`minpoly(a, K)`: The minimal polynomial, monic and in x, over K or else the bottom of the tower. If the
    ring is a finite field not built on K, the coefficients are written in that ring."""

def moebius(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`moebius(n)`: (-1)^k for a product of k distinct primes, and 0 if the square of a prime divides n."""

def morphism(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`morphism(K, L, a = e, …)`: The ring homomorphism that sends each generator of K, a name or a number, to
    the given element of L. It is an error if there is none."""

def multiplication_table(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`multiplication_table(R)`: The matrix of products, with rows and columns in the order of elements(R)."""

def name(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`name(G)`: The usual group that G is isomorphic to. For an abelian group it is the sum of its invariants.
    For a permutation group it is a product of symbols such as C6, V4, S4, A5, D4 (of order 8), Q8, Dic3, F20 and
    SL2_3, or none with a description."""

def next_prime(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`next_prime(n)`: The least prime strictly above n."""

def norm(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`norm(a, K)`: The determinant of multiplication by a, over K or else the bottom of the tower. With no ring
    named, it is taken in the field that a generates."""

def normal_closure(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`normal_closure(L, K)`: The least field above L that is normal over K, by default its prime field."""

def normal_subgroups(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`normal_subgroups(G)`: The normal subgroups of a finite group, by rising order."""

def numerator(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`numerator(e)`: The numerator in lowest terms, with integer coefficients."""

def orbits(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`orbits(G)`: The orbits of a permutation group, up to the last point that it was given on."""

def order(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`order(a)`: The least k > 0 with a^k = 1, for a unit modulo n or in a finite field. Also the order of a
    group, and with `in G` that of an element of G, or infinity."""

def perm(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`perm([a, b, …], …)`: The product of these cycles, whose points count from 1. perm() is the identity. In
    p*q, as among the cycles, the right factor acts first. Once it is defined as p, p(k) is the image of k."""

def primes(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`primes(n)`: The primes up to n, rising."""

def primitive_element(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`primitive_element(L)`: An element that generates L over its prime field. In a finite field of up to 2^128
    elements, it also generates the units."""

def primitive_part(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`primitive_part(P, x)`: P divided by its content."""

def primitive_root(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`primitive_root(n)`: The least generator of the units modulo n, or none if they do not form a cyclic
    group."""

def product(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`product(e, k, a, b)`: The product of e for the integers k from a to b; 1 if there are none."""

def pythagorean_triples(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`pythagorean_triples(n)`: The coprime [a, b, c] with a^2 + b^2 = c^2, a < b and c ≤ n, by rising c."""

def rank(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`rank(M)`: The rank of a matrix. With symbols in it, this is the generic rank, and a note says where it may
    fall. For an abelian group, the number of free factors."""

def re(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`re(z)`: The real part."""

def reduce(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`reduce(e, [P, …], [x, …], order = grevlex | lex)`: The remainder of e by the Gröbner basis of the
    polynomials. It is 0 exactly when e is in their ideal."""

def resultant(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`resultant(P, Q, x)`: The determinant of Sylvester's matrix."""

def root(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`root(P, k)`: The k-th distinct complex root of P: the real ones rising, then the others by real and
    imaginary part."""

def roots(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`roots(P, x)`: The distinct roots in the ring, sorted: in QQ by default, in ZZ, modulo any n, or in a
    finite field."""

def rref(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`rref(M)`: The reduced row echelon form, zero rows kept. A pivot with symbols in it becomes a condition."""

def separable_degree(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`separable_degree(L, K)`: The number of K-embeddings of L in an algebraic closure. K is by default the
    bottom of the tower."""

def signature(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`signature(p)`: 1 for an even permutation, and -1 for an odd one."""

def simplify(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`simplify(e)`: The smallest equal form found, counting numbers, names and operations. With `cost =
    operations`, the one that takes the fewest operations when equal parts are computed once, across a list
    too."""

def sin(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`sin(z)`: The sine."""

def size(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`size(R)`: The number of elements of a ring or a group, or infinity."""

def smith(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`smith(M)`: The Smith form D = U*M*V over ZZ, ZZ[i], a field or K[x]: diagonal, with each entry dividing
    the next."""

def smith_transform(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`smith_transform(M)`: [U, D, V] with D = U*M*V, and U and V invertible. They are not unique."""

def solovay_strassen(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`solovay_strassen(n, a)`: Whether a is prime to the odd number n, and a^((n-1)/2) = jacobi(a, n) modulo n.
    If not, n is composite."""

def splitting_field(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`splitting_field(P)`: The field that the roots of P generate over the statement's field."""

def sqrt(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`sqrt(z)`: The principal square root."""

def squarefree(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`squarefree(P)`: The content, then coprime squarefree factors, one for each multiplicity, in rising
    order."""

def stabilizer(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`stabilizer(G, k)`: The subgroup that fixes the point k."""

def steps(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`steps(e)`: The value of e with its working shown, as `--steps` does for every statement."""

def subfields(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`subfields(L)`: The subfields of a finite field or a number field, by rising degree."""

def subgroup(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`subgroup(G, [g, …])`: The subgroup that some elements generate."""

def subgroup_classes(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`subgroup_classes(G)`: The subgroups of a permutation group, in lists of conjugates, by rising order."""

def subgroups(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`subgroups(G)`: Every subgroup of a finite group, by rising order."""

def subs(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`subs(e, x = a, …)`: Replaces variables, all at once. It is an error to land where e is not defined."""

def sum(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`sum(e, k, a, b)`: The sum of e for the integers k from a to b; 0 if there are none."""

def surd(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`surd(z, n)`: The n-th root: the real one of a real number if n is odd, and otherwise the principal one."""

def symmetric(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`symmetric(n)`: The group of all the permutations of 1, …, n."""

def tan(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`tan(z)`: The tangent."""

def terms(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`terms(e)`: The terms of the sum, as it prints."""

def together(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`together(e)`: The expression as one fraction."""

def totient(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`totient(n)`: Euler's function: how many of 1, …, n are prime to n."""

def trace(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`trace(a, K)`: The trace of multiplication by a, likewise; or the sum of the diagonal of a matrix."""

def transitive_id(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`transitive_id(G)`: [n, k] for the transitive group nTk, up to degree 11, and for symmetric and alternating
    groups up to degree 31."""

def transpose(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`transpose(M)`: The matrix whose rows are the columns of M. A vector becomes a matrix of one column."""

def units(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`units(R)`: The group of the invertible elements of a finite ring, of ZZ or of ZZ[i]."""

def valuation(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`valuation(n, p)`: The exponent of p in an integer or a fraction. That in 0 is infinity."""

def xgcd(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`xgcd(a, b)`: [g, u, v] with u*a + v*b = g, as the extended Euclidean algorithm gives them. For polynomials
    g is monic."""

def zeta(*arguments: Argument, **keywords: Argument | float | None) -> Result:
    """`zeta(n)`: The root of unity exp(2*pi*i/n)."""
