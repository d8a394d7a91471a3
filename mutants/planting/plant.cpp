#include "mutants/planting/plant.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <cstddef>
#include <stdexcept>
#include <vector>

namespace launchcheck::mutants {
namespace {

/// Text without its white space, so that formatting a source anew breaks no snippet.
struct Squeezed {
  explicit Squeezed(std::string_view source) {
    for (std::size_t i = 0; i < source.size(); ++i) {
      if (std::isspace(static_cast<unsigned char>(source[i])) != 0) continue;
      text += source[i];
      offsets.push_back(i);
    }
  }

  std::string text;
  std::vector<std::size_t> offsets;  ///< Where each character stands in the source.
};

struct Site {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::size_t fault = 0;
};

[[noreturn]] void reject(const Fault& fault, std::string_view snippet, std::string_view problem) {
  throw std::runtime_error(
      fmt::format("planted fault {}: `{}` {} engine/{}; bring it up to date in mutants/faults/",
                  fault.name, snippet, problem, fault.file));
}

std::size_t find_only(const Squeezed& source, const Fault& fault, std::string_view snippet) {
  const std::string wanted = Squeezed(snippet).text;
  const std::size_t at = source.text.find(wanted);
  if (at == std::string::npos) reject(fault, snippet, "is no longer in");
  if (at != source.text.rfind(wanted)) reject(fault, snippet, "is more than once in");
  return at;
}

Site locate(const Squeezed& source, const Fault& fault, std::size_t index) {
  const std::string wanted = Squeezed(fault.original).text;
  const std::size_t at = fault.after.empty()
                             ? find_only(source, fault, fault.original)
                             : source.text.find(wanted, find_only(source, fault, fault.after));
  if (at == std::string::npos) reject(fault, fault.original, "is no longer in");
  return {source.offsets[at], source.offsets[at + wanted.size() - 1] + 1, index};
}

std::string switched(std::size_t index, std::string_view original, std::string_view faulty) {
  if (original.ends_with(';') || original.ends_with('}')) {
    return fmt::format("{{ if (is_planted({})) {{ {} }} else {{ {} }} }}", index, faulty, original);
  }
  return fmt::format("(is_planted({}) ? ({}) : ({}))", index, faulty, original);
}

}  // namespace

std::string plant(std::string_view file, std::string_view source, std::span<const Fault> faults) {
  const Squeezed squeezed(source);
  std::vector<Site> sites;
  for (std::size_t i = 0; i < faults.size(); ++i) {
    if (faults[i].file == file) sites.push_back(locate(squeezed, faults[i], i));
  }
  std::ranges::sort(sites, {}, &Site::begin);

  std::string planted = "#include \"mutants/planting/switch.h\"\n";
  std::size_t copied = 0;
  for (const Site& site : sites) {
    const Fault& fault = faults[site.fault];
    if (site.begin < copied) reject(fault, fault.original, "overlaps another fault in");
    planted += source.substr(copied, site.begin - copied);
    planted += switched(site.fault, source.substr(site.begin, site.end - site.begin), fault.faulty);
    copied = site.end;
  }
  return planted.append(source.substr(copied));
}

}  // namespace launchcheck::mutants
