#include "properties/testing/for_all_cases.h"

#include <rapidcheck.h>
#include <rapidcheck/detail/Configuration.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cstdlib>
#include <sstream>

namespace launchcheck {
namespace {

/// Draws from the stream that RapidCheck gives a case. The stream has no shrinks: RapidCheck's are
/// cubic in a sequence's length and drift to other failures, so a property calls `shrink` instead.
class RapidCheckChoices final : public ChoiceSource {
 public:
  RapidCheckChoices()
      : random_(*rc::Gen<rc::Random>(
            [](const rc::Random& random, int /*size*/) { return rc::shrinkable::just(random); })) {}

 private:
  std::uint32_t choose(std::uint32_t bound) override {
    return static_cast<std::uint32_t>(random_.next() % bound);
  }

  rc::Random random_;
};

}  // namespace

::testing::AssertionResult for_all_cases(int cases, const CaseProperty& property) {
  // Only RapidCheck's internal interface takes a seed from code.
  rc::detail::TestParams params;
  params.maxSuccess = cases;
  // NOLINTNEXTLINE(concurrency-mt-unsafe): nothing changes the environment.
  if (std::getenv("RC_PARAMS") != nullptr) params = rc::detail::configuration().testParams;
  params.disableShrinking = true;

  const auto one_case = [&] {
    RapidCheckChoices choices;
    const ApiLevel level = choices.pick(supported_levels());
    return property(choices, level);
  };
  rc::detail::TestListenerAdapter listener;
  const rc::detail::TestResult result =
      rc::detail::checkProperty(rc::detail::toProperty(one_case), {}, params, listener, {});
  if (result.is<rc::detail::SuccessResult>()) return ::testing::AssertionSuccess();
  std::ostringstream message;
  rc::detail::printResultMessage(result, message);
  return ::testing::AssertionFailure() << message.str();
}

Scenario generate_case(Generator& generator, ChoiceSource& choices, ApiLevel level) {
  generator.begin_case(choices);
  Device device(generator.catalog(), Release(level), generator.settings());
  while (!generator.case_is_over()) device.apply(generator.next_step(choices, device));
  return generator.scenario(level);
}

}  // namespace launchcheck
