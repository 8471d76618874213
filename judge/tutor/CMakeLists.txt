# Leading a student through a lab, from `init` to `pack`.
find_libraries(md4c md4c)
# Its libraries alone: its flags would define _XOPEN_SOURCE for every part above.
pkg_check_modules(ncurses REQUIRED ncursesw)

add_part(tutor USES workspace ${md4c} ${ncurses_LINK_LIBRARIES} TESTS_USE course)
