#include "core/time/date.h"

#include <fmt/core.h>

#include <charconv>

namespace vertice {

std::optional<Date> makeDate(int year, int month, int day) {
    if (year < 1900 || year > 2999 || month < 1 || month > 12 || day < 1 || day > 31)
        return std::nullopt;
    const auto civil = std::chrono::year{year} / month / day;
    return civil.ok() ? std::optional<Date>{civil} : std::nullopt;
}

std::optional<Date> parseIsoDate(std::string_view text) {
    if (text.size() != 10 || text[4] != '-' || text[7] != '-')
        return std::nullopt;
    const auto field = [text](std::size_t start, std::size_t length) {
        const char* const end = text.data() + start + length;
        int value = 0;
        return std::from_chars(text.data() + start, end, value).ptr == end ? value : 0;
    };
    return makeDate(field(0, 4), field(5, 2), field(8, 2));
}

std::string toIso(Date date) {
    const std::chrono::year_month_day civil{date};
    return fmt::format("{:04}-{:02}-{:02}", int{civil.year()}, unsigned{civil.month()}, unsigned{civil.day()});
}

} // namespace vertice
