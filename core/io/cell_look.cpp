#include "core/io/cell_look.h"

#include "core/io/sheet.h"
#include "core/time/date.h"
#include <QRegularExpression>

namespace vertice {

Look builtInLook(int format) {
    if (format == 9 || format == 10)
        return Look::Percent;
    if (format == 17)
        return Look::MonthOnly;
    return (format >= 14 && format <= 16) || format == 22 ? Look::Day : Look::Plain;
}

Look lookOfPattern(const std::string& pattern) {
    static const QRegularExpression literals{R"("[^"]*"|\[[^\]]*\]|[\\_*].)"};
    const QString codes = QString::fromStdString(pattern.substr(0, 255)).remove(literals).toLower();
    if (codes.contains('%'))
        return Look::Percent;
    if (codes.contains('d'))
        return Look::Day;
    return codes.contains("yy") && codes.contains('m') ? Look::MonthOnly : Look::Plain;
}

std::string shownNumber(double number, Look look, bool countsFrom1904) {
    using namespace std::chrono;
    if (look == Look::Percent)
        return unambiguous(number * 100) + '%';
    if (look == Look::Plain || !(number >= 61 && number < 400'000))
        return unambiguous(number);
    const Date date =
        Date{countsFrom1904 ? 1904y / January / 1 : 1899y / December / 30} + days{static_cast<int>(number)};
    return toIso(date).substr(0, look == Look::MonthOnly && date == firstDayOf(monthOf(date)) ? 7 : 10);
}

} // namespace vertice
