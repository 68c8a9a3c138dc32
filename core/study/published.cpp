#include "core/study/published.h"

#include "core/files/files.h"
#include "core/files/sheet.h"
#include "core/io/spelling/date_spelling.h"
#include "core/io/spelling/number_spelling.h"
#include "core/time/calendar.h"

namespace vertice {
namespace {

struct DuarteRow {
    OfficialCurve svensson;
    VasicekCurve vasicek;
    Rate lastForward;
};

double numberAt(const Sheet& sheet, std::size_t row, std::size_t column) {
    return parseNumber(sheet.at(row, column), DecimalMark::Point).value();
}

/// From the first eight columns, which both of his papers' files share.
OfficialCurve svenssonAt(const Sheet& sheet, std::size_t row, const std::string& publisher) {
    const auto at = [&](std::size_t column) { return numberAt(sheet, row, column); };
    return {fromCode<CurveId>(sheet.at(row, 1)).value(),
            parseIsoDate(sheet.at(row, 0)).value(),
            Compounding::Continuous,
            {at(2), at(3), at(4), at(5), 12 * at(6), 12 * at(7)},
            publisher};
}

std::vector<DuarteRow> duarteRows() {
    static const Sheet sheet = splitDelimited(readFile(":/published/duarte-curves-2011-2012.csv"), ',');
    std::vector<DuarteRow> rows;
    for (std::size_t row = 1; row < sheet.rows(); ++row) {
        const auto at = [row](std::size_t column) { return numberAt(sheet, row, column); };
        rows.push_back({svenssonAt(sheet, row, "Duarte 2013"),
                        {{at(10), at(11), at(12), at(13)}, Rate::annual(at(9) / percentPerUnit)},
                        Rate::annual(at(8) / percentPerUnit)});
    }
    return rows;
}

} // namespace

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

std::vector<OfficialCurve> curvesFromThePapers() {
    using namespace std::chrono;
    std::vector<OfficialCurve> curves{{CurveId::Ipca,
                                       2010y / December / 30,
                                       Compounding::Continuous,
                                       {0.04829, -0.03660, 0.07895, 0.02163, 1.876257, 0.19271},
                                       "Franklin 2011"},
                                      {CurveId::Pre, 2019y / December / 31, Compounding::Annual,
                                       officialDecember2019(CurveId::Pre).value(), "ANBIMA"},
                                      {CurveId::Tr, 2019y / December / 31, Compounding::Continuous,
                                       officialDecember2019(CurveId::Tr).value(), "SUSEP"}};
    for (const DuarteRow& row : duarteRows())
        curves.push_back(row.svensson);
    std::ranges::sort(curves, {}, &OfficialCurve::key);
    return curves;
}

std::vector<std::pair<Date, SplineCurve>> splineByDuarte(CurveId curve) {
    std::vector<std::pair<Date, SplineCurve>> curves;
    for (const DuarteRow& row : duarteRows()) {
        if (row.svensson.curve != curve)
            continue;
        Points points;
        for (const double months : {1, 2, 3, 6, 9, 12, 18, 24, 30, 36, 48, 60, 72, 84, 96, 108, 120})
            points.push_back({Term::months(months), row.svensson.asCurve().spot(Term::months(months))});
        for (const double years : {14.0, 15.0, 15.5})
            points.push_back({Term::years(years), row.lastForward});
        curves.emplace_back(row.svensson.date, SplineCurve{points});
    }
    return curves;
}

std::vector<OfficialCurve> svenssonOf2015(CurveId curve) {
    static const Sheet sheet = splitDelimited(readFile(":/published/duarte-svensson-2015.csv"), ',');
    std::vector<OfficialCurve> curves;
    for (std::size_t row = 1; row < sheet.rows(); ++row)
        if (sheet.at(row, 1) == codeOf(curve))
            curves.push_back(svenssonAt(sheet, row, "Duarte 2015"));
    return curves;
}

std::vector<std::pair<Date, VasicekCurve>> vasicekByDuarte(CurveId curve) {
    std::vector<std::pair<Date, VasicekCurve>> curves;
    for (const DuarteRow& row : duarteRows())
        if (row.svensson.curve == curve)
            curves.emplace_back(row.svensson.date, row.vasicek);
    return curves;
}

} // namespace vertice
