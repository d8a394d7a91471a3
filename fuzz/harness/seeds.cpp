#include <algorithm>
#include <fstream>
#include <iterator>

#include "fuzz/harness/target.h"

namespace launchcheck::fuzz {

std::vector<std::string> seeds_of(const NamedTarget& named, const std::filesystem::path& corpus) {
  std::vector<std::string> seeds;
  if (named.target.seeds != nullptr) seeds = named.target.seeds(corpus);
  std::error_code absent;
  for (const auto& file :
       std::filesystem::directory_iterator(corpus / "fuzz" / named.name, absent)) {
    std::ifstream stream(file.path(), std::ios::binary);
    seeds.emplace_back(std::istreambuf_iterator<char>(stream), std::istreambuf_iterator<char>());
  }
  std::erase_if(seeds, [&](const auto& seed) { return seed.size() > named.target.max_length; });
  std::ranges::sort(seeds);
  seeds.erase(std::ranges::unique(seeds).begin(), seeds.end());
  return seeds;
}

}  // namespace launchcheck::fuzz
