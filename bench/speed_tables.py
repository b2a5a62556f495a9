"""Prints the results of bench/speed.c as Markdown. Usage: speed_tables.py RESULTS.json"""

import json
import sys
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from speed_results import EQUATIONS, ORDERS, SHAPES, NotMeasured, Results

# A target's name, its figure, the unit, and the least and greatest figures that meet it.
Target = tuple[str, Callable[[], float], str, float | None, float | None]


def print_table(title: str, header: list[str], rows: list[list[str]]) -> None:
    """Leaves out the rows and columns that hold no figure."""
    rows = [row for row in rows if any(row[1:])]
    columns = [i for i in range(len(header)) if any(row[i] for row in rows)]
    if rows:
        print(f"### {title}\n")
        for row in [header, ["---"] + ["---:"] * len(header), *rows]:
            print("| " + " | ".join(row[i] for i in columns) + " |")
        print()


def print_by_order(title: str, lines: Iterable[tuple[str, Callable[[int], str]]]) -> None:
    def cell(figure: Callable[[int], str], order: int) -> str:
        try:
            return figure(order)
        except NotMeasured:
            return ""

    rows = [[name, *(cell(figure, order) for order in ORDERS)] for name, figure in lines]
    print_table(title, ["N", *map(str, ORDERS)], rows)


def millions(rate: float) -> str:
    return f"{rate / 1e6:.0f}" if rate >= 1e7 else f"{rate / 1e6:.1f}"


def speed(results: Results, study: str, order: int, **changes: object) -> str:
    return millions(results.rate(study, order=order, **changes))


def print_sweep(results: Results, equation: str, precision: str) -> None:
    def figure(shape: str, order: int) -> str:
        case = {"equation": equation, "precision": precision, "shape": shape}
        percent = results.percent("sweep", order=order, **case)
        return f"{speed(results, 'sweep', order, **case)} ({percent:.0f}%)"

    title = f"{equation.capitalize()}, {precision}: million DOF/s (share of the streaming rate)"
    print_by_order(title, [(shape, partial(figure, shape)) for shape in SHAPES])


def print_dense(results: Results, equation: str) -> None:
    figure = partial(speed, results, "dense", equation=equation)
    print_by_order(
        f"{equation.capitalize()} against the dense kernels: million DOF/s",
        [
            ("fast", figure),
            ("dense", partial(figure, kernels="dense")),
            ("ratio", lambda n: f"{results.over_dense(order=n, equation=equation):.1f}"),
        ],
    )


def print_pyfr(results: Results) -> None:
    name = f"PyFR {results.document.get('pyfr', {}).get('version')}, Euler, affine"
    print_by_order(
        "Pyramids against PyFR: million DOF/s",
        [
            ("pyrdg, warped, whole stage", partial(speed, results, "pyfr")),
            ("pyrdg, affine, whole stage", partial(speed, results, "pyfr", warp=0)),
            (f"{name}, whole stage", lambda n: millions(results.pyfr(n)["dofs_per_second"])),
            (
                f"{name}, right-hand side alone",
                lambda n: millions(results.pyfr(n)["rhs_dofs_per_second"]),
            ),
            ("pyrdg warped over PyFR's best", lambda n: f"{results.over_pyfr(n):.1f}"),
            ("pyrdg affine over PyFR's best", lambda n: f"{results.over_pyfr(n, warp=0):.1f}"),
        ],
    )


def streaming_targets(results: Results) -> Iterable[Target]:
    for equation, orders, least in (
        ("acoustic", (1, 2), 12),
        ("acoustic", (3, 4, 5, 6), 20),
        ("advection", (3, 4, 5, 6), 15),
    ):
        for n in orders:
            figure = partial(results.percent, "sweep", equation=equation, order=n)
            yield f"Share of streaming, {equation}, N = {n}", figure, "%", least, None
    for shape, least in (("hex", 25), ("wedge", 18), ("tet", 18)):
        figure = partial(results.percent, "scaling", shape=shape)
        yield f"Share of streaming, {shape}", figure, "%", least, None


def ratio_targets(results: Results) -> list[Target]:
    faster = partial(results.scaled, "dofs_per_second")
    memory = partial(results.scaled, "memory_bytes_per_dof", tenfold=True)
    return [
        ("Hybrid box over its shapes' prediction", results.hybrid_over_prediction, "x", 0.85, 1.15),
        ("Over PyFR", partial(results.over_pyfr, 4), "x", 4, None),
        ("Over the dense kernels", results.over_dense, "x", 3, None),
        ("Over the dense kernels, N = 6", partial(results.over_dense, order=6), "x", 6, None),
        ("Single over double", partial(faster, precision="single"), "x", 1.7, None),
        ("Two threads over one", partial(faster, threads=2), "x", 1.7, None),
        (
            "Time per unknown, ten times the elements",
            lambda: 1 / faster(tenfold=True),
            "x",
            None,
            1.2,
        ),
        ("Memory per unknown, ten times the elements", memory, "x", None, 1),
    ]


def target_row(target: Target) -> list[str]:
    name, figure, unit, least, most = target
    try:
        value = figure()
    except NotMeasured:
        return [name, "", "", ""]
    limits = [(">=", least), ("<=", most)]
    goal = ", ".join(f"{sign} {limit:g}{unit}" for sign, limit in limits if limit is not None)
    is_met = (least is None or value >= least) and (most is None or value <= most)
    return [name, f"{value:.{1 if unit == '%' else 2}f}{unit}", goal, "yes" if is_met else "no"]


def main(path: Path) -> None:
    document = json.loads(path.read_text(encoding="utf-8"))
    results = Results(document)
    if not document["measurements"]:
        sys.exit("No study has a case that fits all of the chosen words.")
    print(
        f"pyrdg {document['version']}, {document['backend']} back end, box {document['cells']}, on "
        f"{document['measurements'][0]['device']}. One core of the host streams "
        f"{document['core_bytes_per_second'] / 1e9:.1f} GB/s and multiplies and adds at "
        f"{document['core_flops_per_second'] / 1e9:.0f} GFLOPS in double precision.\n"
    )
    print_table(
        "Targets: acoustics, warped pyramids, N = 4, double, one thread, unless stated",
        ["Figure", "Measured", "Target", "Met"],
        [target_row(target) for target in (*streaming_targets(results), *ratio_targets(results))],
    )
    for equation in EQUATIONS:
        print_sweep(results, equation, "double")
        print_sweep(results, equation, "single")
    for equation in EQUATIONS:
        print_dense(results, equation)
    print_pyfr(results)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
