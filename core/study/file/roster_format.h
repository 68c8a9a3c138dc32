#pragma once

// A million participants as a tree of JSON would take a gigabyte, so they are written and read a row at a time.

#include "core/liabilities/projection/participant.h"
#include "core/study/file/json_archive.h"

namespace vertice::archive {

/// The roster as one JSON object.
void appendRoster(const Roster& roster, std::string& text);

/// A study's JSON, with the rows under each key `participants` taken out.
class ParsedStudy {
public:
    /// Throws InputError, or the JSON library's own errors.
    explicit ParsedStudy(std::string_view bytes);

    [[nodiscard]] const Json& json() const { return json_; }
    /// The roster that this part of `json` describes. Each can be taken once.
    Roster takeRoster(const Json& part);

private:
    std::vector<std::vector<Participant>> lists_;
    Json json_;
};

} // namespace vertice::archive
