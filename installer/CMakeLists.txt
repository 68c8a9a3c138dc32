if(MINGW)
    include(windows/Package.cmake)
    return()
endif()

# Two components: `workbench` is what users install and what the packages hold; `core` is the library.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS vertice vertice-cli RUNTIME COMPONENT workbench)
install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/README.pt-BR.md ${PROJECT_SOURCE_DIR}/LICENSE
    DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vertice COMPONENT workbench)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vertice COMPONENT workbench)

set(layers base time curves market fitting stress liabilities io study)
list(TRANSFORM layers PREPEND vertice_ OUTPUT_VARIABLE libraries)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Vertice)
install(TARGETS ${libraries} ${VERTICE_CORE_RESOURCES} EXPORT core
    ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR} COMPONENT core
    OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/vertice COMPONENT core
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/vertice)
set(headers ${CMAKE_CURRENT_BINARY_DIR}/headers)
install(CODE "set(ROOT [[${PROJECT_SOURCE_DIR}]])\nset(STAGE [[${headers}]])" COMPONENT core)
install(SCRIPT InstallHeaders.cmake COMPONENT core)
install(DIRECTORY ${headers}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/vertice COMPONENT core)
install(EXPORT core NAMESPACE vertice:: FILE VerticeTargets.cmake DESTINATION ${package_folder} COMPONENT core)
write_basic_package_version_file(VerticeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES VerticeConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/VerticeConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT core)

set(CPACK_PACKAGE_NAME vertice)
set(CPACK_PACKAGE_CONTACT "The Vértice project")
set(CPACK_PACKAGE_VENDOR Vértice)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_INSTALL_CMAKE_PROJECTS ${PROJECT_BINARY_DIR} ${PROJECT_NAME} workbench /)
set(CPACK_STRIP_FILES ON)
if(LINUX)
    include(linux/Debian.cmake)
endif()
include(CPack)
