#pragma once

#include "core/files/byte_source.h"
#include "core/io/contents/input_file.h"

namespace vertice {

// B3's settlements, of which the DI1 contracts are read.

/// The XML of BVBG.086, and of BVBG.187, which has no volumes.
bool isPriceReport(std::string_view bytes);
Import readPriceReport(ByteSource xml, const InputFile& file);

/// TradeInformationConsolidatedFile_*.csv.
bool isConsolidatedTrades(std::string_view bytes);
Import readConsolidatedTrades(const InputFile& file);

} // namespace vertice
