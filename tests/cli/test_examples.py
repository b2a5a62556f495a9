"""Every example runs, and does what it says. The default suite stops them early."""

import itertools
import json
import math
import os
import shutil
import subprocess
import sys
import wave
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))
from driver import (
    BACKEND,
    BUILD,
    IN_FULL,
    ROOT,
    Skip,
    assert_at_most,
    main,
    pyrdg,
    read_receivers,
    run,
)

EXAMPLES = ROOT / "examples"


def run_example(name, *cheaper):
    flags = () if IN_FULL else cheaper
    return json.loads(pyrdg("run", EXAMPLES / name, "--json", *BACKEND, *flags).stdout)


def ricker_pressure(t, distance, rho, c, frequency):
    """A point source in free space gives rho q'(t - r / c) / (4 pi r)."""
    s = math.pi * frequency * (t - distance / c - 1.5 / frequency)
    return rho * frequency * (4 * s**3 - 6 * s) * np.exp(-s * s) / (4 * distance)


def check_receiver(name, exact, until, tolerance):
    columns = read_receivers()
    t = np.array(columns["t"])
    errors = np.abs(columns[name] - exact(t))[t < until]
    assert_at_most(errors.max() / np.abs(exact(t)).max(), tolerance, f"error at {name}")


def test_no_example_is_left_out():
    assert {f"test_{path.stem}" for path in EXAMPLES.glob("*.lua")} <= set(globals())


def test_cavity():
    assert_at_most(run_example("cavity.lua")["l2_error"], 1e-5, "L2 error")
    assert os.listdir() == []


def test_blob():
    result = run_example("blob.lua", "--t-end", 0.125)
    norm = (math.pi / 2) ** 0.75 * 0.25**1.5
    assert_at_most(result["l2_error"] / norm, 0.02, "relative error")
    assert len(list(Path().glob("*.vtu"))) == 1 + result["t"] / 0.125


def test_room():
    result = run_example("room.lua", "--t-end", 0.03)
    with wave.open("seat.wav") as sound:
        assert sound.getnframes() == round(44100 * result["t"]) + 1

    # With every surface rigid, mirror images of the source give the exact answer.
    rigid = (EXAMPLES / "room.lua").read_text() + 'boundaries = { default = "rigid" }'
    assert (
        run(rigid, "--mesh", EXAMPLES / "room.msh", "--t-end", 0.03)["energy_final"]
        > result["energy_final"]
    )
    axes = [
        [2 * n * side + sign * at for n in range(-3, 4) for sign in (-1, 1)]
        for side, at in [(5, 1), (4, 1.2), (2.7, 1.5)]
    ]
    distances = [math.dist(image, (3.6, 2.5, 1.2)) for image in itertools.product(*axes)]

    def echoes(t):
        return 0.01 * sum(ricker_pressure(t, r, 1.2, 343, 120) for r in distances)

    check_receiver("seat.p", echoes, 0.03, 0.02)


def test_layers():
    run_example("layers.lua", "--t-end", 0.275)
    assert Path("checkpoint.h5").exists() and Path("solution_00011.vtu").exists()

    def before_the_bed_answers(t):
        """The plane of symmetry doubles the source, and the free surface mirrors it."""
        direct, mirrored = (
            ricker_pressure(t, r, 1000, 1500, 12) for r in (240, math.hypot(240, 120))
        )
        return 2 * (direct - mirrored)

    check_receiver("hydrophone.p", before_the_bed_answers, 0.26, 0.05)


def test_the_geometries_give_the_meshes():
    if shutil.which("gmsh") is None:
        raise Skip("gmsh is not installed")
    for name, volume, shapes in [
        ("room", 5 * 4 * 2.7, {"hex"}),
        ("layers", 600 * 160 * 360, {"hex", "pyramid", "tet"}),
    ]:
        subprocess.run(
            ["gmsh", "-3", "-v", "2", EXAMPLES / f"{name}.geo", "-o", "new.msh"], check=True
        )
        for path in ("new.msh", EXAMPLES / f"{name}.msh"):
            mesh = json.loads(pyrdg("mesh", path, "--json").stdout)
            assert abs(mesh["volume"] / volume - 1) < 1e-10
            assert {shape for shape, count in mesh["elements"].items() if count} == shapes


def test_the_c_program():
    lines = subprocess.check_output([BUILD / "examples/cavity"], text=True).splitlines()
    assert_at_most(float(lines[0].split()[-1]), 1e-5, "L2 error")
    assert abs(float(lines[1].split()[-1]) - math.cos(math.sqrt(3) * math.pi / 4)) < 1e-4


main(globals())
