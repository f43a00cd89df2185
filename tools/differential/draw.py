"""Random inputs, in text that both bezout and GP read."""

import random
from dataclasses import dataclass

SMALL_PRIMES = [2, 2, 3, 3, 5, 7, 13, 101]
# Some lie on each side of 32, 50, 63 and 64 bits, where the arithmetic changes.
WORD_PRIMES = [65537, 2**31 - 1, 2**32 + 15, 2**50 - 27, 2**50 + 55, 2**61 - 1, 2**63 - 25, 2**63 + 29, 2**64 - 59]
WIDE_PRIMES = [2**64 + 13, 2**89 - 1, 2**127 - 1, 2**128 - 159, 2**192 - 237]
SMALL_EXTENSIONS = [(2, 2), (2, 3), (2, 4), (2, 6), (3, 2), (3, 3), (5, 2), (7, 2)]
LARGE_EXTENSIONS = [(2, 8), (2, 18), (3, 6), (3, 12), (5, 4), (101, 3), (65537, 2), (2**61 - 1, 2), (2**89 - 1, 2)]
# Fields that Eisenstein's criterion seldom gives: Galois ones, and some whose integers no one element generates.
NOTABLE_POLYNOMIALS = [
    "x^2+1",
    "x^2+x+1",
    "x^2-x-1",
    "x^2-12",
    "x^3-3*x+1",
    "x^3-x-1",
    "x^3-x^2-2*x-8",
    "x^4+1",
    "x^4-10*x^2+1",
    "x^4+8*x+12",
    "x^4+x^3+x^2+x+1",
    "x^4-x-1",
    "x^5-5*x+12",
    "x^5+20*x+16",
    "x^5+x^4-4*x^3-3*x^2+3*x+1",
    "x^6+108",
    "x^6+x^3+1",
    "x^6-3*x^2-1",
    "x^6+2*x^2-1",
    "x^6+24*x-20",
    "x^7-7*x+3",
    "x^8-12*x^6+36*x^4-36*x^2+9",
    "x^8-x^4+1",
    "x^8-40*x^6+352*x^4-960*x^2+576",
    "x^9-15*x^6-87*x^3-125",
]


@dataclass(frozen=True)
class Ring:
    name: str
    # GP's bindings of the generator, and of the ring's 1 as U.
    setup: str = "U=1"
    characteristic: int = 0
    degree: int = 1
    generator: str = "a"
    has_fractions: bool = False

    @property
    def size(self) -> int:
        return int(self.characteristic**self.degree)


INTEGERS = Ring("")
FRACTIONS = Ring("", has_fractions=True)
RATIONALS = Ring("QQ", has_fractions=True)
GAUSSIAN_INTEGERS = Ring("ZZ[i]", degree=2, generator="i")
GAUSSIAN_RATIONALS = Ring("QQ(i)", "i=Mod(a,a^2+1),U=i^0", degree=2, generator="i", has_fractions=True)


def residues(n: int) -> Ring:
    return Ring(f"ZZ/{n}", f"U=Mod(1,{n})", n)


def finite_field(p: int, n: int = 1) -> Ring:
    if n == 1:
        return Ring(f"GF({p})", f"U=Mod(1,{p})", p)
    return Ring(f"GF({p}^{n})", f"a=Generator({p},{n}),U=a^0", p, n)


def number_field(modulus: str, degree: int) -> Ring:
    modulus = modulus.replace("x", "a")
    return Ring(f"QQ[a]/({modulus})", f"a=Mod(a,{modulus}),U=a^0", degree=degree, has_fractions=True)


class Draw(random.Random):
    def chance(self, probability: float) -> bool:
        return self.random() < probability

    def integer(self, bits: int = 0) -> int:
        if not bits and self.chance(0.25):
            edge: int = 2 ** self.choice([0, 0, 0, 0, 31, 32, 63, 64, 128])
            return self.choice([1, -1]) * (edge + self.randint(-1, 1))
        bound: int = 2 ** (bits or self.choice([3, 6, 12, 30, 70, 200]))
        return self.randint(-bound, bound)

    def factorable(self) -> int:
        """A positive integer that is quick to factor."""
        if self.chance(0.3):
            return int(self.modulus() ** self.randint(1, 3) * self.prime() ** self.randint(0, 2))
        return abs(self.integer(self.choice([1, 5, 20, 50, 66]))) + 1

    def prime(self) -> int:
        return self.choice(self.choice([SMALL_PRIMES, SMALL_PRIMES, WORD_PRIMES, WIDE_PRIMES]))

    def modulus(self) -> int:
        smooth: int = 2 ** self.randint(1, 7) * 3 ** self.randint(0, 2)
        return self.choice([self.randint(2, 60), self.randint(2, 1500), smooth])

    def extension(self) -> Ring:
        return finite_field(*self.choice(SMALL_EXTENSIONS + LARGE_EXTENSIONS))

    def fields(self) -> list[Ring]:
        """One field of each kind."""
        degree = self.randint(2, 4)
        algebraic = GAUSSIAN_RATIONALS if self.chance(0.25) else number_field(self.irreducible(degree), degree)
        primes = [self.choice(SMALL_PRIMES), self.choice(self.choice([WORD_PRIMES, WIDE_PRIMES]))]
        return [RATIONALS, *map(finite_field, primes), self.extension(), algebraic]

    def rings(self) -> list[Ring]:
        return [*self.fields(), INTEGERS, GAUSSIAN_INTEGERS, residues(self.modulus() * self.choice([1, self.prime()]))]

    def element(self, ring: Ring, bits: int = 3) -> str:
        if self.chance(0.2):
            return self.choice(["0", "0", "1", "(-1)"])
        if ring.characteristic and self.chance(0.5):
            bits = ring.characteristic.bit_length()
        places = sorted(self.sample(range(ring.degree), self.randint(1, min(ring.degree, 4))))
        text = "+".join(f"({self.integer(bits)})" + (f"*{ring.generator}^{k}" if k else "") for k in places)
        return f"(({text})/{self.randint(2, 6)})" if ring.has_fractions and self.chance(0.2) else f"({text})"

    def poly(self, ring: Ring = INTEGERS, degree: int = -1, bits: int = 3, var: str = "x", monic: bool = False) -> str:
        """A polynomial of at most this degree. Unless it is monic, it may be constant or zero."""
        degree = self.randint(0, 6) if degree < 0 else degree
        lead = "1" if monic or self.chance(0.3) else self.element(ring, bits)
        coefficients = [*(self.element(ring, bits) for _ in range(degree)), lead]
        return "(" + "+".join(f"{c}*{var}^{k}" for k, c in enumerate(coefficients)) + ")"

    def product(self, ring: Ring = INTEGERS) -> str:
        """A polynomial with small factors, some of them repeated."""
        exponents = [1, 1, 1, 2, 3]
        factors = [(self.poly(ring, self.randint(1, 3), 2), self.choice(exponents)) for _ in range(self.randint(1, 3))]
        return "(" + "*".join(f"{factor}^{exponent}" for factor, exponent in factors) + ")"

    def multivariate(self, ring: Ring = INTEGERS, variables: str = "xyz", degree: int = 2) -> str:
        def term() -> str:
            return "*".join([self.element(ring), *(f"{v}^{self.randint(0, degree)}" for v in variables)])

        return "(" + "+".join(term() for _ in range(self.randint(1, 4))) + ")"

    def eisenstein(self, degree: int) -> str:
        """A monic polynomial that is sure to be irreducible; often a composition, so that its field has subfields."""
        p, step = self.choice([2, 3, 5]), self.choice([d for d in range(1, degree + 1) if degree % d == 0])
        inner = f"(x^{step}+{p}*x)" if step > 1 and self.chance(0.3) else f"(x^{step})"
        middle = [f"({p * self.randint(-2, 2)})*{inner}^{k}" for k in range(1, degree // step)]
        return "+".join([f"{inner}^{degree // step}", *middle, f"({p * self.choice([1, -1, 7])})"])

    def irreducible(self, degree: int) -> str:
        """A monic irreducible polynomial of this degree."""
        notable = [text for text in NOTABLE_POLYNOMIALS if text.startswith(f"x^{degree}")]
        text = self.choice(notable) if notable and self.chance(0.4) else self.eisenstein(degree)
        return text.replace("x", f"(x+({self.randint(-2, 2)}))") if self.chance(0.2) else text

    def matrix(self, height: int, width: int, bits: int = 0) -> list[list[int]]:
        """Often one of low rank, or with non-trivial invariant factors."""
        scale, bits = self.choice([1, 1, 2, 6]), bits or self.choice([1, 3, 20, 70])
        rows = [[self.integer(bits) * self.choice([1, scale]) for _ in range(width)] for _ in range(height)]
        while height > 1 and self.chance(0.35):
            j, k, c = self.randrange(height), self.randrange(height), self.choice([0, 1, -2])
            rows[self.randrange(height)] = [c * (scale * u - v) for u, v in zip(rows[j], rows[k], strict=True)]
        return [[scale * entry for entry in row] if self.chance(0.3) else row for row in rows]

    def dependent(self, rows: list[list[str]]) -> list[list[str]]:
        """The matrix, in which one row may have become a combination of others."""
        if len(rows) > 1 and self.chance(0.35):
            rows[-1] = [f"{u}-2*{v}" for u, v in zip(rows[0], rows[-2], strict=True)]
            self.shuffle(rows)
        return rows
