#pragma once

#include "core/io/formats.h"

namespace vertice {

bool isXlsx(std::string_view bytes);
bool isXls(std::string_view bytes);

/// The sheet that the options name, or else the only one that holds a table. Throws Doubt if several do.
Import readXlsx(const InputFile& file);
Import readXls(const InputFile& file);

} // namespace vertice
