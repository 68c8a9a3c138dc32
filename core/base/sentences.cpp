#include "core/base/sentences.h"

namespace vertice {

Text sentences(std::span<const Text> all, const Text& joint) {
    Text joined;
    for (const Text& one : all)
        if (!one.empty())
            joined = joined.empty() ? one : joint.arg(joined).arg(one);
    return joined;
}

std::string namesInList(const std::vector<std::string>& names, const std::string& joint) {
    constexpr std::size_t mostNamed = 8;
    std::string list;
    for (const std::string& name : std::span{names}.first(std::min(names.size(), mostNamed)))
        list += (list.empty() ? "" : joint) + "“" + name + "”";
    return names.size() > mostNamed ? list + joint + "…" : list;
}

} // namespace vertice
