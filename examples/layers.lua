-- A pulse in shallow water meets a faster bed. The rock is treated as a fluid: no shear waves.
equation = "acoustic"
mesh = "layers.msh"
order = 3
t_end = 0.5

materials = {
  water = { rho = 1000, c = 1500 },
  rock = { rho = 2000, c = 2600 },
}
boundaries = { surface = "free", symmetry = "rigid", default = "absorbing" }

sources = { { position = { 180, 0, -60 }, signal = ricker(12) } }
receivers = {
  hydrophone = { 420, 0, -60 },
  buried = { 420, 0, -240 },
}
output = { every = 0.025 }
checkpoint = { every = 0.1 }
