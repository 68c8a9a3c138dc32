#include "core/market/di1.h"

#include "core/time/calendar.h"

#include <fmt/core.h>

#include <cmath>

namespace vertice {
namespace {

constexpr std::string_view monthLetters = "FGHJKMNQUVXZ";

char upper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

} // namespace

std::optional<Di1Contract> Di1Contract::fromTicker(std::string_view ticker) {
    if (ticker.size() != 6 || upper(ticker[0]) != 'D' || upper(ticker[1]) != 'I' || ticker[2] != '1')
        return std::nullopt;
    const std::size_t month = monthLetters.find(upper(ticker[3]));
    if (month == std::string_view::npos || ticker.find_first_not_of("0123456789", 4) != std::string_view::npos)
        return std::nullopt;
    const int year = (ticker[4] - '0') * 10 + (ticker[5] - '0');
    const int century = year >= 91 ? 1900 : 2000; // the contract was launched in 1991
    return Di1Contract{std::chrono::year{century + year} / static_cast<int>(month + 1)};
}

std::string Di1Contract::ticker() const {
    return fmt::format("DI1{}{:02}", monthLetters[unsigned{month_.month()} - 1], int{month_.year()} % 100);
}

Date Di1Contract::expiry() const {
    return Calendar::inForceOn(firstDayOf(month_)).firstBusinessDay(month_);
}

Rate Di1Contract::impliedRate(double price, Term term) {
    return Rate::annual(std::expm1(std::log(faceValue / price) / term.inYears()));
}

bool isFuturesExpiry(Date date) {
    return date == Di1Contract{monthOf(date)}.expiry();
}

} // namespace vertice
