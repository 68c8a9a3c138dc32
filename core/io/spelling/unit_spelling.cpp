#include "core/io/spelling/unit_spelling.h"

#include "core/files/decoding.h"

#include <QRegularExpression>

#include <array>

namespace vertice {
namespace {

/// `plain` are the words that can only be a multiple; `terse` ones need a currency, "em" or brackets beside
/// them. A number before either, as in "10 mil vidas", makes it an amount and not a unit.
QRegularExpression multiple(const QString& plain, const QString& terse) {
    return QRegularExpression{
        QString{R"((?:r\$|brl|reais)[ ,(\-]*(?:em |in )?(?:%1|%2)(?![\w.,])|\b(?:em|in) (?:%1|%2)\b|)"
                R"([(\[] ?(?:%1|%2) ?[)\]]|(?<!\d )\b(?:%2)(?: de| of)? ?(?:r\$|reais|brl)|(?<!\d )\b(?:%1)\b)"}
            .arg(plain, terse)};
}

bool takeOut(QString& text, const QRegularExpression& pattern) {
    const qsizetype before = text.size();
    return text.remove(pattern).size() != before;
}

} // namespace

Unit& Unit::operator|=(const Unit& more) {
    reais = reais > 1 || !more.reais ? reais : more.reais;
    percent = percent || more.percent;
    perMille = perMille || more.perMille;
    perMonth = perMonth || more.perMonth;
    return *this;
}

WordsAndUnit splitUnit(std::string_view text) {
    static const std::array multiples{
        std::pair{1e9, multiple("bilhao|bilhoes|billions?", "bi|bn")},
        std::pair{1e6, multiple(R"(milhao|milhoes|millions?|x ?1[.,]000[.,]000)",
                                R"(mm|mi|mn|(?<=[$l] )m|(?<=\$)m|1[.,]000[.,]000)")},
        std::pair{1e3, multiple(R"(milhar(?:es)?|thousands?|x ?1[.,]?000|mil\W*$)",
                                R"(mil|k|['’]?000s?|1[.,]000(?:[.,]00)?)")}};
    static const QRegularExpression reais{R"(r\$|\b(?:brl|reais)\b)"};
    static const QRegularExpression perMille{
        R"(‰|\b(?:por|per) (?:mil|mille|thousand|1[.,]?000)\b|\b1[.,]?000 ?[*x×]? ?(?=qx))"};
    static const QRegularExpression percent{R"((?<!\d)(?<!\d )%|\bpct\b)"}; // not that of "suavizada 10%"
    static const QRegularExpression perMonth{
        R"(\b(?:a\. ?m\b\.?|am$|am(?=\))|(?:ao|por) mes\b|(?:per|a) month\b|mensal\b|mensais\b|monthly\b)|/ ?(?:mes|month)\b)"};
    static const QRegularExpression perYear{
        R"(\b(?:a\. ?a\b\.?|aa\b|p\.a\b\.?|(?:ao|por) ano\b|(?:per|a) year\b|anual\b|anuais\b|annual\b)|/ ?252\b|\((?:anos|years|\*+|\d)\))"};

    QString rest = QString::fromStdString(nameKey(text.substr(0, 400))).replace('_', ' ');
    Unit unit{.perMille = takeOut(rest, perMille)};
    for (const auto& [size, pattern] : multiples)
        if (takeOut(rest, pattern) && !unit.reais)
            unit.reais = size;
    if (takeOut(rest, reais) && !unit.reais)
        unit.reais = 1;
    unit.perMonth = takeOut(rest, perMonth);
    unit.percent = takeOut(rest, percent);
    takeOut(rest, perYear);
    return {rest.simplified().toStdString(), unit};
}

} // namespace vertice
