"""Permutations, and groups small enough for GP to list."""

from case import Cases, Scope
from draw import Draw


def permutation(draw: Draw, points: list[int]) -> str:
    cycles = [draw.sample(points, draw.randint(1, len(points))) for _ in range(draw.randint(0, 3))]
    return f"perm({','.join(map(str, cycles))})"


def small_group(draw: Draw) -> str:
    """A group of order at most 24."""
    blocks = draw.choice([[[1, 2, 3, 4]], [[2, 3, 5, 7]], [[1, 2, 3], [4, 5], [6, 7]]])
    generators = ["*".join(permutation(draw, block) for block in blocks) for _ in range(draw.randint(1, 3))]
    named = [
        f"symmetric({draw.randint(1, 4)})",
        f"alternating({draw.randint(1, 4)})",
        f"dihedral({draw.randint(3, 8)})",
        f"cyclic({draw.randint(1, 12)})",
        "group(perm([1,2,3,4],[5,6,7,8]),perm([1,5,3,7],[2,8,4,6]))",
        "group(perm([1,2,3,4,5]),perm([2,3,5,4]))",
    ]
    return draw.choice(named) if draw.chance(0.4) else f"group({','.join(generators)})"


def elements(draw: Draw) -> Cases:
    points = list(range(1, draw.randint(2, 13)))
    s = Scope(p=permutation(draw, points), q=permutation(draw, points), k=draw.integer())
    for family in ["symmetric", "alternating", "dihedral", "cyclic"]:
        yield Scope(n=draw.randint(3, 5)).same(f"elements({family}(n))", f"{family}(n)", "Set(A)")
    yield s.same("p*q^k", "p*q^k")
    yield s.same("p*q = q*p", "p*q==q*p")
    yield s.same("[order(p),signature(p)]", "[permorder(p),permsign(p)]")
    yield s.same("cycles(p)", "[Vec(c)|c<-permcycles(p),#c>1]")


def groups(draw: Draw) -> Cases:
    wide = f"group({permutation(draw, [1, 2, 3, 4, 5])},{permutation(draw, [1, 2, 3, 4, 5])})"
    s = Scope(
        g=wide if draw.chance(0.2) else small_group(draw), p=permutation(draw, [1, 2, 3, 4]), k=draw.randint(1, 4)
    )
    yield s.same("[order(g),exponent(g)]", "[#g,lcm(apply(permorder,g))]")
    yield s.same("elements(g)", "g", "Set(A)")
    yield s.same("generators(g)", "g", "Span(A)")
    yield s.same("is_element(p,g)", "Includes(g,[p])")
    yield s.same("[is_abelian(g),is_cyclic(g)]", "[#Derived(g)==1,vecmax(apply(permorder,g))==#g]")
    yield s.same("is_solvable(g)", "vecmin(apply(length,DerivedSeries(g)))==1")
    yield s.same("derived_subgroup(g)", "Derived(g)")
    yield s.same("derived_series(g)", "DerivedSeries(g)")
    yield s.same("center(g)", "[u|u<-g,All(g,v->u*v==v*u)]")
    yield s.same("stabilizer(g,k)", "[u|u<-g,u[k]==k]")
    yield s.same("orbits(g)", "Set([v|v<-[Set([u[j]|u<-g])|j<-[1..12]],#v>1])", "Set([v|v<-A,#v>1])")
    yield s.same("conjugacy_classes(g)", "Set([Class(u,g)|u<-g])", "Set([Set(v)|v<-A])")
    cosets = "#A==#g/#h&&Set(Join([[u*v|v<-h]|u<-A]))==g"
    yield s.holds("coset_representatives(g,stabilizer(g,k))", f"my(h=[u|u<-g,u[k]==k]);{cosets}")
    yield s.holds("coset_representatives(g,group(p))", f"my(h=group(p));{cosets}", "Includes(g,[p])")
    yield s.same("is_normal(stabilizer(g,k),g)", "my(h=[u|u<-g,u[k]==k]);All(g,u->Conjugate(h,u)==h)")
    yield s.same("order(g/derived_subgroup(g))", "#g/#Derived(g)")


def lattices(draw: Draw) -> Cases:
    s = Scope(g=small_group(draw), h=small_group(draw))
    yield s.same("subgroups(g)", "Subgroups(g)", "vecsort(A,cmp)")
    yield s.same("normal_subgroups(g)", "[H|H<-Subgroups(g),All(g,u->Conjugate(H,u)==H)]", "vecsort(A,cmp)")
    yield s.same(
        "subgroup_classes(g)", "Set([Set([Conjugate(H,u)|u<-g])|H<-Subgroups(g)])", "vecsort([Set(v)|v<-A],cmp)"
    )
    yield s.same("maximal_subgroups(g)", "my(v=Subgroups(g));[H|H<-v,#[K|K<-v,Includes(K,H)]==2]", "vecsort(A,cmp)")
    yield s.same("is_subgroup(h,g)", "Includes(g,h)")
    # The orders of the elements tell these groups apart.
    yield s.same("is_isomorphic(g,h)", "vecsort(apply(permorder,g))==vecsort(apply(permorder,h))")


GENERATORS = [elements, groups, lattices]
