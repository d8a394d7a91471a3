#include "formats/dex/program/api.h"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <utility>

namespace launchcheck::dex {
namespace {

/// What a call's class, or else its parameters, must be for the name to mean the API.
enum class Scope : std::uint8_t {
  takes_intent,
  activity,
  context,
  fragment,
  any,
  named,  ///< The class's descriptor ends with `ApiEntry::owner`.
};

struct ApiEntry {
  std::string_view name;
  Api api;
  Scope scope;
  std::string_view owner;
};

constexpr std::string_view kIntentClass = "Landroid/content/Intent;";
constexpr std::string_view kBuilderClass = "Ljava/lang/StringBuilder;";
constexpr std::string_view kStackClass = "/app/TaskStackBuilder;";

constexpr auto kApiEntries = std::to_array<ApiEntry>({
    {"startActivity", Api::start, Scope::takes_intent},
    {"startActivities", Api::start, Scope::takes_intent},
    {"startActivityAsUser", Api::start, Scope::takes_intent},
    {"startActivityAndCollapse", Api::pending_intent, Scope::takes_intent},
    {"startActivityForResult", Api::start_for_result, Scope::takes_intent},
    {"startActivityFromChild", Api::start_for_result, Scope::takes_intent},
    {"startActivityFromFragment", Api::start_for_result, Scope::takes_intent},
    {"startActivityIfNeeded", Api::start_if_needed, Scope::takes_intent},
    {"getActivity", Api::pending_intent, Scope::named, "/app/PendingIntent;"},
    {"getActivities", Api::pending_intent, Scope::named, "/app/PendingIntent;"},
    {"getActivity", Api::pending_intent, Scope::named, "/app/PendingIntentCompat;"},
    {"getActivities", Api::pending_intent, Scope::named, "/app/PendingIntentCompat;"},
    {"launch", Api::launch, Scope::named, "/result/ActivityResultLauncher;"},
    {"launch", Api::launch, Scope::named, "/compose/ManagedActivityResultLauncher;"},
    {"startActivities", Api::start_stack, Scope::named, kStackClass},
    {"getPendingIntent", Api::pending_stack, Scope::named, kStackClass},
    {"create", Api::create_stack, Scope::named, kStackClass},
    {"addNextIntent", Api::add_to_stack, Scope::named, kStackClass},
    {"addNextIntentWithParentStack", Api::add_with_parents, Scope::named, kStackClass},
    {"addParentStack", Api::add_with_parents, Scope::named, kStackClass},

    {"finish", Api::finish, Scope::activity},
    {"finishAfterTransition", Api::finish, Scope::activity},
    {"supportFinishAfterTransition", Api::finish, Scope::activity},
    {"finishAffinity", Api::finish_others_too, Scope::activity},
    {"finishAndRemoveTask", Api::finish_others_too, Scope::activity},
    {"finishAfterTransition", Api::finish, Scope::named, "/app/ActivityCompat;"},
    {"finishAffinity", Api::finish_others_too, Scope::named, "/app/ActivityCompat;"},

    {"<init>", Api::construct_intent, Scope::named, kIntentClass},
    {"setClass", Api::set_class, Scope::named, kIntentClass},
    {"setClassName", Api::set_class, Scope::named, kIntentClass},
    {"setComponent", Api::set_component, Scope::named, kIntentClass},
    {"setPackage", Api::set_package, Scope::named, kIntentClass},
    {"setAction", Api::set_action, Scope::named, kIntentClass},
    {"setData", Api::set_data, Scope::named, kIntentClass},
    {"setDataAndNormalize", Api::set_data, Scope::named, kIntentClass},
    {"setType", Api::set_type, Scope::named, kIntentClass},
    {"setTypeAndNormalize", Api::set_type, Scope::named, kIntentClass},
    {"setDataAndType", Api::set_data_and_type, Scope::named, kIntentClass},
    {"setDataAndTypeAndNormalize", Api::set_data_and_type, Scope::named, kIntentClass},
    {"addCategory", Api::add_category, Scope::named, kIntentClass},
    {"setFlags", Api::set_flags, Scope::named, kIntentClass},
    {"addFlags", Api::add_flags, Scope::named, kIntentClass},
    {"removeFlags", Api::remove_flags, Scope::named, kIntentClass},
    {"fillIn", Api::overwrite_intent, Scope::named, kIntentClass},
    {"readFromParcel", Api::overwrite_intent, Scope::named, kIntentClass},
    {"setSelector", Api::overwrite_intent, Scope::named, kIntentClass},
    {"makeMainActivity", Api::make_main_activity, Scope::named, kIntentClass},
    {"makeMainActivity", Api::make_main_activity, Scope::named, "/content/IntentCompat;"},
    {"makeRestartActivityTask", Api::make_restart_task, Scope::named, kIntentClass},
    {"makeRestartActivityTask", Api::make_restart_task, Scope::named, "/content/IntentCompat;"},
    {"getLaunchIntentForPackage", Api::launch_intent, Scope::named, "/pm/PackageManager;"},
    {"clone", Api::copy_intent, Scope::named, kIntentClass},
    {"createChooser", Api::create_chooser, Scope::named, kIntentClass},
    {"getFlags", Api::get_flags, Scope::named, kIntentClass},
    {"getComponent", Api::get_component, Scope::named, kIntentClass},
    {"putExtra", Api::returns_receiver, Scope::named, kIntentClass},
    {"putExtras", Api::returns_receiver, Scope::named, kIntentClass},
    {"replaceExtras", Api::returns_receiver, Scope::named, kIntentClass},
    {"setIdentifier", Api::returns_receiver, Scope::named, kIntentClass},
    {"putCharSequenceArrayListExtra", Api::returns_receiver, Scope::named, kIntentClass},
    {"putIntegerArrayListExtra", Api::returns_receiver, Scope::named, kIntentClass},
    {"putParcelableArrayListExtra", Api::returns_receiver, Scope::named, kIntentClass},
    {"putStringArrayListExtra", Api::returns_receiver, Scope::named, kIntentClass},

    // A class and a URI are followed as their text.
    {"getName", Api::returns_receiver, Scope::named, "Ljava/lang/Class;"},
    {"forName", Api::returns_argument, Scope::named, "Ljava/lang/Class;"},
    {"parse", Api::returns_argument, Scope::named, "Landroid/net/Uri;"},
    {"requireNonNull", Api::returns_argument, Scope::named, "/util/Objects;"},
    {"<init>", Api::construct_component, Scope::named, "Landroid/content/ComponentName;"},
    {"<init>", Api::construct_builder, Scope::named, kBuilderClass},
    {"append", Api::append, Scope::named, kBuilderClass},
    {"toString", Api::builder_text, Scope::named, kBuilderClass},
    {"concat", Api::concat, Scope::named, "Ljava/lang/String;"},

    {"equals", Api::equals, Scope::named, "Ljava/lang/String;"},
    {"equals", Api::equals, Scope::named, "Ljava/lang/Object;"},
    {"ordinal", Api::ordinal, Scope::any},
    {"getClass", Api::get_class, Scope::any},
    {"getIntent", Api::get_intent, Scope::activity},
    {"getPackageName", Api::get_package_name, Scope::context},
    {"getApplicationContext", Api::get_application, Scope::context},
    {"getApplication", Api::get_application, Scope::context},
    {"getActivity", Api::get_activity, Scope::fragment},
    {"requireActivity", Api::get_activity, Scope::fragment},
    {"getContext", Api::get_activity, Scope::fragment},
    {"requireContext", Api::get_activity, Scope::fragment},
});

bool has_ancestor_named(const Program& program, ClassId type, std::string_view suffix) {
  const auto matches = [&](ClassId id) {
    return program[id].source != Source::app && program[id].descriptor.ends_with(suffix);
  };
  return matches(type) || std::ranges::any_of(program[type].ancestors, matches);
}

bool in_scope(const Program& program, const ApiEntry& entry, ClassId owner,
              const Prototype& prototype) {
  switch (entry.scope) {
    case Scope::takes_intent:
      return std::ranges::any_of(prototype.parameters, [&](ClassId type) {
        const TypeKind kind = type_kind(program[type].descriptor);
        return kind == TypeKind::intent || kind == TypeKind::intent_array;
      });
    case Scope::activity:
      return prototype.parameters.empty() &&
             component_kind(program, owner) == ComponentKind::activity;
    case Scope::context:
      return component_kind(program, owner) != ComponentKind::none ||
             program.platform_base(owner).starts_with("Landroid/content/Context");
    case Scope::fragment:
      return has_ancestor_named(program, owner, "Fragment;");
    case Scope::any:
      return prototype.parameters.empty();
    case Scope::named:
      if (entry.owner == kIntentClass) return program.platform_base(owner) == kIntentClass;
      return program[owner].descriptor.ends_with(entry.owner);
  }
  return false;
}

}  // namespace

TypeKind type_kind(std::string_view descriptor) {
  static constexpr auto kKinds = std::to_array<std::pair<std::string_view, TypeKind>>({
      {"V", TypeKind::nothing},
      {"I", TypeKind::integer},
      {"J", TypeKind::wide},
      {"D", TypeKind::wide},
      {"Ljava/lang/Object;", TypeKind::object},
      {"Landroid/os/Parcelable;", TypeKind::object},
      {"Ljava/lang/String;", TypeKind::string},
      {"Landroid/net/Uri;", TypeKind::uri},
      {"Landroid/content/Context;", TypeKind::context},
      {"Ljava/lang/Class;", TypeKind::class_object},
      {"Landroid/content/ComponentName;", TypeKind::component_name},
      {kIntentClass, TypeKind::intent},
      {"[Landroid/content/Intent;", TypeKind::intent_array},
      {"[Ljava/lang/Class;", TypeKind::class_array},
      {kBuilderClass, TypeKind::string_builder},
  });
  for (const auto& [name, kind] : kKinds) {
    if (name == descriptor) return kind;
  }
  return TypeKind::other;
}

Api classify(const Program& program, ClassId owner, Signature signature) {
  static const auto kByName = [] {
    std::unordered_map<std::string_view, std::vector<ApiEntry>> entries;
    for (const ApiEntry& entry : kApiEntries) entries[entry.name].push_back(entry);
    return entries;
  }();
  const auto found = kByName.find(program[signature.name]);
  if (found == kByName.end()) return Api::none;
  for (const ApiEntry& entry : found->second) {
    if (in_scope(program, entry, owner, program[signature.prototype])) return entry.api;
  }
  return Api::none;
}

ComponentKind component_kind(const Program& program, ClassId type) {
  const std::string_view base = program.platform_base(type);
  if (!base.starts_with("Landroid")) {
    return has_ancestor_named(program, type, "/work/ListenableWorker;") ? ComponentKind::background
                                                                        : ComponentKind::none;
  }
  if (base.ends_with("Activity;") || base.ends_with("/ActivityGroup;")) {
    return ComponentKind::activity;
  }
  for (const std::string_view suffix :
       {"Service;", "Receiver;", "/AppWidgetProvider;", "/ContentProvider;", "/DocumentsProvider;",
        "/Application;"}) {
    if (base.ends_with(suffix) && !base.ends_with("/ResultReceiver;")) {
      return ComponentKind::background;
    }
  }
  return ComponentKind::none;
}

}  // namespace launchcheck::dex
