modular-answer = Therefore:
modular-factor = We factor { $n } into primes:

inverse-method = by the extended Euclidean algorithm
quotient-question = We compute { $quotient } modulo { $n }. To divide by { $b } is to multiply by its inverse.
inverse-theorem = By Bézout's theorem, { $a } is invertible modulo { $n } exactly when the two are coprime, and a Bézout
    identity then gives the inverse.
inverse-found = The gcd is 1, so { $a } is invertible. Modulo { $n }, the identity becomes:

power-method = by repeated squaring
power-question = We compute { $power } modulo { $n }.
power-reduce = Only the residue of the base matters:
power-negative = A negative power is a power of the inverse:
power-fermat = The prime { $n } does not divide { $a }, so by Fermat's little theorem:
power-euler = The base is prime to the modulus { $n }, since { $coprime }. So Euler's theorem applies:
power-period = Hence only the remainder of the exponent modulo { $count } matters:
power-table = In binary, the exponent { $exponent } is { $digits }. We start from { $a } and read the remaining digits from
    the left: at each one we square, multiply by { $a } if the digit is 1, and reduce modulo { $n }.
power-digit = digit
power-power = power
power-computation = computation
power-residue = modulo { $n }

symbol-method = by quadratic reciprocity
symbol-question = We compute the { $kind ->
        [legendre] Legendre symbol { $symbol }, which is defined since { $n } is an odd prime.
       *[jacobi] Jacobi symbol { $symbol }, which is defined since { $n } is odd and positive.
    }
symbol-laws = The symbol is multiplicative in its numerator, and depends only on its residue. For { $kind ->
        [legendre] distinct odd primes `p` and `q`, quadratic reciprocity gives `legendre(p, q) = legendre(q, p)`,
       *[jacobi] odd positive `m` and `n`, quadratic reciprocity gives `jacobi(m, n) = jacobi(n, m)`,
    } with a change of sign if both are 3 modulo 4. The supplementary laws give the symbol of `-1`, which is 1 exactly
    when the denominator is 1 modulo 4, and that of 2, which is 1 exactly when it is 1 or 7 modulo 8.
symbol-empty = an empty product
symbol-reduce = since { $congruence }
symbol-zero = { $n } divides the numerator
symbol-one = 1 is a square
symbol-minus-one = first supplementary law, { $class }
symbol-two = second supplementary law, { $class }
symbol-sign = multiplicativity
symbol-product = multiplicativity, { $product }
symbol-squares = multiplicativity, { $product }; squares drop out
symbol-flip = quadratic reciprocity, { $class }
symbol-answer = Therefore { $answer }{ $meaning ->
        [shared] : the numbers { $a } and { $n } are not coprime.
        [nonsquare] , so { $a } is not a square modulo { $n }.
        [square] , so { $a } is a square modulo { $n }.
       *[open] . Unless { $n } is prime, this does not tell whether { $a } is a square modulo { $n }.
    }

test-question = We apply { $test ->
        [fermat] Fermat's test
        [euler] the Solovay–Strassen test
       *[strong] the Miller–Rabin test
    } to { $n }, with the base { $a }.
test-theorem = { $test ->
        [fermat] By Fermat's little theorem, if `n` is prime and `a` is prime to `n`, then `a^(n - 1) = 1 mod n`.
        [euler] By Euler's criterion, if `n` is an odd prime and `a` is prime to `n`, then
            `a^((n - 1)/2) = jacobi(a, n) mod n`.
       *[strong] Let `n` be an odd prime, with `n - 1 = 2^s*m` and `m` odd, and let `a` be prime to `n`. As
            `a^(n - 1) = 1 mod n`, and the only square roots of 1 are 1 and `-1`, either `a^m = 1 mod n`, or
            `a^(2^r*m) = -1 mod n` for some `r` from 0 to `s - 1`.
    }
test-shared = Here { $gcd }, so { $common } is a proper divisor of { $n }. The test fails: the base is a witness that
    { $n } is composite.
test-coprime = The base is prime to the number tested: { $gcd }.
test-fermat = The congruence of the theorem { $outcome ->
        [holds] holds:
       *[fails] fails, as this residue is not 1:
    }
test-symbol = We compute the Jacobi symbol by quadratic reciprocity:
test-euler = The power and the symbol { $outcome ->
        [holds] agree
       *[fails] differ
    } modulo { $n }:
test-twos = Here { $s } and { $m }:
test-squarings = We start from the exponent `m`, and square at most `s - 1` times, stopping at 1 or `-1`:
test-strong = { $outcome ->
        [one] The first term is 1, as the theorem allows.
        [minus] The sequence reaches `-1`, as the theorem allows.
       *[fails] The sequence neither starts at 1 nor reaches `-1`, which is impossible for a prime.
    }
test-witness = Therefore { $n } fails the test: it is composite, and { $a } is { $test ->
        [fermat] a Fermat
        [euler] an Euler
       *[strong] a Miller–Rabin
    } witness for it.
test-liar = Therefore { $n } passes the test to the base { $a }. Yet it is composite: { $a } is { $test ->
        [fermat] a Fermat
        [euler] an Euler
       *[strong] a strong
    } liar for it.
test-prime = Therefore { $n } passes the test to the base { $a }. That alone does not prove it prime; but it is, so it has
    neither witnesses nor liars.

prime-method = by the Baillie–PSW test
prime-question = We ask whether { $n } is prime.
prime-too-small = A prime is at least 2, so { $n } is not prime.
prime-divisor = We try the small primes in turn, and find that { $p } divides { $n }, which is therefore not prime:
prime-trial = A composite number has a prime factor no greater than its square root. So it is enough to divide { $n } by
    the primes up to { $bound }, and no remainder is zero:
prime-no-trial = A composite number has a prime factor no greater than its square root. For { $n }, that factor would be
    at most { $bound }, and there is no such prime.
prime-answer = Therefore { $n } is prime.
prime-large = No small prime divides it, and trying all those up to its square root would be long. We use the
    Miller–Rabin test.
prime-bases = The test is passed with each of the first { $count } primes as its base:
prime-sufficient = It is known that no composite below { $bound } passes for all these bases. Therefore { $n } is prime.
prime-probable = So { $n } is probably prime. It also passes the Baillie–PSW test, which no composite is known to pass;
    this is strong evidence, but not a proof.

korselt-method = by Fermat's test and Korselt's criterion
korselt-question = We ask whether { $n } is a Carmichael number: a composite that passes Fermat's test to every base prime
    to it.
korselt-theorem = By Korselt's criterion, a composite `n` is one exactly when it is squarefree and `p - 1` divides `n - 1`
    for each of its prime factors `p`.
korselt-not-composite = As { $n } is not composite, it is not a Carmichael number.
korselt-square = As { $square } divides { $n }, it is not a Carmichael number.
korselt-table = It is composite and squarefree. We divide { $below } by each `p - 1`:
korselt-division = division by `p - 1`
korselt-exact = exact
korselt-fails = As { $divisor } does not divide { $below }, the number { $n } is not a Carmichael number.
korselt-holds = Every division is exact, so { $n } is a Carmichael number.

totient-method = by factoring
totient-question = We compute { $totient }, the number of integers from 1 to { $n } that are prime to { $n }.
totient-one = The only candidate is 1, which is prime to itself.
totient-prime = As { $n } is prime, all of them are, except { $n } itself.
totient-theorem = By the Chinese remainder theorem, `totient(a*b) = totient(a)*totient(b)` when `a` and `b` are coprime.
    For a prime `p`, leaving out its multiples gives `totient(p^e) = p^(e - 1)*(p - 1)`.

order-method = from the prime factors of the number of units
order-question = We look for the order of { $a } modulo { $n }: the least positive exponent at which its power is 1.
order-theorem = As { $gcd }, the class of { $a } is a unit. By Lagrange's theorem, its order divides the number of units:
order-descent = We start from the exponent { $start }, and remove one prime factor at a time while the power stays 1.
order-divides = { $congruence }: we remove a factor { $q }, and the order divides { $k }.
order-stays = { $congruence }, which is not 1: this factor { $q } must stay.
order-answer = No factor can be removed from { $order }, which is therefore the order of { $a } modulo { $n }.

generator-method = from the prime factors of the modulus and of the number of units
generator-question = We look for the least primitive root modulo { $n }: a generator of the group of units.
generator-trivial = The group has a single element, which generates it.
generator-theorem = By Gauss's theorem, the group is cyclic exactly when the modulus is 1, 2, 4, `p^e` or `2*p^e`, with `p` an
    odd prime. The modulus { $n } { $outcome ->
        [holds] has one of these forms.
       *[fails] has none of these forms.
    }
generator-count = The number of units is:
generator-criterion = A unit `g` has order { $count } exactly when `g^k` is not 1 for any quotient `k` of { $count } by a prime. We
    try the units in turn from 2, computing modulo { $n }:
generator-generates = generator
generator-answer = Therefore the least primitive root modulo { $n } is { $root }.
generator-none = Therefore there is no primitive root modulo { $n }.

trial-method = by trial division, Pollard's rho method, elliptic curves and a sieve
trial-none = The integer { $n } is zero or a unit, so it is not a product of primes.
trial-divisions = We divide { $n } by the primes in turn, each as often as it goes.
trial-last = What is left, { $p }, has no prime factor up to its square root, so it is prime.
trial-answer = By the fundamental theorem of arithmetic, this factorisation is unique:
