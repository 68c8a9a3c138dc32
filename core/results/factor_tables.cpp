#include "core/results/factor_tables.h"

#include <numeric>
#include <utility>

namespace vertice {
namespace {

Table factorsTable(const FactorAnalysis& factors) {
    struct Row : Volatility {
        Factor factor = Factor::Level;
        double share = 0;
        double rSquared = 0;
    };
    std::vector<Row> rows;
    for (std::size_t j = 0; j < factorCount; ++j)
        rows.push_back({factors.fits[j].function, static_cast<Factor>(j), factors.components.shares[j],
                        factors.fits[j].rSquared});
    return TableOf{"factors", Text::tr("Factors"), std::move(rows)}
        .add("factor", Text::tr("Factor"), [](const Row& row) { return static_cast<int>(row.factor) + 1; })
        .add("share", Text::tr("Share of variance"), &Row::share, {4})
        .add("alpha", Text::verbatim("α"), &Row::alpha, {6})
        .add("beta", Text::verbatim("β"), &Row::beta, {6})
        .add("gamma", Text::verbatim("γ"), &Row::gamma, {4})
        .add("delta", Text::verbatim("δ"), &Row::delta, {6})
        .add("r2", Text::verbatim("R²"), &Row::rSquared, {4})
        .add("name", Text::tr("Name"), &Row::factor)
        .done();
}

Table loadingsTable(const FactorAnalysis& factors) {
    const std::vector<int>& vertices = factors.history.changes.vertices;
    std::vector<std::size_t> rows(vertices.size());
    std::iota(rows.begin(), rows.end(), 0);
    const auto from = [](const auto& values) { return [values](std::size_t i) { return values[i]; }; };
    TableOf table{"loadings", Text::tr("Loadings"), std::move(rows)};
    table.add("business_days", Text::tr("Business days"), from(vertices));
    for (std::size_t j = 0; j < factorCount; ++j)
        table.add("loading" + std::to_string(j + 1), nameOf(static_cast<Factor>(j)),
                  from(factors.components.loadings[j]), {4});
    for (std::size_t j = 0; j < factorCount; ++j)
        table.add("volatility" + std::to_string(j + 1),
                  Text::tr("Volatility: %1").arg(nameOf(static_cast<Factor>(j))),
                  from(factors.fits[j].observed), {5});
    return table.done();
}

Table invarianceTable(const Panel& changes) {
    using R = const Invariance&;
    return TableOf{"invariance", Text::tr("Invariance"), invarianceOf(changes)}
        .add("business_days", Text::tr("Business days"), &Invariance::vertex)
        .add("sd_first_half_bp", Text::tr("Deviation in the first half, bp"),
             [](R r) { return r.deviationFirstHalf * basisPointsPerUnit; })
        .add("sd_second_half_bp", Text::tr("In the second half, bp"),
             [](R r) { return r.deviationSecondHalf * basisPointsPerUnit; })
        .add("ks_distance", Text::tr("Kolmogorov-Smirnov distance"), &Invariance::distance, {3})
        .add("autocorrelation", Text::tr("Autocorrelation"), &Invariance::autocorrelation, {3})
        .asDetail()
        .done();
}

} // namespace

FactorTables tablesOfFactors(const FactorAnalysis& factors) {
    return {factorsTable(factors), loadingsTable(factors), invarianceTable(factors.history.changes),
            factors.warnings()};
}

Results describeFactors(const FactorAnalysis& factors) {
    return tablesOfFactors(factors).results();
}

Results describeRolling(const RollingComponents& rolling) {
    using Row = std::pair<Date, PerFactor<double>>;
    std::vector<Row> rows;
    for (std::size_t i = 0; i < rolling.dates.size(); ++i)
        rows.emplace_back(rolling.dates[i], rolling.windows[i].shares);
    TableOf table{"rolling", Text::tr("Rolling window"), std::move(rows)};
    table.add("date", Text::tr("Date"), &Row::first);
    for (std::size_t j = 0; j < factorCount; ++j)
        table.add("share" + std::to_string(j + 1), nameOf(static_cast<Factor>(j)),
                  [j](const Row& row) { return row.second[j]; }, {4});
    return {{table.asDetail().done()}, rolling.warnings};
}

} // namespace vertice
