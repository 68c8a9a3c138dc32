add_compile_definitions(VERTICE_VERSION="${PROJECT_VERSION}")

add_executable(vertice WIN32 vertice.cpp)
target_link_libraries(vertice PRIVATE vertice::shell vertice::report vertice::translations)
target_precompile_headers(vertice REUSE_FROM widget_headers)

add_executable(vertice-cli
    vertice_cli.cpp cli/arguments.cpp cli/calibration_commands.cpp cli/console.cpp cli/curve_commands.cpp
    cli/download_command.cpp cli/factor_options.cpp cli/inputs.cpp cli/liability_commands.cpp
    cli/model_commands.cpp cli/plan_options.cpp cli/program.cpp cli/run_command.cpp cli/stress_commands.cpp)
target_link_libraries(vertice-cli PRIVATE vertice::study vertice::translations CLI11::CLI11)
target_precompile_headers(vertice-cli REUSE_FROM standard_headers)
