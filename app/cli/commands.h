#pragma once

#include "app/cli/arguments.h"
#include "core/tables/table.h"

namespace vertice::cli {

using Action = std::function<Results()>;

struct Command {
    std::string name;
    std::string summary;
    /// Declares the command's options, and returns what to do once they are parsed.
    std::function<Action(const OptionGroup& options)> declare;
};

/// One for each listed analysis, and those that only read, report or fetch.
std::vector<Command> allCommands();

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
Action declareRisk(const OptionGroup& options);
Action declareBacktest(const OptionGroup& options);
Action declareProject(const OptionGroup& options);
Action declareLat(const OptionGroup& options);
Action declareMovement(const OptionGroup& options);
Action declareRun(const OptionGroup& options);
Action declareDownload(const OptionGroup& options);

} // namespace vertice::cli
