"""Polynomials in one variable."""

from case import Cases, Scope
from draw import FRACTIONS, GAUSSIAN_INTEGERS, INTEGERS, Draw, residues
from reading import powers


def euclid(draw: Draw) -> Cases:
    for ring in draw.fields():
        s = Scope(ring, P=draw.poly(ring), Q=draw.poly(ring), C=draw.poly(ring, draw.randint(0, 2)))
        yield s.same("divmod(P*C,Q,x)", "Divide(P*C,Q)")
        yield s.same("gcd(P*C,Q*C)", "Gcd(P*C,Q*C)")
        yield s.same("lcm(P*C,Q*C)", "if(P*Q*C!=0,Monic(P*Q*C/Gcd(P,Q)))")
        least = "(P*Q*C==0||Degree(A[2])<max(1,Degree(Q*C)-Degree(A[1])))"
        yield s.holds("xgcd(P*C,Q*C)", f"A[1]==Gcd(P*C,Q*C)&&(A[2]*P+A[3]*Q)*C==A[1]&&{least}")
        yield s.holds("P*C/(Q*C)", "A*Q==P", "Q*C!=0")
        yield s.same("resultant(P,Q,x)", "if(P*Q!=0,polresultant(P,Q))")
        yield s.same("discriminant(P,x)", "if(Degree(P)>0,poldisc(P))")
        m, n, c = (draw.poly(ring, draw.randint(1, 3), monic=True) for _ in range(3))
        s = Scope(ring, M=m, N=n, C=draw.choice(["1", c]), P=draw.poly(ring), E=draw.choice([0, 0, 1]))
        yield s.same(
            "crt([P,P+E],[M*C,N*C])",
            "my(g=Gcd(M*C,N*C),m=M*N*C^2/g);if(E==0,[P%m,m],Degree(g)>0,none,Chinese([P,P+E],[M*C,N*C]))",
        )
        count = draw.randint(1, min(6, ring.characteristic or 6))
        nodes = draw.sample(range(min(ring.characteristic or 20, 1000)), count)
        s = Scope(ring, X=nodes, Y=[draw.element(ring) for _ in nodes])
        yield s.same("interpolate(X,Y)", "polinterpolate(X,Y)")


def factoring(draw: Draw) -> Cases:
    for ring in draw.fields():
        p = draw.product(ring)
        if 0 < ring.characteristic < 6 and draw.chance(0.4):
            p += f"*{draw.poly(ring, 2)}^{ring.characteristic}"
        s = Scope(ring, P=p, Q=draw.poly(ring), N=f"{draw.poly(ring, 3, monic=True)}*(x-{draw.element(ring)})^2")
        yield s.holds("factors(P)", "SameSet(MonicParts(A,U),Factors(P))", "P!=0")
        yield s.holds("factor(P)", "Product(A)*U==P&&(P==0||SameSet(MonicParts(A,U),Factors(P)))", read=powers)
        yield s.holds("squarefree(P)", "Product(A)*U==P&&(P==0||Same(MonicParts(A,U),SquarefreeParts(P)))", read=powers)
        yield s.same("degrees(P+Q)", "Degrees(Factors(P+Q))")
        yield s.holds("roots(N,x)", "SameSet(A,FieldRoots(N))")
        yield s.same("is_irreducible(Q)", "IsIrreducible(Q)")
        yield s.same("is_separable(P,x)", "Gcd(P,P')==1")
        s = Scope(ring, P=draw.poly(ring), Q=f"{draw.poly(ring, 2)}*{draw.poly(ring, 1)}^2")
        yield s.holds("terms(apart(P/Q,x))", "vecsum(A*U)*Q==P&&All(A*U,IsPartial)", "Q!=0")


def over_integers(draw: Draw) -> Cases:
    bits = draw.choice([3, 40, 100])
    s = Scope(
        P=draw.poly(bits=bits),
        Q=draw.poly(bits=bits),
        H=draw.product(),
        F=draw.poly(FRACTIONS),
        n=draw.randint(-1, 400),
    )
    yield s.same("gcd(P*H,Q*H)", "Positive(gcd(P*H,Q*H))")
    yield s.same("lcm(P,H)", "if(P*H!=0,Positive(P*H/gcd(P,H)))")
    yield s.holds("factors(P*Q*H*x)", "SameSet(A,IntegerFactors(P*Q*H*x))", "P*Q*H!=0")
    yield s.same("resultant(P,Q,x)", "polresultant(P,Q)")
    yield s.same("count_real_roots(P*H)", "Need(P*H!=0);polsturm(Squarefree(P*H))")
    yield s.same("roots(H*x) over ZZ", "vecsort([r|r<-FieldRoots(H*x),denominator(r)==1])")
    yield s.same("roots(H*x)", "vecsort(FieldRoots(H*x))")
    yield s.same("is_irreducible(P*x+2) over ZZ", "P==0||(Content(P*x+2)==1&&IsIrreducible(P*x+2))")
    yield s.same("is_prime(F) over QQ[x]", "IsIrreducible(F)")
    yield s.same("[content(F),primitive_part(F)]", "[Content(F),if(F!=0,F/Content(F))]")
    yield s.same("[degree(F,x),coefficients(F,x)]", "[Degree(F),if(F==0,[],Vecrev(F))]")
    yield s.same("P*H mod (x^3-F*x^4)", "(P*H)%(x^3-F*x^4)")
    yield s.same("cyclotomic(n)", "Need(n>0);polcyclo(n)")
    yield s.same("degrees(x^(n+2)-1)", "vecsort(apply(eulerphi,divisors(n+2)))")
    # A prime at which the criterion holds divides the discriminant.
    s = Scope(P=draw.irreducible(draw.randint(2, 4)))
    shifts = "Join([[[p,c]|c<-[0..p-1]]|p<-factor(abs(poldisc(P)))[,1]~,poldisc(P)%p^(poldegree(P)-1)==0])"
    yield s.same("eisenstein(P)", f"First({shifts},v->IsEisenstein(subst(P,x,x+v[2]),v[1]))")


def over_rings(draw: Draw) -> Cases:
    """GP divides where it should not, so it computes over ZZ or ZZ[i], and reduces afterwards."""
    for ring in [residues(draw.modulus() * draw.choice([1, draw.prime()])), GAUSSIAN_INTEGERS]:
        lifted = INTEGERS if ring.characteristic else ring
        p, q = (draw.poly(lifted, draw.randint(1, 5), monic=True) for _ in range(2))
        s = Scope(ring, p=p, q=q, r=draw.poly(lifted))
        yield s.same("divmod(r,q,x)", "divrem(r,q)*U")
        # GP 2.15's polresultant and poldisc fail on some Gaussian coefficients.
        yield s.same("resultant(p,q,x)", "matdet(polsylvestermatrix(p,q))*U")
        yield s.same("discriminant(p,x)", "(-1)^binomial(poldegree(p),2)*matdet(polsylvestermatrix(p,p'))*U")
    s = Scope(GAUSSIAN_INTEGERS, P=draw.product(GAUSSIAN_INTEGERS), Q=draw.poly(GAUSSIAN_INTEGERS))
    yield s.same("degrees(P)", "Degrees(Factors(OverGaussian(P)))")
    yield s.holds("factor(P)", "A==P")
    yield s.holds("factors(x*P)", "All(A,r->GaussianContent(r[1])==1&&pollead(r[1])==Quadrant(pollead(r[1])))", "P!=0")
    yield s.same("content(P)", "GaussianContent(P)")
    yield s.same("is_irreducible(x*Q+1+i)", "Q==0||(GaussianContent(x*Q+1+i)==1&&IsIrreducible(OverGaussian(x*Q+1+i)))")
    gcd = "[Monic(OverGaussian(P))*Gcd(OverGaussian(Q),x^2+1),GaussianContent(P*gcd(GaussianContent(Q),2))]"
    yield s.same("gcd(P*Q,P*(2*x^2+2))", gcd, "[Monic(OverGaussian(A)),GaussianContent(A)]")
    n = draw.modulus()
    s = Scope(residues(n), p=f"{draw.integer(3)}+{draw.choice([6, 30, n])}*x*{draw.poly(degree=2)}", n=n)
    yield s.same("is_unit(p)", "All(factor(n)[,1],q->Degree(p*Mod(1,q))==0)")


GENERATORS = [euclid, factoring, over_integers, over_rings]
