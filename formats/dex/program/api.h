// The parts of the platform and of Jetpack whose effect is modelled instead of read.
#pragma once

#include <cstdint>

#include "formats/dex/program/program.h"

namespace launchcheck::dex {

enum class TypeKind : std::uint8_t {
  other,
  nothing,  ///< void
  integer,
  wide,  ///< long or double: two registers.
  object,
  string,
  uri,
  context,
  class_object,
  component_name,
  intent,
  intent_array,
  class_array,
  string_builder,
};

/// Whether a value of this type can say which activity is to start.
constexpr bool names_a_target(TypeKind kind) {
  return kind >= TypeKind::class_object && kind <= TypeKind::class_array;
}

TypeKind type_kind(std::string_view descriptor);

enum class Api : std::uint8_t {
  none,

  start,
  start_for_result,
  start_if_needed,
  pending_intent,
  launch,  ///< `ActivityResultLauncher.launch`, whose input may or may not be an Intent.
  start_stack,
  pending_stack,

  finish,
  finish_others_too,

  construct_intent,
  set_class,
  set_component,
  set_package,
  set_action,
  set_data,
  set_type,
  set_data_and_type,
  add_category,
  set_flags,
  add_flags,
  remove_flags,
  overwrite_intent,
  make_main_activity,
  make_restart_task,
  launch_intent,

  returns_receiver,
  returns_argument,
  copy_intent,
  create_chooser,
  get_flags,
  get_component,
  get_intent,
  construct_component,
  get_class,
  get_package_name,
  get_activity,
  get_application,
  construct_builder,
  append,
  builder_text,
  concat,
  equals,
  ordinal,
  create_stack,
  add_to_stack,
  add_with_parents,
};

constexpr bool starts_activity(Api api) { return api >= Api::start && api <= Api::pending_stack; }
constexpr bool finishes_activity(Api api) {
  return api == Api::finish || api == Api::finish_others_too;
}
constexpr bool edits_intent(Api api) {
  return api >= Api::construct_intent && api <= Api::launch_intent;
}

/// What the method does if it is the platform's or Jetpack's. The app may have its own in its
/// place.
Api classify(const Program& program, ClassId owner, Signature signature);

enum class ComponentKind : std::uint8_t {
  none,
  activity,
  background,  ///< A service, receiver, provider, worker or the application.
};

ComponentKind component_kind(const Program& program, ClassId type);

}  // namespace launchcheck::dex
