#include "bench/results/plot.h"

#include <fmt/core.h>

#include <array>
#include <cmath>

namespace launchcheck {
namespace {

constexpr std::array kPlottedSizes{8, 64, 512, 4096};
constexpr std::array kDecadeLabels{"1 ns", "10 ns", "100 ns", "1 µs", "10 µs", "100 µs"};

double x_of(int tasks) { return 70 + (50 * std::log2(tasks / 8.0)); }
double y_of(double nanoseconds) { return 300 - (52 * std::log10(nanoseconds)); }

std::string label(double x, double y, const char* anchor, const std::string& text,
                  const char* colour = "#333") {
  return fmt::format(R"(<text x="{:.0f}" y="{:.0f}" text-anchor="{}" fill="{}">{}</text>)"
                     "\n",
                     x, y, anchor, colour, text);
}

std::string axes() {
  std::string svg =
      label(295, 20, "middle", "find_task, a miss") + label(295, 345, "middle", "tasks");
  double nanoseconds = 1;
  for (const char* text : kDecadeLabels) {
    const double y = y_of(nanoseconds);
    svg += fmt::format(R"(<path d="M70 {:.0f}H520" stroke="#ddd"/>)", y) +
           label(62, y + 4, "end", text);
    nanoseconds *= 10;
  }
  for (const int tasks : kPlottedSizes) {
    svg += label(x_of(tasks), 322, "middle", std::to_string(tasks));
  }
  return svg;
}

std::string curve(const Timings& timings, const char* implementation, const char* colour) {
  std::string points;
  double last_y = 0;
  for (const int tasks : kPlottedSizes) {
    const auto time = timings.median(fmt::format("find_task/{}/miss/{}", implementation, tasks));
    if (!time) continue;
    last_y = y_of(*time);
    points += fmt::format("{:.0f},{:.0f} ", x_of(tasks), last_y);
  }
  if (points.empty()) return {};
  return fmt::format(R"(<polyline points="{}" fill="none" stroke="{}" stroke-width="2"/>)", points,
                     colour) +
         label(528, last_y + 4, "start", implementation, colour);
}

}  // namespace

std::string lookup_plot(const Timings& timings) {
  return R"(<svg xmlns="http://www.w3.org/2000/svg" width="600" height="360" font-family="sans-serif" )"
         R"(font-size="13"><rect width="600" height="360" fill="#fff"/>)"
         "\n" +
         axes() + curve(timings, "baseline", "#b3261e") + curve(timings, "scan", "#8a6100") +
         curve(timings, "index", "#0b57d0") + "</svg>\n";
}

}  // namespace launchcheck
