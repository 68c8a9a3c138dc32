#pragma once

#include <string>
#include <utility>
#include <vector>

namespace vertice::test {

/// A zip of these names and contents.
std::string zipped(const std::vector<std::pair<std::string, std::string>>& members);

} // namespace vertice::test
