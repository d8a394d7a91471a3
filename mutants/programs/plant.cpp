// plant-faults ENGINE OUTPUT FILE...: copies the engine's sources with the faults planted in them.
#include <fmt/core.h>

#include <cstdio>
#include <exception>
#include <filesystem>
#include <fstream>
#include <span>
#include <sstream>
#include <stdexcept>
#include <string>

#include "mutants/planting/plant.h"

namespace {

std::string content_of(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

/// Leaves a file that is up to date alone, so that it is not compiled again.
void update(const std::filesystem::path& path, const std::string& text) {
  if (content_of(path) == text) return;
  std::filesystem::create_directories(path.parent_path());
  if (!(std::ofstream(path) << text << std::flush)) {
    throw std::runtime_error("cannot write " + path.string());
  }
}

}  // namespace

int main(int argc, char** argv) {
  using namespace launchcheck::mutants;
  const std::span words(argv, static_cast<std::size_t>(argc));
  try {
    if (words.size() < 4) throw std::runtime_error("usage: plant-faults ENGINE OUTPUT FILE...");
    const std::filesystem::path engine = words[1];
    const std::filesystem::path output = words[2];
    for (const char* file : words.subspan(3)) {
      update(output / file, plant(file, content_of(engine / file), all_faults()));
    }
  } catch (const std::exception& error) {
    fmt::print(stderr, "error: {}\n", error.what());
    return 1;
  }
  return 0;
}
