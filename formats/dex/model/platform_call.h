// What the platform's methods do to intents, and to the things that intents are made of.
#pragma once

#include <span>

#include "formats/dex/flow/flow.h"

namespace launchcheck::dex {

/// A call's arguments by their types, so that one rule serves all of a method's overloads.
class PlatformCall {
 public:
  PlatformCall(Flow& flow, Site site, CallId id, bool has_receiver,
               std::span<const ValueId> arguments)
      : flow_(flow), site_(site), id_(id), has_receiver_(has_receiver), arguments_(arguments) {}

  [[nodiscard]] Flow& flow() const { return flow_; }
  [[nodiscard]] Values& values() const { return flow_.values; }
  [[nodiscard]] Site site() const { return site_; }
  [[nodiscard]] const Call& named() const { return flow_.program[id_]; }
  [[nodiscard]] ValueId receiver() const { return has_receiver_ ? arguments_.front() : kUnknown; }
  /// Unknown if there is none.
  [[nodiscard]] ValueId first_argument() const;
  /// Of the parameters that have this type, the one at `index`. None if there is none.
  [[nodiscard]] ValueId argument(TypeKind kind, int index = 0) const;

 private:
  Flow& flow_;
  Site site_;
  CallId id_;
  bool has_receiver_;
  std::span<const ValueId> arguments_;
};

struct Effect {
  ValueId result = kUnknown;
  ValueId receiver;  ///< What it becomes, if it changes.
};

/// For an API that neither starts nor finishes. `host` is the receiver's class, if it is the host.
Effect effect_of(Api api, const PlatformCall& call, ClassId host);

/// Leaves anything but an intent as it is.
ValueId with_unknown_flags(Values& values, ValueId intent);

}  // namespace launchcheck::dex
