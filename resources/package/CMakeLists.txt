# What `cmake --install` installs, and the Debian package that CPack makes of it.
include(GNUInstallDirs)
set(data ${CMAKE_INSTALL_DATADIR})
set(docs ${CMAKE_INSTALL_DATAROOTDIR}/doc/audiobrush)
set(made ${CMAKE_CURRENT_BINARY_DIR})

install(TARGETS audiobrush)
install(FILES audiobrush.desktop DESTINATION ${data}/applications)
install(FILES audiobrush.xml DESTINATION ${data}/mime/packages)
install(FILES local.audiobrush.AudioBrush.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ../icons/audiobrush.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES copyright ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${docs})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${docs})

# The program that is being installed writes its own manual page and completions, so they cannot fall behind it.
install(CODE "
    set(program \"$<TARGET_FILE:audiobrush>\")
    execute_process(COMMAND \${program} --manual COMMAND gzip -9n OUTPUT_FILE \"${made}/audiobrush.1.gz\"
                    COMMAND_ERROR_IS_FATAL ANY)
    foreach(shell bash zsh fish)
        execute_process(COMMAND \${program} --completion \${shell} OUTPUT_FILE \"${made}/audiobrush.\${shell}\"
                        COMMAND_ERROR_IS_FATAL ANY)
    endforeach()")
install(FILES ${made}/audiobrush.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${made}/audiobrush.bash DESTINATION ${data}/bash-completion/completions RENAME audiobrush)
install(FILES ${made}/audiobrush.zsh DESTINATION ${data}/zsh/vendor-completions RENAME _audiobrush)
install(FILES ${made}/audiobrush.fish DESTINATION ${data}/fish/vendor_completions.d)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME audiobrush)
set(CPACK_PACKAGE_CONTACT "Audio Brush <nobody@audiobrush.invalid>" CACHE STRING "The Debian package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "spectrogram editor for repairing sound")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Audio Brush edits sound by painting on its spectrogram. It removes whistles,
hum, clicks, noise and repeated sounds, and never changes a sample that was
not touched. Every edit also runs from the command line, on one file or on
a whole archive.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads its platform and SVG plugins at run time, where shlibdeps does not see them. Older releases keep the SVG
# plugins in the library's own package.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6 (<< 6.5) | qt6-svg-plugins, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "ffmpeg, fonts-inter, fonts-dejavu-core, qt6-translations-l10n, qt6-wayland, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk")
include(CPack)
