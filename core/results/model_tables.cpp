#include "core/results/model_tables.h"

#include "core/curves/vasicek.h"
#include "core/fitting/alarms.h"

namespace vertice {
namespace {

Table namedValuesTable(std::vector<std::pair<Label, NamedValue>> rows) {
    using R = const std::pair<Label, NamedValue>&;
    return TableOf{"parameters", Text::tr("Parameters"), std::move(rows)}
        .add("model", Text::tr("Curve"), [](R r) { return r.first; })
        .add("parameter", Text::tr("Parameter"),
             [](R r) {
                 return Label{r.second.code, r.second.name};
             })
        .add("value", Text::tr("Value"), [](R r) { return r.second.value; }, {6})
        .done();
}

Table modelsTable(const Comparison& comparison) {
    const auto ifFitted = [](auto measure) {
        return [measure](const Entry& entry) {
            return entry.estimate ? std::optional{std::invoke(measure, *entry.estimate)} : std::nullopt;
        };
    };
    TableOf table{"models", Text::tr("Models"), comparison.entries};
    table.add("model", Text::tr("Model"), &Entry::contender)
        .add("rmse_bp", Text::tr("RMSE, bp"), ifFitted(&Estimate::rmseBasisPoints))
        .add("objective", Text::tr("Objective"),
             ifFitted([](const Estimate& e) { return e.objective.total(); }), scientific);
    for (const int years : {10, 30, 50, 80})
        table.add("rate_" + std::to_string(years) + "y_pct", Text::tr("%1 years, %").arg(years),
                  ifFitted([years](const Estimate& e) { return e.spot(Term::years(years)).percent(); }));
    return table
        .add("limit_pct", Text::tr("Limit, %"), ifFitted([](const Estimate& e) { return e.beta0().percent(); }))
        .done();
}

Text faultOf(const Entry& entry) {
    if (!entry.estimate)
        return entry.failure;
    if (entry.estimate->stop() == Stop::Failed)
        return Text::tr("The solver failed, so this is not the best fit.");
    if (entry.estimate->stop() == Stop::IterationLimit)
        return Text::tr("The solver reached its iteration limit.");
    if (const double miss = entry.estimate->worstMissBasisPoints();
        miss > poorFitBasisPoints && entry.contender != Contender::Official)
        return Text::tr("It misses the quotes by up to %1 bp, so it is no curve to discount with.")
            .arg(miss, 0);
    return {};
}

} // namespace

Table sideBySide(const std::vector<NamedCurve>& curves, CurveId id, std::vector<Term> terms) {
    TableOf table{"rates", Text::tr("Spot rates, % a year"), std::move(terms)};
    table.add("term_years", Text::tr("Term, years"), &Term::inYears);
    for (const NamedCurve& one : curves)
        table.add(one.label.code + "_pct", one.label.name,
                  [curve = one.curve, quoted = conventionOf(id).quoted](Term term) {
                      return curve->spot(term).as(quoted, term).percent();
                  },
                  {4});
    return table.done();
}

Table parametersTable(const std::vector<NamedCurve>& curves) {
    std::vector<std::pair<Label, NamedValue>> rows;
    for (const NamedCurve& one : curves)
        for (const NamedValue& value : one.curve->parameters())
            rows.emplace_back(one.label, value);
    return namedValuesTable(std::move(rows));
}

std::vector<NamedCurve> curvesOf(const Comparison& comparison) {
    std::vector<NamedCurve> curves;
    for (const Entry& entry : comparison.entries)
        if (entry.estimate)
            curves.push_back({{codeOf(entry.contender), nameOf(entry.contender)}, entry.estimate->curve});
    return curves;
}

NamedCurve named(const OfficialCurve& official) {
    const Text name = official.publisher.empty()
                          ? Text::tr("%1").arg(official.date)
                          : Text::tr("%1, %2").arg(official.publisher).arg(official.date);
    return {{toIso(official.date), name}, std::make_shared<SvenssonCurve>(official.asCurve())};
}

ComparisonTables tablesOfComparison(const Comparison& comparison, const Method& method,
                                    std::vector<Term> terms) {
    const std::vector<NamedCurve> curves = curvesOf(comparison);
    ComparisonTables tables{modelsTable(comparison),
                            TableOf{"gaps", Text::tr("Gaps between models"), comparison.gaps()}
                                .add("term_years", Text::tr("Term, years"),
                                     [](const ModelGap& gap) { return gap.term.inYears(); }, {0})
                                .add("gap_bp", Text::tr("Gap, bp"), &ModelGap::basisPoints, {0})
                                .add("min_pct", Text::tr("Lowest, %"), &ModelGap::lowestPercent)
                                .add("min_model", Text::tr("Model"), &ModelGap::lowest)
                                .add("max_pct", Text::tr("Highest, %"), &ModelGap::highestPercent)
                                .add("max_model", Text::tr("Model"), &ModelGap::highest)
                                .done(),
                            parametersTable(curves),
                            sideBySide(curves, comparison.problem.curve, std::move(terms))};
    for (const Entry& entry : comparison.entries)
        if (const Text fault = faultOf(entry); !fault.empty())
            tables.warnings.push_back(Text::tr("%1: %2").arg(nameOf(entry.contender)).arg(fault));
    const auto isSmithWilson = [](const Entry& entry) {
        return entry.estimate && entry.contender == Contender::SmithWilson;
    };
    if (!method.ufrPercent && std::ranges::any_of(comparison.entries, isSmithWilson))
        tables.warnings.push_back(
            Text::tr("With no UFR given, Smith-Wilson takes the last liquid rate as its own."));
    return tables;
}

Results describeComparison(const Comparison& comparison, const Method& method, std::vector<Term> terms) {
    return tablesOfComparison(comparison, method, std::move(terms)).results();
}

Results describeBreakEven(const BreakEven& breakEven, std::vector<Term> terms) {
    Warnings warnings = alarmsAbout(*breakEven.nominal);
    std::ranges::move(alarmsAbout(*breakEven.real), std::back_inserter(warnings));
    if (const std::optional<Text> alarm = alarmAboutDeflation(*breakEven.nominal->curve, *breakEven.real->curve,
                                                              breakEven.real->problem.curve))
        warnings.push_back(*alarm);
    return {{TableOf{"breakeven", Text::tr("Break-even inflation"), std::move(terms)}
                 .add("term_years", Text::tr("Term, years"), &Term::inYears)
                 .add("nominal_pct", Text::tr("Nominal, % a year"),
                      [breakEven](Term term) { return breakEven.nominal->spot(term).percent(); }, {4})
                 .add("real_pct", Text::tr("Real, % a year"),
                      [breakEven](Term term) { return breakEven.real->spot(term).percent(); }, {4})
                 .add("breakeven_pct", Text::tr("Inflation, % a year"),
                      [breakEven](Term term) { return breakEven.at(term).percent(); }, {4})
                 .add("extrapolated", Text::tr("Extrapolated"),
                      [breakEven](Term term) { return term > breakEven.lastQuoted(); })
                 .done()},
            warnings};
}

Results describeVasicek(const MonthlyMoments& moments, const VasicekParameters& parameters) {
    std::vector<std::pair<Label, NamedValue>> rows;
    for (const NamedValue& value : parameters.named())
        rows.emplace_back(Label{codeOf(Model::Vasicek), nameOf(Model::Vasicek)}, value);
    using M = const MonthlyMoment&;
    const auto shape = [shapes = moments.shapes](auto member) {
        return [shapes, member](M m) {
            return shapes.contains(m.months) ? toCell(shapes.at(m.months).*member) : Cell{};
        };
    };
    return {{namedValuesTable(std::move(rows)),
             TableOf{"moments", Text::tr("Moments of the continuous monthly rate"), moments.terms}
                 .add("months", Text::tr("Months"), &MonthlyMoment::months, {0})
                 .add("mean", Text::tr("Mean"), &MonthlyMoment::mean, {6})
                 .add("model_mean", Text::tr("The model's mean"),
                      [parameters](M m) { return parameters.mean(m.months); }, {6})
                 .add("sd", Text::tr("Deviation"), &MonthlyMoment::deviation, {6})
                 .add("model_sd", Text::tr("The model's deviation"),
                      [parameters](M m) { return parameters.deviation(m.months); }, {6})
                 .add("median", Text::tr("Median"), shape(&SampleShape::median), {6})
                 .add("skewness", Text::tr("Skewness"), shape(&SampleShape::skewness), {3})
                 .add("kurtosis", Text::tr("Excess kurtosis"), shape(&SampleShape::kurtosis), {3})
                 .done()}};
}

Results describeVasicekFit(const MonthlyMoments& moments, const VasicekFit& fitted) {
    Results results = describeVasicek(moments, fitted.parameters);
    results.tables.push_back(TableOf{"solver", Text::tr("Solver"), std::vector{fitted}}
                                 .add("stop", Text::tr("Why it stopped"), &VasicekFit::stop)
                                 .done());
    if (fitted.stop != Stop::Converged)
        results.warnings.push_back(fitted.stop == Stop::Failed
                                       ? Text::tr("The solver failed, so this is not the best fit.")
                                       : Text::tr("The solver reached its iteration limit."));
    return results;
}

} // namespace vertice
