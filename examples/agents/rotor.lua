-- The rotor-router: leave by the node's pointer, and turn the pointer to the next port.
-- The agent remembers nothing and never stops. It explores from any memory.

function node(degree)
  return { last = range(1, degree) }
end

function step(a, v, degree)
  local port = v.last
  v.last = port % degree + 1
  return port
end
