#include "cli/frame/console.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <string>

#include "formats/text/escape.h"

namespace launchcheck {
namespace {

constexpr std::string_view kEraseLine = "\r\x1b[K";

std::string_view environment_variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

bool understands_escapes(int descriptor) {
  return isatty(descriptor) != 0 && environment_variable("TERM") != "dumb";
}

std::size_t terminal_columns(int descriptor) {
  winsize size{};
  return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Console Console::standard() {
  return {
      .in = std::cin,
      .out = std::cout,
      .err = std::cerr,
      .colour = understands_escapes(STDOUT_FILENO) && environment_variable("NO_COLOR").empty(),
      .progress_width = understands_escapes(STDERR_FILENO) ? terminal_columns(STDERR_FILENO) : 0,
      .in_descriptor = STDIN_FILENO,
  };
}

void Console::notice(std::string_view text) const {
  err << "notice: " << escape_for_terminal(text) << '\n';
}

void ProgressLine::show(std::string_view text) {
  if (console_.progress_width == 0) return;
  const std::scoped_lock lock(mutex_);
  const auto now = std::chrono::steady_clock::now();
  if (now < next_draw_) return;
  next_draw_ = now + std::chrono::milliseconds(100);
  // A line that wraps could not be erased.
  console_.err << kEraseLine << text.substr(0, console_.progress_width - 1) << std::flush;
  visible_ = true;
}

void ProgressLine::clear() {
  const std::scoped_lock lock(mutex_);
  if (visible_) console_.err << kEraseLine << std::flush;
  visible_ = false;
}

}  // namespace launchcheck
