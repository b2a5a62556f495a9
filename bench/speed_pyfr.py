"""Adds PyFR's speed to the results of bench/speed.c, if PyFR 2 or 3 is installed.

Usage: speed_pyfr.py RESULTS.json. PyFR has no acoustics, so this times its Euler solver, on the
same box of affine pyramids, in double precision on one thread. PyFR finds libxsmm through
PYFR_XSMM_LIBRARY_PATH."""

import importlib.metadata
import itertools
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

FIELDS = 5
STAGES = 5
SETTINGS = """
[backend]
precision = double
[constants]
gamma = 1.4
[solver]
system = euler
order = {order}
[solver-time-integrator]
formulation = std
scheme = rk45
controller = none
tstart = 0
tend = 1
dt = 1e-5
[solver-interfaces]
riemann-solver = rusanov
[solver-interfaces-tri]
flux-pts = williams-shunn
[solver-interfaces-quad]
flux-pts = gauss-legendre
[solver-elements-pyr]
soln-pts = gauss-legendre
[soln-bcs-wall]
type = slp-adia-wall
[soln-ics]
rho = 1
u = 0
v = 0
w = 0
p = 1 + 0.001*cos(pi*x)*cos(pi*y)*cos(pi*z)
"""
# The base of the pyramid on each side of a cell, whose corners count x + 2 y + 4 z.
BASES = ((0, 2, 6, 4), (1, 5, 7, 3), (0, 4, 5, 1), (2, 3, 7, 6), (0, 1, 3, 2), (4, 6, 7, 5))


def box_of_pyramids(cells: int) -> str:
    """The box as a Gmsh file. Nodes are named by their place in half cells."""
    tags: dict[tuple[int, ...], int] = {}
    elements = []

    def node(*halves: int) -> str:
        return str(tags.setdefault(halves, len(tags) + 1))

    for z, y, x in itertools.product(range(0, 2 * cells, 2), repeat=3):
        corners = [node(x + i % 2 * 2, y + i // 2 % 2 * 2, z + i // 4 * 2) for i in range(8)]
        for side, base in enumerate(BASES):
            square = " ".join(corners[i] for i in base)
            elements.append(f"7 2 1 1 {square} {node(x + 1, y + 1, z + 1)}")
            if (x, y, z)[side // 2] == (2 * cells - 2) * (side % 2):
                elements.append(f"3 2 2 2 {square}")
    lines = ["$MeshFormat", "2.2 0 8", "$EndMeshFormat"]
    lines += ["$PhysicalNames", "2", '3 1 "fluid"', '2 2 "wall"', "$EndPhysicalNames"]
    lines += ["$Nodes", str(len(tags))]
    lines += [f"{tag} " + " ".join(repr(h / cells - 1) for h in at) for at, tag in tags.items()]
    lines += ["$EndNodes", "$Elements", str(len(elements))]
    lines += [f"{tag} {element}" for tag, element in enumerate(elements, 1)]
    return "\n".join([*lines, "$EndElements", ""])


def start_mpi() -> None:
    import mpi4py

    # PyFR starts MPI itself, and doing so twice aborts.
    mpi4py.rc.initialize = False
    from pyfr.mpiutil import init_mpi

    init_mpi()


def create_solver(mesh_path: Path, order: int, version: str) -> Any:
    from pyfr.backends import get_backend
    from pyfr.inifile import Inifile
    from pyfr.readers.native import NativeReader
    from pyfr.solvers import get_solver

    print(f"PyFR {version}: N = {order}", file=sys.stderr)
    settings = Inifile(SETTINGS.format(order=order))
    backend = get_backend("openmp", settings)
    reader = NativeReader(str(mesh_path))
    if not version.startswith("2."):
        return get_solver(backend, reader.mesh, None, settings)
    from pyfr.rank_allocator import get_rank_allocation

    return get_solver(backend, get_rank_allocation(reader, settings), reader, None, settings)


def median_seconds(work: Callable[[], object], repeats: int) -> float:
    """Leaves out a first call, which compiles kernels."""
    times = []
    for _ in range(1 + repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times[1:])


def measure(solver: Any, ours: dict[str, Any]) -> dict[str, Any]:
    order = ours["order"]
    dofs = ours["elements"] * FIELDS * (order + 1) * (order + 2) * (2 * order + 3) // 6
    right_hand_side = median_seconds(lambda: solver.system.rhs(0.0, 0, 1), 15)

    def step() -> None:
        solver._idxcurr = solver.step(0.0, 1e-5)

    return {
        "order": order,
        "dofs": dofs,
        "rhs_dofs_per_second": dofs / right_hand_side,
        "dofs_per_second": dofs * STAGES / median_seconds(step, 3),
    }


def main(path: Path) -> None:
    results = json.loads(path.read_text(encoding="utf-8"))
    ours = [row for row in results["measurements"] if row["study"] == "pyfr" and row["warp"] == 0]
    if not ours:
        return
    try:
        version = importlib.metadata.version("pyfr")
    except importlib.metadata.PackageNotFoundError:
        print(f"{sys.executable} has no PyFR; set PYFR_PYTHON to one that has.", file=sys.stderr)
        return
    os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with tempfile.TemporaryDirectory() as directory:
        source, mesh = Path(directory, "box.msh"), Path(directory, "box.pyfrm")
        source.write_text(box_of_pyramids(results["cells"]), encoding="utf-8")
        subprocess.run([sys.executable, "-m", "pyfr", "import", source, mesh], check=True)
        start_mpi()
        # All stay alive to the end: destroying one shuts libxsmm down under the others.
        solvers = [create_solver(mesh, row["order"], version) for row in ours]
        rows = [measure(solver, row) for solver, row in zip(solvers, ours, strict=True)]
    results["pyfr"] = {"version": version, "measurements": rows}
    staged = path.with_suffix(".tmp")
    staged.write_text(json.dumps(results, indent=2) + "\n", encoding="utf-8")
    staged.replace(path)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
