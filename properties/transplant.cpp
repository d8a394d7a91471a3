#include "properties/transplant.h"

#include <utility>

#include "properties/shrink/draft.h"

namespace launchcheck {
namespace {

class IdTranslator {
 public:
  IdTranslator(const Catalog& from, Catalog& to) : from_(from), to_(to) {}

  void translate(Step& step) {
    Start& start = step.start;
    for_each_named_instance(step, [&](Instance& instance, bool) { translate(instance.component); });
    translate(step.app);
    translate(start.from.app);
    if (start.options.sender) translate(start.options.sender->app);
    translate(start.options.child);
    translate(start.intent.component);
    translate(start.intent.action);
    translate(start.intent.categories);
    translate(start.intent.data);
    translate(start.intent.type);
  }

  [[nodiscard]] bool found_all() const { return found_all_; }

 private:
  void translate(Symbol& symbol) {
    if (symbol) symbol = to_.names.intern(from_.names[symbol]);
  }

  void translate(CategorySet& set) {
    std::vector<Symbol> categories(from_.names[set].begin(), from_.names[set].end());
    for (Symbol& category : categories) translate(category);
    set = to_.names.intern_categories(std::move(categories));
  }

  void translate(AppId& app) {
    if (!app) return;
    app = to_.find_app(from_.names[from_[app].package]);
    found_all_ = found_all_ && app;
  }

  void translate(ComponentId& component) {
    if (!component) return;
    ActivityInfo activity = from_[component];
    translate(activity.app);
    component = to_.find_activity(activity.app, from_.names[activity.name]);
    found_all_ = found_all_ && component;
  }

  const Catalog& from_;
  Catalog& to_;
  bool found_all_ = true;
};

}  // namespace

std::optional<std::vector<Step>> transplant(std::span<const Step> steps, const Catalog& from,
                                            Catalog& to) {
  IdTranslator translator(from, to);
  std::vector<Step> translated(steps.begin(), steps.end());
  for (Step& step : translated) translator.translate(step);
  if (!translator.found_all()) return std::nullopt;
  return translated;
}

}  // namespace launchcheck
