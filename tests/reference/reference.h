#pragma once

#include "tests/support/command_line.h"

namespace vertice::test {

Csv referenceCsv(const std::string& name);
Study referenceStudy(const std::string& name, CurveId curve = CurveId::Pre);

inline const std::string dailyFile = "data/di1-daily-2006-2025.csv";
inline const std::string susepPointsFile = "data/pre-susep-points-2020-2021.csv";

/// SUSEP's points as the given curve, chained from the official curve of December 2019.
Study susepStudy(CurveId curve = CurveId::Pre);

} // namespace vertice::test
