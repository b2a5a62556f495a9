// [0,1] x [0,2] x [0,1], periodic in x and y.
SetFactory("OpenCASCADE");
Box(1) = {0, 0, 0, 1, 2, 1};
Mesh.MeshSizeMin = 3;
Periodic Surface{2} = {1} Translate{1, 0, 0};
Periodic Surface{4} = {3} Translate{0, 2, 0};
Physical Volume(1) = {1};
Physical Surface(2) = {1:4};
