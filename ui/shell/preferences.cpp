#include "ui/shell/preferences.h"

#include <QSettings>

namespace vertice::ui {

Preferences Preferences::stored() {
    const auto code = [](const char* key) { return QSettings{}.value(key).toString().toStdString(); };
    return {fromCode<Language>(code("language")).value_or(systemLanguage()),
            fromCode<Scheme>(code("theme")).value_or(Scheme::Light)};
}

void Preferences::store() const {
    QSettings settings;
    settings.setValue("language", QString::fromStdString(codeOf(language)));
    settings.setValue("theme", QString::fromStdString(codeOf(scheme)));
}

void Preferences::apply(bool presenting) const {
    useLanguage(language);
    applyTheme(scheme, presenting);
}

} // namespace vertice::ui
