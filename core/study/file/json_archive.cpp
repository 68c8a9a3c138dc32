#include "core/study/file/json_archive.h"

#include "core/base/overloaded.h"

#include <cmath>

namespace vertice::archive {

Json saveText(const Text& text) {
    Json json = Json::array({text.pattern()});
    const Overloaded write{[](const std::string& words) {
                               return Json{{"words", words}};
                           },
                           [](Text::Decimal number) {
                               return Json{{"number", number.value}, {"decimals", number.decimals}};
                           },
                           [](Date date) {
                               return Json{{"date", toIso(date)}};
                           },
                           [](const std::shared_ptr<const Text>& phrase) {
                               return Json{{"phrase", saveText(*phrase)}};
                           }};
    for (const Text::Value& value : text.values())
        json.push_back(std::visit(write, value));
    return json;
}

Text loadText(const Json& json) {
    Text text = Text::ofPattern(json.at(0).get<std::string>());
    for (std::size_t i = 1; i < json.size(); ++i) {
        const Json& value = json[i];
        if (value.contains("words"))
            text = text.arg(value["words"].get<std::string>());
        else if (value.contains("number")) // JSON writes what is not finite as null
            text = text.arg(value["number"].is_null() ? std::nan("") : value["number"].get<double>(),
                            std::clamp(value.at("decimals").get<int>(), 0, 17));
        else if (value.contains("date"))
            text = text.arg(loaded<Date>(value["date"]));
        else
            text = text.arg(loadText(value.at("phrase")));
    }
    return text;
}

} // namespace vertice::archive
