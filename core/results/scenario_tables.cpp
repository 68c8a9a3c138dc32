#include "core/results/scenario_tables.h"

namespace vertice {

std::vector<int> verticesToShow(const Shock& shock) {
    std::vector<int> vertices{1, 21, 63, 126, 252, 504, 756, 1260, 1512, 2016};
    if (const std::vector<int>& calibrated = shock.model().vertices; calibrated.size() <= 20)
        vertices.insert(vertices.end(), calibrated.begin(), calibrated.end());
    if (shock.model().vertices.back() > 2520)
        vertices.push_back(shock.model().vertices.back());
    std::ranges::transform(shock.scenario().anchors, std::back_inserter(vertices), &Anchor::days);
    std::ranges::sort(vertices);
    vertices.erase(std::ranges::unique(vertices).begin(), vertices.end());
    return vertices;
}

Table shocksTable(const StressTest& test, std::vector<int> vertices) {
    const auto shared = std::make_shared<const StressTest>(test);
    const auto at = [shared](auto measure) {
        return [shared, measure](int days) { return measure(*shared, Term::businessDays(days)); };
    };
    const auto actual = [](const StressTest& t, Term term) {
        return t.backtest && t.backtest->covers(term) ? std::optional{t.backtest->basisPoints(term)}
                                                      : std::nullopt;
    };
    using T = const StressTest&;
    return TableOf{"shocks", Text::tr("Shocks"), std::move(vertices)}
        .add("business_days", Text::tr("Days"), std::identity{})
        .add("base_pct", Text::tr("Base, %"), at([](T t, Term term) { return t.base.at(term).percent(); }), {3})
        .add("stressed_pct", Text::tr("Stressed, %"),
             at([](T t, Term term) { return t.stressed(term).percent(); }), {3})
        .add("shock_bp", Text::tr("Shock, bp"), at([](T t, Term term) { return t.shock.basisPoints(term); }),
             {1})
        .add("confidence", Text::tr("Confidence"), at([](T t, Term term) { return t.shock.confidence(term); }),
             {4})
        .add("sd_bp", Text::tr("Deviation, bp"),
             at([](T t, Term term) { return t.shock.response(term).deviation() * basisPointsPerUnit; }), {1})
        .add("actual_bp", Text::tr("Actual, bp"), at(actual), {1})
        .add("miss_bp", Text::tr("Miss, bp"), at([actual](T t, Term term) {
                 return actual(t, term) ? std::optional{t.shock.basisPoints(term) - *actual(t, term)}
                                        : std::nullopt;
             }),
             {1})
        .add("extrapolated", Text::tr("Extrapolated"),
             at([](T t, Term term) { return term > t.base.lastQuote; }))
        .done();
}

Table anchorsTable(const Shock& shock) {
    return TableOf{"anchors", Text::tr("Handles"), shock.scenario().anchors}
        .add("business_days", Text::tr("Days"), &Anchor::days)
        .add("shock_bp", Text::tr("Shock, bp"), &Anchor::basisPoints, {1})
        .add("miss_bp", Text::tr("Miss, bp"),
             [shock](const Anchor& anchor) { return shock.basisPoints(anchor.term()) - anchor.basisPoints; },
             {1})
        .done();
}

Table scenariosTable(std::vector<StressTest> tests) {
    using T = const StressTest&;
    const bool isInPart = std::ranges::any_of(tests, [](T t) { return t.valuation.isInPart; });
    TableOf table{"scenarios", Text::tr("Scenarios"), std::move(tests)};
    table.add("scenario", Text::tr("Scenario"), [](T t) { return t.shock.scenario().name; })
        .add("date", Text::tr("Date"), [](T t) { return t.base.date; })
        .add("holding_days", Text::tr("Holding"), [](T t) { return t.shock.scenario().holdingDays; })
        .add("gain", isInPart ? Text::tr("%1 (in part)").arg(Text::tr("Gain, R$")) : Text::tr("Gain, R$"),
             [](T t) {
                 return t.valuation.hasFlows || !t.valuation.flows.empty() ? std::optional{t.valuation.gain}
                                                                           : std::nullopt;
             },
             {0})
        .add("distance", Text::tr("Size, in deviations"), [](T t) { return t.shock.distance(); })
        .add("probability", Text::tr("Chance of a larger move, by the model"),
             [](T t) { return t.shock.probability(); }, {6})
        .add(
            "miss_bp", Text::tr("Error against the actual, bp"),
            [](T t) { return t.backtest ? std::optional{t.backtest->missBasisPoints(t.shock)} : std::nullopt; },
            {1});
    for (std::size_t j = 0; j < factorCount; ++j)
        table.add("xi" + std::to_string(j + 1), nameOf(static_cast<Factor>(j)),
                  [j](T t) { return t.shock.xi()[j]; });
    for (std::size_t j = 0; j < factorCount; ++j)
        table.add("share" + std::to_string(j + 1), Text::tr("%1, share").arg(nameOf(static_cast<Factor>(j))),
                  [j](T t) { return t.shock.shares()[j]; });
    return table.add("shape", Text::tr("Shape"), [](T t) { return t.shock.shape(); })
        .add("larger_moves", Text::tr("Larger past moves"),
             [](T t) { return t.precedent ? std::optional{t.precedent->larger} : std::nullopt; })
        .add("real_moves", Text::tr("Past moves"),
             [](T t) { return t.precedent ? std::optional{t.precedent->moves} : std::nullopt; })
        .done();
}

Table definitionsTable(std::span<const Scenario> scenarios) {
    struct Row {
        std::shared_ptr<const Scenario> of;
        std::optional<CurveId> curve;
        std::optional<int> days;
        std::optional<double> basisPoints;
    };
    std::vector<Row> rows;
    for (const Scenario& scenario : scenarios) {
        const auto shared = std::make_shared<const Scenario>(scenario);
        if (!scenario.hasHandles()) {
            rows.push_back({shared, scenario.curve});
            continue;
        }
        for (const Anchor& anchor : scenario.anchors)
            rows.push_back({shared, scenario.curve, anchor.days, anchor.basisPoints});
        for (const auto& [curve, anchors] : scenario.moreAnchors)
            for (const Anchor& anchor : anchors)
                rows.push_back({shared, curve, anchor.days, anchor.basisPoints});
    }
    const auto own = [](auto member) { return [member](const Row& row) { return (*row.of).*member; }; };
    return TableOf{"definitions", Text::tr("Definitions"), std::move(rows)}
        .add("scenario", Text::tr("Scenario"), own(&Scenario::name))
        .add("business_days", Text::tr("Business days"), &Row::days)
        .add("shock_bp", Text::tr("Shock, bp"), &Row::basisPoints, {1})
        .add("holding_days", Text::tr("Holding"), own(&Scenario::holdingDays))
        .add("date", Text::tr("Date"), own(&Scenario::date))
        .add("shape", Text::tr("Shape"), own(&Scenario::shape))
        .add("scale", Text::tr("Scale"), own(&Scenario::scale))
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("other_curves", Text::tr("Other curves"),
             [](const Row& row) {
                 return row.of->shape == Shape::Replay ? std::nullopt : std::optional{row.of->others};
             })
        .add("replay_from", Text::tr("Replay from"), [](const Row& row) { return row.of->replay.from; })
        .add("replay_to", Text::tr("Replay to"), [](const Row& row) { return row.of->replay.to; })
        .asDetail()
        .done();
}

Table portfolioTable(const Valuation& valuation) {
    using P = const PositionValue&;
    const auto ifCounted = [](auto amount) {
        return [amount](P p) { return p.counted ? std::optional{std::invoke(amount, p)} : std::nullopt; };
    };
    return TableOf{"portfolio", Text::tr("Portfolio"), valuation.positions}
        .add("instrument", Text::tr("Instrument"), [](P p) { return p.position.asset; })
        .add("maturity", Text::tr("Maturity"),
             [](P p) {
                 return p.position.asset == Asset::Cash ? std::nullopt : std::optional{p.position.maturity};
             })
        .add("quantity", Text::tr("Quantity"), [](P p) { return p.position.quantity; }, {0})
        .add("face", Text::tr("Face, R$"), [](P p) { return p.position.face; })
        .add("curve", Text::tr("Curve"), [](P p) { return p.position.curve(); })
        .add("base_value", Text::tr("Base value, R$"), ifCounted(&PositionValue::base), {0})
        .add("stressed_value", Text::tr("Stressed value, R$"), ifCounted(&PositionValue::stressed), {0})
        .add("gain", Text::tr("Gain, R$"), ifCounted(&PositionValue::gain), {0})
        .add("value", Text::tr("Market value, R$"),
             ifCounted([](P p) { return isFuture(p.position.asset) ? Money{} : p.base; }), {0})
        .add("spread_bp", Text::tr("Spread, bp"), &PositionValue::spreadBasisPoints, {1})
        .done();
}

Table largerMovesTable(const StressTest& test) {
    std::vector<RealMove> moves = test.precedent.value_or(Precedent{}).episodes;
    std::ranges::stable_sort(moves, std::greater{}, &RealMove::distance);
    return TableOf{"larger_moves", Text::tr("Larger moves"), std::move(moves)}
        .add("from", Text::tr("From"), &RealMove::from)
        .add("to", Text::tr("To"), &RealMove::to)
        .add("distance", Text::tr("Size, in deviations"), &RealMove::distance)
        .asDetail()
        .done();
}

Table riskTable(const Simulation& simulation) {
    std::vector<Risk> rows;
    for (const double confidence : {0.95, 0.975, 0.99})
        rows.push_back(simulation.riskAt(confidence));
    return TableOf{"risk", Text::tr("Monte Carlo"), std::move(rows)}
        .add("confidence", Text::tr("Confidence"), &Risk::confidence, {3})
        .add("var", Text::tr("VaR, R$"), &Risk::valueAtRisk, {0})
        .add("expected_shortfall", Text::tr("Expected shortfall, R$"), &Risk::expectedShortfall, {0})
        .add("holding_days", Text::tr("Holding"), [days = simulation.holdingDays](const Risk&) { return days; })
        .add("paths", Text::tr("Paths"), [paths = simulation.gains.size()](const Risk&) { return paths; })
        .done();
}

} // namespace vertice
