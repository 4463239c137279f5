#include <doctest/doctest.h>

#include "present/text/trees/plot.hpp"
#include "support/escape.hpp"

namespace {

using namespace dualmem;

TEST_CASE("text stays text in XML") {
  CHECK(escape_xml("<a b='\"'>&é\x01") == "&lt;a b=&#39;&quot;&#39;&gt;&amp;é\xEF\xBF\xBD");
}

TEST_CASE("a plot escapes its labels and spans its frame") {
  const std::string svg = plot_svg({"<t>", "<s>", "<x>", "<y>", {{"<l>", {{0, 0}, {10, 100}}}}});
  for (const std::string label : {"t", "s", "x", "y", "l"}) {
    CHECK(svg.find("&lt;" + label + "&gt;") != std::string::npos);
    CHECK(svg.find("<" + label + ">") == std::string::npos);
  }
  CHECK(svg.find("70.0,404.0 696.0,72.0") != std::string::npos);
}

TEST_CASE("a plot without a range still has axes") {
  CHECK(plot_svg({}).find("nan") == std::string::npos);
  CHECK(plot_svg({.series = {{"flat", {{1, 0}}}}}).find("nan") == std::string::npos);
}

}  // namespace
