install(FILES linux/vertice.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications COMPONENT workbench)
install(FILES linux/vertice.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages COMPONENT workbench)
install(FILES linux/vertice.1 linux/vertice-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT workbench)
install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/vertice.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps COMPONENT workbench)

foreach(font fonts-roboto-unhinted fonts-dejavu-core) # which are embedded
    install(FILES /usr/share/doc/${font}/copyright DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/vertice/licences
        RENAME ${font}.txt OPTIONAL COMPONENT workbench)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Estimates the monthly curves by the method of the insurance regulator SUSEP,\nshapes stress scenarios, and tests the adequacy of liabilities.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is hidden from dpkg-shlibdeps.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, ca-certificates")
