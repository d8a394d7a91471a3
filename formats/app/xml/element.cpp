#include "formats/app/xml/element.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "formats/app/limits.h"
#include "formats/text/encoding.h"

namespace launchcheck::app_input {
namespace {

struct PublicAttribute {
  std::uint32_t id;
  std::string_view name;
};

/// The attributes that are read, with their ids in `android.R.attr`.
constexpr auto kPublicAttributes = std::to_array<PublicAttribute>({
    {0x01010000, "theme"},
    {0x01010003, "name"},
    {0x01010006, "permission"},
    {0x0101000b, "sharedUserId"},
    {0x0101000e, "enabled"},
    {0x01010010, "exported"},
    {0x01010012, "taskAffinity"},
    {0x01010014, "finishOnTaskLaunch"},
    {0x01010015, "clearTaskOnLaunch"},
    {0x01010017, "excludeFromRecents"},
    {0x0101001c, "priority"},
    {0x0101001d, "launchMode"},
    {0x01010024, "value"},
    {0x01010026, "mimeType"},
    {0x01010027, "scheme"},
    {0x01010028, "host"},
    {0x01010029, "port"},
    {0x0101002a, "path"},
    {0x0101002b, "pathPrefix"},
    {0x0101002c, "pathPattern"},
    {0x01010202, "targetActivity"},
    {0x01010203, "alwaysRetainTaskState"},
    {0x01010204, "allowTaskReparenting"},
    {0x0101020c, "minSdkVersion"},
    {0x0101022d, "noHistory"},
    {0x01010270, "targetSdkVersion"},
    {0x010103c9, "showOnLockScreen"},
    {0x01010445, "documentLaunchMode"},
    {0x01010446, "maxRecents"},
    {0x01010447, "autoRemoveFromRecents"},
    {0x01010476, "relinquishTaskIdentity"},
    {0x010104ed, "lockTaskMode"},
    {0x010104ef, "showForAllUsers"},
    {0x0101061e, "pathSuffix"},
});

/// Appends what the escape at the start of `rest` stands for, and returns its length.
std::size_t append_resource_escape(std::string& text, std::string_view rest) {
  constexpr std::size_t kUnicodeLength = 5;
  if (rest.empty()) return 0;
  if (rest.front() == 'u' && rest.size() >= kUnicodeLength) {
    const std::string_view digits = rest.substr(1, kUnicodeLength - 1);
    std::uint16_t unit = 0;
    if (std::from_chars(digits.begin(), digits.end(), unit, 16).ptr == digits.end()) {
      append_utf8(text, unit);
      return kUnicodeLength;
    }
  }
  const char letter = rest.front();
  if (letter == 'n' || letter == 't') {
    text += letter == 'n' ? '\n' : '\t';
  } else {
    text += letter;
  }
  return 1;
}

}  // namespace

Origin Origin::of_file(const std::string& name) {
  return {std::make_shared<const std::string>(name)};
}

InputError Origin::error(const std::string& cause) const {
  return {{file ? *file : "", line}, cause};
}

std::string Origin::says(const std::string& sentence) const {
  if (!file) return sentence;
  if (line == 0) return fmt::format("{}: {}", *file, sentence);
  return fmt::format("{}:{}: {}", *file, line, sentence);
}

Value Value::reference_to(std::uint32_t id) { return {fmt::format("{:#010x}", id), true}; }

Value Value::compile(std::string_view source) {
  std::string_view word = trimmed(source);
  if (word == "@null") return reference_to(0);
  if (word == "@empty") return {};
  if (word.starts_with('@') && word.find('/') != std::string_view::npos) {
    word.remove_prefix(word.starts_with("@*") ? 2 : 1);
    return {std::string(word), true};
  }
  Value literal;
  for (std::size_t i = 0; i < source.size(); ++i) {
    if (source[i] == '\\') {
      i += append_resource_escape(literal.text, source.substr(i + 1));
    } else {
      literal.text += source[i];
    }
  }
  return literal;
}

std::optional<std::uint32_t> Value::id() const {
  if (!is_reference || !text.starts_with("0x")) return std::nullopt;
  const std::string_view digits = std::string_view(text).substr(2);
  std::uint32_t parsed = 0;
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), parsed, 16);
  return end == digits.end() && error == std::errc{} ? std::optional(parsed) : std::nullopt;
}

XmlNamespace namespace_of(std::string_view uri) {
  if (uri.empty()) return XmlNamespace::none;
  if (uri == "http://schemas.android.com/apk/res/android") return XmlNamespace::android;
  if (uri == "http://schemas.android.com/tools") return XmlNamespace::tools;
  return XmlNamespace::other;
}

void Attribute::name_by_id(std::uint32_t id) {
  const auto* known = std::ranges::find(kPublicAttributes, id, &PublicAttribute::id);
  if (known == kPublicAttributes.end()) return;
  space = XmlNamespace::android;
  name = known->name;
}

const Attribute* Element::find(std::string_view attribute, XmlNamespace space) const {
  for (const Attribute& candidate : attributes) {
    if (candidate.space == space && candidate.name == attribute) return &candidate;
  }
  return nullptr;
}

std::string_view Element::text_of(std::string_view attribute, XmlNamespace space) const {
  const Attribute* found = find(attribute, space);
  return found == nullptr ? std::string_view{} : found->value.text;
}

const Element* Element::child(std::string_view child_name) const {
  const auto found = std::ranges::find(children, child_name, &Element::name);
  return found == children.end() ? nullptr : &*found;
}

void Element::set(Attribute attribute) {
  std::erase_if(attributes, [&](const Attribute& old) {
    return old.space == attribute.space && old.name == attribute.name;
  });
  attributes.push_back(std::move(attribute));
}

void TreeBudget::admit(const Element& element, int depth) {
  if (depth > kDeepestNesting) {
    throw element.origin.error(
        fmt::format("elements are nested too deeply: the limit is {}", kDeepestNesting));
  }
  if (++elements_ > kMostElements) {
    throw element.origin.error(fmt::format("too many elements: the limit is {}", kMostElements));
  }
  spend(element.name.size(), element.origin);
}

void TreeBudget::add(Element& element, Attribute attribute) {
  if (element.attributes.size() == kMostAttributes) {
    throw element.origin.error(
        fmt::format("too many attributes on one element: the limit is {}", kMostAttributes));
  }
  // Even an empty attribute takes room, and a source needs this much for ` a=""`.
  constexpr std::size_t kPunctuation = 4;
  spend(attribute.name.size() + attribute.value.text.size() + kPunctuation, element.origin);
  element.attributes.push_back(std::move(attribute));
}

void TreeBudget::spend(std::size_t bytes, const Origin& origin) {
  bytes_ += bytes;
  if (bytes_ > kLargestXml) {
    throw origin.error("the document expands past the limit of " + describe_size(kLargestXml));
  }
}

void check_length(std::string_view value, const Origin& origin) {
  if (value.size() > kLongestValue) {
    throw origin.error(fmt::format("a value is too long: the limit is {} bytes", kLongestValue));
  }
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kBlank = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kBlank);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kBlank) - first + 1);
}

}  // namespace launchcheck::app_input
