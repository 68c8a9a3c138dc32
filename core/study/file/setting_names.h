#pragma once

#include "core/base/text.h"
#include <string_view>

namespace vertice {

/// What people call the setting at this path of the study file, such as "method.weight"; empty if it is none.
Text nameOfSetting(std::string_view path);

} // namespace vertice
