# Collects every visible string. Qt's Linguist tools are needed for this target alone.
find_program(LUPDATE lupdate HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH)
if(LUPDATE)
    add_custom_target(strings
        COMMAND ${LUPDATE} -silent -locations none -no-obsolete -I . app core ui ${PROJECT_BINARY_DIR}/lesson_texts.cpp
                -ts translations/audiobrush_en.ts
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()
