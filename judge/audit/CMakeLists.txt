# The kit's checks of itself: its exercises, its accuracy and its speed.
add_part(audit USES course explore)
if(TARGET audit-tests)
    target_link_libraries(audit-tests PRIVATE divsufsort)
endif()
