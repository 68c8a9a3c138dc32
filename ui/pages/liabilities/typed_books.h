#pragma once

#include "core/liabilities/adequacy.h"
#include "ui/widgets/typed.h"

namespace vertice::ui {

// What typing in the test's tables does to a closing. Each throws InputError.

/// `column` is `carrying_amount`, `offset`, `spread_bp` or the code of an account.
void typeForGroup(LiabilityOptions& options, const std::string& group, const std::string& column,
                  const Typed& typed);

/// A total stands for the groups only while none has an amount of its own. Otherwise it is checked against
/// them.
void typeTotal(LiabilityOptions& options, std::span<const GroupTest> groups, const Typed& typed);

} // namespace vertice::ui
