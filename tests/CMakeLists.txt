find_package(Qt6 REQUIRED COMPONENTS Test)
add_compile_options($<$<CONFIG:Release>:-O1>)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC ${sources})
target_link_libraries(test_support PUBLIC audiobrush_core Qt6::Test)
target_compile_definitions(test_support PUBLIC FIXTURES_DIR="${CMAKE_CURRENT_SOURCE_DIR}/fixtures")

# Builds the files of one folder into FOLDER_tests, with a CTest entry for each NAME_test.cpp.
function(add_test_folder folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}_tests ${sources})
    set_target_properties(${folder}_tests PROPERTIES AUTOMOC ON)
    target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
    target_precompile_headers(${folder}_tests PRIVATE ${standard_headers} <random> <QTest>)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${folder}/${name} COMMAND ${folder}_tests ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT 900)
    endforeach()
endfunction()

add_test_folder(core)
