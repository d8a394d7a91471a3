find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)
find_path(PROTOZERO_INCLUDE_DIR protozero/pbf_reader.hpp REQUIRED)

launchcheck_layer(formats)
target_link_libraries(launchcheck_formats
  PUBLIC launchcheck_properties nlohmann_json::nlohmann_json
  PRIVATE pugixml::pugixml LibLZMA::LibLZMA ZLIB::ZLIB PkgConfig::libzip)
target_include_directories(launchcheck_formats SYSTEM PRIVATE ${PROTOZERO_INCLUDE_DIR})
launchcheck_embed(formats version_number.h kVersionNumber "${PROJECT_VERSION}")
launchcheck_embed_file(formats page_style.h kPageStyle report/page/page.css)
launchcheck_embed_file(formats page_script.h kPageScript report/page/page.js)

launchcheck_layer_tests(formats pugixml::pugixml PkgConfig::libzip)
if(LAUNCHCHECK_TESTS)
  add_subdirectory(dex/testing)
endif()
