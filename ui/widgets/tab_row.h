#pragma once

#include "ui/widgets/parts.h"

class QComboBox;

namespace vertice::ui {

/// Chooses one of a page's tabs: by a row of buttons where that fits, and otherwise by a list between arrows.
class TabRow : public QWidget {
public:
    TabRow(const std::vector<Text>& titles, const std::function<void()>& changed);

    [[nodiscard]] int current() const { return buttons_->current(); }
    void setCurrent(int index) { buttons_->setCurrent(index); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void followButtons();

    QComboBox* list_;
    QToolButton* previous_;
    QToolButton* next_;
    QWidget* compact_;
    Segmented* buttons_;
};

} // namespace vertice::ui
