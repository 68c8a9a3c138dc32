#pragma once

#include <filesystem>
#include <span>

namespace vertice {

/// A file that a command is about to write.
struct OutputFile {
    std::filesystem::path path;
    bool isStudy = false;
};

/// Throws InputError if two outputs are one file, or if one is among the inputs or inside a folder of them.
/// Only a study may take the place of a study.
void requireHarmless(std::span<const OutputFile> outputs, std::span<const std::filesystem::path> inputs);

} // namespace vertice
