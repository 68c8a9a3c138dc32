#pragma once

#include "core/base/monitor.h"
#include "core/base/text.h"

#include <string_view>

namespace vertice::cli {

/// To standard output. Throws Error if it cannot be written, as on a full disk.
void print(std::string_view text);

/// In the chosen language, followed by the options that deal with it.
std::string withOptions(const Text& text);

// The rest goes to standard error, in the chosen language.
void warn(const Warnings& warnings);
void complain(const Text& line);

/// Reports progress every few seconds, so that quick work stays silent.
Monitor progressOnConsole();

} // namespace vertice::cli
