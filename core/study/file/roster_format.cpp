#include "core/study/file/roster_format.h"

#include "core/study/file/study_format.h"

namespace vertice::archive {
namespace {

constexpr const char* participantsKey = "participants";

} // namespace

void appendRoster(const Roster& roster, std::string& text) {
    text += save(roster).dump(-1, ' ', false, Json::error_handler_t::replace);
    text.back() = ',';
    text += Json(participantsKey).dump() + ":[";
    for (const Participant& one : roster.participants)
        text += (&one == roster.participants.data() ? "" : ",") + save(one).dump();
    text += "]}";
}

ParsedStudy::ParsedStudy(std::string_view bytes) {
    using Event = Json::parse_event_t;
    std::optional<int> listDepth;
    json_ = Json::parse(bytes, [&](int depth, Event event, Json& parsed) {
        // Nesting without end would overflow the stack of whatever copies the result.
        if (depth > 64)
            throw InputError(Text::tr("it is nested too deeply"));
        if (!listDepth) {
            if (event == Event::key && parsed == participantsKey) {
                listDepth = depth;
                lists_.emplace_back();
            }
            return true;
        }
        if (depth > *listDepth + 1 || event == Event::array_start)
            return true;
        if (event != Event::array_end)
            unexpected(event == Event::value ? parsed : Json::object());
        if (depth > *listDepth) {
            load(parsed, lists_.back().emplace_back());
            return false;
        }
        parsed = lists_.size() - 1; // the list's number stays in its place
        listDepth.reset();
        return true;
    });
}

Roster ParsedStudy::takeRoster(const Json& part) {
    auto roster = loaded<Roster>(part);
    if (part.contains(participantsKey))
        roster.participants = std::move(lists_.at(part[participantsKey].get<std::size_t>()));
    roster.validate();
    return roster;
}

} // namespace vertice::archive
