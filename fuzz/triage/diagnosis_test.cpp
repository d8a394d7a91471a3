#include "fuzz/triage/diagnosis.h"

#include <gtest/gtest.h>

namespace launchcheck::fuzz {
namespace {

Diagnosis diagnosis_of(const std::string& report) {
  return diagnose(report, "dex").value_or(Diagnosis{});
}

TEST(Diagnosis, BlamesTheFirstFunctionOfOursThatIsNotInAHeader) {
  const Diagnosis diagnosis = diagnosis_of(R"(==1==ERROR: AddressSanitizer: heap-use-after-free
    #0 0x1 in __asan_memcpy (/out/dex+0x10) (BuildId: 9f)
    #1 0x2 in std::vector<launchcheck::Task>::at(unsigned long) /usr/include/c++/12/vector:1:2
    #2 0x3 in launchcheck::Pool<launchcheck::Task>::operator[](int) /src/pool.h:3:4
    #3 0x4 in void launchcheck::(anonymous namespace)::place<int>(int) /src/place.cpp:5:6

freed by thread T0 here:
    #0 0x5 in launchcheck::destroy() /src/destroy.cpp:7:8
SUMMARY: AddressSanitizer: heap-use-after-free (/out/dex+0x10) in __asan_memcpy
)");
  EXPECT_EQ(diagnosis.cause, "crash in place");
  EXPECT_EQ(diagnosis.message, "AddressSanitizer: heap-use-after-free");
}

TEST(Diagnosis, TellsCrashesApartWithoutSymbolsWhereverTheProgramIsLoaded) {
  const auto signature = [](const std::string& address, const std::string& offset) {
    return diagnosis_of("    #0 " + address + "  (/out/dex+" + offset +
                        ") (BuildId: 9f)\nSUMMARY: libFuzzer: deadly signal\n")
        .signature;
  };
  EXPECT_EQ(signature("0x5510", "0x10"), signature("0x7710", "0x10"));
  EXPECT_NE(signature("0x5510", "0x10"), signature("0x5520", "0x20"));
}

TEST(Diagnosis, NamesARecursionTheSameWhereverTheStackRanOut) {
  const std::string even = "    #0 0x1 in launchcheck::even(int) /src/a.cpp:1:1\n";
  const std::string odd = "    #0 0x2 in launchcheck::odd(int) /src/a.cpp:2:1\n";
  std::string rest = "SUMMARY: AddressSanitizer: stack-overflow /src/a.cpp:1:1\n";
  for (int i = 0; i < 10; ++i) rest.insert(0, even + odd);
  EXPECT_EQ(diagnosis_of(rest).cause, "stack overflow in even");
  EXPECT_EQ(diagnosis_of(odd + rest).cause, "stack overflow in even");
}

TEST(Diagnosis, KnowsEachKindOfReport) {
  EXPECT_EQ(diagnosis_of("==1== ERROR: libFuzzer: out-of-memory (malloc(4000000000))").kind,
            FaultKind::memory);
  EXPECT_EQ(
      diagnosis_of("==1==ERROR: LeakSanitizer: detected memory leaks\nSUMMARY: A: 7 byte(s)").kind,
      FaultKind::leak);
  EXPECT_EQ(diagnosis_of("a.cpp:1:2: runtime error: division by zero\nSUMMARY: U: ub").message,
            "runtime error: division by zero");
  EXPECT_FALSE(diagnose("Executed input in 1 ms\n", "dex"));
}

}  // namespace
}  // namespace launchcheck::fuzz
