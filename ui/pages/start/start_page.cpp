#include "ui/pages/start/start_page.h"

#include "ui/pages/start/checklist_card.h"
#include "ui/widgets/icons.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QDir>
#include <QFileInfo>
#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace vertice::ui {
namespace {

class StartPage final : public QWidget {
public:
    StartPage(Document& document, Shell shell)
        : document_(document), shell_(std::move(shell)),
          job_(document.memory().dial("start//job", QSettings{}.value("job").toDouble())),
          jobs_(new QButtonGroup(this)), checklist_(new ChecklistCard), side_(new QVBoxLayout),
          recentHeading_(plainLabel(localised(Text::tr("Recent studies")), "heading")) {
        side_->setContentsMargins(10, 10, 10, 10);
        side_->setSpacing(2);
        addJobs();
        addWaysIn();
        side_->addWidget(recentHeading_);
        for (QPushButton*& button : recent_) {
            button = addEntry("report", {});
            connect(button, &QPushButton::clicked, this,
                    [this, button] { shell_.openFile(button->property("file").toString()); });
        }
        side_->addStretch();

        auto* card = new Card;
        card->setLayout(side_);
        card->setFixedWidth(40 * fontMetrics().horizontalAdvance('0'));
        card->setHidden(theme().presenting);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(10, 10, 10, 10);
        row->setSpacing(8);
        row->addWidget(card);
        row->addWidget(checklist_, 1);
        connect(&document, &Document::changed, this, &StartPage::refreshIfShown);
        connect(&document.history(), &QUndoStack::cleanChanged, this, &StartPage::refreshIfShown,
                Qt::QueuedConnection);
    }

private:
    void showEvent(QShowEvent* /*event*/) override { refreshIfShown(); }

    QPushButton* addEntry(const QString& iconName, const Text& label) {
        auto* button = new QPushButton(icon(iconName), ' ' + localised(label));
        button->setProperty("role", "entry");
        button->setAccessibleName(localised(label.empty() ? Text::tr("Recent studies") : label));
        side_->addWidget(button);
        return button;
    }

    void addJobs() {
        side_->addWidget(plainLabel(localised(Text::tr("What do you want to do?")), "heading"));
        constexpr std::array icons{"curve", "liabilities", "stress", "learn"};
        for (int index = 0; const Checklist& checklist : checklistsOf(document_, shell_)) {
            QPushButton* button = addEntry(icons.at(static_cast<std::size_t>(index)), checklist.title);
            button->setCheckable(true);
            button->setProperty("role", "job");
            button->setIconSize({24, 24});
            button->setFont(scaledFont(1.08, QFont::Medium));
            jobs_->addButton(button, index++);
        }
        connect(jobs_, &QButtonGroup::idClicked, this, [this](int index) {
            job_ = index;
            QSettings{}.setValue("job", index);
            refreshIfShown();
        });
    }

    void addWaysIn() {
        side_->addWidget(plainLabel(localised(Text::tr("Study")), "heading"));
        const auto add = [this](const QString& iconName, const Text& label, const std::function<void()>& act) {
            connect(addEntry(iconName, label), &QPushButton::clicked, this, act);
        };
        add("new", Text::tr("New study"), [this] { shell_.run(Command::NewStudy); });
        add("open", Text::tr("Open a study or files…"), shell_.chooseFiles);
        add("data", Text::tr("Open the simulated sample"), shell_.openSample);
        add("help", Text::tr("Tutorials and manual (F1)"), [this] { shell_.run(Command::Manual); });
    }

    void refreshIfShown() {
        if (!isVisible())
            return;
        const std::vector<Checklist> all = checklistsOf(document_, shell_);
        const int job = static_cast<int>(std::clamp(job_, 0.0, static_cast<double>(all.size() - 1)));
        jobs_->button(job)->setChecked(true);
        checklist_->setChecklist(all[static_cast<std::size_t>(job)]);

        const QStringList files = shell_.recentStudies();
        recentHeading_->setVisible(!files.empty());
        for (qsizetype index = 0; QPushButton * button : recent_) {
            const QString file = files.value(index++);
            const QString name = fontMetrics().elidedText(QFileInfo{file}.completeBaseName(), Qt::ElideMiddle,
                                                          30 * fontMetrics().horizontalAdvance('0'));
            button->setVisible(!file.isEmpty());
            button->setText(' ' + QString{name}.replace('&', "&&"));
            button->setToolTip(wrapping(Text::verbatim(QDir::toNativeSeparators(file).toStdString())));
            button->setProperty("file", file);
        }
    }

    Document& document_;
    Shell shell_;
    double& job_;
    QButtonGroup* jobs_;
    ChecklistCard* checklist_;
    QVBoxLayout* side_;
    QLabel* recentHeading_;
    std::array<QPushButton*, 5> recent_{};
};

} // namespace

QWidget* makeStartPage(Document& document, const Shell& shell) {
    return new StartPage(document, shell);
}

} // namespace vertice::ui
