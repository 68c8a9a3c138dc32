#pragma once

#include "core/market/quote.h"

#include <span>

namespace vertice {

/// Signs that valid quotes were read or typed wrongly, and would give a confident, absurd curve. `quotes` are
/// in order of key. Each sign is reported once.
Warnings suspicionsAbout(std::span<const Quote> quotes);

} // namespace vertice
