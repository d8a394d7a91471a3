#include "bench/lookup/workload.h"

#include <gtest/gtest.h>

#include "bench/lookup/crowd.h"

namespace launchcheck {
namespace {

TEST(LookupWorkload, EachCaseIsWhatItsNameSays) {
  Crowd crowd(64, Lookup::index);
  EXPECT_EQ(crowd.device().task_order().size(), 64U + 1);
  for (const LookupCase kind : {LookupCase::hit, LookupCase::affinity, LookupCase::miss}) {
    const LookupWorkload workload(crowd.device(), crowd.activities(kind));
    EXPECT_TRUE(workload.implementations_agree(Sought::task));
    EXPECT_TRUE(workload.implementations_agree(Sought::activity));
    for (const LookupQuery& query : workload.queries) {
      const TaskMatch match = crowd.device().find_task(query, Lookup::index);
      EXPECT_EQ(static_cast<bool>(match.top), kind != LookupCase::miss);
      EXPECT_EQ(match.by_affinity, kind == LookupCase::affinity);
    }
  }
}

TEST(LookupWorkload, NoticesWhenTheBaselineDisagrees) {
  Crowd crowd(8, Lookup::index);
  const LookupWorkload workload(crowd.device(), crowd.activities(LookupCase::miss));
  crowd.device().apply(start_step(crowd.activities(LookupCase::miss).front(), Flag::new_task));
  EXPECT_FALSE(workload.implementations_agree(Sought::task));
}

}  // namespace
}  // namespace launchcheck
