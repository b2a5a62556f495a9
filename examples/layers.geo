// Water over a sloping bed of rock, in metres. The plane y = 0 is a plane of symmetry.
// gmsh -3 layers.geo
DefineConstant[ h = 40 ];
length = 600; width = 160;

Point(1) = {0, 0, 0, h};             Point(2) = {length, 0, 0, h};
Point(3) = {length, 0, -120, h};     Point(4) = {0, 0, -200, h};
Point(5) = {length, 0, -360, 2*h};   Point(6) = {0, 0, -360, 2*h};
Line(1) = {1, 2}; Line(2) = {2, 3}; Line(3) = {3, 4}; Line(4) = {4, 1};
Line(5) = {3, 5}; Line(6) = {5, 6}; Line(7) = {6, 4};
Curve Loop(1) = {1, 2, 3, 4};  Plane Surface(1) = {1};
Curve Loop(2) = {5, 6, 7, -3}; Plane Surface(2) = {2};

// Hexahedra in the water.
Transfinite Curve{1, 3} = Ceil(length / h) + 1;
Transfinite Curve{2, 4} = Ceil(160 / h) + 1;
Transfinite Surface{1}; Recombine Surface{1};
water[] = Extrude {0, width, 0} { Surface{1}; Layers{Ceil(width / h)}; Recombine; };

// Tetrahedra in the rock. Gmsh joins them to the hexahedra with pyramids.
rock[] = Extrude {0, width, 0} { Surface{2}; };

Physical Volume("water") = {water[1]};
Physical Volume("rock") = {rock[1]};
Physical Surface("surface") = {water[2]};
Physical Surface("symmetry") = {1, 2};
