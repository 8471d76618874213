set(Boost_USE_STATIC_LIBS ON)
find_package(PkgConfig REQUIRED)

if(STRINGLAB_WARNINGS)
    add_compile_options(-Wall -Wextra -Wshadow -Wpedantic $<$<BOOL:${STRINGLAB_WERROR}>:-Werror>)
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
                            -fno-tree-copy-prop -fno-tree-dce -fno-tree-fre -fno-tree-ter)
        # Marking where each object's life ends adds a cleanup to every scope.
        add_compile_options(-fno-lifetime-dse -fstack-reuse=none)
    endif()
endif()
add_compile_definitions(STRINGLAB_VERSION="${PROJECT_VERSION}")

file(GLOB all_parts RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS */CMakeLists.txt)
list(TRANSFORM all_parts REPLACE "/.*" "")
list(REMOVE_ITEM all_parts program testing packaging)
list(REVERSE all_parts)
list(REMOVE_ITEM all_parts cli)
list(APPEND all_parts cli)  # It is quick to compile, and last it keeps both cores busy.
set(parts ${all_parts})
foreach(part IN LISTS all_parts)
    if(STRINGLAB_PARTS AND NOT part IN_LIST STRINGLAB_PARTS)
        list(REMOVE_ITEM parts ${part})
        set(BUILD_TESTING OFF)  # The tests run the whole program.
    endif()
endforeach()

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
