-- A pulse in shallow water meets a faster bed. The rock is treated as a fluid: no shear waves.
equation = "acoustic"
mesh = "layers.msh"
order = 4
t_end = 0.4

materials = {
  water = { rho = 1000, c = 1500 },
  rock = { rho = 2000, c = 2600 },
}
boundaries = { surface = "free", symmetry = "rigid", default = "absorbing" }

sources = { { position = { 180, 0, -60 }, signal = ricker(15) } }
receivers = {
  hydrophone = { 420, 0, -60 },
  buried = { 420, 0, -240 },
}
output = { every = 0.02 }
checkpoint = { every = 0.1 }
