"""Inputs just past the sizes in src/num/thresholds.rs, where the fast methods take over."""

from case import Cases, Scope
from draw import INTEGERS, WIDE_PRIMES, WORD_PRIMES, Draw, finite_field, number_field, residues


def integers(draw: Draw) -> Cases:
    def huge(bits: int) -> str:
        return f"{draw.getrandbits(100) | 1 << 99}^{draw.randint(bits, 2 * bits) // 100}+({draw.integer()})"

    s = Scope(m=huge(60_000), n=huge(25_000), r=huge(9_000), k=draw.randint(2_000, 5_000))
    yield s.same("m*n", "m*n")
    yield s.same("divmod(-m,n)", "divrem(-m,n)")
    yield s.same("gcd(m*r,n*r)", "gcd(m*r,n*r)")
    yield s.same("xgcd(n,r)", "my(v=gcdext(n,r));[v[3],v[1],v[2]]")
    yield s.same("jacobi(n,2*r+1)", "kronecker(n,2*r+1)")
    yield s.same("[factorial(k),binomial(2*k,k)]", "[k!,binomial(2*k,k)]")
    yield s.same("3^k mod m", "Mod(3,m)^k")
    s = Scope(
        m=draw.getrandbits(draw.randint(770, 900)), j=draw.getrandbits(draw.randint(40, 60)), k=draw.getrandbits(60)
    )
    yield s.same("next_prime(m)", "nextprime(m+1)")
    yield s.same("3^m mod (3*m+1)", "Mod(3,3*m+1)^m")
    yield s.same("factors(next_prime(j)*next_prime(k))", "Rows(factor(nextprime(j+1)*nextprime(k+1)))")
    # The group of units has a subgroup of prime order above 2^31.
    yield Scope(residues(8589934583), G=draw.randint(2, 10**9)).same(
        "discrete_log(G^2,25)", "znlog(G^2,25*U,znorder(25*U))"
    )


def polynomials(draw: Draw) -> Cases:
    primes = [2, draw.choice([3, 101]), draw.choice(WORD_PRIMES), draw.choice(WIDE_PRIMES)]
    for ring in [*map(finite_field, primes), finite_field(*draw.choice([(2, 4), (3, 2), (2, 18)]))]:
        low = 710 if ring.degree == 1 and ring.characteristic < 2**64 else 110
        p, q, c = (draw.poly(ring, draw.randint(n, n + 60), monic=True) for n in [low, low, low // 2])
        s = Scope(ring, P=p, Q=q, C=c, F=draw.poly(ring, draw.randint(100, 130) if low > 110 else 30, monic=True))
        yield s.same("P*Q", "P*Q")
        yield s.same("divmod(P,C)", "divrem(P,C)")
        yield s.same("gcd(P*C,Q*C)", "Gcd(P*C,Q*C)")
        yield s.same("resultant(P,Q,x)", "polresultant(P,Q)")
        yield s.holds("factors(F)", "SameSet(A,Factors(F))")
    p, q, c = (draw.poly(INTEGERS, draw.randint(30, 60), draw.choice([3, 80]), monic=True) for _ in range(3))
    s = Scope(P=p, Q=q, C=c, n=draw.choice([60, 84, 105, 120]), k=draw.randint(2, 9))
    yield s.same("P*Q*C", "P*Q*C")
    yield s.same("gcd(P*C,Q*C)", "Gcd(P*C,Q*C)")
    yield s.same("resultant(P,Q,x)", "polresultant(P,Q)")
    yield s.same("count_real_roots(P*Q)", "polsturm(Squarefree(P*Q))")
    yield s.holds("factors(P*Q*C)", "SameSet(A,IntegerFactors(P*Q*C))")
    yield s.same("degrees((x+k)^n-1)", "Degrees(Factors((x+k)^n-1))")
    # Swinnerton-Dyer's polynomials have many factors modulo every prime.
    square_roots = "x"
    for prime in draw.sample([2, 3, 5, 7, 11, 13], 5):
        square_roots = f"resultant(subs({square_roots},x=x+y),y^2-{prime},y)"
    theirs = square_roots.replace("resultant", "polresultant").replace("subs", "subst").replace("x=", "x,")
    yield s.holds(f"factors({square_roots}*(x^8+k))", f"SameSet(A,IntegerFactors({theirs}*(x^8+k)))")
    s = Scope(P=f"1+x+y+z+{draw.multivariate()}", Q=f"x-y+2*z+7+{draw.multivariate()}")
    yield s.same("P^4*Q^3", "P^4*Q^3")
    yield s.same("gcd(P^3*Q,P*Q^2*(P+1))", "Positive(gcd(P^2,Q*(P+1))*P*Q)")


def matrices(draw: Draw) -> Cases:
    n = draw.randint(13, 30)
    s = Scope(S=draw.matrix(n, n, draw.choice([3, 30])), M=draw.matrix(n, n + draw.randint(-3, 3), 4), p=draw.prime())
    yield s.same("det(S)", "matdet(S)")
    yield s.same("inverse(S)", "Inverse(S)")
    yield s.same("charpoly(S)", "charpoly(S)")
    yield s.same("charpoly(S) mod p", "charpoly(S)*Mod(1,p)")
    yield s.same("rank(M) mod p", "matrank(M*Mod(1,p))")
    yield s.holds("kernel(M)", "IsKernel(A,M)")
    yield s.same("hermite(M)", "Hermite(M)")
    yield s.same("smith(M)", "Diagonal(Smith(M),M)")
    ring = draw.choice([finite_field(2), finite_field(draw.prime()), draw.extension()])
    s = Scope(ring, S=[[draw.element(ring, 9) for _ in range(n)] for _ in range(n)])
    yield s.same("det(S)", "matdet(S)")
    yield s.same("inverse(S)", "Inverse(S)")
    s = Scope(S=[[draw.poly(degree=1) for _ in range(11)] for _ in range(11)])
    yield s.same("det(S)", "matdet(S)")


def fields(draw: Draw) -> Cases:
    n = draw.choice([20, 21, 24])
    modulus = draw.eisenstein(n)
    ring = number_field(modulus, n)
    s = Scope(ring, G=draw.element(ring), H=f"a+{draw.element(ring)}*a^2", P=draw.poly(ring, 2, monic=True))
    yield s.same("G/H", "G/H")
    yield s.same("minpoly(H)", "Monic(minpoly(H))")
    yield s.holds("factors(P*(x^2-H^2))", "SameSet(A,Factors(P*(x^2-H^2)))")
    s = Scope(
        p=draw.eisenstein(draw.choice([12, 16])),
        n=draw.choice([35, 39, 45, 56, 60]),
        m=draw.choice([2, 3, -5]),
        k=draw.choice([12, 13]),
    )
    yield s.same("length(subfields(QQ[x]/p))", "#nfsubfields(p)")
    yield s.same("length(subfields(QQ(zeta(n))))", "#nfsubfields(polcyclo(n))")
    yield s.same("order(galois_group(x^12-m))", "poldegree(nfsplitting(x^12-m))")
    yield s.same("invariants(galois_group(subs(cyclotomic(n),x=x+k)))", "Invariants(znstar(n).cyc)")


def sparse(draw: Draw) -> Cases:
    """Binomials, trinomials and polynomials in a power of x have methods of their own."""
    inner = "x*" + draw.product().replace("x", f"(x^{draw.randint(2, 12)})")
    binomial = f"x^{draw.randint(2, 96)}-({draw.choice([-64, -27, -4, -1, 4, 8, 16, 81, 729])})"
    trinomial = (
        f"x^{draw.randint(30, 200)}+({draw.choice([1, -1, 2])})*x^{draw.randint(1, 29)}+({draw.choice([1, -1])})"
    )
    for poly in [inner, binomial, trinomial]:
        yield Scope(P=poly).holds("factors(P)", "SameSet(A,IntegerFactors(P))", "P!=0")
        yield Scope(P=poly).same("count_real_roots(P)", "Need(P!=0);polsturm(Squarefree(P))")
        s = Scope(finite_field(draw.choice([2, 3, 7, 65537])), P=poly)
        yield s.holds("factors(P)", "SameSet(MonicParts(A,U),Factors(P))", "P!=0")
        yield s.same("is_irreducible(P)", "IsIrreducible(P)")
    s = Scope(number_field("x^4+1", 4), P=binomial)
    yield s.same("degrees(P)", "Degrees(Factors(P))")


GENERATORS = [integers, polynomials, sparse, matrices, fields]
