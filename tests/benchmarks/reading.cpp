// Our side of the readers' benchmark: prints the median seconds from a file's path to its checked quotes.
//
//     vertice-reading-bench FILE

#include "core/base/statistics.h"
#include "core/study/opening/open.h"

#include <fmt/format.h>

int main(int argc, char** argv) {
    using namespace vertice;
    if (argc != 2)
        return 2;
    std::vector<double> seconds;
    for (int run = 0; run < 9; ++run) {
        const auto start = std::chrono::steady_clock::now();
        openFile({}, std::span{argv, 2}[1]);
        seconds.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    fmt::print("{}\n", quantile(seconds, 0.5));
}
