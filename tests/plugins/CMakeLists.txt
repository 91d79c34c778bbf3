# The broken one comes first in its folder, so that the tests see the listing go on past it.
foreach(name broken trial)
    add_library(${name}_plugins MODULE trial_plugins.cpp)
    target_include_directories(${name}_plugins SYSTEM PRIVATE ${LADSPA_INCLUDE_DIR})
    add_dependencies(test_support ${name}_plugins)
endforeach()
target_compile_definitions(broken_plugins PRIVATE BREAKS_WHEN_LISTED)
target_compile_definitions(test_support PUBLIC TRIAL_PLUGINS_DIR="${CMAKE_CURRENT_BINARY_DIR}")

# A sound card for ALSA. It lies apart from the folder that is searched for plug-ins.
find_package(ALSA REQUIRED)
add_library(clocked_input MODULE clocked_input.cpp)
set_target_properties(clocked_input PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/../alsa)
target_compile_definitions(clocked_input PRIVATE PIC)
target_link_libraries(clocked_input PRIVATE ALSA::ALSA)
add_dependencies(test_support clocked_input)
target_compile_definitions(test_support PRIVATE CLOCKED_INPUT="$<TARGET_FILE:clocked_input>")
