# Fails if a folder includes one above it, is not in this list, or has grown too large to take in at a glance.
# Run as: cmake -DROOT=<source folder> -P layers.cmake
cmake_policy(VERSION 3.25)
set(most_files 30)
set(top_down
    app app/system app/cli
    ui/shell ui/shell/import ui/shell/saving ui/shell/reporting ui/shell/slides ui/shell/help
    ui/report
    ui/pages ui/pages/start ui/pages/learn ui/pages/liabilities ui/pages/stress ui/pages/factors ui/pages/models
    ui/pages/calibration ui/pages/history ui/pages/curve ui/pages/data ui/pages/common
    ui/document ui/charts ui/widgets/tables ui/widgets
    core/report core/analyses core/results core/results/projection core/results/risk
    core/study/opening core/study/sample core/study/file core/study
    core/io/download core/io core/io/publishers core/io/user_tables core/io/participants core/io/money
    core/io/columns core/io/spreadsheets core/io/contents
    core/io/spelling
    core/tables core/files
    core/risk
    core/liabilities/closings core/liabilities core/liabilities/projection core/liabilities/books
    core/stress/shaping core/stress core/stress/kernels
    core/fitting/calibration core/fitting core/fitting/solvers core/fitting/objectives
    core/market core/curves core/time core/base)

set(allowed ${top_down})
foreach(folder IN LISTS top_down)
    file(GLOB files ${ROOT}/${folder}/*.h ${ROOT}/${folder}/*.cpp)
    list(LENGTH files count)
    if(count EQUAL 0 OR count GREATER most_files)
        message(SEND_ERROR "${folder} has ${count} files")
    endif()
    list(JOIN allowed "|" pattern)
    foreach(file IN LISTS files)
        file(STRINGS ${file} includes REGEX "^#include \"")
        list(FILTER includes EXCLUDE REGEX "\"(${pattern})/[a-z0-9_]+\\.h\"")
        if(includes)
            message(SEND_ERROR "${file} reaches above its folder: ${includes}")
        endif()
    endforeach()
    list(POP_FRONT allowed)
endforeach()

file(GLOB_RECURSE sources RELATIVE ${ROOT} ${ROOT}/app/*.h ${ROOT}/app/*.cpp ${ROOT}/core/*.h ${ROOT}/core/*.cpp
     ${ROOT}/ui/*.h ${ROOT}/ui/*.cpp)
foreach(source IN LISTS sources)
    cmake_path(GET source PARENT_PATH folder)
    if(NOT folder IN_LIST top_down)
        message(SEND_ERROR "${source} is in a folder that has no place in the list")
    endif()
endforeach()
