#include "ui/pages/curve/curve_page.h"

#include "core/results/fit_tables.h"
#include "core/study/published.h"
#include "ui/pages/common/method_remedies.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/curve/curve_charts.h"

#include "core/fitting/alarms.h"
#include <QBoxLayout>
#include <QLabel>

namespace vertice::ui {
namespace {

std::vector<Figures::Figure> figuresOf(const Estimate& estimate) {
    const Selection& selection = estimate.problem.selection;
    return {
        {Text::tr("Points kept"), Text::tr("%1 of %2").arg(selection.keptCount()).arg(selection.quotes.size()),
         Text::tr("The day's quotes that the curve is fitted to. The table says why any other was dropped.")},
        {Text::tr("Fit error"), basisPointsText(estimate.rmseBasisPoints()),
         Text::tr("The root mean square of market less fit, over the points kept")},
        {Text::tr("Last liquid point"), yearsText(estimate.lastLiquid().term),
         Text::tr("LLP: the term of the longest point kept")},
        {Text::tr("Last liquid rate"), percentText(estimate.lastLiquid().percent),
         Text::tr("LLR: the rate of the longest point kept")},
        {Text::tr("50-year rate"), percentText(estimate.spot(Term::years(50)).percent()),
         Text::tr("The spot rate that discounts a payment due in 50 years")},
        {estimate.fit ? Text::tr("Long run, β0") : Text::tr("Limit"), percentText(estimate.beta0().percent()),
         Text::tr("The rate at an infinite term")}};
}

} // namespace

CurvePage::CurvePage(Document& document, Shell shell)
    : Page(document, std::move(shell)), notice_(new Notice), figures_(new Figures), longEnd_(captionLabel()),
      chart_(new ChartCard("curve")), quantity_(new Segmented(quantityNames(), [this] { refreshIfShown(); })),
      horizon_(new Segmented({Text::tr("Quotes"), Text::tr("30 years"), Text::tr("120 years")},
                             [this] { refreshIfShown(); })),
      residuals_(new ChartCard("residuals")), tables_(new TableCard),
      details_(split(Qt::Horizontal, tables_, residuals_, 66)) {
    chart_->addControl(quantity_);
    chart_->addControl(horizon_);
    content().addWidget(figures_);
    content().addWidget(notice_);
    content().addWidget(longEnd_);
    content().addWidget(split(Qt::Vertical, chart_, details_, 64), 1);

    addMethodSettings(settings().section(Text::tr("Method")), document);
    addPreviousCurveSettings(settings().section(Text::tr("Previous curve")));

    Section& points = settings().section(Text::tr("This date's points"));
    points.note(
        [] { return Text::tr("Click a point, or press Enter on its row, to exclude it or bring it back."); });
    points.note([this] { return shortEndNote(); }).shownWhen([this] { return !shortEndNote().empty(); });
    const Text restore = Text::tr("Restore the points");
    points
        .button(restore,
                [this, restore] { editThisDate(restore, [](DateEdits& edits) { edits.points.clear(); }); })
        .enabledWhen([this] { return !edits().points.empty(); });

    addOfficialEntry(settings().section(Text::tr("Official curve"), false), document);
    addPointSettings(settings().section(Text::tr("Point selection"), false), document);
    addAnchorSettings(settings().section(Text::tr("Long-end anchor"), false), document);
    addModelSection(settings(), document);
    addGeneticSettings(settings().section(Text::tr("Genetic algorithm"), false), document);
    addLimitSettings(settings().section(Text::tr("Limits"), false), document);

    connect(tables_, &TableCard::rowActivated, this, [this](const Table& table, std::size_t row) {
        const std::span<const Quote> quotes =
            this->document()
                .study()
                .quotesFor(this->document().curve())
                .on(this->document().curve(), this->document().date().value());
        if (table.name == "residuals" && row < quotes.size())
            toggle(quotes[row]);
    });
}

void CurvePage::addPreviousCurveSettings(Section& section) {
    section.shownWhen(
        [this] { return document().plan().method.hasStabilityTerm() && !document().plan().method.anchored; });
    const Text description = Text::tr("Previous curve");
    const auto isTyped = [this] { return edits().previous == PreviousCurve::Typed; };
    const auto type = [this, description](const Coefficients& typed) {
        editThisDate(description, [&](DateEdits& edits) {
            edits.previous = PreviousCurve::Typed;
            edits.typed = typed;
        });
    };
    // Typing starts from the curve that the date had, so that choosing to type changes nothing yet.
    const auto choose = [this, description, type](PreviousCurve source) {
        const Series* series = document().seriesAtDate();
        const EstimatePtr shown = series != nullptr ? series->on(document().date().value()) : nullptr;
        if (source == PreviousCurve::Typed && shown && shown->fit && edits().typed == Coefficients{})
            type(shown->problem.previous.value_or(shown->fit->coefficients));
        else
            editThisDate(description, [source](DateEdits& edits) { edits.previous = source; });
    };
    section.choice<PreviousCurve>({}, {[this] { return edits().previous; }, choose}).named(description);
    section
        .note([this] {
            return Text::tr("As fractions; compounding: %1.")
                .arg(nameOf(document().plan().method.convention(document().curve()).fitted));
        })
        .shownWhen(isTyped);
    addCoefficientEntry(section, document(), {[this] { return edits().typed; }, type}, isTyped);

    const auto hasOfficial = [this] {
        return !document().study().market().official(document().curve()).empty();
    };
    const Text monthly = Text::tr("Official curve every month");
    section
        .check(monthly, document().bind(
                            monthly, [](auto& plan) -> auto& { return plan.officialEveryMonth; }))
        .shownWhen(hasOfficial)
        .explained(
            Text::tr("Each date starts afresh from last month's official curve, wherever there is one."));
    const Text asIs = Text::tr("Ignore its compounding");
    section
        .check(asIs, document().bind(
                         asIs, [](auto& plan) -> auto& { return plan.officialAsIs; }))
        .shownWhen([this] {
            return document().plan().officialEveryMonth || edits().previous == PreviousCurve::Official;
        })
        .explained(Text::tr("SUSEP's results of 2020 only follow if ANBIMA's annual coefficients are read as "
                            "continuous ones."));

    const auto official = [this]() -> std::optional<Coefficients> {
        using namespace std::chrono;
        const bool followsIt = document().date() && monthOf(*document().date()) == 2020y / January;
        return followsIt ? officialDecember2019(document().curve()) : std::nullopt;
    };
    section
        .button(Text::tr("Use the official curve of Dec 2019"), [official, type] { type(official().value()); })
        .shownWhen(
            [this, official, isTyped] { return official() && !(isTyped() && official() == edits().typed); });
}

Text CurvePage::shortEndNote() const {
    const Series* series = document().seriesAtDate();
    const EstimatePtr shown = series != nullptr ? series->on(document().date().value()) : nullptr;
    const auto* curve = shown ? dynamic_cast<const SvenssonCurve*>(shown->curve.get()) : nullptr;
    if (curve == nullptr || curve->floorTerm() == Term{})
        return {};
    if (curve->bridgeEnd() > curve->floorTerm())
        return Text::tr("The curve is flat up to %1 years, and flat-forward from there to %2.")
            .arg(curve->floorTerm().inYears(), 2)
            .arg(curve->bridgeEnd().inYears(), 2);
    if (curve->floorTerm() == shown->problem.selection.firstKept().term)
        return Text::tr("The curve is flat before its first point.");
    return Text::tr("The curve is flat up to %1 years. The table has the fit before it is flattened.")
        .arg(curve->floorTerm().inYears(), 2);
}

const DateEdits& CurvePage::edits() const {
    return document().plan().editsOn(document().date().value_or(Date{}));
}

void CurvePage::editThisDate(const Text& description, const std::function<void(DateEdits&)>& change) {
    if (const std::optional<Date> date = document().date())
        document().editDate(description, *date, change);
}

void CurvePage::toggle(const Quote& quote) {
    // From the study, not the chart, which may still show the state before the last click.
    const Selection now = document().plan().selectionOn(document().study().market(), quote.date);
    const auto found = std::ranges::find(now.quotes, quote, &JudgedQuote::quote);
    if (found == now.quotes.end())
        return;
    document().editDate(
        found->kept() ? Text::tr("Exclude a point") : Text::tr("Include a point"), quote.date,
        [&](DateEdits& edits) {
            if (found->verdict == Verdict::KeptByHand || found->verdict == Verdict::ExcludedByHand)
                edits.points.erase(quote.point());
            else
                edits.points[quote.point()] = found->kept() ? Override::Exclude : Override::Include;
        });
}

void CurvePage::refresh() {
    const Series* series = document().seriesAtDate();
    if (series == nullptr) {
        showWaitingFor(document().series());
        return;
    }
    const Date date = document().date().value();
    const EstimatePtr estimate = series->on(date);
    figures_->setVisible(estimate != nullptr);
    longEnd_->setVisible(estimate != nullptr && !theme().presenting);
    residuals_->setVisible(estimate != nullptr);
    details_->setVisible(!theme().presenting && (estimate || series->skippedOn(date)->problem.official));
    if (estimate)
        showEstimate(*series, estimate);
    else
        showSkipped(*series->skippedOn(date));
    const SeriesResult& newest = *document().series().newest();
    setStale(document().series().isStale() || (series != &newest.series && series != &newest.aside));
    showContent();
}

void CurvePage::showEstimate(const Series& series, const EstimatePtr& estimate) {
    const FitTables fit = tablesOfFit(estimate, series.plan.method);
    const bool isLoose = estimate->isAdrift() || shortEndNeededBy(*estimate);
    std::vector<Remedy> remedies = remediesForSelected(document(), isLoose);
    if (const Text unpin = Text::tr("Unpin"); estimate->problem.pin)
        remedies.insert(remedies.begin(), {unpin, [this, unpin] {
                                               editThisDate(unpin, [](DateEdits& edits) { edits.pin.reset(); });
                                           }});
    Warnings lines = fit.warnings;
    if (const std::optional<Text> start = officialStartNotice(document()))
        lines.insert(lines.begin() + (lines.empty() ? 0 : 1), *start);
    const bool isGrave = !alarmsAbout(*estimate).empty();
    notice_->showAtFirst(std::max(1, static_cast<int>(remedies.size())));
    notice_->say(isGrave ? Notice::Tone::Warning : Notice::Tone::Information, lines, std::move(remedies));
    longEnd_->setText(localised(fit.longEnd));
    figures_->setFigures(figuresOf(*estimate));
    showChart(estimate->problem, estimate.get());
    present(*residuals_, residualChart(*estimate, [this](const JudgedQuote& judged) { toggle(judged.quote); }));

    const char* days =
        estimate->convention.dayCount == DayCount::Business252 ? "business_days" : "calendar_days";
    std::vector<Table> tables{
        series.plan.method.basis == Basis::Bonds
            ? fit.residuals.with(
                  {"bond", "maturity", "market_pct", "residual_bp", "price", "price_residual", "status"})
            : fit.residuals.with({"maturity", days, "market_pct", "fitted_pct", "residual_bp", "status"}),
        fit.rates.without({"date"})};
    if (estimate->fit) {
        tables.push_back(fit.fits.with(
            {"beta0", "beta1", "beta2", "beta3", "lambda1", "lambda2", "objective", "adjusted_r2"}));
        tables.back().title = Text::tr("Coefficients");
    } else {
        tables.push_back(fit.parameters);
    }
    tables.insert(tables.end(), {fit.official, fit.minima, fit.solver});
    std::erase_if(tables, [](const Table& table) { return table.rows == 0; });
    present(*tables_, std::move(tables));
}

void CurvePage::showSkipped(const SkippedDate& skipped) {
    const Problem& problem = skipped.problem;
    if (problem.official)
        present(*tables_, {ratesTable(*problem.official, standardTerms())});
    notice_->say(problem.selection.quotes.empty() ? Notice::Tone::Information : Notice::Tone::Error,
                 {skipped.reason}, remediesFor(problem.selection));
    showChart(problem, nullptr);
}

std::vector<Remedy> CurvePage::remediesFor(const Selection& selection) {
    const Method& method = document().plan().method;
    const auto remedy = [this](const Text& label, const std::function<void(SeriesPlan&)>& change) {
        return std::vector{Remedy{label, [this, label, change] { document().editPlan(label, change); }}};
    };
    if (method.model == Model::Svensson && selection.keptCount() >= Box::of(Model::NelsonSiegel).freeCount() &&
        selection.keptCount() < method.box().freeCount())
        return remedy(Text::tr("Use Nelson-Siegel"),
                      [](SeriesPlan& plan) { plan.method.model = Model::NelsonSiegel; });
    if (method.model == Model::SmithWilson && !method.ufrPercent && selection.keptCount() > 0)
        return remedy(Text::tr("Take the LLR as the UFR"),
                      [llr = selection.lastLiquid().percent](SeriesPlan& plan) {
                          plan.method.ufrPercent = std::round(100 * llr) / 100;
                      });
    return {};
}

void CurvePage::showChart(const Problem& problem, const Estimate* estimate) {
    constexpr std::array<std::optional<Term>, 3> horizons{std::nullopt, Term::years(30), Term::years(120)};
    present(*chart_,
            curveChart(problem, estimate,
                       {static_cast<Quantity>(quantity_->current()),
                        horizons.at(static_cast<std::size_t>(horizon_->current())), document().plan().method,
                        [this](const JudgedQuote& judged) { toggle(judged.quote); }}));
}

} // namespace vertice::ui
