#pragma once

#include "core/study/study.h"
#include "core/tables/table.h"

namespace vertice {

/// Of this program, such as "0.1.0".
std::string programVersion();

/// `about`, `sources`, `curve_settings`, `settings`, `edits` and `warnings`. The settings go by their names in
/// the study file, from which they are listed, so that none can be forgotten.
std::vector<Table> auditTrail(const Study& study, const ReportOptions& options, std::span<const CurveId> curves,
                              const Warnings& warnings);

} // namespace vertice
