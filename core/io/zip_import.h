#pragma once

#include "core/io/formats.h"

namespace vertice {

/// Every file in it, as one.
Import readZip(const InputFile& file);

} // namespace vertice
