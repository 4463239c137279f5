#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

#include "model/table.hpp"

namespace dualmem {

using Json = nlohmann::ordered_json;

/// A key that does not apply is null.
template <typename T>
[[nodiscard]] Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json(nullptr);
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
