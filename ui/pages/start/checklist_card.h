#pragma once

#include "ui/pages/start/checklists.h"

namespace vertice::ui {

/// A row for each step: whether it is done, what it needs, and its button. The first that is not done stands
/// out.
class ChecklistCard : public Card {
public:
    ChecklistCard();
    void setChecklist(Checklist checklist);

private:
    struct Row {
        QFrame* frame;
        QLabel* mark;
        QLabel* title;
        QLabel* detail;
        QPushButton* button;
    };

    void addRow();

    Checklist checklist_;
    QLabel* title_;
    QLabel* purpose_;
    QVBoxLayout* column_;
    std::vector<Row> rows_;
};

} // namespace vertice::ui
