#pragma once

#include "core/io/sheet.h"

namespace vertice {

/// Of Excel 97 to 2003. Such a sheet does not tell which numbers were shown as percentages.
std::vector<NamedSheet> sheetsOfXls(std::string_view bytes);

} // namespace vertice
