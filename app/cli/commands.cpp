#include "app/cli/commands.h"

#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/analyses/list.h"

namespace vertice::cli {
namespace {

/// The options of `series`, and one for each of the analysis's settings.
Action declareListed(const ListedAnalysis& analysis, const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    chain->endsOnDate = true;
    chain->declare(options);
    for (const NumberSetting& setting : analysis.settings)
        options.group("Analysis")
            .option("--" + std::string(setting.code), "X", setting.help,
                    chain->changes.option(
                        toNumber, [&setting](Study& study, double value) { setting.set(study, value); }));
    return [chain, &analysis] {
        return chain->run([&](const Study& study, const Request& request) {
            return analysis.run(study, request, progressOnConsole());
        });
    };
}

} // namespace

std::vector<Command> allCommands() {
    static const std::map<std::string_view, Action (*)(const OptionGroup&)> withOwnOptions{
        {"fit", declareFit},           {"series", declareSeries},       {"sweep", declareSweep},
        {"spread", declareSpread},     {"tune", declareTune},           {"map", declareMap},
        {"models", declareModels},     {"breakeven", declareBreakEven}, {"pca", declarePca},
        {"stress", declareStress},     {"project", declareProject},     {"lat", declareLat},
        {"movement", declareMovement}, {"risk", declareRisk},           {"backtest", declareBacktest}};

    std::vector<Command> all{
        {"import", "Read files and list what they hold", declareImport},
        {"official", "The rates of a month's official coefficients", declareOfficial},
        {"vasicek", "Vasicek's parameters from a history or a table of moments", declareVasicek}};
    for (const ListedAnalysis& analysis : listedAnalyses())
        if (analysis.partOf.empty())
            all.push_back(
                {std::string(analysis.code), analysis.summary, [&analysis](const OptionGroup& options) {
                     const auto own = withOwnOptions.find(analysis.code);
                     return own != withOwnOptions.end() ? own->second(options)
                                                        : declareListed(analysis, options);
                 }});
    all.push_back({"run", "Report every result of a study, or verify what it reported", declareRun});
    all.push_back({"download", "Fetch month ends from B3, ANBIMA and SUSEP", declareDownload});
    return all;
}

} // namespace vertice::cli
