#include "ui/pages/learn/lesson_card.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace vertice::ui {
namespace {

enum class LessonStep { Idea, Formula, Exercise, Question };

} // namespace

LessonCard::LessonCard(const Lesson& lesson, double& revealed)
    : words_{lesson.idea, lesson.symbols, lesson.exercise, lesson.question}, revealed_(revealed),
      steps_(new Segmented({Text::tr("Idea"), Text::tr("Formula"), Text::tr("Try it"), Text::tr("Question")},
                           [this] { showStep(); })),
      formula_(plainLabel(localised(lesson.formula), "accent")), text_(plainLabel()),
      reply_(plainLabel(localised(lesson.answer), "accent")), reveal_(new QPushButton) {
    const bool isLarge = theme().presenting;
    QLabel* title = plainLabel(localised(lesson.title));
    title->setFont(scaledFont(isLarge ? 1.2 : 1.45, QFont::Medium));
    formula_->setTextFormat(Qt::RichText);
    formula_->setFont(scaledFont(isLarge ? 1.15 : 1.4, QFont::Medium));
    for (QLabel* label : {text_, reply_})
        label->setFont(scaledFont(isLarge ? 1 : 1.12));
    for (QLabel* label : {title, formula_, text_, reply_})
        label->setWordWrap(true);

    auto* top = new QHBoxLayout;
    top->addWidget(title, 1);
    top->addWidget(steps_, 0, Qt::AlignTop);
    auto* asked = new QHBoxLayout;
    asked->addWidget(text_, 1);
    asked->addWidget(reveal_, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 10, 12, 12);
    column->addLayout(top);
    column->addWidget(formula_);
    column->addLayout(asked);
    column->addWidget(reply_);
    connect(reveal_, &QPushButton::clicked, this, [this] {
        revealed_ = revealed_ == 0 ? 1 : 0;
        showStep();
    });
    showStep();
}

void LessonCard::showStep() {
    const auto step = static_cast<LessonStep>(steps_->current());
    text_->setText(localised(words_.at(static_cast<std::size_t>(step))));
    formula_->setVisible(step == LessonStep::Formula);
    reply_->setVisible(step == LessonStep::Question && revealed_ != 0);
    reveal_->setVisible(step == LessonStep::Question);
    reveal_->setText(localised(revealed_ == 0 ? Text::tr("Show the answer") : Text::tr("Hide the answer")));
}

} // namespace vertice::ui
