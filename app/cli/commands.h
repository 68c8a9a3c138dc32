#pragma once

#include "app/cli/arguments.h"
#include "core/tables/table.h"

namespace vertice::cli {

using Action = std::function<Results()>;

struct Command {
    const char* name;
    const char* summary;
    /// Declares the command's options, and returns what to do once they are parsed.
    Action (*declare)(const OptionGroup& options);
};

Action declareImport(const OptionGroup& options);
Action declareFit(const OptionGroup& options);
Action declareSeries(const OptionGroup& options);
Action declareSweep(const OptionGroup& options);
Action declareSpread(const OptionGroup& options);
Action declareTune(const OptionGroup& options);
Action declareMap(const OptionGroup& options);
Action declareModels(const OptionGroup& options);
Action declareBreakEven(const OptionGroup& options);
Action declareOfficial(const OptionGroup& options);
Action declareVasicek(const OptionGroup& options);
Action declarePca(const OptionGroup& options);
Action declareStress(const OptionGroup& options);
Action declareProject(const OptionGroup& options);
Action declareLat(const OptionGroup& options);
Action declareRun(const OptionGroup& options);
Action declareDownload(const OptionGroup& options);

inline constexpr std::array commands{
    Command{"import", "Read files and list what they hold", declareImport},
    Command{"fit", "Estimate one date's curve", declareFit},
    Command{"series", "Estimate a chain of curves, each the previous curve of the next", declareSeries},
    Command{"sweep", "Find the smallest stability weight that meets SUSEP's criterion", declareSweep},
    Command{"spread", "Run the genetic chain under many seeds", declareSpread},
    Command{"tune", "Compare settings of the genetic algorithm", declareTune},
    Command{"map", "List one date's local minima, and its objective over the decays", declareMap},
    Command{"models", "Compare the models on one date", declareModels},
    Command{"breakeven", "Break-even inflation from the fixed-rate curve and a real one", declareBreakEven},
    Command{"official", "The rates of a month's official coefficients", declareOfficial},
    Command{"vasicek", "Vasicek's parameters from a history or a table of moments", declareVasicek},
    Command{"pca", "Level, slope and curvature in a history, and their volatilities", declarePca},
    Command{"stress", "Shock a curve and a portfolio with an HJM scenario", declareStress},
    Command{"project", "Project participants' flows and provisions", declareProject},
    Command{"lat", "Test the adequacy of the liabilities", declareLat},
    Command{"run", "Report every result of a study, or verify what it reported", declareRun},
    Command{"download", "Fetch month ends from B3 and ANBIMA", declareDownload},
};

} // namespace vertice::cli
