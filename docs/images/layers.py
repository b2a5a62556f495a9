"""Draws layers.png: the pressure in examples/layers.lua, on the outside of its mesh.

From the repository's root, after make: /usr/bin/python3 docs/images/layers.py
"""

import subprocess
import tempfile
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import vtk
from matplotlib.collections import PolyCollection
from PIL import Image
from vtk.util.numpy_support import vtk_to_numpy

TIME = 0.275
PICTURE = Path(__file__).with_suffix(".png")
# An oblique view of the front (y = 0), the top (z = 0) and the far end (x = 600).
VIEW = np.array([[1, 0], [0.45, 0.3], [0, 1]])
VISIBLE_PLANES = np.array([600, 0, 0])


def visible_faces(grid: vtk.vtkUnstructuredGrid) -> tuple[vtk.vtkPolyData, list[np.ndarray]]:
    outside = vtk.vtkDataSetSurfaceFilter()
    outside.SetInputData(grid)
    outside.Update()
    surface = outside.GetOutput()
    points = vtk_to_numpy(surface.GetPoints().GetData())
    cells = surface.GetPolys()
    offsets = vtk_to_numpy(cells.GetOffsetsArray())
    faces = np.split(vtk_to_numpy(cells.GetConnectivityArray()), offsets[1:-1])
    return surface, [f for f in faces if (abs(points[f] - VISIBLE_PLANES) < 1e-3).all(0).any()]


def read(reader: vtk.vtkAlgorithm, path: Path) -> vtk.vtkUnstructuredGrid:
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


def project(surface: vtk.vtkPolyData) -> np.ndarray:
    return vtk_to_numpy(surface.GetPoints().GetData()) @ VIEW


def draw(solution: vtk.vtkUnstructuredGrid, mesh: vtk.vtkUnstructuredGrid) -> None:
    figure, axes = plt.subplots(figsize=(8.4, 4.7), dpi=110, layout="constrained")
    surface, faces = visible_faces(solution)
    triangles = [(f[0], f[i], f[i + 1]) for f in faces for i in range(1, len(f) - 1)]
    pressure = vtk_to_numpy(surface.GetPointData().GetArray("p"))
    limit = 0.7 * abs(pressure).max()
    colours = {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit, "shading": "gouraud"}
    field = axes.tripcolor(*project(surface).T, triangles, pressure, **colours)
    surface, faces = visible_faces(mesh)
    outlines = [project(surface)[face] for face in faces]
    axes.add_collection(PolyCollection(outlines, facecolors="none", edgecolors="0.35", lw=0.3))
    axes.plot([0, 600, 672], [-200, -120, -72], color="black", lw=1.2)
    axes.plot(180, -60, marker="*", markersize=13, color="white", markeredgecolor="black")
    axes.text(592, -112, "water", ha="right", va="bottom", fontsize=12)
    axes.text(592, -352, "rock", ha="right", va="bottom", fontsize=12)
    axes.set(aspect="equal", xlim=(-4, 676), ylim=(-364, 52))
    axes.axis("off")
    figure.colorbar(field, shrink=0.7, pad=0.02, label=f"pressure (Pa) at t = {TIME} s")
    figure.savefig(PICTURE)
    Image.open(PICTURE).convert("RGB").quantize(128).save(PICTURE, optimize=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as directory:
        flags = ["--order", "5", "--t-end", str(TIME), "--out", directory]
        subprocess.run(["build/pyrdg", "run", "examples/layers.lua", *flags], check=True)
        mesh = Path(directory, "mesh.vtk")
        subprocess.run(["gmsh", "-v", "2", "-0", "examples/layers.msh", "-o", mesh], check=True)
        draw(
            read(vtk.vtkXMLUnstructuredGridReader(), max(Path(directory).glob("*.vtu"))),
            read(vtk.vtkUnstructuredGridReader(), mesh),
        )


if __name__ == "__main__":
    main()
