# The broken one comes first in its folder, so that the tests see the listing go on past it.
foreach(name broken trial)
    add_library(${name}_plugins MODULE trial_plugins.cpp)
    target_include_directories(${name}_plugins SYSTEM PRIVATE ${LADSPA_INCLUDE_DIR})
    add_dependencies(test_support ${name}_plugins)
endforeach()
target_compile_definitions(broken_plugins PRIVATE BREAKS_WHEN_LISTED)
target_compile_definitions(test_support PUBLIC TRIAL_PLUGINS_DIR="${CMAKE_CURRENT_BINARY_DIR}")
