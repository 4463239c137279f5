#include "program/lua/load.hpp"

#include "program/lua/interpreter.hpp"
#include "support/bytes.hpp"
#include "support/not_built.hpp"
#include "support/text_view.hpp"

namespace dualmem::program {
namespace {

constexpr std::size_t max_program_bytes = std::size_t{4} << 20U;

std::string source_of(std::string bytes, const std::string& name) {
  if (bytes.starts_with("\x1BLua")) {
    throw InputError(name + ": this is compiled Lua; give the source text");
  }
  static_cast<void>(recode_legacy_text(bytes));
  const std::string text = decode_text(std::move(bytes), name);
  return text.starts_with("#!") ? "--" + text : text;
}

}  // namespace

bool is_program_file(std::string_view path) { return to_lower(path).ends_with(".lua"); }

Program load_program(const std::string& path) {
  return parse_program(read_bytes(path, max_program_bytes), name_of_input(path));
}

Program parse_program(std::string bytes, const std::string& name) {
  const std::string source = source_of(std::move(bytes), name);
#ifdef DUALMEM_HAS_LUA
  const auto lua = std::make_shared<Interpreter>();
  Definition definition = at_place(name, 0, [&] { return lua->load(source); });
  definition.name = name;
  definition.node = [lua](Port degree) { return lua->node(degree); };
  definition.step = [lua](Call& call) { return lua->step(call); };
  return Program(std::move(definition));
#else
  return at_place(name, 0, []() -> Program { throw NotBuilt("Lua 5.4", "liblua5.4-dev"); });
#endif
}

}  // namespace dualmem::program
