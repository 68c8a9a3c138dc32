#pragma once

#include "core/base/text.h"

#include <span>

namespace vertice {

/// Those that are not empty, one after another.
Text sentences(std::span<const Text> all, const Text& joint = Text::tr("%1 %2"));

/// The first few, in quotation marks.
std::string namesInList(const std::vector<std::string>& names, const std::string& joint = ", ");

} // namespace vertice
