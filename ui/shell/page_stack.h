#pragma once

#include "ui/pages/pages.h"

#include <QStackedWidget>

namespace vertice::ui {

/// The pages, each built when it is first needed.
class PageStack : public QStackedWidget {
public:
    PageStack(Document& document, Shell shell);

    QWidget& page(std::string_view id);
    /// The current page, or its current tab.
    [[nodiscard]] QWidget& currentView() const;
    /// Empty for a page without tabs.
    [[nodiscard]] std::string_view currentTab() const;
    /// The rows of buttons that choose what that view shows.
    [[nodiscard]] std::vector<Segmented*> viewButtons() const;
    /// "Stress › VaR".
    Text titleOf(std::string_view id, std::string_view tab);

    /// Leaves each page's tab, folds, tables and legends with the document, for the stack that replaces this
    /// one.
    void remember() const;

private:
    Document& document_;
    Shell shell_;
    std::map<std::string, QWidget*, std::less<>> built_;
};

} // namespace vertice::ui
