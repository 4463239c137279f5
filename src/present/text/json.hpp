#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "model/notation.hpp"
#include "support/fraction.hpp"

namespace dualmem {

using Json = nlohmann::ordered_json;

/// A key that does not apply is null.
template <typename T>
[[nodiscard]] Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json(nullptr);
}

/// The same for a value that has a spelling. It may be behind a pointer.
[[nodiscard]] Json spelled_or_null(const auto& value) {
  return value ? Json(to_string(*value)) : Json();
}

[[nodiscard]] inline Json values_json(const Legend::Values& values) {
  Json json = Json::object();
  for (const auto& [variable, value] : values) json[variable] = value;
  return json;
}

/// Dirty memory goes without saying.
inline void name_memory(Json& object, TableClass table_class) {
  if (table_class.is_clean()) object["memory"] = "clean";
}

/// One line, with its line end.
[[nodiscard]] inline std::string json_line(const Json& object) {
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace dualmem
