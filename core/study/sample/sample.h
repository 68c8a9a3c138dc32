#pragma once

#include "core/study/study.h"

namespace vertice {

/// The study that a new user sees first. Its quotes are simulated from a fixed seed to look like the Brazilian
/// market over the months of SUSEP's report, so that the published series can be laid over its results.
Study sampleStudy();

/// A new study with what the user has added to the sample: their own portfolio, scenarios and liabilities.
Study withoutSample(const Study& sample);

} // namespace vertice
