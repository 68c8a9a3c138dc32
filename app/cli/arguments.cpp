#include "app/cli/arguments.h"

#include "core/files/files.h"
#include <CLI/App.hpp>
#include <QString>

#include "core/files/decoding.h"
#include <charconv>
#include <cmath>

namespace vertice::cli {
namespace {

template <class Number>
Number parseAll(const std::string& text, const Text& otherwise) {
    const char* const end = text.data() + text.size();
    Number value{};
    const auto [stop, error] = std::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), end, value);
    require(error == std::errc{} && stop == end && std::isfinite(static_cast<double>(value)),
            otherwise.arg(text));
    return value;
}

std::function<void(const std::vector<std::string>&)> expandingInto(std::vector<std::string>& files) {
    return [&files](const std::vector<std::string>& patterns) {
        for (const std::string& pattern : patterns)
            for (const std::filesystem::path& path : pathsMatching(toPath(QString::fromStdString(pattern))))
                files.push_back(fromPath(path).toStdString());
    };
}

} // namespace

double toNumber(const std::string& text) {
    return parseAll<double>(text, Text::tr("“%1” is not a number such as 0.07."));
}

int toInteger(const std::string& text) {
    return parseAll<int>(text, Text::tr("“%1” is not a whole number."));
}

std::uint64_t toSeed(const std::string& text) {
    return parseAll<std::uint64_t>(text, Text::tr("“%1” is not a whole number from 0 up."));
}

std::vector<std::string> toNames(const std::string& text, char separator) {
    std::vector<std::string> items(1);
    for (const char c : text) {
        if (c == separator)
            items.emplace_back();
        else
            items.back() += c;
    }
    for (std::string& item : items)
        item = std::string(trimmed(item));
    return items;
}

std::vector<std::string> toList(std::string text, char separator) {
    std::erase(text, ' ');
    return toNames(text, separator);
}

Money toMoney(std::string text) {
    std::erase(text, ' ');
    // In Brazil 500.000 is half a million, and no amount has three decimals.
    const std::size_t point = text.find('.');
    require(
        point == std::string::npos || text.size() - point != 4,
        Text::tr("“%1” could be read two ways. Write amounts without thousands marks, as 500000 or 500000.50.")
            .arg(text));
    return Money::reais(parseAll<double>(
        text, Text::tr("“%1” is not an amount. Write it without thousands marks, as 500000 or 500000.50.")));
}

std::vector<double> toNumbers(const std::string& commaSeparated) {
    std::vector<double> numbers;
    std::ranges::transform(toList(commaSeparated), std::back_inserter(numbers), toNumber);
    return numbers;
}

Date toDate(const std::string& text) {
    if (const std::optional<Date> date = parseIsoDate(text))
        return *date;
    throw InputError(Text::tr("“%1” is not a date such as 2020-01-31.").arg(text));
}

Date toFirstDate(const std::string& text) {
    const std::optional<Date> first = parseIsoDate(text + "-01");
    return first ? *first : toDate(text);
}

Date toLastDate(const std::string& text) {
    const std::optional<Date> first = parseIsoDate(text + "-01");
    return first ? lastDayOf(monthOf(*first)) : toDate(text);
}

Coefficients toCoefficients(const std::string& text) {
    const std::vector<double> numbers = toNumbers(text);
    const std::optional<Coefficients> given = Coefficients::fromList(numbers);
    if (!given)
        throw InputError(Text::tr("Give six coefficients, b0,b1,b2,b3,l1,l2, or Nelson-Siegel's four, not %1.")
                             .arg(numbers.size()));
    given->validate();
    return *given;
}

std::string OptionGroup::commandName() const {
    return command_.get_name();
}

void OptionGroup::files(std::vector<std::string>& into, const std::string& help) const {
    command_.add_option_function("files", expandingInto(into), help)->type_name("FILE");
}

void OptionGroup::moreFiles(const std::string& name, std::vector<std::string>& into,
                            const std::string& help) const {
    command_.add_option_function(name, expandingInto(into), help)->type_name("FILE")->group(heading_);
}

void OptionGroup::flag(const std::string& name, const std::string& help, std::function<void()> given) const {
    command_.add_flag_callback(name, std::move(given), help)->group(heading_);
}

void OptionGroup::option(const std::string& name, const std::string& placeholder, const std::string& help,
                         std::function<void(const std::string&)> given) const {
    const auto named = [name, take = std::move(given)](const std::string& text) {
        try {
            take(text);
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1: %2").arg(name).arg(error.text()));
        }
    };
    command_.add_option_function<std::string>(name, named, help)->type_name(placeholder)->group(heading_);
}

} // namespace vertice::cli
