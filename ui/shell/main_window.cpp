#include "ui/shell/main_window.h"

#include "core/study/sample/sample.h"
#include "ui/shell/help/manual_window.h"
#include "ui/shell/job_status.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/top_bar.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/overflow.h"
#include "ui/widgets/saving.h"

#include "ui/document/application.h"
#include "ui/pages/common/tabbed_page.h"
#include <QApplication>
#include <QBoxLayout>
#include <QButtonGroup>
#include <QClipboard>
#include <QDragEnterEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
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
    : preferences_(preferences), saver_(document_, this),
      opener_(document_, this, [this] { return saver_.mayDiscard(); }), reporter_(document_, this) {
    setAcceptDrops(true);
    setWindowIcon(logo());
    build();
    showPage("curve");

    const auto complain = [this](const Text& reason) { notice_->say(Notice::Tone::Error, {reason}); };
    if (const auto* application = qobject_cast<Application*>(QApplication::instance()))
        connect(application, &Application::failed, this, complain);
    connect(&document_, &Document::refused, this, complain);
    connect(&saver_.recovery(), &Recovery::failed, this, complain);
    connect(&reporter_, &Reporter::failed, this, complain);
    connect(&reporter_, &Reporter::done, this,
            [this](const Text& what) { notice_->say(Notice::Tone::Information, {what}); });
    connect(&opener_, &Opener::failed, this, [this](const Text& reason) {
        const Remedy review{Text::tr("Import with options…"), [this] { opener_.reviewFailure(); }};
        notice_->say(Notice::Tone::Error, {reason},
                     opener_.canReviewFailure() ? std::vector{review} : std::vector<Remedy>{});
    });
    connect(&opener_, &Opener::opened, this, [this](Warnings warnings) {
        constexpr std::size_t mostShown = 12;
        if (const std::size_t count = warnings.size(); count > mostShown) {
            warnings.resize(mostShown);
            warnings.push_back(Text::tr("And %1 more.").arg(count - mostShown));
        }
        if (warnings.empty() && currentPage() == "learn") // where nothing else would show it
            notice_->say(Notice::Tone::Information,
                         {Text::tr("The files are in the study. The lessons keep their own data.")},
                         {{Text::tr("See the curve"), [this] { showPage("curve"); }}});
        else if (warnings.empty() && currentPage() == "start" && document_.isModified())
            notice_->say(Notice::Tone::Information, {Text::tr("The files are in the study.")},
                         {{Text::tr("See the data"), [this] { showPage("data"); }}});
        else
            notice_->say(Notice::Tone::Warning, warnings);
    });
    connect(&document_, &Document::changed, this, &MainWindow::followDocument);
    connect(&document_.history(), &QUndoStack::indexChanged, this, [this] {
        notice_->clear();
        followDocument();
        showSlideCaptions();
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

    pages_ = new PageStack(document_, shell());
    slideTitle_ = plainLabel();
    slideTitle_->setFont(scaledFont(1.3, QFont::Medium));
    slideNotes_ = plainLabel({}, "accent");
    stage_ = new QWidget;
    auto* staged = new QVBoxLayout(stage_);
    staged->setContentsMargins({});
    staged->setSpacing(0);
    staged->addWidget(slideTitle_);
    staged->addWidget(slideNotes_);
    staged->addWidget(pages_, 1);
    for (QLabel* label : {slideTitle_, slideNotes_}) {
        label->setWordWrap(true);
        label->setContentsMargins(16, 6, 16, 0);
        label->hide();
    }
    notice_ = new Notice(true);
    notice_->setStyleSheet("#notice { border-radius: 0; }");

    auto* column = new QVBoxLayout;
    topBar_ = new TopBar(document_, buildMenus());
    connect(&topBar_->closingBar(), &ClosingBar::reportWanted, this, [this] { run(Command::ClosingReport); });
    connect(&topBar_->dateField(), &DateField::moved, this, [this](const Text& remark) {
        remark.empty() ? notice_->clear() : notice_->say(Notice::Tone::Information, {remark});
    });
    column->addWidget(topBar_);
    column->addWidget(notice_);
    column->addWidget(stage_, 1);
    auto* body = new QWidget;
    auto* row = new QHBoxLayout(body);
    row->setContentsMargins({});
    row->setSpacing(0);
    QWidget* rail = buildRail();
    row->addWidget(rail);
    rail->setHidden(presenting_);
    statusBar()->setHidden(presenting_);
    row->addLayout(column, 1);
    setCentralWidget(new Overflow(body));
    pages_->setFocus();
    followDocument();
}

QWidget* MainWindow::buildRail() {
    auto* rail = new QFrame;
    rail->setObjectName("rail");
    rail_ = new QButtonGroup(rail);
    auto* column = new QVBoxLayout(rail);
    column->setContentsMargins(6, 8, 6, 8);
    column->setSpacing(2);

    auto* mark = new QLabel;
    mark->setPixmap(windowIcon().pixmap(30, 30));
    column->addWidget(mark, 0, Qt::AlignHCenter);
    column->addSpacing(4);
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
            raisePage(allPages()[static_cast<std::size_t>(index)].id);
    });
    return rail;
}

Shell MainWindow::shell() {
    return {.chooseFiles = [this] { chooseFiles(); },
            .openSample = [this] { openSample(); },
            .showPage = [this](std::string_view id) { showPage(id); },
            .paste = [this] { paste(); },
            .showTab = [this](std::string_view id, std::string_view tab) { showTab(id, tab); },
            .download = [this] { opener_.download(); },
            .openFile = [this](const QString& file) { opener_.open({file}); },
            .recentStudies = StudySaver::recentFiles,
            .run = [this](Command command) { run(command); }};
}

void MainWindow::run(Command command) {
    switch (command) {
    case Command::NewStudy:
        if (saver_.mayDiscard())
            document_.reset({});
        break;
    case Command::Save:
        saver_.save(false);
        break;
    case Command::Report:
        reporter_.ask(preferences_.language);
        break;
    case Command::RiskReport:
        reporter_.ask(preferences_.language, true);
        break;
    case Command::ClosingReport:
        reporter_.askOfClosing(preferences_.language);
        break;
    case Command::EditSlides:
        editSlides();
        break;
    case Command::ExportSlides:
        exportSlides();
        break;
    case Command::Present:
        QTimer::singleShot(0, this, [this] { present(true); }); // which replaces the button that asked
        break;
    case Command::Manual:
        showManual(manualHome(preferences_.language));
        break;
    }
}

void MainWindow::showManual(const QUrl& topic) {
    if (manual_.isNull())
        manual_ = new ManualWindow(this, preferences_.language);
    manual_->showTopic(topic);
}

void MainWindow::raisePage(std::string_view id) {
    if (pages_->isAncestorOf(focusWidget())) // or the new page's first control would get it
        pages_->setFocus();
    pages_->setCurrentWidget(&pages_->page(id));
    topBar_->suit(id);
    conventions_->setVisible(showsMarket(id));
    showSlideCaptions();
}

void MainWindow::rebuild() {
    const std::string_view page = currentPage();
    pages_->remember();
    delete manual_.data();
    delete takeCentralWidget(); // or every widget would be styled again just before it goes
    preferences_.apply(presenting_);
    build();
    showPage(page);
    pages_->setFocus();
}

void MainWindow::showPage(std::string_view id) {
    const auto& pages = allPages();
    rail_->button(static_cast<int>(std::ranges::find(pages, id, &PageEntry::id) - pages.begin()))
        ->setChecked(true);
}

void MainWindow::showTab(std::string_view id, std::string_view tab) {
    // The tab comes first, or the one that it replaces would start its work.
    if (auto* tabbed = dynamic_cast<TabbedPage*>(&pages_->page(id)))
        tabbed->showTab(tab);
    showPage(id);
    showSlideCaptions();
}

std::string_view MainWindow::currentPage() const {
    return allPages()[static_cast<std::size_t>(rail_->checkedId())].id;
}

void MainWindow::openSample() {
    if (saver_.mayDiscard())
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

void MainWindow::followDocument() {
    setWindowTitle(document_.name() + "[*] – Vértice");
    setWindowModified(document_.isModified());

    const Convention convention = document_.plan().method.convention(document_.curve());
    const QString terms =
        convention.dayCount == DayCount::Business252 ? tr("business days / 252") : tr("calendar days / 360");
    conventions_->setText(
        tr("Terms: %1  ·  Rates: %2  ·  Coefficients: %3")
            .arg(terms, localised(nameOf(convention.quoted)), localised(nameOf(convention.fitted))));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(saver_.mayDiscard());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!filesIn(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    opener_.open(filesIn(*event->mimeData()));
}

} // namespace vertice::ui
