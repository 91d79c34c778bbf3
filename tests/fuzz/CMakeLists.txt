# The targets are compiled in every build, so that they keep up with the code. Only scripts/fuzz links them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(fuzz_targets OBJECT ${sources})
unite_by_folder(fuzz_targets)
target_link_libraries(fuzz_targets PUBLIC audiobrush_ui)

if(AUDIOBRUSH_SANITIZE MATCHES "fuzzer")
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_targets)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
