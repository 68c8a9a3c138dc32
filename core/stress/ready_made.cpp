#include "core/stress/ready_made.h"

#include "core/base/error.h"
#include "core/stress/backtest.h"
#include "core/stress/shock.h"

namespace vertice {
namespace {

ReadyMade fromThesis(Text title, std::string code, PerFactor<int> days, PerFactor<double> sizes,
                     int holdingDays = 2, std::optional<Date> date = {}) {
    return {std::move(title),
            {.name = std::move(code),
             .anchors = {{days[0], sizes[0]}, {days[1], sizes[1]}, {days[2], sizes[2]}},
             .holdingDays = holdingDays,
             .date = date,
             .others = OtherCurves::Follow}};
}

ReadyMade fromBasel(Text title, std::string code, Shape shape, double scale) {
    return {std::move(title), {.name = std::move(code), .holdingDays = 126, .shape = shape, .scale = scale}};
}

struct Move {
    Date from;
    Xi xi;
};

std::vector<Move> movesOver(const Panel& rates, const HjmModel& model, int holdingDays) {
    std::vector<Move> moves;
    for (std::size_t from = 0; from < rates.dates.size(); ++from) {
        const std::optional<std::size_t> to = endOfHolding(rates.dates, rates.dates[from], holdingDays);
        if (!to)
            continue;
        std::vector<Anchor> seen;
        for (std::size_t i = 0; i < rates.vertices.size(); ++i)
            seen.push_back({rates.vertices[i], (rates.row(*to)[i] - rates.row(from)[i]) * basisPointsPerUnit});
        moves.push_back({rates.dates[from], closestXi(seen, model, holdingDays).first});
    }
    return moves;
}

} // namespace

const Choices<Collection>& choicesOf(Collection) {
    static const Choices<Collection> all{
        {Collection::Thesis, "thesis", Text::tr("The exchange's, and two crises")},
        {Collection::Basel, "basel", Text::tr("Basel's six")},
        {Collection::WorstMoves, "worst", Text::tr("The worst moves in this history")}};
    return all;
}

std::vector<ReadyMade> thesisScenarios() {
    const std::optional<Date> may2013 = makeDate(2013, 5, 28);
    const std::optional<Date> august2007 = makeDate(2007, 8, 13);
    return {fromThesis(Text::tr("Level up"), "level-up", {1, 504, 1092}, {80, 200, 200}),
            fromThesis(Text::tr("Level down"), "level-down", {1, 504, 1092}, {-80, -175, -175}),
            fromThesis(Text::tr("Slope up"), "slope-up", {1, 252, 882}, {80, 0, 200}),
            fromThesis(Text::tr("Slope down"), "slope-down", {1, 252, 882}, {-80, 0, -175}),
            fromThesis(Text::tr("Curvature up"), "curvature-up", {1, 525, 1092}, {80, -200, 175}),
            fromThesis(Text::tr("Curvature down"), "curvature-down", {1, 525, 1092}, {-80, 175, -175}),
            fromThesis(Text::tr("May 2013"), "2013-05-28", {1, 252, 840}, {50, 50, 30}, 2, may2013),
            fromThesis(Text::tr("August 2007"), "2007-08-13", {1, 357, 861}, {0, 100, 150}, 3, august2007),
            fromThesis(Text::tr("August 2007, variant"), "2007-08-13-variant", {1, 357, 861}, {0, 150, 150}, 3,
                       august2007)};
}

std::vector<ReadyMade> baselScenarios() {
    return {fromBasel(Text::tr("Basel parallel up"), "basel-parallel-up", Shape::Parallel, 1),
            fromBasel(Text::tr("Basel parallel down"), "basel-parallel-down", Shape::Parallel, -1),
            fromBasel(Text::tr("Basel short up"), "basel-short-up", Shape::ShortRates, 1),
            fromBasel(Text::tr("Basel short down"), "basel-short-down", Shape::ShortRates, -1),
            fromBasel(Text::tr("Basel steepener"), "basel-steepener", Shape::Steepener, 1),
            fromBasel(Text::tr("Basel flattener"), "basel-flattener", Shape::Flattener, 1)};
}

std::vector<ReadyMade> worstMoves(const FactorAnalysis& factors, int holdingDays) {
    const HjmModel model = factors.model(Tail::Formula);
    const std::vector<Move> moves = movesOver(factors.history.rates, model, holdingDays);
    require(!moves.empty(),
            Text::tr("No two dates of this history are %1 business {day|days} apart.").arg(holdingDays));

    std::vector<ReadyMade> worst;
    for (const auto& factor : choicesOf(Factor{})) {
        const auto [fall, rise] = std::ranges::minmax(
            moves, {}, [&](const Move& move) { return move.xi[static_cast<std::size_t>(factor.value)]; });
        const auto add = [&](const Move& move, const Text& title, const char* direction) {
            const Scenario named{.name = "worst-" + std::string(factor.code) + direction,
                                 .holdingDays = holdingDays,
                                 .date = move.from,
                                 .others = OtherCurves::Follow};
            worst.push_back({title.arg(factor.name).arg(move.from), withXi(named, model, move.xi)});
        };
        add(rise, Text::tr("%1 up, %2"), "-up");
        add(fall, Text::tr("%1 down, %2"), "-down");
    }
    return worst;
}

std::vector<ReadyMade> scenariosOf(Collection collection, const FactorAnalysis& factors, int holdingDays) {
    if (collection == Collection::WorstMoves)
        return worstMoves(factors, holdingDays);
    return collection == Collection::Thesis ? thesisScenarios() : baselScenarios();
}

} // namespace vertice
