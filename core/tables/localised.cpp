#include "core/tables/localised.h"

#include "core/base/overloaded.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <clocale>

namespace vertice {
namespace {

const QDate epoch{1970, 1, 1};

void installTranslator(const QString& file, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    if (translator->load(file, folder))
        QCoreApplication::installTranslator(translator);
}

/// lupdate only sometimes sees that `Text` is in our namespace, so a sentence is filed under either name.
std::string translated(const char* english) {
    const QString found = QCoreApplication::translate("vertice::Text", english);
    return (found != english ? found : QCoreApplication::translate("Text", english)).toStdString();
}

/// "4.330 × 10⁻⁷", or a plain number where that is as short.
QString withPowerOfTen(double value, int decimals) {
    const QStringList parts = QString::number(value, 'e', decimals).split('e');
    const int power = parts.back().toInt();
    if (parts.size() < 2 || std::abs(power) <= 3)
        return QLocale{}.toString(value, 'f', std::max(decimals - power, 0));
    QString written =
        QLocale{}.toString(parts.front().toDouble(), 'f', decimals) + (power < 0 ? " × 10⁻" : " × 10");
    for (const QChar digit : QString::number(std::abs(power)))
        written += QString{"⁰¹²³⁴⁵⁶⁷⁸⁹"}.at(digit.digitValue());
    return written;
}

} // namespace

const Choices<Language>& choicesOf(Language) {
    static const Choices<Language> all{{Language::English, "en", Text::verbatim("English")},
                                       {Language::Portuguese, "pt_BR", Text::verbatim("Português (Brasil)")}};
    return all;
}

Language systemLanguage() {
    return QLocale::system().language() == QLocale::Portuguese ? Language::Portuguese : Language::English;
}

void useLanguage(Language language) {
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    if (language == Language::Portuguese) {
        installTranslator("vertice_pt_BR", ":/translations");
        installTranslator("qtbase_pt_BR", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
    const QLocale standard{language == Language::Portuguese ? "pt_BR" : "en_US"};
    QLocale::setDefault(QLocale::system().language() == standard.language() ? QLocale::system() : standard);
}

void useDecimalPointInC() {
    std::ignore = std::setlocale(LC_NUMERIC, "C");
}

QString localised(const Text& text) {
    static const Wording wording{
        .sentence = translated,
        .number = [](double value, int decimals) { return localised(value, {decimals}).toStdString(); },
        .date = [](Date date) { return localised(date).toStdString(); }};
    return QString::fromStdString(text.in(wording));
}

QString dateFormat() {
    // English has two orders of day and month, so it gets the one form that cannot be misread.
    return QLocale{}.language() == QLocale::Portuguese ? "dd/MM/yyyy" : "yyyy-MM-dd";
}

QString localised(Date date) {
    return toQDate(date).toString(dateFormat());
}

QString localised(double value, Digits digits) {
    if (digits.scientific)
        return withPowerOfTen(value, digits.decimals);
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -digits.decimals);
    return QLocale{}.toString(roundsToZero ? 0.0 : value, 'f', digits.decimals);
}

QString localised(const Cell& cell, Digits digits) {
    return std::visit(
        Overloaded{
            [](std::monostate) { return QString{}; }, [&](double value) { return localised(value, digits); },
            [](std::int64_t value) { return QLocale{}.toString(static_cast<qlonglong>(value)); },
            [](bool value) { return QString{value ? "✓" : ""}; }, [](Date date) { return localised(date); },
            [](const std::string& words) { return QString::fromStdString(words); },
            [](const Label& label) { return localised(label.name); }},
        cell);
}

QDate toQDate(Date date) {
    return epoch.addDays(date.time_since_epoch().count());
}

Date fromQDate(QDate date) {
    return Date{std::chrono::days{epoch.daysTo(date)}};
}

} // namespace vertice
