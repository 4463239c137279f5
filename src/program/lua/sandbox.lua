-- What a program may see and change. It is pure for three reasons:
--   * its library reads nothing from outside, shows no address, and has no order of its own;
--   * once the file has run, every table that the program can reach is frozen;
--   * after each call, the outer locals that its functions share are put back.
-- It has no pcall, so it cannot catch the error by which a limit ends it. No hook fires inside a C
-- function, so the library's loops are written here, or are paid for before they start.
local host = ...

local function fail(format, ...)
  error(string.format(format, ...), 0)
end

local function is_plain(value)
  return type(value) ~= "table" and type(value) ~= "function"
end

local function show(value)
  if type(value) == "string" then return '"' .. string.sub(value, 1, 60) .. '"' end
  return is_plain(value) and tostring(value) or "a " .. type(value)
end

-- A frozen table is empty, so that every assignment reaches its metatable. This has its contents.
local contents = {}

local a = setmetatable({}, { __index = host.get_a, __newindex = host.set_a })
local v = setmetatable({}, { __index = host.get_v, __newindex = host.set_v })

---- The library

local function comes_before(x, y)
  if type(x) ~= type(y) then return type(x) < type(y) end
  if type(x) == "boolean" then return y and not x end
  return x < y
end

local function require_table(t, caller)
  if type(t) ~= "table" then fail("%s needs a table, not %s", caller, show(t)) end
  if t == a or t == v then fail("%s cannot list a or v; name each variable", caller) end
end

local function sorted_keys(t)
  local keys = {}
  for key in next, contents[t] or t do
    if not is_plain(key) then fail("a table or a function as a key has no place in an order") end
    keys[#keys + 1] = key
  end
  table.sort(keys, comes_before)
  return keys
end

local function pay(first, last)
  for _ = first, last do end -- luacheck: ignore 542
end

local function strict(prefix, members)
  return setmetatable(members, { __index = function(_, key)
    fail("%s is not defined; it is misspelt, or not among what a program may use",
         show(type(key) == "string" and prefix .. key or key))
  end })
end

local globals = strict("", {
  assert = assert, error = error, ipairs = ipairs, select = select, tonumber = tonumber,
  type = type,
  math = strict("math.", {
    abs = math.abs, ceil = math.ceil, floor = math.floor, fmod = math.fmod, huge = math.huge,
    max = math.max, maxinteger = math.maxinteger, min = math.min, mininteger = math.mininteger,
    sqrt = math.sqrt, tointeger = math.tointeger, type = math.type,
  }),
  string = strict("string.", {
    byte = string.byte, char = string.char, len = string.len, lower = string.lower,
    reverse = string.reverse, sub = string.sub, upper = string.upper,
  }),
  table = strict("table.", {}),
})

function globals.range(first, last)
  if not (math.tointeger(first) and math.tointeger(last)) then
    fail("range needs two whole numbers, not %s and %s", show(first), show(last))
  end
  local list = {}
  for number = math.tointeger(first), math.tointeger(last) do list[#list + 1] = number end
  return list
end

function globals.pairs(t)
  require_table(t, "pairs")
  local keys, done = sorted_keys(t), 0
  return function()
    while done < #keys do
      done = done + 1
      if t[keys[done]] ~= nil then return keys[done], t[keys[done]] end
    end
  end
end

function globals.tostring(value)
  if not is_plain(value) then fail("%s has no text but its address", show(value)) end
  return tostring(value)
end

function globals.string.format(format, ...)
  for _, value in next, { ... } do globals.tostring(value) end
  for letter in string.gmatch(format, "%%[-+ #%d.]*(.)") do
    if letter == "p" then fail("%%p would show an address") end
  end
  return string.format(format, ...)
end

function globals.table.concat(t, separator, first, last)
  require_table(t, "table.concat")
  local text = ""
  for i = first or 1, last or #t do
    text = text .. (i > (first or 1) and separator or "") .. t[i]
  end
  return text
end

function globals.table.insert(t, ...)
  require_table(t, "table.insert")
  if select("#", ...) > 1 then pay(1, #t) end
  table.insert(t, ...)
end

function globals.table.remove(t, position)
  require_table(t, "table.remove")
  pay(position or #t, #t)
  return table.remove(t, position)
end

function globals.table.unpack(t, first, last)
  require_table(t, "table.unpack")
  pay(first or 1, last or #t)
  return table.unpack(t, first, last)
end

getmetatable("").__index = globals.string

local in_library = {}
for _, members in ipairs({ globals, globals.string, globals.table }) do
  for _, member in next, members do in_library[member] = type(member) == "function" end
end

---- Freezing

local advice = "memory belongs in a or v, and a scratch value in a local inside the function"

local function refuse_assignment(t, key)
  if t == globals then fail("this assigns to the global %s; %s", show(key), advice) end
  fail("this assigns to the key %s of a table that outlives the call; %s", show(key), advice)
end

local function freeze_table(t, reach)
  local held, length = {}, #t
  for key, value in next, t do
    held[key] = value
    reach(key)
    reach(value)
  end
  for key in next, held do t[key] = nil end
  contents[t] = setmetatable(held, getmetatable(t))
  setmetatable(t, {
    __index = held, __newindex = refuse_assignment, __len = function() return length end,
  })
end

local outer_locals = {}

local function note_outer_locals(closure, reach)
  for index = 1, debug.getinfo(closure, "u").nups do
    local name, value = debug.getupvalue(closure, index)
    outer_locals[debug.upvalueid(closure, index)] =
      { closure = closure, index = index, name = name, value = value }
    reach(value)
  end
end

local function freeze()
  local seen, waiting = {}, {}
  local function reach(value)
    if is_plain(value) or seen[value] or in_library[value] then return end
    seen[value] = true
    waiting[#waiting + 1] = value
  end
  reach(globals)
  reach(getmetatable("").__index)
  while #waiting > 0 do
    local value = table.remove(waiting)
    local visit = type(value) == "table" and freeze_table or note_outer_locals
    visit(value, reach)
  end
end

local function first_changed_local()
  local changed
  for _, outer in next, outer_locals do
    local _, value = debug.getupvalue(outer.closure, outer.index)
    local is_nan = value ~= value and outer.value ~= outer.value
    if value ~= outer.value and not is_nan and (not changed or outer.name < changed) then
      changed = outer.name
    end
  end
  return changed
end

-- Even those that seem unchanged, since 2.0 equals 2.
local function restore_locals()
  for _, outer in next, outer_locals do
    debug.setupvalue(outer.closure, outer.index, outer.value)
  end
end

---- Calls

local function program_line()
  for level = 2, 100 do
    local frame = debug.getinfo(level, "Sl")
    if not frame then break end
    if frame.source == "=program" then return frame.currentline end
  end
end

-- Starts a message with the program's line, in place of the position that Lua may have given it.
local function locate(message)
  host.meter(false)
  if type(message) ~= "string" then message = "an error is raised with " .. show(message) end
  local line = string.match(message, "^program:(%d+): ") or program_line()
  message = string.gsub(message, "^program:%d+: ", "")
  message = string.gsub(message, "^sandbox:%d+: ", "")
  message = string.gsub(message, "%c", " ")
  return line and "line " .. line .. ": " .. message or message
end

local function metered(f, ...)
  host.meter(true)
  local result = f(...)
  host.meter(false)
  return result
end

-- Repeats a call that has changed an outer local, to find the line. It is known to end.
local function line_of_change(f, ...)
  local last = 0
  host.rewind()
  debug.sethook(function(_, line)
    if first_changed_local() then return debug.sethook() end
    if debug.getinfo(2, "S").source == "=program" then last = line end
  end, "l")
  pcall(f, ...)
  debug.sethook()
  restore_locals()
  return last
end

local function call(f, ...)
  local ok, result = xpcall(metered, locate, f, ...)
  host.meter(false)
  local changed = first_changed_local()
  restore_locals()
  if not ok then
    -- After a tail call into the library, only the line at which f starts is known.
    if string.find(result, "^line ") or result == "not enough memory" then error(result, 0) end
    fail("line %d: %s", math.max(debug.getinfo(f, "S").linedefined, 1), result)
  end
  if changed then
    fail("line %d: this changes %s, a local that outlives the call; %s",
         line_of_change(f, ...), show(changed), advice)
  end
  return result
end

---- Declarations

-- Each name, followed by the list of its values.
local function variables(owner, declared)
  if type(declared) ~= "table" then
    fail("%s must give a table of variables, not %s", owner, show(declared))
  end
  local result = {}
  for _, name in ipairs(sorted_keys(declared)) do
    local values = contents[declared[name]] or declared[name]
    if type(name) ~= "string" or type(values) ~= "table" then
      fail("%s: %s = %s is not a variable with its values, such as seen = { false, true }",
           owner, show(name), show(declared[name]))
    end
    local count = 0
    for _ in next, values do count = count + 1 end
    for position = 1, count do
      if rawget(values, position) == nil then
        fail("%s: the values of %s must be a plain list, without nil", owner, show(name))
      end
    end
    result[#result + 1] = name
    result[#result + 1] = values
  end
  return result
end

local function read_model(given)
  if type(given) ~= "table" then fail("model must be a table, not %s", show(given)) end
  local flag = { false, true }
  local choices = { memory = { "dirty", "clean" }, token = flag, entry = flag }
  for _, key in ipairs(sorted_keys(given)) do
    local allowed, value = choices[key], given[key]
    if not allowed then fail("model has no key %s; it has memory, token and entry", show(key)) end
    if value ~= allowed[1] and value ~= allowed[2] then
      fail("model.%s is %s or %s, not %s", key, show(allowed[1]), show(allowed[2]), show(value))
    end
  end
  return given.memory, given.token, given.entry
end

local function global(name, default)
  local value = rawget(contents[globals], name)
  if value == nil then return default end
  return value
end

local function load_program()
  local chunk, message = load(host.source(), "=program", "t", globals)
  if not chunk then error(locate(message), 0) end
  call(chunk)
  freeze()
  if type(global("step")) ~= "function" then
    fail("there is no global function step(a, v, degree, entry)")
  end
  return variables("agent", global("agent", {})), read_model(global("model", {}))
end

local function node(degree)
  local declared = global("node", {})
  if type(declared) == "function" then declared = call(declared, degree) end
  return variables("node", declared)
end

local function step(degree, entry)
  return call(global("step"), a, v, degree, entry)
end

return load_program, node, step
