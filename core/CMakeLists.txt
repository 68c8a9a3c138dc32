vertice_layer(base
    HIDES fmt::fmt TBB::tbb)

vertice_layer(time
    USES vertice::base
    HIDES fmt::fmt)

vertice_layer(curves
    USES vertice::time
    HIDES Eigen3::Eigen)

vertice_layer(market
    USES vertice::curves
    HIDES fmt::fmt)

vertice_layer(fitting
    USES vertice::market
    HIDES Eigen3::Eigen hwy::hwy hwy::hwy_contrib NLopt::nlopt)
set_source_files_properties(fitting/objectives/kernels.cpp fitting/objectives/profile_kernels.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
    # Unrolling pays here. Automatic vectors do not: they load the 4 × 4 solver's scalars in pairs, and stall.
    target_compile_options(vertice_fitting PRIVATE $<$<CONFIG:Release>:-O3 -fno-tree-vectorize>)
endif()

vertice_layer(stress
    USES vertice::fitting
    HIDES Eigen3::Eigen hwy::hwy hwy::hwy_contrib)
set_source_files_properties(stress/kernels/gain_kernels.cpp stress/kernels/matrix_kernels.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

vertice_layer(liabilities
    FOLDERS liabilities risk
    USES vertice::stress
    HIDES Eigen3::Eigen fmt::fmt hwy::hwy)
set_source_files_properties(liabilities/projection/step_kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
    # The projection's loops over months are only turned into vectors at this level.
    target_compile_options(vertice_liabilities PRIVATE $<$<CONFIG:Release>:-O3>)
endif()

# On Windows, Qt defines macros that change the standard headers.
if(WIN32)
    set(beside_qt PRECOMPILED qt_core_headers)
endif()

vertice_layer(io ${beside_qt}
    FOLDERS files tables io
    USES vertice::liabilities Qt6::Core
    HIDES fmt::fmt nlohmann_json::nlohmann_json PkgConfig::XlsxWriter PkgConfig::Zip Qt6::Network)
# It includes <windows.h>, whose macros must not reach the sources that it would be joined to.
set_source_files_properties(files/system_files.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

vertice_layer(study ${beside_qt}
    FOLDERS study results analyses report
    USES vertice::io
    HIDES fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(vertice_study PRIVATE VERTICE_VERSION="${PROJECT_VERSION}")
file(GLOB published CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/published/*.csv)
qt_add_resources(vertice_study published PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${published}
    OUTPUT_TARGETS resource_targets)
set(VERTICE_CORE_RESOURCES ${resource_targets} PARENT_SCOPE)
