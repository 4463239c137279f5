// The scripts stay the ES modules that they are. An import map gives each its own source as a data:
// address, so the page needs no bundler and fetches nothing.
#include "atlas/atlas.hpp"

#include <fmt/format.h>

#include <boost/algorithm/string/replace.hpp>
#include <stdexcept>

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

/// Without a "<" nothing in it can end its script element.
std::string inline_json(const Json& json) {
  return boost::replace_all_copy(json.dump(-1, ' ', false, Json::error_handler_t::replace), "<",
                                 "\\u003c");
}

void fill(std::string& page, std::string_view slot, const std::string& element) {
  const std::size_t place = page.find(slot);
  if (place == std::string::npos) throw std::logic_error(fmt::format("the page lacks {}", slot));
  page.replace(place, slot.size(), element);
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
  fill(page, "<!-- data -->",
       R"(<script type="application/json" id="data">)" + inline_json(data) + "</script>");
  fill(page, "<!-- modules -->",
       R"(<script type="importmap">)" + inline_json({{"imports", modules}}) + "</script>");
  fill(page, "<!-- styles -->", "<style>\n" + styles + "</style>");
  return page;
}

}  // namespace dualmem
