#include "core/io/spreadsheets/cell_format.h"

#include "core/files/sheet.h"
#include "core/time/date.h"
#include <QRegularExpression>

namespace vertice {

CellFormat builtInFormat(int format) {
    if (format == 9 || format == 10)
        return CellFormat::Percent;
    if (format == 17)
        return CellFormat::MonthOnly;
    return (format >= 14 && format <= 16) || format == 22 ? CellFormat::Day : CellFormat::Plain;
}

CellFormat formatOfPattern(const std::string& pattern) {
    static const QRegularExpression literals{R"("[^"]*"|\[[^\]]*\]|[\\_*].)"};
    const QString codes = QString::fromStdString(pattern.substr(0, 255)).remove(literals).toLower();
    if (codes.contains('%'))
        return CellFormat::Percent;
    if (codes.contains('d'))
        return CellFormat::Day;
    return codes.contains("yy") && codes.contains('m') ? CellFormat::MonthOnly : CellFormat::Plain;
}

std::string shownNumber(double number, CellFormat format, bool countsFrom1904) {
    using namespace std::chrono;
    if (format == CellFormat::Percent)
        return unambiguous(number * 100) + '%';
    if (format == CellFormat::Plain || !(number >= 61 && number < 400'000))
        return unambiguous(number);
    const Date date =
        Date{countsFrom1904 ? 1904y / January / 1 : 1899y / December / 30} + days{static_cast<int>(number)};
    return toIso(date).substr(0, format == CellFormat::MonthOnly && date == firstDayOf(monthOf(date)) ? 7 : 10);
}

} // namespace vertice
