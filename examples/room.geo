// A shoebox room of 5 by 4 by 2.7 metres, in hexahedra of about h.
// gmsh -3 room.geo
DefineConstant[ h = 0.7 ];
Point(1) = {0, 0, 0};
edge[] = Extrude {5, 0, 0} { Point{1}; Layers{Ceil(5 / h)}; };
base[] = Extrude {0, 4, 0} { Curve{edge[1]}; Layers{Ceil(4 / h)}; Recombine; };
air[] = Extrude {0, 0, 2.7} { Surface{base[1]}; Layers{Ceil(2.7 / h)}; Recombine; };

Physical Volume("air") = {air[1]};
Physical Surface("floor") = {base[1]};
Physical Surface("ceiling") = {air[0]};
Physical Surface("walls") = {air[{2:5}]};
