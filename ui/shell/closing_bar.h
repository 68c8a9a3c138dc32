#pragma once

#include "ui/document/document.h"

class QComboBox;
class QPushButton;

namespace vertice::ui {

/// Which closing the liabilities' pages show, and what can be done with it.
class ClosingBar : public QWidget {
    Q_OBJECT

public:
    explicit ClosingBar(Document& document);

Q_SIGNALS:
    void reportWanted();

private:
    void follow();
    void askForNew();
    void askForBaseDate();
    void askToClose();
    void askToReopen();
    void confirm(const Study& study, const Adequacy& test);

    Document& document_;
    Job job_;
    QComboBox* list_;
    QPushButton* redate_;
    QPushButton* seal_;
    QPushButton* report_;
    QAction* remove_;
};

} // namespace vertice::ui
