#include "core/study/published.h"

#include "core/io/date_spelling.h"
#include "core/io/files.h"
#include "core/io/number_spelling.h"
#include "core/io/sheet.h"
#include "core/time/calendar.h"

namespace vertice {

std::vector<PublishedMonth> publishedBySusep(CurveId curve) {
    static const Sheet sheet = splitDelimited(readFile(":/published/susep-2022-beta0-llr.csv"), ',');
    std::vector<PublishedMonth> months;
    for (std::size_t row = 1; row < sheet.rows(); ++row) {
        if (sheet.at(row, 0) != codeOf(curve))
            continue;
        const auto number = [row](std::size_t column) {
            return parseNumber(sheet.at(row, column), DecimalMark::Point);
        };
        const Date first = parseDate(sheet.at(row, 1), DateOrder::DayFirst).value().date;
        months.push_back({curve, Calendar::inForceOn(first).lastBusinessDay(monthOf(first)), number(2).value(),
                          number(3), number(4).value(), number(5).value()});
    }
    return months;
}

std::optional<Coefficients> officialDecember2019(CurveId curve) {
    // ANBIMA's numbers describe annual rates, but SUSEP's results only follow if they are taken as continuous.
    if (curve == CurveId::Pre)
        return Coefficients{0.0763422567015199,  -0.0302284800384535, -0.0411601129696451,
                            -0.0137357062809284, 1.6410799741643,     0.946818273547468};
    if (curve == CurveId::Tr)
        return Coefficients{0.07259, -0.02906, -0.04189, 0, 1.36846, 1};
    return std::nullopt;
}

} // namespace vertice
