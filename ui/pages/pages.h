#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

struct PageEntry {
    std::string_view id; ///< also the name of its icon and of its screenshot
    Text title;
    QWidget* (*make)(Document& document, const Shell& shell);
};

/// In the order of the rail.
const std::vector<PageEntry>& allPages();

/// Whether the curve and the date at the top have any say in it.
bool showsMarket(std::string_view page);

} // namespace vertice::ui
