#pragma once

#include "ui/pages/page.h"

namespace vertice::ui {

struct PageEntry {
    std::string_view id; ///< also the name of its icon and of its screenshot
    Text title;
    Page* (*make)(Document& document, Shell shell);
};

/// In the order of the rail.
const std::vector<PageEntry>& allPages();

} // namespace vertice::ui
