#pragma once

#include "ui/shell/import/opener.h"
#include "ui/shell/preferences.h"

#include "ui/shell/reporting/reporter.h"
#include "ui/shell/saving/study_saver.h"
#include <QMainWindow>

class QButtonGroup;

namespace vertice::ui {

enum class Command;
class ManualWindow;
class PageStack;
struct Shell;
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
    /// The same look, at the size that the window has.
    void dress(bool forStage);
    /// The nearest that there is.
    void showSlide(int index);
    /// The page, under the slide's title.
    [[nodiscard]] QWidget& stage() const { return *stage_; }
    [[nodiscard]] PageStack& pages() const { return *pages_; }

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
    Shell shell();
    void raisePage(std::string_view id);
    /// Returns the actions that the top bar repeats.
    QList<QAction*> buildMenus();
    QList<QAction*> buildFileMenu();
    void buildViewMenu();
    QList<QAction*> buildEditMenu();
    QList<QAction*> buildPresentMenu();
    QAction* buildHelpMenu();
    template <Choosable Enum>
    void addPreferenceMenu(QMenu& parent, const QString& title, Enum Preferences::*preference);

    void chooseFiles(bool review = false);
    void paste();
    void run(Command command);
    void showManual(const QUrl& topic);
    void followDocument();

    [[nodiscard]] Slide currentView() const;
    Text describe(const Slide& slide);
    /// The last that was shown or added, while its page and tab are still on screen; else null.
    [[nodiscard]] const Slide* shownSlide() const;
    void addSlide();
    void updateSlide();
    void editSlides();
    void exportSlides();
    /// A slide's weight is the study's own, so a change of it must not pass unseen.
    void reportSlideSettings();
    void showSlideCaptions();

    Preferences preferences_;
    Document document_;
    StudySaver saver_;
    Opener opener_;
    Reporter reporter_;
    bool presenting_ = false;
    int slide_ = -1;
    bool showsNotes_ = false;
    std::map<CurveId, double> weightsBeforeSlides_;
    std::optional<Scenario> staged_; ///< as the slide on stage selected it, before the presenter moved it
    QPointer<ManualWindow> manual_;
    PageStack* pages_ = nullptr;
    QWidget* stage_ = nullptr;
    QLabel* slideTitle_ = nullptr;
    QLabel* slideNotes_ = nullptr;
    TopBar* topBar_ = nullptr;
    QButtonGroup* rail_ = nullptr;
    Notice* notice_ = nullptr;
    QLabel* conventions_ = nullptr;
};

} // namespace vertice::ui
