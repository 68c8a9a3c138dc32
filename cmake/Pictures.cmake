# vertice_render(<svg> <pixels> <png>): draws an icon while building.
function(vertice_render svg pixels png)
    find_program(RSVG_CONVERT rsvg-convert REQUIRED)
    add_custom_command(OUTPUT ${png} DEPENDS ${svg} VERBATIM
        COMMAND ${RSVG_CONVERT} --width ${pixels} --height ${pixels} --output ${png} ${svg})
endfunction()

if(WIN32)
    enable_language(RC)
    find_program(ICOTOOL icotool REQUIRED)
    set(VERTICE_ICON ${PROJECT_BINARY_DIR}/vertice.ico)
    foreach(pixels 16 24 32 48 64 256)
        list(APPEND icon_sizes ${PROJECT_BINARY_DIR}/vertice-${pixels}.png)
        vertice_render(${PROJECT_SOURCE_DIR}/resources/icons/vertice.svg ${pixels} ${PROJECT_BINARY_DIR}/vertice-${pixels}.png)
    endforeach()
    add_custom_command(OUTPUT ${VERTICE_ICON} DEPENDS ${icon_sizes} VERBATIM
        COMMAND ${ICOTOOL} --create --output ${VERTICE_ICON} ${icon_sizes})
    add_custom_target(windows_icon DEPENDS ${VERTICE_ICON})
endif()

# vertice_describe_to_windows(<program> <description>): gives it the icon, the version and the manifest.
function(vertice_describe_to_windows program description)
    if(WIN32)
        set(manifest ${PROJECT_SOURCE_DIR}/installer/windows/vertice.manifest)
        configure_file(${PROJECT_SOURCE_DIR}/installer/windows/program.rc.in ${program}.rc @ONLY)
        target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc)
        set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${program}.rc
            PROPERTIES OBJECT_DEPENDS "${VERTICE_ICON};${manifest}")
        add_dependencies(${program} windows_icon)
    endif()
endfunction()
