-- The paper's Algorithm 1: depth-first search on clean memory, without the port of entry.
-- A node tries its ports in turn. If one leads to a visited node, that is its parent, whose pointer
-- still leads back. So the agent bounces off it, and notes the port. It takes 4(n-1) moves.

model = { memory = "clean" }

agent = { mode = { "Initial", "Exploring", "ReturnFromParent", "Completed" } }

local NONE = 0

function node(degree)
  return {
    last = range(1, degree), -- The port by which the agent last left.
    parent = range(NONE, degree),
    root = { false, true },
    visited = { false, true },
  }
end

function step(a, v, degree)
  if a.mode == "Initial" then
    v.root, v.visited = true, true
    a.mode = "Exploring"
    return v.last
  end

  if a.mode == "ReturnFromParent" then
    v.parent = v.last
  elseif a.mode == "Exploring" then
    if v.visited then a.mode = "ReturnFromParent" end
    v.visited = true
    return v.last
  end

  -- The agent is back from the port v.last, and is done with it.
  if v.last == degree then
    if v.root then return "stop" end
    if v.parent ~= NONE then
      a.mode = "Completed"
      return v.parent
    end
  end
  a.mode = "Exploring"
  v.last = v.last % degree + 1
  return v.last
end
