"""Rewriting bezout's answers so that GP can read them. prelude.gp defines the functions that they call."""

import re


def for_gp(text: str) -> str:
    """A class of residues becomes a pair, an abstract number field its modulus, and `a = e` two arguments."""
    if " mod " in text:
        return f"[{text.replace(' mod ', ',')}]"
    return re.sub(r"QQ\[\w+\]/", "", text).replace("zeta(", "Zeta(").replace(" = ", ",")


def powers(text: str) -> str:
    """A product as it is printed, as a list of [base, exponent]."""
    pieces, depth = [""], 0
    for character in text:
        depth += (character == "(") - (character == ")")
        if depth == 0 and character == " ":
            return f"[[{text},1]]"
        if depth == 0 and character == "*":
            pieces.append("")
        else:
            pieces[-1] += character
    if pieces[0].startswith("-"):
        pieces[:1] = ["-1", pieces[0][1:]]
    matches = (re.fullmatch(r"(.*)\^(\d+)", piece) or ("", piece, "1") for piece in pieces)
    return "[" + ",".join(f"[{match[1]},{match[2]}]" for match in matches) + "]"


def quoted(text: str) -> str:
    return f'"{text}"'
