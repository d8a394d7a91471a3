#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace launchcheck {

/// Keeps keys in the order that they were added, which is the order to read them in.
using ReportJson = nlohmann::ordered_json;

/// Indented and in ASCII, so it is safe on a terminal. Bytes that are not UTF-8 become U+FFFD.
std::string dump_report_json(const ReportJson& document);

}  // namespace launchcheck
