#include "ui/pages/start/checklist_card.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QStyle>

namespace vertice::ui {
namespace {

void setRole(QWidget& widget, const QString& role) {
    if (widget.property("role") != role) {
        widget.setProperty("role", role);
        widget.style()->polish(&widget);
    }
}

} // namespace

ChecklistCard::ChecklistCard()
    : title_(plainLabel()), purpose_(plainLabel({}, "muted")), column_(new QVBoxLayout(this)) {
    title_->setFont(scaledFont(1.6, QFont::Medium));
    purpose_->setWordWrap(true);
    purpose_->setContentsMargins(0, 0, 0, 12);
    column_->setContentsMargins(24, 18, 24, 12);
    column_->setSpacing(0);
    column_->addWidget(title_);
    column_->addWidget(purpose_);
    column_->addStretch();
}

void ChecklistCard::addRow() {
    const std::size_t index = rows_.size();
    const auto& [frame, mark, title, detail, button] = rows_.emplace_back(
        Row{new QFrame, plainLabel(), plainLabel(), plainLabel({}, "muted"), new QPushButton});
    frame->setObjectName("step");
    frame->setMaximumHeight(7 * fontMetrics().height());
    mark->setFixedSize(30, 30);
    mark->setAlignment(Qt::AlignCenter);
    title->setFont(scaledFont(1.12, QFont::Medium));
    detail->setWordWrap(true);
    button->setMinimumWidth(20 * fontMetrics().horizontalAdvance('0'));

    auto* words = new QVBoxLayout;
    words->setSpacing(1);
    words->addStretch();
    words->addWidget(title);
    words->addWidget(detail);
    words->addStretch();
    auto* row = new QHBoxLayout(frame);
    row->setContentsMargins(0, 4, 0, 4);
    row->setSpacing(14);
    row->addWidget(mark);
    row->addLayout(words, 1);
    row->addWidget(button);
    column_->insertWidget(column_->count() - 1, frame, 1);
    connect(button, &QPushButton::clicked, this,
            [this, index] { Remedy{checklist_.steps.at(index).action}.apply(); });
}

void ChecklistCard::setChecklist(Checklist checklist) {
    using Status = Checklist::Status;
    checklist_ = std::move(checklist);
    const std::vector<Checklist::Step>& steps = checklist_.steps;
    title_->setText(localised(checklist_.title));
    purpose_->setText(localised(checklist_.purpose));
    while (rows_.size() < steps.size())
        addRow();
    const auto next = std::ranges::find_if(steps, [](const Checklist::Step& step) {
        return step.status == Status::Missing || step.status == Status::Ready;
    });
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const auto& [frame, mark, title, detail, button] = rows_[i];
        frame->setVisible(i < steps.size());
        if (i >= steps.size())
            continue;
        const Checklist::Step& step = steps[i];
        mark->setText(step.status == Status::Done ? "✓" : QString::number(i + 1));
        setRole(*mark, step.status == Status::Done ? "done" : "toDo");
        title->setText(localised(step.title));
        detail->setText(localised(step.detail));
        button->setText(localised(step.action.label));
        button->setAccessibleName(title->text());
        button->setEnabled(step.status != Status::Waiting);
        setRole(*button, next != steps.end() && &*next == &step ? "primary" : "");
    }
}

} // namespace vertice::ui
