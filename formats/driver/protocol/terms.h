// The scenario format's words and a catalog's symbols as members of a request.
#pragma once

#include <string_view>

#include "formats/driver/protocol/wire.h"
#include "formats/scenario/syntax/vocabulary.h"
#include "formats/text/escape.h"

namespace launchcheck::wire {

/// Leaves `value` as it is if the member is absent.
template <typename Terms, typename Value>
void read_term(const Members& members, std::string_view key, const Terms& terms, Value& value) {
  const std::string* word = members.optional_text(key);
  if (word == nullptr) return;
  const auto meaning = syntax::meaning_of(terms, *word);
  if (!meaning) {
    throw ProtocolError(std::string("unsupported ").append(key) + " " + quote_for_message(*word));
  }
  value = *meaning;
}

/// None if the member is absent.
inline Symbol read_symbol(const Members& members, std::string_view key, Catalog& catalog) {
  const std::string* text = members.optional_text(key);
  return text == nullptr ? Symbol{} : catalog.names.intern(*text);
}

}  // namespace launchcheck::wire
