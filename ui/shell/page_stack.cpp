#include "ui/shell/page_stack.h"

#include "ui/pages/common/tabbed_page.h"

namespace vertice::ui {
namespace {

/// By their tab, their class and their place among those of that class.
std::map<std::string, Restorable*> restorablesOf(QWidget& page) {
    const auto* tabbed = dynamic_cast<const TabbedPage*>(&page);
    std::map<std::string, Restorable*> found;
    std::map<std::string, int> counts;
    for (int tab = 0; tab < (tabbed != nullptr ? tabbed->count() : 1); ++tab) {
        for (QWidget* child : (tabbed != nullptr ? tabbed->widget(tab) : &page)->findChildren<QWidget*>()) {
            if (auto* restorable = dynamic_cast<Restorable*>(child)) {
                const bool choosesTab =
                    child->parentWidget()->objectName() == "tabs"; // which moves from tab to tab
                const std::string kind = choosesTab ? "" : std::to_string(tab) + typeid(*child).name();
                found[kind + std::to_string(counts[kind]++)] = restorable;
            }
        }
    }
    return found;
}

auto& statesOf(Document& document, const std::string& id) {
    return document.memory().value<std::map<std::string, QVariant>>("widgets of " + id);
}

} // namespace

PageStack::PageStack(Document& document, Shell shell) : document_(document), shell_(std::move(shell)) {}

QWidget& PageStack::page(std::string_view id) {
    if (const auto known = built_.find(id); known != built_.end())
        return *known->second;
    QWidget* made = std::ranges::find(allPages(), id, &PageEntry::id)->make(document_, shell_);
    built_.emplace(id, made);
    if (const auto& states = statesOf(document_, std::string{id}); !states.empty())
        for (const auto& [name, widget] : restorablesOf(*made))
            if (const auto state = states.find(name); state != states.end())
                widget->restore(state->second);
    addWidget(made);
    return *made;
}

void PageStack::remember() const {
    for (const auto& [id, built] : built_)
        for (const auto& [name, widget] : restorablesOf(*built))
            statesOf(document_, id)[name] = widget->state();
}

QWidget& PageStack::currentView() const {
    const auto* tabbed = dynamic_cast<const TabbedPage*>(currentWidget());
    return *(tabbed != nullptr ? tabbed->currentWidget() : currentWidget());
}

std::string_view PageStack::currentTab() const {
    const auto* tabbed = dynamic_cast<const TabbedPage*>(currentWidget());
    return tabbed != nullptr ? tabbed->currentTab() : "";
}

std::vector<Segmented*> PageStack::viewButtons() const {
    std::vector<Segmented*> rows;
    for (QFrame* frame : currentView().findChildren<QFrame*>("segmented"))
        if (frame->parentWidget()->objectName() != "tabs")
            rows.push_back(dynamic_cast<Segmented*>(frame));
    return rows;
}

Text PageStack::titleOf(std::string_view id, std::string_view tab) {
    const auto entry = std::ranges::find(allPages(), id, &PageEntry::id);
    if (entry == allPages().end())
        return Text::verbatim(std::string{id});
    const auto* tabbed = dynamic_cast<const TabbedPage*>(&page(id));
    return tabbed == nullptr ? entry->title : Text::tr("%1 › %2").arg(entry->title).arg(tabbed->titleOf(tab));
}

} // namespace vertice::ui
