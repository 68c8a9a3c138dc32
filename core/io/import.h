#pragma once

#include "core/io/contents/contents.h"

#include <filesystem>

namespace vertice {

/// The format is recognised from the content. Throws Doubt, or InputError, with the file's name in the message.
Import importBytes(const std::string& name, std::string_view bytes, const ImportOptions& options = {},
                   Detection* found = nullptr);

} // namespace vertice
