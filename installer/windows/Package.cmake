# Gathers beside the programs all that they need, so that bin/ runs as it is, and packs it. The paths are those of
# MinGW.cmake and libraries.sh.
set(libraries $ENV{VERTICE_WINDOWS_LIBRARIES})
set(bin ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})

file(GLOB shared_libraries ${libraries}/bin/*.dll)
list(FILTER shared_libraries EXCLUDE REGEX "Qt6(Test|Concurrent)")
file(COPY ${shared_libraries} ${libraries}/translations ${CMAKE_CURRENT_LIST_DIR}/qt.conf DESTINATION ${bin})
# Reports are drawn without a screen, and downloads are secured by Windows itself.
foreach(plugin platforms/qwindows platforms/qoffscreen tls/qschannelbackend)
    configure_file(${libraries}/plugins/${plugin}.dll ${bin}/plugins/${plugin}.dll COPYONLY)
endforeach()

add_custom_target(windows_packages DEPENDS vertice vertice-cli VERBATIM
    COMMAND ${CMAKE_CURRENT_LIST_DIR}/package.sh ${PROJECT_BINARY_DIR} ${PROJECT_VERSION} ${libraries}/licences)
