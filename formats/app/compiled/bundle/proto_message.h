#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "formats/app/xml/element.h"

namespace launchcheck::app_input {

enum class FieldNumber : std::uint32_t {};

/// A protocol buffer, read by field number. An absent field reads as empty or zero, and of several
/// the last counts, as in proto3. Damage throws `InputError`.
class ProtoMessage {
 public:
  /// Both must outlive the message.
  ProtoMessage(std::string_view bytes, const Origin& file) : bytes_(bytes), file_(&file) {}

  void for_each(FieldNumber field, const std::function<void(const ProtoMessage&)>& visit) const;
  [[nodiscard]] std::optional<ProtoMessage> find(FieldNumber field) const;
  ProtoMessage operator[](FieldNumber field) const {
    return find(field).value_or(ProtoMessage({}, *file_));
  }
  [[nodiscard]] std::string_view text(FieldNumber field) const { return (*this)[field].bytes_; }

  [[nodiscard]] std::optional<std::uint32_t> find_number(FieldNumber field) const;
  [[nodiscard]] std::uint32_t number(FieldNumber field) const {
    return find_number(field).value_or(0);
  }

  [[nodiscard]] bool has_only(FieldNumber field) const;

 private:
  std::string_view bytes_;
  const Origin* file_;
};

}  // namespace launchcheck::app_input
