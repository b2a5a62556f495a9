// A quarter of a cylinder in one wedge.
Point(1) = {0, 0, 0}; Point(2) = {1, 0, 0}; Point(3) = {0, 1, 0};
Line(1) = {1, 2}; Circle(2) = {2, 1, 3}; Line(3) = {3, 1};
Curve Loop(1) = {1, 2, 3}; Plane Surface(1) = {1};
Transfinite Curve{1:3} = 2; Transfinite Surface{1};
solid[] = Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; };
Physical Volume(1) = {solid[1]};
