#include "core/files/files.h"
#include "ui/shell/help/manual.h"
#include "ui/shell/main_window.h"
#include "ui/shell/page_stack.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/saving.h"
#include <QActionGroup>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>

namespace vertice::ui {

QList<QAction*> MainWindow::buildMenus() {
    const QList<QAction*> ofFiles = buildFileMenu();
    const QList<QAction*> ofEdits = buildEditMenu();
    buildViewMenu();
    const QList<QAction*> ofSlides = buildPresentMenu();
    QAction* help = buildHelpMenu();
    if (presenting_) { // the keys of a hidden menu bar are dead, unless the window has them too
        for (const QMenu* menu : menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly))
            addActions(menu->actions());
        menuBar()->hide();
        return {ofSlides.back()};
    }
    return ofEdits + ofFiles + ofSlides + QList{help};
}

QList<QAction*> MainWindow::buildEditMenu() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    const QUndoStack& history = document_.history();
    QAction* undo = history.createUndoAction(edit, tr("&Undo:"));
    QAction* redo = history.createRedoAction(edit, tr("&Redo:"));
    undo->setIcon(icon("undo"));
    redo->setIcon(icon("redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    connect(undo, &QAction::triggered, this, [this, &history] {
        notice_->say(
            Notice::Tone::Information,
            {Text::tr("Undone: %1. Ctrl+Y does it again.").arg(document_.descriptionOf(history.index()))});
    });
    connect(redo, &QAction::triggered, this, [this, &history] {
        notice_->say(Notice::Tone::Information,
                     {Text::tr("Redone: %1.").arg(document_.descriptionOf(history.index() - 1))});
    });
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addAction(tr("&Paste a table"), QKeySequence::Paste, this, &MainWindow::paste);
    edit->addAction(tr("Paste with &options…"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, this,
                    [this] { opener_.paste(QApplication::clipboard()->text(), true); });
    return {undo, redo};
}

QAction* MainWindow::buildHelpMenu() {
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    QAction* topic = help->addAction(icon("help"), tr("&Help on this page"), Qt::Key_F1, this, [this] {
        showManual(manualTopic(currentPage(), pages_->currentTab(), preferences_.language));
    });
    help->addAction(tr("&Tutorials and manual"), this, [this] { run(Command::Manual); });
    help->addSeparator();
    help->addAction(tr("&About Vértice"), this, [this] {
        QMessageBox::about(
            this, "Vértice",
            tr("Vértice %1, a workbench for Brazilian yield curves.\n\nFree software under the GNU GPL, "
               "version 3 or later. It is not a SUSEP product, and its curves are not the official ones.")
                .arg(QApplication::applicationVersion()));
    });
    return topic;
}

QList<QAction*> MainWindow::buildFileMenu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New study"), QKeySequence::New, this, [this] { run(Command::NewStudy); });
    QAction* open =
        file->addAction(icon("open"), tr("&Open files…"), QKeySequence::Open, this, [this] { chooseFiles(); });
    QMenu* recent = file->addMenu(tr("Open r&ecent"));
    connect(file, &QMenu::aboutToShow, recent, [this, recent] {
        recent->clear();
        for (const QString& path : StudySaver::recentFiles())
            recent->addAction(QString{path}.replace('&', "&&"), this, [this, path] { opener_.open({path}); });
        recent->setEnabled(!recent->isEmpty());
    });
    file->addAction(tr("Open a &folder…"), this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Open a folder"), lastFolder());
            !folder.isEmpty())
            opener_.open({folder});
    });
    file->addAction(tr("Open the si&mulated sample"), this, &MainWindow::openSample);
    file->addSeparator();
    file->addAction(tr("&Import with options…"), Qt::CTRL | Qt::Key_I, this, [this] { chooseFiles(true); });
    file->addAction(tr("&Update from B3 and ANBIMA…"), &opener_, &Opener::download);
    file->addSeparator();
    QAction* store =
        file->addAction(icon("save"), tr("&Save"), QKeySequence::Save, this, [this] { saver_.save(false); });
    file->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { saver_.save(true); });
    file->addSeparator();
    QAction* report = file->addAction(icon("report"), tr("&Report…"), Qt::CTRL | Qt::Key_R, this, [this] {
        const Command ofStudy = currentPage() == "stress" ? Command::RiskReport : Command::Report;
        run(currentPage() == "liabilities" ? Command::ClosingReport : ofStudy);
    });
    file->addAction(tr("&Closing's report…"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, this,
                    [this] { run(Command::ClosingReport); });
    file->addAction(tr("&Verify the reported results"), &reporter_, &Reporter::verify);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    return {open, store, report};
}

void MainWindow::buildViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    int number = 0;
    for (const PageEntry& entry : allPages())
        view->addAction(localised(entry.title), QKeySequence{"Ctrl+" + QString::number(number++)}, this,
                        [this, id = entry.id] { showPage(id); });
    view->addSeparator();
    for (const auto& [label, key, steps] :
         {std::tuple{tr("Earlier date"), Qt::Key_Left, -1}, std::tuple{tr("Later date"), Qt::Key_Right, 1}})
        view->addAction(label, key, this, [this, by = steps] {
            if (presenting_ && !document_.study().presentation().slides.empty())
                showSlide(slide_ + by);
            else if (showsMarket(currentPage()))
                document_.stepDate(by);
        });
    view->addSeparator();
    addPreferenceMenu(*view, tr("&Language"), &Preferences::language);
    addPreferenceMenu(*view, tr("&Theme"), &Preferences::scheme);
}

QList<QAction*> MainWindow::buildPresentMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Present"));
    QAction* toggle = menu->addAction(icon(presenting_ ? "close" : "present"),
                                      presenting_ ? tr("Leave the full screen") : tr("&Full screen"));
    toggle->setShortcut(Qt::Key_F5);
    connect(
        toggle, &QAction::triggered, this, [this] { present(!presenting_); },
        Qt::QueuedConnection); // once its menu has closed
    menu->addSeparator();
    QAction* add = menu->addAction(icon("slide"), tr("&Add this view as a slide"), Qt::CTRL | Qt::Key_B, this,
                                   &MainWindow::addSlide);
    QAction* update = menu->addAction(tr("&Update this slide"), this, &MainWindow::updateSlide);
    QAction* arrange = menu->addAction(tr("&Order, titles and notes…"), this, &MainWindow::editSlides);
    QAction* print = menu->addAction(tr("&Export the slides as PDF…"), this, &MainWindow::exportSlides);
    if (presenting_) { // what a presenter's remote control sends
        menu->addAction({}, Qt::Key_Home, this, [this] { showSlide(0); });
        menu->addAction({}, Qt::Key_PageUp, this, [this] { showSlide(slide_ - 1); });
        menu->addAction({}, Qt::Key_PageDown, this, [this] { showSlide(slide_ + 1); });
    }
    QMenu* list = menu->addMenu(tr("&Slides"));
    connect(menu, &QMenu::aboutToShow, list, [=, this] {
        const std::vector<Slide>& slides = document_.study().presentation().slides;
        update->setEnabled(shownSlide() != nullptr);
        for (QAction* action : {arrange, print, list->menuAction()})
            action->setEnabled(!slides.empty());
        list->clear();
        for (int index = 0; const Slide& slide : slides) {
            const Text name = Text::tr("%1. %2").arg(index + 1).arg(
                slide.title.empty() ? describe(slide) : Text::verbatim(slide.title));
            list->addAction(localised(name).replace('&', "&&"), this,
                            [this, chosen = index++] { showSlide(chosen); });
        }
    });
    return {add, toggle};
}

template <Choosable Enum>
void MainWindow::addPreferenceMenu(QMenu& parent, const QString& title, Enum Preferences::*preference) {
    QMenu* menu = parent.addMenu(title);
    auto* group = new QActionGroup(menu);
    for (const auto& choice : choicesOf(Enum{})) {
        QAction* action = group->addAction(menu->addAction(localised(choice.name)));
        action->setCheckable(true);
        action->setChecked(preferences_.*preference == choice.value);
        const auto change = [this, preference, value = choice.value] {
            preferences_.*preference = value;
            preferences_.store();
            rebuild();
        };
        connect(action, &QAction::triggered, this, change, Qt::QueuedConnection); // once its menu has closed
    }
}

} // namespace vertice::ui
