#include "formats/scenario/syntax/vocabulary.h"

namespace launchcheck::syntax {
namespace {

using ResultTerm = Term<std::variant<StartResult, Exception>>;

template <typename Enum>
void add_terms_up_to(Enum last, std::vector<ResultTerm>& terms) {
  for (int number = 0; number <= static_cast<int>(last); ++number) {
    const auto value = static_cast<Enum>(number);
    terms.push_back({name_of(value), value});
  }
}

}  // namespace

std::span<const ResultTerm> result_terms() {
  static const std::vector<ResultTerm> kTerms = [] {
    std::vector<ResultTerm> terms;
    add_terms_up_to(StartResult::not_current_user_activity, terms);
    add_terms_up_to(Exception::null_pointer, terms);
    return terms;
  }();
  return kTerms;
}

}  // namespace launchcheck::syntax
