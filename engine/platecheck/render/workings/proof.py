"""The proof of a solved section: its strains, its stresses, and each part's forces beside the applied resultants."""

from collections.abc import Iterator
from textwrap import wrap

import numpy as np

from platecheck.analysis.section.proof import Parts, Proof, dyad, principal, proof
from platecheck.base.arrays import Floats
from platecheck.evaluation.steps import Solved, Step
from platecheck.render.maths.digits import number_text
from platecheck.render.pages.document import Block, Paragraph, Table
from platecheck.render.workings.proof_figure import stress_figure

_HEADER = ("Part", "z", "t, a", "θ", "ε", "σ", "σ⊥", "nx", "ny", "nxy", "mx", "my", "mxy")
_UNITS = ("", "mm", "", "°", "‰", "MPa", "MPa", *["kN/m"] * 3, *["kNm/m"] * 3)
_KEY = (
    "z runs from mid-depth towards the bottom; t is a thickness in mm, and a an area in mm²/m. σ acts at θ from x, "
    "and σ⊥ across it. A part's forces are t σ or a σ times cos²θ, sin²θ and sin θ cos θ, its moments these times z."
)
_LINES, _WIDTH = 8, 24  # of the terminal's picture


def _of(step: Step) -> Proof | None:
    return proof(step.analysis.solver, step.analysis.values) if step.analysis else None


def _fixed(value: float, decimals: int) -> str:
    return f"{round(value, decimals) + 0.0:.{decimals}f}"


def _statement(state: Proof, solved: Solved) -> str:
    load = f"the resultants of {solved.combination}" if solved.combination else "the resultants"
    if state.use is None:
        moduli = (number_text(solved.values[name][0] / 1e9) for name in ("Ec", "Es", "Es_compression"))
        text = "With Ec = {} GPa, and Es = {} GPa in tension and {} in compression, ".format(*moduli)
        text += f"the cracked section carries {load} with"
    else:
        text = f"The section reaches its capacity under {load} over {number_text(state.use)}, with"
    if state.strains is None:
        return f"{text} all bars yielding, which so shallow a compression zone allows whatever the strains."
    mid, slope = (
        ", ".join(number_text(round(1e3 * value, 4)) for value in three) for three in np.split(state.strains, 2)
    )
    text += f" the strains (εx, εy, γxy) = ({mid}) ‰ + z ({slope}) ‰/m."
    if state.use is not None and state.use != (plastic := solved.values["use"][0]):
        text += f" With all bars yielding, which so shallow a zone allows, the divisor is {number_text(plastic)}."
    if state.use is not None:
        text += f" The concrete is at its strength beyond {number_text(-1e3 * solved.values['eps_start'][0])} ‰."
    return text


def _strain(state: Proof, z: Floats, angles: Floats) -> list[str]:
    if state.strains is None:
        return [""] * len(z)
    return [_fixed(1e3 * value, 3) for value in (state.strain_at(z) * dyad(angles) * [[1], [1], [2]]).sum(axis=0)]


def _rows(state: Proof, layers: Parts, names: tuple[str, ...]) -> Iterator[list[str]]:
    bars = state.bars
    parts = np.hstack([layers.resultants, bars.resultants]) / 1e3
    # Four digits of the largest force, and of the largest moment.
    decimals = np.repeat(
        [int(np.clip(3 - np.log10(np.abs(three).max() + 1e-9) // 1, 0, 4)) for three in np.split(parts, 2)], 3
    )

    def forces(values: Floats) -> list[str]:
        return [_fixed(value, places) for value, places in zip(values, decimals, strict=True)]

    across, along, turn = principal(layers.stress)
    for n, strain in enumerate(_strain(state, layers.z, turn)):
        place = [
            _fixed(1e3 * layers.z[n], 1),
            number_text(1e3 * layers.size[n]),
            _fixed(np.degrees(turn[n]).round(1) % 180, 1),
        ]
        yield ["Concrete", *place, strain, _fixed(along[n] / 1e6, 2), _fixed(across[n] / 1e6, 2), *forces(parts[:, n])]
    for n, strain in enumerate(_strain(state, bars.z, state.angles)):
        own = parts[:, len(layers.z) + n]
        if bars.size[n] >= 1e-5 or np.abs(own[:3]).max() > 1e-3 * np.abs(parts[:3]).max():  # not a bare direction
            place = [
                _fixed(1e3 * bars.z[n], 1),
                number_text(1e6 * bars.size[n]),
                _fixed(np.degrees(state.angles[n]), 1),
            ]
            stress = _fixed(bars.stress[:2, n].sum() / 1e6, 1)
            yield [names[n].replace(", direction", "").capitalize(), *place, strain, stress, "", *forces(own)]
    blank = [""] * _HEADER.index("σ⊥")
    yield ["Sum", *blank, *forces(parts.sum(axis=1))]
    if state.use is not None:
        yield [f"Applied / {number_text(state.use)}", *blank, *forces(state.carried / 1e3)]
    yield ["Applied", *blank, *forces(state.applied / 1e3)]


def proof_blocks(step: Step, picture: bool = True, key: bool = True) -> list[Block]:
    """About a third of a page; nothing unless the step has solved a section for its state."""
    if not (step.analysis and (state := _of(step))):
        return []
    rows = list(_rows(state, state.layers(), step.analysis.bars))
    header = [f"{name} [{unit}]" if unit else name for name, unit in zip(_HEADER, _UNITS, strict=True)]
    return [
        Paragraph((_statement(state, step.analysis), f" {_KEY}" * key), "quiet"),
        *([stress_figure(state, step.analysis.bars)] if picture else []),
        Table(header, rows, highlight=[[row[0] for row in rows].index("Sum")], dense=True),
    ]


def _picture(state: Proof) -> Iterator[str]:
    """The mean principal compression of equal slices, from the top down."""
    z = state.h * ((np.arange(50 * _LINES) + 0.5) / (50 * _LINES) - 0.5)
    means = -principal(state.stress_at(z))[1].reshape(_LINES, -1).mean(axis=1)
    if means.max() > 0:
        yield "Mean compression of the concrete, by eighths of the depth:"
        for side, mean in zip(("top", *[""] * (_LINES - 2), "bottom"), means, strict=True):
            bar = f"{'#' * round(_WIDTH * mean / means.max())} {mean / 1e6:.1f} MPa" if mean > 5e4 else ""
            yield f"{side:>7} |{bar}"


def proof_lines(step: Step, picture: bool = True) -> list[str]:
    """The same for the terminal, in some twenty lines."""
    if not (step.analysis and (state := _of(step))):
        return []
    rows = [_HEADER, _UNITS, *_rows(state, state.layers(), step.analysis.bars)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    table = [" ".join([row[0].ljust(widths[0]), *map(str.rjust, row[1:], (w + 1 for w in widths[1:]))]) for row in rows]
    text = wrap(f"{_statement(state, step.analysis)} {_KEY}", 110)
    return [*text, *(_picture(state) if picture else ()), *table]
