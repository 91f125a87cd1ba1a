"""The graph's values at one point, by the same kernels that compute the arrays."""

from typing import Any

import numpy as np

from platecheck.evaluation import kernels
from platecheck.evaluation.model import Model
from platecheck.evaluation.program import solver
from platecheck.language.instance import Instance
from platecheck.language.node import Node

_MOST_KEPT = 32  # points of a model, as the summary and the sheet come back to the same few


class PointValues:
    def __init__(self, model: Model, point: int) -> None:
        self.model, self.point = model, point
        self._values = model.at_points[point] = model.at_points.pop(point, {})
        if len(model.at_points) > _MOST_KEPT:
            del model.at_points[next(iter(model.at_points))]
        self._values |= {node: values[point : point + 1] for node, values in (model.solved | model.across).items()}

    def __call__(self, output: Node, combination: int = 0) -> Any:
        values = np.asarray(self.array(output))
        return (values[combination, 0] if values.ndim == 2 else values.reshape(-1)[0]).item()

    def array(self, output: Node) -> Any:
        values, pending = self._values, [output.core]
        if output.core in values:
            return values[output.core]
        with np.errstate(all="ignore"):
            while pending:
                if (node := pending[-1]) in values:
                    pending.pop()
                elif wanted := [operand for operand in self._needed(node) if operand not in values]:
                    pending += wanted
                else:
                    values[node] = self._compute(pending.pop())
        return values[output.core]

    def _needed(self, node: Node) -> tuple[Node, ...]:
        """Its operands; in place of a branch that no combination takes, the other."""
        if node.op != "select":
            return () if node.op == "across" else node.operands
        condition, then, otherwise = node.operands
        if (holds := self._values.get(condition)) is None:
            return (condition,)
        return (condition, then if holds.any() else otherwise, then if holds.all() else otherwise)

    def _compute(self, node: Node) -> Any:
        here = slice(self.point, self.point + 1)
        if node.constant:
            return node.value
        if node.op == "input":
            return self.model.supply.source.array(node, here)
        if node.op == "across":
            return self.model.evaluate([node])[0][here]
        args = [self._values[operand] for operand in self._needed(node)]
        if node.op == "select" and node.state and not node.operands[0].state:
            args[0] = args[0][None].repeat(self.model.supply.combination_count(node.state), axis=0)
        return (solver(node) if node.op == "solve" else kernels.kernel(node))(*args)

    def first_invalid(self, node: Node, otherwise: int) -> int:
        """A combination outside a range of validity matters more than the one with the largest number."""
        invalid = np.flatnonzero(self.array(self.model.validity.invalid(node, in_rows=True)))
        return otherwise if otherwise in invalid or not len(invalid) else int(invalid[0])

    def worst_combination(self, instance: Instance) -> int:
        """The number of the combination in which a check is highest or a condition is broken."""
        if not instance.node.state:
            return 0
        values = np.asarray(self.array(instance.node), dtype=float) * (-1 if instance.node.boolean else 1)
        if instance.applies:
            values = np.where(self.array(instance.applies.node), values, -np.inf)
        worst = int(values[:, 0].argmax())
        return worst if instance.applies else self.first_invalid(instance.node, worst)

    def governing(self, instance: Instance) -> str:
        """The name of the combination that governs, if one does."""
        if state := instance.node.state:
            return self.model.supply.combinations[state][self.worst_combination(instance)].name
        number = int(self(self.model.governing.of(instance)[0]))
        return self.model.governing.combinations[number] if number >= 0 else ""
