#pragma once

#include "ui/shell/import/opener.h"
#include "ui/shell/preferences.h"

#include "ui/shell/reporting/reporter.h"
#include "ui/shell/saving/study_saver.h"
#include <QMainWindow>

class QButtonGroup;
class QStackedWidget;

namespace vertice::ui {

struct PageEntry;
class TopBar;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `preferences` are already applied.
    explicit MainWindow(Preferences preferences);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Opener& opener() { return opener_; }
    [[nodiscard]] StudySaver& saver() { return saver_; }
    [[nodiscard]] Reporter& reporter() { return reporter_; }

    void openSample();
    void showPage(std::string_view id);
    void showTab(std::string_view id, std::string_view tab);
    [[nodiscard]] std::string_view currentPage() const;

    /// Full screen, in large type and without the side panels.
    void present(bool wanted);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Every widget is built in one language and theme, and built again when either changes.
    void build();
    void rebuild();
    QWidget* buildRail();
    /// A page is built when it is first shown.
    void raisePage(const PageEntry& entry);
    /// Returns the actions that the top bar repeats.
    QList<QAction*> buildMenus();
    QList<QAction*> buildFileMenu();
    void buildViewMenu();
    QAction* buildPresentMenu();
    template <Choosable Enum>
    void addPreferenceMenu(QMenu& parent, const QString& title, Enum Preferences::*preference);

    void chooseFiles(bool review = false);
    void paste();
    [[nodiscard]] Slide currentView() const;
    void addSlide();
    void removeSlide();
    /// Its page, its tab and the choices above its charts.
    void showView(const Slide& view);
    void showSlide(int index);
    void showSlideNumber();
    void followDocument();

    Preferences preferences_;
    Document document_;
    StudySaver saver_;
    Opener opener_;
    Reporter reporter_;
    bool presenting_ = false;
    int slide_ = -1;
    QStackedWidget* pages_ = nullptr;
    std::map<std::string_view, QWidget*> built_;
    TopBar* topBar_ = nullptr;
    QButtonGroup* rail_ = nullptr;
    Notice* notice_ = nullptr;
    QLabel* conventions_ = nullptr;
};

} // namespace vertice::ui
