"""Writes the files of corpus/ that come from models/. Needs gmsh; run it from this directory.

Gmsh no longer writes binary 4.0, and writes only its own machine's sizes and byte order, so those
files are transcribed from its text."""

import struct
import subprocess
from pathlib import Path

CORPUS = Path("corpus")
MESHES = {
    "shapes-2.2": "-format msh22",
    "shapes-2.2-binary": "-format msh22 -bin",
    "shapes-2.2-parametric": "-format msh22 -save_parametric",
    "shapes-2.2-parametric-binary": "-format msh22 -save_parametric -bin",
    "shapes-2.2-partitioned": "-format msh22 -part 2 -part_ghosts",
    "shapes-4.0": "-format msh40 -save_parametric",
    "shapes-4.0-partitioned": "-format msh40 -part 2",
    "shapes-4.1": "-format msh41",
    "shapes-4.1-parametric": "-format msh41 -save_parametric",
    "shapes-4.1-binary": "-format msh41 -bin -save_parametric",
    "shapes-4.1-partitioned": "-format msh41 -part 2 -part_ghosts",
    "shapes-4.1-order2": "-format msh41 -order 2",
    "periodic-2.2-binary": "-format msh22 -bin",
    "periodic-4.0": "-format msh40",
    "periodic-4.1": "-format msh41",
    "curved-order2": "-format msh41 -order 2",
}


def line_types(section, version, row, line, state):
    """The struct codes of a line's words: i for int, d for double and z for a size."""
    count = len(line)
    tag = "z" if version == "4.1" else "i"
    if section == "$Periodic":
        if row == 0:
            return tag
        if count == 17:
            return "z" + "d" * 16
        return {1: "z", 2: tag * 2, 3: "iii"}[count]
    if section == "$Entities":
        return "z" * 4 if row == 0 else entity_types(version, line, 1, row <= state["points"])
    if section == "$PartitionedEntities":
        if row < 3:
            return tag if row < 2 else "z" * 4
        start = 4 + int(line[3])
        rest = entity_types(version, line, start, row - 2 <= state["points"])[start:]
        return "iii" + tag + "i" * (start - 4) + rest
    return block_types(section, version, row, line, state)


def entity_types(version, line, start, is_point):
    types = "i" * start + "d" * (3 if is_point and version == "4.1" else 6)
    while len(types) < len(line):
        types += "z" + "i" * int(line[len(types)])
    return types


def block_types(section, version, row, line, state):
    if row == 0:
        state["left"] = 0
        return "z" * len(line)
    split = section == "$Nodes" and version == "4.1"
    if state["left"] == 0:
        state["left"] = int(line[3]) * (2 if split else 1)
        return "iiiz"
    state["left"] -= 1
    if split:
        return "z" if len(line) == 1 else "d" * len(line)
    if section == "$Nodes":
        return "i" + "d" * (len(line) - 1)
    return ("z" if version == "4.1" else "i") * len(line)


def transcribe(source, target, order, size):
    output, section, row, state, version = b"", None, 0, {}, None
    for text in (CORPUS / f"{source}.msh").read_text(encoding="utf-8").splitlines():
        line = text.replace("Affine", "-1").split()
        if text.startswith("$") or section == "$PhysicalNames":
            if text.startswith("$End") and section != "$PhysicalNames":
                output += b"\n"
            section, row = text if text.startswith("$") else section, 0
            output += text.encode() + b"\n"
        elif section == "$MeshFormat":
            version = line[0]
            output += f"{version} 1 {size}\n".encode() + struct.pack(order + "i", 1)
        else:
            if (section, row) in (("$Entities", 0), ("$PartitionedEntities", 2)):
                state["points"] = int(line[0])
            types = line_types(section, version, row, line, state)
            values = [float(w) if t == "d" else int(w) for t, w in zip(types, line, strict=True)]
            output += struct.pack(order + types.replace("z", "q" if size == 8 else "i"), *values)
            row += 1
    (CORPUS / f"{target}.msh").write_bytes(output)


for name, flags in MESHES.items():
    model = f"models/{name.split('-')[0]}.geo"
    command = ["gmsh", "-3", "-v", "1", model, *flags.split(), "-o", f"{CORPUS}/{name}.msh"]
    subprocess.run(command, check=True)
transcribe("shapes-4.0", "shapes-4.0-binary", "<", 8)
transcribe("shapes-4.0-partitioned", "shapes-4.0-partitioned-binary", "<", 8)
transcribe("shapes-4.1", "shapes-4.1-size4", "<", 4)
transcribe("shapes-4.1", "shapes-4.1-big-endian", ">", 8)
transcribe("periodic-4.0", "periodic-4.0-binary", "<", 8)
transcribe("periodic-4.1", "periodic-4.1-size4", "<", 4)
