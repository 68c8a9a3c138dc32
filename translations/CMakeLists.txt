# Linked into both programs. `./run translate` brings the .ts file up to the source.
qt_add_translation(compiled vertice_pt_BR.ts OPTIONS -silent)
file(CONFIGURE OUTPUT translations.cpp CONTENT "")
add_library(vertice_translations STATIC ${CMAKE_CURRENT_BINARY_DIR}/translations.cpp)
add_library(vertice::translations ALIAS vertice_translations)
target_link_libraries(vertice_translations PRIVATE Qt6::Core)
qt_add_resources(vertice_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
