#include "app/cli/plan_options.h"

#include "app/cli/console.h"
#include "core/results/data_tables.h"
#include "core/results/fit_tables.h"

#include <ranges>

namespace vertice::cli {
namespace {

std::vector<Term> toTerms(const std::string& text) {
    std::vector<Term> terms;
    for (const double years : toNumbers(text)) {
        require(years >= 0 && years <= longestTerm.inYears(), Text::tr("A term must be from 0 to 200 years."));
        terms.push_back(Term::years(years));
    }
    return terms;
}

std::vector<Contender> toContenders(const std::string& text) {
    std::vector<Contender> contenders;
    for (const auto& choice : choicesOf(Contender{}))
        contenders.push_back(choice.value);
    if (text != "all") {
        contenders.clear();
        std::ranges::transform(toList(text), std::back_inserter(contenders), toChoice<Contender>);
    }
    return contenders;
}

/// A converter that also notes that its option was given.
template <class Value>
auto noting(bool& named, Value (*convert)(const std::string&)) {
    return [&named, convert](const std::string& text) {
        named = true;
        return convert(text);
    };
}

/// SUSEP's chain is only as good as its start, so an official one that goes unused is pointed out.
void offerOfficialStart(const Market& market, const SeriesPlan& plan, Date date) {
    if (const OfficialCurve* start = plan.unusedOfficialStart(market, date))
        warn({Text::tr("SUSEP's method could start from the official curve of %1.")
                  .arg(start->date)
                  .settledBy("--official-every-month")});
}

/// A later --from narrows a study's series, and must not change its numbers: the chain so far is handed on.
void keepChainFrom(std::optional<Date> savedStart, const Market& market, SeriesPlan& plan) {
    const Date first = plan.dates(market).front();
    if (plan.period.from == savedStart || plan.editsOn(first).previous != PreviousCurve::Chained)
        return;
    SeriesPlan whole = plan;
    whole.period.from = savedStart;
    if (const std::optional<Coefficients> chained = chainBefore(market, whole, first, progressOnConsole())) {
        plan.edits[first].previous = PreviousCurve::Typed;
        plan.edits[first].typed = *chained;
    }
}

} // namespace

std::shared_ptr<std::vector<Term>> declareTerms(const OptionGroup& options) {
    auto terms = std::make_shared<std::vector<Term>>(standardTerms());
    options.group("Output").value("--terms", "YEARS,...", "The terms of the table of rates", *terms, toTerms);
    return terms;
}

void declarePreset(const OptionGroup& group, Changes<Study>& changes) {
    group.option("--preset", codesOf<Recipe>(), "For every curve; default: the study's, or anchored",
                 changes.option(toChoice<Recipe>, [](Study& study, Recipe recipe) {
                     for (const CurveId curve : study.market().curves())
                         study.plan(curve).useRecipe(recipe);
                 }));
}

void declareContenders(const OptionGroup& group, Changes<Study>& changes) {
    group.option("--models", "all|NAME,...", "Of " + codesOf<Contender>(),
                 changes.option(toContenders, [](Study& s, const std::vector<Contender>& v) {
                     s.comparison().contenders = v;
                 }));
}

void PlanOptions::declareMethod(const OptionGroup& command) {
    using Plan = SeriesPlan&;

    const auto toSolver = [this](const std::string& text) {
        namesSusepSolver_ = namesSusepSolver_ || toChoice<Solver>(text) == Solver::Genetic;
        return toChoice<Solver>(text);
    };
    const OptionGroup method = command.group("Method");
    method.choice("--basis", "What to fit to, when the curve has both", basis_);
    method.choice("--preset", "Default: anchored; susep with an option of its chain", recipe_);
    method.option(
        "--anchor-months", "N", "Over which the anchor averages the last liquid rate; default: 36",
        changes_.option(noting(namesAnchor_, toInteger), [](Plan p, int v) { p.method.anchorMonths = v; }));
    method.option(
        "--anchor-speed", "X", "At which the market's forward rate fades to it, a year; default: 0.1",
        changes_.option(noting(namesAnchor_, toNumber), [](Plan p, double v) { p.method.anchorSpeed = v; }));
    method.option("--model", codesOf<Model>(), "The curve's form",
                  changes_.option(toChoice<Model>, [](Plan p, Model v) { p.method.model = v; }));
    method.option("--solver", codesOf<Solver>(), "Default: global",
                  changes_.option(toSolver, [](Plan p, Solver v) { p.method.solver = v; }));
    method.option("--weight", "0..1", "Of the stability term",
                  changes_.option(toNumber, [](Plan p, double v) { p.method.weight = v; }));
    method.option("--previous", "b0,b1,b2,b3,l1,l2|llr|official",
                  "The curve before the first date: continuous (usd: linear); flat at the LLR; or last month's "
                  "official one",
                  [this](const std::string& text) {
                      namesPreviousCurves_ = true;
                      previous_ = fromCode<PreviousCurve>(text).value_or(PreviousCurve::Typed);
                      if (previous_ == PreviousCurve::Typed)
                          typed_ = toCoefficients(text);
                  });
    method.flag("--official-every-month",
                "Take last month's official curve as the previous one, wherever there is one",
                [this, set = changes_.flag([](Plan p) { p.officialEveryMonth = true; })] {
                    namesPreviousCurves_ = true;
                    set();
                });
    method.flag("--official-as-is", "Read its numbers as continuous even if they are annual, as SUSEP did",
                changes_.flag([](Plan p) { p.officialAsIs = true; }));
    method.option("--ufr-pct", "X", "The ultimate forward rate, annual effective",
                  changes_.option(toNumber, [](Plan p, double v) { p.method.ufrPercent = v; }));
    method.option("--sw-alpha", "X", "Smith-Wilson's speed of convergence; default: automatic",
                  changes_.option(toNumber, [](Plan p, double v) { p.method.alpha = v; }));
    method.option("--first-hump", "MONTHS", "For ols and marquardt; default: searched",
                  changes_.option(toInteger, [](Plan p, int v) { p.method.firstHump = v; }));
    method.option("--second-hump", "MONTHS", "Likewise",
                  changes_.option(toInteger, [](Plan p, int v) { p.method.secondHump = v; }));
    method.flag("--lowest", "Take the lowest minimum even if it rests on Franklin's constraints",
                changes_.flag([](Plan p) { p.method.preferInside = false; }));
    method.flag("--any-short-rate", "Lift the constraint b0 + b1 > 0",
                changes_.flag([](Plan p) { p.method.limits.positiveShortRate = false; }));
    method.option("--pin", "DATE:L1:L2,...", "Take the local minimum nearest to these decays",
                  [this](const std::string& text) { addPins(text); });
    method.option("--floor", "YEARS", "The curve is flat below this term, and only there",
                  changes_.option(toNumber, [](Plan p, double v) {
                      p.method.floorTerm = Term::years(v);
                      p.method.flatToFirstPoint = false;
                  }));

    const OptionGroup points = command.group("Points");
    points.flag("--no-filter", "Keep every point",
                changes_.flag([](Plan p) { p.method.selection.filter = false; }));
    points.flag("--no-boxplot", "Keep outliers",
                changes_.flag([](Plan p) { p.method.selection.boxplot = p.method.selection.spikes = false; }));
    points.flag("--full-table", "Thin an own list like B3's reference table",
                changes_.flag([](Plan p) { p.method.selection.asFullTable = true; }));
    points.option("--max-term", "DAYS", "The longest term, in business days (usd: calendar days)",
                  changes_.option(toInteger, [](Plan p, int v) { p.method.selection.maxDays = v; }));
    points.option("--min-contracts", "N", "Traded in the last expiry kept",
                  changes_.option(toInteger, [](Plan p, int v) { p.method.selection.minContracts = v; }));
    points.option("--exclude", "DATE:DAYS,...", "Leave these points out",
                  [this](const std::string& text) { addPointEdits(text, Override::Exclude); });
    points.option("--include", "DATE:DAYS,...", "Keep these points whatever the rules say",
                  [this](const std::string& text) { addPointEdits(text, Override::Include); });

    const OptionGroup genetic = command.group("Genetic algorithm");
    genetic.option("--seed", "N", "Default: 1",
                   changes_.option(toSeed, [](Plan p, std::uint64_t v) { p.method.seed = v; }));
    genetic.option("--sigma", "X", "The noise, as a share of each gene",
                   changes_.option(toNumber, [](Plan p, double v) { p.method.genetic.sigma = v; }));
    genetic.option("--eta", "X", "The share that survives",
                   changes_.option(toNumber, [](Plan p, double v) { p.method.genetic.survival = v; }));
    genetic.option("--alpha", "X", "The preference for good parents",
                   changes_.option(toNumber, [](Plan p, double v) { p.method.genetic.alpha = v; }));
    genetic.option("--pi", "X", "Each gene's chance of mutating",
                   changes_.option(toNumber, [](Plan p, double v) { p.method.genetic.mutation = v; }));
}

void PlanOptions::declarePeriod(const OptionGroup& command) {
    using Plan = SeriesPlan&;
    const OptionGroup period = command.group("Period");
    period.option("--from", "DATE", "The first date or month",
                  changes_.option(toFirstDate, [](Plan p, Date v) { p.period.from = v; }));
    period.option("--to", "DATE", "The last date or month",
                  changes_.option(noting(namesEnd_, toLastDate), [](Plan p, Date v) { p.period.to = v; }));
    period.option("--every", codesOf<Frequency>(), "Default: month",
                  changes_.option(toChoice<Frequency>, [](Plan p, Frequency v) { p.every = v; }));
    period.option("--calibration-from", "DATE", "The start of the calibration period",
                  changes_.option(noting(namesCalibration_, toFirstDate),
                                  [](Plan p, Date v) { p.calibration.from = v; }));
    period.option(
        "--calibration-to", "DATE", "Its end",
        changes_.option(noting(namesCalibration_, toLastDate), [](Plan p, Date v) { p.calibration.to = v; }));
}

void PlanOptions::addPointEdits(const std::string& text, Override override) {
    for (const std::string& item : toList(text)) {
        const std::vector<std::string> parts = toList(item, ':');
        require(parts.size() == 2, Text::tr("“%1” is not a point such as 2020-01-31:252.").arg(item));
        pointEdits_.push_back({toDate(parts[0]), toInteger(parts[1]), override});
    }
}

void PlanOptions::addPins(const std::string& text) {
    namesSusepSolver_ = true;
    for (const std::string& item : toList(text)) {
        const std::vector<std::string> parts = toList(item, ':');
        require(parts.size() == 2 || parts.size() == 3,
                Text::tr("“%1” is not a pin such as 2020-03-31:2.38:2.44.").arg(item));
        pins_.emplace_back(toDate(parts[0]),
                           Decays{toNumber(parts[1]), parts.size() == 3 ? toNumber(parts[2]) : 1});
    }
}

std::optional<Recipe> PlanOptions::recipeFor(const SeriesPlan& plan, bool hadSettings) const {
    const bool wantsAnchor = recipe_ ? recipe_ == Recipe::Anchored : namesAnchor_;
    require(!wantsAnchor || !namesPreviousCurves_,
            Text::tr("The anchored method has no previous curve. --previous and --official-every-month belong "
                     "to --preset susep."));
    require(wantsAnchor || !namesAnchor_,
            Text::tr("--anchor-months and --anchor-speed belong to --preset anchored."));
    if (recipe_)
        return recipe_;

    const bool wantsChain =
        !wantsAnchor && (namesPreviousCurves_ || namesSusepSolver_ || (prefersSusep_ && !hadSettings));
    if (!(plan.method.anchored ? wantsChain : wantsAnchor))
        return std::nullopt;
    const Recipe implied = wantsAnchor ? Recipe::Anchored : Recipe::Susep;
    if (hadSettings)
        warn({Text::tr(
                  "These options belong to the preset “%1”, so the curve %2 takes it in place of the study's "
                  "method.")
                  .arg(nameOf(implied))
                  .arg(nameOf(plan.curve))});
    return implied;
}

void PlanOptions::applyMethodTo(SeriesPlan& plan, bool hadSettings) const {
    plan.useBasis(basis_.value_or(plan.method.basis));
    if (const std::optional<Recipe> recipe = recipeFor(plan, hadSettings))
        plan.useRecipe(*recipe);
    changes_.applyTo(plan);
    plan.validate();
}

void PlanOptions::applyEditsTo(Study& study, CurveId curve, std::optional<Date> firstDate) const {
    SeriesPlan& plan = study.plan(curve);
    for (const auto& [date, decays] : pins_) {
        study.requireQuotes(curve, date);
        plan.edits[date].pin = decays;
    }
    plan.validate();

    for (const PointEdit& edit : pointEdits_) {
        const std::span<const Quote> quotes = study.quotesFor(curve).on(curve, edit.date);
        const auto isMeant = [&](const Quote& quote) {
            return quote.term.inDays(conventionOf(curve).dayCount) == edit.days;
        };
        require(std::ranges::any_of(quotes, isMeant),
                Text::tr("There is no quote of %1 {day|days} on %2.").arg(edit.days).arg(edit.date));
        for (const Quote& quote : quotes | std::views::filter(isMeant))
            plan.edits[edit.date].points[quote.point()] = edit.override;
    }

    const std::vector<Date> dates = plan.dates(study.market());
    require(firstDate || !dates.empty(), Text::tr("There are no quotes in the chosen period."));
    if (previous_) {
        const Date date = firstDate ? *firstDate : dates.front();
        require(previous_ != PreviousCurve::Official ||
                    study.market().officialIn(curve, monthOf(date) - std::chrono::months{1}) != nullptr,
                Text::tr("There are no official coefficients for the month before %1.").arg(date));
        DateEdits& first = plan.edits[date];
        first.previous = *previous_;
        first.typed = typed_;
    }
}

void ChainOptions::declare(const OptionGroup& command) {
    inputs.declare(command);
    settings.declarePeriod(command);
    settings.declareMethod(command);
}

Results ChainOptions::run(const Analyse& analyse) const {
    auto [study, hadSettings, curve, date] = inputs.load();
    SeriesPlan& plan = study.plan(curve);
    const std::optional<Date> savedStart = plan.period.from;
    settings.applyMethodTo(plan, hadSettings);
    if (needsQuotes) {
        study.requireQuotes(curve, date);
        settings.applyEditsTo(study, curve);
        if (hadSettings && !settings.hasPrevious())
            keepChainFrom(savedStart, study.market(), plan);
        offerOfficialStart(study.market(), plan, plan.dates(study.market()).back());
    } else if (settings.editsPoints()) {
        settings.applyEditsTo(study, curve);
    }
    if (calibrates && settings.namesEndButNoCalibration())
        plan.calibration = plan.period;
    changes.applyTo(study);
    study.validate();
    const std::optional<Date> end = endsOnDate ? date : std::nullopt;
    Results results = analyse(study, {curve, end});
    inputs.save(study, {curve, end});
    return markedIfSimulated(study, std::move(results));
}

void DateOptions::declare(const OptionGroup& command) {
    inputs.declare(command);
    settings.declareMethod(command);
    command.group("Method").flag("--chain", "Under SUSEP's method, fit the earlier month ends first",
                                 [this] { chain = true; });
}

void DateOptions::applyEditsTo(Study& study, bool hadSettings, CurveId curve, Date date) const {
    // With --chain, --previous starts the chain; without, it is the curve before this date.
    settings.applyEditsTo(study, curve, chain ? std::nullopt : std::optional{date});
    if (standsAlone(hadSettings))
        study.plan(curve).breakChainAt(study.market(), date);
    offerOfficialStart(study.market(), study.plan(curve), date);
}

Request DateOptions::settle(Study& study, bool hadSettings, CurveId curve, std::optional<Date> date) const {
    settings.applyMethodTo(study.plan(curve), hadSettings);
    study.requireQuotes(curve, date);
    date = date.value_or(study.quotesFor(curve).of(curve).back().date);
    applyEditsTo(study, hadSettings, curve, *date);
    changes.applyTo(study);
    study.validate();
    return {curve, date};
}

Results DateOptions::run(const Analyse& analyse) const {
    auto [study, hadSettings, curve, date] = inputs.load();
    const Request request = settle(study, hadSettings, curve, date);
    Results results;
    try {
        results = analyse(study, request);
    } catch (const InputError& error) {
        throw InputError(Text::tr("%1: %2").arg(request.date.value()).arg(error.text()));
    }
    inputs.save(study, {curve, request.date});
    return markedIfSimulated(study, std::move(results));
}

} // namespace vertice::cli
