#pragma once

#include "core/files/sheet.h"
#include "core/io/contents/input_file.h"

namespace vertice {

// B3's reference rates: full tables, mostly interpolated between the contracts.

/// TaxaSwap.txt, in fixed columns, with all five curves.
bool isTaxaSwap(std::string_view bytes);
Import readTaxaSwap(const InputFile& file);

/// TaxaReferencia_<code>_<yyyymmdd>.csv, whose date is only in its name.
bool isReferenceRates(std::string_view bytes);
Import readReferenceRates(const InputFile& file);

/// The former web page, and its "Excel" export, which is HTML too.
bool isReferencePage(std::string_view bytes);
Import readReferencePage(const InputFile& file);

/// The reference rates in any table, such as B3's file once Excel has saved it.
bool holdsReferenceRates(const Sheet& sheet);
Import readReferenceSheet(const Sheet& sheet, const InputFile& file);

} // namespace vertice
