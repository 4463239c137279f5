// Lua's C build raises errors by longjmp, which runs no destructor. So a function that Lua calls
// holds no C++ object while it calls Lua, and lets no exception out. The other functions call only
// lua_pcall and such parts of Lua as cannot raise an error.
#include "program/lua/interpreter.hpp"

#include <fmt/format.h>

#include <array>
#include <clocale>
#include <cstdlib>
#include <ctime>
#include <exception>
#include <lua.hpp>
#include <utility>

#include "support/error.hpp"

namespace dualmem::embedded {
std::string_view lua_sandbox();
}

namespace dualmem::program {

struct Interpreter::Host {
  std::string_view source;
  Call* call = nullptr;
  std::optional<Call> untouched;  ///< `call` as it was given.
  std::exception_ptr failure;     ///< Of a function that Lua has called.

  lua_State* metered = nullptr;  ///< Set while the program's own code runs.
  std::size_t instructions = 0;
  std::size_t bytes = 0;  ///< Freed ones too, so that it does not depend on the collector.
  const char* excess = nullptr;
  std::time_t began = 0;  ///< By the thread's processor time, at the first hook.
  bool is_late = false;
};

namespace {

using Host = Interpreter::Host;

constexpr std::size_t max_instructions = 20'000'000;
constexpr int instructions_between_hooks = 1000;
/// A last resort, for instructions that pass very many values each.
constexpr std::time_t max_seconds = 3;
constexpr std::size_t max_bytes = std::size_t{128} << 20U;
/// With room for Lua's header. No hook fires while Lua compares or copies a string.
constexpr std::size_t max_string_bytes = 1000 + 32;

/// The stack's first places hold the functions that sandbox.lua returns.
enum Entrance : int { load_entrance = 1, node_entrance, step_entrance };

Host& host_of(lua_State* lua) {
  void* host = nullptr;
  lua_getallocf(lua, &host);
  return *static_cast<Host*>(host);
}

/// The line at this depth of the calls, or 0 if that is not in the program.
std::size_t line_at(lua_State* lua, int level) {
  lua_Debug frame;
  if (lua_getstack(lua, level, &frame) == 0) return 0;
  lua_getinfo(lua, "Sl", &frame);
  return std::string_view(frame.source) == "=program" ? std::max(frame.currentline, 0) : 0;
}

void count_instructions(Host& host) {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  if (host.instructions == 0) host.began = now.tv_sec;
  host.instructions += instructions_between_hooks;
  if (host.instructions > max_instructions) {
    host.excess = "more than the limit of 20 million instructions; is this an endless loop?";
  } else if (now.tv_sec > host.began + max_seconds) {
    host.excess = "more than the limit of 3 seconds; is this an endless loop?";
    host.is_late = true;
  }
}

void hook(lua_State* lua, lua_Debug* event) {
  Host& host = host_of(lua);
  if (event->event == LUA_HOOKCOUNT) {
    if (host.excess == nullptr) count_instructions(host);
  } else if (const std::size_t line = line_at(lua, 0); line != 0 && host.call != nullptr) {
    host.call->line = line;
  }
  if (host.excess == nullptr) return;
  host.metered = nullptr;
  lua_sethook(lua, nullptr, 0, 0);
  lua_pushstring(lua, host.excess);
  lua_error(lua);
}

/// It refuses nothing, since Lua would then forget the line. The next instruction fails instead.
void* allocate(void* data, void* block, std::size_t old_size, std::size_t size) {
  if (size == 0) {
    std::free(block);
    return nullptr;
  }
  Host& host = *static_cast<Host*>(data);
  if (host.metered != nullptr) {
    host.bytes += size;
    if (host.bytes > max_bytes) host.excess = "more than the limit of 128 MB of memory";
    if (block == nullptr && old_size == LUA_TSTRING && size > max_string_bytes) {
      host.excess = "a string takes more memory than the limit of 1000 bytes";
    }
    if (host.excess != nullptr) lua_sethook(host.metered, hook, LUA_MASKCOUNT, 1);
  }
  return std::realloc(block, size);
}

/// meter(true) starts the limits afresh, and meter(false) lifts them.
int meter(lua_State* lua) {
  Host& host = host_of(lua);
  const bool is_on = lua_toboolean(lua, 1) != 0;
  host.metered = is_on ? lua : nullptr;
  host.instructions = 0;
  host.bytes = 0;
  host.excess = nullptr;
  lua_sethook(lua, hook, is_on ? LUA_MASKCOUNT | LUA_MASKRET : 0, instructions_between_hooks);
  return 0;
}

std::string_view text_at(lua_State* lua, int index) {
  if (lua_type(lua, index) != LUA_TSTRING) return "";
  return {lua_tostring(lua, index), lua_rawlen(lua, index)};
}

Value value_at(lua_State* lua, int index) {
  const int type = lua_type(lua, index);
  if (type == LUA_TBOOLEAN) return lua_toboolean(lua, index) != 0;
  if (type == LUA_TSTRING) return std::string(text_at(lua, index));
  if (type == LUA_TNIL) return Foreign{"nil"};
  if (type != LUA_TNUMBER) return Foreign{fmt::format("a {}", lua_typename(lua, type))};
  int is_whole = 0;
  const std::int64_t number = lua_tointegerx(lua, index, &is_whole);
  if (is_whole != 0) return number;
  return Foreign{fmt::format("{}", lua_tonumber(lua, index))};
}

/// Turns an exception of `action` into an error of Lua, once nothing is left to destroy.
template <typename Action>
void guarded(lua_State* lua, const Action& action) {
  static_assert(std::is_trivially_destructible_v<Action>);
  try {
    action();
    return;
  } catch (...) {
    host_of(lua).failure = std::current_exception();
  }
  lua_pushliteral(lua, "");
  lua_error(lua);
}

/// The __index of `a` or `v`.
template <Record Call::*record>
int get(lua_State* lua) {
  const Value* value = nullptr;
  guarded(lua, [&] { value = &(host_of(lua).call->*record).get(text_at(lua, 2)); });
  if (const auto* text = std::get_if<std::string>(value)) {
    lua_pushlstring(lua, text->data(), text->size());
  } else if (const auto* number = std::get_if<std::int64_t>(value)) {
    lua_pushinteger(lua, *number);
  } else {
    lua_pushboolean(lua, *std::get_if<bool>(value) ? 1 : 0);
  }
  return 1;
}

/// Their __newindex.
template <Record Call::*record>
int set(lua_State* lua) {
  guarded(lua, [&] {
    (host_of(lua).call->*record).set(text_at(lua, 2), value_at(lua, 3), line_at(lua, 1));
  });
  return 0;
}

/// Undoes what the step has done to `a` and `v`.
int rewind(lua_State* lua) {
  Host& host = host_of(lua);
  if (host.call != nullptr) guarded(lua, [&] { *host.call = *host.untouched; });
  return 0;
}

int push_source(lua_State* lua) {
  const std::string_view source = host_of(lua).source;
  lua_pushlstring(lua, source.data(), source.size());
  return 1;
}

int open_sandbox(lua_State* lua) {
  static constexpr std::array<luaL_Reg, 5> libraries{{{LUA_GNAME, luaopen_base},
                                                      {LUA_DBLIBNAME, luaopen_debug},
                                                      {LUA_MATHLIBNAME, luaopen_math},
                                                      {LUA_STRLIBNAME, luaopen_string},
                                                      {LUA_TABLIBNAME, luaopen_table}}};
  static constexpr std::array<luaL_Reg, 8> host{{{"source", push_source},
                                                 {"meter", meter},
                                                 {"rewind", rewind},
                                                 {"get_a", get<&Call::a>},
                                                 {"set_a", set<&Call::a>},
                                                 {"get_v", get<&Call::v>},
                                                 {"set_v", set<&Call::v>},
                                                 {nullptr, nullptr}}};
  for (const luaL_Reg& library : libraries) luaL_requiref(lua, library.name, library.func, 1);
  const std::string_view code = embedded::lua_sandbox();
  if (luaL_loadbufferx(lua, code.data(), code.size(), "=sandbox", "t") != LUA_OK) lua_error(lua);
  lua_newtable(lua);
  luaL_setfuncs(lua, host.data(), 0);
  lua_call(lua, 1, step_entrance);
  return step_entrance;
}

/// From a list in which each name is followed by the list of its values.
std::vector<Variable> variables_at(lua_State* lua, int index) {
  std::vector<Variable> variables;
  for (lua_Integer i = 1; lua_rawgeti(lua, index, i) != LUA_TNIL; i += 2) {
    variables.push_back({std::string(text_at(lua, -1)), {}});
    lua_rawgeti(lua, index, i + 1);
    for (lua_Integer k = 1; lua_rawgeti(lua, -1, k) != LUA_TNIL; ++k) {
      variables.back().values.push_back(value_at(lua, -1));
      lua_pop(lua, 1);
    }
    lua_pop(lua, 3);
  }
  return variables;
}

void enter(lua_State* lua, Entrance entrance) {
  lua_settop(lua, step_entrance);
  lua_pushvalue(lua, entrance);
}

/// Lua orders strings and writes numbers by the locale, which a library's caller may have set.
locale_t plain_locale() {
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  return plain;
}

}  // namespace

Interpreter::Interpreter()
    : host_(std::make_unique<Host>()), state_(lua_newstate(allocate, host_.get()), lua_close) {
  if (!state_) throw std::bad_alloc();
  lua_pushcfunction(state_.get(), open_sandbox);
  if (lua_pcall(state_.get(), 0, step_entrance, 0) != LUA_OK) throw std::bad_alloc();
}

Interpreter::~Interpreter() = default;

void Interpreter::run(int arguments, int results) {
  lua_State* const lua = state_.get();
  const locale_t callers = uselocale(plain_locale());
  const int status = lua_pcall(lua, arguments, results, 0);
  uselocale(callers);
  host_->call = nullptr;
  if (status == LUA_OK) return;
  const std::string message(text_at(lua, -1));
  if (message == "not enough memory") throw std::bad_alloc();
  if (std::exchange(host_->is_late, false)) throw LimitReached(message);
  try {
    if (host_->failure) std::rethrow_exception(std::exchange(host_->failure, nullptr));
  } catch (const InputError& error) {
    throw InputError(message + error.what());
  }
  throw InputError(message);
}

Definition Interpreter::load(std::string_view source) {
  lua_State* const lua = state_.get();
  host_->source = source;
  enter(lua, load_entrance);
  run(0, 4);
  const Model model{.memory = text_at(lua, -3) == "clean" ? Memory::clean : Memory::dirty,
                    .token = lua_toboolean(lua, -2) != 0,
                    .entry = lua_toboolean(lua, -1) != 0};
  return {.model = model, .agent = variables_at(lua, lua_absindex(lua, -4))};
}

std::vector<Variable> Interpreter::node(Port degree) {
  lua_State* const lua = state_.get();
  enter(lua, node_entrance);
  lua_pushinteger(lua, degree);
  run(1, 1);
  return variables_at(lua, lua_gettop(lua));
}

Value Interpreter::step(Call& call) {
  lua_State* const lua = state_.get();
  host_->untouched = call;
  host_->call = &call;
  enter(lua, step_entrance);
  lua_pushinteger(lua, call.degree);
  if (call.entry) lua_pushinteger(lua, *call.entry);
  run(call.entry ? 2 : 1, 1);
  return value_at(lua, -1);
}

}  // namespace dualmem::program
