# Text, files, formats and processes. It knows nothing of exercises.
find_package(Boost 1.74 REQUIRED COMPONENTS filesystem)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_libraries(libraries archive csv seccomp sodium utf8proc)
pkg_check_modules(toml IMPORTED_TARGET tomlplusplus)
if(NOT toml_FOUND)
    # Ubuntu 22.04 has no package of it, and its headers are enough.
    find_path(toml_headers toml++/toml.h REQUIRED)
    add_library(PkgConfig::toml INTERFACE IMPORTED)
    target_include_directories(PkgConfig::toml INTERFACE "${toml_headers}")
endif()

add_part(base EXTRAS csv_file.cpp progress_bar.cpp
         USES Boost::filesystem fmt::fmt nlohmann_json::nlohmann_json PkgConfig::toml ${libraries}
              identity -pthread)

# own_identity() comes from the sources that decide a verdict, so all programs share their verdicts.
file(GLOB_RECURSE deciding CONFIGURE_DEPENDS *.[ch]pp ../core/*.[ch]pp)
list(FILTER deciding EXCLUDE REGEX "_test\\.cpp$")
set(identity "${CMAKE_CURRENT_BINARY_DIR}/generated/identity.cpp")
add_custom_command(OUTPUT "${identity}" DEPENDS ${deciding} identity.cmake VERBATIM
                   COMMAND "${CMAKE_COMMAND}" "-Dout=${identity}" "-Dsources=${deciding}"
                           -P "${CMAKE_CURRENT_SOURCE_DIR}/identity.cmake")
add_library(identity STATIC "${identity}")
