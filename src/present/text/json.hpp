#pragma once

#include <nlohmann/json.hpp>
#include <optional>
#include <string>

namespace dualmem {

using Json = nlohmann::ordered_json;

/// A key that does not apply is null.
template <typename T>
[[nodiscard]] Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json(nullptr);
}

/// One line, with its line end.
[[nodiscard]] inline std::string json_line(const Json& object) {
  return object.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace dualmem
