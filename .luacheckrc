std = "lua54"
max_line_length = 100

-- A case file speaks by setting globals.
local case_file = { allow_defined_top = true, ignore = { "131" }, read_globals = { "ricker", "gaussian" } }
files["examples"] = case_file
files["tests"] = case_file
files["bench"] = case_file
