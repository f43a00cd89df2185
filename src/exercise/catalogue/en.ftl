topic-bezout = Euclid's algorithm and Bézout's identity
topic-diophantine = Linear Diophantine equations
topic-crt = The Chinese remainder theorem
topic-crt-polynomials = Chinese remainders for polynomials, and interpolation
topic-powers = Powers modulo n
topic-units = Units modulo n
topic-reciprocity = Quadratic reciprocity
topic-primality = Primality tests
topic-identities = Algebraic identities
topic-factoring = Factoring over the rationals
topic-irreducibility = Criteria of irreducibility
topic-minimal-polynomials = Minimal polynomials and degrees
topic-cyclotomic = Cyclotomic polynomials
topic-finite-fields = Finite fields
topic-berlekamp = Berlekamp's algorithm
topic-galois-groups = Galois groups
topic-galois-correspondence = The Galois correspondence
topic-hermite-smith = Hermite and Smith normal forms
topic-abelian-groups = Finitely generated abelian groups
topic-isomorphisms = Isomorphisms of groups and rings

gcd = Use Euclid's algorithm to find the greatest common divisor of `{ $a }` and `{ $b }`.
binary-gcd = Find the greatest common divisor of `{ $a }` and `{ $b }` by the binary algorithm, which only halves and
    subtracts.
bezout = Find the greatest common divisor `d` of `{ $a }` and `{ $b }`, and integers `u` and `v` such that
    `{ $a }*u + { $b }*v = d`.
inverse = Show that `{ $a }` is invertible modulo `{ $n }`, and find its inverse.
linear-congruence = Solve the congruence `{ $a }*x = { $b } mod { $n }`.
polynomial-gcd = Find the monic greatest common divisor of `A = { $a }` and `B = { $b }` in `QQ[x]`.
polynomial-bezout = In `{ $ring }[x]`, let `A = { $a }` and `B = { $b }`. Find their monic greatest common divisor
    `D`, and polynomials `U` and `V` such that `U*A + V*B = D`.

diophantine = Find all pairs of integers `x`, `y` such that `{ $left } = { $c }`.
diophantine-whether = Does the equation `{ $left } = { $c }` have solutions in integers? If so, find them all.
coins = A country has only two coins, worth `{ $a }` and `{ $b }` crowns. Find all the ways to pay exactly `{ $c }`
    crowns, if the seller can give change.
diophantine-system = Find all the solutions `X = { $unknowns }` in integers of:
    .display = { $system }

crt = Find all the integers `x` that satisfy the following congruences, { $method ->
        [bezout] with a Bézout identity for each modulus
        [table] taking in one congruence at a time
       *[garner] by Garner's method
    }.
    .display = { $system }
crt-whether = The moduli below are not pairwise coprime. Decide whether the system has a solution in integers, and if
    so find them all.
    .display = { $system }
eggs = A farmer packs her eggs in boxes of `{ $m }` and has `{ $a }` left over. With boxes of `{ $n }`, she has
    `{ $b }` left over. How many eggs can she have?
parade = When a band marches in rows of `{ $l }`, of `{ $m }` and of `{ $n }`, the numbers of players left over are
    `{ $a }`, `{ $b }` and `{ $c }` respectively. How many players can the band have?
beacons = One lighthouse flashes every `{ $m }` seconds, and will next do so in `{ $a }` seconds. Another flashes
    every `{ $n }` seconds, and will next do so in `{ $b }` seconds. Will they ever flash together, and if so when?
interpolation = Find the polynomial `P` of least degree in `{ $ring }[x]` that takes the following values.
    .display = { $system }
two-remainders = A polynomial `P` leaves the remainder `{ $a }` on division by `{ $m }`, and `{ $b }` on division by
    `{ $n }`. What remainder does it leave on division by their product?
polynomial-crt = Find all the polynomials `P` in `{ $ring }[x]` that satisfy the following congruences.
    .display = { $system }

squaring = Compute `{ $a }^{ $e }` modulo `{ $n }` by repeated squaring.
fermat-power = Use Fermat's little theorem to find the remainder of `{ $a }^{ $e }` on division by `{ $n }`.
euler-power = Use Euler's theorem to compute `{ $a }^{ $e }` modulo `{ $n }`.
last-digits = What { $digits ->
        [one] is the last digit
        [two] are the last two digits
       *[three] are the last three digits
    } of `{ $a }^{ $e }` in base ten?
negative-power = Show that `{ $a }` is invertible modulo `{ $n }`, and compute `{ $a }^(-{ $e })` in `ZZ/{ $n }`.
rsa = An RSA public key has the modulus `{ $n }` and the exponent `{ $e }`. Encrypt the message `{ $a }`.

totient = How many units does the ring `ZZ/{ $n }` have?
order = Find the multiplicative order of `{ $a }` modulo `{ $n }`.
primitive-root = Find the least primitive root modulo `{ $n }`.
primitive-root-whether = Is the group of units of `ZZ/{ $n }` cyclic? If so, find its least generator.
unit-group = Write the group of units of `ZZ/{ $n }` as a product of cyclic groups, and give its invariant factors.

legendre = Compute the Legendre symbol `legendre({ $a }, { $p })`.
square = Compute `legendre({ $a }, { $p })`. Is `{ $a }` a square modulo the prime `{ $p }`?
jacobi = Compute the Jacobi symbol `jacobi({ $a }, { $n })` without factoring `{ $n }`.
quadratic-congruence = The polynomial `{ $polynomial }` has the discriminant `{ $d }`. Compute
    `legendre({ $d }, { $p })`, which tells whether it has roots modulo the prime `{ $p }`.

is-prime = Is `{ $n }` prime? Justify your answer.
prime-test = Does `{ $n }` pass { $test ->
        [miller_rabin] the Miller–Rabin test
        [solovay_strassen] the Solovay–Strassen test
       *[fermat_test] Fermat's test
    } to the base `{ $a }`? What can you conclude?
fermat-liar = Show that `{ $n }`, although composite, passes Fermat's test to the base `{ $a }`.
stronger-test = The composite number `{ $n }` passes Fermat's test to the base `{ $a }`. Does it also pass the
    { $test ->
        [miller_rabin] Miller–Rabin
       *[solovay_strassen] Solovay–Strassen
    } test to that base?
carmichael = Is `{ $n }` a Carmichael number?

identity = Prove the following identity.
    .display = { $left } = { $right }
fraction-identity = Prove the following identity, and say where it holds.
    .display = { $left } = { $right }
identity-whether = Is the following an identity? Prove it, or give a counterexample.
    .display = { $left } = { $right }
identity-characteristic = Does the following hold in every field of characteristic `{ $p }`? Prove it, or give a
    counterexample.
    .display = { $left } = { $right }
simplify = Simplify the following expression.
    .display = { $expression }

factor = Factor `{ $polynomial }` into irreducible polynomials over `QQ`.
hensel = Show that `{ $polynomial }` has no rational root. Then factor it over `QQ`, by lifting its factors modulo a
    small prime.
squarefree = Use the derivative to find the squarefree decomposition of `{ $polynomial }` over `{ $ring }`.
irreducible-whether = Is `{ $polynomial }` irreducible over `{ $ring }`? Justify your answer.
eisenstein = Use Eisenstein's criterion to show that `{ $polynomial }` is irreducible over `QQ`.
eisenstein-shift = Let `P = { $polynomial }`. Find an integer `a` such that Eisenstein's criterion applies to
    `P(x + a)`, and deduce that `P` is irreducible over `QQ`.
reduction = By reducing it modulo a small prime, show that `{ $polynomial }` is irreducible over `QQ`.
two-reductions = Factor `{ $polynomial }` modulo 2 and modulo 3. Deduce that it is irreducible over `QQ`.

cyclotomic = Compute the cyclotomic polynomial `Phi_{ $n }`.
cyclotomic-factors = Predict the degrees of the irreducible factors of the cyclotomic polynomial `Phi_{ $n }` over
    `GF({ $p })`, and then find these factors.
roots-of-unity = Use cyclotomic polynomials to factor `{ $polynomial }` into irreducibles over `QQ`.

field-table = Show that `{ $field }` is a field, and write out its multiplication table.
field-inverse = Find the inverse of `{ $element }` in the field `{ $field }`.
field-minimal = In the field `{ $field }`, find the conjugates of `{ $element }` and its minimal polynomial over the
    prime field.
field-order = Find the multiplicative order of `{ $element }` in the field `{ $field }`. Does it generate the
    multiplicative group?
field-isomorphism = Construct an isomorphism from the field `{ $first }` to the field `{ $second }`.
count-irreducible = How many monic irreducible polynomials of degree `{ $n }` are there over `GF({ $q })`?
berlekamp = Factor `{ $polynomial }` over `{ $ring }` by Berlekamp's algorithm.
berlekamp-repeated = Factor `{ $polynomial }` over `{ $ring }`: first separate its repeated factors, then apply
    Berlekamp's algorithm.

minimal = Find the minimal polynomial of `{ $number }` over `QQ`.
relative-minimal = Find the minimal polynomial of `{ $number }` over `QQ`, and then over `{ $field }`.
degree = Find the degree of `{ $field }` over `QQ`.
primitive-element = Find a primitive element of `{ $field }` over `QQ`, and express each generator as a polynomial in
    it.
constructible = Can `{ $number }` be constructed by ruler and compass?
galois-group = Determine the Galois group of `{ $polynomial }` over `QQ`.
correspondence = Let `L` be the splitting field of `{ $polynomial }` over `QQ`. Determine its Galois group, and match
    each subgroup with the subfield of `L` that it fixes. Which of these subfields are Galois over `QQ`?
field-correspondence = Determine the Galois group of `{ $field }` over `{ $base }`. List its subgroups, and the
    subfield that each one fixes.

hermite = By operations on rows, bring this integer matrix to Hermite normal form.
    .display = M = { $matrix }
hermite_transform = Find the Hermite normal form `H` of the matrix below, and a matrix `U`, invertible over `ZZ`, such
    that `H = U*M`.
    .display = M = { $matrix }
smith = Find the Smith normal form of this integer matrix.
    .display = M = { $matrix }
smith_transform = Find the Smith normal form `D` of the matrix below, and matrices `U` and `V`, invertible over `ZZ`,
    such that `D = U*M*V`.
    .display = M = { $matrix }
determinantal_divisors = For each `k`, find the greatest common divisor of the minors of order `k` of this matrix,
    without computing them all.
    .display = M = { $matrix }
polynomial-smith = Find the Smith normal form of this matrix over `QQ[x]`.
    .display = M = { $matrix }

invariants = Find the invariant factors of the group `{ $group }`.
elementary-divisors = Find the invariant factors of the group `{ $group }`, and then its elementary divisors.
cyclic-whether = Is the group `{ $group }` cyclic?
element-order = Find the order of the element `{ $element }` in the group `{ $group }`.
presentation = An abelian group has the generators { $count ->
        [two] `a`, `b`
       *[three] `a`, `b`, `c`
    } and the relations below. Write it as a product of cyclic groups, each order dividing the next.
    .display = { $system }
quotient-order = Let `G` be the quotient of `ZZ^2` by the subgroup that the rows of `M` generate. Find the order of
    the class of `{ $element }` in `G`.
    .display = M = { $matrix }
isomorphic-whether = Are the groups `{ $first }` and `{ $second }` isomorphic?
ring-isomorphism = Show that the rings `{ $first }` and `{ $second }` are isomorphic. Construct an isomorphism and its
    inverse.
unit-groups = The rings `ZZ/{ $m }` and `ZZ/{ $n }` have the same number of units. Are their groups of units
    isomorphic?
