#pragma once

#include "core/files/sheet.h"
#include "core/io/contents/input_file.h"

namespace vertice {

// Tesouro Direto's retail quotes, taken half-way between buying and selling.

/// PrecoTaxaTesouroDireto.csv.
bool isTesouroTable(std::string_view bytes);
Import readTesouroTable(const InputFile& file);

/// NTN-B_yyyy.xls and its kin, with a sheet for each maturity.
bool isTesouroWorkbook(std::span<const NamedSheet> sheets);
Import readTesouroWorkbook(std::span<const NamedSheet> sheets, const InputFile& file);

} // namespace vertice
