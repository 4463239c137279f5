-- A finite agent that explores every dirty path in O(n log² n) moves. docs/proofs/fuel.md explains
-- it, and proofs/coq/fuel/Agent.v is the same agent in Coq.

agent = {
  heading = { 0, 1 },
  phase = { "tip", "seek", "halve", "home", "clear", "refill", "retreat", "fill" },
  cells = range(0, 5), -- counted in this sweep; 4 and 5 stand for all larger even and odd counts
  fuel = range(0, 3),  -- likewise, with 2 and 3
}

node = {
  -- The lower layer.
  exit = { 1, 2 },        -- the port by which the agent last left
  side = { 0, 1 },        -- its heading at that time
  last = { false, true }, -- the zone ends here
  -- The upper layer's cell.
  fuel = { false, true },
  alive = { false, true },
  mark = { "none", "stop", "fence" },
}

-- The upper layer works on a tape. Each of its rules returns "on" or "back".

local function write(v, fuel, mark)
  v.fuel, v.alive, v.mark = fuel, false, mark
end

local function erase(v)
  write(v, false, "none")
end

local function back_in(a, phase)
  a.phase, a.cells, a.fuel = phase, 0, 0
  return "back"
end

local function one_more(count, largest)
  return count < largest and count + 1 or count - 1
end

-- Of the cells alive, and of the cells with fuel, every second one stays so.
local function count(a, v)
  if v.alive or a.phase == "seek" then
    if a.cells == 0 then v.mark = "stop" end
    a.cells = one_more(a.cells, 5)
    v.alive = a.cells % 2 == 0
  end
  if v.fuel then
    a.fuel = one_more(a.fuel, 3)
    v.fuel = a.fuel % 2 == 0
  end
end

local function sweep_in(a, v, at_end)
  local far = v.mark == "fence" or (v.mark == "stop" and a.phase == "seek")
  count(a, v)
  if far and a.fuel >= 2 then
    v.mark = "fence"
    return back_in(a, "home")
  elseif far and a.cells < 4 then -- the fuel pays for a round of this length
    erase(v)
    return back_in(a, "clear")
  elseif far or at_end then
    return back_in(a, "retreat")
  end
  return "on"
end

local function walk_out(a, v)
  if a.phase == "clear" and v.mark == "stop" then a.phase = "refill" end
  if a.phase == "clear" or a.phase == "refill" then
    write(v, a.phase == "refill", v.mark)
  elseif a.phase == "fill" then
    write(v, true, "none")
  end
  return "on"
end

local function turn(a, v)
  write(v, true, "stop")
  return back_in(a, "fill")
end

local function extend(a, v)
  erase(v)
  a.phase = "tip"
  return "on"
end

local function upper_layer(a, v, at_end, at_endpoint)
  if a.phase == "tip" then
    erase(v)
    a.phase, a.cells = "seek", 1
    return "back"
  elseif a.phase == "seek" or a.phase == "halve" then
    return sweep_in(a, v, at_end)
  elseif not at_end then
    return walk_out(a, v)
  elseif a.phase == "home" then
    return back_in(a, "halve")
  elseif a.phase == "retreat" or at_endpoint then
    return turn(a, v)
  end
  return extend(a, v)
end

-- The lower layer makes a tape of the path. A node outside the zone reads as a blank.

function step(a, v, degree)
  local leaving = a.phase == "tip"
  local inside = not leaving and v.side ~= a.heading
  local at_end = degree == 1 or not inside or v.last
  if not inside then erase(v) end

  local way = upper_layer(a, v, at_end, degree == 1)

  if way == "back" then a.heading = 1 - a.heading else v.exit = 3 - v.exit end
  v.side = a.heading
  v.last = way == "back" and at_end
  return degree == 1 and 1 or v.exit
end
