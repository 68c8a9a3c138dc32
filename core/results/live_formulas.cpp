#include "core/results/live_formulas.h"

#include "core/results/fit_tables.h"
#include "core/tables/localised.h"
#include <fmt/format.h>

namespace vertice {
namespace {

struct FormulaCurve {
    CurveId id;
    SvenssonCurve curve;
};

Table discountCurvesTable(std::vector<FormulaCurve> curves) {
    using C = const FormulaCurve&;
    TableOf table{"discount_curves", Text::tr("Coefficients used"), std::move(curves)};
    table.add("curve", Text::tr("Curve"), &FormulaCurve::id);
    addCoefficients(table, [](C c) { return c.curve.coefficients(); });
    return table
        .add("floor_years", Text::tr("Flat below, years"), [](C c) { return c.curve.floorTerm().inYears(); },
             {4})
        .add("compounding", Text::tr("Compounding"), [](C c) { return c.curve.limit().compounding(); })
        .add("bridge_years", Text::tr("Flat-forward up to, years"),
             [](C c) { return c.curve.bridgeEnd().inYears(); }, {4})
        .done();
}

/// "C5", of a column of one letter.
std::string cellOf(const Table& table, std::string_view column, std::size_t row) {
    return fmt::format("{}{}", static_cast<char>('A' + (&table.at(column) - table.columns.data())), row + 2);
}

/// In percent, and in the market's compounding; empty if that takes more than a line.
std::string rateFormula(const FormulaCurve& used, const Table& coefficients, std::size_t row,
                        const std::string& term, bool isBridged) {
    const auto at = [&](std::string_view name) {
        return fmt::format("discount_curves!${}${}", cellOf(coefficients, name, row).front(), row + 2);
    };
    const auto svensson = [&](const std::string& years) {
        const auto slope = [&](std::string_view lambda) {
            return fmt::format("(1-EXP(-{0}*{1}))/({0}*{1})", at(lambda), years);
        };
        const auto hump = [&](std::string_view lambda) {
            return fmt::format("({}-EXP(-{}*{}))", slope(lambda), at(lambda), years);
        };
        return fmt::format("{}+{}*{}+{}*{}+{}*{}", at("beta0"), at("beta1"), slope("lambda1"), at("beta2"),
                           hump("lambda1"), at("beta3"), hump("lambda2"));
    };
    const Compounding own = used.curve.limit().compounding();
    const Compounding quoted = conventionOf(used.id).quoted;
    const bool converts = own == Compounding::Continuous && quoted == Compounding::Annual;
    if (isBridged) // the logarithm of the growth runs straight from one end of the bridge to the other
        return converts ? fmt::format("100*(EXP((({3})*{1}*({2}-{0})+({4})*{2}*({0}-{1}))/({2}-{1})/{0})-1)",
                                      term, at("floor_years"), at("bridge_years"), svensson(at("floor_years")),
                                      svensson(at("bridge_years")))
                        : "";
    const std::string rate = svensson(fmt::format("MAX({},{},0.000001)", term, at("floor_years")));
    if (own == quoted)
        return fmt::format("100*({})", rate);
    return converts ? fmt::format("100*(EXP({})-1)", rate) : "";
}

void setFormula(Table& table, std::string_view column, std::function<std::string(std::size_t)> formula) {
    std::ranges::find(table.columns, column, &Column::name)->formula = std::move(formula);
}

/// As a formula writes a word, in the language of the workbook.
std::string inQuotes(const Text& words) {
    return '"' + localised(words).toStdString() + '"';
}

/// Less than half a centavo short is no deficit.
std::string findingFormula(const std::string& surplus,
                           const std::string& ifNoDeficit = inQuotes(nameOf(Finding::Surplus))) {
    return fmt::format("IF({}>-0.005,{},{})", surplus, ifNoDeficit, inQuotes(nameOf(Finding::Deficit)));
}

/// Empty if the pool has more groups than a formula can list.
std::string poolFormula(const Table& lat, std::string_view column, const std::vector<Pool>& pools,
                        std::size_t pool) {
    constexpr std::size_t mostListed = 150;
    if (pools.size() == 1)
        return referenceTo(lat, column, lat.rows - 1);
    std::string sum;
    for (const std::size_t group : pools[pool].groups)
        sum += (sum.empty() ? "" : "+") + referenceTo(lat, column, group);
    return pools[pool].groups.size() <= mostListed ? sum : "";
}

} // namespace

std::string referenceTo(const Table& table, std::string_view column, std::size_t row) {
    return table.name + '!' + cellOf(table, column, row);
}

void addLiveVerdict(AdequacyTables& tables, const Adequacy& test) {
    const Table lat = tables.lat;
    const Table sets = tables.offsetting;
    const Table verdict = tables.verdict;
    const std::size_t groups = test.groups.size();
    const Table books = tables.carrying;
    setFormula(tables.carrying, "carrying_amount", [books](std::size_t row) {
        const auto cell = [&](Account account) { return cellOf(books, codeOf(account), row); };
        return fmt::format("SUM({}:{})-SUM({}:{})", cell(Account::Pmbac), cell(Account::Other),
                           cell(Account::AcquisitionCosts), cell(Account::Intangibles));
    });
    if (!test.hasOneCarryingAmount)
        setFormula(tables.lat, "carrying_amount", [lat, books, groups](std::size_t row) {
            return row < groups ? referenceTo(books, "carrying_amount", row)
                                : fmt::format("SUM({}:{})", cellOf(lat, "carrying_amount", 0),
                                              cellOf(lat, "carrying_amount", groups - 1));
        });
    setFormula(tables.lat, "verdict", [=](std::size_t row) {
        if (row < groups)
            return findingFormula(cellOf(lat, "surplus", row));
        return findingFormula(cellOf(lat, "surplus", row),
                              fmt::format("IF({}>0,{},{})", referenceTo(verdict, "deficit", 0),
                                          inQuotes(Text::tr("Surplus only if offset")),
                                          inQuotes(nameOf(Finding::Surplus))));
    });

    for (const char* column : {"current_estimate", "carrying_amount"})
        setFormula(tables.offsetting, column, [lat, column, pools = test.pools](std::size_t row) {
            return poolFormula(lat, column, pools, row);
        });
    setFormula(tables.offsetting, "surplus", [sets](std::size_t row) {
        return cellOf(sets, "carrying_amount", row) + '-' + cellOf(sets, "current_estimate", row);
    });
    setFormula(tables.offsetting, "verdict",
               [sets](std::size_t row) { return findingFormula(cellOf(sets, "surplus", row)); });

    setFormula(tables.verdict, "deficit", [sets](std::size_t) {
        return fmt::format("-SUMPRODUCT(({0}:{1}<=-0.005)*{0}:{1})", referenceTo(sets, "surplus", 0),
                           cellOf(sets, "surplus", sets.rows - 1));
    });
    setFormula(tables.verdict, "verdict",
               [verdict](std::size_t) { return findingFormula('-' + cellOf(verdict, "deficit", 0)); });
    setFormula(tables.verdict, "pcc", [verdict](std::size_t) {
        return fmt::format("MAX({}-{},0)", cellOf(verdict, "deficit", 0), cellOf(verdict, "htm_gain", 0));
    });
}

void linkHeadline(Table& headline, const AdequacyTables& tables) {
    const Table items = headline;
    setFormula(headline, "amount", [items, lat = tables.lat, verdict = tables.verdict](std::size_t row) {
        const std::string item = std::get<Label>(items.at("item").cell(row)).code;
        const Table& source = lat.column(item) != nullptr ? lat : verdict;
        return referenceTo(source, item, source.rows - 1);
    });
    if (headline.column("change") != nullptr)
        setFormula(headline, "change", [items](std::size_t row) {
            return cellOf(items, "amount", row) + '-' + cellOf(items, "last_amount", row);
        });
}

void linkResultsByGroup(Table& results, const Table& lat, std::size_t groups) {
    for (const char* column : {"carrying_amount", "current_estimate", "surplus", "verdict"})
        setFormula(results, column, [lat, column, groups, total = results.rows - 1](std::size_t row) {
            if (row == total)
                return referenceTo(lat, column, lat.rows - 1);
            return row < groups ? referenceTo(lat, column, row) : std::string{}; // or else a group that went
        });
}

Table addLiveFormulas(Table& lat, Table& discounting, const Adequacy& test) {
    std::vector<FormulaCurve> curves;
    for (const auto& [id, used] : test.curves.curves)
        if (const auto* svensson = dynamic_cast<const SvenssonCurve*>(used.curve.get()))
            curves.push_back({id, *svensson});
    const bool hasSpreads = std::ranges::any_of(
        test.groups, [](const GroupTest& group) { return group.liability.books.spreadBasisPoints != 0; });
    DiscountedFlows flows;
    std::vector<std::pair<std::size_t, std::size_t>> spans; // each group's rows, and then all of them
    for (const GroupTest& group : test.groups) {
        spans.emplace_back(flows.size(), flows.size() + group.flows.size());
        std::ranges::copy(group.flows, std::back_inserter(flows));
    }
    spans.emplace_back(0, flows.size());

    Table coefficients = discountCurvesTable(curves);
    const Table rows = discounting;
    setFormula(discounting, "rate_pct", [=](std::size_t row) {
        const auto used = std::ranges::find(curves, flows[row].curve, &FormulaCurve::id);
        const std::string rate =
            used == curves.end()
                ? ""
                : rateFormula(*used, coefficients, static_cast<std::size_t>(used - curves.begin()),
                              cellOf(rows, "term_years", row), used->curve.isBridged(flows[row].term));
        return rate.empty() || !hasSpreads ? rate : rate + '+' + cellOf(rows, "spread_bp", row) + "/100";
    });
    setFormula(discounting, "discount", [=](std::size_t row) {
        const std::string rate = cellOf(rows, "rate_pct", row);
        const std::string term = cellOf(rows, "term_years", row);
        return conventionOf(flows[row].curve).quoted == Compounding::Linear
                   ? fmt::format("1/(1+{}/100*{})", rate, term)
                   : fmt::format("1/(1+{}/100)^{}", rate, term);
    });
    setFormula(discounting, "present_value", [=](std::size_t row) {
        return cellOf(rows, "flow", row) + '*' + cellOf(rows, "discount", row);
    });

    const Table groups = lat;
    setFormula(lat, "current_estimate", [=](std::size_t row) {
        const auto [first, end] = spans[row];
        return first == end ? ""
                            : fmt::format("SUM(discounting!{}:{})", cellOf(rows, "present_value", first),
                                          cellOf(rows, "present_value", end - 1));
    });
    setFormula(lat, "surplus", [=](std::size_t row) {
        return cellOf(groups, "carrying_amount", row) + '-' + cellOf(groups, "current_estimate", row);
    });
    return coefficients;
}

Results withLiveFormulas(Results adequacy, const Adequacy& test) {
    const auto named = [&adequacy](std::string_view name) -> Table& {
        return adequacy.tables[static_cast<std::size_t>(&adequacy.table(name) - adequacy.tables.data())];
    };
    Table coefficients = addLiveFormulas(named("lat"), named("discounting"), test);
    adequacy.tables.push_back(std::move(coefficients));
    return adequacy;
}

} // namespace vertice
