#pragma once

// The settings of the selected curve that more than one page offers.

#include "ui/document/document.h"

namespace vertice::ui {

void addMethodSettings(Section& section, Document& document);
/// The model, its solver and the UFR, folded away.
void addModelSection(SettingsPanel& panel, Document& document);
void addWeightSetting(Section& section, Document& document);
Setting& addSeedSetting(Section& section, Document& document, const Text& label);
/// With `always`, Smith-Wilson's α is offered whatever the plan's model.
void addUfrSettings(Section& section, Document& document, bool always = false);
/// Typing or pasting the official curve of the selected date's month.
void addOfficialEntry(Section& section, Document& document);
/// Six fields and a paste button, shown while `shown` holds.
void addCoefficientEntry(Section& section, Document& document, const Binding<Coefficients>& value,
                         const std::function<bool()>& shown);
void addPointSettings(Section& section, Document& document);
void addPeriodSettings(Section& section, Document& document);
void addCalibrationPeriod(Section& section, Document& document);
void addGeneticSettings(Section& section, Document& document);
/// The whole section is only shown under the anchored method.
void addAnchorSettings(Section& section, Document& document);
void addLimitSettings(Section& section, Document& document);

/// A check box for each model to compare.
void addContenderSettings(Section& section, Document& document);

} // namespace vertice::ui
