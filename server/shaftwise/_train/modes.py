"""Natural frequencies of an undamped chain of inertias and springs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass
class Shaftline:
    """Built from the driver on, with every value referred to one speed."""

    inertias: list[float] = field(default_factory=lambda: [0.0])
    springs: list[float] = field(default_factory=list)

    def extend(self, inertia_before: float, stiffness: float, inertia_after: float) -> None:
        """An infinite stiffness joins the two rigidly."""
        self.inertias[-1] += inertia_before
        if stiffness == math.inf:
            self.inertias[-1] += inertia_after
        elif self.inertias[-1] == 0 and self.springs:  # nothing lies between two springs, so they act in series
            self.springs[-1] = 1 / (1 / self.springs[-1] + 1 / stiffness)
            self.inertias[-1] = inertia_after
        else:
            self.springs.append(stiffness)
            self.inertias.append(inertia_after)

    @classmethod
    def held(cls) -> "Shaftline":
        """One whose start cannot turn."""
        return cls([math.inf])


def frequencies_hz(lines: Sequence[Shaftline]) -> list[list[float]]:
    """For each of several lines of one length, lowest first and without the rigid mode.

    With D the twist of each spring, they are the singular values of √K · D / √J. That form has no rigid mode to
    filter out, and keeps the low modes exact beside very stiff shafts.
    """
    if not lines[0].springs:
        return [[] for _ in lines]
    import numpy as np

    springs = np.sqrt([line.springs for line in lines])[:, :, None]
    inertias = np.sqrt([line.inertias for line in lines])[:, None, :]
    size = springs.shape[1]
    twists = np.eye(size, size + 1) - np.eye(size, size + 1, 1)
    values = np.linalg.svd(springs * twists / inertias, compute_uv=False)
    found: list[list[float]] = (values[:, ::-1] / (2 * math.pi)).tolist()
    return found
