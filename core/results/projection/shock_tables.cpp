#include "core/results/projection/shock_tables.h"

#include <future>

namespace vertice {
namespace {

/// Of the rows `shocks`, whose outcomes `found` gives when they are wanted.
Table shocksTable(const std::vector<SizedShock>& shocks, const std::shared_future<AssumptionShocks>& found) {
    struct Row : SizedShock {
        std::size_t place;
    };
    std::vector<Row> rows;
    for (const SizedShock& shock : shocks)
        rows.push_back({shock, rows.size()});
    const auto settled = [found](const auto& get) {
        return [found, get](const Row& row) { return get(found.get().tests.at(row.place).settlement); };
    };
    const auto change = [found](const Settlement& one) {
        return one.total.estimate - found.get().base.total.estimate;
    };
    const auto relative = [found, change](const Settlement& one) {
        return change(one).inReais() / std::abs(found.get().base.total.estimate.inReais()) * percentPerUnit;
    };
    Table table =
        TableOf{"assumption_shocks", Text::tr("If an assumption moves"), std::move(rows)}
            .add("assumption", Text::tr("Assumption"), &Row::shocked)
            .add("size", Text::tr("Shock"), &Row::size, {1})
            .add("unit", Text::tr("Unit"), [](const Row& row) { return unitOf(row.shocked); })
            .add("current_estimate", Text::tr("Current estimate, R$"),
                 settled([](const Settlement& one) { return one.total.estimate; }), {0})
            .add("change", Text::tr("Change, R$"), settled(change), {0})
            .add("change_pct", Text::tr("Change, %"), settled(relative))
            .add("surplus", Text::tr("Surplus, R$"),
                 settled([](const Settlement& one) { return one.total.surplus(); }), {0})
            .add("pcc", Text::tr("PCC, R$"), settled([](const Settlement& one) { return one.pcc; }), {0})
            .done();
    table.plot = Plot{.x = "assumption",
                      .y = {"change"},
                      .measure = Text::tr("What each shock does to the current estimate"),
                      .isTornado = true};
    return table;
}

Table deferredShocksTable(const LiabilityOptions& options, const std::function<AssumptionShocks()>& work) {
    Table table = shocksTable(shocksFor(options), std::async(std::launch::deferred, work).share());
    table.isDetail = true;
    return table;
}

} // namespace

Results describeAssumptionShocks(const AssumptionShocks& shocks) {
    return {{shocksTable({shocks.tests.begin(), shocks.tests.end()},
                         std::async(std::launch::deferred, [shocks] { return shocks; }).share())},
            shocks.warnings};
}

Table shocksTableOnDemand(const Adequacy& test, const LiabilityOptions& options) {
    return deferredShocksTable(options, [test, options] { return shockAssumptions(test, options); });
}

Table shocksTableOnDemand(const CurveSet& curves, const LiabilityOptions& options) {
    return deferredShocksTable(options, [curves, options] {
        return shockAssumptions(testAdequacy(liabilitiesOn(curves.date, options), curves, options), options);
    });
}

} // namespace vertice
