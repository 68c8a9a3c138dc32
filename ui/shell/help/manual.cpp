#include "ui/shell/help/manual.h"

#include <QRegularExpression>

namespace vertice::ui {
namespace {

struct HelpEntry {
    std::string_view page;
    std::string_view tab; ///< empty for all those that are not listed before it
    const char* english;
    const char* portuguese;
};

constexpr auto topics = std::to_array<HelpEntry>({
    {"data", "", "files.md", "dados.md"},
    {"curve", "", "monthly-routine.md", "curvas.md#a-página-curva"},
    {"history", "", "presets.md", "curvas.md#a-página-histórico"},
    {"calibration", "", "calibration.md", "calibragem.md"},
    {"models", "extrapolation", "models.md#which-extrapolation", "modelos.md#qual-extrapolação"},
    {"models", "", "models.md", "modelos.md"},
    {"factors", "", "stress.md", "estresse.md#fatores"},
    {"stress", "editor", "stress.md#the-editor", "estresse.md#o-editor"},
    {"stress", "scenarios", "stress.md#the-list", "estresse.md#a-lista-de-cenários"},
    {"stress", "portfolio", "risk.md", "risco.md#a-carteira"},
    {"stress", "balance", "risk.md#gaps-and-the-hedge", "risco.md#o-balanço"},
    {"stress", "var", "risk.md#value-at-risk", "risco.md#var"},
    {"stress", "backtest", "risk.md#the-backtest", "risco.md#backtest"},
    {"liabilities", "test", "liabilities.md", "tap.md#o-teste"},
    {"liabilities", "movement", "closings.md#the-movement", "fechamentos.md#a-movimentação"},
    {"liabilities", "flows", "liabilities.md#flows", "tap.md#fluxos"},
    {"liabilities", "participants", "participants.md", "participantes.md"},
    {"liabilities", "", "liabilities.md#sensitivities", "tap.md#sensibilidades"},
    {"learn", "", "teaching.md", "aulas.md"},
});

QUrl addressOf(const QString& file, Language language) {
    return {(language == Language::Portuguese ? "qrc:/docs/pt/" : "qrc:/docs/") + file};
}

} // namespace

QUrl manualHome(Language language) {
    return addressOf("README.md", language);
}

QUrl manualTopic(std::string_view page, std::string_view tab, Language language) {
    for (const HelpEntry& topic : topics)
        if (topic.page == page && (topic.tab.empty() || topic.tab == tab))
            return addressOf(language == Language::Portuguese ? topic.portuguese : topic.english, language);
    return manualHome(language);
}

QString fragmentOf(const QString& heading) {
    const QRegularExpression punctuation{R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption};
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

} // namespace vertice::ui
