#include "core/files/files.h"
#include "ui/pages/pages.h"
#include "ui/shell/main_window.h"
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

    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.history().createUndoAction(edit, tr("&Undo:"));
    QAction* redo = document_.history().createRedoAction(edit, tr("&Redo:"));
    undo->setIcon(icon("undo"));
    redo->setIcon(icon("redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    edit->addActions({undo, redo});
    edit->addSeparator();
    edit->addAction(tr("&Paste a table"), QKeySequence::Paste, this, &MainWindow::paste);
    edit->addAction(tr("Paste with &options…"), Qt::CTRL | Qt::SHIFT | Qt::Key_V, this,
                    [this] { opener_.paste(QApplication::clipboard()->text(), true); });

    buildViewMenu();
    QAction* present = buildPresentMenu();
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Vértice"), this, [this] {
        QMessageBox::about(
            this, "Vértice",
            tr("Vértice %1, a workbench for Brazilian yield curves.\n\nFree software under the GNU GPL, "
               "version 3 or later. It is not a SUSEP product, and its curves are not the official ones.")
                .arg(QApplication::applicationVersion()));
    });

    if (presenting_) { // the keys of a hidden menu bar are dead, unless the window has them too
        for (const QMenu* menu : menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly))
            addActions(menu->actions());
        menuBar()->hide();
        return {present};
    }
    return QList{undo, redo} + ofFiles + QList{present};
}

QList<QAction*> MainWindow::buildFileMenu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New study"), QKeySequence::New, this, [this] {
        if (saver_.mayDiscard())
            document_.reset({});
    });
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
        if (currentPage() == "liabilities")
            reporter_.askOfClosing(preferences_.language);
        else
            reporter_.ask(preferences_.language);
    });
    file->addAction(tr("&Closing's report…"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, this,
                    [this] { reporter_.askOfClosing(preferences_.language); });
    file->addAction(tr("&Verify the reported results"), &reporter_, &Reporter::verify);
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    return {open, store, report};
}

void MainWindow::buildViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    int number = 0;
    for (const PageEntry& entry : allPages())
        view->addAction(localised(entry.title), QKeySequence{"Ctrl+" + QString::number(++number)}, this,
                        [this, id = entry.id] { showPage(id); });
    view->addSeparator();
    for (const auto& [label, key, steps] :
         {std::tuple{tr("Earlier date"), Qt::Key_Left, -1}, std::tuple{tr("Later date"), Qt::Key_Right, 1}})
        view->addAction(label, key, this, [this, by = steps] {
            if (presenting_ && !document_.study().presentation().slides.empty())
                showSlide(slide_ + by);
            else if (currentPage() != "liabilities") // where no date is in view
                document_.stepDate(by);
        });
    view->addSeparator();
    addPreferenceMenu(*view, tr("&Language"), &Preferences::language);
    addPreferenceMenu(*view, tr("&Theme"), &Preferences::scheme);
}

QAction* MainWindow::buildPresentMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Present"));
    QAction* toggle = menu->addAction(icon(presenting_ ? "close" : "present"),
                                      presenting_ ? tr("Leave the full screen") : tr("&Full screen"));
    toggle->setShortcut(Qt::Key_F5);
    connect(
        toggle, &QAction::triggered, this, [this] { present(!presenting_); },
        Qt::QueuedConnection); // once its menu has closed
    menu->addAction(tr("&Add this view as a slide"), Qt::CTRL | Qt::Key_B, this, &MainWindow::addSlide);
    QAction* remove = menu->addAction(tr("&Remove this slide"), this, &MainWindow::removeSlide);
    if (presenting_) { // what a presenter's remote control sends
        menu->addAction({}, Qt::Key_PageUp, this, [this] { showSlide(slide_ - 1); });
        menu->addAction({}, Qt::Key_PageDown, this, [this] { showSlide(slide_ + 1); });
    }
    QMenu* list = menu->addMenu(tr("&Slides"));
    connect(menu, &QMenu::aboutToShow, list, [this, list, remove] {
        const std::vector<Slide>& slides = document_.study().presentation().slides;
        remove->setEnabled(std::ranges::count(slides, currentView(), &Slide::withNamedTab) > 0);
        list->clear();
        for (int index = 0; const Slide& slide : slides) {
            const auto page = std::ranges::find(allPages(), slide.page, &PageEntry::id);
            const Text name = Text::tr("%1. %2 · %3")
                                  .arg(index + 1)
                                  .arg(page == allPages().end() ? Text{} : page->title)
                                  .arg(nameOf(slide.curve));
            list->addAction(localised(slide.date ? Text::tr("%1, %2").arg(name).arg(*slide.date) : name), this,
                            [this, chosen = index++] { showSlide(chosen); });
        }
        list->setEnabled(!slides.empty());
    });
    return toggle;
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
