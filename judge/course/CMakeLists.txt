# The instructor's side: from a download to marks, and handouts.
find_libraries(libraries cctz pugixml)

add_part(course USES core core-extras cli ${libraries})
