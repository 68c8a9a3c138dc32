#include "core/io/spelling/number_spelling.h"

#include "core/files/decoding.h"

#include <array>
#include <charconv>

namespace vertice {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool takePrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    for (const std::string_view prefix : prefixes) {
        if (text.starts_with(prefix)) {
            text.remove_prefix(prefix.size());
            return true;
        }
    }
    return false;
}

bool takeSuffix(std::string_view& text, std::initializer_list<std::string_view> suffixes) {
    for (const std::string_view suffix : suffixes) {
        if (text.ends_with(suffix)) {
            text = trimmed(text.substr(0, text.size() - suffix.size()));
            return true;
        }
    }
    return false;
}

/// Strips currency, percent and sign, and counts the ways in which the number was marked negative.
int takeDecorations(std::string_view& text) {
    const auto takeFront = [&text](std::initializer_list<std::string_view> prefixes) {
        const bool taken = takePrefix(text, prefixes);
        text = trimmed(text);
        return taken;
    };
    int minuses = 0;
    takeFront({"'"});
    takeFront({"R$"});
    takeSuffix(text, {"% a.a.", "%a.a.", "%"});
    if (text.starts_with('(') && text.ends_with(')')) {
        text = trimmed(text.substr(1, text.size() - 2));
        takeSuffix(text, {"%"});
        ++minuses;
    }
    if (takeFront({"-", "−", "–"}))
        ++minuses;
    else
        takeFront({"+"});
    takeFront({"R$"});
    return minuses + (takeSuffix(text, {"-"}) ? 1 : 0);
}

std::size_t leadingDigits(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
}

} // namespace

const Choices<DecimalMark>& choicesOf(DecimalMark) {
    static const Choices<DecimalMark> all{{DecimalMark::Point, "point", Text::tr("Decimal point: 1,234.56")},
                                          {DecimalMark::Comma, "comma", Text::tr("Decimal comma: 1.234,56")}};
    return all;
}

bool isDash(std::string_view text) {
    takePrefix(text, {"R$"});
    text = trimmed(text);
    return takePrefix(text, {"--", "-", "–", "—", "−"}) && text.empty();
}

std::optional<double> parseNumber(std::string_view text, DecimalMark mark) {
    const bool bare = !text.empty() && isDigit(text.front()) && isDigit(text.back());
    const int minuses = bare ? 0 : takeDecorations(text);
    std::array<char, 64> plain; // NOLINT(*-member-init): only what is written below is read
    if (minuses > 1 || text.empty() || text.size() > plain.size())
        return std::nullopt;

    char* end = plain.data();
    const auto copy = [&](std::size_t count) {
        end = std::copy_n(text.begin(), count, end);
        text.remove_prefix(count);
    };
    const std::size_t firstGroup = leadingDigits(text);
    const bool mayGroup = firstGroup >= 1 && firstGroup <= 3 && text.front() != '0';
    copy(firstGroup);
    const bool point = mark == DecimalMark::Point;
    while (mayGroup && !text.empty() &&
           takePrefix(text, {point ? "," : ".", " ", "\u00A0", "\u202F", "'", "’"})) {
        if (leadingDigits(text) != 3)
            return std::nullopt;
        copy(3);
    }
    if (takePrefix(text, {point ? "." : ","})) {
        *end++ = '.';
        copy(leadingDigits(text));
    }
    if (!text.empty() && text.front() != 'e' && text.front() != 'E')
        return std::nullopt;
    copy(text.size());

    double value = 0;
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    if (error != std::errc{} || stop != end)
        return std::nullopt;
    return minuses == 1 ? -value : value;
}

} // namespace vertice
