#include "ui/shell/import/import_dialog.h"

#include "core/io/columns/table_kind.h"
#include "ui/pages/common/page.h"
#include "ui/shell/import/file_grid.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace vertice::ui {
namespace {

Text summaryOf(const Detection& found) {
    const Receipt& receipt = found.receipt.value();
    std::size_t omitted = 0;
    for (const OmittedRows& rows : receipt.omitted)
        omitted += rows.omission == Omission::Heading ? 0 : rows.rows;
    Text summary = Text::tr("Rows: %1; left out: %2")
                       .arg(static_cast<double>(receipt.rowsRead), 0)
                       .arg(static_cast<double>(omitted), 0);
    const auto add = [&summary](const Text& name, const Text& value) {
        summary = Text::tr("%1  ·  %2: %3").arg(summary).arg(name).arg(value);
    };
    if (found.sheet && found.sheets.size() > 1)
        add(nameOf(Topic::SheetName), Text::verbatim(*found.sheet));
    if (receipt.baseDate)
        add(Text::tr("Base date"), Text::tr("%1").arg(*receipt.baseDate));
    if (found.moneyScale > MoneyScale::Units)
        add(nameOf(Topic::Money), nameOf(*found.moneyScale));
    return summary;
}

} // namespace

ImportDialog::ImportDialog(JobBoard& jobs, std::string name, std::shared_ptr<const std::string> bytes,
                           ImportOptions options, QWidget* parent)
    : QDialog(parent), name_(std::move(name)), bytes_(std::move(bytes)), options_(std::move(options)),
      preview_(jobs, Text::tr("Reading the files")), notice_(new Notice), raw_(new QPlainTextEdit),
      parsed_(new TableCard), settings_(new SettingsPanel),
      grid_(new FileGrid([this](const auto& key, const auto& role) { chooseRole(key, role); })),
      kind_(new QComboBox), summary_(plainLabel({}, "muted")),
      remember_(new QCheckBox(tr("Remember these choices for files like this one"))) {
    setWindowTitle(tr("Import %1").arg(QString::fromStdString(name_)));
    resize(QSize{1300, 720}.boundedTo(parent->size() - QSize{24, 40}));
    raw_->setAccessibleName(tr("The file's text"));
    raw_->setReadOnly(true);
    raw_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    raw_->setLineWrapMode(QPlainTextEdit::NoWrap);
    remember_->setChecked(true);

    types_ = &settings_->section(Text::tr("Types of row"));
    types_->shownWhen([this] { return !shown().found.types.empty(); });
    addChoices(settings_->section(Text::tr("Read as")));

    kind_->setAccessibleName(localised(nameOf(Topic::KindOfTable)));
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(kind_, &QComboBox::activated, this, [this](int index) {
        options_.kind = index == 0 ? std::nullopt : std::optional{static_cast<ImportKind>(index - 1)};
        options_.columns.clear(); // they were roles of another kind
        read();
    });
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* top = new QHBoxLayout;
    top->addWidget(kind_);
    top->addSpacing(6);
    top->addWidget(summary_, 1);
    auto* file = new QWidget;
    auto* either = new QVBoxLayout(file);
    either->setContentsMargins({});
    either->addWidget(grid_);
    either->addWidget(raw_);
    grid_->hide();
    kind_->hide();

    auto* buttons = new QDialogButtonBox;
    import_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    auto* foot = new QHBoxLayout;
    foot->addWidget(remember_, 1);
    foot->addWidget(buttons);
    auto* column = new QVBoxLayout;
    column->setContentsMargins(12, 12, 12, 12);
    column->setSpacing(8);
    column->addLayout(top);
    column->addWidget(notice_);
    column->addWidget(split(Qt::Vertical, file, parsed_, 66), 1);
    column->addLayout(foot);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addLayout(column, 1);
    row->addWidget(settings_);
    import_->setDefault(true); // only now does it know its dialog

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
        // A workbook stores its numbers and dates without a spelling.
        const bool isStored =
            !shown().found.sheets.empty() && (topic == Topic::Decimal || topic == Topic::DayAndMonth);
        return topic == Topic::Format || shown().doubt == topic || options_.*member ||
               (shown().found.*member && !isStored) ||
               (topic == Topic::Curve && !shown().found.headings.empty() &&
                shown().found.kind != ImportKind::Carrying);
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
    addSheetChoice(section);
    addRowChoice(section);
    addDateChoice(section);
    forEachChoice([&](Topic topic, auto member) {
        if (topic != Topic::KindOfTable) // which stands at the top
            addChoice(section, topic, member);
    });
}

void ImportDialog::addDateChoice(Section& section) {
    const auto typed = [this](const QString& text) {
        try {
            options_.date = Typed{text}.date();
            read();
        } catch (const InputError& error) {
            notice_->say(Notice::Tone::Error, {error.text()});
        }
    };
    section
        .text(nameOf(Topic::QuoteDate),
              {[this] { return options_.date ? localised(*options_.date) : QString{}; }, typed})
        .shownWhen([this] {
            return shown().found.baseDates.empty() && (shown().doubt == Topic::QuoteDate || options_.date);
        });

    const auto names = [this] {
        std::vector<Text> all{Text::tr("► Choose…")};
        for (const Date date : shown().found.baseDates)
            all.push_back(Text::tr("%1").arg(date));
        return all;
    };
    const auto place = [this] {
        const std::vector<Date>& all = shown().found.baseDates;
        return static_cast<int>((std::ranges::find(all, options_.date.value_or(Date{})) - all.begin() + 1) %
                                (std::ssize(all) + 1));
    };
    const auto choose = [this](int index) {
        options_.date = index == 0
                            ? std::nullopt
                            : std::optional{shown().found.baseDates.at(static_cast<std::size_t>(index - 1))};
        read();
    };
    section.list(Text::tr("Base date"), names, {place, choose}).shownWhen([this] {
        return !shown().found.baseDates.empty();
    });
}

/// Once rows are chosen the file shows no others, so the values are kept from when it asked.
void ImportDialog::addRowChoice(Section& section) {
    using Alternatives = std::pair<std::string, std::vector<std::string>>;
    const auto kept = std::make_shared<Alternatives>();
    const auto current = [this, kept]() -> const Alternatives& {
        if (!shown().found.alternatives.empty())
            *kept = *shown().found.alternatives.begin();
        return *kept;
    };
    const auto names = [current] {
        std::vector<Text> all{Text::tr("► Choose…")};
        std::ranges::transform(current().second, std::back_inserter(all), Text::verbatim);
        return all;
    };
    const auto place = [this, current] {
        const auto& [heading, values] = current();
        return options_.only.contains(heading)
                   ? static_cast<int>(std::ranges::find(values, options_.only.at(heading)) - values.begin()) + 1
                   : 0;
    };
    const auto choose = [this, current](int index) {
        options_.only.erase(current().first);
        if (index > 0)
            options_.only[current().first] = current().second.at(static_cast<std::size_t>(index - 1));
        read();
    };
    section.list(nameOf(Topic::OnlyRows), names, {place, choose}).shownWhen([current] {
        return !current().second.empty();
    });
}

void ImportDialog::chooseRole(const std::string& key, const std::optional<std::string>& role) {
    options_.columns.erase(key);
    if (role)
        options_.columns[key] = *role;
    read();
}

void ImportDialog::addTypeChoice(std::size_t number) {
    const auto type = [this, number] {
        return number < shown().found.types.size() ? shown().found.types[number]
                                                   : std::pair<std::string, std::string>{};
    };
    const auto roles = [this] {
        std::vector<Field> ofMoney = rolesOf(shown().found.kind.value_or(ImportKind::Flows));
        std::erase_if(ofMoney, [](Field role) {
            return !fromCode<Component>(codeOf(role)) && !fromCode<Account>(codeOf(role)) &&
                   role != Field::Amount && role != Field::Provision;
        });
        return ofMoney;
    };
    const auto names = [this, type, roles] {
        const std::optional<Field> role = fromCode<Field>(type().second);
        Text found = role ? nameOf(*role) : Text::tr("Left out");
        found = type().second == codeOf(Omission::Unsettled) ? Text::tr("► Choose…") : found;
        return roleNames(options_.columns.contains(type().first) ? Text::tr("From the file") : found, roles());
    };
    const auto place = [this, type, roles] {
        const auto chosen = options_.columns.find(type().first);
        if (chosen == options_.columns.end() || chosen->second.empty())
            return chosen == options_.columns.end() ? 0 : 1;
        const std::vector<Field> all = roles();
        return 2 + static_cast<int>(std::ranges::find(all, fieldNamed(chosen->second).value_or(Field::Amount)) -
                                    all.begin());
    };
    const auto choose = [this, type, roles](int index) {
        const std::string role = index < 2 ? "" : codeOf(roles().at(static_cast<std::size_t>(index - 2)));
        chooseRole(type().first, index == 0 ? std::nullopt : std::optional{role});
    };
    const auto exists = [type] { return !type().first.empty(); };
    types_->note([type] { return Text::verbatim(type().first); }).shownWhen(exists);
    types_->list({}, names, {place, choose}).named(Text::tr("Type %1").arg(number + 1)).shownWhen(exists);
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

    const bool hasGrid = preview.found.cells && preview.found.receipt;
    grid_->setVisible(hasGrid);
    kind_->setVisible(hasGrid);
    raw_->setVisible(!hasGrid);
    summary_->setText(hasGrid ? localised(summaryOf(preview.found)) : QString{});
    if (hasGrid)
        grid_->display(preview.found, options_);
    else
        raw_->setPlainText(QString::fromStdString(preview.raw));
    kind_->clear();
    kind_->addItem(localised(preview.found.kind && !options_.kind
                                 ? Text::tr("Found: %1").arg(nameOf(*preview.found.kind))
                                 : Text::tr("From the file")));
    for (const auto& kind : choicesOf(ImportKind{}))
        kind_->addItem(localised(kind.name));
    kind_->setCurrentIndex(options_.kind ? static_cast<int>(*options_.kind) + 1 : 0);
    parsed_->setTables(preview.tables);
    parsed_->setHidden(preview.tables.empty());
    showNotice();
    while (typesShown_ < std::min<std::size_t>(preview.found.types.size(), 60))
        addTypeChoice(typesShown_++);
    settings_->sync();
}

void ImportDialog::showNotice() {
    const ImportPreview& preview = shown();
    Warnings lines = preview.obstacle ? Warnings{*preview.obstacle} : preview.warnings;
    if (!remembered_.empty())
        lines.insert(
            lines.begin() + (preview.obstacle ? 1 : 0),
            Text::tr("These choices are remembered from a file like this one: %1. Check that they still hold.")
                .arg(remembered_));
    std::vector<Remedy> remedies;
    if (preview.doubt == Topic::Decimal)
        remedies.push_back({nameOf(usualDecimalMark()), [this] {
                                options_.decimal = usualDecimalMark();
                                read();
                            }});
    notice_->showAtFirst(3);
    if (lines.empty())
        notice_->say(Notice::Tone::Information,
                     {Text::tr("The file reads without a doubt. Check its values, and import it.")});
    else
        notice_->say(preview.obstacle && !preview.doubt ? Notice::Tone::Error : Notice::Tone::Warning, lines,
                     remedies);
}

} // namespace vertice::ui
