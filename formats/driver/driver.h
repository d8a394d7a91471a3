#pragma once

#include <atomic>
#include <chrono>
#include <memory>
#include <string>

#include "formats/driver/child_process.h"
#include "formats/driver/protocol/reply.h"
#include "properties/replay/subject.h"

namespace launchcheck {

inline constexpr std::chrono::seconds kDefaultDriverTimeout{10};
/// The first answer of each process may take this many timeouts, since it has to start.
inline constexpr int kTimeoutsToStart = 3;
inline constexpr int kMostDriverRestarts = 3;

struct DriverOptions {
  std::string command;  ///< For /bin/sh.
  std::chrono::milliseconds timeout = kDefaultDriverTimeout;
  const std::atomic<bool>* stop = nullptr;  ///< Once set, no answer is waited for.
};

/// A program that speaks the driver protocol. After a fault, the next boot starts it again.
class Driver final : public Subject {
 public:
  explicit Driver(DriverOptions options) : options_(std::move(options)) {}
  ~Driver() override;

  bool boot(const Declarations& declared, Release release) override;
  StepStatus play(const Step& step) override;
  const Observation& seen() override { return seen_; }
  [[nodiscard]] std::string refusal() const override { return refusal_; }
  /// One that has never played a step is not worth restarting.
  [[nodiscard]] bool is_lost() const override {
    return faults_ > (steps_played_ == 0 ? 0 : kMostDriverRestarts);
  }

  [[nodiscard]] int faults() const { return faults_; }
  [[nodiscard]] std::uint64_t steps_played() const { return steps_played_; }

 private:
  /// False if the answer is an error.
  bool exchange(const std::string& request, ReplyTo kind);
  [[noreturn]] void give_up_process(const SubjectFault& fault);

  DriverOptions options_;
  std::unique_ptr<ChildProcess> process_;
  const Catalog* catalog_ = nullptr;
  WireNames names_;
  Observation seen_;
  std::string refusal_;
  bool extended_ = false;  ///< It has said that it knows the optional keys.
  int faults_ = 0;
  std::uint64_t steps_played_ = 0;
};

}  // namespace launchcheck
