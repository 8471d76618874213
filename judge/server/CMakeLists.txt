# The class server: an online judge on top of course and study.
pkg_check_modules(server_libraries REQUIRED IMPORTED_TARGET sqlite3 hiredis md4c-html)
set_property(GLOBAL APPEND PROPERTY debian_depends libjs-codemirror)

add_part(server USES course explore PkgConfig::server_libraries TESTS_USE audit
         APART listener/listener.cpp)
