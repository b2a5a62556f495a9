-- A pulse in a shoebox room, heard at two places. Metres, seconds and pascals.
local rho, c = 1.2, 343

equation = "acoustic"
mesh = "room.msh"
order = 4
t_end = 0.25

materials = { air = { rho = rho, c = c } }
boundaries = {
  walls = "rigid",
  floor = { impedance = 40 * rho * c },
  ceiling = { impedance = 8 * rho * c },
}

-- The signal is a volume flow, in cubic metres per second.
local pulse = ricker(120)
sources = {
  { position = { 1, 1.2, 1.5 }, signal = function(t) return 0.01 * pulse(t) end },
}
receivers = {
  seat = { 3.6, 2.5, 1.2 },
  corner = { 5, 4, 0 },
}
wav = { rate = 44100 }
