#include "formats/text/input_error.h"

namespace launchcheck {
namespace {

std::string describe_place(const InputError::Place& place) {
  std::string text = place.file;
  if (place.line > 0) text += ":" + std::to_string(place.line);
  if (place.column > 0) text += ":" + std::to_string(place.column);
  return text;
}

}  // namespace

InputError::InputError(const Place& place, const std::string& cause)
    : std::runtime_error(describe_place(place) + ": " + cause) {}

}  // namespace launchcheck
