#pragma once

#include "app/cli/plan_options.h"
#include "core/report/report.h"
#include "core/results/adequacy_tables.h"

namespace vertice::cli {

/// "ipca=2.3,igpm=1.9".
Indexation toIndexation(const std::string& text);

/// `--entity` and `--actuary`, which the study remembers.
void declareSignatory(const OptionGroup& group, Changes<ReportOptions>& changes);

/// Writes the report as a PDF, in the command's language, once the command has succeeded.
void printLater(const Inputs& inputs, const Report& report, const std::string& pdf);

/// What `lat` does with a study's closings.
struct ClosingOptions {
    bool carriesOver = false;
    std::optional<Indexation> indexation;
    std::optional<std::string> pdf;
    Changes<ReportOptions> report;

    void declare(const OptionGroup& group, Inputs& inputs, Changes<Study>& changes);

    /// Before any option changes the study: starts the closing of `--date` under `--carry-over`, and refuses to
    /// take one closing's flows for another's without it.
    void prepare(Study& study, const Inputs& inputs, bool hadSettings) const;
    /// Dates the closing or closes it, and adds the closings' tables and the report.
    void conclude(Study& study, const Inputs& inputs, const AdequacyTables& tables, const Adequacy& test,
                  Results& results) const;
};

} // namespace vertice::cli
