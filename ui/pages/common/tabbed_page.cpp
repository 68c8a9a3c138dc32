#include "ui/pages/common/tabbed_page.h"

namespace vertice::ui {

TabbedPage::TabbedPage(const std::vector<Tab>& tabs) {
    for (const auto& [name, title, page] : tabs) {
        names_.push_back(name);
        titles_.push_back(title);
        addWidget(page);
    }
    buttons_ = new TabRow(titles_, [this, tabs] {
        QWidget* focused = buttons_->isAncestorOf(window()->focusWidget()) ? buttons_->focusWidget() : nullptr;
        Page* page = tabs[static_cast<std::size_t>(buttons_->current())].page;
        page->putOnTop(buttons_);
        setCurrentWidget(page);
        (focused != nullptr ? focused : page)->setFocus();
    });
    tabs.front().page->putOnTop(buttons_);
}

Text TabbedPage::titleOf(std::string_view name) const {
    const auto found = std::ranges::find(names_, name);
    return found == names_.end() ? Text{} : titles_[static_cast<std::size_t>(found - names_.begin())];
}

void TabbedPage::showTab(std::string_view name) {
    const auto found = std::ranges::find(names_, name);
    buttons_->setCurrent(found == names_.end() ? 0 : static_cast<int>(found - names_.begin()));
}

} // namespace vertice::ui
