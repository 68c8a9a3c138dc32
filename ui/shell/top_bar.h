#pragma once

#include "ui/shell/closing_bar.h"

#include <QFrame>

namespace vertice::ui {

/// The curve and the date that the market's pages show, or else the closing; and the commonest actions.
class TopBar : public QFrame {
    Q_OBJECT

public:
    TopBar(Document& document, const QList<QAction*>& actions);

    void setCaption(const Text& caption);
    /// In place of the curve and the date, which no closing depends on.
    void showClosing(bool wanted);
    [[nodiscard]] ClosingBar& closingBar() const { return *closing_; }

private:
    void follow();

    Document& document_;
    ClosingBar* closing_;
    QWidget* market_;
    QComboBox* curve_;
    QComboBox* date_;
    QToolButton* earlier_;
    QToolButton* later_;
    QLabel* simulated_;
    QLabel* caption_;
    std::vector<Date> listed_;
};

} // namespace vertice::ui
