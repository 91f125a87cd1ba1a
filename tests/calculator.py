"""A reader with a pocket calculator: keys in what is printed, and knows nothing of how it came to be."""

import math
import re
from xml.etree import ElementTree

FACTORS = {"m": 1, "mm": 1e-3, "kN": 1e3, "kNm": 1e3, "MPa": 1e6, "GPa": 1e9, "kPa": 1e3, "kg": 1, "1": 1, "m⁻¹": 1}
FACTORS |= {"°": math.pi / 180, "‰": 1e-3, "%": 1e-2, "day": 86400, "days": 86400, "year": 365.25 * 86400}
KEYS = {name: getattr(math, name) for name in ["sqrt", "cbrt", "exp", "sin", "cos", "tan", "floor", "ceil"]}
KEYS |= {name: getattr(math, name) for name in ["asin", "acos", "atan", "atan2"]}
KEYS |= {"ln": math.log, "abs": abs, "max": max, "min": min, "π": math.pi, "inf": math.inf}
KEYS |= {"sign": lambda x: (x > 0) - (x < 0), "raised": lambda key, power: lambda x: key(x) ** power}
SIGNS = {"×": "*", "−": "-", ";": ",", "≤": "<=", "≥": ">=", "≠": "!=", "∞": "inf", "^": "**"}
ENDS = {"|": "abs(", "⌊": "floor(", "⌈": "ceil(", "(": "("}


def factor(unit):
    parts = [
        FACTORS[part.rstrip("²³⁴")] ** {"²": 2, "³": 3, "⁴": 4}.get(part[-1], 1) for part in unit.strip().split("/")
    ]
    return parts[0] / math.prod(parts[1:])


def _read(element):
    parts = [_read(child) for child in element]
    if element.tag == "mfrac":
        return f"(({parts[0]})/({parts[1]}))"
    if element.tag == "msqrt":
        return f"(sqrt({parts[0]}))"
    if element.tag == "msup":
        return f"raised({parts[0]},{parts[1]})" if parts[0] in ("sin", "cos", "tan") else f"{parts[0]}**({parts[1]})"
    if element.tag in ("msub", "msubsup", "mi"):
        return "?"
    if element.tag == "mrow" and len(parts) == 3 and element[0].tag == "mo" and parts[0] in ENDS:
        return f"{ENDS[parts[0]]}{parts[1]})"
    if parts:
        return "".join(parts)
    written = element.text or ""
    return f"[{written.strip()}]" if written.startswith("\u202f") or written == "°" else written


def from_mathml(pieces):
    """One line of keys from <math> elements. A symbol becomes a question mark."""
    line = "".join(_read(ElementTree.fromstring(piece)) for piece in pieces)
    line = re.sub(r"·10\*\*\((−?\d+)\)", lambda found: "e" + found[1].replace("−", "-"), line)
    return line.translate({ord("⌋"): ")", ord("⌉"): ")", ord("⌊"): "floor(", ord("⌈"): "ceil("})


def from_text(line):
    return re.sub(r"(?<=\d)(°| (?:1/m\b|m⁻¹|[a-zA-Z‰%][\w²³⁴/]*))", r"[\1]", line)


def key_in(line):
    """The value in SI. A unit belongs to its number, but a power after it raises the unit alone, as it would."""
    line = line.translate(str.maketrans(SIGNS))
    line = re.sub(r"\[([^\]]*)\](?=\*\*)", lambda found: f"*{factor(found[1])}", line)
    line = re.sub(r"(\d[\d.]*(?:e-?\d+)?)\[([^\]]*)\]", lambda found: f"({found[1]}*{factor(found[2])})", line)
    return eval(line, {"__builtins__": {}}, KEYS)
