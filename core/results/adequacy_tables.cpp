#include "core/results/adequacy_tables.h"
#include "core/base/error.h"
#include "core/files/decoding.h"
#include "core/liabilities/sensitivity.h"

#include <ranges>
#include <set>

namespace vertice {
namespace {

/// All that the tables say of one group, worked out once.
struct GroupRow : Balance, Sensitivity {
    Cell name;
    std::optional<double> meanTerm;
    std::optional<double> breakEven;
    Cell verdict;
};

template <class Row>
void addBalance(TableOf<Row>& table) {
    table.add("current_estimate", Text::tr("Current estimate, R$"), &Balance::estimate)
        .add("carrying_amount", Text::tr("Carrying amount, R$"), &Balance::carrying)
        .add("surplus", Text::tr("Surplus, R$"), &Balance::surplus);
}

Table latTable(const std::vector<GroupRow>& rows, const Label& model) {
    TableOf table{"lat", Text::tr("Adequacy test"), rows};
    table.add("group", Text::tr("Group"), &GroupRow::name)
        .add("model", Text::tr("Model"), [model](const GroupRow&) { return model; });
    addBalance(table);
    return table.add("mean_term", Text::tr("Mean term"), &GroupRow::meanTerm, {1})
        .add("duration", Text::tr("Duration"), &GroupRow::duration, {1})
        .add("verdict", Text::tr("Verdict"), &GroupRow::verdict)
        .done();
}

Table verdictTable(const Adequacy& test) {
    const auto constant = [](auto value) { return [value](const Settlement&) { return value; }; };
    const auto finding = [](const Settlement& settled) {
        return settled.deficit ? std::optional{*settled.deficit > Money{} ? Finding::Deficit : Finding::Surplus}
                               : std::nullopt;
    };
    return TableOf{"verdict", Text::tr("Verdict"), std::vector{test.settlement()}}
        .add("date", Text::tr("Date"), constant(test.curves.date))
        .add("verdict", Text::tr("After offsetting"), finding)
        .add("deficit", Text::tr("Deficit, R$"), &Settlement::deficit)
        .add("htm_gain", Text::tr("Gain on bonds held to maturity, R$"), constant(test.heldToMaturityGain))
        .add("pcc", Text::tr("PCC, R$"), &Settlement::pcc)
        .done();
}

Table carryingTable(const Adequacy& test) {
    struct Row : Books {
        std::string group;
    };
    std::vector<Row> rows;
    for (const GroupTest& group : test.groups)
        rows.push_back({group.liability.books, group.liability.name});
    TableOf table{"carrying", Text::tr("Carrying amounts"), std::move(rows)};
    table.add("group", Text::tr("Group"), &Row::group)
        .add("carrying_amount", Text::tr("Carrying amount, R$"),
             [](const Row& row) { return netOf(row.accounts); })
        .add("offset", Text::tr("Offset set"), &Row::pool);
    for (const auto& account : choicesOf(Account{}))
        table.add(std::string(account.code), account.name,
                  [which = account.value](const Row& row) {
                      return row.accounts.contains(which) ? std::optional{row.accounts.at(which)}
                                                          : std::nullopt;
                  },
                  {0});
    std::set<std::string> named;
    for (const GroupTest& group : test.groups)
        for (const auto& provision : group.liability.books.named)
            named.insert(provision.first);
    for (const std::string& name : named)
        table.add("other_" + foldedKey(name), Text::tr("Other, of which %1").arg(name),
                  [name](const Row& row) {
                      return row.named.contains(name) ? std::optional{row.named.at(name)} : std::nullopt;
                  },
                  {0});
    return table.asDetail().done();
}

struct ComponentValue {
    std::string group;
    Component component = Component::Net;
    Money undiscounted;
    Money value;
};

/// By group, and over all the groups. What comes in is negative.
std::pair<Table, Table> componentTables(const Adequacy& test) {
    std::vector<ComponentValue> rows;
    std::map<Component, ComponentValue> totals;
    for (const GroupTest& group : test.groups) {
        for (const auto& [component, streams] : *group.liability.components) {
            ComponentValue& row = rows.emplace_back(ComponentValue{group.liability.name, component});
            for (const DiscountedFlow& flow :
                 discounted(streams, test.curves, group.liability.books.spreadBasisPoints)) {
                row.undiscounted += flow.amount;
                row.value += flow.value();
            }
            const ComponentValue before = totals[component];
            totals[component] = {
                {}, component, before.undiscounted + row.undiscounted, before.value + row.value};
        }
    }
    const bool areKnown = totals.size() > totals.count(Component::Net);
    const auto tableOf = [](const char* name, const Text& title, std::vector<ComponentValue> values) {
        return TableOf{name, title, std::move(values)}
            .add("group", Text::tr("Group"), &ComponentValue::group)
            .add("component", Text::tr("Component"), &ComponentValue::component)
            .add("present_value", Text::tr("Present value, R$"), &ComponentValue::value)
            .add("undiscounted", Text::tr("Undiscounted, R$"), &ComponentValue::undiscounted)
            .done();
    };
    Table byGroup = tableOf("components", Text::tr("Components"), std::move(rows));
    if (!test.unvalued.empty())
        totals.clear();
    const auto sums = totals | std::views::values;
    Table overAll = tableOf("component_totals", Text::tr("Components in total"), {sums.begin(), sums.end()})
                        .without({"group"});
    byGroup.isDetail = !areKnown;
    overAll.isDetail = !areKnown || test.groups.size() == 1;
    return {byGroup, overAll};
}

Table offsettingTable(const Adequacy& test) {
    struct Row : Balance {
        Cell name;
        std::string groups;
    };
    std::vector<Row> rows;
    for (const Balance& balance : test.settlement().pools) {
        const Pool& pool = test.pools[rows.size()];
        Row& row = rows.emplace_back(Row{balance, groupCell(pool.name, pool.name.empty())});
        for (const std::size_t group : pool.groups)
            row.groups += (row.groups.empty() ? "" : " + ") + test.groups[group].liability.name;
    }
    TableOf table{"offsetting", Text::tr("Offsetting"), std::move(rows)};
    table.add("offset", Text::tr("Offset set"), &Row::name);
    addBalance(table);
    table.add("verdict", Text::tr("Verdict"), &Row::finding).add("groups", Text::tr("Groups"), &Row::groups);
    return (test.pools.size() == test.groups.size() ? table.asDetail() : table).done();
}

Table sensitivitiesTable(const std::vector<GroupRow>& rows) {
    const auto beyond = [](const GroupRow& row) {
        return row.extrapolatedShare ? std::optional{*row.extrapolatedShare * percentPerUnit} : std::nullopt;
    };
    return TableOf{"sensitivities", Text::tr("Sensitivities"), rows}
        .add("group", Text::tr("Group"), &GroupRow::name)
        .add("modified_duration", Text::tr("Modified duration"), &GroupRow::modifiedDuration)
        .add("convexity", Text::tr("Convexity"), &GroupRow::convexity, {1})
        .add("dv01", Text::tr("DV01, R$"), &GroupRow::dv01)
        .add("beyond_llp_pct", Text::tr("Past the last liquid point, %"), beyond, {1})
        .add("breakeven_shift_bp", Text::tr("Shift to zero surplus, bp"), &GroupRow::breakEven, {1})
        .done();
}

Table keyRatesTable(const std::vector<GroupRow>& rows) {
    TableOf table{"key_rates", Text::tr("DV01 by term"), rows};
    table.add("group", Text::tr("Group"), &GroupRow::name);
    for (std::size_t i = 0; i < keyRateYears.size(); ++i)
        table.add("dv01_" + std::to_string(keyRateYears[i]) + 'y', Text::tr("%1 y").arg(keyRateYears[i]),
                  [i](const GroupRow& row) { return row.keyRates[i]; }, {0});
    return table.asDetail().done();
}

Table discountingTable(const Adequacy& test) {
    struct Row : DiscountedFlow {
        std::string group;
        double spreadBasisPoints;
    };
    std::vector<Row> rows;
    for (const GroupTest& group : test.groups)
        for (const DiscountedFlow& flow : group.flows)
            rows.push_back({flow, group.liability.name, group.liability.books.spreadBasisPoints});
    return TableOf{"discounting", Text::tr("Year by year"), std::move(rows)}
        .add("group", Text::tr("Group"), &Row::group)
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("term_years", Text::tr("Term, years"), [](const Row& row) { return row.term.inYears(); }, {4})
        .add("flow", Text::tr("Flow, R$"), &Row::amount)
        .add("rate_pct", Text::tr("Rate, % a year"), [](const Row& row) { return row.rate.percent(); }, {6})
        .add("discount", Text::tr("Discount factor"),
             [](const Row& row) { return row.rate.discount(row.term); }, {8})
        .add("present_value", Text::tr("Present value, R$"), &Row::value)
        .add("extrapolated", Text::tr("Extrapolated"), &Row::extrapolated)
        .add("spread_bp", Text::tr("Spread in the rate, bp"), &Row::spreadBasisPoints, {1})
        .asDetail()
        .done();
}

Table groupCurvesTable(const Adequacy& test) {
    struct Row {
        std::string group;
        Index index;
        CurveId curve;
        Label model;
        std::optional<Date> date;
        double spreadBasisPoints;
    };
    std::vector<Row> rows;
    const auto addRowsOf = [&](const Liability& group) {
        for (const auto& [id, flows] : group.streams) {
            const auto used = test.curves.curves.find(id);
            const bool isKnown = used != test.curves.curves.end();
            rows.push_back({group.name, group.indices.contains(id) ? group.indices.at(id) : indexOf(id), id,
                            isKnown ? used->second.model : Label{"missing", Text::tr("Missing")},
                            isKnown ? used->second.date : std::nullopt, group.books.spreadBasisPoints});
        }
    };
    for (const GroupTest& group : test.groups)
        addRowsOf(group.liability);
    std::ranges::for_each(test.unvalued, addRowsOf);
    TableOf table{"group_curves", Text::tr("Curves by group"), std::move(rows)};
    table.add("group", Text::tr("Group"), &Row::group)
        .add("index", Text::tr("Index"), &Row::index)
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("model", Text::tr("Model"), &Row::model)
        .add("date", Text::tr("Date of the curve"), &Row::date)
        .add("spread_bp", Text::tr("Spread, bp"), &Row::spreadBasisPoints, {1});
    return (test.unvalued.empty() ? table.asDetail() : table).done();
}

} // namespace

Cell groupCell(const std::string& name, bool isTotal) {
    return isTotal ? Cell{Label{"total", Text::tr("Total")}} : Cell{name};
}

Cell verdictCell(const Settlement& settled) {
    return settled.hidesDeficit() ? Label{codeOf(Finding::Surplus), Text::tr("Surplus only if offset")}
                                  : toCell(settled.total.finding());
}

Text verdictOf(const Adequacy& test) {
    if (!test.unvalued.empty())
        return Text::tr("There is no total and no verdict while “%1” has no curve.")
            .arg(test.unvalued.front().name);
    const Settlement settled = test.settlement();
    if (!settled.deficit)
        return Text::tr("The current estimate is R$ %1. A verdict needs the carrying amount.")
            .arg(settled.total.estimate.inReais(), 2);
    if (*settled.deficit == Money{})
        return Text::tr("Surplus: the carrying amount exceeds the current estimate by R$ %1. No PCC is due.")
            .arg(std::abs(settled.total.surplus()->inReais()), 2);
    const Text deficit =
        settled.pools.size() == 1
            ? Text::tr("Deficit: the current estimate exceeds the carrying amount by R$ %1. The PCC is R$ %2.")
            : Text::tr("Deficit: groups that no surplus offsets fall short by R$ %1. The PCC is R$ %2.");
    const Text verdict = deficit.arg(settled.deficit->inReais(), 2).arg(settled.pcc->inReais(), 2);
    return test.heldToMaturityGain == Money{}
               ? verdict
               : Text::tr("%1 That is after the gain on bonds held to maturity.").arg(verdict);
}

Text officialNoticeOf(const Adequacy& test) {
    Text unused;
    for (const auto& [id, used] : test.curves.curves) {
        if (!used.passedOver)
            continue;
        const Text one = Text::tr("%1 of %2").arg(nameOf(id)).arg(used.passedOver->date);
        unused = unused.empty() ? one : Text::tr("%1; %2").arg(unused).arg(one);
    }
    if (unused.empty() || !test.unvalued.empty())
        return {};
    Text notice = Text::tr("This is on our fit, although the month has official coefficients: %1.")
                      .arg(unused)
                      .settledBy("--curves " + codeOf(test.curves.officialSource().value()));
    try {
        const Adequacy official = test.on(test.curves.withOfficial());
        const Settlement settled = official.settlement();
        Text estimate = Text::tr("%1 On them the current estimate is R$ %2.")
                            .arg(notice)
                            .arg(settled.total.estimate.inReais(), 2);
        if (!settled.deficit)
            return estimate;
        const bool reverses = (*settled.deficit > Money{}) != (test.settlement().deficit > Money{});
        return (reverses ? Text::tr("%1 That reverses the verdict. %2") : Text::tr("%1 %2"))
            .arg(estimate)
            .arg(verdictOf(official));
    } catch (const InputError&) {
        return notice; // a curve that cannot discount these flows must not stop the test on one that can
    }
}

AdequacyTables tablesOfAdequacy(const Adequacy& test) {
    std::vector<GroupRow> rows;
    for (const GroupTest* group : test.withTotal())
        rows.push_back({group->balance, sensitivityOf(*group), groupCell(group->liability.name, group->isTotal),
                        meanTermOf(group->liability.streams), breakEvenShift(*group),
                        group->isTotal ? verdictCell(test.settlement()) : toCell(group->balance.finding())});
    const auto [components, componentTotals] = componentTables(test);
    return {latTable(rows, test.curves.model()),
            verdictTable(test),
            carryingTable(test),
            offsettingTable(test),
            sensitivitiesTable(rows),
            keyRatesTable(rows),
            discountingTable(test),
            test.warnings,
            components,
            componentTotals,
            groupCurvesTable(test)};
}

Results describeAdequacy(const Adequacy& test) {
    return tablesOfAdequacy(test).results();
}

} // namespace vertice
