#include "ui/pages/factors/factors_page.h"

#include "core/results/factor_tables.h"
#include "ui/pages/common/factor_settings.h"
#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/factors/factor_charts.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

/// The shares of variance over some charts and their tables.
class FactorTab : public Page {
public:
    FactorTab(Document& document, Shell shell)
        : Page(document, std::move(shell)), factors_(document, *this), figures_(new Figures),
          notice_(new Notice), tables_(new TableCard) {
        refreshOn(factors_);
        addFactorSettings(settings().section(Text::tr("History")), document);
    }

protected:
    void layOut(QWidget* charts) {
        content().addWidget(figures_);
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, charts, tables_, 68), 1);
    }

    void showResults(const FactorAnalysis& factors, Results results, bool stale = false) {
        const Panel& changes = factors.history.changes;
        std::vector<Figures::Figure> figures;
        for (const auto& [factor, code, name] : choicesOf(Factor{}))
            figures.push_back(
                {name,
                 percentText(factors.components.shares[static_cast<std::size_t>(factor)] * percentPerUnit),
                 Text::tr("Its share of the variance")});
        figures.push_back({Text::tr("All three"), percentText(factors.components.explained() * percentPerUnit),
                           Text::tr("The share of the variance that the three factors explain together")});
        figures.push_back({Text::tr("Changes"), numberText(static_cast<double>(changes.dates.size()), 0),
                           Text::tr("From %1 to %2").arg(changes.dates.front()).arg(changes.dates.back())});
        figures_->setFigures(figures);
        notice_->say(Notice::Tone::Information, results.warnings);
        present(*tables_, std::move(results.tables));
        setStale(stale || factors_.isStale());
        showContent();
    }

    std::shared_ptr<const FactorAnalysis> awaitFactors() { return await(factors_); }

private:
    FactorsOfDocument factors_;
    Figures* figures_;
    Notice* notice_;
    TableCard* tables_;
};

class LoadingsTab final : public FactorTab {
public:
    LoadingsTab(Document& document, Shell shell)
        : FactorTab(document, std::move(shell)), loadings_(new ChartCard("loadings")),
          volatility_(new ChartCard("volatility")) {
        layOut(split(Qt::Horizontal, loadings_, volatility_, 46));
    }

private:
    void refresh() override {
        if (const auto factors = awaitFactors()) {
            present(*loadings_, loadingsChart(*factors));
            present(*volatility_, volatilityChart(*factors));
            const FactorTables tables = tablesOfFactors(*factors);
            showResults(*factors,
                        {{tables.factors.with({"name", "share", "alpha", "beta", "gamma", "delta", "r2"}),
                          tables.loadings},
                         tables.warnings});
        }
    }

    ChartCard* loadings_;
    ChartCard* volatility_;
};

class RollingTab final : public FactorTab {
public:
    RollingTab(Document& document, Shell shell)
        : FactorTab(document, std::move(shell)),
          rolling_(
              document, *this, Text::tr("Rolling the window"),
              [&document] { return FactorsOfDocument::inputsOf(document); },
              [](const Inputs& in, const Watch<RollingComponents>& watch) {
                  return rollingComponents(factorsOf(in.study, in.curve, watch.monitor).history.changes,
                                           in.study.stress().factors.window, watch.monitor);
              }),
          chart_(new ChartCard("rolling")),
          window_(document.bindStudy(
              Text::tr("Window"), [](auto& study) -> auto& { return study.stress().factors.window; })) {
        layOut(chart_);
        refreshOn(rolling_);
        settings()
            .section(Text::tr("Window"))
            .number(Text::tr("Changes in each"), {fewestChanges, 100'000, 21}, window_);
    }

private:
    void refresh() override {
        const auto factors = awaitFactors();
        const auto rolling = factors ? await(rolling_) : nullptr;
        if (!rolling)
            return;
        if (rolling->windows.empty()) {
            const auto third =
                static_cast<int>(std::max(factors->history.changes.dates.size() / 3, fewestChanges));
            showPlaceholder(
                Text::tr("No window fits"), rolling->warnings.front(),
                {{Text::tr("Use windows of %1").arg(third), [this, third] { window_.set(third); }}});
            return;
        }
        present(*chart_, rollingChart(*rolling, window_.get()));
        showResults(*factors, describeRolling(*rolling), rolling_.isStale());
    }

    Analysis<RollingComponents> rolling_;
    ChartCard* chart_;
    Binding<int> window_;
};

class InvarianceTab final : public FactorTab {
public:
    InvarianceTab(Document& document, Shell shell)
        : FactorTab(document, std::move(shell)), halves_(new ChartCard("halves", ChartCard::Kind::Bars)),
          lag_(new ChartCard("lag")) {
        layOut(split(Qt::Horizontal, halves_, lag_, 56));
        const auto choose = [this](int index) {
            column_ = index;
            refreshIfShown();
        };
        Section& section = settings().section(Text::tr("Invariance"));
        section.list(Text::tr("Vertex"), [this] { return vertices_; },
                     {[this] { return static_cast<int>(column_); }, choose});
        section.note([] {
            return Text::tr(
                "The model takes the changes as independent draws from one distribution. If they are, "
                "the two histograms look alike and the cloud is round.");
        });
    }

private:
    void refresh() override {
        const auto factors = awaitFactors();
        if (!factors)
            return;
        const Panel& changes = factors->history.changes;
        vertices_.clear();
        for (const int days : changes.vertices)
            vertices_.push_back(Text::tr("%1 business {day|days}").arg(days));
        column_ = std::clamp(column_, 0.0, static_cast<double>(vertices_.size() - 1));
        const auto column = static_cast<std::size_t>(column_);
        present(*halves_, halvesChart(changes, column));
        present(*lag_, lagChart(changes, column));
        const FactorTables tables = tablesOfFactors(*factors);
        showResults(*factors, {{tables.invariance}, tables.warnings});
    }

    ChartCard* halves_;
    ChartCard* lag_;
    std::vector<Text> vertices_;
    double& column_ = document().memory().dial("factors/invariance/vertex", 3);
};

} // namespace

QWidget* makeFactorsPage(Document& document, const Shell& shell) {
    return new TabbedPage({{"loadings", Text::tr("Loadings and volatility"), new LoadingsTab(document, shell)},
                           {"rolling", Text::tr("Through time"), new RollingTab(document, shell)},
                           {"invariance", Text::tr("Invariance"), new InvarianceTab(document, shell)}});
}

} // namespace vertice::ui
