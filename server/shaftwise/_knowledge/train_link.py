"""The `train` section of a family's rule files: how the family takes part in a train."""

from typing import Literal

from shaftwise._knowledge.specs import FormulaText, Name, Spec, option, required


class CarrySpec(Spec):
    formula: FormulaText = required("Its value, from the facts of the connection.", alias="is")
    title: str = required("The step in words.")
    when: str | None = option("Where this is false or unknown, the family goes without the input.")
    default: bool = option("A connection may state another value. Otherwise that would contradict the train.", False)
    warn: str | None = option("A warning for where the value is used, with formulas in braces.")


class TrainLinkSpec(Spec):
    joins: Literal["shaft_ends", "hollow_shaft"] = option("The connections that it is for.", "shaft_ends")
    inputs: dict[Name, CarrySpec] = option("Inputs that do not simply take the connection's fact of their name.", {})
    rigid: bool = option("A part has no spring.", False)
    stiffness_nm_rad: str | None = option("A part's stiffness. The default is a fact or column torsional_stiffness.")
    lowest_stiffness_nm_rad: str | None = option("The soft end of its band.")
    highest_stiffness_nm_rad: str | None = option("The stiff end of its band.")
    inertia_kgm2: str | None = option("A part's inertia. The default is a fact or column of that name.")
    lowest_inertia_kgm2: str | None = option("The light end of its band.")
    highest_inertia_kgm2: str | None = option("The heavy end of its band.")
    note: str | None = option("What the torsional screen says about these values, with formulas in braces.")
