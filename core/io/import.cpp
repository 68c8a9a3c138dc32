#include "core/io/import.h"

#include "core/io/files.h"
#include "core/io/plausibility.h"
#include "core/io/user_tables.h"

#include "core/io/mortality_tables.h"
#include <array>

namespace vertice {
namespace {

struct Format {
    bool (*recognises)(std::string_view bytes);
    Import (*read)(std::string_view bytes, const ImportOptions& options);
};

/// Tried in order. Text tables come last, because they take whatever is left.
constexpr std::array formats{
    Format{isXtbml, readXtbml},
    Format{[](std::string_view) { return true; }, readTextTable},
};

/// A group or a table that the file does not name is called after the file.
void nameAfterFile(const std::string& file, Import& imported) {
    const std::string stem = file.substr(0, file.rfind('.') == 0 ? file.size() : file.rfind('.'));
    for (FlowGroup& group : imported.flows) {
        group.file = file;
        group.name = group.name.empty() ? stem : group.name;
    }
    for (MortalityTable& table : imported.tables)
        table.name = table.name.empty() ? stem : table.name;
    if (!imported.roster->participants.empty())
        imported.roster.edit([&](Roster& roster) { roster.file = file; });
}

} // namespace

const Choices<RateUnit>& choicesOf(RateUnit) {
    static const Choices<RateUnit> all{
        {RateUnit::Percent, "percent", Text::tr("Percent: 10.5 is 10.5% a year")},
        {RateUnit::Fraction, "fraction", Text::tr("Fractions: 0.105 is 10.5% a year")}};
    return all;
}

const Choices<TermUnit>& choicesOf(TermUnit) {
    static const Choices<TermUnit> all{{TermUnit::BusinessDays, "business-days", Text::tr("Business days")},
                                       {TermUnit::CalendarDays, "calendar-days", Text::tr("Calendar days")},
                                       {TermUnit::Months, "months", Text::tr("Months")},
                                       {TermUnit::Years, "years", Text::tr("Years")}};
    return all;
}

const Choices<Topic>& choicesOf(Topic) {
    static const Choices<Topic> all{{Topic::Curve, "curve", Text::tr("Curve")},
                                    {Topic::QuoteDate, "date", Text::tr("Date")},
                                    {Topic::Decimal, "decimal", Text::tr("Decimal mark")},
                                    {Topic::DayAndMonth, "date-order", Text::tr("Order of day and month")},
                                    {Topic::Rates, "rate-unit", Text::tr("Unit of the rates")},
                                    {Topic::Terms, "term-unit", Text::tr("Unit of the terms")},
                                    {Topic::RateCompounding, "compounding", Text::tr("Compounding")},
                                    {Topic::BadRows, "skip-bad-rows", Text::tr("Import the other rows")},
                                    {Topic::Conflicts, "replace", Text::tr("Use the new values")}};
    return all;
}

Import importBytes(const std::string& name, std::string_view bytes, const ImportOptions& options) {
    const auto named = [&name](const Text& text) { return Text::tr("%1: %2").arg(name).arg(text); };
    try {
        const auto* format =
            std::ranges::find_if(formats, [bytes](const Format& f) { return f.recognises(bytes); });
        Import imported = format->read(bytes, options);
        imported.source.name = name;
        nameAfterFile(name, imported);
        imported.source.sha256 = sha256Of(bytes);
        std::ranges::move(suspicionsAbout(imported.source.quotes), std::back_inserter(imported.warnings));
        std::ranges::transform(imported.warnings, imported.warnings.begin(), named);
        return imported;
    } catch (const Doubt& doubt) {
        throw Doubt(doubt.topic(), named(doubt.text()), doubt.details());
    } catch (const InputError& error) {
        throw InputError(named(error.text()));
    }
}

} // namespace vertice
