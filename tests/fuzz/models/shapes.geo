// [0,2] x [0,1] x [0,2] in all four shapes, with groups that overlap and one inside the volume.
Point(1) = {0, 0, 0, 3}; Point(2) = {1, 0, 0, 3}; Point(3) = {2, 0, 0, 3};
Point(4) = {0, 1, 0, 3}; Point(5) = {1, 1, 0, 3}; Point(6) = {2, 1, 0, 3};
Line(1) = {1, 2}; Line(2) = {2, 5}; Line(3) = {5, 4}; Line(4) = {4, 1};
Line(5) = {2, 3}; Line(6) = {3, 6}; Line(7) = {6, 5};
Curve Loop(1) = {1, 2, 3, 4}; Plane Surface(1) = {1};
Curve Loop(2) = {5, 6, 7, -2}; Plane Surface(2) = {2};
Transfinite Curve{1:7} = 2; Transfinite Surface{1, 2}; Recombine Surface{1};
low[] = Extrude {0, 0, 1} { Surface{1, 2}; Layers{1}; Recombine; };
high[] = Extrude {0, 0, 1} { Surface{low[0], low[6]}; };
Physical Volume("all of it", 1) = {low[1], low[7], high[1], high[7]};
Physical Volume("rez-de-chaussée", 20) = {low[1], low[7]};
Physical Surface("floor", 1) = {1, 2};
Physical Surface(7) = {-2};
Physical Surface("mezzanine", 8) = {low[0]};
Physical Curve("edge", 9) = {1};
Physical Point(10) = {1};
