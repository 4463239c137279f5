#include <doctest/doctest.h>

#include "present/figure/plot.hpp"
#include "support/escape.hpp"

namespace {

using namespace dualmem;

TEST_CASE("text stays text in XML") {
  CHECK(escape_xml("<a b='\"'>&é\x01") == "&lt;a b=&#39;&quot;&#39;&gt;&amp;é\xEF\xBF\xBD");
}

TEST_CASE("a plot escapes its labels and spans its frame") {
  const std::string svg =
      plot_svg({"<t>", "<s>", "<x>", "<y>", {{.label = "<l>", .points = {{0, 0}, {10, 100}}}}});
  for (const std::string label : {"t", "s", "x", "y", "l"}) {
    CHECK(svg.find("&lt;" + label + "&gt;") != std::string::npos);
    CHECK(svg.find("<" + label + ">") == std::string::npos);
  }
  CHECK(svg.find("\"0,0 586.67,-335.24 \"") != std::string::npos);
}

TEST_CASE("a power is a straight line on logarithmic axes") {
  const std::string svg = plot_svg({.series = {{.points = {{1, 1}, {100, 1e4}, {1e4, 1e8}}}}});
  CHECK(svg.find("12.32,-7.04 308,-176 603.68,-344.96 ") != std::string::npos);
  CHECK(svg.find(">10⁸<") != std::string::npos);
}

TEST_CASE("text stays text in TeX and in one line") {
  CHECK(escape_tex("a_%é→--") == "a\\_{\\ttfamily\\char37}éU+2192-{}-");
  CHECK(one_line("a\n\xFFéz", 4) == "a\uFFFD\uFFFDé...");
}

TEST_CASE("a plot without a range still has axes") {
  CHECK(plot_svg({}).find("nan") == std::string::npos);
  CHECK(plot_svg({.series = {{.label = "flat", .points = {{1, 0}}}}}).find("nan") ==
        std::string::npos);
}

}  // namespace
