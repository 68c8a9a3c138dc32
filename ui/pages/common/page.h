#pragma once

#include "ui/charts/chart_card.h"
#include "ui/document/analysis.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/tables/table_card.h"

class QHBoxLayout;
class QStackedWidget;
class QVBoxLayout;

namespace vertice::ui {

/// Those of the menus that a page offers too.
enum class Command {
    NewStudy,
    Save,
    Report,
    RiskReport,
    ClosingReport,
    EditSlides,
    ExportSlides,
    Present,
    Manual
};

/// What a page may ask of the window.
struct Shell {
    std::function<void()> chooseFiles;
    std::function<void()> openSample;
    std::function<void(std::string_view id)> showPage;
    /// Imports the clipboard as a table.
    std::function<void()> paste;
    std::function<void(std::string_view id, std::string_view tab)> showTab;
    std::function<void()> download;
    std::function<void(const QString& file)> openFile;
    std::function<QStringList()> recentStudies;
    std::function<void(Command)> run;
};

/// Results in the middle and settings at the right. A page is a function of the document: `refresh` runs
/// after every change while the page is shown, and when it comes back into view.
class Page : public QWidget {
public:
    Page(Document& document, Shell shell);

    /// Above the content and the placeholder alike.
    void putOnTop(QWidget* widget);

protected:
    /// Only called when the selected curve has dates. It ends in `showContent` or `showPlaceholder`.
    virtual void refresh() = 0;
    /// If not, `refresh` is called even without dates.
    [[nodiscard]] virtual bool needsData() const { return true; }
    /// If not, what it shows is real even in the simulated sample.
    [[nodiscard]] virtual bool usesQuotes() const { return true; }

    void showEvent(QShowEvent* event) override;
    void refreshIfShown();
    template <class T>
    void refreshOn(const Analysis<T>& analysis) const {
        connect(&analysis.job(), &Job::changed, this, &Page::refreshIfShown);
    }

    void putBesideTabs(QWidget* widget);
    void showContent();
    void showPlaceholder(const Text& heading, const Text& explanation = {}, std::vector<Remedy> remedies = {});
    /// Says that `job` is running, or offers to resume it, or gives its failure.
    void showWaitingFor(const Job& job);

    /// Brings `analysis` up to date and returns its newest result. Without one, the page says why.
    template <class T>
    std::shared_ptr<const T> await(Analysis<T>& analysis) {
        analysis.follow();
        if (analysis.newest() && analysis.state() != Job::State::Failed)
            return analysis.newest();
        showWaitingFor(analysis.job());
        return nullptr;
    }

    /// Marked as simulated if the study is.
    void present(ChartCard& card, Chart chart) const;
    void present(TableCard& card, std::vector<Table> tables) const;
    /// With the document's undo, and its way of refusing.
    void allowEditing(TableCard& card, std::string table, std::vector<std::string> columns,
                      Editing::Apply apply) const;
    /// Dims every card of the content.
    void setStale(bool stale);

    [[nodiscard]] Document& document() const { return document_; }
    [[nodiscard]] const Shell& shell() const { return shell_; }
    [[nodiscard]] QVBoxLayout& content() const { return *content_; }
    [[nodiscard]] SettingsPanel& settings() const { return *settings_; }

private:
    Document& document_;
    Shell shell_;
    QStackedWidget* stack_;
    QVBoxLayout* content_;
    QHBoxLayout* top_;
    Placeholder* placeholder_;
    SettingsPanel* settings_;
    bool refreshing_ = false;
};

/// Two widgets with a handle between them; the first gets `firstShare` percent of the room.
QWidget* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstShare);

/// "% a year, annual effective".
Axis rateAxis(CurveId curve);
Axis termAxis();
Axis dateAxis();

} // namespace vertice::ui
