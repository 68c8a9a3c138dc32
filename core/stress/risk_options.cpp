#include "core/stress/risk_options.h"

#include "core/base/error.h"
#include "core/stress/history.h"

namespace vertice {
namespace {

/// As ISO writes a date or as Brazil does.
std::optional<Date> maturityIn(const std::string& date) {
    const bool isDayFirst = date.size() == 10 && date[2] == '/' && date[5] == '/';
    return parseIsoDate(isDayFirst ? date.substr(6) + '-' + date.substr(3, 2) + '-' + date.substr(0, 2) : date);
}

Position instrumentNamed(std::string_view typed) {
    std::string name{typed};
    std::erase_if(name, [](char c) { return c == ' ' || c == ':'; });
    if (const std::optional<Position> future = Position::ofTicker(name))
        return *future;
    const std::size_t split = name.size() - std::min(name.size(), std::string_view{"2035-05-15"}.size());
    const std::optional<Asset> asset = fromCode<Asset>(name.substr(0, split));
    const std::optional<Date> maturity = maturityIn(name.substr(split));
    require(asset && maturity && !floats(*asset) && asset != Asset::Flow,
            Text::tr("“%1” is neither a ticker such as DI1F27, nor a bond such as NTN-B 2035-05-15.")
                .arg(std::string(typed.substr(typed.find_first_not_of(' ')))));
    return {*asset, *maturity, 1};
}

} // namespace

const Choices<VarMethod>& choicesOf(VarMethod) {
    static const Choices<VarMethod> all{{VarMethod::Filtered, "filtered", Text::tr("Filtered historical")},
                                        {VarMethod::Historical, "historical", Text::tr("Plain historical")},
                                        {VarMethod::Normal, "normal", Text::tr("Three normal factors")}};
    return all;
}

void RiskOptions::validate() const {
    require(holdingDays >= 1 && holdingDays <= 2520,
            Text::tr("The holding period must be from 1 to 2520 business days."));
    require(confidence >= 0.8 && confidence <= 0.9999, Text::tr("The confidence must be from 80% to 99.99%."));
    require(window >= 12, Text::tr("A window needs at least %1 changes.").arg(12));
    require(backtest.isOrdered(), Text::tr("The period ends before it starts."));
    require(!exportVertices.empty() && exportVertices.size() <= 500,
            Text::tr("The list of the stressed curves takes from 1 to 500 vertices."));
    std::ranges::for_each(exportVertices, validateVertex);
    require(hedges.size() <= 100, Text::tr("A hedge can use up to 100 instruments."));
    for (const Position& hedge : hedges)
        if (const std::optional<Text> fault = faultOf(hedge))
            throw InputError(Text::tr("%1: %2").arg(hedge.name()).arg(*fault));
}

std::vector<Position> instrumentsNamed(std::string_view list) {
    std::vector<Position> named;
    for (std::size_t start = 0; start < list.size();) {
        const std::size_t end = std::min(list.find_first_of(",;", start), list.size());
        if (const std::string_view name = list.substr(start, end - start);
            name.find_first_not_of(' ') != std::string_view::npos)
            named.push_back(instrumentNamed(name));
        start = end + 1;
    }
    return named;
}

} // namespace vertice
