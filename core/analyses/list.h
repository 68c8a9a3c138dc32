#pragma once

#include "core/analyses/number_setting.h"
#include "core/analyses/request.h"

namespace vertice {

/// An analysis as those see it who need only its tables.
struct ListedAnalysis {
    std::string_view code; ///< its command
    const char* summary = "";
    Results (*run)(const Study& study, const Request& request, const Monitor& monitor) = nullptr;
    /// With a title, the report has a section of its tables for each curve, under the same code.
    Text sectionTitle;
    std::vector<NumberSetting> settings;
    std::string_view partOf; ///< if it has no command of its own: the one that adds it under `--with code`
    bool isOfBalanceSheet = false; ///< then the report has one section of it, and only if there is a portfolio
};

/// Every analysis. One that the command line has no special options for gets those of `series`, and its
/// settings.
const std::vector<ListedAnalysis>& listedAnalyses();

/// Those that have a section title.
std::vector<const ListedAnalysis*> listedSections();

} // namespace vertice
