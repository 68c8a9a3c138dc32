#include "ui/shell/import/remembered_imports.h"

#include "core/io/columns/field_names.h"

#include <QSettings>
#include <QVariantMap>

namespace vertice::ui {
namespace {

QString settingsKey(const std::string& likeness) {
    return "imports/" + QString::fromStdString(likeness);
}

} // namespace

void rememberChoices(const std::string& likeness, const ImportOptions& options) {
    QVariantMap kept;
    forEachChoice([&](Topic topic, auto member) {
        if (topic != Topic::Curve && options.*member)
            kept[QString::fromStdString(codeOf(topic))] = QString::fromStdString(codeOf(*(options.*member)));
    });
    for (const auto& [heading, name] : options.columns)
        kept["column " + QString::fromStdString(heading)] = QString::fromStdString(name);
    if (kept.empty())
        QSettings{}.remove(settingsKey(likeness));
    else
        QSettings{}.setValue(settingsKey(likeness), kept);
}

ImportOptions withRemembered(const std::string& likeness, ImportOptions options) {
    const QVariantMap kept = QSettings{}.value(settingsKey(likeness)).toMap();
    forEachChoice([&]<class Enum>(Topic topic, std::optional<Enum> ImportOptions::*member) {
        if (!(options.*member))
            options.*member =
                fromCode<Enum>(kept.value(QString::fromStdString(codeOf(topic))).toString().toStdString());
    });
    for (const auto& [key, value] : kept.asKeyValueRange()) {
        if (key.startsWith("column "))
            options.columns.emplace(key.section(' ', 1).toStdString(), value.toString().toStdString());
    }
    return options;
}

Text choicesAdded(const ImportOptions& given, const ImportOptions& used) {
    Text list;
    const auto add = [&list](const Text& choice) {
        list = list.empty() ? choice : Text::tr("%1; %2").arg(list).arg(choice);
    };
    forEachChoice([&](Topic, auto member) {
        if (used.*member != given.*member)
            add(nameOf((used.*member).value()));
    });
    for (const auto& [heading, role] : used.columns)
        if (!given.columns.contains(heading))
            add(Text::tr("%1: %2").arg(heading).arg(fieldNamed(role) ? nameOf(*fieldNamed(role))
                                                                     : Text::tr("Leave out")));
    return list;
}

} // namespace vertice::ui
