#pragma once

#include "core/io/import.h"

namespace vertice::ui {

// The user's choices for a file, kept for the next one like it. The curve, the date and the sheet are never
// kept, since they change from one file to the next. The rest is shown again before it counts.

void rememberChoices(const std::string& likeness, const ImportOptions& options);

/// `options`, with what is remembered wherever they leave a choice open.
ImportOptions withRemembered(const std::string& likeness, ImportOptions options);

/// The choices that `used` has and `given` lacks, in words.
Text choicesAdded(const ImportOptions& given, const ImportOptions& used);

} // namespace vertice::ui
