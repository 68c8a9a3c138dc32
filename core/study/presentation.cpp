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

ReportOptions Presentation::reportOptions() const {
    ReportOptions options = report;
    if (const auto test = commands.find("lat"); !options.date && test != commands.end())
        options.date = test->second.date;
    return options;
}

} // namespace vertice
