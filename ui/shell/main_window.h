#pragma once

#include "ui/shell/opener.h"
#include "ui/shell/preferences.h"

#include <QMainWindow>

class QButtonGroup;
class QStackedWidget;

namespace vertice::ui {

class Page;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// `preferences` are already applied.
    explicit MainWindow(Preferences preferences);
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] Opener& opener() { return opener_; }

    void openSample();
    void showPage(std::string_view id);
    void showTab(std::string_view id, int tab);
    [[nodiscard]] std::string_view currentPage() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// Every widget is built in one language and theme, and built again when either changes.
    void build();
    QWidget* buildRail();
    /// Returns the actions that the top bar repeats.
    QList<QAction*> buildMenus();
    void buildViewMenu();
    template <Choosable Enum>
    void addPreferenceMenu(QMenu& parent, const QString& title, Enum Preferences::*preference);

    void chooseFiles(bool review = false);
    void paste();
    bool save(bool askWhere);
    bool mayDiscard();
    void followDocument();

    Preferences preferences_;
    Document document_;
    Opener opener_;
    QStackedWidget* pages_ = nullptr;
    QButtonGroup* rail_ = nullptr;
    Notice* notice_ = nullptr;
    QLabel* conventions_ = nullptr;
};

} // namespace vertice::ui
