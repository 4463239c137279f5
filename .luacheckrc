-- For scripts/lint. A program sees only the library of docs/guide/programs.md.
std = "lua54"
max_line_length = 100
stds.program = {
  globals = { "model", "agent", "node", "step" },
  read_globals = {
    "assert", "error", "ipairs", "math", "pairs", "range", "select", "string", "table",
    "tonumber", "tostring", "type",
  },
}
files["examples"] = { std = "program", unused_args = false }
