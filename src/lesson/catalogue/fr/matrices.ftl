matrix-elimination-method = par élimination
matrix-determinant-method = par élimination, ou par développement en mineurs
matrix-normal-form-method = par une réduction d'Hermite à coefficients bornés
matrix-swap = On échange { $first } et { $second }, pour prendre { $pivot } comme pivot :
matrix-scale = On multiplie { $line } par { $factor }, pour que le pivot devienne { $pivot } :
matrix-change = { $old } par { $new }
matrix-replace = { $reason } On remplace { $changes } :
matrix-clear = Le pivot { $pivot } sert à annuler { $place ->
        [below] les coefficients situés sous lui dans la colonne { $column }.
       *[all] le reste de la colonne { $column }.
    }
matrix-assume = Le pivot suivant pourrait s'annuler ; on suppose donc que { $condition }.
matrix-check = Vérification :
matrix-echelon-plan = On applique la méthode de Gauss–Jordan : dans chaque colonne, on choisit un pivot, on le ramène à 1,
    puis on s'en sert pour annuler les autres coefficients.
matrix-echelon-answer = Chaque pivot vaut 1 et est seul dans sa colonne ; c'est donc la forme échelonnée réduite :
matrix-rank-plan = Les opérations sur les lignes ne changent pas le rang ; on échelonne donc la matrice.
matrix-rank-answer = Le rang est le nombre de lignes non nulles de la forme échelonnée : { $rank }.
matrix-inverse-plan = On écrit l'identité à droite de la matrice. Les opérations sur les lignes qui changent la moitié gauche en
    l'identité changent la moitié droite en l'inverse.
matrix-inverse-answer = La moitié gauche est l'identité, donc la moitié droite est l'inverse :
matrix-adjugate = Le déterminant vaut { $determinant }. La transposée de la comatrice est :
matrix-adjugate-answer = On la divise par le déterminant pour obtenir l'inverse :
matrix-kernel-plan = Les opérations sur les lignes ne changent pas les solutions de `M*v = 0` ; on met donc la matrice sous forme
    échelonnée réduite.
matrix-kernel-zero = Chaque colonne a un pivot, donc le noyau est nul et sa base est vide.
matrix-kernel-free = { $count ->
        [one] L'inconnue { $unknowns } n'a pas de pivot : elle est libre.
       *[other] Les inconnues { $unknowns } n'ont pas de pivot : elles sont libres.
    } Chaque ligne non nulle donne l'une des autres.
matrix-kernel-answer = { $count ->
        [one] En donnant la valeur 1 à l'inconnue libre, on obtient une base du noyau :
       *[other] On donne tour à tour la valeur 1 à chaque inconnue libre, et 0 aux autres. Ces lignes forment une base du noyau :
    }
matrix-determinant-one = Le déterminant d'une matrice à un seul coefficient est ce coefficient.
matrix-determinant-two = À l'ordre 2, le déterminant est la différence des produits des diagonales :
matrix-determinant-plan = On rend la matrice triangulaire. Ajouter à une ligne un multiple d'une autre conserve le déterminant ;
    échanger deux lignes change son signe.
matrix-determinant-answer = Le déterminant d'une matrice triangulaire est le produit de sa diagonale. { $exchanges ->
        [0] On n'a fait aucun échange, donc :
        [one] Un échange a changé le signe, donc :
       *[other] Le signe a changé { $exchanges } fois, donc :
    }
matrix-determinant-expand = On développe selon la ligne { $row } : chaque coefficient multiplie son mineur, avec des signes alternés.
matrix-determinant-sum = On reporte les valeurs des mineurs :
matrix-entries = les coefficients situés { $region ->
        [below] sous lui
        [above] au-dessus de lui
        [right] à sa droite
       *[left] à sa gauche
    }
matrix-divides = Le pivot { $pivot } divise { $entries } ; on peut donc les annuler.
matrix-remainders = Le pivot { $pivot } sert à réduire { $entries } à leurs restes.
matrix-hermite-plan = On n'utilise que des opérations sur les { $side ->
        [rows] lignes qui sont inversibles dans l'anneau. Dans chaque colonne,
       *[columns] colonnes qui sont inversibles dans l'anneau. Dans chaque ligne,
    } l'algorithme d'Euclide ne laisse qu'un pivot, le pgcd des coefficients restants, qui sert ensuite à réduire ceux qui le précèdent.
matrix-hermite-answer = Les pivots sont normalisés et les coefficients qui leur font face sont des restes ; c'est donc la forme normale d'Hermite :
matrix-hermite-transform = Les mêmes opérations, appliquées à l'identité, donnent une matrice inversible telle que { $side ->
        [rows] `U*M = H` :
       *[columns] `M*U = H` :
    }
matrix-other-transform = Les { $side ->
        [rows] lignes
       *[columns] colonnes
    } de `M` sont liées, donc `U` n'est pas unique. La réponse en donne une autre :
matrix-smith-plan = On met la matrice sous forme de Smith, par des opérations sur les lignes et les colonnes. On prend pour pivot le
    plus petit coefficient non nul, et on divise par lui les coefficients de sa ligne et de sa colonne. Un reste non nul fournit un pivot
    plus petit, donc le procédé s'arrête.
matrix-smith-mix = Le pivot { $pivot } ne divise pas { $entry } ; on amène donc ce coefficient dans sa ligne.
matrix-smith-answer = La matrice est diagonale et chaque coefficient divise le suivant ; c'est donc la forme normale de Smith :
matrix-smith-transforms = Appliquées à l'identité, les opérations sur les lignes donnent `U` et celles sur les colonnes donnent `V`,
    avec `U*M*V = D` :
matrix-other-transforms = Ces matrices ne sont pas uniques. La réponse en donne deux autres :
matrix-divisors = Ces opérations conservent le pgcd des mineurs de chaque ordre `k`. Pour `D`, c'est, à un inversible près, le produit
    des `k` premiers coefficients diagonaux :
matrix-line-plan = L'équation { $equation } a des solutions entières si et seulement si le pgcd de ses coefficients divise le second membre.
matrix-line-none = Le pgcd { $gcd } divise le premier membre mais pas { $value } ; il n'y a donc pas de solution :
matrix-line-particular = Le pgcd { $gcd } divise { $value }. L'identité de Bézout, multipliée par { $quotient }, donne une solution particulière :
matrix-line-general = On la retranche d'une solution quelconque{ $factor ->
        [none] {""}
       *[some] , puis on divise par { $gcd }
    }. Comme { $a } et { $b } sont premiers entre eux,
    le lemme de Gauss montre que les solutions sont, pour tout entier `k` :
matrix-system-plan = Pour résoudre `A*X = B`, on met `A` sous forme d'Hermite par des opérations sur les colonnes, qui sont des
    changements d'inconnues.
matrix-system-change = Les mêmes opérations, appliquées à l'identité, donnent une matrice inversible `V` telle que `A*V = H`. On pose `X = V*Y`.
matrix-system-solve = Le système `H*Y = B`, où `B` vaut { $right }, est triangulaire. On le résout de haut en bas.
matrix-system-value = L'équation { $equation } donne { $value }.
matrix-system-indivisible = L'équation { $equation } impose que { $pivot } divise { $rest }, ce qui est faux.
matrix-system-holds = L'équation { $equation } est déjà vérifiée.
matrix-system-fails = L'équation { $equation } n'est pas vérifiée.
matrix-system-none = Le système n'a donc pas de solution.
matrix-system-answer = { $count ->
        [0] Aucune inconnue n'est libre, donc `X = V*Y` est l'unique solution :
       *[other] Les inconnues qui correspondent aux colonnes nulles de `H` sont libres, donc `X = V*Y` donne toutes les solutions :
    }
matrix-system-reduced = Avec d'autres paramètres, les mêmes solutions s'écrivent comme dans la réponse :
matrix-lattice-plan = Pour résoudre `A*X = 0` dans l'anneau, on met `A` sous forme d'Hermite par des opérations sur les colonnes, qui
    sont des changements d'inconnues.
matrix-lattice-answer = Les colonnes de `V` qui correspondent aux colonnes nulles de `H` forment une base du noyau. En lignes, ce sont :
matrix-lattice-other = La réponse donne une autre base du même module :
