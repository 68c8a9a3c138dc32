#include "core/io/spelling/date_spelling.h"

#include "core/files/decoding.h"

#include <array>
#include <charconv>

namespace vertice {
namespace {

/// A run of digits, or a month's name, which has no digits.
struct DatePart {
    int value = 0;
    std::size_t digits = 0;
};

std::optional<int> monthNamed(const std::string& key) {
    static constexpr std::array<std::string_view, 24> names{
        "january",   "february", "march",    "april",    "may",      "june",      "july",     "august",
        "september", "october",  "november", "december", "janeiro",  "fevereiro", "marco",    "abril",
        "maio",      "junho",    "julho",    "agosto",   "setembro", "outubro",   "novembro", "dezembro"};
    for (std::size_t i = 0; i < names.size(); ++i)
        if (key.size() >= 3 && names[i].starts_with(key))
            return static_cast<int>(i % 12) + 1;
    return std::nullopt;
}

/// A weekday, as in Excel's long dates, the end of an ordinal, or a linking word, whose key is empty.
bool isFiller(const std::string& key) {
    static constexpr std::array<std::string_view, 14> words{"",      "segunda", "terca",  "quarta",  "quinta",
                                                            "sexta", "feira",   "sabado", "domingo", "o",
                                                            "st",    "nd",      "rd",     "th"};
    return key.ends_with("day") || std::ranges::find(words, key) != words.end();
}

std::string_view withoutTime(std::string_view text) {
    const std::size_t colon = text.find(':');
    return colon == std::string_view::npos ? text : text.substr(0, text.find_last_of(" T", colon));
}

/// Empty unless every word is a number, a month, a weekday or a linking word.
std::vector<DatePart> partsOf(std::string_view text) {
    constexpr std::string_view digits = "0123456789";
    constexpr std::string_view separators = "/-., '";
    std::vector<DatePart> parts;
    while (!text.empty()) {
        std::size_t length = 1;
        if (digits.find(text.front()) != std::string_view::npos) {
            length = std::min(text.find_first_not_of(digits), text.size());
            DatePart& part = parts.emplace_back(DatePart{0, length});
            if (std::from_chars(text.data(), text.data() + length, part.value).ec != std::errc{})
                return {};
        } else if (separators.find(text.front()) == std::string_view::npos) {
            length = std::min({text.find_first_of(digits), text.find_first_of(separators), text.size()});
            const std::string key = foldedKey(text.substr(0, length));
            if (const std::optional<int> month = monthNamed(key))
                parts.push_back({*month, 0});
            else if (!isFiller(key))
                return {};
        }
        text.remove_prefix(length);
    }
    return parts;
}

std::optional<WrittenDate> assemble(DatePart year, DatePart month, std::optional<DatePart> day) {
    if ((year.digits != 2 && year.digits != 4) || month.digits > 2 ||
        (day && (day->digits == 0 || day->digits > 2)))
        return std::nullopt;
    const bool shortYear = year.digits == 2;
    if (shortYear)
        year.value += year.value >= 70 ? 1900 : 2000;
    const std::optional<Date> date = makeDate(year.value, month.value, day ? day->value : 1);
    return date ? std::optional{WrittenDate{*date, !day, shortYear}} : std::nullopt;
}

std::optional<WrittenDate> fromOneNumber(DatePart number) {
    using namespace std::chrono;
    const int n = number.value;
    if (number.digits == 8)
        return assemble({n / 10'000, 4}, {n / 100 % 100, 2}, DatePart{n % 100, 2});
    if (number.digits == 6)
        return assemble({n / 100, 4}, {n % 100, 2}, std::nullopt);
    if (number.digits == 5 && n > 25'000) // Excel's serial dates, from 1968 on
        return WrittenDate{Date{1899y / December / 30} + days{n}};
    return std::nullopt;
}

} // namespace

const Choices<DateOrder>& choicesOf(DateOrder) {
    static const Choices<DateOrder> all{{DateOrder::DayFirst, "dmy", Text::tr("Day first: 31/01/2020")},
                                        {DateOrder::MonthFirst, "mdy", Text::tr("Month first: 01/31/2020")}};
    return all;
}

std::optional<WrittenDate> parseDate(std::string_view text, DateOrder order) {
    if (const std::optional<Date> iso = parseIsoDate(text))
        return WrittenDate{*iso};

    const std::vector<DatePart> p = partsOf(withoutTime(text));
    if (p.size() == 1 || (p.size() == 2 && p[0].digits == 5))
        return fromOneNumber(p[0]);
    if (p.size() == 2 && p[0].digits == 4)
        return assemble(p[0], p[1], std::nullopt);
    if (p.size() == 2 && (p[0].digits == 0 || p[1].digits == 4))
        return assemble(p[1], p[0], std::nullopt);
    if (p.size() != 3)
        return std::nullopt;
    if (p[0].digits == 4)
        return assemble(p[0], p[1], p[2]);
    const bool monthFirst = p[0].digits == 0 || (p[1].digits != 0 && order == DateOrder::MonthFirst);
    return monthFirst ? assemble(p[2], p[0], p[1]) : assemble(p[2], p[1], p[0]);
}

} // namespace vertice
