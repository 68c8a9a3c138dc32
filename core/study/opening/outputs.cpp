#include "core/study/opening/outputs.h"

#include "core/files/files.h"
#include "core/study/file/study_file.h"

#include <QString>

namespace vertice {

void requireHarmless(std::span<const OutputFile> outputs, std::span<const std::filesystem::path> inputs) {
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        const auto& [path, isStudy] = outputs[i];
        const std::string shown = fromPath(path).toStdString();
        for (const OutputFile& earlier : outputs.first(i))
            require(!isSameFile(earlier.path, path),
                    Text::tr("%1 is named for two outputs, and one would destroy the other.").arg(shown));

        if (!isPresent(path) || (isStudy && startsLikeStudy(path)))
            continue;
        for (const std::filesystem::path& input : inputs)
            for (const std::filesystem::path& file : filesAt(input))
                require(!isSameFile(file, path),
                        Text::tr("%1 is an input, and writing to it would destroy it.").arg(shown));
        require(!startsLikeStudy(path), Text::tr("%1 is a study, and only a study may replace it.").arg(shown));
    }
}

} // namespace vertice
