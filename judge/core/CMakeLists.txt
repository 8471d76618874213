# Judging one file, and the views of its result.

# A second unit repeats a third of the work, which pays only if a core would be idle.
set(units 1)
if(cores GREATER 2)
    set(units 2)
endif()

add_part(core UNITS ${units}
         EXTRAS check/trace.cpp compile/matcher_builds.cpp execute/timed_run.cpp views/page.cpp
                views/page_messages.cpp
         USES base runtime)
target_link_libraries(core-extras PUBLIC base-extras)
# A server fills in a template for each request.
target_compile_options(core-extras PRIVATE -O2)
