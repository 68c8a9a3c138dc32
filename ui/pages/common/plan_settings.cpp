#include "ui/pages/common/plan_settings.h"

#include "ui/pages/common/method_remedies.h"
#include "ui/widgets/fields.h"

#include <QApplication>
#include <QClipboard>

namespace vertice::ui {
namespace {

auto datesWithQuotes(Document& document) {
    return [&document] {
        return document.study().quotesFor(document.curve()).dates(document.curve(), Frequency::Monthly);
    };
}

void addPresetSettings(Section& section, Document& document) {
    const Text basis = Text::tr("Fit to");
    const auto hasBoth = [&document] {
        const Market& market = document.study().market();
        return !market.book(Basis::Rates).of(document.curve()).empty() &&
               !market.book(Basis::Bonds).of(document.curve()).empty();
    };
    section
        .choice<Basis>(basis, {[&document] { return document.plan().method.basis; },
                               [&document, basis](Basis chosen) {
                                   document.editPlan(basis,
                                                     [chosen](SeriesPlan& plan) { plan.useBasis(chosen); });
                               }})
        .shownWhen(hasBoth);

    const Text preset = Text::tr("Preset");
    const auto names = [&document] {
        std::vector<Text> all;
        std::ranges::transform(choicesOf(Recipe{}), std::back_inserter(all), &Choice<Recipe>::name);
        if (!document.plan().recipe())
            all.push_back(document.plan().method.anchored ? Text::tr("Anchored, changed")
                                                          : Text::tr("Changed"));
        return all;
    };
    // The list has one more entry than there are presets when the method is none of them.
    const auto current = [&document] {
        const Choices<Recipe>& all = choicesOf(Recipe{});
        return static_cast<int>(std::ranges::find(all, document.plan().recipe(), &Choice<Recipe>::value) -
                                all.begin());
    };
    const auto choose = [&document, preset](int index) {
        if (const Choices<Recipe>& all = choicesOf(Recipe{}); index < std::ssize(all))
            document.editPlan(
                preset, [&](SeriesPlan& plan) { plan.useRecipe(all[static_cast<std::size_t>(index)].value); });
    };
    section.list(preset, names, {current, choose})
        .explained(
            Text::tr("Sets the whole method. The anchored one needs only the quotes. SUSEP's of 2022 needs "
                     "last month's curve. Franklin's and ANBIMA's hold neither end of the curve."));

    section.button(Text::tr("SUSEP 2022, from the official curve"), officialStart(document).apply)
        .shownWhen([&document] {
            return document.plan().method.anchored && document.date() &&
                   document.plan().officialStartFor(document.study().market(), *document.date()) != nullptr;
        });
}

} // namespace

void addMethodSettings(Section& section, Document& document) {
    addPresetSettings(section, document);
    addWeightSetting(section, document);
}

void addModelSection(SettingsPanel& panel, Document& document) {
    Section& section = panel.section(Text::tr("Model and search"), false);
    const auto solvedBy = [&document](std::vector<Solver> solvers) {
        return [&document, any = std::move(solvers)] {
            return hasDecays(document.plan().method.model) &&
                   std::ranges::count(any, document.plan().method.solver) > 0;
        };
    };
    const Text model = Text::tr("Model");
    section.choice(model, document.bind(
                              model, [](auto& plan) -> auto& { return plan.method.model; }));

    const Text solver = Text::tr("Solver");
    section
        .choice(solver, document.bind(
                            solver, [](auto& plan) -> auto& { return plan.method.solver; }))
        .shownWhen([&document] { return hasDecays(document.plan().method.model); })
        .explained(Text::tr("The global search finds the lowest objective and needs no seed. SUSEP's genetic "
                            "algorithm may stop at another minimum."));

    addSeedSetting(section, document, Text::tr("Seed")).shownWhen(solvedBy({Solver::Genetic}));
    const NumberRange months{0, 1200, 1, 0, Text::tr("search")};
    const Text first = Text::tr("First hump, months");
    section
        .optionalNumber(first, months,
                        document.bind(
                            first, [](auto& plan) -> auto& { return plan.method.firstHump; }))
        .shownWhen(solvedBy({Solver::FixedDecays, Solver::Marquardt}));
    const Text second = Text::tr("Second hump, months");
    section
        .optionalNumber(second, months,
                        document.bind(
                            second, [](auto& plan) -> auto& { return plan.method.secondHump; }))
        .shownWhen(solvedBy({Solver::FixedDecays, Solver::Marquardt}));
    addUfrSettings(section, document);
}

void addUfrSettings(Section& section, Document& document, bool always) {
    const Text ufr = Text::tr("UFR, % a year");
    section
        .optionalNumber(ufr, {0, 100, 0.25, 2, Text::tr("none")},
                        document.bind(
                            ufr, [](auto& plan) -> auto& { return plan.method.ufrPercent; }))
        .explained(Text::tr("The ultimate forward rate. Every model's curve tends to it, and so does the "
                            "anchor. Brazil has no official one."));
    const Text alpha = Text::tr("Smith-Wilson's α");
    section
        .optionalNumber(alpha, {0, 50, 0.01, 4, Text::tr("auto")},
                        document.bind(
                            alpha, [](auto& plan) -> auto& { return plan.method.alpha; }))
        .shownWhen(
            [&document, always] { return always || document.plan().method.model == Model::SmithWilson; });
}

void addCoefficientEntry(Section& section, Document& document, const Binding<Coefficients>& value,
                         const std::function<bool()>& shown) {
    section.coefficients(value).shownWhen(shown);
    section
        .button(Text::tr("Paste the coefficients"),
                [&document, set = value.set] {
                    if (const std::optional<Coefficients> pasted =
                            coefficientsIn(QApplication::clipboard()->text()))
                        set(*pasted);
                    else
                        Q_EMIT document.refused(
                            Text::tr("The clipboard does not hold six coefficients, or Nelson-Siegel's four."));
                })
        .shownWhen(shown);
}

void addOfficialEntry(Section& section, Document& document) {
    const auto current = [&document] {
        const Date date = document.date().value_or(Date{});
        const OfficialCurve* known = document.study().market().officialIn(document.curve(), monthOf(date));
        return known != nullptr ? *known
                                : OfficialCurve{document.curve(), date, conventionOf(document.curve()).fitted};
    };
    const auto bound = [&]<class Value>(Value OfficialCurve::*member) {
        return Binding<Value>{[current, member] { return current().*member; },
                              [&document, current, member](const Value& value) {
                                  OfficialCurve typed = current();
                                  typed.*member = value;
                                  typed.publisher.clear();
                                  document.edit(Text::tr("Official curve"),
                                                [&](Study& study) { study.addTyped(typed); });
                              }};
    };
    const auto dated = [&document] { return document.date().has_value(); };
    section.note([] { return Text::tr("The selected month's, as fractions:"); }).shownWhen(dated);
    addCoefficientEntry(section, document, bound(&OfficialCurve::coefficients), dated);
    section.choice(Text::tr("Compounding"), bound(&OfficialCurve::compounding))
        .shownWhen(dated)
        .enabledWhen([current] { return current().coefficients != Coefficients{}; });
}

Setting& addSeedSetting(Section& section, Document& document, const Text& label) {
    return section.number(label, {0, 1e9},
                          document.bind(
                              label, [](auto& plan) -> auto& { return plan.method.seed; }));
}

void addWeightSetting(Section& section, Document& document) {
    const Text weight = Text::tr("Stability weight");
    section
        .slider(weight, {0, 1, 0.01, 3}, {0, 0.5},
                document.bind(
                    weight, [](auto& plan) -> auto& { return plan.method.weight; }),
                document.gesture())
        .onStage()
        .shownWhen([&document] { return document.plan().method.hasStabilityTerm(); })
        .explained(Text::tr("At 0 the curve only follows the quotes. A higher weight holds its long end closer "
                            "to the anchor or, in SUSEP's method, to the previous curve."));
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

    const Text spikes = Text::tr("Drop isolated spikes");
    section
        .check(spikes, document.bind(
                           spikes, [](auto& plan) -> auto& { return plan.method.selection.spikes; }))
        .enabledWhen(filtering)
        .explained(Text::tr("A quote that stands over a point above both its neighbours, or below both."));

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

void addAnchorSettings(Section& section, Document& document) {
    section.shownWhen(
        [&document] { return document.plan().method.anchored && document.plan().method.hasStabilityTerm(); });
    const Text months = Text::tr("Months averaged");
    section
        .number(months, {1, 600, 12},
                document.bind(
                    months, [](auto& plan) -> auto& { return plan.method.anchorMonths; }))
        .enabledWhen([&document] { return !document.plan().method.ufrPercent; })
        .explained(
            Text::tr("The anchor tends to the mean last liquid rate of this many months, or to the UFR."));
    const Text speed = Text::tr("Speed, a year");
    section
        .number(speed, {0.001, 10, 0.05, 3},
                document.bind(
                    speed, [](auto& plan) -> auto& { return plan.method.anchorSpeed; }))
        .explained(Text::tr("At 0.1 the market's forward rate is halfway there after seven years."));
}

void addLimitSettings(Section& section, Document& document) {
    const Text flat = Text::tr("Flat before the first point");
    section.check(flat, document.bind(
                            flat, [](auto& plan) -> auto& { return plan.method.flatToFirstPoint; }));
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

    const Text shortRate = Text::tr("Keep β0 + β1 positive");
    section.check(shortRate,
                  document.bind(
                      shortRate, [](auto& plan) -> auto& { return plan.method.limits.positiveShortRate; }));
    const Text inside = Text::tr("Avoid minima that rest on these");
    section
        .check(inside, document.bind(
                           inside, [](auto& plan) -> auto& { return plan.method.preferInside; }))
        .explained(Text::tr("Passes over a minimum whose short or long rate is exactly zero, if another has at "
                            "most twice its objective."));
}

void addContenderSettings(Section& section, Document& document) {
    const auto chosen = document.bindStudy(
        Text::tr("Models"), [](auto& study) -> auto& { return study.comparison().contenders; });
    for (const auto& contender : choicesOf(Contender{}))
        section.check(contender.name, memberOf(chosen, contender.value));
}

} // namespace vertice::ui
