# All that a first verdict needs beyond core: `check`, and the workspace that keeps its results.
add_part(student USES core cli)
