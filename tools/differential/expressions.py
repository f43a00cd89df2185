"""Arithmetic, claims and factoring in several variables."""

from case import Cases, Scope
from draw import FRACTIONS, INTEGERS, Draw, finite_field
from reading import powers


def arithmetic(draw: Draw) -> Cases:
    for ring in draw.rings():
        p, q, r = (draw.multivariate(ring) for _ in range(3))
        s = Scope(ring, P=p, Q=q, R=r, C=draw.element(ring), E=draw.choice(["0", r]), k=draw.randint(1, 4))
        yield s.same("P^k-Q*R", "P^k-Q*R")
        yield s.same("diff(P*Q,y)", "deriv(P*Q,y)")
        yield s.same("subs(P,x=Q,y=C)", "substvec(P,[x,y],[Q,C])")
        yield s.same("(P+Q)*(P-Q) = P^2-Q^2+E", "E==0")


def fractions(draw: Draw) -> Cases:
    p, q, r, c = (draw.multivariate(FRACTIONS, "xy") for _ in range(4))
    s = Scope(P=p, Q=q, R=r, C=c, E=draw.choice(["0", "x", "1/10^30"]), m=draw.randint(-3, 3), n=draw.randint(-3, 6))
    for operator in ["expand", "cancel", "together"]:
        yield s.holds(f"{operator}(P/Q+R*C/(C*Q))", "A*Q==P+R", "Q*C!=0")
    yield s.holds("simplify(P/Q+R)", "A*Q==P+R*Q", "Q!=0")
    yield s.same("simplify(expand(P*Q))", "P*Q")
    yield s.same("simplify([P*Q+R,P*R],cost=operations)", "[P*Q+R,P*R]")
    yield s.same("collect(P*Q,y)", "P*Q")
    yield s.holds("diff(P/Q,y)", "A*Q^2==deriv(P,y)*Q-P*deriv(Q,y)", "Q!=0")
    lowest = "A[1]*Q==A[2]*P&&Leading(A[2])>0&&abs(Leading(gcd(A[1],A[2])))==1&&!#variables(simplify(gcd(A[1],A[2])))"
    yield s.holds("[numerator(P*C/(Q*C)),denominator(P*C/(Q*C))]", lowest, "Q*C!=0")
    yield s.holds("terms(expand(P*Q+x^9))", "vecsum(A)==P*Q+x^9&&#A==#[c|c<-Coefficients(P*Q+x^9),c]")
    yield s.same("verify(P/Q+R/C = (P*C+R*Q)/(Q*C)+E)", "Need(Q*C!=0);E==0")
    yield s.same("sum(subs(P,y=k),k,m,n)", "sum(k=m,n,subst(P,y,k))")
    yield s.same("product(x+k*y,k,m,n)", "prod(k=m,n,x+k*y)")
    yield s.same("binomial(x+m,n)", "if(n<0,0,binomial(x+m,n))")


def several_variables(draw: Draw) -> Cases:
    p, q, c = (draw.multivariate(INTEGERS, draw.choice(["xy", "xyz"])) for _ in range(3))
    s = Scope(P=p, Q=q, C=c)
    yield s.same("gcd(P*C,Q*C)", "Positive(gcd(P*C,Q*C))")
    yield s.same("lcm(P*C,Q*C)", "if(P*Q*C!=0,Positive(P*Q*C/gcd(P,Q)))")
    yield s.holds("factors(P*Q*C^2*x)", "SameSet(A,IntegerFactors(P*Q*C^2*x))", "P*Q*C!=0")
    yield s.holds("factor(P*Q)", "Product(A)==P*Q", read=powers)
    yield s.same("is_irreducible(P+Q)", "P+Q!=0&&[r[2]|r<-IntegerFactors(P+Q)]==[1]")
    yield s.same("resultant(P,Q,y)", "if(P*Q!=0,polresultant(P,Q,y))")
    yield s.same("discriminant(P,y)", "if(Degree(P,y)>0,poldisc(P,y))")
    yield s.same("degree(P*Q,y)", "Degree(P*Q,y)")
    yield s.same("coefficients(P,y)", "if(P==0,[],vector(Degree(P,y)+1,k,polcoef(P,k-1,y)))")
    yield s.same("content(P*C)", "Content(P*C)")
    yield s.same("content(P*C,x)", "Positive(content(P*C))")
    yield s.same("primitive_part(P*C/6)", "if(P*C!=0,P*C/Content(P*C))")
    yield s.same("divmod(P*C,x^2+y*x+z,x)", "Divide(P*C,x^2+y*x+z)")
    for ring in [finite_field(draw.prime()), draw.extension()]:
        p, q, c = (f"(x^3+{draw.multivariate(ring, 'xy')})" for _ in range(3))
        s = Scope(ring, P=p, Q=q, C=c)
        yield s.same("resultant(P,Q,x)", "matdet(polsylvestermatrix(P,Q),1)")
        yield s.same("gcd(P*C,(P+1)*C)", "C")
        yield s.holds("factors(P*C)", "Product(A)*U==P*C&&vecsum([r[2]|r<-A])>1")
    # A polynomial of degree 1 in y with coprime coefficients is irreducible.
    for ring in draw.fields():
        s = Scope(ring, P=f"y+{draw.multivariate(ring, 'xz')}", Q=draw.product(ring), k=draw.randint(1, 2))
        yield s.same("length(factors(P^k*(P+1)*Q))", "2+#Factors(Q)")


def ideals(draw: Draw) -> Cases:
    """GP has no Gröbner bases, but gcds and substitution decide these ideals."""
    p, q, c = (draw.poly(FRACTIONS, draw.randint(1, 3), monic=True) for _ in range(3))
    s = Scope(P=p, Q=q, C=c, R=draw.poly(), E=draw.multivariate(INTEGERS, "xy"), D=draw.choice([p, q, "1"]))
    yield s.same("groebner([P*C,Q*C],[x])", "[Gcd(P*C,Q*C)]")
    yield s.same("groebner([P+x*(y-R),y-R],[y,x],order=lex)", "[y-R%P,P]")
    yield s.same("reduce(E,[y-R,P],[y,x],order=lex)", "subst(E,y,R)%P")
    yield s.same("C*D = 0 given P^2*C = 0", "(C*D)%Squarefree(P*C)==0")
    yield s.same("equivalent(P^2*C = 0,C*D = 0)", "Monic(Squarefree(P*C))==Monic(Squarefree(C*D))")
    p, q = (f"x^{draw.randint(1, 4)}+{draw.randint(1, 9)}" for _ in range(2))
    yield Scope(P=p, Q=q).same("is_factored(P*Q)", "polisirreducible(P)&&polisirreducible(Q)")


GENERATORS = [arithmetic, fractions, several_variables, ideals]
