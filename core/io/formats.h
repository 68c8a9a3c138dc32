#pragma once

#include "core/io/contents/input_file.h"
#include "core/io/import.h"

namespace vertice {

/// By the options, or else by the content.
FileFormat formatOf(std::string_view bytes, const ImportOptions& options = {});

/// With the file's name in every message.
Import readAny(const InputFile& file);

} // namespace vertice
