#include "ui/pages/common/tabbed_page.h"

namespace vertice::ui {

TabbedPage::TabbedPage(const std::vector<std::pair<Text, Page*>>& tabs) {
    std::vector<Text> titles;
    for (const auto& [title, page] : tabs) {
        titles.push_back(title);
        addWidget(page);
    }
    buttons_ = new Segmented(titles, [this, tabs] {
        QWidget* focused = buttons_->focusWidget();
        Page* page = tabs[static_cast<std::size_t>(buttons_->current())].second;
        page->putOnTop(buttons_);
        setCurrentWidget(page);
        (focused != nullptr ? focused : page)->setFocus();
    });
    tabs.front().second->putOnTop(buttons_);
}

} // namespace vertice::ui
