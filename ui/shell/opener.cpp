#include "ui/shell/opener.h"

#include "core/io/decoding.h"
#include "core/io/files.h"
#include "ui/shell/doubt_dialog.h"

namespace vertice::ui {
namespace {

QString firstLinesOf(const std::filesystem::path& file) {
    const std::string text = decodeText(readFile(file)).utf8;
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

void Opener::open(const QStringList& files, const ImportOptions& options) {
    const bool underWay = asking_ || job_.state() == Job::State::Running;
    if (!underWay) {
        batch_ = {.options = options, .study = document_.study()};
        if (batch_.study.isSimulated()) // real quotes never join simulated ones
            batch_.replacement = batch_.study = Study{};
    }
    for (const QString& file : files)
        batch_.files.push_back(toPath(file));
    if (!underWay && !files.empty())
        readNext(options);
}

void Opener::readNext(const ImportOptions& options) {
    job_.start([this, study = batch_.study, file = batch_.files.front(),
                options](const Job::Context&) -> Job::Delivery {
        try {
            return [this, read = openFile(study, file, options)] { take(read); };
        } catch (const Doubt& doubt) {
            return [this, doubt, preview = firstLinesOf(file), options] { ask(doubt, preview, options); };
        }
    });
}

void Opener::take(Opened file) {
    if (file.wasStudy) {
        if (batch_.filesRead > 0) {
            Q_EMIT failed(Text::tr("%1 is a study, so it must come before every other input.")
                              .arg(nameOfFile(batch_.files.front())));
            return;
        }
        batch_.replacement = file.study;
        batch_.studyFile = batch_.files.front();
    }
    batch_.study = std::move(file.study);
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
    if (batch.replacement) {
        if (!mayDiscard_())
            return;
        document_.reset(*batch.replacement, batch.studyFile);
    }
    if (batch.study.sources() != document_.study().sources()) {
        document_.edit(Text::tr("Import"), [&](Study& study) { study.takeDataOf(batch.study); });
        const std::vector<Quote>& newest = batch.study.sources().back()->quotes;
        if (!newest.empty() && std::ranges::find(newest, document_.curve(), &Quote::curve) == newest.end())
            document_.selectCurve(newest.front().curve);
        if (document_.dates().empty() && !batch.study.market().curves().empty())
            document_.selectCurve(batch.study.market().curves().front());
        if (!newest.empty())
            document_.selectDate(std::ranges::max(newest, {}, &Quote::date).date);
    }
    Q_EMIT opened(batch.warnings);
}

} // namespace vertice::ui
