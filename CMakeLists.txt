cmake_minimum_required(VERSION 3.22)
project(AudioBrush VERSION 0.1.0 LANGUAGES CXX)

option(AUDIOBRUSH_TESTS "Build the tests" ON)
option(AUDIOBRUSH_WERROR "Treat compiler warnings as errors" OFF)
option(AUDIOBRUSH_UNITY "Compile each folder as one unit: quicker from nothing, slower after a small change" OFF)
set(AUDIOBRUSH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# With ccache, another checkout builds from the cache. The settings let it see past paths and precompiled headers.
find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_DEPEND=1
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Woverloaded-virtual
                    -Wno-missing-field-initializers -fno-math-errno)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict) # GCC bug 105329: false alarms inside std::string
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND AUDIOBRUSH_UNITY)
    add_compile_options(-Wno-subobject-linkage) # it takes the sources in a unit for headers
endif()
if(AUDIOBRUSH_WERROR)
    add_compile_options(-Werror)
endif()
if(AUDIOBRUSH_SANITIZE)
    add_compile_options(-fsanitize=${AUDIOBRUSH_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${AUDIOBRUSH_SANITIZE})
endif()
add_link_options(LINKER:--as-needed)

find_package(Qt6 6.2 REQUIRED COMPONENTS Widgets Svg)
add_compile_definitions(QT_NO_CAST_TO_ASCII)
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF) # moc need not wait for core to be built
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS -D_GLIBCXX_FILESYSTEM) # Qt 6.4's moc cannot parse these two headers

# Library headers take most of the compile time, so each target precompiles those it uses throughout.
set(standard_headers <algorithm> <array> <atomic> <cmath> <complex> <filesystem> <functional> <map> <memory> <mutex>
                     <numeric> <optional> <span> <string> <thread> <variant> <vector>)

# Without the dependency on the sources, moc would miss a file that the glob has just found.
function(run_moc target)
    get_target_property(sources ${target} SOURCES)
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_TARGET_DEPENDS "${sources}")
endfunction()

# A unit is named by its folder's whole path. The small folders of tests/core/features make one unit together.
function(unite_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${AUDIOBRUSH_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source ${sources})
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
        string(REGEX REPLACE "^(tests/core/features)/.*" "\\1" folder ${folder})
        string(MAKE_C_IDENTIFIER ${folder} unit)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(translations)
add_subdirectory(resources/package)
if(AUDIOBRUSH_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
