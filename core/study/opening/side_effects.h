#pragma once

#include "core/study/study.h"

namespace vertice {

/// What files did to a study besides adding to it, and would otherwise go unnoticed: a portfolio that was
/// replaced, real quotes among simulated ones, a curve that is now fitted to another kind of quote, or one
/// that takes another method than the rest.
Warnings sideEffectsOfImport(const Study& before, const Study& after);

} // namespace vertice
