#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "formats/app/app_options.h"
#include "formats/app/manifest/resources.h"
#include "formats/app/project/folders.h"

namespace launchcheck::app_input {

/// The values in `res` folders. What is added first has the highest priority. No file is read until
/// something is asked for, and one that cannot be read only gives a notice.
class SourceResources : public Resources {
 public:
  explicit SourceResources(Notices& notices) : notices_(notices) {}

  /// By "type/name", as `resValue` gives them.
  void add_values(std::map<std::string, std::string> values);
  void add_folder(const Path& res);

  std::vector<Definition> find(const std::string& reference) override;

 private:
  struct Layer {
    std::map<std::string, std::string> values;
    Path folder;
  };

  void read_layer(const Layer& layer);
  void read_values_file(const Path& path, int since_level);

  Notices& notices_;
  std::set<Path> folders_;
  std::vector<Layer> unread_;
  std::map<std::string, std::vector<Definition>> definitions_;
};

}  // namespace launchcheck::app_input
