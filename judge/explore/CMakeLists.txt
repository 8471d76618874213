# Watching algorithms at work: traces and comparisons.
find_package(ZLIB REQUIRED)

add_part(explore USES core core-extras cli workspace ZLIB::ZLIB)

# The pages lay trees out with d3-hierarchy. It is compiled in, so that a handout or an installed
# judge makes pages without it. It is looked for only now, since a student's build does without.
set(script "${CMAKE_CURRENT_BINARY_DIR}/embedded/tree_layout_script.hpp")
set(STRINGLAB_D3_HIERARCHY /usr/share/nodejs/d3-hierarchy/dist/d3-hierarchy.min.js
    CACHE FILEPATH "The browser build of d3-hierarchy")
add_custom_command(OUTPUT "${script}" DEPENDS embed_script.cmake VERBATIM
                   COMMAND "${CMAKE_COMMAND}" "-Dfrom=${STRINGLAB_D3_HIERARCHY}" "-Dto=${script}"
                           -P "${CMAKE_CURRENT_SOURCE_DIR}/embed_script.cmake")
target_sources(explore PRIVATE "${script}")
target_include_directories(explore SYSTEM PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/embedded")
