-- The basic walk: leave by the port after the one by which you came. On a tree it goes round
-- every edge once in each direction, and needs no memory in the agent or in the nodes.

model = { entry = true }

function step(a, v, degree, entry)
  if entry == nil then return 1 end -- The first move.
  return entry % degree + 1
end
