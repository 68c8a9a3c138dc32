#pragma once

#include "core/report/report.h"
#include "core/tables/localised.h"
#include <filesystem>

namespace vertice {

/// Writes the report as a PDF. The drawing is done by the program `vertice`, which must be beside this
/// one or on the path. So the command line needs no GUI library, and the window can print in the other language
/// and in light colours while it goes on as it is. Throws Error, or Cancelled.
void printReport(const Report& report, Language language, const std::filesystem::path& pdf,
                 const Monitor& monitor = {});
/// Computes the study's report first.
void printReport(const Study& study, Language language, const std::filesystem::path& pdf,
                 const Monitor& monitor = {});
/// The study's slides, a page each, in the same way.
void printSlides(const Study& study, Language language, bool withNotes, const std::filesystem::path& pdf,
                 const Monitor& monitor = {});

} // namespace vertice
