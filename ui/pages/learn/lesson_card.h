#pragma once

#include "ui/pages/learn/lesson.h"

namespace vertice::ui {

/// A lesson's title, and the words of one of its steps.
class LessonCard : public Card {
public:
    /// `revealed` is 1 while the answer shows. It is a dial, so that a slide can keep it.
    LessonCard(const Lesson& lesson, double& revealed);

    void showStep();

private:
    std::array<Text, 4> words_;
    double& revealed_;
    Segmented* steps_;
    QLabel* formula_;
    QLabel* text_;
    QLabel* reply_;
    QPushButton* reveal_;
};

} // namespace vertice::ui
