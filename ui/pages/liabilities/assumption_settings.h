#pragma once

#include "ui/document/document.h"
#include "ui/widgets/settings_panel.h"

namespace vertice::ui {

/// The sections of the projection's assumptions, for all the groups or for one of `groups`. They last as long
/// as the panel.
void addAssumptionSettings(SettingsPanel& panel, Document& document,
                           std::function<std::vector<std::string>()> groups);

} // namespace vertice::ui
