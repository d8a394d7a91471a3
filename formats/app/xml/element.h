// The tree that text, binary and proto XML all become.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/input_error.h"

namespace launchcheck::app_input {

/// Where something was written. All nodes of a document share its name.
struct Origin {
  std::shared_ptr<const std::string> file;
  int line = 0;

  static Origin of_file(const std::string& name);
  [[nodiscard]] Origin at(int other_line) const { return {file, other_line}; }
  [[nodiscard]] InputError error(const std::string& cause) const;
  /// "file:line: sentence".
  [[nodiscard]] std::string says(const std::string& sentence) const;
};

/// Compiled numbers and booleans are spelled as in a source: "2", "true".
struct Value {
  std::string text;
  /// Then `text` is "string/name", "android:style/Theme", or an id such as "0x7f010000".
  bool is_reference = false;

  static Value reference_to(std::uint32_t id);
  /// Reads `@` and backslashes as the resource compiler does.
  static Value compile(std::string_view source);
  /// Nothing unless this is a reference by id. `@null` has the id 0.
  [[nodiscard]] std::optional<std::uint32_t> id() const;

  friend bool operator==(const Value&, const Value&) = default;
};

enum class XmlNamespace : std::uint8_t { none, android, tools, other };
XmlNamespace namespace_of(std::string_view uri);

struct Attribute {
  XmlNamespace space = XmlNamespace::none;
  std::string name;
  Value value;
  Origin origin;

  /// Android knows a compiled attribute by its id, so obfuscators are free to change the name.
  void name_by_id(std::uint32_t id);
};

struct Element {
  std::string name;
  std::vector<Attribute> attributes;
  std::vector<Element> children;
  std::string text;  ///< Only in text XML.
  Origin origin;

  [[nodiscard]] const Attribute* find(std::string_view attribute,
                                      XmlNamespace space = XmlNamespace::android) const;
  /// Empty if there is no such attribute.
  [[nodiscard]] std::string_view text_of(std::string_view attribute,
                                         XmlNamespace space = XmlNamespace::android) const;
  [[nodiscard]] const Element* child(std::string_view child_name) const;
  /// Adds the attribute, or replaces the one of its name.
  void set(Attribute attribute);
};

/// Holds one document to the limits while its tree is built. Throws `InputError`.
class TreeBudget {
 public:
  /// The root has depth 1.
  void admit(const Element& element, int depth);
  void add(Element& element, Attribute attribute);
  void spend(std::size_t bytes, const Origin& origin);

 private:
  std::size_t elements_ = 0;
  std::size_t bytes_ = 0;
};

/// Throws `InputError` if a value that is about to be used is past the limit.
void check_length(std::string_view value, const Origin& origin);

/// Without spaces, tabs and line ends at either end.
std::string_view trimmed(std::string_view text);

}  // namespace launchcheck::app_input
