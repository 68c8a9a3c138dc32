#pragma once

#include "ui/pages/common/page.h"

#include <QStackedWidget>

namespace vertice::ui {

/// Several pages under one entry of the rail, with a row of buttons above them.
class TabbedPage : public QStackedWidget {
public:
    explicit TabbedPage(const std::vector<std::pair<Text, Page*>>& tabs);

    void showTab(int index) { buttons_->setCurrent(std::clamp(index, 0, count() - 1)); }

private:
    Segmented* buttons_;
};

} // namespace vertice::ui
