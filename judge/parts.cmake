# What every part of the judge is made with.

if(BUILD_TESTING)
    find_package(GTest REQUIRED)
    include(GoogleTest)
endif()

# Most of the compiler's time goes on the libraries' templates, once for each unit.
function(compile_in_units target units)
    get_target_property(files ${target} SOURCES)
    list(LENGTH files count)
    math(EXPR size "(${count} + ${units} - 1) / ${units}")
    set_target_properties(${target} PROPERTIES
                          UNITY_BUILD ${STRINGLAB_UNITY} UNITY_BUILD_BATCH_SIZE ${size})
endfunction()

# Offers this folder's headers as "PART/...". judge/ itself is on no include path, so a header of a
# part that is not used cannot be found.
function(offer_headers part scope)
    set(root "${PROJECT_BINARY_DIR}/include/${part}")
    file(MAKE_DIRECTORY "${root}")
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}" "${root}/${part}" SYMBOLIC)
    target_include_directories(${part} ${scope} "${root}")
endfunction()

# Sets `found` to the libraries of these names. It is quicker than asking pkg-config.
function(find_libraries found)
    foreach(name IN LISTS ARGN)
        find_library(${name}_library ${name} REQUIRED)
        list(APPEND paths "${${name}_library}")
    endforeach()
    set(${found} ${paths} PARENT_SCOPE)
endfunction()

# The files *_test.cpp below this folder, as the program PART-tests and the ctest label PART.
function(add_part_tests part)
    file(GLOB_RECURSE tests CONFIGURE_DEPENDS *_test.cpp)
    if(NOT BUILD_TESTING OR NOT tests)
        return()
    endif()
    add_executable(${part}-tests ${tests})
    compile_in_units(${part}-tests 1)
    target_compile_options(${part}-tests PRIVATE -O0)
    target_link_libraries(${part}-tests PRIVATE testing ${ARGN})
    add_dependencies(${part}-tests stringlab)
    gtest_discover_tests(${part}-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         NO_PRETTY_VALUES PROPERTIES TIMEOUT 600 LABELS ${part}
                         ENVIRONMENT LANGUAGE=en)
endfunction()

# A library of all sources below this folder. USES names the parts and libraries that it may
# include, and TESTS_USE any more that its tests need. It is compiled as UNITS units, and each file
# of APART alone. The files of EXTRAS make the library PART-extras: they are what `workspace` and
# `tutor` do not call, so that no student waits for them.
function(add_part part)
    cmake_parse_arguments(PARSE_ARGV 1 the "" "UNITS" "USES;TESTS_USE;APART;EXTRAS")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
    list(FILTER sources EXCLUDE REGEX "_test\\.cpp$")
    list(TRANSFORM the_EXTRAS PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/")
    list(REMOVE_ITEM sources "" ${the_EXTRAS})
    add_library(${part} STATIC ${sources})
    if(NOT the_UNITS)
        set(the_UNITS 1)
    endif()
    compile_in_units(${part} ${the_UNITS})
    if(the_APART)
        set_source_files_properties(${the_APART} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    endif()
    offer_headers(${part} PUBLIC)
    target_link_libraries(${part} PUBLIC ${the_USES})
    if(the_EXTRAS)
        add_library(${part}-extras STATIC ${the_EXTRAS})
        compile_in_units(${part}-extras 1)
        target_link_libraries(${part}-extras PUBLIC ${part})
        list(APPEND the_TESTS_USE ${part}-extras)
    endif()
    add_part_tests(${part} ${part} ${the_TESTS_USE})
endfunction()
