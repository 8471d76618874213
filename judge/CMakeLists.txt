set(Boost_USE_STATIC_LIBS ON)
find_package(PkgConfig REQUIRED)

if(STRINGLAB_WARNINGS)
    add_compile_options(-Wall -Wextra -Wshadow -Wpedantic $<$<BOOL:${STRINGLAB_WERROR}>:-Werror>)
else()
    add_compile_options(-w)
endif()
if(NOT CMAKE_BUILD_TYPE)
    # The judge mostly waits for the compiler and the submission, and students wait for this build.
    add_compile_options(-Og -pipe)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # Inlining the smallest functions leaves less to generate, so this compiles sooner than -O0.
        # The other passes gain little here, and so does collecting garbage below 1 GiB.
        add_compile_options(--param=ggc-min-heapsize=1048576 -fno-cprop-registers -fno-dce
                            -fno-forward-propagate -fno-guess-branch-probability -fno-ipa-pure-const
                            -fno-ipa-reference -fno-reorder-blocks -fno-shrink-wrap -fno-tree-ccp
                            -fno-tree-copy-prop -fno-tree-dce -fno-tree-fre -fno-tree-ter
                            -fno-thread-jumps -fno-split-wide-types -fno-compare-elim
                            -fno-ipa-profile)
        # Marking where each object's life ends adds a cleanup to every scope.
        add_compile_options(-fno-lifetime-dse -fstack-reuse=none)
        # The launcher's build also takes the quick register allocator, and leaves out passes that
        # only optimise or warn. Their names may change with the version, and g++ prints a note on
        # each, which the launcher drops.
        if(NOT STRINGLAB_WARNINGS AND CMAKE_CXX_COMPILER_VERSION MATCHES "^1[234]\\.")
            add_compile_options(--param=ira-max-conflict-table-size=0)
            foreach(pass rtl-combine rtl-cse1 rtl-postreload tree-waccess1 tree-waccess3)
                add_compile_options(-fdisable-${pass})
            endforeach()
        endif()
    endif()
endif()
add_compile_definitions(STRINGLAB_VERSION="${PROJECT_VERSION}")

file(GLOB all_parts RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS */CMakeLists.txt)
list(TRANSFORM all_parts REPLACE "/.*" "")
list(REMOVE_ITEM all_parts program testing packaging)
# Ninja starts the units in this order. With the longest first, the cores finish together.
list(REMOVE_ITEM all_parts base core cli)
set(all_parts base core ${all_parts} cli)
set(parts ${all_parts})
foreach(part IN LISTS all_parts)
    if(STRINGLAB_PARTS AND NOT part IN_LIST STRINGLAB_PARTS)
        list(REMOVE_ITEM parts ${part})
        set(BUILD_TESTING OFF)  # The tests run the whole program.
    endif()
endforeach()

# Each unit compiles the libraries' headers again, so more units than cores are a waste. On two
# cores the launcher makes two units of about equal work: these folders, and the rest of core.
# A build with tests never does, since there an include that goes the wrong way must fail.
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
if(cores LESS_EQUAL 2 AND "tutor" IN_LIST STRINGLAB_PARTS)
    set(folders_to_join base cli workspace tutor)
elseif(cores LESS_EQUAL 2 AND "workspace" IN_LIST STRINGLAB_PARTS)
    set(folders_to_join base cli workspace core/instrument)
endif()
# The first build decides, so that what it made is not compiled again for a later command.
set(STRINGLAB_JOINED "${folders_to_join}" CACHE STRING "Folders of judge/ to compile as one unit")
if(STRINGLAB_JOINED AND NOT BUILD_TESTING)
    add_library(joined STATIC)
    set_target_properties(joined PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endif()

include(parts.cmake)
foreach(part IN LISTS parts ITEMS program)
    add_subdirectory(${part})
endforeach()
if(BUILD_TESTING)
    add_subdirectory(testing)
endif()
if(TARGET stringlab)
    add_subdirectory(packaging)
endif()
