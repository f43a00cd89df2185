"""Galois groups and the fields that they fix."""

from case import Cases, Scope
from draw import Draw
from reading import quoted

# The groups that `correspondence` can draw, by their numbers in the library of small groups.
NAMES = {
    "C2": [2, 1],
    "C3": [3, 1],
    "C4": [4, 1],
    "V4": [4, 2],
    "S3": [6, 1],
    "D4": [8, 3],
    "A4": [12, 3],
    "S4": [24, 12],
}


def groups(draw: Draw) -> Cases:
    # GP takes up to seconds on the higher degrees, so they are rare.
    p = draw.irreducible(draw.randint(8, 11) if draw.chance(0.15) else draw.randint(1, 7))
    s = Scope(P=p.replace("x", draw.choice(["x", "x", "(3*x)"])))
    order_and_number = "[order(galois_group(P)),transitive_id(galois_group(P))]"
    yield s.same(order_and_number, "my(v=polgalois(Integral(P)));[v[1],[poldegree(P),v[3]]]")
    p, q = draw.irreducible(draw.randint(2, 4)), draw.irreducible(draw.randint(1, 3))
    s = Scope(P=p, Q=q, k=draw.randint(1, 2), m=draw.choice([-3, -1, 2, 3, 5]))
    yield s.same("order(galois_group(P*Q^k))", "poldegree(polcompositum(nfsplitting(P),nfsplitting(Q))[1])")
    yield s.same("order(galois_group(P) over QQ(sqrt(m)))", "poldegree(polcompositum(nfsplitting(P),x^2-m)[1])/2")
    yield s.same("is_constructible(root(P,k))", "hammingweight(polgalois(P)[1])==1")
    yield s.same("degree(splitting_field(P))", "polgalois(P)[1]")
    yield s.same("degree(normal_closure(QQ[x]/P))", "polgalois(P)[1]")
    yield s.holds("minpoly(primitive_element(splitting_field(Q)))", "AreIsomorphic(A,nfsplitting(Q))")
    s = Scope(n=draw.randint(1, 40), k=draw.randint(2, 8), m=draw.choice([-4, -3, -1, 2, 4, 5, 8, 9]))
    yield s.same("invariants(galois_group(cyclotomic(n)))", "Invariants(znstar(n).cyc)")
    yield s.same("order(galois_group(x^k-m))", "poldegree(Splitting(x^k-m))")


def composita(draw: Draw) -> Cases:
    """Sums of algebraic numbers have the small groups and the many subfields that random polynomials lack."""
    m, n = draw.choice([(2, 3), (2, 4), (2, 4), (3, 3), (2, 5)])
    s = Scope(P=draw.irreducible(m), Q=draw.irreducible(n), k=draw.randint(1, 3))
    ours, theirs = "factors(resultant(subs(P,x=y),subs(Q,x=x+k*y),y))", "polresultant(subst(P,x,y),subst(Q,x,x+k*y),y)"
    first = f"{ours}[1][1]"
    group = f"[{first},transitive_id(galois_group({first}))[2],length(subfields(QQ[x]/({first})))]"
    yield s.holds(group, f"{theirs}%A[1]==0&&A[2]==polgalois(A[1])[3]&&A[3]==#nfsubfields(A[1])")
    s = Scope(P=draw.irreducible(draw.randint(2, 4)), e=draw.irreducible(draw.randint(2, 3)).replace("x", "a"))
    relative = "poldegree(polcompositum(nfsplitting(P),subst(e,a,x))[1])/poldegree(e)"
    yield s.same("order(galois_group(P) over QQ[a]/e)", relative)


def actions(draw: Draw) -> Cases:
    """A group of the right order acts on the roots as numbered if its sum of a generic function is an integer."""
    s = Scope(P=draw.irreducible(draw.choice([3, 4, 4, 5, 6, 6])))
    total = "my(r=Roots(P),u=vecsum([prod(j=1,#r,(r[g[j]]+j)^j)|g<-A]))"
    yield s.holds("galois_group(P)", f"{total};#A==polgalois(P)[1]&&abs(u-round(real(u)))<1e-20")


def correspondence(draw: Draw) -> Cases:
    s = Scope(P=draw.irreducible(draw.randint(2, 4)), k=draw.randint(1, 2))
    group, theirs = "galois_group(P)", "my(G=galoisinit(nfsplitting(P)));"
    names = ",".join(f'["{name}",{number}]' for name, number in NAMES.items())
    yield s.same(f"name({group})", f"{theirs}First([{names}],v->v[2]==galoisidentify(G))[1]", read=quoted)
    counts = [f"length({name}({group}))" for name in ["subgroups", "normal_subgroups", "conjugacy_classes"]]
    listed = "my(v=galoissubgroups(G));[#v,#[H|H<-v,galoisisnormal(G,H)],#galoisconjclasses(G),#v]"
    yield s.same(f"[{','.join(counts)},length(galois_correspondence(P))]", theirs + listed)
    yield s.holds(f"minpoly(primitive_element(fixed_field(stabilizer({group},k))))", "AreIsomorphic(A,P)")
    largest = f"{theirs}AreIsomorphic(A,galoisfixedfield(G,Derived(Set(G.group)),1))"
    yield s.holds(f"minpoly(primitive_element(fixed_field(derived_subgroup({group}))))", largest)


GENERATORS = [groups, composita, actions, correspondence]
