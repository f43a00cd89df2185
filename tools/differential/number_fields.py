"""Number fields, their towers and their orders."""

from case import Cases, Scope
from draw import Draw, number_field


def elements(draw: Draw) -> Cases:
    n = draw.randint(2, 8)
    modulus = draw.irreducible(n)
    for ring in [number_field(modulus, n), number_field(modulus.replace("x", "(2*x)"), n)]:
        s = Scope(ring, G=draw.element(ring, draw.choice([3, 40])), H=draw.element(ring), k=draw.randint(-3, 9))
        yield s.same("G^k-H", "G^k-H")
        yield s.same("G/H", "G/H")
        yield s.same("[norm(G),trace(G)]", "[norm(G),trace(G)]")
        yield s.same("minpoly(G)", "Monic(minpoly(G))")
        yield s.holds("express(H^2+H,H)", "subst(A,x,H)==H^2+H&&Degree(A)<poldegree(minpoly(H))")
        yield s.same("express(a,H) = none", "poldegree(minpoly(H))<poldegree(a.mod)")
    s = Scope(number_field(modulus, n), P=modulus, Q=draw.irreducible(draw.randint(2, 4)))
    yield s.holds("factors(P*Q)", "SameSet(MonicParts(A,U),Factors(P*Q))")
    yield s.holds("roots(P)", "SameSet(A,FieldRoots(P))")


def fields(draw: Draw) -> Cases:
    degree = draw.choice([2, 2, 3, 4])
    f, g = draw.irreducible(draw.choice([2, 3, 4, 4, 6, 6, 8, 9])), draw.eisenstein(degree)
    if draw.chance(0.4):
        f = g.replace("x", f"(x^{draw.randint(1, 2)})")
    moved = f.replace("x", f"({draw.randint(1, 3)}*x+{draw.randint(0, 2)})")
    s = Scope(
        p=f, q=g, r=draw.choice([moved, moved, g]), e=f.replace("x", "a"), c=g.replace("x", "b"), k=draw.randint(2, 3)
    )
    yield s.holds("subfields(QQ[x]/p)", "SameFields(apply(InX,A),[v[1]|v<-nfsubfields(p)])")
    yield s.holds("automorphisms(QQ[x]/p)", "SameSet(A,nfgaloisconj(p))")
    yield s.same("order(galois_group(QQ[x]/p))", "#nfgaloisconj(p)")
    yield s.same("[is_galois(QQ[x]/p),is_normal(QQ[x]/p)]", "(#nfgaloisconj(p)==poldegree(p))*[1,1]")
    yield s.same("[degree(QQ[x]/p),separable_degree(QQ[x]/p)]", "poldegree(p)*[1,1]")
    yield s.same("is_isomorphic(QQ[a]/e,QQ[x]/r)", "AreIsomorphic(p,r)")
    yield s.holds("isomorphism(QQ[a]/e,QQ[x]/r)", "if(AreIsomorphic(p,r),subst(p,x,Mod(A,r))==0,A===none)")
    yield s.same("is_subfield(QQ[b]/c,QQ[x]/p)", "Embeds(q,p)")
    yield s.holds("embedding(QQ[b]/c,QQ[x]/p)", "if(Embeds(q,p),subst(q,x,Mod(A,p))==0,A===none)")
    yield s.holds("morphism(QQ[x]/p,QQ[x]/p,x=-x)", "A==-x", "subst(p,x,-x)%p==0")
    yield s.same("is_field(QQ[x]/(x^k*q-1))", "polisirreducible(x^k*q-1)")


def towers(draw: Draw) -> Cases:
    f = draw.irreducible(draw.randint(2, 3)).replace("x", "a")
    u = f"{draw.poly(degree=1, var='a')}*y+{draw.poly(degree=1, var='a')}"
    s = Scope(e=f, r=f"y^{draw.randint(2, 3)}-(a+({draw.integer(3)}))^{draw.randint(1, 3)}", u=u)
    tower, element = "(QQ[a]/e)[y]/r", "Mod(u*Mod(1,e),r*Mod(1,e))"
    yield s.same(f"is_field({tower})", "IsIrreducible(subst(r,y,x)*Mod(1,e))")
    yield s.same(f"u^5 over {tower}", f"liftall({element}^5)")
    yield s.same(f"norm(u) over {tower}", f"norm(norm({element})*Mod(1,e))")
    yield s.same(f"trace(u,QQ[a]/e) over {tower}", f"liftall(trace({element}))")
    s = Scope(
        m=draw.randint(-12, 12), n=draw.randint(-12, 12), k=draw.randint(2, 9), P=draw.irreducible(draw.choice([2, 4]))
    )
    field = "polcompositum(Splitting(x^2-m),Splitting(x^2-n))[1]"
    yield s.holds("minpoly(primitive_element(QQ(sqrt(m),sqrt(n))))", f"AreIsomorphic(A,{field})")
    yield s.same("degrees(P) over QQ(sqrt(m),sqrt(n))", f"Degrees(Factors(P*Mod(1,subst({field},x,a))))")
    yield s.same(
        "length(subfields(QQ(sqrt(m),surd(k,3))))",
        "#nfsubfields(polcompositum(Splitting(x^2-m),Factors(x^3-k)[1][1])[1])",
    )
    yield s.same("is_subfield(QQ(sqrt(m)),QQ(zeta(4*k)))", "Embeds(x^2-m,polcyclo(4*k))")


def orders(draw: Draw) -> Cases:
    s = Scope(
        m=draw.randint(0, 1),
        n=draw.choice([draw.randint(1, 5), draw.randint(1, 50)]),
        u=f"{draw.integer(2)}+({draw.randint(0, 1)})*a",
    )
    ring, principal = "ZZ[a]/(a^2+m*a+n)", "my(d=m-4*n);isfundamental(d)&&qfbclassno(d)==1"
    yield s.same(f"[is_principal({ring}),is_factorial({ring})]", f"if(1,{principal})*[1,1]")
    yield s.same(f"is_euclidean({ring})", f"{principal}&&d>=-11")
    yield s.same(f"is_unit(u) over {ring}", "norm(Mod(u,a^2+m*a+n))==1")
    s = Scope(m=draw.choice([-6, -5, -2, -1, 2, 3, 6, 7, 10]), u=f"{draw.integer(3)}+({draw.randint(-1, 2)})*a")
    prime = "u!=0&&idealfactor(nfinit(a^2-m),u)[,2]==[1]~"
    yield s.same("is_prime(u) over ZZ[a]/(a^2-m)", prime)
    yield s.same("is_unit(u) over ZZ[a]/(a^2-m)", "abs(norm(Mod(u,a^2-m)))==1")
    yield Scope(P=draw.poly(degree=3, monic=True)).same("is_domain(ZZ[x]/P)", "polisirreducible(P)")


GENERATORS = [elements, fields, towers, orders]
