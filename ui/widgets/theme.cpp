#include "ui/widgets/theme.h"

#include "core/files/files.h"
#include "ui/widgets/fonts.h"

#include <QApplication>
#include <QPalette>
#include <QRegularExpression>

#include <map>

namespace vertice::ui {
namespace {

QColor colourNamed(const QString& name, Scheme scheme) {
    static const std::map<QString, std::pair<QRgb, QRgb>> lightAndDark{
        {"window", {0xF1F4F8, 0x11161D}},      {"card", {0xFFFFFF, 0x1A212B}},
        {"stripe", {0xF8FAFC, 0x1E2631}},      {"well", {0xE6EBF1, 0x0C1016}},
        {"raised", {0xFFFFFF, 0x2F3A49}},      {"border", {0xDDE3EB, 0x2A3441}},
        {"fieldBorder", {0xC3CCD8, 0x414E5F}}, {"grid", {0xEBEFF4, 0x252E3A}},
        {"text", {0x182433, 0xE5EAF1}},        {"muted", {0x586879, 0x9BA9BA}},
        {"faint", {0x9AA6B5, 0x647386}},       {"accent", {0x0B6CB0, 0x56B4E9}},
        {"accentFill", {0x0B6CB0, 0x1573B8}},  {"accentSoft", {0xE1EEF9, 0x1F3A52}},
        {"warning", {0x7D4E00, 0xF2C063}},     {"warningSoft", {0xFDF0D5, 0x3A3019}},
        {"errorSoft", {0xFBE0DB, 0x4A2321}},   {"rail", {0x14263B, 0x090D12}},
        {"done", {0x00875F, 0x1B8F6D}},        {"railText", {0xB4C4D6, 0xA4B4C6}}};
    const auto& [light, dark] = lightAndDark.at(name);
    return {scheme == Scheme::Light ? light : dark};
}

Theme themeOf(Scheme scheme) {
    const auto colour = [scheme](const char* name) { return colourNamed(name, scheme); };
    return {scheme,           colour("window"),   colour("card"),       colour("border"),
            colour("grid"),   colour("text"),     colour("muted"),      colour("faint"),
            colour("accent"), colour("railText"), colour("fieldBorder")};
}

Theme& currentTheme() {
    static Theme current = themeOf(Scheme::Light);
    return current;
}

QPalette paletteOf(const Theme& t) {
    QPalette palette{t.card, t.window};
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText}) {
        palette.setColor(role, t.text);
        palette.setColor(QPalette::Disabled, role, t.faint);
    }
    palette.setColor(QPalette::Base, t.card);
    palette.setColor(QPalette::AlternateBase, colourNamed("stripe", t.scheme));
    palette.setColor(QPalette::Highlight, colourNamed("accentSoft", t.scheme));
    palette.setColor(QPalette::PlaceholderText, t.faint);
    palette.setColor(QPalette::Link, t.accent);
    return palette;
}

QString styleSheetOf(Scheme scheme) {
    QString sheet = QString::fromStdString(readFile(":/style.qss"));
    sheet.remove(0, sheet.indexOf('\n'));
    sheet.replace(".svg)", "." VERTICE_ICON_TYPE ")");
    const QRegularExpression reference{R"(@(\w+))"};
    for (auto match = reference.match(sheet); match.hasMatch(); match = reference.match(sheet))
        sheet.replace(match.capturedStart(), match.capturedLength(),
                      colourNamed(match.captured(1), scheme).name());
    return sheet;
}

} // namespace

const Choices<Scheme>& choicesOf(Scheme) {
    static const Choices<Scheme> all{{Scheme::Light, "light", Text::tr("Light")},
                                     {Scheme::Dark, "dark", Text::tr("Dark")}};
    return all;
}

QColor Theme::ink(Ink role) const {
    static constexpr std::array<QRgb, 7> onLight{0x0B6CB0, 0xE08E00, 0x009E73, 0xB8609A,
                                                 0xD55E00, 0x56B4E9, 0x9A8F00};
    static constexpr std::array<QRgb, 7> onDark{0x56B4E9, 0xF0AC2B, 0x2FC49B, 0xDB92BE,
                                                0xF07A35, 0x5B82E0, 0xF0E442};
    if (role == Ink::White)
        return Qt::white;
    if (role == Ink::Strong || role == Ink::Grey)
        return role == Ink::Strong ? text : faint;
    return {(scheme == Scheme::Light ? onLight : onDark).at(static_cast<std::size_t>(role))};
}

const Theme& theme() {
    return currentTheme();
}

void applyTheme(Scheme scheme, bool presenting) {
    currentTheme() = themeOf(scheme);
    currentTheme().presenting = presenting;
    // Each brings back the system's own fonts for menus and tables, so they come before ours is set.
    if (qApp->styleSheet().isEmpty()) {
        QApplication::setStyle("Fusion");
        qApp->setStyleSheet(styleSheetOf(scheme));
    }
    QApplication::setPalette(paletteOf(theme()));

    static const double systemPoints = QApplication::font().pointSizeF();
    QApplication::setFont(embeddedFont(std::max(systemPoints, 9.75) * (presenting ? 1.5 : 1)));
    qApp->setStyleSheet(styleSheetOf(scheme));
}

QFont scaledFont(double scale, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setWeight(weight);
    return font;
}

} // namespace vertice::ui
