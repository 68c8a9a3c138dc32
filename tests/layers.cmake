# Fails if a layer includes one above it. Run as: cmake -DROOT=<source folder> -P layers.cmake
set(top_down
    app ui/shell ui/report ui/pages ui/document ui/charts ui/widgets
    core/study core/io core/liabilities core/stress core/fitting core/market core/curves core/time core/base)

set(allowed ${top_down})
foreach(layer IN LISTS top_down)
    file(GLOB_RECURSE files ${ROOT}/${layer}/*.h ${ROOT}/${layer}/*.cpp)
    if(NOT files)
        message(SEND_ERROR "${layer} has no files")
    endif()
    list(JOIN allowed "|" pattern)
    foreach(file IN LISTS files)
        file(STRINGS ${file} includes REGEX "^#include \"")
        list(FILTER includes EXCLUDE REGEX "\"(${pattern})/")
        if(includes)
            message(SEND_ERROR "${file} reaches above its layer: ${includes}")
        endif()
    endforeach()
    list(POP_FRONT allowed)
endforeach()
