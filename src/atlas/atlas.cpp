// The scripts stay the ES modules that they are. An import map gives each its own source as a data:
// address, so the page needs no bundler and fetches nothing.
#include "atlas/atlas.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>

#include "atlas/files.hpp"

namespace dualmem {
namespace {

std::string data_address(const embedded::File& script) {
  constexpr std::string_view reserved = "%#?";
  std::string address = "data:text/javascript;charset=utf-8,";
  for (const char letter : fmt::format("{}//# sourceURL=atlas/{}\n", script.text, script.name)) {
    const auto byte = static_cast<unsigned char>(letter);
    const bool is_plain = byte >= ' ' && byte <= '~' && reserved.find(letter) == std::string::npos;
    address += is_plain ? std::string(1, letter) : fmt::format("%{:02X}", byte);
  }
  return address;
}

/// Without a "<" nothing in it can end its script element, or be taken for a slot of index.html.
std::string inline_json(const Json& json) {
  return boost::replace_all_copy(json_line(json), "<", "\\u003c");
}

}  // namespace

std::string atlas_page(const Json& data) {
  std::string page;
  std::string styles;
  Json modules;
  for (const embedded::File& file : embedded::atlas_sources()) {
    if (file.name.ends_with(".html")) page = file.text;
    if (file.name.ends_with(".css")) styles += file.text;
    if (file.name.ends_with(".js")) modules["atlas/" + std::string(file.name)] = data_address(file);
  }
  boost::replace_first(page, "<!-- styles -->", styles);
  boost::replace_first(page, "<!-- modules -->", inline_json({{"imports", modules}}));
  boost::replace_first(page, "<!-- data -->", inline_json(data));
  return page;
}

}  // namespace dualmem
