# Not yet run on Windows: see docs/installing.md.
find_program(WINDEPLOYQT windeployqt HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)

# vcpkg copies its libraries beside each program as it is built, and windeployqt adds Qt's with their plugins.
install(DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/ DESTINATION ${CMAKE_INSTALL_BINDIR} COMPONENT workbench
    FILES_MATCHING PATTERN *.dll)
install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${WINDEPLOYQT}\" --translations pt_BR --compiler-runtime
    \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}/vertice.exe\")" COMPONENT workbench)
# Pictures and PDFs are drawn without a screen, by a plugin that windeployqt leaves out.
install(FILES $<TARGET_FILE:Qt6::QOffscreenIntegrationPlugin> DESTINATION ${CMAKE_INSTALL_BINDIR}/platforms COMPONENT workbench)

set(CPACK_GENERATOR NSIS)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Vertice)
set(CPACK_PACKAGE_EXECUTABLES vertice Vértice)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
    WriteRegStr HKCR ".vertice" "" "Vertice.Study"
    WriteRegStr HKCR "Vertice.Study\shell\open\command" "" '"$INSTDIR\bin\vertice.exe" "%1"']])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
    DeleteRegKey HKCR ".vertice"
    DeleteRegKey HKCR "Vertice.Study"]])
