# Judging one file, and the views of its result.

# It is over half of what a first verdict waits for, so it is two units for two cores.
add_part(core UNITS 2
         EXTRAS check/trace.cpp compile/matcher_builds.cpp execute/timed_run.cpp views/page.cpp
                views/page_messages.cpp
         USES base runtime)
target_link_libraries(core-extras PUBLIC base-extras)
# A server fills in a template for each request.
target_compile_options(core-extras PRIVATE -O2)
