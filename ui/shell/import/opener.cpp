#include "ui/shell/import/opener.h"

#include "core/analyses/balance.h"
#include "core/files/files.h"
#include "core/io/formats.h"
#include "core/io/raw_text.h"
#include "core/study/file/mortality_library.h"
#include "core/study/file/study_file.h"
#include "core/study/sample/sample.h"
#include "core/tables/localised.h"
#include "ui/shell/import/download_dialog.h"
#include "ui/shell/import/import_dialog.h"
#include "ui/shell/import/remembered_imports.h"
#include <QMessageBox>
#include <QPushButton>

namespace vertice::ui {
namespace {

/// Those whose date has other quotes.
std::size_t slidesChanged(const Study& before, const Study& after) {
    return static_cast<std::size_t>(
        std::ranges::count_if(before.presentation().slides, [&](const Slide& slide) {
            const auto quotesIn = [&slide](const Study& study) {
                return study.quotesFor(slide.curve).on(slide.curve, *slide.date);
            };
            return slide.page != "learn" && slide.date &&
                   !std::ranges::equal(quotesIn(before), quotesIn(after));
        }));
}

} // namespace

Opener::Opener(Document& document, QWidget* window, std::function<bool()> mayDiscard)
    : document_(document), window_(window), mayDiscard_(std::move(mayDiscard)),
      job_(document.jobs(), Text::tr("Reading the files")),
      download_(document.jobs(), Text::tr("Fetching the month ends")) {
    for (Job* job : {&job_, &download_}) {
        connect(job, &Job::changed, this, [this, job] {
            if (job->state() == Job::State::Failed)
                Q_EMIT failed(job->failure());
            if (job->state() == Job::State::Failed || job->state() == Job::State::Cancelled)
                job->abandon();
        });
    }
}

void Opener::open(const QStringList& files, const ImportOptions& options, bool review) {
    std::vector<Input> inputs;
    try {
        for (const QString& file : files)
            for (const std::filesystem::path& path : filesAt(toPath(file)))
                inputs.push_back({.path = path,
                                  .options = options,
                                  .review = review,
                                  .reviewed = isUnattended_,
                                  .inFolder = path != toPath(file)});
        enqueue(inputs);
    } catch (const InputError& error) {
        failure_.reset();
        Q_EMIT failed(error.text());
    }
}

void Opener::openUnattended(const QStringList& files, const ImportOptions& options) {
    isUnattended_ = true;
    open(files, options);
}

void Opener::paste(const QString& text, bool review) {
    enqueue({{.path = toPath(localised(Text::tr("Pasted cells"))),
              .bytes = std::make_shared<const std::string>(text.toStdString()),
              .review = review}});
}

void Opener::download() {
    auto* dialog =
        new DownloadDialog(document_.study().isSimulated() ? Market{} : document_.study().market(), window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        download_.start([this, months = dialog->months(),
                         options = dialog->options()](const Job::Context& context) -> Job::Delivery {
            return [this, fetched = fetchMonthEnds(months, options, context.monitor)] {
                std::vector<Input> inputs;
                for (const Fetched& one : fetched)
                    if (!one.file.empty())
                        inputs.push_back({one.file});
                const Warnings warnings = describeDownloads(fetched).warnings;
                failure_.reset();
                if (inputs.empty())
                    Q_EMIT failed(Text::tr("Nothing could be fetched. %1").arg(warnings.front()));
                enqueue(inputs, warnings);
            };
        });
    });
    dialog->open();
}

void Opener::enqueue(const std::vector<Input>& inputs, Warnings warnings) {
    const bool underWay = asking_ || job_.state() == Job::State::Running;
    if (!underWay)
        batch_ = {};
    batch_.files.insert(batch_.files.end(), inputs.begin(), inputs.end());
    std::ranges::move(warnings, std::back_inserter(batch_.warnings));
    if (!underWay && !inputs.empty())
        readNext();
}

void Opener::readNext() {
    failure_.reset();
    if (batch_.files.empty())
        combine();
    else
        job_.start([this, file = batch_.files.front()](const Job::Context&) { return read(file, this); });
}

/// On another thread, so it only touches the opener in what it returns.
Job::Delivery Opener::read(Input file, Opener* opener) {
    const std::string name = nameOfFile(file.path);
    try {
        if (!file.bytes)
            file.bytes = std::make_shared<const std::string>(readFile(file.path));
        if (looksLikeStudy(*file.bytes)) {
            require(!file.inFolder,
                    Text::tr("%1 is a study, so it must come before every other input.").arg(name));
            return [opener, study = parseStudy(name, *file.bytes)] { opener->takeStudy(study); };
        }
        const ImportOptions given = file.options;
        file.options = file.reviewed ? given : withRemembered(likenessOf(*file.bytes), given);
        if (file.options != given)
            file.remembered = choicesAdded(given, file.options);
        if (file.review || file.options != given)
            return [opener, file] { opener->ask(file, {}); };

        const Import imported = importBytes(name, *file.bytes, file.options);
        if (imported.hasMoney() && !file.reviewed)
            return [opener, file] { opener->ask(file, {}); };
        return [opener, imported] {
            opener->batch_.contents.add(imported);
            opener->batch_.files.pop_front();
            opener->readNext();
        };
    } catch (const Doubt& doubt) {
        return [opener, file, question = doubt.text()] { opener->ask(file, question); };
    } catch (const InputError& error) {
        return [opener, file, reason = error.text()] { opener->refuse(file, reason); };
    }
}

void Opener::takeStudy(const Study& study) {
    try {
        batch_.contents.addStudy(nameOfFile(batch_.files.front().path), study);
    } catch (const InputError& error) {
        Q_EMIT failed(error.text());
        return;
    }
    batch_.studyFile = batch_.files.front().path;
    batch_.files.pop_front();
    readNext();
}

void Opener::refuse(const Input& file, const Text& reason) {
    if (file.inFolder && (batch_.files.size() > 1 || batch_.contents.hasData())) {
        batch_.warnings.insert(batch_.warnings.begin(), Text::tr("Left out: %1").arg(reason));
        batch_.files.pop_front();
        readNext();
        return;
    }
    if (file.bytes && !looksLikeStudy(*file.bytes) && !rawTextOf(*file.bytes).empty()) {
        batch_.files.front() = file;
        failure_ = batch_;
    }
    Q_EMIT failed(reason);
}

void Opener::reviewFailure() {
    if (!failure_ || asking_ || job_.state() == Job::State::Running)
        return;
    batch_ = *failure_;
    ask(batch_.files.front(), {});
}

void Opener::ask(Input file, const Text& question) {
    asking_ = true;
    auto* dialog = new ImportDialog(document_.jobs(), nameOfFile(file.path), file.bytes, file.options, window_);
    dialog->pointOut(file.remembered);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog, file](int result) mutable {
        asking_ = false;
        if (result != QDialog::Accepted)
            return;
        file.options = dialog->options();
        file.review = false;
        file.reviewed = true;
        rememberChoices(likenessOf(*file.bytes), dialog->remembers() ? file.options : ImportOptions{});
        batch_.files.front() = file;
        readNext();
    });
    dialog->open();
    Q_EMIT asked(question);
}

void Opener::combine() {
    std::optional<Study> replacement = batch_.contents.saved();
    // Real quotes never join simulated ones. A portfolio or flows alone do, to have curves to be valued on.
    if (batch_.contents.hasMarketData() && replacement.value_or(document_.study()).isSimulated()) {
        replacement = withoutSample(replacement.value_or(document_.study()));
        batch_.studyFile.clear();
    }
    job_.start([this, replacement, before = document_.study(), contents = batch_.contents,
                mayReplace = batch_.mayReplace](const Job::Context&) -> Job::Delivery {
        try {
            const Opened combined =
                FileBatch{contents}.joinedTo(replacement.value_or(before), mayReplace, {.choosesDate = true});
            // If a file came, or the user edited the study, meanwhile, this is already out of date.
            return [this, replacement, before, combined] {
                batch_.files.empty() && before == document_.study() ? commit(replacement, combined)
                                                                    : readNext();
            };
        } catch (const Doubt& doubt) {
            return [this, doubt] { askToReplace(doubt); };
        }
    });
}

void Opener::askToReplace(const Doubt& doubt) {
    asking_ = true;
    QStringList details;
    for (const Text& detail : doubt.details())
        details << localised(detail);
    auto* box = new QMessageBox(QMessageBox::Question, "Vértice", {}, QMessageBox::Cancel, window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(localised(doubt.text()) + "\n\n" + details.mid(0, 8).join('\n') +
                 (details.size() > 8 ? "\n…" : ""));
    const QPushButton* replace = box->addButton(localised(nameOf(Topic::Conflicts)), QMessageBox::AcceptRole);
    box->setDefaultButton(QMessageBox::Cancel);
    connect(box, &QDialog::finished, this, [this, box, replace] {
        asking_ = false;
        batch_.mayReplace = box->clickedButton() == replace;
        if (batch_.mayReplace)
            readNext();
    });
    box->open();
    Q_EMIT asked(doubt.text());
}

void Opener::commit(const std::optional<Study>& replacement, const Opened& combined) {
    Batch batch = std::exchange(batch_, {});
    if (replacement) {
        if (!mayDiscard_())
            return;
        document_.reset(*replacement, batch.studyFile);
    }
    std::ranges::copy(combined.warnings, std::back_inserter(batch.warnings));
    const bool newMarket = combined.study.sources() != document_.study().sources();
    const bool hadBaseDate = combined.study.closing().baseDate.has_value();
    const bool newBook = combined.study.stress().portfolio != document_.study().stress().portfolio;
    const std::optional<Date> valuedOn = earlierDateOfBook();
    if (const std::size_t count = slidesChanged(document_.study(), combined.study); count > 0)
        batch.warnings.push_back(
            Text::tr("The new quotes change the curve of %1 {slide|slides}, since a study has one set of "
                     "quotes for each curve and date. Ctrl+Z takes them out again.")
                .arg(count));
    document_.edit(Text::tr("Import"), [&](Study& study) { study = combined.study; });
    if (newMarket)
        showNewest(combined.study);
    if (newBook)
        showCurveOfBook();
    if (newMarket || newBook)
        showDateOfBook();
    if (valuedOn && std::ranges::binary_search(document_.quotedDays(), *valuedOn))
        document_.goToDate(*valuedOn);
    if (const std::optional<Date> suggested = document_.study().closing().baseDate; suggested && !hadBaseDate)
        batch.warnings.push_back(Text::tr("The flows state no base date, so %1 was guessed from them and their "
                                          "curves. Check it: you can change it at the top of Liabilities.")
                                     .arg(*suggested));
    std::ranges::move(MortalityLibrary::ofUser().keep(batch.contents.mortalityTables()),
                      std::back_inserter(batch.warnings));
    Q_EMIT opened(batch.warnings);
}

/// The date on screen, if the user went back to it to value a book. New quotes must not move that.
std::optional<Date> Opener::earlierDateOfBook() const {
    const std::vector<Date> days = document_.quotedDays();
    const bool wentBack = !days.empty() && document_.date() < days.back();
    return wentBack && !document_.study().stress().portfolio.empty() ? document_.date() : std::nullopt;
}

/// The quoted curve that values the most positions, since the Portfolio tab shows one curve at a time.
void Opener::showCurveOfBook() {
    const Study& study = document_.study();
    const auto positionsOn = [&study](CurveId curve) {
        return std::ranges::count_if(study.stress().portfolio, [curve](const Position& one) {
            return one.asset != Asset::Cash && one.curve() == curve;
        });
    };
    for (const CurveId curve : study.market().curves())
        if (positionsOn(curve) > positionsOn(document_.curve()))
            document_.selectCurve(curve);
}

/// One curve's history often ends before another's, and then its last date would value only part of the book.
void Opener::showDateOfBook() {
    const Study& study = document_.study();
    if (study.stress().portfolio.empty() || !study.liabilities().empty() || !document_.date())
        return;
    const Date shared = balanceDateOf(study, {document_.curve()});
    if (shared < document_.date() && std::ranges::binary_search(document_.quotedDays(), shared))
        document_.goToDate(shared);
}

void Opener::showNewest(const Study& study) {
    const std::vector<Quote>& newest = study.sources().back()->quotes;
    if (!newest.empty() && std::ranges::find(newest, document_.curve(), &Quote::curve) == newest.end())
        document_.selectCurve(newest.front().curve);
    if (document_.dates().empty() && !study.market().curves().empty())
        document_.selectCurve(study.market().curves().front());
    // Older history must not move the date that the user is valuing on.
    if (!newest.empty())
        document_.selectDate(
            std::max(std::ranges::max(newest, {}, &Quote::date).date, document_.date().value_or(Date{})));
}

} // namespace vertice::ui
