"""Abelian groups, their maps, and groups of units."""

import math

from case import Cases, Scope
from draw import Draw


def orders(draw: Draw, count: int, free: bool = True) -> list[int]:
    return [draw.choice([1, 2, 2, 3, 4, 6, 8, 9, 12, draw.modulus(), 0 if free else 5]) for _ in range(count)]


def direct_sum(cyclic_orders: list[int]) -> str:
    return f"abelian({','.join(map(str, cyclic_orders))})"


def sums(draw: Draw) -> Cases:
    n = draw.randint(1, 4)
    d = orders(draw, n)
    e = draw.choice([orders(draw, n), draw.sample(d, n), [d[0] * d[-1], *d[1:-1]]])
    v = draw.matrix(draw.randint(1, 3), n, 3)
    s = Scope(g=direct_sum(d), h=direct_sum(e), d=d, e=e, v=v, u=[draw.integer(4) for _ in d], k=draw.integer(), n=n)
    yield s.same("invariants(g)", "Cyclic(d)")
    yield s.same("name(g)", "Cyclic(d)")
    yield s.same("elementary_divisors(g)", "PrimePowers(d)")
    yield s.same("[order(g),exponent(g),rank(g)]", "[Count(vecprod(d)),Count(lcm(d)),#[c|c<-d,!c]]")
    yield s.same("is_cyclic(g)", "#Cyclic(d)<2")
    yield s.same("is_isomorphic(g,h)", "Same(Cyclic(d),Cyclic(e))")
    yield s.same("k*u in g", "Reduced(k*u,d)")
    yield s.same("order(u) in g", "Count(vecprod(Structure(d,Spanned(d,[u]))))")
    yield s.same("invariants(subgroup(g,v))", "Structure(d,Spanned(d,v))")
    yield s.same("invariants(g/subgroup(g,v))", "Invariants(matsnf(Matrix(concat(v,Rows(matdiagonal(d))))~))")
    yield s.same("invariants(ZZ^n/v)", "Invariants(matsnf(Matrix(v)~))")
    yield s.same("is_element(u,subgroup(g,v))", "Spanned(d,concat(v,[u]))==Spanned(d,v)")
    yield s.same("is_subgroup(subgroup(g,[u]),subgroup(g,v))", "Spanned(d,concat(v,[u]))==Spanned(d,v)")
    yield s.holds("generators(g)", "Spanned(d,A)==matid(n)&&Same(Join([Structure(d,Spanned(d,[g]))|g<-A]),Cyclic(d))")
    combination = "Reduced(sum(j=1,#A[1],A[1][j]*A[2][j],-u),d)==0"
    yield s.holds("[(coordinates(u) in g),generators(g)]", combination)
    d = [draw.choice([1, 2, 3, 4, 6, 8]) for _ in range(draw.randint(1, 3))]
    s = Scope(g=direct_sum(d), d=d)
    yield s.same("length(subgroups(g))", "#subgrouplist(Vecrev(Cyclic(d)))")
    yield s.holds("elements(g)", "#Set(A)==vecprod(d)&&All(A,u->u==Reduced(u,d))")


def maps(draw: Draw) -> Cases:
    d, e = orders(draw, draw.randint(1, 3), free=False), orders(draw, draw.randint(1, 3), free=False)
    m = [[draw.integer(3) * (1 if draw.chance(0.1) else b // math.gcd(a, b)) for a in d] for b in e]
    s = Scope(M=m, g=direct_sum(d), h=direct_sum(e), d=d, e=e)
    yield s.same("is_homomorphism(M,g,h)", "IsMap(M,d,e)")
    yield s.same("image(homomorphism(M,g,h))", "Need(IsMap(M,d,e));Spanned(e,Rows(M~))", "Printed(e,A)")
    kernel = "Need(IsMap(M,d,e));mathnf(matsolvemod(M,e~,0*e~,1)[2])"
    yield s.same("kernel(homomorphism(M,g,h))", kernel, "Printed(d,A)")
    a, b = draw.modulus(), draw.modulus()
    d, e = [a, b], [math.gcd(a, b), math.lcm(a, b)]
    bijective = "my(M=Matrix(A));IsMap(M,d,e)&&Spanned(e,Rows(M~))==matid(2)&&Reduced(M*[1,1]~,e)==Reduced([1,1],e)"
    yield Scope(g=direct_sum(d), h=direct_sum(e), d=d, e=e).holds("matrix(isomorphism(g,h))", bijective)
    s = Scope(u=draw.choice([0, 1, 3, 4, 6]), v=draw.choice([0, 1, 3, 4, 6]), n=draw.choice([2, 3, 6, 12]))
    idempotents = "IsMap(Mat([u,v]),[6,12],[n])&&[u^2-u,u*v,u+v-1]%n==0"
    yield s.same("is_ring_homomorphism([[u,v]],abelian(6,12),ZZ/n)", idempotents)


def units(draw: Draw) -> Cases:
    s = Scope(n=draw.choice([draw.modulus(), abs(draw.integer(60)) + 2]), m=draw.modulus(), u=draw.integer())
    yield s.same("invariants(units(ZZ/n))", "Invariants(znstar(n).cyc)")
    yield s.same("[is_cyclic(units(ZZ/n)),exponent(units(ZZ/n))]", "my(d=znstar(n).cyc);[#d<2,lcm(d)]")
    yield s.same("generators(units(ZZ/n))", "Invariants(znstar(n).cyc)", "[znorder(Mod(g,n))|g<-A]")
    yield s.same("elements(units(ZZ/m))", "[g|g<-[1..m],gcd(g,m)==1]")
    yield s.same("order(subgroup(units(ZZ/m),[u]))", "znorder(Mod(u,m))")
    yield s.holds(
        "[(coordinates(u) in units(ZZ/m)),generators(units(ZZ/m))]",
        "prod(j=1,#A[1],Mod(A[2][j],m)^A[1][j])==Mod(u,m)",
        "gcd(u,m)==1",
    )
    s = Scope(n=draw.randint(2, 16), m=draw.choice([-6, -5, -2, -1, 2, 3, 7]))
    yield s.same("invariants(units((ZZ/n)[a]/(a^2-m)))", "Invariants(idealstar(nfinit(a^2-m),n).cyc)")


GENERATORS = [sums, maps, units]
