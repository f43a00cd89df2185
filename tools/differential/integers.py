"""Integers, fractions, residues and Gaussian integers."""

import math

from case import Cases, Scope
from draw import GAUSSIAN_INTEGERS, Draw, residues

# Carmichael numbers, and strong pseudoprimes to the first few bases.
PSEUDOPRIMES = [341, 561, 1105, 1729, 2047, 41041, 1373653, 3215031751, 3825123056546413051, 318665857834031151167461]


def euclid(draw: Draw) -> Cases:
    common = draw.choice([1, draw.integer()])
    s = Scope(m=draw.integer() * common, n=draw.integer() * common, r=draw.integer(), k=draw.randint(-3, 12))
    yield s.same("m*n-r+m", "m*n-r+m")
    yield s.same("m/n+r/7", "m/n+r/7")
    yield s.same("(m/3)^k", "(m/3)^k")
    yield s.same("m*k = abs(m)*k", "m*k==abs(m)*k")
    yield s.same("gcd(m,n,r)", "gcd([m,n,r])")
    yield s.same("gcd(m/6,n/35)", "gcd(m/6,n/35)")
    yield s.same("lcm(m,n,r)", "abs(lcm([m,n,r]))")
    yield s.same("xgcd(m,n)", "my(v=gcdext(m,n));[v[3],v[1],v[2]]")
    yield s.same("divmod(m,n)", "divrem(m,n)")
    yield s.same("[numerator(m/n),denominator(m/n)]", "[numerator(m/n),denominator(m/n)]")
    yield s.same("binomial(m,k)", "binomial(m,k)")
    yield s.same("binomial(r/5,k)", "if(k<0,0,binomial(r/5,k))")
    yield s.same("factorial(5*k)", "Need(k>=0);(5*k)!")
    yield s.same("valuation(m/n,k)", "Need(k>1);valuation(m/n,k)")
    yield s.same("steps(gcd(m,n))", "gcd(m,n)")
    moduli = [
        draw.choice([1, -1]) * draw.randint(1, draw.choice([12, 10**6, 10**30])) for _ in range(draw.randint(1, 13))
    ]
    value = draw.integer()
    s = Scope(v=[value % n + draw.choice([0, -n]) + draw.chance(0.05) for n in moduli], m=moduli)
    yield s.same("crt(v,m)", "Chinese(v,abs(m))")
    yield Scope(m=draw.randint(2, 99), n=draw.randint(2, 99)).same("is_lowest_terms(m/n)", "gcd(m,n)==1")


def multiplicative(draw: Draw) -> Cases:
    s = Scope(n=draw.factorable() * draw.choice([1, 1, 1, 1, 1, -1, -1, 0]), m=draw.integer(), d=draw.modulus())
    yield s.same("factors(n)", "Need(n);Rows(factor(abs(n)))")
    yield s.same("factors(n/d)", "Need(n);Rows(factor(abs(n/d)))")
    yield s.same("factor(n/d)", "n/d")
    yield s.same("divisors(n)", "divisors(n)")
    yield s.same("totient(n)", "Need(n>0);eulerphi(n)")
    yield s.same("moebius(n)", "Need(n>0);moebius(n)")
    yield s.same("next_prime(m)", "nextprime(m+1)")
    yield s.same("primes(d-5)", "primes([0,max(d-5,0)])")
    yield s.same("jacobi(m,n)", "Need(n>0&&n%2);kronecker(m,n)")
    yield s.same("jacobi(m,2*abs(n)+1)", "kronecker(m,2*abs(n)+1)")
    yield Scope(p=draw.prime(), m=draw.integer()).same("legendre(m,p)", "Need(p>2);kronecker(m,p)")
    triples = "[[u,v,c]|c<-[1..n];u<-[1..c*5\\7],issquare(c^2-u^2)&&gcd(u,c)==1;v<-[sqrtint(c^2-u^2)],u<v]"
    yield Scope(n=draw.randint(0, 90)).same("pythagorean_triples(n)", triples)


def primality(draw: Draw) -> Cases:
    n = draw.choice(
        [draw.choice(PSEUDOPRIMES), draw.prime(), draw.factorable(), abs(draw.integer(66)) | 1, draw.randint(-3, 30)]
    )
    s = Scope(n=n, g=draw.choice([2, 3, draw.integer()]), m=draw.choice([draw.randint(1, 400), 561, 65, 91]))
    yield s.same("is_prime(n)", "ispseudoprime(n)")
    yield s.same("is_irreducible(n) over ZZ", "ispseudoprime(abs(n))")
    yield s.same("fermat_test(n,g)", "Need(n>1&&g%n);Mod(g,n)^(n-1)==1")
    yield s.same("solovay_strassen(n,g)", "Need(n>1&&n%2&&g%n);EulerTest(n,g)")
    yield s.same("miller_rabin(n,g)", "Need(n>1&&n%2&&g%n);Strong(n,g)")
    yield s.same("is_carmichael(n)", "n>1&&!ispseudoprime(n)&&(n-1)%lcm(znstar(n).cyc)==0")
    yield s.same("liars(m)", "Need(m>1&&!isprime(m));[g|g<-[1..m-1],Mod(g,m)^(m-1)==1]")
    yield s.same("liars(m,test=euler)", "Need(m>1&&m%2&&!isprime(m));[g|g<-[1..m-1],EulerTest(m,g)]")
    yield s.same("liars(m,test=strong)", "Need(m>1&&m%2&&!isprime(m));[g|g<-[1..m-1],Strong(m,g)]")


def modular(draw: Draw) -> Cases:
    # GP 2.15 goes wrong when a zero divisor is raised to a power of more than 64 bits.
    n, k = draw.choice([draw.modulus(), max(draw.factorable(), 2)]), draw.integer(draw.choice([2, 62]))
    s = Scope(residues(n), G=draw.integer(), H=draw.integer(), n=n, k=k)
    yield s.same("G^k", "G^k")
    yield s.same("G/H", "G*H^-1")
    yield s.same("is_unit(G)", "gcd(lift(G),n)==1")
    yield s.same("order(G)", "znorder(G)")
    n = draw.modulus()
    s = Scope(residues(n), G=draw.integer(), H=draw.integer(), P=draw.product(), n=n, k=draw.randint(0, n))
    yield s.same("discrete_log(H,G)", "First([0..n],e->G^e==H)")
    yield s.same("discrete_log(G^k,G)", "First([0..n],e->G^e==G^k)")
    yield s.same("roots(x^2-G^2)", "[r|r<-[0..n-1],r^2==G^2]")
    yield s.same("roots(P,x)", "[r|r<-[0..n-1],subst(P,x,r)==0]")
    yield s.same("is_prime(G)", "my(d=gcd(lift(G),n));G!=0&&isprime(d)")
    s = Scope(
        n=n, m=draw.choice([n, draw.choice([1, 2]) * draw.choice([3, 7, 487, 40487, 2**61 - 1]) ** draw.randint(1, 3)])
    )
    yield s.same(
        "primitive_root(m)",
        "if(#znstar(m).cyc>1,none,my(e=eulerphi(m));First([1..99],g->gcd(g,m)==1&&znorder(Mod(g,m),e)==e))",
    )
    yield s.same("idempotents(ZZ/n)", "[e|e<-[0..n-1],(e^2-e)%n==0]")
    yield s.same("[is_field(ZZ/n),is_domain(ZZ/n),is_principal(ZZ/n)]", "isprime(n)*[1,1,1]")
    yield s.same("[size(ZZ/n),characteristic(ZZ/n)]", "[n,n]")
    p = draw.choice([65537, 2**31 - 1, 2**61 - 1, 2**64 - 2**32 + 1])
    s = Scope(residues(p), G=draw.randint(1, p - 1), k=draw.randint(0, p))
    yield s.same("discrete_log(G^k,G)", "znlog(G^k,G,znorder(G))")


def gaussian(draw: Draw) -> Cases:
    ring, bits = GAUSSIAN_INTEGERS, draw.choice([2, 5, 12])
    common = draw.element(ring)
    s = Scope(
        ring, M=f"{draw.element(ring, bits)}*{common}", N=f"{draw.element(ring, bits)}*{common}", V=draw.element(ring)
    )
    yield s.same("gcd(M,N)", "Quadrant(gcd(M,N))")
    yield s.same("lcm(M,N)", "if(M*N,Quadrant(M*N/gcd(M,N)))")
    yield s.same("divmod(M+V,N)", "my(q=round((M+V)/N));[q,M+V-q*N]")
    yield s.holds("xgcd(M,N)", "A[1]==Quadrant(gcd(M,N))&&A[2]*M+A[3]*N==A[1]")
    yield s.holds("factors(M)", "SameSet(A,GaussianFactors(M))", "M!=0")
    yield s.same("factor(M)", "M")
    yield s.same("is_prime(V)", "V!=0&&[r[2]|r<-GaussianFactors(V)]==[1]")
    yield s.same("is_unit(V)", "V*conj(V)==1")
    solves = "IsGaussian((A[1]-V)/M)&&IsGaussian((A[1]-1)/N)&&A[2]==Quadrant(M*N/gcd(M,N))"
    yield s.holds("crt([V,1],[M,N])", f"if(IsGaussian((V-1)/gcd(M,N)),{solves},A===none)", "M*N!=0")
    m, n = draw.randint(1, 9), draw.randint(-9, 9)
    s = Scope(w=f"{m}+({n if math.gcd(m, n) == 1 else 0})*i", v=draw.element(ring), k=draw.randint(1, 99))
    yield s.same("[size(ZZ[i]/w),is_field(ZZ[i]/w)]", "[w*conj(w),[r[2]|r<-GaussianFactors(w)]==[1]]")
    yield s.same("invariants(units(ZZ[i]/w))", "Invariants(idealstar(nfinit(a^2+1),real(w)+imag(w)*a).cyc)")
    if m > 1:
        yield s.holds("v^k over ZZ[i]/w", "IsGaussian((A-v^k)/w)")


GENERATORS = [euclid, multiplicative, primality, modular, gaussian]
