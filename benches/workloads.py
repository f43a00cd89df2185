"""Seeded inputs for the benchmarks, written for bezout and for each peer."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

import flint

P31 = 2**31 - 1
P50 = 2**50 - 27
P60 = 2**60 - 93
P64 = 2**64 - 59
P127 = 2**127 - 1
P255 = 2**255 - 19
P521 = 2**521 - 1


@dataclass
class Job:
    """Per contender: the lines that load the inputs, and the timed expression."""

    ours: tuple[list[str], str]
    peers: dict[str, tuple[list[str], str]] = field(default_factory=dict)
    from_start: bool = False


def text(coeffs: list[int]) -> str:
    terms = [f"{c}*x^{k}" for k, c in enumerate(coeffs) if c]
    return " + ".join(reversed(terms)).replace("+ -", "- ")


def ints(poly: flint.fmpz_poly) -> list[int]:
    return [int(c) for c in poly.coeffs()]


def monic(rng: random.Random, degree: int, low: int, high: int) -> list[int]:
    return [rng.randrange(low, high) for _ in range(degree)] + [1]


def signed(rng: random.Random, degree: int, bits: int) -> flint.fmpz_poly:
    return flint.fmpz_poly(monic(rng, degree, -(2**bits), 2**bits))


def univariate(polys: dict[str, list[int]], p: int, ours: str, fl: str, gp: str) -> Job:
    """A job on named polynomials over GF(p), or over the integers when p is 0."""
    ring = f" over GF({p})" if p else ""
    unit = f"*Mod(1,{p})" if p else ""
    make = "fmpz_poly({})" if not p else f"nmod_poly({{}},{p})"
    if p >= 2**64:
        make = f"fmpz_mod_poly_ctx({p})({{}})"
    return Job(
        ([f"{n} := {text(c)}{ring};" for n, c in polys.items()], ours),
        {
            "flint": ([f"{n} = {make.format(c)}" for n, c in polys.items()], fl),
            "pari": ([f"{n}=Polrev({c}){unit};" for n, c in polys.items()], gp),
        },
    )


def factoring(coeffs: list[int], p: int = 0) -> Job:
    job = univariate({"f": coeffs}, p, "degrees(factor(f))", "degrees(f)", "degrees(factor(f))")
    job.peers["ntl"] = ([f"load {p} [{' '.join(map(str, coeffs))}]"], "factor")
    return job


def gcd_job(f: flint.fmpz_poly, g: flint.fmpz_poly, p: int) -> Job:
    polys = {name: [c % p if p else c for c in ints(poly)] for name, poly in [("f", f), ("g", g)]}
    return univariate(polys, p, "degree(gcd(f, g))", "f.gcd(g).degree()", "poldegree(gcd(f,g))")


def multivariate(polys: dict[str, str], ours: str, fl: str, p: int = 0) -> Job:
    context = f"nmod_mpoly_ctx.get(names, {p}, 'lex')" if p else "fmpz_mpoly_ctx.get(names, 'lex')"
    ring = f"names = tuple('xyztu'); x, y, z, t, u = {context}.gens()"
    python = [f"{n} = {e.replace('^', '**')}" for n, e in polys.items()]
    over = f" over GF({p})" if p else ""
    return Job(([f"{n} := expand({e}){over};" for n, e in polys.items()], ours), {"flint": ([ring, *python], fl)})


def sparse(rng: random.Random, terms: int, degree: int) -> str:
    def term() -> str:
        return "*".join([str(rng.randrange(1, 1000))] + [f"{v}^{rng.randrange(degree)}" for v in "xyztu"])

    return "(1 + " + " + ".join(term() for _ in range(terms)) + ")"


def matrix(rng: random.Random, n: int, ours: str, fl: str, gp: str, bound: int = 99) -> Job:
    rows = [[rng.randrange(-bound, bound + 1) for _ in range(n)] for _ in range(n)]
    return Job(
        ([f"M := {rows};"], ours),
        {"flint": ([f"M = fmpz_mat({rows})"], fl), "pari": ([f"M=matconcat({rows}~);"], gp)},
    )


def mat_det(rng: random.Random, n: int = 300, bound: int = 99) -> Job:
    return matrix(rng, n, "det(M)", "M.det()", "matdet(M)", bound)


def mat_hermite(rng: random.Random, n: int = 150, bound: int = 99) -> Job:
    gp = f"mathnf(matrix({n},{n},i,j,M[{n + 1}-j,{n + 1}-i]))[1,1]"
    return matrix(rng, n, f"hermite(M)[{n}][{n}]", f"M.hnf()[{n - 1},{n - 1}]", gp, bound)


def mat_smith(rng: random.Random, n: int = 100, bound: int = 99) -> Job:
    return matrix(rng, n, f"smith(M)[{n}][{n}]", f"M.snf()[{n - 1},{n - 1}]", "matsnf(M)[1]", bound)


def prime(rng: random.Random, bits: int) -> int:
    n = rng.getrandbits(bits) | 1 << bits - 1 | 1
    while not flint.fmpz(n).is_probable_prime():
        n += 2
    return n


def fp_multiply(rng: random.Random, degree: int = 200_000, p: int = P60, other: int | None = None) -> Job:
    polys = {"f": monic(rng, degree, 0, p), "g": monic(rng, other or degree, 0, p)}
    return univariate(polys, p, "subs(expand(f*g), x = 3)", "(f*g)(3)", "lift(subst(f*g,x,3))")


def fp_gcd(rng: random.Random, degree: int = 20_000, p: int = P60, common: int | None = None) -> Job:
    common = degree // 2 if common is None else common
    f, g, h = (flint.fmpz_poly(monic(rng, n, 0, p)) for n in (degree - common, degree - common, common))
    return gcd_job(f * h, g * h, p)


def fp_factor(rng: random.Random, degree: int, p: int) -> Job:
    return factoring(monic(rng, degree, 0, p), p)


def fq_factor(rng: random.Random) -> Job:
    coeffs = [[rng.randrange(2) for _ in range(8)] for _ in range(300)] + [[1]]
    f = "+".join(f"({text(c).replace('x', 'a') or 0})*x^{k}" for k, c in enumerate(coeffs))
    modulus = "fmpz_mod_poly_ctx(2)([1,1,0,1,1,0,0,0,1])"
    return Job(
        ([f"f := {f} over GF(2)[a]/(a^8 + a^4 + a^3 + a + 1);"], "degrees(factor(f))"),
        {
            "flint": (
                [f"K = fq_default_ctx(modulus={modulus})", f"f = fq_default_poly_ctx(K)([K(c) for c in {coeffs}])"],
                "degrees(f)",
            ),
            "pari": (["a=ffgen(Mod(1,2)*(y^8+y^4+y^3+y+1));", f"f=({f})*a^0;"], "degrees(factor(f))"),
        },
    )


def zz_multiply(rng: random.Random, degree: int = 20_000, bits: int = 256, other: int | None = None) -> Job:
    polys = {"f": ints(signed(rng, degree, bits)), "g": ints(signed(rng, other or degree, bits))}
    return univariate(polys, 0, "subs(expand(f*g), x = 1)", "(f*g)(1)", "subst(f*g,x,1)")


def zz_gcd(rng: random.Random, degree: int = 4000, bits: int = 256, common: int | None = None) -> Job:
    common = degree // 2 if common is None else common
    f, g, h = (signed(rng, n, bits) for n in (degree - common, degree - common, common))
    return gcd_job(f * h, g * h, 0)


def zz_resultant(rng: random.Random, degree: int = 300, bits: int = 64, other: int | None = None) -> Job:
    polys = {"f": ints(signed(rng, degree, bits)), "g": ints(signed(rng, other or degree, bits))}
    return univariate(polys, 0, "resultant(f, g, x)", "f.resultant(g)", "polresultant(f,g)")


def zz_factor(rng: random.Random, degrees: tuple[int, ...] = (100, 150, 250), bits: int = 64) -> Job:
    return factoring(ints(math.prod((signed(rng, degree, bits) for degree in degrees), start=flint.fmpz_poly(1))))


def integers(rng: random.Random, bits: int, other: int, operation: str) -> Job:
    """A product, a quotient or a gcd. The factors are built from powers, since long literals load slowly."""
    names = {
        n: f"{rng.randrange(2**61, 2**62)}^{size // 62} + {rng.getrandbits(60)}"
        for n, size in [("A", bits), ("B", other)]
    }
    ours, fl, gp = {
        "product": ("A*B", "A*B", "A*B"),
        "quotient": ("divmod(A, B)[1]", "A//B", "A\\B"),
        "gcd": ("gcd(A, B)", "A.gcd(B)", "gcd(A,B)"),
    }[operation]
    return Job(
        ([f"{n} := {e};" for n, e in names.items()], f"divmod({ours}, {P31})[2]"),
        {
            "flint": ([f"{n} = fmpz({e.replace('^', ')**')}" for n, e in names.items()], f"({fl}) % {P31}"),
            "pari": ([f"{n}={e};" for n, e in names.items()], f"({gp})%{P31}"),
        },
    )


def swinnerton_dyer(rng: random.Random) -> Job:
    shift = flint.fmpz_poly([rng.randrange(1, 4), 1])
    return factoring(ints(flint.fmpz_poly.swinnerton_dyer(8)(shift)))


def hard(path: Path, _rng: random.Random) -> Job:
    terms = {}
    for term in "".join(path.read_text().split()).replace("-", "+-").split("+"):
        coeff, x, power = term.partition("x")
        coeff = coeff.rstrip("*")
        if term:
            terms[int(power[1:] or 1) if x else 0] = int(coeff + "1" if coeff in ("", "-") else coeff)
    return factoring([terms.get(k, 0) for k in range(max(terms) + 1)])


def mv_dense(rng: random.Random, power: int = 20, variables: str = "xyzt", p: int = 0) -> Job:
    f = f"({rng.randrange(1, 3)} + {' + '.join(variables)})^{power}"
    return multivariate({"f": f, "g": f"{f} + 1"}, "length(terms(f*g))", "len(f*g)", p)


def mv_product(f: str, g: str, p: int = 0) -> Job:
    return multivariate({"f": f, "g": g}, "degree(expand(f*g), x)", "(f*g).degrees()[0]", p)


def mv_sparse(rng: random.Random, power: int = 10, p: int = 0, other: int | None = None) -> Job:
    c = rng.randrange(1, 3)
    f = f"({c} + x + y + 2*z^2 + 3*t^3 + 5*u^5)^{power}"
    return mv_product(f, f"({c} + u + t + 2*z^2 + 3*y^3 + 5*x^5)^{other or power}", p)


def mv_gcd(rng: random.Random, terms: int = 100, degree: int = 20, p: int = 0) -> Job:
    a, b, c = (sparse(rng, terms, degree) for _ in range(3))
    return multivariate({"f": f"{a}*{c}", "g": f"{b}*{c}"}, "length(terms(gcd(f, g)))", "len(f.gcd(g))", p)


def mv_gcd_dense(rng: random.Random, power: int) -> Job:
    a, b, c = (
        f"(({rng.randrange(1, 4)} + {s})^{power} + {k})"
        for k, s in enumerate(["x + y + z", "x - y + z", "x + y - z"], 1)
    )
    return multivariate({"f": f"{a}*{c}", "g": f"{b}*{c}"}, "length(terms(gcd(f, g)))", "len(f.gcd(g))")


def mv_factor(rng: random.Random, terms: int = 20, degree: int = 10, p: int = 0) -> Job:
    f = "*".join(sparse(rng, terms, degree) for _ in range(3))
    return multivariate({"f": f}, "length(factors(f))", "len(f.factor()[1])", p)


def minpoly_roots(rng: random.Random, indices: tuple[int, ...] = (2,) * 7) -> Job:
    roots = list(zip(rng.sample([2, 3, 5, 7, 11, 13, 17, 19], len(indices)), indices, strict=True))
    number = " + ".join(f"sqrt({n})" if k == 2 else f"{n}^(1/{k})" for n, k in roots)
    fold = f"f=x;foreach({[list(root) for root in roots]},r,f=polresultant(subst(f,x,x-y),y^r[2]-r[1],y));"
    return Job(
        ([], f"subs(minpoly({number}), x = 1)"),
        {"pari": ([f"run()={fold}subst(factor(f)[1,1],x,1);"], "run()")},
    )


def nf_factor(rng: random.Random, degree: int = 48) -> Job:
    n = rng.choice([2, 3, 5, 7])
    return Job(
        ([f"K := QQ[a]/(a^{degree} - {n});"], f"degrees(factor(x^{degree} - {n}) over K)"),
        {"pari": ([], f"degrees(nffactor(y^{degree}-{n},x^{degree}-{n}))")},
    )


def galois_groups(rng: random.Random) -> Job:
    polys = [f"x^{n} - {rng.choice([3, 5, 7, 11, 13])}" for n in range(5, 12)]
    ours = "[" + ", ".join(f"order(galois_group({f}))" for f in polys) + "]"
    return Job(([], ours), {"pari": ([], "[" + ",".join(f"polgalois({f})[1]" for f in polys) + "]")})


def galois_lattice(rng: random.Random) -> Job:
    f = f"x^16 - {rng.choice([3, 5, 7, 11])}"
    return Job(
        ([], f"length(subfields(splitting_field({f})))"),
        {"pari": ([], f"#galoissubfields(galoisinit(nfsplitting({f})),1)")},
    )


def int_prime(rng: random.Random, bits: int = 4096) -> Job:
    n = prime(rng, bits)
    return Job(
        ([], f"next_prime({n - 1}) - {n}"),
        {"pari": ([], f"nextprime({n})-{n}"), "flint": ([], f"1 - fmpz({n}).is_probable_prime()")},
    )


def int_factor(rng: random.Random, bits: int = 83, other: int = 83) -> Job:
    n = prime(rng, bits) * prime(rng, other)
    return Job(
        ([], f"factors({n})[1][1]"),
        {"pari": ([], f"factor({n})[1,1]"), "flint": ([], f"min(fmpz({n}).factor())[0]")},
    )


def int_crt(rng: random.Random, coprime: bool, count: int = 10_000, bits: int = 62) -> Job:
    moduli = [prime(rng, bits) if coprime else rng.getrandbits(bits) | 1 << bits - 1 for _ in range(count)]
    x = flint.fmpz(rng.getrandbits(count * (bits - 22)))
    residues = [int(x % m) for m in moduli]
    system = f"A={residues};M={moduli};V=vector(#M,k,Mod(A[k],M[k]));X={x};"
    return Job(
        ([f"A := {residues};", f"M := {moduli};", f"X := {x};"], "crt(A, M) = X"),
        {"pari": ([system], "chinese(V)==X")},
    )


def small_identities(rng: random.Random) -> Job:
    def claim() -> str:
        a, b, c, d = (rng.randrange(1, 30) for _ in range(4))
        slip = rng.random() < 0.2
        u, v = rng.sample("xyzt", 2)
        return rng.choice(
            [
                f"({a}*{u} + {b}*{v})^3 = {a**3}*{u}^3 + {3 * a * a * b + slip}*{u}^2*{v} + {3 * a * b * b}*{u}*{v}^2 + {b**3}*{v}^3",
                f"({a}*{u} + {b})*({c}*{u} - {d}) = {a * c}*{u}^2 + {b * c}*{u} - {a * d}*{u} - {b * d + slip}",
                f"{a}/({u} + {b}) + {c}/({v} + {d}) = ({a}*{v} + {c}*{u} + {a * d + b * c + slip})/(({u} + {b})*({v} + {d}))",
            ]
        )

    claims = "[" + ", ".join(claim() for _ in range(20_000)) + "]"
    return Job(([], claims), {"pari": ([], claims.replace("=", "=="))})


def start_up(rng: random.Random) -> Job:
    product = f"{rng.randrange(100)}*{rng.randrange(100)}"
    return Job(([], product), {"pari": ([], product)}, from_start=True)


Workload = Callable[[random.Random], Job]

WORKLOADS: dict[str, Workload] = {
    "start-up": start_up,
    "small-identities": small_identities,
    "fp-multiply": fp_multiply,
    "fp-gcd": fp_gcd,
    "fp-factor-2": partial(fp_factor, degree=5000, p=2),
    "fp-factor-17": partial(fp_factor, degree=2000, p=17),
    "fp-factor-60bit": partial(fp_factor, degree=1000, p=P60),
    "fp-factor-255bit": partial(fp_factor, degree=200, p=P255),
    "fq-factor": fq_factor,
    "zz-multiply": zz_multiply,
    "zz-gcd": zz_gcd,
    "zz-resultant": zz_resultant,
    "zz-factor": zz_factor,
    "zz-factor-swinnerton-dyer": swinnerton_dyer,
    "mv-dense": mv_dense,
    "mv-sparse": mv_sparse,
    "mv-gcd": mv_gcd,
    "mv-factor": mv_factor,
    "mat-det": mat_det,
    "mat-hermite": mat_hermite,
    "mat-smith": mat_smith,
    "nf-minpoly": minpoly_roots,
    "nf-factor": nf_factor,
    "galois-groups": galois_groups,
    "galois-lattice": galois_lattice,
    "int-prime": int_prime,
    "int-factor": int_factor,
    "int-crt": partial(int_crt, coprime=True),
    "int-crt-shared": partial(int_crt, coprime=False),
}

# The same operations at other sizes, primes and shapes, to show that the gains are general.
NEARBY: dict[str, Workload] = {
    "fp-multiply-past-power": partial(fp_multiply, degree=140_000),
    "fp-multiply-unbalanced": partial(fp_multiply, degree=300_000, other=300),
    "fp-multiply-17": partial(fp_multiply, degree=300_000, p=17),
    "fp-multiply-64bit": partial(fp_multiply, degree=100_000, p=P64),
    "fp-multiply-255bit": partial(fp_multiply, degree=20_000, p=P255),
    "fp-gcd-31bit": partial(fp_gcd, degree=30_000, p=P31),
    "fp-gcd-coprime": partial(fp_gcd, degree=5000, p=P50, common=0),
    "fp-gcd-127bit": partial(fp_gcd, degree=4000, p=P127),
    "fp-factor-3": partial(fp_factor, degree=1500, p=3),
    "fp-factor-31bit": partial(fp_factor, degree=700, p=P31),
    "fp-factor-64bit": partial(fp_factor, degree=600, p=P64),
    "fp-factor-127bit": partial(fp_factor, degree=300, p=P127),
    "fp-factor-521bit": partial(fp_factor, degree=80, p=P521),
    "zz-multiply-8bit": partial(zz_multiply, degree=200_000, bits=8),
    "zz-multiply-long": partial(zz_multiply, degree=500, bits=10_000),
    "zz-multiply-unbalanced": partial(zz_multiply, degree=50_000, bits=100, other=100),
    "zz-gcd-long": partial(zz_gcd, degree=300, bits=4000),
    "zz-gcd-small-factor": partial(zz_gcd, degree=3000, bits=30, common=10),
    "zz-resultant-long": partial(zz_resultant, degree=40, bits=2000),
    "zz-resultant-unbalanced": partial(zz_resultant, degree=1500, bits=16, other=50),
    "zz-factor-many": partial(zz_factor, degrees=(10,) * 25, bits=20),
    "zz-factor-long": partial(zz_factor, degrees=(30, 40), bits=2000),
    "mv-dense-long": partial(mv_dense, power=45, variables="xyz"),
    "mv-dense-plane": partial(mv_dense, power=120, variables="xy"),
    "mv-dense-five": partial(mv_dense, power=12, variables="xyztu"),
    "mv-dense-31bit": partial(mv_dense, p=P31),
    "mv-dense-60bit": partial(mv_dense, p=P60),
    "mv-sparse-60bit": partial(mv_sparse, p=P60),
    "mv-sparse-unbalanced": partial(mv_sparse, power=18, other=4),
    "mv-sparse-random": lambda rng: mv_product(sparse(rng, 800, 200), sparse(rng, 800, 200)),
    "mv-gcd-31bit": partial(mv_gcd, p=P31),
    "mv-gcd-dense": partial(mv_gcd_dense, power=16),
    "mv-factor-31bit": partial(mv_factor, terms=12, p=P31),
    "mat-det-long": partial(mat_det, n=60, bound=2**500),
    "mat-hermite-long": partial(mat_hermite, n=50, bound=2**64),
    "mat-smith-sparse": partial(mat_smith, n=120, bound=1),
    "nf-minpoly-mixed": partial(minpoly_roots, indices=(2, 3, 3, 5)),
    "nf-factor-30": partial(nf_factor, degree=30),
    "int-multiply": partial(integers, bits=20_000_000, other=20_000_000, operation="product"),
    "int-multiply-unbalanced": partial(integers, bits=30_000_000, other=50_000, operation="product"),
    "int-divide": partial(integers, bits=10_000_000, other=5_000_000, operation="quotient"),
    "int-gcd": partial(integers, bits=1_000_000, other=1_000_000, operation="gcd"),
    "int-prime-2500bit": partial(int_prime, bits=2500),
    "int-factor-unbalanced": partial(int_factor, bits=50, other=250),
    "int-crt-long": partial(int_crt, coprime=True, count=1000, bits=400),
}
