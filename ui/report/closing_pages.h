#pragma once

#include "core/report/report.h"
#include "ui/report/page_flow.h"

namespace vertice::ui {

/// A closing's report: a first page to sign, the chapters in their order, and the annexes. `starts` gets the
/// page of each chapter, and must last until the pages are drawn.
void layOutClosing(const Report& report, PageFlow& flow, std::vector<std::size_t>& starts);

} // namespace vertice::ui
