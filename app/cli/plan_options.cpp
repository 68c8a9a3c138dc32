#include "app/cli/plan_options.h"

#include "app/cli/console.h"
#include "core/study/data_tables.h"
#include "core/study/fit_tables.h"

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

void declareContenders(const OptionGroup& group, Changes<Study>& changes) {
    group.option("--models", "all|NAME,...", "Of " + codesOf<Contender>(),
                 changes.option(toContenders, [](Study& s, const std::vector<Contender>& v) {
                     s.comparison().contenders = v;
                 }));
}

void PlanOptions::declareMethod(const OptionGroup& command) {
    using Plan = SeriesPlan&;

    const OptionGroup method = command.group("Method");
    // These two come first, because options take effect in this order and the others override the preset.
    method.option("--basis", codesOf<Basis>(), "What to fit to, when the curve has both",
                  changes_.option(toChoice<Basis>, [](Plan p, Basis v) { p.useBasis(v); }));
    method.option("--preset", codesOf<Recipe>(), "Default: susep on zero rates, franklin on bonds",
                  changes_.option(toChoice<Recipe>,
                                  [](Plan p, Recipe v) { p.method = presetFor(p.curve, v, p.method.basis); }));
    method.option("--model", codesOf<Model>(), "The curve's form",
                  changes_.option(toChoice<Model>, [](Plan p, Model v) { p.method.model = v; }));
    method.option("--solver", codesOf<Solver>(), "Default: global",
                  changes_.option(toChoice<Solver>, [](Plan p, Solver v) { p.method.solver = v; }));
    method.option("--weight", "0..1", "Of the stability term",
                  changes_.option(toNumber, [](Plan p, double v) { p.method.weight = v; }));
    method.option("--previous", "b0,b1,b2,b3,l1,l2|llr|official",
                  "The curve before the first date: continuous (usd: linear); flat at the LLR; or last month's "
                  "official one",
                  [this](const std::string& text) {
                      previous_ = fromCode<PreviousCurve>(text).value_or(PreviousCurve::Typed);
                      if (previous_ == PreviousCurve::Typed)
                          typed_ = toCoefficients(text);
                  });
    method.flag("--official-every-month",
                "Take last month's official curve as the previous one, wherever there is one",
                changes_.flag([](Plan p) { p.officialEveryMonth = true; }));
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
    method.option("--floor", "YEARS", "The curve is flat below this term",
                  changes_.option(toNumber, [](Plan p, double v) { p.method.floorTerm = Term::years(v); }));

    const OptionGroup points = command.group("Points");
    points.flag("--no-filter", "Keep every point",
                changes_.flag([](Plan p) { p.method.selection.filter = false; }));
    points.flag("--no-boxplot", "Keep outliers",
                changes_.flag([](Plan p) { p.method.selection.boxplot = false; }));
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
    const auto noting = [](bool& named, Date (*convert)(const std::string&)) {
        return [&named, convert](const std::string& text) {
            named = true;
            return convert(text);
        };
    };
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
    for (const std::string& item : toList(text)) {
        const std::vector<std::string> parts = toList(item, ':');
        require(parts.size() == 2 || parts.size() == 3,
                Text::tr("“%1” is not a pin such as 2020-03-31:2.38:2.44.").arg(item));
        pins_.emplace_back(toDate(parts[0]),
                           Decays{toNumber(parts[1]), parts.size() == 3 ? toNumber(parts[2]) : 1});
    }
}

void PlanOptions::applyMethodTo(SeriesPlan& plan) const {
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
                Text::tr("There is no quote of %1 days on %2.").arg(edit.days).arg(edit.date));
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

Results ChainOptions::run(const std::function<Results(const Study&, const SeriesPlan&)>& analyse) const {
    auto [study, hadSettings, curve] = inputs.load();
    const std::optional<Date> savedStart = study.plan(curve).period.from;
    settings.applyMethodTo(study.plan(curve));
    if (needsQuotes) {
        study.requireQuotes(curve, inputs.options.date);
        settings.applyEditsTo(study, curve);
        if (hadSettings && !settings.hasPrevious())
            keepChainFrom(savedStart, study.market(), study.plan(curve));
    } else if (settings.editsPoints()) {
        settings.applyEditsTo(study, curve);
    }
    changes.applyTo(study);
    study.validate();
    Results results = analyse(study, study.plan(curve));
    inputs.save(study);
    return from(study, std::move(results));
}

void DateOptions::declare(const OptionGroup& command) {
    inputs.declare(command);
    settings.declareMethod(command);
    command.group("Method").flag("--chain", "Fit the earlier month ends first, as a study does",
                                 [this] { chain = true; });
}

Problem Occasion::problem() const {
    const SeriesPlan& plan = study.plan(curve);
    return poseProblem(study.market(), plan, date,
                       chained ? chainBefore(study.market(), plan, date, progressOnConsole()) : std::nullopt);
}

Occasion DateOptions::settle(Study& study, bool hadSettings, CurveId curve, std::optional<Date> date) const {
    settings.applyMethodTo(study.plan(curve));
    study.requireQuotes(curve, date);
    date = date.value_or(study.quotesFor(curve).of(curve).back().date);
    // A study is chained as in the window, unless it is told which curve came before this date.
    const bool chained = chain || (hadSettings && !settings.hasPrevious());
    settings.applyEditsTo(study, curve, chained ? std::nullopt : date);
    changes.applyTo(study);
    study.validate();
    return {study, curve, *date, chained};
}

Results DateOptions::run(const std::function<Results(const Occasion&)>& analyse) const {
    auto [study, hadSettings, curve] = inputs.load();
    const Occasion occasion = settle(study, hadSettings, curve, inputs.options.date);
    Results results;
    try {
        results = analyse(occasion);
    } catch (const InputError& error) {
        throw InputError(Text::tr("%1: %2").arg(occasion.date).arg(error.text()));
    }
    if (inputs.options.date)
        inputs.bookmark(study, curve, occasion.date);
    inputs.save(study);
    return from(study, std::move(results));
}

} // namespace vertice::cli
