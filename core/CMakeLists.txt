find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)
pkg_check_modules(CORE_LIBRARIES REQUIRED IMPORTED_TARGET
    fftw3
    fftw3f
    flac
    libebur128
    libmpg123
    lilv-0
    libxxhash
    ogg
    opus
    portaudio-2.0
    sndfile
    soxr
    taglib
    vorbis
    vorbisenc)

# OpenCV's CMake package comes only with the whole of OpenCV; the modules are found one by one instead.
find_path(OPENCV_INCLUDE_DIR opencv2/core.hpp PATH_SUFFIXES opencv4 REQUIRED)
foreach(module core imgproc photo)
    find_library(OPENCV_${module}_LIBRARY opencv_${module} REQUIRED)
    list(APPEND opencv_libraries ${OPENCV_${module}_LIBRARY})
endforeach()

# LAME has no pkg-config file on every system.
find_path(LAME_INCLUDE_DIR lame/lame.h REQUIRED)
find_library(LAME_LIBRARY mp3lame REQUIRED)
find_path(LADSPA_INCLUDE_DIR ladspa.h REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(audiobrush_core STATIC ${sources})
unite_by_folder(audiobrush_core)

# Compiles resources/NAME.weights in, as little-endian words, for the function that `header` declares.
function(add_weights name header)
    set(weights ${PROJECT_SOURCE_DIR}/resources/${name}.weights)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${weights})
    file(READ ${weights} words HEX)
    string(REGEX REPLACE "(..)(..)" "0x\\2\\1,\n" words ${words})
    configure_file(dsp/weights.cpp.in ${name}_weights.cpp @ONLY)
    target_sources(audiobrush_core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}_weights.cpp)
endfunction()
add_weights(floor denoise/floor_network.h)
add_weights(lift lift/network.h)
add_weights(likeness templates/likeness_network.h)

# Unoptimised, the products of matrices would take most of the sanitizers' time.
set_source_files_properties(dsp/matrix.cpp PROPERTIES
    COMPILE_OPTIONS $<$<CONFIG:Sanitized>:-O2> SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_options(audiobrush_core PRIVATE $<$<CONFIG:Sanitized>:-Og>) # the rest of that build is not optimised
# Loops with conditions may vectorise, and give the same bits at any width: see base/vectorised.h.
target_compile_options(audiobrush_core PRIVATE -fno-trapping-math -ffp-contract=off)
target_include_directories(audiobrush_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(audiobrush_core SYSTEM PRIVATE ${OPENCV_INCLUDE_DIR} ${LAME_INCLUDE_DIR} ${LADSPA_INCLUDE_DIR})
target_link_libraries(audiobrush_core
    PUBLIC nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE PkgConfig::CORE_LIBRARIES ${LAME_LIBRARY} ${opencv_libraries} ${CMAKE_DL_LIBS})
target_precompile_headers(audiobrush_core PRIVATE ${standard_headers})
