#include "fuzz/store/json.h"

#include <nlohmann/json.hpp>

#include "formats/text/file.h"
#include "formats/text/input_error.h"

// NOLINTBEGIN: the library's macros, and the names that it looks up.
template <>
struct nlohmann::adl_serializer<launchcheck::fuzz::Seconds> {
  static void to_json(json& value, launchcheck::fuzz::Seconds time) { value = time.count(); }
  static void from_json(const json& value, launchcheck::fuzz::Seconds& time) {
    time = launchcheck::fuzz::Seconds(value.get<double>());
  }
};

namespace launchcheck::fuzz {

NLOHMANN_JSON_SERIALIZE_ENUM(FaultKind, {{FaultKind::crash, "crash"},
                                         {FaultKind::failure, "failure"},
                                         {FaultKind::hang, "hang"},
                                         {FaultKind::memory, "memory"},
                                         {FaultKind::leak, "leak"}})
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Coverage, edges, features)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Sample, time, coverage)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(TargetRecord, executions, worked, samples, rules, reached, error)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Session, started, length, seed, targets)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(StoredFinding, cause, kind, message, target, api, shrunk, replay,
                                   recurs, fixed)
// NOLINTEND

namespace {

template <typename Value>
Value read_json_as(const fs::path& file, const char* pointer = "") {
  constexpr std::size_t kLargestJsonFile = 16 * kMebibyte;
  try {
    const auto parsed = nlohmann::json::parse(read_text_file(file, kLargestJsonFile));
    return parsed.at(nlohmann::json::json_pointer(pointer)).get<Value>();
  } catch (const nlohmann::json::exception& error) {
    throw InputError({file.string()}, std::string("damaged: ") + error.what());
  }
}

void write_json(const fs::path& file, const nlohmann::json& value, int indent) {
  write_file_atomically(
      file, value.dump(indent, ' ', false, nlohmann::json::error_handler_t::replace) + "\n");
}

}  // namespace

int read_format_version(const fs::path& file) { return read_json_as<int>(file, "/version"); }

void write_format_version(const fs::path& file, int version) {
  write_json(file, {{"format", "launchcheck-campaign"}, {"version", version}}, 2);
}

Session read_session(const fs::path& file) { return read_json_as<Session>(file); }

void write_session(const fs::path& file, const Session& session) { write_json(file, session, -1); }

StoredFinding read_finding(const fs::path& file) { return read_json_as<StoredFinding>(file); }

void write_finding(const fs::path& file, const StoredFinding& finding) {
  write_json(file, finding, 2);
}

}  // namespace launchcheck::fuzz
