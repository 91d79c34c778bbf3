file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(audiobrush_ui STATIC ${sources})
unite_by_folder(audiobrush_ui)
run_moc(audiobrush_ui)
target_link_libraries(audiobrush_ui PUBLIC audiobrush_core Qt6::Widgets Qt6::Svg)
target_compile_options(audiobrush_ui PRIVATE $<$<CONFIG:Release>:-O1>) # the hot loops are in core
target_precompile_headers(audiobrush_ui PRIVATE ${standard_headers} <QAction> <QApplication> <QBoxLayout> <QLabel>
                          <QMenu> <QMouseEvent> <QPainter> <QPushButton> <QSettings> <QTimer> <QWidget>)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
file(GLOB lessons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/lessons/*.ablesson)
qt_add_resources(audiobrush_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
                 FILES ${icons} ${lessons} ${PROJECT_SOURCE_DIR}/resources/theme.qss)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(audiobrush_ui manual PREFIX /manual BASE ${PROJECT_SOURCE_DIR}
                 FILES ${manual} ${PROJECT_SOURCE_DIR}/README.md)
