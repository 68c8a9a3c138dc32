vertice_layer(base
    SOURCES parallel.cpp random.cpp statistics.cpp text.cpp
    HIDES fmt::fmt TBB::tbb)

vertice_layer(time
    SOURCES calendar.cpp date.cpp exchange.cpp term.cpp
    USES vertice::base
    HIDES fmt::fmt)

vertice_layer(curves
    SOURCES anchor.cpp cash_flow.cpp curve.cpp interpolated.cpp rate.cpp shifted.cpp smith_wilson.cpp svensson.cpp
            vasicek.cpp
    USES vertice::time
    HIDES Eigen3::Eigen)

vertice_layer(market
    SOURCES bond.cpp curve_id.cpp di1.cpp market.cpp quote.cpp quote_book.cpp selection.cpp
    USES vertice::curves
    HIDES fmt::fmt)

vertice_layer(fitting
    SOURCES alarms.cpp bond_objective.cpp both_methods.cpp bounded_betas.cpp box.cpp comparison.cpp descent.cpp estimate.cpp
            exponent_plan.cpp fit.cpp fixed_decays.cpp genetic.cpp genetic_operators.cpp global_search.cpp
            kernels.cpp landscape.cpp linear_profile.cpp long_end.cpp marquardt.cpp method.cpp minimiser.cpp moments.cpp
            objective.cpp profile.cpp quasi_newton.cpp series.cpp series_statistics.cpp spread.cpp
            stability_objective.cpp sweep.cpp tuning.cpp
    USES vertice::market
    HIDES Eigen3::Eigen hwy::hwy hwy::hwy_contrib NLopt::nlopt)
set_source_files_properties(fitting/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(NOT MSVC)
    # Unrolling pays here. Automatic vectors do not: they load the 4 × 4 solver's scalars in pairs, and stall.
    target_compile_options(vertice_fitting PRIVATE $<$<CONFIG:Release>:-O3 -fno-tree-vectorize>)
endif()

vertice_layer(stress
    SOURCES backtest.cpp history.cpp hjm.cpp pca.cpp portfolio.cpp ready_made.cpp scenario.cpp shock.cpp
            simulation.cpp stress_test.cpp
    USES vertice::fitting
    HIDES Eigen3::Eigen)

vertice_layer(liabilities
    SOURCES accounts.cpp adequacy.cpp annuity.cpp cohort.cpp discounting.cpp flows.cpp index.cpp liabilities.cpp
            method_risk.cpp model_risk.cpp mortality.cpp participant.cpp projection.cpp reverse_stress.cpp
            row_faults.cpp sensitivity.cpp
    USES vertice::stress
    HIDES Eigen3::Eigen fmt::fmt)

vertice_layer(io
    SOURCES byte_source.cpp cell_look.cpp compound_file.cpp conflicts.cpp date_spelling.cpp decoding.cpp
            field_names.cpp fields.cpp files.cpp formats.cpp import.cpp liability_tables.cpp localised.cpp
            market_tables.cpp mortality_tables.cpp number_spelling.cpp participant_table.cpp plausibility.cpp
            quote_collector.cpp quote_tables.cpp raw_text.cpp sheet.cpp stress_tables.cpp table.cpp
            table_reader.cpp table_writers.cpp user_tables.cpp workbook.cpp workbook_chart.cpp workbook_check.cpp
            workbook_import.cpp xls.cpp xlsx.cpp xml_reader.cpp zip.cpp zip_import.cpp
            download/http.cpp download/month_ends.cpp
            publishers/anbima.cpp publishers/b3_prices.cpp publishers/b3_rates.cpp publishers/publisher.cpp
            publishers/tesouro.cpp
    USES vertice::liabilities Qt6::Core
    HIDES fmt::fmt nlohmann_json::nlohmann_json PkgConfig::XlsxWriter PkgConfig::Zip Qt6::Network)

vertice_layer(study
    SOURCES adequacy_tables.cpp assessment.cpp audit_trail.cpp calibration_tables.cpp data_tables.cpp
            factor_tables.cpp fit_tables.cpp flow_tables.cpp handouts.cpp live_formulas.cpp model_tables.cpp
            new_data.cpp open.cpp outputs.cpp printing.cpp published.cpp report.cpp risk_tables.cpp sample.cpp sample_liabilities.cpp
            scenario_tables.cpp series_tables.cpp setting_names.cpp side_effects.cpp study.cpp study_file.cpp
            verification.cpp
    USES vertice::io
    HIDES fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(vertice_study PRIVATE VERTICE_VERSION="${PROJECT_VERSION}")
file(GLOB published CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/published/*.csv)
qt_add_resources(vertice_study published PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${published}
    OUTPUT_TARGETS resource_targets)
set(VERTICE_CORE_RESOURCES ${resource_targets} PARENT_SCOPE)
