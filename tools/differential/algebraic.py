"""Complex numbers. GP evaluates the statement and the exact answer to 120 digits."""

from case import Cases, Scope
from draw import Draw
from reading import for_gp


def number(draw: Draw) -> str:
    """An algebraic number of low degree."""
    m, n, k, d = draw.randint(-12, 12), draw.randint(2, 12), draw.randint(-7, 7), draw.choice([1, 2, 3, 4, 5, 6, 8, 12])
    kinds = [
        f"({m}/{n})",
        f"({m}+({k})*i)",
        f"sqrt({m})",
        f"sqrt({m}+({k})*sqrt({n}))",
        f"sqrt({k * k + n}+({2 * k})*sqrt({n}))",
        f"cbrt({m})",
        f"zeta({n})^({k})",
        f"cos({k}*pi/{d})",
        f"sin({k}*pi/{d})",
        f"root({draw.irreducible(3)},{draw.randint(1, 3)})",
    ]
    return draw.choice(kinds)


def numbers(draw: Draw) -> Cases:
    for _ in range(2):
        u, v = number(draw), number(draw)
        s = Scope(u=u, v=v, k=draw.randint(2, 5), n=draw.randint(1, 40))
        p, q = f"Clean({for_gp(u)})", f"Clean({for_gp(v)})"
        yield s.holds("u*v+u^k", f"Near(A,{p}*{q}+{p}^k)")
        yield s.holds("1/(u+v)", f"Near(A,1/({p}+{q}))", f"!Near({p},-{q})")
        yield s.holds(
            "[re(u*v),im(u*v),conjugate(u)]",
            f"Near(A[1]+I*A[2],{p}*{q})&&Near(A[1],real({p}*{q}))&&Near(A[3],conj({p}))",
        )
        yield s.holds("abs(u+1)", f"Near(A,abs({p}+1))")
        yield s.holds("sqrt(u^2)", f"Near(A,Surd(Clean({p}^2),2))")
        yield s.holds("surd(u,k)", f"Near(A,Surd({p},k))")
        yield s.holds("approx(u+v,n)", f"Rounded(A,{p}+{q},n)")
        yield s.holds("minpoly(u+v)", f"IsMinpoly(A,{p}+{q})")
        yield s.same("sqrt(u)*sqrt(v) = sqrt(u*v)", f"Near(Surd({p},2)*Surd({q},2),Surd(Clean({p}*{q}),2))")
        yield s.same("conjugate(u) = u", f"imag({p})==0")


def sums_of_radicals(draw: Draw) -> Cases:
    """Terms that may share a prime, under roots of different degrees."""
    powers = [(draw.randint(-3, 3), draw.choice([0, 0, 1, 2, 3]), draw.choice([0, 0, 1, 2, 3, 5])) for _ in range(3)]
    ours = "+".join(f"({c})*2^({j}/4)*3^({k}/6)" for c, j, k in powers)
    theirs = "+".join(f"({c})*y^{j}*z^{k}" for c, j, k in powers)
    norm = f"polresultant(polresultant(x-({theirs})/n,y^4-2,y),z^6-3,z)"
    yield Scope(n=draw.randint(1, 3)).same(f"minpoly(({ours})/n)", f"Monic(factor({norm})[1,1])")


def roots_of_unity(draw: Draw) -> Cases:
    s = Scope(
        n=draw.randint(1, 30),
        j=draw.randint(-30, 30),
        k=draw.randint(0, 30),
        p=draw.choice([2, 3, 5, 7, 9, 11, 13, 43]),
    )
    yield s.same("minpoly(cos(2*k*pi/n))", "Monic(minpoly(Mod(x^k+x^(n*k-k),polcyclo(n))/2))")
    yield s.same("minpoly(zeta(n)^k+j*zeta(n))", "minpoly(Mod(x^k+j*x,polcyclo(n)))")
    yield s.same("cos(k*pi/n) = sin(j*pi/n)", "Near(cos(k*Pi/n),sin(j*Pi/n))")
    yield s.holds("tan(j*pi/n)", "Near(A,tan(j*Pi/n))", "!Near(cos(j*Pi/n),0)")
    yield s.holds("exp(i*pi*j/n)", "Near(A,exp(I*Pi*j/n))")
    yield s.holds("sum(zeta(n)^(j*e),e,0,k)", "Near(A,sum(e=0,k,Zeta(n)^(j*e)))")
    yield s.holds("gauss_sum(j,p)", "Near(A,sum(e=1,p-1,kronecker(e,p)*Zeta(p)^(j*e)))", "p>2&&isprime(p)")
    yield s.same("is_constructible(cos(2*pi/n))", "hammingweight(eulerphi(n))==1")


def functions(draw: Draw) -> Cases:
    u = f"{draw.integer(6)}/{draw.randint(1, 9)}" + draw.choice(["", f"+({draw.integer(3)})*i"])
    s = Scope(u=u, n=draw.randint(1, 60), j=draw.randint(-4, 4), k=draw.randint(-4, 4), e=draw.choice([1, -1]))
    for name in ["exp", "log", "sin", "cos", "tan", "sqrt"]:
        yield s.holds(
            f"approx({name}(u),n)",
            f"Rounded(A,{name}(u),n)",
            f"{name}(u);1",
        )
    for claim in ["sin(j*x+k*x) = sin(j*x)*cos(k*x)+e*cos(j*x)*sin(k*x)", "exp(j*x)*exp(x)^k = exp(j*x+e*k*x)"]:
        yield s.same(claim, f"my(x=Euler);Near({claim.replace(' = ', ',')})")


def complex_roots(draw: Draw) -> Cases:
    repeated = f"{draw.poly(degree=draw.randint(1, 3), monic=True)}^{draw.randint(1, 2)}"
    p = f"{repeated}*({draw.irreducible(draw.randint(1, 6))})"
    s = Scope(P=p, Q=draw.poly(degree=draw.randint(1, 4), monic=True), k=draw.randint(1, 6))
    yield s.holds("approx(root(P,k),60)", "Rounded(A,Roots(P)[k],60)", "k<=#Roots(P)")
    yield s.holds("roots(Q) over CC", "my(v=Roots(Q));#A==#v&&All([1..#v],k->Near(A[k],v[k]))")
    real = "my(r=vecsum([v[2]*polsturm(v[1])|v<-Factors(Q)]));concat(vector(r,k,1),vector((poldegree(Q)-r)/2,k,2))"
    yield s.same("degrees(Q) over RR", real)
    yield s.holds("factor(Q) over RR", "Near(subst(A,x,Euler),subst(Q,x,Euler))")
    yield s.same("length(roots(Q) over RR)", "polsturm(Squarefree(Q))")


GENERATORS = [numbers, sums_of_radicals, roots_of_unity, functions, complex_roots]
