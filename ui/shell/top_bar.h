#pragma once

#include "ui/shell/closing_bar.h"
#include "ui/shell/date_field.h"

#include <QFrame>

namespace vertice::ui {

/// The curve and the date that the market's pages show, or else the closing; and the commonest actions.
class TopBar : public QFrame {
    Q_OBJECT

public:
    TopBar(Document& document, const QList<QAction*>& actions);

    void setCaption(const Text& caption);
    /// Only the controls that this page depends on.
    void suit(std::string_view page);
    [[nodiscard]] DateField& dateField() const { return *date_; }
    [[nodiscard]] ClosingBar& closingBar() const { return *closing_; }

private:
    void follow();

    Document& document_;
    ClosingBar* closing_;
    QWidget* market_;
    QComboBox* curve_;
    DateField* date_;
    QLabel* simulated_;
    QLabel* caption_;
    QLabel* study_;
    std::string_view page_;
};

} // namespace vertice::ui
