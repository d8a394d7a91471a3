// What the scenario corpus cannot say: the device as a value, and behaviour at sizes and times that
// would make scenarios unreadable.
#include "engine/device.h"

#include <gtest/gtest.h>

#include <chrono>
#include <cstddef>
#include <string>
#include <vector>

namespace launchcheck {
namespace {

constexpr ApiLevel kSharedStackLevel{27};
constexpr ApiLevel kAndroid10{29};
constexpr ApiLevel kAndroid14{34};

class DeviceTest : public testing::Test {
 protected:
  DeviceTest() {
    const AppId app = catalog_.add(AppInfo{.package = catalog_.names.intern("com.example")});
    for (int i = 0; i < 60; ++i) {
      const Symbol name = catalog_.names.intern("Screen" + std::to_string(i));
      screens_.push_back(
          catalog_.add(ActivityInfo{.app = app, .name = name, .task_affinity = name}));
    }
  }

  [[nodiscard]] Device boot(ApiLevel level, Settings settings = {}) const {
    return {catalog_, Release(level), settings};
  }
  [[nodiscard]] Step tap(std::size_t screen) const {
    return {.kind = StepKind::tap, .start = {.intent = {screens_[screen]}}};
  }
  [[nodiscard]] Step start(std::size_t screen, Flags flags = {}) const {
    return {.kind = StepKind::start, .start = {.intent = {screens_[screen], flags}}};
  }
  static Step wait(Millis duration) { return {.kind = StepKind::wait, .duration = duration}; }
  [[nodiscard]] bool is_running(const Device& device, std::size_t screen) const {
    return device.find({screens_[screen]}) != nullptr;
  }

  Catalog catalog_;
  std::vector<ComponentId> screens_;
};

TEST_F(DeviceTest, ACopyGoesItsOwnWayAndCatchesUpWithTheSameSteps) {
  Device device = boot(kAndroid14);
  device.apply(tap(0));
  Device copy = device;
  EXPECT_EQ(copy, device);

  device.apply(start(1));
  EXPECT_NE(copy, device);
  EXPECT_NE(copy.fingerprint(), device.fingerprint());
  copy.apply(start(1));
  EXPECT_EQ(copy, device);
  EXPECT_EQ(copy.fingerprint(), device.fingerprint());
}

TEST_F(DeviceTest, RebootingForgetsEverything) {
  Device device = boot(kAndroid10);
  for (const Step& step : {tap(0), start(1, Flag::new_task), Step{.kind = StepKind::lock_task}}) {
    device.apply(step);
  }
  device.reboot(catalog_, Release(kSharedStackLevel));
  EXPECT_EQ(device, boot(kSharedStackLevel));
}

TEST_F(DeviceTest, TheFingerprintLeavesOutInstanceNumbers) {
  Device once = boot(kAndroid14);
  once.apply(tap(0));
  once.apply(start(1));
  Device twice = once;
  twice.apply({.kind = StepKind::back});
  twice.apply(start(1));
  EXPECT_EQ(twice.fingerprint(), once.fingerprint());
  EXPECT_NE(twice, once);
}

TEST_F(DeviceTest, AStepThatCannotBePlayedChangesNothing) {
  Device device = boot(ApiLevel{19});
  EXPECT_EQ(device.apply({.kind = StepKind::lock_task}).status, StepStatus::unsupported);
  EXPECT_EQ(device.apply({.kind = StepKind::finish, .instance = {screens_[0], 1}}).status,
            StepStatus::no_such_instance);
  EXPECT_EQ(device, boot(ApiLevel{19}));
}

TEST_F(DeviceTest, SlotsAreUsedAgain) {
  Device device = boot(kAndroid14);
  for (int round = 0; round < 1000; ++round) {
    device.apply(tap(0));
    device.apply({.kind = StepKind::finish});
  }
  EXPECT_LE(device.hierarchy().activities.slot_count(), 3U);
  EXPECT_LE(device.hierarchy().tasks.slot_count(), 4U);
  EXPECT_LE(device.hierarchy().stacks.slot_count(), 3U);
}

TEST_F(DeviceTest, BeyondOverviewsCapOldReleasesForgetATaskAndNewOnesDestroyIt) {
  for (const ApiLevel level : {kSharedStackLevel, kAndroid10, kAndroid14}) {
    Device device = boot(level);
    for (std::size_t screen = 0; screen < 50; ++screen) device.apply(tap(screen));
    EXPECT_EQ(device.overview().size(), 48U);
    EXPECT_EQ(is_running(device, 2), level == kSharedStackLevel);
    EXPECT_TRUE(is_running(device, 3));
  }
}

TEST_F(DeviceTest, AfterSixHoursOnlyTheFiveLatestTasksAreKept) {
  Device device = boot(kAndroid14);
  for (std::size_t screen = 0; screen < 6; ++screen) device.apply(tap(screen));
  device.apply(wait(std::chrono::hours{7}));
  device.apply(tap(6));
  EXPECT_FALSE(is_running(device, 1));
  EXPECT_TRUE(is_running(device, 2));
}

TEST_F(DeviceTest, ATaskOfOver300ContainersIsRemovedByTheNextStart) {
  Device device = boot(kAndroid14);
  device.apply(tap(0));
  // The task counts as a container itself.
  for (int added = 1; added < 300; ++added) device.apply(start(1));
  EXPECT_TRUE(is_running(device, 0));
  EXPECT_EQ(device.apply(start(1)).result, StartResult::success);
  EXPECT_FALSE(is_running(device, 0));
}

// A background user's tasks all go in at one place of the z-order, which uses up the room between
// two ranks.
TEST_F(DeviceTest, TheIndexKeepsItsOrderWhenRanksAreSpreadOut) {
  Device device = boot(kSharedStackLevel);
  device.apply(tap(0));
  Step hidden = start(1, Flag::multiple_task);
  hidden.start.from.kind = Caller::Kind::shell;
  hidden.start.options.user = UserId{10};
  LookupQuery query = device.query_for(hidden.start.intent);
  query.user = UserId{10};
  for (std::uint32_t count = 1; count <= 50; ++count) {
    device.apply(hidden);
    const TaskMatch match = device.find_task(query, Lookup::index);
    ASSERT_EQ(match, device.find_task(query, Lookup::scan));
    ASSERT_EQ(device.hierarchy()[match.top].instance.number, count);
  }
}

TEST_F(DeviceTest, ReasonsAreListedWithTheirSubjectsOnlyOnRequest) {
  Device quiet = boot(kAndroid14);
  EXPECT_FALSE(quiet.apply(tap(0)).reasons.empty());
  EXPECT_TRUE(quiet.outcome().decisions.empty());

  Device explaining = boot(kAndroid14, {.explain = true});
  EXPECT_EQ(explaining.apply(tap(0)).decisions.back().instance, (Instance{screens_[0], 1}));
}

}  // namespace
}  // namespace launchcheck
