"""Looks up measurements in the results of bench/speed.c."""

from typing import Any

Row = dict[str, Any]

EQUATIONS = ("acoustic", "advection")
SHAPES = ("pyramid", "hex", "wedge", "tet", "hybrid")
ORDERS = range(1, 9)
PLAIN = {
    "equation": "acoustic",
    "shape": "pyramid",
    "order": 4,
    "precision": "double",
    "kernels": "fast",
    "warp": 0.1,
    "threads": 1,
    "tenfold": False,
}


class NotMeasured(Exception):
    """A run of some studies alone lacks the others' figures."""


class Results:
    def __init__(self, document: Row):
        self.document = document

    def find(self, study: str, **changes: object) -> Row:
        """The measurement that differs from PLAIN by just these changes."""
        wanted = PLAIN | {"study": study} | changes
        return only(self.document["measurements"], wanted)

    def rate(self, study: str, **changes: object) -> float:
        return self.find(study, **changes)["dofs_per_second"]

    def percent(self, study: str, **changes: object) -> float:
        """Of the streaming rate."""
        row = self.find(study, **changes)
        return 100 * row["dofs_per_second"] / row["stream_dofs_per_second"]

    def pyfr(self, order: int) -> Row:
        return only(self.document.get("pyfr", {}).get("measurements", []), {"order": order})

    def over_dense(self, **changes: object) -> float:
        return self.rate("dense", **changes) / self.rate("dense", kernels="dense", **changes)

    def over_pyfr(self, order: int, **changes: object) -> float:
        """Our whole stage against the faster of PyFR's figures. That can be its whole stage, where
        the right-hand side works in place."""
        theirs = max(self.pyfr(order)[key] for key in ("rhs_dofs_per_second", "dofs_per_second"))
        return self.rate("pyfr", order=order, **changes) / theirs

    def scaled(self, key: str, **changes: object) -> float:
        """A figure with these changes over the same without."""
        return self.find("scaling", **changes)[key] / self.find("scaling")[key]

    def hybrid_over_prediction(self) -> float:
        """The prediction gives each shape's unknowns the speed of that shape's own box."""
        hybrid = self.find("scaling", shape="hybrid")
        parts = hybrid["shape_dofs"].items()
        seconds = sum(dofs / self.rate("scaling", shape=shape) for shape, dofs in parts)
        return hybrid["dofs_per_second"] * seconds / hybrid["dofs"]


def only(rows: list[Row], wanted: Row) -> Row:
    for row in rows:
        if wanted.items() <= row.items():
            return row
    raise NotMeasured
