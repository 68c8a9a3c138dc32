#include "core/study/presentation.h"

namespace vertice {

const Choices<ReportPart>& choicesOf(ReportPart) {
    static const Choices<ReportPart> all{{ReportPart::Curves, "curves", Text::tr("Curves")},
                                         {ReportPart::History, "history", Text::tr("History")},
                                         {ReportPart::Calibration, "calibration", Text::tr("Calibration")},
                                         {ReportPart::Models, "models", Text::tr("Models")},
                                         {ReportPart::Factors, "factors", Text::tr("Factors")},
                                         {ReportPart::Stress, "stress", Text::tr("Stress")},
                                         {ReportPart::Liabilities, "liabilities", Text::tr("Adequacy test")},
                                         {ReportPart::ModelRisk, "risks", Text::tr("Risks of the estimate")}};
    return all;
}

const Choices<TableStep>& choicesOf(TableStep) {
    static const Choices<TableStep> all{{TableStep::Monthly, "month", Text::tr("Every month")},
                                        {TableStep::Yearly, "year", Text::tr("Every year")}};
    return all;
}

bool ReportOptions::hasSection(std::string_view code) const {
    return sections ? std::ranges::count(*sections, code) > 0 : parts.size() >= choicesOf(ReportPart{}).size();
}

Slide Slide::withNamedTab() const {
    // The tabs in the order that they had when slides were saved by number. This list never changes.
    static const std::map<std::string, std::vector<std::string>> numbered{
        {"calibration", {"weight", "seeds", "map", "algorithm"}},
        {"models", {"comparison", "dates", "published", "breakeven", "extrapolation"}},
        {"factors", {"loadings", "rolling", "invariance"}},
        {"stress", {"editor", "scenarios", "portfolio"}},
        {"liabilities", {"test", "flows", "participants", "models", "history", "seeds", "scenarios"}},
        {"learn", {"shapes", "svensson", "weight", "search", "factors", "vasicek", "verdict"}}};
    Slide named = *this;
    named.tab = 0;
    if (const auto tabs = numbered.find(page); tabName.empty() && tabs != numbered.end())
        named.tabName = tabs->second[std::min(static_cast<std::size_t>(tab), tabs->second.size() - 1)];
    return named;
}

ReportOptions Presentation::reportOptions() const {
    ReportOptions options = report;
    for (const char* command : {"lat", "risk", "backtest"})
        if (const auto saved = commands.find(command); !options.date && saved != commands.end())
            options.date = saved->second.date;
    return options;
}

} // namespace vertice
