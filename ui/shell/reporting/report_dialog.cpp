#include "ui/shell/reporting/report_dialog.h"

#include "core/analyses/list.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/settings_panel.h"
#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace vertice::ui {
namespace {

template <class Value>
Binding<Value> bound(Value& value) {
    return {[&value] { return value; }, [&value](const Value& other) { value = other; }};
}

} // namespace

ReportDialog::ReportDialog(ReportOptions options, Language language, QWidget* parent)
    : QDialog(parent), options_(std::move(options)), language_(language) {
    setWindowTitle(tr("Report"));
    resize(800, 560);

    auto* panel = new SettingsPanel{false};
    options_.isOfClosing ? addSignatory(*panel) : addSections(*panel);
    panel->sync();

    QLabel* about =
        plainLabel(tr("The report is of %1. The study keeps its results, so that they can be verified later.")
                       .arg(localised(options_.date.value())),
                   "muted");
    about->setWordWrap(true);
    auto* notes = new QPlainTextEdit(QString::fromStdString(options_.notes));
    notes->setAccessibleName(tr("Notes"));
    notes->setPlaceholderText(tr("Your notes, printed after the summary"));
    notes->setTabChangesFocus(true);
    connect(notes, &QPlainTextEdit::textChanged, this,
            [this, notes] { options_.notes = notes->toPlainText().toStdString(); });

    auto* buttons = new QDialogButtonBox;
    for (const auto& [label, output] :
         {std::pair{tr("&PDF…"), Output::Pdf}, std::pair{tr("&Workbook…"), Output::Workbook},
          std::pair{tr("Curve table…"), Output::CurveTable}}) {
        if (output == Output::CurveTable && options_.isOfClosing)
            continue;
        QPushButton* button = buttons->addButton(label, QDialogButtonBox::ActionRole);
        button->setDefault(output == Output::Pdf);
        connect(button, &QPushButton::clicked, this, [this, chosen = output] {
            if (QWidget* typing = focusWidget())
                typing->clearFocus(); // which is when a field hands over what was typed
            output_ = chosen;

            accept();
        });
    }
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* column = new QVBoxLayout;
    column->setContentsMargins(16, 16, 16, 14);
    column->setSpacing(10);
    column->addWidget(about);
    column->addWidget(notes, 1);
    column->addWidget(buttons);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addLayout(column, 1);
    row->addWidget(panel);
}

void ReportDialog::addSections(SettingsPanel& panel) {
    Section& parts = panel.section(Text::tr("Sections"));
    for (const auto& part : choicesOf(ReportPart{}))
        parts.check(part.name, memberOf(bound(options_.parts), part.value));
    // Written out first, so that these no longer follow the parts above.
    std::vector<std::string> sections;
    for (const ListedAnalysis* analysis : listedSections())
        if (options_.hasSection(analysis->code))
            sections.emplace_back(analysis->code);
    for (std::vector<std::string>& chosen = options_.sections.emplace(sections);
         const ListedAnalysis* analysis : listedSections())
        parts.check(analysis->sectionTitle, memberOf(bound(chosen), std::string(analysis->code)));
    Section& scope = panel.section(Text::tr("Scope"));
    scope.check(Text::tr("Every loaded curve"), bound(options_.everyCurve));
    scope.choice(Text::tr("PDF in"), bound(language_));
    Section& table = panel.section(Text::tr("Curve table"));
    table.choice({}, bound(options_.step)).named(Text::tr("Curve table"));
    const auto compoundings = [] {
        std::vector<Text> names{Text::tr("As the market quotes it")};
        std::ranges::transform(choicesOf(Compounding{}), std::back_inserter(names), &Choice<Compounding>::name);
        return names;
    };
    table
        .list({}, compoundings,
              {[this] { return options_.compounding ? static_cast<int>(*options_.compounding) + 1 : 0; },
               [this](int index) {
                   options_.compounding =
                       index == 0 ? std::nullopt : std::optional{static_cast<Compounding>(index - 1)};
               }})
        .named(Text::tr("Compounding"));
}

void ReportDialog::addSignatory(SettingsPanel& panel) {
    for (const auto& [title, words] : {std::pair{Text::tr("Entity"), &options_.entity},
                                       std::pair{Text::tr("Actuary and registration"), &options_.actuary}})
        panel.section(title)
            .text({}, {[held = words] { return QString::fromStdString(*held); },
                       [held = words](const QString& typed) { *held = typed.trimmed().toStdString(); }})
            .named(title);
    panel.section(Text::tr("PDF in")).choice({}, bound(language_)).named(Text::tr("PDF in"));
}

} // namespace vertice::ui
