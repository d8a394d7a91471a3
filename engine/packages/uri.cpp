#include "engine/packages/uri.h"

#include <algorithm>
#include <cstddef>

namespace launchcheck {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

void split_authority(std::string_view authority, Uri& uri) {
  const std::size_t colon = authority.rfind(':');
  const bool has_port = colon != kNowhere && !authority.ends_with(']');
  uri.host = has_port ? authority.substr(0, colon) : authority;
  if (has_port) uri.port = authority.substr(colon + 1);
}

bool equal_ignoring_case(std::string_view left, std::string_view right) {
  const auto lower = [](char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
  };
  return std::ranges::equal(left, right, {}, lower, lower);
}

struct GlobAtom {
  char letter = 0;
  bool is_wildcard = false;
};

GlobAtom take_atom(std::string_view& pattern) {
  const bool escaped = pattern.size() > 1 && pattern.front() == '\\';
  if (escaped) pattern.remove_prefix(1);
  const char letter = pattern.front();
  pattern.remove_prefix(1);
  return {letter, letter == '.' && !escaped};
}

}  // namespace

Uri split_uri(std::string_view text) {
  Uri uri;
  text = text.substr(0, text.find_first_of("?#"));
  if (const std::size_t end = text.find_first_of(":/"); end != kNowhere && text[end] == ':') {
    uri.scheme = text.substr(0, end);
    text.remove_prefix(end + 1);
  }
  if (text.starts_with("//")) {
    text.remove_prefix(2);
    std::string_view authority = text.substr(0, text.find('/'));
    text.remove_prefix(authority.size());
    if (const std::size_t at = authority.rfind('@'); at != kNowhere) {
      authority.remove_prefix(at + 1);
    }
    split_authority(authority, uri);
  }
  uri.path = text;
  return uri;
}

bool authority_matches(std::string_view authority, const Uri& uri) {
  Uri wanted;
  split_authority(authority, wanted);
  if (uri.host.empty() || (!wanted.port.empty() && wanted.port != uri.port)) return false;
  if (!wanted.host.starts_with('*')) return equal_ignoring_case(wanted.host, uri.host);
  const std::string_view suffix = wanted.host.substr(1);
  return uri.host.size() >= suffix.size() &&
         equal_ignoring_case(suffix, uri.host.substr(uri.host.size() - suffix.size()));
}

bool glob_matches(std::string_view pattern, std::string_view text) {
  while (!pattern.empty() && !text.empty()) {
    const GlobAtom atom = take_atom(pattern);
    if (!pattern.starts_with('*')) {
      if (!atom.is_wildcard && text.front() != atom.letter) return false;
      text.remove_prefix(1);
      continue;
    }
    pattern.remove_prefix(1);
    if (!atom.is_wildcard) {
      text.remove_prefix(std::min(text.find_first_not_of(atom.letter), text.size()));
      continue;
    }
    if (pattern.empty()) return true;
    const std::size_t stop = text.find(take_atom(pattern).letter);
    if (stop == kNowhere) return false;
    text.remove_prefix(stop + 1);
  }
  return text.empty() && (pattern.empty() || pattern == ".*");
}

}  // namespace launchcheck
