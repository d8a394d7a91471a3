// write_seeds CORPUS OUT: puts each target's seeds in OUT/NAME_seed_corpus/.
#include <fmt/core.h>

#include <exception>
#include <fstream>

#include "fuzz/harness/target.h"
#include "fuzz/store/workspace.h"

namespace launchcheck::fuzz {
namespace {

void write_all_seeds(const fs::path& corpus, const fs::path& out) {
  for (const NamedTarget& named : all_targets()) {
    const fs::path folder = out / fmt::format("{}_seed_corpus", named.name);
    fs::remove_all(folder);
    fs::create_directories(folder);
    for (const std::string& seed : seeds_of(named, corpus)) {
      std::ofstream file;
      file.exceptions(std::ios::failbit | std::ios::badbit);
      file.open(folder / entry_name(named.name, seed), std::ios::binary);
      file << seed << std::flush;
    }
  }
}

}  // namespace
}  // namespace launchcheck::fuzz

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv, argv + argc);
  launchcheck::fuzz::write_all_seeds(words.at(1), words.at(2));
} catch (const std::exception& error) {
  std::fprintf(stderr, "write_seeds: %s\n", error.what());
  return 1;
}
