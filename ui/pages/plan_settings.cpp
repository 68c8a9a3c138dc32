#include "ui/pages/plan_settings.h"

namespace vertice::ui {
namespace {

auto datesWithQuotes(Document& document) {
    return [&document] { return document.study().quotes().dates(document.curve(), Frequency::Monthly); };
}

} // namespace

void addMethodSettings(Section& section, Document& document) {
    const Text model = Text::tr("Model");
    section.choice(model, document.bind(
                              model, [](auto& plan) -> auto& { return plan.method.model; }));

    const Text solver = Text::tr("Solver");
    section
        .choice(solver, document.bind(
                            solver, [](auto& plan) -> auto& { return plan.method.solver; }))
        .explained(Text::tr("The global search finds the lowest objective and needs no seed. SUSEP's genetic "
                            "algorithm may stop at another minimum."));

    addSeedSetting(section, document, Text::tr("Seed")).shownWhen([&document] {
        return document.plan().method.solver == Solver::Genetic;
    });
    addWeightSetting(section, document);
}

Setting& addSeedSetting(Section& section, Document& document, const Text& label) {
    return section.number(label, {0, 1e9},
                          document.bind(
                              label, [](auto& plan) -> auto& { return plan.method.seed; }));
}

void addWeightSetting(Section& section, Document& document) {
    const Text weight = Text::tr("Stability weight");
    section
        .slider(weight, {0, 1, 0.01, 3}, 0.5,
                document.bind(
                    weight, [](auto& plan) -> auto& { return plan.method.weight; }),
                document.gesture())
        .explained(Text::tr("At 0 the curve only follows the quotes. A higher weight holds its long end closer "
                            "to the previous curve."));
}

void addPointSettings(Section& section, Document& document) {
    const auto filtering = [&document] { return document.plan().method.selection.filter; };

    const Text filter = Text::tr("Apply SUSEP's filters");
    section.check(filter, document.bind(
                              filter, [](auto& plan) -> auto& { return plan.method.selection.filter; }));

    const Text boxplot = Text::tr("Drop boxplot outliers");
    section
        .check(boxplot, document.bind(
                            boxplot, [](auto& plan) -> auto& { return plan.method.selection.boxplot; }))
        .enabledWhen(filtering);

    const Text full = Text::tr("Filter own lists too");
    section
        .check(full, document.bind(
                         full, [](auto& plan) -> auto& { return plan.method.selection.asFullTable; }))
        .enabledWhen(filtering)
        .explained(Text::tr("A list without tickers or volumes is taken as already chosen. Tick this if it is "
                            "a copy of B3's full table."));

    const Text contracts = Text::tr("Contracts in the last expiry");
    section
        .number(contracts, {0, 1e7, 100},
                document.bind(
                    contracts, [](auto& plan) -> auto& { return plan.method.selection.minContracts; }))
        .enabledWhen(filtering);

    const Text shortest = Text::tr("Shortest term, calendar days");
    section
        .number(shortest, {0, 3650, 30},
                document.bind(
                    shortest, [](auto& plan) -> auto& { return plan.method.selection.minCalendarDays; }))
        .enabledWhen(filtering);

    const Text longest = Text::tr("Longest term, days");
    section
        .optionalNumber(longest, {0, 72'000, 252, 0, Text::tr("no cap")},
                        document.bind(
                            longest, [](auto& plan) -> auto& { return plan.method.selection.maxDays; }))
        .explained(Text::tr("In business days, and in calendar days for the dollar coupon."));
}

void addPeriodSettings(Section& section, Document& document) {
    const Text period = Text::tr("Period");
    section.choice(Text::tr("Dates"), document.bind(
                                          period, [](auto& plan) -> auto& { return plan.every; }));
    section.month(Text::tr("From"), Text::tr("the first"), false, datesWithQuotes(document),
                  document.bind(
                      period, [](auto& plan) -> auto& { return plan.period.from; }));
    section.month(Text::tr("To"), Text::tr("the last"), true, datesWithQuotes(document),
                  document.bind(
                      period, [](auto& plan) -> auto& { return plan.period.to; }));
}

void addCalibrationPeriod(Section& section, Document& document) {
    const Text period = Text::tr("Calibration period");
    section.month(Text::tr("From"), Text::tr("the first"), false, datesWithQuotes(document),
                  document.bind(
                      period, [](auto& plan) -> auto& { return plan.calibration.from; }));
    section.month(Text::tr("To"), Text::tr("the last"), true, datesWithQuotes(document),
                  document.bind(
                      period, [](auto& plan) -> auto& { return plan.calibration.to; }));
}

void addGeneticSettings(Section& section, Document& document) {
    const Text sigma = Text::tr("σ, noise");
    section.number(sigma, {0.01, 10, 0.05, 3},
                   document.bind(
                       sigma, [](auto& plan) -> auto& { return plan.method.genetic.sigma; }));
    const Text eta = Text::tr("η, survivors");
    section.number(eta, {0.01, 0.99, 0.025, 3},
                   document.bind(
                       eta, [](auto& plan) -> auto& { return plan.method.genetic.survival; }));
    const Text alpha = Text::tr("α, elitism");
    section.number(alpha, {1, 100, 1, 1},
                   document.bind(
                       alpha, [](auto& plan) -> auto& { return plan.method.genetic.alpha; }));
    const Text pi = Text::tr("π, mutation");
    section.number(pi, {0, 1, 0.05, 3},
                   document.bind(
                       pi, [](auto& plan) -> auto& { return plan.method.genetic.mutation; }));
}

void addLimitSettings(Section& section, Document& document) {
    const Text floor = Text::tr("Flat below, years");
    const Binding<Term> floorTerm = document.bind(
        floor, [](auto& plan) -> auto& { return plan.method.floorTerm; });
    section.number<double>(floor, {0, 10, 0.25, 2},
                           {[floorTerm] { return floorTerm.get().inYears(); },
                            [floorTerm](double years) { floorTerm.set(Term::years(years)); }});
    const Text lowest = Text::tr("Lowest λ");
    section.number(lowest, {0.0001, 1000, 0.01, 4},
                   document.bind(
                       lowest, [](auto& plan) -> auto& { return plan.method.limits.minLambda; }));
    const Text highest = Text::tr("Highest λ");
    section.number(highest, {0.01, 1000, 1, 2},
                   document.bind(
                       highest, [](auto& plan) -> auto& { return plan.method.limits.maxLambda; }));
    const Text beta = Text::tr("Highest |β|");
    section.number(beta, {0.01, 100, 0.5, 2},
                   document.bind(
                       beta, [](auto& plan) -> auto& { return plan.method.limits.maxBeta; }));
    const Text positive = Text::tr("Keep β0 positive");
    section.check(positive,
                  document.bind(
                      positive, [](auto& plan) -> auto& { return plan.method.limits.positiveBeta0; }));

    const Text restore = Text::tr("Restore SUSEP's settings");
    section.button(restore, [&document, restore] {
        document.editPlan(restore, [](SeriesPlan& plan) { plan.method = presetFor(plan.curve).method; });
    });
}

std::optional<Remedy> remedyForDrift(Document& document, const Series& series) {
    if (series.estimates.empty() || series.plan.method.weight == 0)
        return std::nullopt;
    const Estimate& first = *series.estimates.front();
    if (first.problem.previous || !first.isAdrift())
        return std::nullopt;
    const Text label = Text::tr("Start the chain at the LLR");
    return Remedy{label, [&document, label, date = first.date()] {
                      document.editDate(label, date,
                                        [](DateEdits& edits) { edits.previous = PreviousCurve::FlatAtLlr; });
                  }};
}

} // namespace vertice::ui
