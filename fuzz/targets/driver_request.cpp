// What `serve` reads: any lines at all must each get an answer.
#include <sstream>

#include "formats/driver/server.h"
#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {
namespace {

void answer_each_line(std::string_view input) {
  Server server{Release(kNewestLevel)};
  std::istringstream lines{std::string(input)};
  for (std::string line; std::getline(lines, line);) {
    const std::string answer = server.answer(line);
    if (answer.empty() || answer.find('\n') != std::string::npos) {
      throw Failure("answer-is-not-one-line", "A request was not answered with exactly one line.");
    }
  }
}

}  // namespace

Target driver_request_target() {
  constexpr std::size_t kLongestConversation = 4096;
  return {.run = answer_each_line, .max_length = kLongestConversation};
}

}  // namespace launchcheck::fuzz
