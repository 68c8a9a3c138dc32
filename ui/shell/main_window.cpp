#include "ui/shell/main_window.h"

#include "core/io/files.h"
#include "core/study/sample.h"
#include "ui/pages/pages.h"
#include "ui/shell/job_status.h"
#include "ui/shell/top_bar.h"
#include "ui/widgets/saving.h"

#include "ui/pages/tabbed_page.h"
#include <QActionGroup>
#include <QApplication>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QClipboard>
#include <QDragEnterEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QStackedWidget>
#include <QStatusBar>
#include <QToolButton>

namespace vertice::ui {
namespace {

QStringList filesIn(const QMimeData& dropped) {
    QStringList files;
    for (const QUrl& url : dropped.urls())
        if (url.isLocalFile())
            files << url.toLocalFile();
    return files;
}

} // namespace

MainWindow::MainWindow(Preferences preferences)
    : preferences_(preferences), opener_(document_, this, [this] { return mayDiscard(); }) {
    setAcceptDrops(true);
    setWindowIcon(icon("vertice"));
    build();
    showPage("curve");

    const auto complain = [this](const Text& reason) { notice_->say(Notice::Tone::Error, {reason}); };
    connect(&document_, &Document::refused, this, complain);
    connect(&opener_, &Opener::failed, this, [this](const Text& reason) {
        const Remedy review{Text::tr("Import with options…"), [this] { opener_.reviewFailure(); }};
        notice_->say(Notice::Tone::Error, {reason},
                     opener_.canReviewFailure() ? std::optional{review} : std::nullopt);
    });
    connect(&opener_, &Opener::opened, this, [this](Warnings warnings) {
        constexpr std::size_t mostShown = 12;
        if (const std::size_t count = warnings.size(); count > mostShown) {
            warnings.resize(mostShown);
            warnings.push_back(Text::tr("And %1 more.").arg(count - mostShown));
        }
        notice_->say(Notice::Tone::Warning, warnings);
    });
    connect(&document_, &Document::changed, this, &MainWindow::followDocument);
    connect(&document_.history(), &QUndoStack::indexChanged, this, [this] {
        notice_->clear();
        followDocument();
    });
}

// The pages refer to the document, which as a member would otherwise go before them.
MainWindow::~MainWindow() {
    document_.history().disconnect(this);
    delete takeCentralWidget();
}

void MainWindow::build() {
    setLocale({});
    setMenuBar(new QMenuBar);
    setStatusBar(new QStatusBar);
    statusBar()->setSizeGripEnabled(false);
    conventions_ = plainLabel({}, "muted");
    conventions_->setIndent(8);
    statusBar()->addWidget(conventions_);
    statusBar()->addPermanentWidget(new JobStatus(document_.jobs()));

    pages_ = new QStackedWidget;
    const Shell shell{[this] { chooseFiles(); },
                      [this] { openSample(); },
                      [this](std::string_view id) { showPage(id); },
                      [this] { paste(); },
                      [this](std::string_view id, int tab) { showTab(id, tab); },
                      [this] { opener_.download(); }};
    for (const PageEntry& entry : allPages())
        pages_->addWidget(entry.make(document_, shell));
    notice_ = new Notice(true);
    notice_->setStyleSheet("#notice { border-radius: 0; }");

    auto* column = new QVBoxLayout;
    column->addWidget(new TopBar(document_, buildMenus()));
    column->addWidget(notice_);
    column->addWidget(pages_, 1);
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(buildRail());
    row->addLayout(column, 1);
    delete takeCentralWidget();
    setCentralWidget(body);
    pages_->setFocus();
    followDocument();
}

QWidget* MainWindow::buildRail() {
    auto* rail = new QFrame;
    rail->setObjectName("rail");
    rail_ = new QButtonGroup(rail);
    auto* column = new QVBoxLayout(rail);
    column->setContentsMargins(6, 8, 6, 8);
    column->setSpacing(4);

    auto* logo = new QLabel;
    logo->setPixmap(windowIcon().pixmap(30, 30));
    column->addWidget(logo, 0, Qt::AlignHCenter);
    column->addSpacing(8);
    for (const PageEntry& entry : allPages()) {
        auto* button = new QToolButton;
        button->setText(localised(entry.title));
        button->setIcon(icon(QString::fromUtf8(entry.id.data(), std::ssize(entry.id)), theme().railText));
        button->setIconSize({24, 24});
        button->setFont(scaledFont(0.9));
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
        button->setMinimumWidth(70);
        button->setFocusPolicy(Qt::TabFocus);
        button->setCheckable(true);
        rail_->addButton(button, static_cast<int>(rail_->buttons().size()));
        column->addWidget(button);
    }
    column->addStretch();
    connect(rail_, &QButtonGroup::idToggled, pages_, [this](int index, bool down) {
        if (down)
            pages_->setCurrentIndex(index);
    });
    return rail;
}

QList<QAction*> MainWindow::buildMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New study"), QKeySequence::New, this, [this] {
        if (mayDiscard())
            document_.reset({});
    });
    QAction* open =
        file->addAction(icon("open"), tr("&Open files…"), QKeySequence::Open, this, [this] { chooseFiles(); });
    file->addAction(tr("Open a &folder…"), this, [this] {
        if (const QString folder = QFileDialog::getExistingDirectory(this, tr("Open a folder"), lastFolder());
            !folder.isEmpty())
            opener_.open({folder});
    });
    file->addAction(tr("&Import with options…"), Qt::CTRL | Qt::Key_I, this, [this] { chooseFiles(true); });
    file->addAction(tr("&Update from B3 and ANBIMA…"), &opener_, &Opener::download);
    file->addAction(tr("Open the si&mulated sample"), this, &MainWindow::openSample);
    file->addSeparator();
    QAction* store =
        file->addAction(icon("save"), tr("&Save"), QKeySequence::Save, this, [this] { save(false); });
    file->addAction(tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { save(true); });
    file->addSeparator();
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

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

    buildViewMenu();
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Vértice"), this, [this] {
        QMessageBox::about(
            this, "Vértice",
            tr("Vértice %1, a workbench for Brazilian yield curves.\n\nFree software under the GNU GPL, "
               "version 3 or later. It is not a SUSEP product, and its curves are not the official ones.")
                .arg(QApplication::applicationVersion()));
    });
    return {undo, redo, open, store};
}

void MainWindow::buildViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    int number = 0;
    for (const PageEntry& entry : allPages())
        view->addAction(localised(entry.title), QKeySequence{"Ctrl+" + QString::number(++number)}, this,
                        [this, id = entry.id] { showPage(id); });
    view->addSeparator();
    view->addAction(tr("Earlier date"), Qt::Key_Left, this, [this] { document_.stepDate(-1); });
    view->addAction(tr("Later date"), Qt::Key_Right, this, [this] { document_.stepDate(1); });
    view->addSeparator();
    addPreferenceMenu(*view, tr("&Language"), &Preferences::language);
    addPreferenceMenu(*view, tr("&Theme"), &Preferences::scheme);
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
            const std::string_view page = currentPage();
            preferences_.*preference = value;
            preferences_.store();
            preferences_.apply();
            build();
            showPage(page);
        };
        connect(action, &QAction::triggered, this, change, Qt::QueuedConnection); // once its menu has closed
    }
}

void MainWindow::showPage(std::string_view id) {
    const auto& pages = allPages();
    rail_->button(static_cast<int>(std::ranges::find(pages, id, &PageEntry::id) - pages.begin()))
        ->setChecked(true);
}

void MainWindow::showTab(std::string_view id, int tab) {
    showPage(id);
    if (auto* tabbed = dynamic_cast<TabbedPage*>(pages_->currentWidget()))
        tabbed->showTab(tab);
}

std::string_view MainWindow::currentPage() const {
    return allPages()[static_cast<std::size_t>(pages_->currentIndex())].id;
}

void MainWindow::openSample() {
    if (mayDiscard())
        document_.reset(sampleStudy());
}

void MainWindow::chooseFiles(bool review) {
    const QStringList files = QFileDialog::getOpenFileNames(this, tr("Open files"), lastFolder());
    if (!files.empty())
        rememberFolderOf(files.front());
    opener_.open(files, {}, review);
}

void MainWindow::paste() {
    opener_.paste(QApplication::clipboard()->text());
}

bool MainWindow::save(bool askWhere) {
    if (askWhere || document_.file().empty()) {
        const QString name = document_.file().empty() ? tr("study") : fromPath(document_.file().stem());
        return saveAs(this, name, "vertice", [this](const auto& path) { document_.save(path); });
    }
    try {
        document_.save(document_.file());
        return true;
    } catch (const Error& error) {
        showError(this, error.text());
        return false;
    }
}

bool MainWindow::mayDiscard() {
    if (!document_.isModified())
        return true;
    const auto answer = QMessageBox::question(this, "Vértice", tr("Save the changes to the open study?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                                              QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(false));
}

void MainWindow::followDocument() {
    const QString unsaved = document_.study().isSimulated() ? tr("Simulated sample") : tr("New study");
    setWindowTitle((document_.file().empty() ? unsaved : fromPath(document_.file().filename())) +
                   "[*] – Vértice");
    setWindowModified(document_.isModified());

    const Convention convention = document_.plan().method.convention(document_.curve());
    const QString terms =
        convention.dayCount == DayCount::Business252 ? tr("business days / 252") : tr("calendar days / 360");
    conventions_->setText(
        tr("Terms: %1  ·  Rates: %2  ·  Coefficients: %3")
            .arg(terms, localised(nameOf(convention.quoted)), localised(nameOf(convention.fitted))));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(mayDiscard());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!filesIn(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    opener_.open(filesIn(*event->mimeData()));
}

} // namespace vertice::ui
