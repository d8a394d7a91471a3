#include "properties/invariants/evidence/launch.h"

#include "engine/packages/resolver.h"

namespace launchcheck::invariants {
namespace {

LaunchMode mode_on(ApiLevel level, const ActivityInfo& activity) {
  const bool unknown =
      activity.launch_mode == LaunchMode::single_instance_per_task && level < ApiLevel{31};
  return unknown ? LaunchMode::standard : activity.launch_mode;
}

DocumentLaunchMode document_mode_on(ApiLevel level, const ActivityInfo& activity) {
  const ApiLevel since{activity.target ? 31 : 21};
  return level >= since ? activity.document_launch_mode : DocumentLaunchMode::none;
}

void apply_document_mode(Request& request, DocumentLaunchMode mode, ApiLevel level) {
  Flags& flags = request.intent.flags;
  const bool asked_for_document = request.intent.is_document();
  if (level < ApiLevel{21}) return;
  if (asked_for_document && request.is_single_task_or_instance()) {
    flags.remove(Flag::new_document | Flag::multiple_task);
  } else if (mode == DocumentLaunchMode::into_existing || mode == DocumentLaunchMode::always) {
    flags.add(Flag::new_document);
  } else if (mode == DocumentLaunchMode::never) {
    if (level < ApiLevel{31}) {
      flags.remove(Flag::multiple_task);
    } else if (asked_for_document || request.mode != LaunchMode::single_instance_per_task) {
      flags.remove(Flag::new_document | Flag::multiple_task);
    }
  }
}

bool implies_new_task(const Request& request, ApiLevel level) {
  const ActivityRecord* source = request.source;
  return source == nullptr || source->launch_mode == LaunchMode::single_instance ||
         request.is_single_task_or_instance() || (source->finishing && level <= ApiLevel{33});
}

void imply_flags(Request& request, const ActivityInfo& activity, bool linked, ApiLevel level) {
  Flags& flags = request.intent.flags;
  const DocumentLaunchMode document_mode = document_mode_on(level, activity);
  apply_document_mode(request, document_mode, level);
  if (request.mode == LaunchMode::single_instance_per_task) flags.add(Flag::new_task);

  const bool implied = implies_new_task(request, level);
  const bool cuts_link = flags.has(Flag::new_task) || (implied && level < ApiLevel{21});
  request.keeps_result_link = linked && !cuts_link;
  request.loses_result_link = linked && cuts_link;

  if (level >= ApiLevel{21} && request.intent.is_document() && !request.keeps_result_link) {
    flags.add(Flag::new_task);
  }
  if (flags.has(Flag::new_task) && document_mode == DocumentLaunchMode::always) {
    flags.add(Flag::multiple_task);
  }
  if (implied) flags.add(Flag::new_task);
  if (level < ApiLevel{24} || (level >= ApiLevel{34} && request.source == nullptr)) {
    flags.remove(Flag::launch_adjacent);
  }
}

Intent intent_of(const Step& step, const Catalog& catalog) {
  Intent intent = step.start.intent;
  if (step.kind == StepKind::tap) {
    return {.component = intent.component,
            .flags = Flag::new_task | Flag::reset_task_if_needed,
            .action = symbols::kActionMain,
            .categories = symbols::kOnlyLauncher};
  }
  if (step.start.from.kind == Caller::Kind::shell) intent.flags.add(Flag::new_task);
  if (!intent.component) intent.component = resolve_implicit(catalog, intent);
  return intent;
}

bool read_request(const Moment& before, const Step& step, const Device& device, Request& request) {
  const Catalog& catalog = device.catalog();
  const ApiLevel level = device.release().level();
  request.intent = intent_of(step, catalog);
  const ComponentId named = request.intent.component;
  if (!named || named.index() < kBuiltInActivities) return false;

  const ActivityInfo& activity = catalog[named];
  request.target = catalog.target_of(named);
  request.mode = mode_on(level, activity);
  const bool keeps_name = level <= ApiLevel{23} && !request.is_single_task_or_instance();
  request.real_component = keeps_name ? named : request.target;
  request.owner = uid_owner(catalog, activity.app);
  // How an affinity is qualified by its uid is the engine's business, and `task-isolation`'s.
  request.affinity = device.query_for({.component = named}).affinity;
  request.affinity.name = activity.task_affinity;

  request.user = before.user;
  bool linked = false;
  if (const Instance caller = device.outcome().caller) {
    request.source = record_of(before.hierarchy, caller);
    if (request.source == nullptr) return false;

    linked = step.start.request >= 0 && !request.source->finishing;
    if (request.has(Flag::forward_result) && request.source->result_to) {
      linked = true;
      // Releases differ in when they notice that the receiver has gone.
      if (before.hierarchy.find(request.source->result_to.receiver) == nullptr) return false;
    }
  }
  imply_flags(request, activity, linked, level);
  return true;
}

/// False if something else changed the tasks before the launch came to them.
bool read_effects(const Moment& before, const Device& device, Launch& launch) {
  const Outcome& outcome = device.outcome();
  const Hierarchy& after = device.hierarchy();
  bool begun = false;
  for (const Event& event : outcome.events) {
    if (event.launch != outcome.launch) {
      const bool rearranges = event.kind == EventKind::finished ||
                              event.kind == EventKind::created ||
                              event.kind == EventKind::reparented;
      if (rearranges && !begun) return false;
      continue;
    }
    begun = true;
    if (event.kind == EventKind::created) {
      launch.created = &after[event.record];
      launch.created_in = event.task;
    } else if (event.kind == EventKind::intent_addressed && launch.addressed == nullptr) {
      launch.addressed = &after[event.record];
    } else if (event.kind == EventKind::task_reused) {
      const Task& task = before.hierarchy[before.hierarchy[event.record].task];
      if (before.hierarchy.top_of(task) == nullptr) return false;  // See `no-finishing-reuse`.
      launch.reused = &task;
    }
    launch.aborted |= event.kind == EventKind::launch_aborted;
    launch.restricted |= event.kind == EventKind::launch_restricted;
    launch.reset |= event.kind == EventKind::task_reset;
  }
  return true;
}

Symbol document_data(const Intent& intent) { return intent.is_document() ? intent.data : Symbol{}; }

}  // namespace

bool read_plain_launch(const Moment& before, const Step& step, const Device& device,
                       Launch& launch) {
  const Outcome& outcome = device.outcome();
  if (!outcome.result || outcome.exception || step.start.options != StartOptions{}) return false;
  launch = {};
  Request& request = launch.request;
  if (!read_request(before, step, device, request) || !read_effects(before, device, launch)) {
    return false;
  }
  launch.went_ahead = !launch.aborted && (outcome.result == StartResult::success ||
                                          outcome.result == StartResult::task_to_front ||
                                          outcome.result == StartResult::delivered_to_top);
  const bool stays = request.keeps_result_link || !request.has(Flag::new_task);
  if (launch.reused != nullptr) {
    launch.target_task = launch.reused;
  } else if (stays) {
    launch.target_task = &before.hierarchy[request.source->task];
  }
  return true;
}

bool has_same_identity(const Task& task, const Request& request, ApiLevel level) {
  if (task.base_component != request.target && task.pushed_component != request.target) {
    return false;
  }
  return level < ApiLevel{21} || document_data(task.intent) == document_data(request.intent);
}

bool has_same_affinity(const Task& task, const Request& request, ApiLevel level) {
  const bool documents =
      level >= ApiLevel{21} && (task.intent.is_document() || request.intent.is_document());
  return !documents && request.affinity && task.root_affinity == request.affinity;
}

bool caller_is_buried(const Hierarchy& before, const Request& request) {
  if (request.source == nullptr) return false;
  const Task& own = before[request.source->task];
  for (const Task& task : before.front_to_back()) {
    if (task.stack == own.stack && before.top_of(task) != nullptr) return task.id != own.id;
  }
  return true;
}

bool clears_top(const Launch& launch, ApiLevel level) {
  const Request& request = launch.request;
  if (request.has(Flag::clear_top)) return true;
  if (launch.reused == nullptr && level <= ApiLevel{29}) return false;
  return request.is_single_task_or_instance() ||
         request.mode == LaunchMode::single_instance_per_task ||
         (request.reopens_document() && level >= ApiLevel{26});
}

}  // namespace launchcheck::invariants
