#include "formats/dex/flow/value.h"

#include <algorithm>
#include <utility>

namespace launchcheck::dex {
namespace {

/// Enough for a listener that holds a lambda that holds an array of intents.
constexpr std::uint8_t kDeepestValue = 5;
constexpr std::size_t kMostMembers = 256;
constexpr std::size_t kStepsToStoreValue = 24;

std::size_t hash_of(const Value& value) {
  auto hash = static_cast<std::size_t>(value.kind);
  const auto mix = [&](std::uint32_t word) { hash = (hash ^ word) * 0x100'0000'01b3U; };
  mix(value.scalar);
  mix(value.origin.method.index());
  mix(value.origin.address);
  for (const Member& member : value.members) {
    mix(member.key);
    mix(member.value.index());
  }
  return hash;
}

}  // namespace

ValueId Value::member(std::uint32_t key) const {
  const auto found = std::ranges::lower_bound(members, key, {}, &Member::key);
  return found != members.end() && found->key == key ? found->value : ValueId();
}

void Value::set_member(std::uint32_t key, ValueId value) {
  const auto found = std::ranges::lower_bound(members, key, {}, &Member::key);
  if (found != members.end() && found->key == key) {
    found->value = value;
  } else if (members.size() < kMostMembers || key == kAnyIndex) {
    members.insert(found, {key, value});
  } else if (kind == Kind::array && !member(kAnyIndex)) {
    members.push_back({kAnyIndex, kUnknown});
  }
}

void Value::set_part(Part key, ValueId value) {
  const auto number = static_cast<std::uint32_t>(key);
  if (value && value != kNull) {
    set_member(number, value);
  } else {
    std::erase_if(members, [&](const Member& member) { return member.key == number; });
  }
}

Value unknown_intent(Site origin) {
  Value intent{.kind = Kind::intent, .origin = origin};
  for (const Part part : {Part::class_name, Part::other_flags}) intent.set_part(part, kUnknown);
  return intent;
}

Values::Values(Budget& budget) : budget_(budget) {
  // In the order of their constants.
  for (const Kind kind : {Kind::unknown, Kind::number, Kind::nonzero, Kind::hidden_constant,
                          Kind::host, Kind::application}) {
    intern({.kind = kind});
  }
  intern({.kind = Kind::object, .scalar = ClassId().index()});
}

ValueId Values::intern(Value value) {
  budget_.spend(value.members.size());
  std::uint8_t depth = 0;
  for (Member& member : value.members) {
    if (entries_[member.value.index()].depth >= kDeepestValue) member.value = kUnknown;
    depth = std::max<std::uint8_t>(depth, entries_[member.value.index()].depth + 1);
  }
  const std::size_t hash = hash_of(value);
  for (auto [entry, end] = by_hash_.equal_range(hash); entry != end; ++entry) {
    if ((*this)[entry->second] == value) return entry->second;
  }
  budget_.spend(kStepsToStoreValue + value.members.size());
  const ValueId id(entries_.size());
  entries_.push_back({std::move(value), depth});
  by_hash_.emplace(hash, id);
  return id;
}

ValueId Values::text(std::string_view text) {
  if (text.size() >= DexFile::kLongestString) return kNonzero;
  if (const auto found = text_ids_.find(text); found != text_ids_.end()) return found->second;
  budget_.spend(text.size() / 4);
  const ValueId id =
      intern({.kind = Kind::text, .scalar = static_cast<std::uint32_t>(texts_.size())});
  text_ids_.emplace(texts_.emplace_back(text), id);
  return id;
}

std::optional<std::uint32_t> Values::number_of(ValueId id) const {
  if ((*this)[id].kind != Kind::number) return std::nullopt;
  return (*this)[id].scalar;
}

std::optional<std::string_view> Values::text_of(ValueId id) const {
  if (!id || (*this)[id].kind != Kind::text) return std::nullopt;
  return texts_[(*this)[id].scalar];
}

ValueId Values::with_member(ValueId container, std::uint32_t key, ValueId member) {
  Value changed = (*this)[container];
  changed.set_member(key, member);
  return intern(std::move(changed));
}

ValueId Values::replace(ValueId value, ValueId before, ValueId after) {
  if (value == before) return after;
  if (entries_[value.index()].depth <= entries_[before.index()].depth) return value;
  Value changed = (*this)[value];
  for (Member& member : changed.members) member.value = replace(member.value, before, after);
  return intern(std::move(changed));
}

void Values::collect_mutable(ValueId value, std::vector<ValueId>& found) const {
  if (!(*this)[value].is_mutable()) return;
  budget_.spend(found.size() + (*this)[value].members.size());
  if (std::ranges::find(found, value) != found.end()) return;
  found.push_back(value);
  for (const Member& member : (*this)[value].members) collect_mutable(member.value, found);
}

ValueId Values::join(ValueId left, ValueId right) {
  if (left == right) return left;
  const Value& first = (*this)[left];
  const Value& second = (*this)[right];
  if (first.kind != Kind::intent && second.kind != Kind::intent) return kUnknown;
  if (first.kind != second.kind) {
    return intern(unknown_intent(first.kind == Kind::intent ? first.origin : second.origin));
  }
  Value joined = first;
  joined.scalar &= second.scalar;
  if (first.scalar != second.scalar) joined.set_part(Part::other_flags, kUnknown);
  for (const Value* side : {&first, &second}) {
    for (const Member& member : side->members) {
      if (first.member(member.key) != second.member(member.key)) {
        joined.set_member(member.key, kUnknown);
      }
    }
  }
  return intern(std::move(joined));
}

bool Values::is_significant(ValueId id) const {
  const Kind kind = (*this)[id].kind;
  // Classes, actions and URIs have dots and no spaces.
  if (const auto text = text_of(id)) {
    return text->find('.') != std::string_view::npos && text->find(' ') == std::string_view::npos;
  }
  // An object that is forgotten is still called back, so only an intent in it can be lost.
  if (kind == Kind::object) {
    return std::ranges::any_of((*this)[id].members,
                               [&](const Member& field) { return is_significant(field.value); });
  }
  return kind >= Kind::component && kind != Kind::builder;
}

}  // namespace launchcheck::dex
