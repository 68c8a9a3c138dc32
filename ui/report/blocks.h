#pragma once

// What both kinds of report are made of.

#include "ui/report/page_flow.h"

namespace vertice::ui {

/// Starts a page unless `keptWithIt` is left on this one.
void addHeading(const Text& title, PageFlow& flow, double keptWithIt);
void addParagraph(const Text& words, PageFlow& flow);
/// Only the rows whose cell in that column passes.
Table rowsWhere(Table table, std::string_view column, const std::function<bool(const Cell&)>& passes);
/// Its chart if it has one, and then its rows unless it is a detail.
void addTable(const Table& table, PageFlow& flow);

} // namespace vertice::ui
