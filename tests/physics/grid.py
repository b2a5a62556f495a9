"""Writes boxes of hexahedra and pyramids as Gmsh files."""

import itertools
import random
from pathlib import Path

HEX = [0, 1, 3, 2, 4, 5, 7, 6]
SIDES = [[0, 2, 6, 4], [1, 5, 7, 3], [0, 4, 5, 1], [2, 3, 7, 6], [0, 1, 3, 2], [4, 6, 7, 5]]


def write_grid(xs, ys, zs, warp=0.0, hexahedra=True):
    """Cells alternate between a hexahedron and six pyramids. Volumes are 1 for x < 0 and 2 beyond;
    surfaces 1 to 6 are the low and high sides in x, y and z. `warp` moves inner vertices."""
    axes, nodes, elements = (xs, ys, zs), {}, []
    seeded = random.Random(1)
    for index in itertools.product(*(range(len(axis)) for axis in axes)):
        inner = all(0 < i < len(axis) - 1 for i, axis in zip(index, axes, strict=True))
        moves = [inner * seeded.uniform(-warp, warp) for _ in axes]
        nodes[index] = [axes[d][index[d]] + moves[d] for d in range(3)]
    for cell in itertools.product(*(range(len(axis) - 1) for axis in axes)):
        corners = [tuple(cell[d] + (n >> d & 1) for d in range(3)) for n in range(8)]
        centre = [sum(nodes[corner][d] for corner in corners) / 8 for d in range(3)]
        volume = 1 if centre[0] < 0 else 2
        is_hexahedron = hexahedra and sum(cell) % 2 == 0
        if is_hexahedron:
            elements.append((5, volume, [corners[n] for n in HEX]))
        else:
            nodes["apex", cell] = centre
        for side, face in enumerate(SIDES):
            base = [corners[n] for n in face]
            if not is_hexahedron:
                elements.append((7, volume, [*base, ("apex", cell)]))
            if cell[side // 2] == side % 2 * (len(axes[side // 2]) - 2):
                elements.append((3, side + 1, base))
    tags = {key: str(tag) for tag, key in enumerate(nodes, 1)}
    lines = ["$MeshFormat", "2.2 0 8", "$EndMeshFormat", "$Nodes", str(len(nodes))]
    lines += [
        " ".join([tags[key], *(repr(float(x)) for x in point)]) for key, point in nodes.items()
    ]
    lines += ["$EndNodes", "$Elements", str(len(elements))]
    for tag, (kind, group, keys) in enumerate(elements, 1):
        lines.append(f"{tag} {kind} 2 {group} {group} " + " ".join(tags[key] for key in keys))
    Path("grid.msh").write_text("\n".join([*lines, "$EndElements", ""]))
    return "grid.msh"
