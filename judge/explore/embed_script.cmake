# Writes the script `from` into the header `to`.
if(NOT EXISTS "${from}")
    message(FATAL_ERROR "${from} is missing: install node-d3-hierarchy, or set "
                        "STRINGLAB_D3_HIERARCHY to your copy of d3-hierarchy.min.js")
endif()
file(READ "${from}" script)
file(WRITE "${to}" "#pragma once\ninline constexpr char tree_layout_script[] = R\"script(${script})script\";\n")
