"""Matrices."""

from case import Cases, Scope
from draw import GAUSSIAN_INTEGERS, INTEGERS, RATIONALS, Draw, Ring, finite_field, residues


def entries(draw: Draw, ring: Ring, height: int, width: int) -> list[list[str]]:
    return draw.dependent([[draw.element(ring) for _ in range(width)] for _ in range(height)])


def over_fields(draw: Draw) -> Cases:
    for ring in draw.fields():
        n, height, width = (draw.randint(1, 5) for _ in range(3))
        square, other = entries(draw, ring, n, n), entries(draw, ring, height, width)
        s = Scope(ring, S=square, M=other, N=entries(draw, ring, width, n), k=draw.randint(-2, 5), n=n)
        yield s.same("M*N*S", "M*N*S")
        yield s.same("S^k-2*identity(n)", "if(k<0,Inverse(S)^-k,k,S^k,matid(n)*U)-2*matid(n)")
        yield s.same("det(S)", "matdet(S)")
        yield s.same("inverse(S)", "Inverse(S)")
        yield s.same("adjugate(S)", "Adjugate(S)*U")
        yield s.same("charpoly(S)", "charpoly(S,x,3)")
        yield s.same("rank(M)", "matrank(M)")
        yield s.same("rref(M)", "Rref(M)")
        yield s.holds("kernel(M)", "IsKernel(A*U,M)")
        s = Scope(ring, M=other, V=[draw.element(ring) for _ in range(height)])
        solves = "M*(A[1]*U)~==V~&&IsKernel(A[2]*U,M)"
        yield s.holds("diophantine(M,V)", f"if(matrank(concat(M,V~))>matrank(M),A===none,{solves})")
        yield s.same("hermite(M)", "Rref(M)")


def over_integers(draw: Draw) -> Cases:
    n, height, width = (draw.randint(1, draw.choice([3, 7, 7, 14])) for _ in range(3))
    vector = [draw.integer(3) for _ in range(width)]
    m = draw.matrix(height, width)
    target = [sum(u * v for u, v in zip(row, vector, strict=True)) + draw.chance(0.1) for row in m]
    triangle = [[draw.integer(4) if c < r else 0 for c in range(n)] for r in range(n)]
    for r, row in enumerate(triangle):
        row[r] = draw.choice([1, -1]) if draw.chance(0.95) else 2
    s = Scope(S=draw.matrix(n, n), M=m, T=draw.sample(triangle, n), v=target)
    yield s.same("det(S)", "matdet(S)")
    yield s.same("inverse(S)", "Inverse(S)")
    yield s.same("inverse(T) over ZZ", "Need(abs(matdet(T))==1);T^-1")
    yield s.same("adjugate(S)", "matadjoint(S)")
    yield s.same("charpoly(S)", "charpoly(S)")
    yield s.same("det(M)", "matdet(M)")
    yield s.same("trace(S)", "trace(S)")
    yield s.same("transpose(M)", "M~")
    yield s.same("M*S", "M*S")
    yield s.same("v*M", "v*M")
    yield s.same("rank(M)", "matrank(M)")
    yield s.same("rref(M)", "Rref(M)")
    yield s.holds("kernel(M) over ZZ", "IsIntegerKernel(A,M)")
    yield s.same("hermite(M)", "Hermite(M)")
    yield s.same("hermite(M,side=column)", "Matrix(Hermite(M~))~")
    yield s.holds("hermite_transform(M)", "my(T=Matrix(A[1]));abs(matdet(T))==1&&Rows(T*M)==A[2]&&A[2]==Hermite(M)")
    yield s.same("smith(M)", "Diagonal(Smith(M),M)")
    smith = "my([L,D,R]=apply(Matrix,A));abs(matdet(L)*matdet(R))==1&&L*M*R==D&&D==Diagonal(Smith(M),M)"
    yield s.holds("smith_transform(M)", smith)
    yield s.same("determinantal_divisors(M)", "my(d=Smith(M));vector(#d,k,vecprod(d[1..k]))")
    solvable = "mathnf(concat(M,v~))==mathnf(M)"
    yield s.holds("diophantine(M,v)", f"if({solvable},M*A[1]~==v~&&IsIntegerKernel(A[2],M),A===none)")


def over_residues(draw: Draw) -> Cases:
    n, k, height, width = draw.modulus() * draw.choice([1, draw.prime()]), *(draw.randint(1, 5) for _ in range(3))
    target = [draw.integer(3) * draw.choice([0, 1, 6]) for _ in range(height)]
    s = Scope(residues(n), s=draw.matrix(k, k), m=draw.matrix(height, width), v=target, n=n, w=width)
    yield s.same("det(s)", "matdet(Matrix(s))*U")
    yield s.same("inverse(s)", "my(S=Matrix(s));matadjoint(S)*(matdet(S)*U)^-1")
    yield s.same("charpoly(s)", "charpoly(Matrix(s))*U")
    yield s.same("kernel(m)", "Modulo(matsolvemod(Matrix(m),n,0*v~,1)[2],w,n)", "Modulo(Matrix(A)~,w,n)")
    solvable = "Modulo(concat(Matrix(m),v~),#v,n)==Modulo(Matrix(m),#v,n)"
    yield s.holds("diophantine(m,v)", f"if({solvable},(Matrix(m)*A[1]~-v~)%n==0,A===none)")


def over_euclidean_rings(draw: Draw) -> Cases:
    """The gcds of minors fix the Smith form, and a Hermite form is fixed by its shape."""
    for ring in [GAUSSIAN_INTEGERS, RATIONALS, finite_field(draw.prime()), draw.extension()]:
        height, width = draw.randint(1, 3), draw.randint(1, 3)
        if ring is GAUSSIAN_INTEGERS:
            m, gcd = entries(draw, ring, height, width), "(u,v)->Quadrant(gcd(u,v))"
            reduced = "u==Quadrant(u)&&norm(v/u+0*I)<=1/2"
        else:
            m, gcd = (
                draw.dependent([[draw.poly(ring, draw.randint(0, 2)) for _ in range(width)] for _ in range(height)]),
                "Gcd",
            )
            m[0][0] += "+x^3"
            reduced = "u==Monic(u)&&Degree(v)<Degree(u)"
        s, unit = Scope(ring, M=m), f"T->({gcd})(0,matdet(T))==1"
        yield s.same("determinantal_divisors(M)", f"Minors(M,{gcd})")
        diagonal = f"Diagonal([({gcd})(0,d)|d<-Quotients(Minors(M,{gcd}))],M)"
        yield s.same("smith(M)", diagonal)
        yield s.holds("smith_transform(M)", f"my([L,D,R]=apply(Matrix,A*U));All([L,R],{unit})&&L*M*R==D&&D=={diagonal}")
        shape = f"my(p=Pivots(A[2]));prod(r=1,#p,prod(k=0,r-1,my(u=H[r,p[r]],v=if(k,H[k,p[r]]));{reduced}))"
        yield s.holds(
            "hermite_transform(M)",
            f"my([T,H]=apply(Matrix,A*U));All([T],{unit})&&T*M==H&&IsEchelon(A[2])&&if(1,{shape})",
        )


def degenerate(draw: Draw) -> Cases:
    s = Scope(M=[[0] * draw.randint(1, 3)] * draw.randint(1, 3), n=draw.randint(0, 3))
    yield s.same("det(identity(n))", "matdet(matid(n))")
    yield s.same("charpoly(identity(n))", "charpoly(matid(n))")
    yield s.same("[rank(M),length(kernel(M))]", "[matrank(M),#matker(M)]")
    yield s.same("[hermite(M),smith(M),rref(M)]", "[M,M,M]")
    yield s.same("inverse(M)", "Inverse(M)")


def symbolic(draw: Draw) -> Cases:
    n, variables = draw.randint(1, 3), draw.choice(["y", "yz"])
    s = Scope(S=draw.dependent([[draw.multivariate(INTEGERS, variables, 1) for _ in range(n)] for _ in range(n)]))
    yield s.same("det(S)", "matdet(S)")
    yield s.same("adjugate(S)", "matadjoint(S)")
    yield s.same("charpoly(S,x)", "charpoly(S,x,3)")
    yield s.holds("inverse(S)", "Matrix(A)*matdet(S)==matadjoint(S)", "matdet(S)!=0")
    yield s.same("rank(S)", "matrank(S)")
    yield s.holds("kernel(S)", "IsKernel(A,S)")


GENERATORS = [over_fields, over_integers, over_residues, over_euclidean_rings, degenerate, symbolic]
