#include "core/report/stored_coefficients.h"

#include "core/io/spelling/number_spelling.h"
#include "core/results/fit_tables.h"

namespace vertice {
namespace {

/// A table has either a column for each coefficient, or a row for each with its `parameter` and its `value`.
std::optional<Coefficients> coefficientsAround(const Sheet& table, std::size_t row, std::string_view heading) {
    const Choices<Parameter>& parameters = choicesOf(Parameter{});
    const auto cell = [&table](std::size_t at, std::string_view under) {
        return at < table.rows() ? table.at(at, columnHeaded(under, table)) : std::string_view{};
    };
    const bool isByRow = heading == "value";
    const auto own =
        std::ranges::find(parameters, isByRow ? cell(row, "parameter") : heading, &Choice<Parameter>::code);
    if (own == parameters.end())
        return std::nullopt;

    Coefficients::Array values{};
    for (const auto& parameter : parameters) {
        const auto place = static_cast<std::size_t>(parameter.value);
        const std::size_t itsRow = row + place - static_cast<std::size_t>(own->value);
        const std::optional<double> value =
            parseNumber(isByRow ? cell(itsRow, heading) : cell(row, parameter.code), DecimalMark::Point);
        if (!value || (isByRow && cell(itsRow, "parameter") != parameter.code))
            return std::nullopt;
        values[place] = *value;
    }
    return Coefficients::from(values);
}

} // namespace

std::size_t columnHeaded(std::string_view heading, const Sheet& table) {
    std::size_t column = 0;
    while (column < table.width(0) && table.at(0, column) != heading)
        ++column;
    return column;
}

bool areOfOneCurve(const Sheet& reported, const Sheet& now, std::size_t row, std::string_view heading) {
    constexpr double rounding = 1e-8; // a hundredth of the last digit that is printed of a rate
    const std::optional<Coefficients> was = coefficientsAround(reported, row, heading);
    const std::optional<Coefficients> is = coefficientsAround(now, row, heading);
    if (!was || !is)
        return false;
    const auto agreeAt = [&](Term term) {
        return std::abs(was->spot(term.inYears()) - is->spot(term.inYears())) <= rounding;
    };
    return agreeAt(Term{}) && std::ranges::all_of(standardTerms(), agreeAt);
}

} // namespace vertice
