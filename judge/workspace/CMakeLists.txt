# All that a first verdict needs beyond core: `check`, and the workspace that keeps its results.
add_part(workspace USES core cli)
