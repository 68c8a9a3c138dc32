#pragma once

#include "ui/pages/common/page.h"
#include "ui/widgets/tab_row.h"

#include <QStackedWidget>

namespace vertice::ui {

/// Several pages under one entry of the rail, with a row of buttons above them.
class TabbedPage : public QStackedWidget {
public:
    struct Tab {
        std::string_view name; ///< slides are saved with it, so it never changes
        Text title;
        Page* page;
    };

    explicit TabbedPage(const std::vector<Tab>& tabs);

    /// The first, if none has this name.
    void showTab(std::string_view name);
    [[nodiscard]] std::string_view currentTab() const {
        return names_[static_cast<std::size_t>(currentIndex())];
    }
    [[nodiscard]] const std::vector<std::string_view>& tabs() const { return names_; }
    /// Empty if no tab has this name.
    [[nodiscard]] Text titleOf(std::string_view name) const;

private:
    std::vector<std::string_view> names_;
    std::vector<Text> titles_;
    TabRow* buttons_;
};

} // namespace vertice::ui
