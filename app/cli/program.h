#pragma once

#include <string>
#include <vector>

namespace vertice::cli {

/// Runs one command line, given without the program's name. Returns 0, 2 for bad input or usage, or 1.
int run(std::vector<std::string> arguments);

} // namespace vertice::cli
