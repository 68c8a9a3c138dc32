#include "ui/shell/opener.h"

#include "core/io/decoding.h"
#include "core/io/files.h"
#include "core/study/sample.h"
#include "ui/shell/doubt_dialog.h"

namespace vertice::ui {
namespace {

QString firstLinesOf(std::string_view bytes) {
    const std::string text = decodeText(bytes).utf8;
    return QString::fromStdString(text.substr(0, 20'000)).split('\n').mid(0, 40).join('\n');
}

} // namespace

Opener::Opener(Document& document, QWidget* window, std::function<bool()> mayDiscard)
    : document_(document), window_(window), mayDiscard_(std::move(mayDiscard)),
      job_(document.jobs(), Text::tr("Reading the files")) {
    connect(&job_, &Job::changed, this, [this] {
        if (job_.state() == Job::State::Failed)
            Q_EMIT failed(job_.failure());
        if (job_.state() == Job::State::Failed || job_.state() == Job::State::Cancelled)
            job_.abandon();
    });
}

std::string Opener::Input::bytes() const {
    return pasted ? *pasted : readFile(path);
}

void Opener::open(const QStringList& files, const ImportOptions& options) {
    std::vector<Input> inputs;
    for (const QString& file : files)
        inputs.push_back({toPath(file)});
    enqueue(inputs, options);
}

void Opener::paste(const QString& text) {
    enqueue({{toPath(localised(Text::tr("Pasted cells"))), text.toStdString()}}, {});
}

void Opener::enqueue(const std::vector<Input>& inputs, const ImportOptions& options) {
    const bool underWay = asking_ || job_.state() == Job::State::Running;
    if (!underWay) {
        batch_ = {.options = options, .study = document_.study()};
        if (batch_.study.isSimulated()) // real quotes never join simulated ones
            batch_.replacement = batch_.study = withoutSample(batch_.study);
    }
    batch_.files.insert(batch_.files.end(), inputs.begin(), inputs.end());
    if (!underWay && !inputs.empty())
        readNext(options);
}

void Opener::readNext(const ImportOptions& options) {
    job_.start([this, study = batch_.study, file = batch_.files.front(),
                options](const Job::Context&) -> Job::Delivery {
        const std::string bytes = file.bytes();
        try {
            return [this, read = openBytes(study, nameOfFile(file.path), bytes, options)] { take(read); };
        } catch (const Doubt& doubt) {
            return [this, doubt, preview = firstLinesOf(bytes), options] { ask(doubt, preview, options); };
        }
    });
}

void Opener::take(Opened file) {
    if (file.wasStudy) {
        if (batch_.filesRead > 0) {
            Q_EMIT failed(Text::tr("%1 is a study, so it must come before every other input.")
                              .arg(nameOfFile(batch_.files.front().path)));
            return;
        }
        batch_.replacement = file.study;
        batch_.studyFile = batch_.files.front().path;
    }
    batch_.study = std::move(file.study);
    batch_.holdings.push_back(std::move(file.holdings));
    std::ranges::move(file.warnings, std::back_inserter(batch_.warnings));
    batch_.files.pop_front();
    ++batch_.filesRead;
    if (batch_.files.empty())
        commit();
    else
        readNext(batch_.options);
}

void Opener::ask(const Doubt& doubt, const QString& preview, ImportOptions options) {
    asking_ = true;
    auto* dialog = new DoubtDialog(doubt, preview, document_.curve(), window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::finished, this, [this, dialog, options](int result) mutable {
        asking_ = false;
        if (result == QDialog::Accepted) {
            dialog->answer(options);
            readNext(options);
        }
    });
    dialog->open();
    Q_EMIT asked(doubt.text());
}

void Opener::commit() {
    const Batch batch = std::exchange(batch_, {});
    // A portfolio or flows alone join the sample, which has the curves to value them on.
    const bool hasMarket = !batch.study.sources().empty();
    if (batch.replacement && (hasMarket || !batch.studyFile.empty())) {
        if (!mayDiscard_())
            return;
        document_.reset(*batch.replacement, batch.studyFile);
    }
    const bool newMarket = hasMarket && batch.study.sources() != document_.study().sources();
    document_.edit(Text::tr("Import"), [&](Study& study) {
        if (newMarket)
            study.takeDataOf(batch.study);
        for (const Import& held : batch.holdings)
            study.take(held, true);
    });
    if (newMarket)
        showNewest(batch.study);
    Q_EMIT opened(batch.warnings);
}

void Opener::showNewest(const Study& study) {
    const std::vector<Quote>& newest = study.sources().back()->quotes;
    if (!newest.empty() && std::ranges::find(newest, document_.curve(), &Quote::curve) == newest.end())
        document_.selectCurve(newest.front().curve);
    if (document_.dates().empty() && !study.market().curves().empty())
        document_.selectCurve(study.market().curves().front());
    if (!newest.empty())
        document_.selectDate(std::ranges::max(newest, {}, &Quote::date).date);
}

} // namespace vertice::ui
