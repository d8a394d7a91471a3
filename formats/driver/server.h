#pragma once

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>

#include "formats/driver/protocol/reply.h"
#include "formats/text/file.h"
#include "properties/replay/subject.h"

namespace launchcheck {

inline constexpr std::size_t kLongestRequest = 16 * kMebibyte;

/// The engine as a driver.
class Server {
 public:
  explicit Server(Release release) : release_(release) {}

  /// One line for one line, without line ends. Whatever is wrong with a request is an `error`.
  std::string answer(std::string_view request);

  /// Answers each line of `in` that is not blank, at once, until the end. Given the descriptor that
  /// `in` reads, it stays awake for a prompt next request.
  void serve(std::istream& in, std::ostream& out, std::optional<int> in_descriptor = {});

 private:
  Reply reset(const wire::Members& request);
  Reply play(const wire::Members& request);

  Release release_;
  Declarations declared_;
  WireNames names_;
  EngineSubject engine_;
  bool booted_ = false;
};

}  // namespace launchcheck
