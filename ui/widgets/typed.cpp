#include "ui/widgets/typed.h"

#include "core/files/decoding.h"
#include "core/io/spelling/date_spelling.h"
#include "core/io/spelling/number_spelling.h"

#include <QLocale>
#include <QRegularExpression>

namespace vertice::ui {

std::optional<double> Typed::asNumber() const {
    const bool comma = QLocale{}.decimalPoint() == ",";
    for (const bool withComma : {comma, !comma})
        if (const std::optional<double> value =
                parseNumber(words(), withComma ? DecimalMark::Comma : DecimalMark::Point))
            return value;
    return std::nullopt;
}

double Typed::number() const {
    require(isNumber(), Text::tr("“%1” is not a number.").arg(words()));
    return asNumber().value();
}

int Typed::integer() const {
    const double value = number();
    require(value == std::floor(value) && std::abs(value) <= 1e9,
            Text::tr("“%1” is not a whole number.").arg(words()));
    return static_cast<int>(value);
}

std::vector<int> Typed::integers() const {
    std::vector<int> all;
    for (const QString& item : text_.split(QRegularExpression{R"([,;\s]+)"}, Qt::SkipEmptyParts))
        all.push_back(Typed{item}.integer());
    return all;
}

std::optional<Month> Typed::month() const {
    const std::optional<WrittenDate> written = parseDate(words(), DateOrder::DayFirst);
    return written && written->monthOnly ? std::optional{monthOf(written->date)} : std::nullopt;
}

Date Typed::date() const {
    if (const QDate bare = QDate::fromString(text_, "ddMMyyyy");
        QLocale{}.language() == QLocale::Portuguese && bare.year() >= 1900 && bare.year() < 2200)
        return fromQDate(bare);
    const std::optional<WrittenDate> written = parseDate(words(), DateOrder::DayFirst);
    // English has two orders of day and month, so there a date must read the same in both.
    const std::optional<WrittenDate> other = parseDate(words(), DateOrder::MonthFirst);
    const bool clear = QLocale{}.language() == QLocale::Portuguese || !other || other == written;
    require(written && !written->monthOnly && clear,
            Text::tr("“%1” is not a date such as %2.").arg(words()).arg(makeDate(2030, 1, 31).value()));
    return written->date;
}

bool Typed::matches(std::string_view code, const Text& name) const {
    const std::string key = foldedKey(words());
    return key == foldedKey(code) || key == foldedKey(localised(name).toStdString());
}

} // namespace vertice::ui
