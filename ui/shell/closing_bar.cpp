#include "ui/shell/closing_bar.h"

#include "core/analyses/adequacy.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/typed.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace vertice::ui {
namespace {

Text nameInList(const Closing& closing) {
    if (!closing.baseDate)
        return Text::tr("No base date");
    return (closing.isClosed() ? Text::tr("%1, closed") : Text::tr("%1, open")).arg(*closing.baseDate);
}

/// Asks for a line of text, and makes one edit of it. An answer that the edit refuses can be corrected.
void askAndEdit(FormDialog& dialog, const Text& label, const QString& suggested, Document& document,
                const std::function<void(Closings&, const Typed&)>& change) {
    const auto answer = std::make_shared<QString>(suggested);
    dialog.form().text(label,
                       {[answer] { return *answer; }, [answer](const QString& typed) { *answer = typed; }});
    if (suggested.isEmpty()) // room for a sentence
        dialog.findChild<QLineEdit*>()->setFixedWidth(44 * dialog.fontMetrics().horizontalAdvance('0'));
    dialog.ask([&document, answer, change, title = Text::verbatim(dialog.windowTitle().toStdString())] {
        Closings changed = document.study().closings();
        change(changed, Typed{*answer});
        document.edit(title, [&](Study& study) { study.closings() = changed; });
    });
}

QString written(std::optional<Date> date) {
    return date ? localised(*date) : QString{};
}

} // namespace

ClosingBar::ClosingBar(Document& document)
    : document_(document), job_(document.jobs(), Text::tr("Discounting the flows")), list_(new QComboBox),
      redate_(new QPushButton(tr("Base date…"))), seal_(new QPushButton),
      report_(new QPushButton(tr("Report…"))), remove_(new QAction(tr("Remove this closing"), this)) {
    list_->setAccessibleName(tr("Closing"));
    list_->setFont(scaledFont(1.1, QFont::Medium));
    list_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    list_->setMinimumContentsLength(14);
    auto* start = new QPushButton(tr("New closing…"));
    QToolButton* more = iconButton("more", Text::tr("More about the closing"));
    more->setMenu(new QMenu(more));
    more->menu()->addAction(remove_);
    more->setPopupMode(QToolButton::InstantPopup);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (QWidget* control : std::initializer_list<QWidget*>{list_, redate_, seal_, report_, start, more})
        row->addWidget(control);
    for (QWidget* control : std::initializer_list<QWidget*>{redate_, seal_, report_, start, more})
        control->setHidden(theme().presenting);

    connect(list_, &QComboBox::activated, this, [this](int index) {
        if (const std::optional<Date> date =
                document_.study().closings().all().at(static_cast<std::size_t>(index))->baseDate)
            document_.selectClosing(*date);
    });
    connect(start, &QPushButton::clicked, this, &ClosingBar::askForNew);
    connect(redate_, &QPushButton::clicked, this, &ClosingBar::askForBaseDate);
    connect(seal_, &QPushButton::clicked, this,
            [this] { document_.study().closing().isClosed() ? askToReopen() : askToClose(); });
    connect(report_, &QPushButton::clicked, this, &ClosingBar::reportWanted);
    connect(remove_, &QAction::triggered, this, [this] {
        document_.edit(Text::tr("Remove the closing"), [](Study& study) { study.closings().removeCurrent(); });
    });
    connect(&job_, &Job::changed, this, [this] {
        if (job_.state() == Job::State::Failed)
            Q_EMIT document_.refused(job_.failure());
        if (job_.state() == Job::State::Failed || job_.state() == Job::State::Cancelled)
            job_.abandon();
    });
    connect(&document, &Document::changed, this, &ClosingBar::follow);
    follow();
}

void ClosingBar::follow() {
    const Closing& closing = document_.study().closing();
    const std::vector<const Closing*> all = document_.study().closings().all();
    while (list_->count() > std::ssize(all))
        list_->removeItem(list_->count() - 1);
    for (int index = 0; const Closing* one : all) {
        if (index == list_->count())
            list_->addItem({});
        list_->setItemText(index++, localised(nameInList(*one)));
    }
    list_->setCurrentIndex(static_cast<int>(std::ranges::find(all, &closing) - all.begin()));

    const bool hasTest = closing.baseDate && !closing.liabilities.empty();
    seal_->setText(closing.isClosed() ? tr("Reopen…") : tr("Close…"));
    seal_->setEnabled(hasTest);
    report_->setEnabled(hasTest);
    redate_->setEnabled(!closing.isClosed());
    remove_->setEnabled(!closing.isClosed());
}

void ClosingBar::askForNew() {
    auto* dialog =
        new FormDialog(*window(), Text::tr("New closing"),
                       Text::tr("It starts with the last closing's assumptions, offsetting, spreads and choice "
                                "of curves. Its flows or participants, and its carrying amounts, are its own."),
                       Text::tr("Start it"));
    askAndEdit(*dialog, Text::tr("Base date"), written(document_.study().closings().nextDate()), document_,
               [](Closings& closings, const Typed& typed) { closings.start(typed.date()); });
}

void ClosingBar::askForBaseDate() {
    auto* dialog =
        new FormDialog(*window(), Text::tr("Base date"),
                       Text::tr("It can be any day of the calendar. This closing's flows and carrying amounts "
                                "move with it; for those of another date, start a new closing."),
                       Text::tr("Use this date"));
    askAndEdit(*dialog, Text::tr("Base date"), written(document_.study().closing().baseDate), document_,
               [](Closings& closings, const Typed& typed) { closings.setBaseDate(typed.date()); });
}

void ClosingBar::askToReopen() {
    auto* dialog = new FormDialog(
        *window(), Text::tr("Reopen the closing"),
        Text::tr("The closing of %1 will follow the study's quotes and settings again, so its figures may "
                 "change. The study records the day, the reason and the figures that are given up.")
            .arg(document_.study().closing().baseDate.value()),
        Text::tr("Reopen it"));
    askAndEdit(*dialog, Text::tr("Reason"), {}, document_,
               [](Closings& closings, const Typed& typed) { closings.reopen(typed.words(), today()); });
}

void ClosingBar::askToClose() {
    job_.start([this, study = document_.study()](const Job::Context& context) -> Job::Delivery {
        return [this, study, test = assess(study, study.closing().baseDate.value(), context.monitor)] {
            confirm(study, test);
        };
    });
}

void ClosingBar::confirm(const Study& study, const Adequacy& test) {
    const Text what = Text::tr("%1\n\nClosing freezes the inputs, the curves and the results of %2. Later data "
                               "and settings will not change them. Only the indexation and the locked-in "
                               "rates, which explain its movement, can still be given.")
                          .arg(verdictOf(test))
                          .arg(test.curves.date.value());
    auto* dialog = new FormDialog(*window(), Text::tr("Make the closing final"),
                                  test.warnings.empty()
                                      ? what
                                      : Text::tr("%1 Warnings of the test, which go into its report: %2.")
                                            .arg(what)
                                            .arg(test.warnings.size()),
                                  Text::tr("Close it"));
    dialog->ask([&document = document_, study, test] {
        require(document.study() == study,
                Text::tr("The study has changed meanwhile. Cancel, and close it again."));
        document.edit(Text::tr("Make the closing final"),
                      [&](Study& edited) { closeWith(edited, test, today()); });
    });
}

} // namespace vertice::ui
