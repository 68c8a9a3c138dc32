# Linked into both programs. `./run translate` brings the .ts file up to the source.
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/vertice_pt_BR.qm)
add_custom_command(OUTPUT ${compiled} DEPENDS vertice_pt_BR.ts VERBATIM
    COMMAND ${LRELEASE} -silent ${CMAKE_CURRENT_SOURCE_DIR}/vertice_pt_BR.ts -qm ${compiled})
file(CONFIGURE OUTPUT translations.cpp CONTENT "")
add_library(vertice_translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/translations.cpp)
add_library(vertice::translations ALIAS vertice_translations)
target_link_libraries(vertice_translations PRIVATE Qt6::Core)
qt_add_resources(vertice_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
