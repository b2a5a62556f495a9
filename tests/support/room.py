"""A case with every feature that a restart or another rank could get wrong, and ways to stop it."""

import contextlib
import subprocess
import time
from pathlib import Path

from driver import BACKEND, MESHES, PROGRAM, launcher, write_case

ROOM = f"""
equation = "acoustic"
mesh = [[{MESHES / "hybrid-cube.msh"}]]
order = 2
t_end = 0.2
time_stepping = "local"
materials = {{ lower = {{ rho = 1, c = 1 }}, upper = {{ rho = 2, c = 1.5 }} }}
boundaries = {{ floor = "rigid", ceiling = "absorbing", default = "free" }}
initial = function(x, y, z) return math.cos(x + 2 * y) * z, y, 0, x * z end
exact = function(x, y, z, t) return x * t end
sources = {{ {{ position = {{ 0.3, -0.4, 0.2 }}, signal = function(t) return t end }} }}
receivers = {{ a = {{ 0.7, 0.6, -0.5 }}, b = {{ -0.8, -0.7, 0.9 }} }}
checkpoint = {{ every = 0.1 }}
"""
# This one spends most of its time writing checkpoints.
ENDLESS = ROOM + "checkpoint = { every = 1 / 512 }; t_end = 1000"
CHECKPOINT = Path("checkpoint.h5")


def checkpoint_stamp():
    return CHECKPOINT.stat().st_mtime_ns if CHECKPOINT.exists() else None


@contextlib.contextmanager
def endless_run(ranks=None):
    """Starts or continues it, and yields the process once that has written a checkpoint."""
    before = checkpoint_stamp()
    flags = ["--restart", CHECKPOINT] if before else []
    command = [*launcher(ranks), PROGRAM, "run", write_case(ENDLESS), *BACKEND, *flags]
    deadline = time.monotonic() + 200
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
    ) as process:
        try:
            while checkpoint_stamp() == before:
                assert process.poll() is None, process.communicate()[1]
                assert time.monotonic() < deadline
                time.sleep(0.002)
            yield process
        finally:
            process.terminate()


def time_beyond_checkpoint():
    """An end for the endless run. Its last row may be incomplete."""
    last_row = Path("receivers.csv").read_text().split("\n")[-2]
    return (int(512 * float(last_row.split(",")[0])) + 3) / 512
