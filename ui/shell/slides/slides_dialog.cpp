#include "ui/shell/slides/slides_dialog.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>

namespace vertice::ui {

SlidesDialog::SlidesDialog(Document& document, QWidget* parent, std::function<Text(const Slide&)> viewOf,
                           int selected)
    : QDialog(parent), document_(document), viewOf_(std::move(viewOf)), list_(new QListWidget),
      title_(new QLineEdit), notes_(new QPlainTextEdit) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(localised(Text::tr("Slides")));
    resize(860, 500);
    list_->setAccessibleName(windowTitle());
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    title_->setAccessibleName(localised(Text::tr("Title")));
    notes_->setAccessibleName(localised(Text::tr("Notes")));
    notes_->setPlaceholderText(localised(Text::tr("While you present, N shows and hides them.")));
    notes_->setTabChangesFocus(true);

    const auto any = [this] { return selected_ >= 0; };
    auto* order = new QHBoxLayout;
    order->addWidget(button(
        Text::tr("Move up"), [this] { move(-1); }, [this] { return selected_ > 0; }));
    order->addWidget(button(
        Text::tr("Move down"), [this] { move(1); }, [this] { return selected_ + 1 < std::ssize(slides()); }));
    order->addWidget(button(
        Text::tr("Remove"), [this] { remove(); }, any));
    const auto leaveToShow = [this] {
        accept();
        Q_EMIT showWanted(selected_);
    };
    const auto leaveToExport = [this] {
        accept();
        Q_EMIT exportWanted();
    };
    auto* foot = new QHBoxLayout;
    foot->addWidget(button(Text::tr("Go to it"), leaveToShow, any));
    foot->addWidget(button(Text::tr("Export as PDF…"), leaveToExport, any));
    foot->addWidget(button(
        Text::tr("Done"), [this] { accept(); }, [] { return true; }));
    buttons_.back().first->setProperty("role", "primary");

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(16, 16, 16, 14);
    grid->setHorizontalSpacing(16);
    grid->addWidget(list_, 0, 0, 4, 1);
    grid->addLayout(order, 4, 0);
    grid->addWidget(plainLabel(title_->accessibleName(), "muted"), 0, 1);
    grid->addWidget(title_, 1, 1);
    grid->addWidget(plainLabel(notes_->accessibleName(), "muted"), 2, 1);
    grid->addWidget(notes_, 3, 1);
    grid->addLayout(foot, 4, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);

    connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
        keepWords();
        select(row);
    });
    connect(list_, &QListWidget::itemDoubleClicked, this, leaveToShow);
    connect(title_, &QLineEdit::editingFinished, this, &SlidesDialog::keepWords);
    select(std::max(selected, 0));
    title_->setFocus();
}

QPushButton* SlidesDialog::button(const Text& label, const std::function<void()>& act,
                                  const std::function<bool()>& isPossible) {
    auto* push = new QPushButton(localised(label));
    push->setAutoDefault(false);
    connect(push, &QPushButton::clicked, this, act);
    buttons_.emplace_back(push, isPossible);
    return push;
}

void SlidesDialog::done(int result) {
    keepWords();
    QDialog::done(result);
}

void SlidesDialog::keepWords() {
    if (selected_ < 0)
        return;
    document_.edit(Text::tr("A slide's title and notes"), [this](Study& study) {
        Slide& slide = study.presentation().slides.at(static_cast<std::size_t>(selected_));
        slide.title = title_->text().trimmed().toStdString();
        slide.notes = notes_->toPlainText().toStdString();
    });
    relist();
}

void SlidesDialog::select(int slide) {
    selected_ = std::min(slide, static_cast<int>(slides().size()) - 1);
    const Slide shown = selected_ < 0 ? Slide{} : slides()[static_cast<std::size_t>(selected_)];
    title_->setText(QString::fromStdString(shown.title));
    notes_->setPlainText(QString::fromStdString(shown.notes));
    title_->setEnabled(selected_ >= 0);
    notes_->setEnabled(selected_ >= 0);
    for (const auto& [push, isPossible] : buttons_)
        push->setEnabled(isPossible());
    relist();
    const QSignalBlocker quiet{list_};
    list_->setCurrentRow(selected_);
}

void SlidesDialog::move(int by) {
    keepWords();
    document_.edit(Text::tr("Move a slide"), [this, by](Study& study) {
        const auto moved = study.presentation().slides.begin() + selected_;
        std::iter_swap(moved, moved + by);
    });
    select(selected_ + by);
}

void SlidesDialog::remove() {
    keepWords();
    document_.edit(Text::tr("Remove a slide"), [this](Study& study) {
        study.presentation().slides.erase(study.presentation().slides.begin() + selected_);
    });
    select(selected_);
}

void SlidesDialog::relist() {
    const QSignalBlocker quiet{list_};
    while (list_->count() > std::ssize(slides()))
        delete list_->takeItem(list_->count() - 1);
    for (int index = 0; const Slide& slide : slides()) {
        if (index == list_->count())
            list_->addItem(QString{});
        const Text name = slide.title.empty() ? viewOf_(slide) : Text::verbatim(slide.title);
        list_->item(index)->setText(localised(Text::tr("%1. %2").arg(index + 1).arg(name)));
        list_->item(index++)->setToolTip(wrapping(viewOf_(slide)));
    }
}

} // namespace vertice::ui
