#pragma once

#include "core/report/report.h"
#include <filesystem>

namespace vertice::ui {

/// In the application's language and theme: a summary on one page, the contents, the chapters, and the audit
/// trail. Throws Error.
void writePdfReport(const Report& report, const std::filesystem::path& path);

} // namespace vertice::ui
