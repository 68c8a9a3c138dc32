#pragma once

#include "app/cli/arguments.h"
#include "core/io/table.h"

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

inline constexpr std::array commands{
    Command{"import", "Read files and list what they hold", declareImport},
    Command{"fit", "Estimate one date's curve", declareFit},
    Command{"series", "Estimate a chain of curves, each the previous curve of the next", declareSeries},
};

} // namespace vertice::cli
