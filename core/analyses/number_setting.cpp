#include "core/analyses/number_setting.h"

namespace vertice {

std::optional<double> NumberSetting::in(const Study& study) const {
    const auto found = study.analysisSettings().find(std::string(code));
    const bool isChosen = found != study.analysisSettings().end() && range.contains(found->second);
    return isChosen ? std::optional{found->second} : std::nullopt;
}

void NumberSetting::set(Study& study, std::optional<double> value) const {
    require(!value || range.contains(*value), Text::tr("“%1” must be from %2 to %3.")
                                                  .arg(name)
                                                  .arg(range.low, 2)
                                                  .arg(range.high, 2)
                                                  .settledBy("--" + std::string(code)));
    if (value)
        study.analysisSettings()[std::string(code)] = *value;
    else
        study.analysisSettings().erase(std::string(code));
}

} // namespace vertice
