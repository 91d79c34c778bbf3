file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(audiobrush ${sources})
unite_by_folder(audiobrush)
target_compile_definitions(audiobrush PRIVATE AUDIOBRUSH_VERSION="${PROJECT_VERSION}")
target_link_libraries(audiobrush PRIVATE audiobrush_ui)
target_compile_options(audiobrush PRIVATE $<$<CONFIG:Release>:-O1>) # nothing here is hot
target_precompile_headers(audiobrush PRIVATE ${standard_headers} <nlohmann/json.hpp>)
