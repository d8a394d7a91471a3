// Keeps users' text as text, wherever it is put. Every result is valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace launchcheck {

/// Spells out line ends, other control characters, marks that reorder text and bytes that are not
/// UTF-8, as `\n`, `\x1b` and `\u202e`.
std::string escape_for_terminal(std::string_view text);
/// The same, but line ends and tabs stay.
std::string escape_lines_for_terminal(std::string_view text);

/// For the content or a quoted attribute of XML or HTML. What XML cannot hold is spelled out.
std::string escape_for_xml(std::string_view text);

/// One word of a shell command, quoted only if it must be.
std::string quote_for_shell(std::string_view word);

/// 'text', for a message: escaped for a terminal, and cut short if it is long.
std::string quote_for_message(std::string_view text);

}  // namespace launchcheck
