-- A rotor-router that turns each pointer on every second visit.
function node(degree)
  return { next = range(1, degree), due = { false, true } }
end

function step(_, v, degree)
  local port = v.next
  if v.due then v.next = port % degree + 1 end
  v.due = not v.due
  return port
end
