#pragma once

#include <chrono>
#include <cstddef>
#include <iosfwd>
#include <mutex>
#include <optional>
#include <string_view>

namespace launchcheck {

/// Where a command reads and writes. Results go to `out`; progress and notices go to `err`.
struct Console {
  std::istream& in;
  std::ostream& out;
  std::ostream& err;
  bool colour = false;               ///< `out` is a terminal, and NO_COLOR is not set.
  std::size_t progress_width = 0;    ///< The columns of `err` if it is a terminal, else 0.
  std::optional<int> in_descriptor;  ///< The one that `in` reads, if any.

  /// The process's own streams.
  static Console standard();

  /// Writes "notice: TEXT" to `err`, with control characters made visible.
  void notice(std::string_view text) const;
};

/// One line of a terminal that is rewritten in place and erased at the end. Elsewhere, nothing.
class ProgressLine {
 public:
  explicit ProgressLine(const Console& console) : console_(console) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { clear(); }

  /// May be called often and from any thread: it draws ten times a second at most.
  void show(std::string_view text);
  /// Call this before writing anything else.
  void clear();

 private:
  const Console& console_;
  std::mutex mutex_;
  std::chrono::steady_clock::time_point next_draw_;
  bool visible_ = false;
};

}  // namespace launchcheck
