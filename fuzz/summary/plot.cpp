#include "fuzz/summary/plot.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "fuzz/summary/wording.h"

namespace launchcheck::fuzz {
namespace {

constexpr double kPlotWidth = 440;
constexpr double kPlotHeight = 200;
constexpr double kPlotLeft = 46;
constexpr double kPlotRight = kPlotWidth - kPlotLeft;
constexpr double kPlotTop = 28;
constexpr double kPlotBottom = kPlotHeight - 24;
constexpr double kLabelGap = 6;
constexpr int kDivisions = 4;

struct Series {
  std::string_view name;
  std::uint64_t Coverage::* measure;
  double label_x;
  std::string_view anchor;
};

/// The top of a scale that reaches `highest` and has round numbers at its divisions.
double scale_top(double highest) {
  constexpr double kDecade = 10;
  constexpr std::array kRoundSteps{1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, kDecade};
  const double least_step = std::max(1.0, highest / kDivisions);
  const double magnitude = std::pow(kDecade, std::floor(std::log10(least_step)));
  return *std::ranges::lower_bound(kRoundSteps, std::min(kDecade, least_step / magnitude)) *
         magnitude * kDivisions;
}

double x_at(double fraction) { return std::lerp(kPlotLeft, kPlotRight, fraction); }
double y_at(double fraction) { return std::lerp(kPlotBottom, kPlotTop, fraction); }

std::string svg_label(double x, double y, std::string_view anchor, std::string_view text) {
  return fmt::format(R"(<text x="{:.0f}" y="{:.0f}" text-anchor="{}">{}</text>)", x, y, anchor,
                     text);
}

std::string draw_grid(Seconds length) {
  std::string svg;
  for (int division = 0; division <= kDivisions; ++division) {
    const double fraction = static_cast<double>(division) / kDivisions;
    svg += fmt::format(R"(<path d="M{} {:.0f}H{}"/>)", kPlotLeft, y_at(fraction), kPlotRight);
    svg +=
        svg_label(x_at(fraction), kPlotHeight - kLabelGap, "middle", clock_time(length * fraction));
  }
  return fmt::format(R"(<g class="grid">{}</g>)", svg);
}

std::string draw_series(const Series& series, std::span<const Sample> history, Seconds length) {
  std::uint64_t highest = 0;
  for (const Sample& sample : history) highest = std::max(highest, sample.coverage.*series.measure);
  const double top = scale_top(static_cast<double>(highest));

  std::string labels;
  for (int division = 0; division <= kDivisions; ++division) {
    const double fraction = static_cast<double>(division) / kDivisions;
    labels += svg_label(series.label_x, y_at(fraction) + kLabelGap / 2, series.anchor,
                        rounded(top * fraction));
  }
  labels += svg_label(series.label_x < kPlotLeft ? kPlotLeft : kPlotRight, 2 * kLabelGap, "middle",
                      series.name);

  // Coverage holds until the next sample, so the line is a staircase.
  std::string line;
  for (const Sample& sample : history) {
    const double x = x_at(sample.time / length);
    const double y = y_at(static_cast<double>(sample.coverage.*series.measure) / top);
    line +=
        line.empty() ? fmt::format("M{:.1f} {:.1f}", x, y) : fmt::format("H{:.1f}V{:.1f}", x, y);
  }
  return fmt::format(R"(<g class="{}">{}<path d="{}H{}"/></g>)", series.name, labels, line,
                     kPlotRight);
}

}  // namespace

std::string plot_coverage(std::span<const Sample> history, Seconds length) {
  length = std::max(length, Seconds{kDivisions});
  return fmt::format(
      R"(<svg viewBox="0 0 {} {}" role="img" aria-label="Coverage over time">{}{}{}</svg>)",
      kPlotWidth, kPlotHeight, draw_grid(length),
      draw_series({"features", &Coverage::features, kPlotRight + kLabelGap, "start"}, history,
                  length),
      draw_series({"edges", &Coverage::edges, kPlotLeft - kLabelGap, "end"}, history, length));
}

}  // namespace launchcheck::fuzz
