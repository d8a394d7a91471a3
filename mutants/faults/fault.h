// Mistakes to plant in a copy of the engine, to prove that the invariants catch them.
#pragma once

#include <string_view>
#include <vector>

namespace launchcheck::mutants {

/// Snippets match whatever their white space. One that ends in `;` or `}` is a run of statements
/// that declare nothing used later; any other is an expression.
struct Fault {
  std::string_view name;
  std::string_view mistake;  ///< One sentence.
  std::string_view file;     ///< Within engine/.
  std::string_view original;
  std::string_view faulty;
  /// If `original` is not unique in the file: unique text after which its first match counts.
  std::string_view after;
};

std::vector<Fault> all_faults();

// Its parts, each in the file of that name.
std::vector<Fault> lookup_faults();
std::vector<Fault> start_faults();
std::vector<Fault> gate_faults();
std::vector<Fault> task_faults();
std::vector<Fault> lifecycle_faults();

}  // namespace launchcheck::mutants
