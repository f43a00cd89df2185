too-long = Le détail des calculs est trop long pour être affiché.
too-long-method = Le résultat a été obtenu { $method } ; le détail des calculs est trop long pour être affiché.
no-lesson = Le résultat a été obtenu { $method } ; il n'y a pas de solution rédigée pour ce type d'énoncé.
yes = oui
no = non
