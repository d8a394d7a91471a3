#pragma once

#include <utility>
#include <vector>

#include "properties/apps/findings/fault.h"
#include "properties/apps/findings/noise.h"
#include "properties/apps/search/search.h"

namespace launchcheck::apps {

/// One whole check of an app against every invariant, short of presenting it.
struct Survey {
  Survey(Declarations declared, const AppCheckOptions& options)
      : stage(std::move(declared)),
        result(search(stage, options)),
        faults(diagnose(stage, result.sightings)) {
    drop_far_fetched(faults, !options.levels.empty() || stage.catalog()[kCheckedApp].min_sdk);
  }

  Stage stage;
  SearchResult result;
  std::vector<Fault> faults;
};

}  // namespace launchcheck::apps
