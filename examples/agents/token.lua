-- The paper's Algorithm 2: depth-first search on dirty memory, with one token.
-- The token marks the node that the search has reached. The agent leaves it there, and walks as
-- the rotor-router does until it is back, which leaves the next node pointing at its parent. Then
-- it carries the token down to that node. It takes at most 6(n-1) moves.

model = { token = true }

agent = { mode = { "Initial", "Roam", "RR", "Down", "Up" } }

local NONE = 0

function node(degree)
  return {
    last = range(1, degree), -- The port by which the agent last left.
    parent = range(NONE, degree),
    root = { false, true },
  }
end

local function drop(a, v)
  if a.token then a.token, v.token = false, true end
end

local function take(a, v)
  if v.token then a.token, v.token = true, false end
end

local function clean(v)
  v.parent, v.root = NONE, false
end

local function turn(v, degree)
  v.last = v.last % degree + 1
end

function step(a, v, degree)
  if a.mode == "Initial" then
    v.last, v.parent, v.root = 1, NONE, true
    drop(a, v)
    a.mode = "Roam"
  elseif a.mode == "Roam" then
    clean(v)
    a.mode = "RR"
  elseif a.mode == "RR" and v.token then
    take(a, v)
    a.mode = "Down"
  elseif a.mode == "RR" then
    clean(v)
    turn(v, degree)
  else -- The agent has brought the token down or up.
    drop(a, v)
    if a.mode == "Down" then v.parent = v.last end
    turn(v, degree)
    if a.mode == "Up" and v.last == 1 and v.root then return "stop" end
    a.mode = "Roam"
    if v.last == v.parent then
      take(a, v)
      a.mode = "Up"
    end
  end
  return v.last
end
