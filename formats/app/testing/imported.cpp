#include "formats/app/testing/imported.h"

#include <span>

#include "formats/scenario/printer.h"
#include "formats/text/input_error.h"

namespace launchcheck {

Imported::Imported(const std::vector<std::filesystem::path>& paths, const AppOptions& options)
    : declared(load_apps(paths, options, notices)) {}

const ActivityInfo& Imported::operator[](std::string_view activity) const {
  const Catalog& catalog = declared.catalog;
  return catalog.activities.at(catalog.find_activity(AppId(kBuiltInApps), activity).index());
}

std::string Imported::affinity_of(std::string_view activity) const {
  return text((*this)[activity].task_affinity);
}

std::string Imported::text(Symbol symbol) const {
  return std::string(declared.catalog.names[symbol]);
}

std::vector<std::string> Imported::activity_names() const {
  std::vector<std::string> names;
  for (const auto& each : std::span(declared.catalog.activities).subspan(kBuiltInActivities)) {
    names.push_back(text(each.name));
  }
  return names;
}

std::string Imported::printed() const { return print_declarations(declared); }

std::string refusal_of(const std::filesystem::path& path, const AppOptions& options) {
  try {
    const Imported imported({path}, options);
  } catch (const InputError& error) {
    return error.what();
  }
  return "accepted";
}

std::string manifest_with(std::string_view components, std::string_view manifest_attributes,
                          std::string_view application_attributes) {
  return std::string(R"(<manifest xmlns:android="http://schemas.android.com/apk/res/android" )"
                     R"(xmlns:tools="http://schemas.android.com/tools" )")
      .append(manifest_attributes)
      .append(">\n<application ")
      .append(application_attributes)
      .append(">\n")
      .append(components)
      .append("\n</application></manifest>\n");
}

}  // namespace launchcheck
