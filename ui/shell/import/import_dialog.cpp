#include "ui/shell/import/import_dialog.h"

#include "core/io/user_tables/fields.h"
#include "ui/pages/common/page.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QPushButton>

namespace vertice::ui {

ImportDialog::ImportDialog(JobBoard& jobs, std::string name, std::shared_ptr<const std::string> bytes,
                           ImportOptions options, QWidget* parent)
    : QDialog(parent), name_(std::move(name)), bytes_(std::move(bytes)), options_(std::move(options)),
      preview_(jobs, Text::tr("Reading the files")), notice_(new Notice), raw_(new QPlainTextEdit),
      parsed_(new TableCard), settings_(new SettingsPanel),
      remember_(new QCheckBox(tr("Remember these choices for files like this one"))) {
    setWindowTitle(tr("Import %1").arg(QString::fromStdString(name_)));
    resize(1180, 660);
    raw_->setAccessibleName(tr("The file's text"));
    raw_->setReadOnly(true);
    raw_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    raw_->setLineWrapMode(QPlainTextEdit::NoWrap);
    remember_->setChecked(true);

    addChoices(settings_->section(Text::tr("Read as")));
    columns_ = &settings_->section(Text::tr("Columns"));
    columns_->shownWhen([this] { return !shown().found.headings.empty(); });

    auto* buttons = new QDialogButtonBox;
    import_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    import_->setDefault(true);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* foot = new QHBoxLayout;
    foot->addWidget(remember_, 1);
    foot->addWidget(buttons);
    auto* column = new QVBoxLayout;
    column->setContentsMargins(12, 12, 12, 12);
    column->setSpacing(8);
    column->addWidget(notice_);
    column->addWidget(split(Qt::Horizontal, raw_, parsed_, 40), 1);
    column->addLayout(foot);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addLayout(column, 1);
    row->addWidget(settings_);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&preview_, &Job::changed, this, &ImportDialog::follow);
    read();
}

bool ImportDialog::remembers() const {
    return remember_->isChecked();
}

const ImportPreview& ImportDialog::shown() const {
    static const ImportPreview none;
    return preview_.newest() ? *preview_.newest() : none;
}

template <Choosable Enum>
void ImportDialog::addChoice(Section& section, Topic topic, std::optional<Enum> ImportOptions::*member) {
    const auto names = [this, topic, member] {
        const std::optional<Enum> found = options_.*member ? std::nullopt : shown().found.*member;
        std::vector<Text> all{found ? Text::tr("Found: %1").arg(nameOf(*found)) : Text::tr("From the file")};
        if (shown().doubt == topic)
            all.front() = Text::tr("► Choose…");
        for (const auto& choice : choicesOf(Enum{}))
            all.push_back(choice.name);
        return all;
    };
    const auto choose = [this, member](int index) {
        options_.*member = index == 0 ? std::nullopt : std::optional{static_cast<Enum>(index - 1)};
        read();
    };
    const auto applies = [this, topic, member] {
        return topic == Topic::Format || shown().doubt == topic || options_.*member || shown().found.*member ||
               (topic == Topic::Curve && !shown().found.headings.empty());
    };
    section.note([topic] { return nameOf(topic); }).shownWhen(applies);
    section
        .list({}, names,
              {[this, member] { return options_.*member ? static_cast<int>(*(options_.*member)) + 1 : 0; },
               choose})
        .named(nameOf(topic))
        .shownWhen(applies);
}

void ImportDialog::addSheetChoice(Section& section) {
    const auto sheets = [this] {
        std::vector<std::optional<std::string>> all{std::nullopt, std::string(everySheet)};
        all.insert(all.end(), shown().found.sheets.begin(), shown().found.sheets.end());
        return all;
    };
    const auto names = [this] {
        std::vector<Text> all{shown().doubt == Topic::SheetName ? Text::tr("► Choose…")
                                                                : Text::tr("From the file"),
                              Text::tr("Every sheet")};
        std::ranges::transform(shown().found.sheets, std::back_inserter(all), Text::verbatim);
        return all;
    };
    const auto place = [this, sheets] {
        const auto all = sheets();
        return static_cast<int>((std::ranges::find(all, options_.sheet) - all.begin()) % std::ssize(all));
    };
    section
        .list(nameOf(Topic::SheetName), names,
              {place,
               [this, sheets](int index) {
                   options_.sheet = sheets().at(static_cast<std::size_t>(index));
                   read();
               }})
        .shownWhen([this] { return shown().found.sheets.size() > 1 || options_.sheet; });
}

void ImportDialog::addChoices(Section& section) {
    const auto addConsent = [&](Topic topic, bool ImportOptions::*member) {
        section
            .check(nameOf(topic), {[this, member] { return options_.*member; },
                                   [this, member](bool wanted) {
                                       options_.*member = wanted;
                                       read();
                                   }})
            .shownWhen([this, topic, member] { return shown().doubt == topic || options_.*member; });
    };
    addConsent(Topic::BadRows, &ImportOptions::skipBadRows);
    addConsent(Topic::Conflicts, &ImportOptions::replaceConflicts);
    const auto date = [this] { return options_.date ? localised(*options_.date) : QString{}; };
    section
        .text(nameOf(Topic::QuoteDate), {date,
                                         [this](const QString& text) {
                                             try {
                                                 options_.date = Typed{text}.date();
                                                 read();
                                             } catch (const InputError& error) {
                                                 notice_->say(Notice::Tone::Error, {error.text()});
                                             }
                                         }})
        .shownWhen([this] { return shown().doubt == Topic::QuoteDate || options_.date; });
    addSheetChoice(section);
    forEachChoice([&](Topic topic, auto member) { addChoice(section, topic, member); });
}

void ImportDialog::addColumnChoice(std::size_t column) {
    const auto heading = [this, column] {
        return column < shown().found.headings.size() ? shown().found.headings[column] : "";
    };
    const auto names = [heading] {
        const std::optional<Field> own = fieldNamed(heading());
        std::vector<Text> all{own ? Text::tr("Found: %1").arg(nameOf(*own)) : Text::tr("From the file"),
                              Text::tr("Ignore")};
        std::ranges::transform(choicesOf(Field{}), std::back_inserter(all), &Choice<Field>::name);
        return all;
    };
    const auto place = [this, heading] {
        const auto renamed = options_.columns.find(heading());
        if (renamed == options_.columns.end() || renamed->second.empty())
            return renamed == options_.columns.end() ? 0 : 1;
        return 2 + static_cast<int>(std::ranges::find(columnNames(), renamed->second) - columnNames().begin());
    };
    const auto choose = [this, heading](int index) {
        if (index == 0)
            options_.columns.erase(heading());
        else
            options_.columns[heading()] = index == 1 ? "" : columnNames()[static_cast<std::size_t>(index - 2)];
        read();
    };
    const auto exists = [heading] { return !heading().empty(); };
    columns_->note([heading] { return Text::verbatim(heading()); }).shownWhen(exists);
    columns_->list({}, names, {place, choose}).named(Text::tr("Column %1").arg(column + 1)).shownWhen(exists);
}

void ImportDialog::read() {
    preview_.request([name = name_, bytes = bytes_, options = options_](const auto&) {
        return previewImport(name, *bytes, options);
    });
}

void ImportDialog::follow() {
    const ImportPreview& preview = shown();
    import_->setEnabled(preview_.state() == Job::State::Idle && preview_.newest() && !preview.obstacle);
    parsed_->setStale(preview_.isStale());
    if (preview_.state() == Job::State::Failed)
        notice_->say(Notice::Tone::Error, {preview_.failure()});
    if (preview_.state() != Job::State::Idle)
        return;

    raw_->setPlainText(QString::fromStdString(preview.raw));
    parsed_->setTables(preview.tables);
    const Remedy asUsual{nameOf(usualDecimalMark()), [this] {
                             options_.decimal = usualDecimalMark();
                             read();
                         }};
    if (preview.obstacle)
        notice_->say(preview.doubt ? Notice::Tone::Warning : Notice::Tone::Error, {*preview.obstacle},
                     preview.doubt == Topic::Decimal ? std::vector{asUsual} : std::vector<Remedy>{});
    else if (preview.warnings.empty())
        notice_->say(Notice::Tone::Information,
                     {Text::tr("The file reads without a doubt. Check its values, and import it.")});
    else
        notice_->say(Notice::Tone::Warning, preview.warnings);
    while (columnsShown_ < std::min<std::size_t>(preview.found.headings.size(), 60))
        addColumnChoice(columnsShown_++);
    settings_->sync();
}

} // namespace vertice::ui
