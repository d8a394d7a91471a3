#include "formats/app/project/property_files.h"

#include <algorithm>
#include <functional>

namespace launchcheck::gradle {
namespace {

using app_input::trimmed;

void for_each_setting_line(std::string_view text,
                           const std::function<void(std::string_view)>& visit) {
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (!trimmed(line).empty() && !trimmed(line).starts_with('#')) visit(trimmed(line));
  }
}

}  // namespace

void read_properties(std::string_view text, Variables& variables) {
  for_each_setting_line(text, [&](std::string_view line) {
    const std::size_t end = line.find_first_of("=: \t");
    if (end == std::string_view::npos) return;
    std::string_view value = trimmed(line.substr(end));
    if (value.starts_with('=') || value.starts_with(':')) value = trimmed(value.substr(1));
    variables[std::string(line.substr(0, end))] = value;
  });
}

void read_version_catalog(std::string_view text, Variables& variables) {
  bool in_versions = false;
  for_each_setting_line(text, [&](std::string_view line) {
    if (line.starts_with('[')) in_versions = trimmed(line.substr(1)).starts_with("versions");
    const std::size_t equals = line.find('=');
    const std::size_t open = line.find_first_of("\"'", equals);
    if (!in_versions || open == std::string_view::npos) return;
    std::string alias(trimmed(line.substr(0, equals)));
    std::erase(alias, '"');
    const std::string_view rest = line.substr(open + 1);
    variables[catalog_version_name(alias)] = rest.substr(0, rest.find(line[open]));
  });
}

}  // namespace launchcheck::gradle
