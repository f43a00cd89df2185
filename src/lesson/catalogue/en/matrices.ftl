matrix-elimination-method = by elimination
matrix-determinant-method = by elimination, or by expansion in minors
matrix-normal-form-method = by Hermite reduction with bounded entries
matrix-swap = Swap { $first } and { $second }, to take { $pivot } as the pivot:
matrix-scale = Multiply { $line } by { $factor }, so that the pivot becomes { $pivot }:
matrix-change = { $old } by { $new }
matrix-replace = { $reason } Replace { $changes }:
matrix-clear = The pivot { $pivot } clears { $place ->
        [below] the entries below it in column { $column }.
       *[all] the rest of column { $column }.
    }
matrix-assume = The next pivot could vanish, so assume that { $condition }.
matrix-check = Check:
matrix-echelon-plan = Apply Gauss–Jordan elimination: in each column in turn, choose a pivot, scale it to 1, and use it
    to clear the other entries.
matrix-echelon-answer = Each pivot is 1 and is alone in its column, so this is the reduced row echelon form:
matrix-rank-plan = Row operations do not change the rank, so bring the matrix to echelon form.
matrix-rank-answer = The rank is the number of non-zero rows of the echelon form: { $rank }.
matrix-inverse-plan = Write the identity to the right of the matrix. The row operations that turn the left half into the
    identity turn the right half into the inverse.
matrix-inverse-answer = The left half is the identity, so the right half is the inverse:
matrix-adjugate = The determinant is { $determinant }. The adjugate, which is the transpose of the matrix of cofactors, is:
matrix-adjugate-answer = The inverse is the adjugate divided by the determinant:
matrix-kernel-plan = Row operations do not change the solutions of `M*v = 0`, so bring the matrix to reduced row echelon form.
matrix-kernel-zero = Every column has a pivot, so the kernel is zero and its basis is empty.
matrix-kernel-free = { $count ->
        [one] The unknown { $unknowns } has no pivot, so it is free.
       *[other] The unknowns { $unknowns } have no pivot, so they are free.
    } Each non-zero row gives one of the others.
matrix-kernel-answer = { $count ->
        [one] Setting the free unknown to 1 gives a basis of the kernel:
       *[other] Set each free unknown to 1 in turn, and the others to 0. These rows are a basis of the kernel:
    }
matrix-determinant-one = The determinant of a matrix with one entry is that entry.
matrix-determinant-two = With two rows, the determinant is the difference of the products of the diagonals:
matrix-determinant-plan = Make the matrix triangular. Adding a multiple of one row to another keeps the determinant, and
    swapping two rows changes its sign.
matrix-determinant-answer = The determinant of a triangular matrix is the product of its diagonal. { $exchanges ->
        [0] No rows were swapped, so:
        [one] One swap has changed the sign, so:
       *[other] The sign has changed { $exchanges } times, so:
    }
matrix-determinant-expand = Expand along row { $row }: each entry multiplies its minor, with alternating signs.
matrix-determinant-sum = Put in the values of the minors:
matrix-entries = the entries { $region ->
        [below] below it
        [above] above it
        [right] to its right
       *[left] to its left
    }
matrix-divides = The pivot { $pivot } divides { $entries }, so it clears them.
matrix-remainders = The pivot { $pivot } reduces { $entries } to their remainders.
matrix-hermite-plan = Use only operations on { $side ->
        [rows] rows that can be undone in the ring. In each column,
       *[columns] columns that can be undone in the ring. In each row,
    } Euclid's algorithm leaves one pivot, the gcd of the remaining entries, which then reduces the entries before it.
matrix-hermite-answer = The pivots are normalised and the entries that face them are remainders, so this is the Hermite form:
matrix-hermite-transform = The same operations, done on the identity, give an invertible matrix with { $side ->
        [rows] `U*M = H`:
       *[columns] `M*U = H`:
    }
matrix-other-transform = The { $side ->
        [rows] rows
       *[columns] columns
    } of `M` are dependent, so `U` is not unique. The answer gives another:
matrix-smith-plan = Reduce the matrix to Smith form, by operations on rows and columns. Take the least non-zero entry as the
    pivot, and reduce the rest of its row and its column modulo it. A non-zero remainder is a smaller pivot, so this comes to an end.
matrix-smith-mix = The pivot { $pivot } does not divide { $entry }, so bring that entry into its row.
matrix-smith-answer = The matrix is diagonal and each entry divides the next, so this is the Smith form:
matrix-smith-transforms = Done on the identity, the row operations give `U` and the column operations give `V`, with `U*M*V = D`:
matrix-other-transforms = These matrices are not unique. The answer gives another pair:
matrix-divisors = These operations keep the gcd of the minors of each order `k`. For `D` it is, up to a unit, the product of the
    first `k` diagonal entries:
matrix-line-plan = The equation { $equation } has integer solutions exactly when the gcd of its coefficients divides its right-hand side.
matrix-line-none = The gcd { $gcd } divides the left-hand side but not { $value }, so there is no solution:
matrix-line-particular = The gcd { $gcd } divides { $value }. Bézout's identity, multiplied by { $quotient }, gives one solution:
matrix-line-general = Subtract it from any other solution{ $factor ->
        [none] {""}
       *[some] , and divide by { $gcd }
    }. Since { $a } and { $b } are coprime, Gauss's lemma
    shows that the solutions are, for any integer `k`:
matrix-system-plan = To solve `A*X = B`, bring `A` to Hermite form by operations on columns, which are changes of unknowns.
matrix-system-change = The same operations, done on the identity, give an invertible `V` with `A*V = H`. Put `X = V*Y`.
matrix-system-solve = The system `H*Y = B`, where `B` is { $right }, is triangular. Solve it from the top.
matrix-system-value = The equation { $equation } gives { $value }.
matrix-system-indivisible = The equation { $equation } needs { $pivot } to divide { $rest }, which it does not.
matrix-system-holds = The equation { $equation } already holds.
matrix-system-fails = The equation { $equation } does not hold.
matrix-system-none = So the system has no solution.
matrix-system-answer = { $count ->
        [0] No unknown is free, so `X = V*Y` is the only solution:
       *[other] The unknowns that face zero columns of `H` are free, so `X = V*Y` gives all the solutions:
    }
matrix-system-reduced = With other parameters, the same solutions are written as in the answer:
matrix-lattice-plan = To solve `A*X = 0` in the ring, bring `A` to Hermite form by operations on columns, which are changes of unknowns.
matrix-lattice-answer = The columns of `V` that face zero columns of `H` are a basis of the kernel. As rows, they are:
matrix-lattice-other = The answer gives another basis of the same module:
