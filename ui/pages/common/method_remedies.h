#pragma once

// The buttons that stand beside a curve whose ends are not held.

#include "ui/document/document.h"

namespace vertice::ui {

/// For `curve`, adrift or astray: the anchored method, or if it has that already with no weight, its anchor.
/// None if there is nothing more to hold it with.
std::vector<Remedy> remediesToHold(Document& document, CurveId curve);

/// SUSEP's method for the selected curve, from the official curves that lead to the selected date.
Remedy officialStart(Document& document);

/// Those that apply to the selected curve, when `isLoose` says that one of its ends has strayed.
std::vector<Remedy> remediesForSelected(Document& document, bool isLoose);

/// The sentence that goes with `officialStart`, if the selected chain passes an official curve by.
std::optional<Text> officialStartNotice(const Document& document);

} // namespace vertice::ui
