#pragma once

#include "core/io/contents/input_file.h"

namespace vertice {

/// msyymmdd.txt: the Treasury's bonds at their indicative rates.
bool isAnbimaBonds(std::string_view bytes);
Import readAnbimaBonds(const InputFile& file);

/// CurvaZero, in either layout: the fixed-rate and IPCA coefficients, and the rates that they give at some
/// vertices.
bool isAnbimaCurve(std::string_view bytes);
Import readAnbimaCurve(const InputFile& file);

} // namespace vertice
