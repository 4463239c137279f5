-- A rotor-router that turns a pointer only on every second move.
agent = { due = { false, true } }

function node(degree)
  return { next = range(1, degree) }
end

function step(a, v, degree)
  local port = v.next
  if a.due then v.next = port % degree + 1 end
  a.due = not a.due
  return port
end
