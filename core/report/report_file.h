#pragma once

// A computed report on its way to the program that draws it, so that what is printed is what was computed. The
// sentences travel untranslated. It is no file to keep: only the same build reads it.

#include "core/report/report.h"

namespace vertice {

bool looksLikeReport(std::string_view bytes);

/// Without the rows of the tables that are neither printed nor drawn.
std::string serialise(const Report& report);

/// Throws InputError if it is damaged.
Report parseReport(std::string_view bytes);

} // namespace vertice
