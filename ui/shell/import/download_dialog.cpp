#include "ui/shell/import/download_dialog.h"

#include "core/base/error.h"
#include "core/files/files.h"
#include "core/tables/localised.h"
#include "ui/widgets/parts.h"
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace vertice::ui {

DownloadDialog::DownloadDialog(const Market& loaded, QWidget* parent)
    : QDialog(parent), loaded_(loaded), from_(new QDateEdit), to_(new QDateEdit), b3_(new QLineEdit),
      anbima_(new QLineEdit), susep_(new QLineEdit), notice_(new Notice) {
    setWindowTitle(tr("Update from B3 and ANBIMA"));
    setMinimumWidth(620);
    const QDate lastMonth = QDate::currentDate().addMonths(-1);
    const std::span<const Quote> quotes = loaded.book(Basis::Rates).of(CurveId::Pre);
    to_->setDate(lastMonth);
    from_->setDate(quotes.empty() ? lastMonth.addMonths(-11)
                                  : std::min(toQDate(quotes.back().date).addMonths(1), lastMonth));
    for (QDateEdit* field : {from_, to_}) {
        field->setDisplayFormat("MM/yyyy");
        field->setDateRange({2000, 1, 1}, QDate::currentDate());
    }
    const DownloadOptions usual;
    b3_->setText(QSettings{}.value("download/b3", QString::fromStdString(usual.b3)).toString());
    anbima_->setText(QSettings{}.value("download/anbima", QString::fromStdString(usual.anbima)).toString());
    const DownloadOptions saved{b3_->text().toStdString(), anbima_->text().toStdString()};
    susep_->setText(
        QSettings{}.value("download/susep", QString::fromStdString(saved.susepAddress())).toString());
    susep_->setPlaceholderText(tr("Empty: the official curves are not fetched"));

    QLabel* about = plainLabel(
        tr("The month ends that the study lacks are fetched into %1, and then imported. These addresses have "
           "not been tried against the live services: if they fail, download the files by hand and drop them "
           "on the window.")
            .arg(fromPath(defaultDownloadFolder())),
        "muted");
    about->setWordWrap(true);
    auto* form = new QFormLayout(this);
    form->setContentsMargins(18, 18, 18, 14);
    form->setSpacing(10);
    form->addRow(about);
    for (const auto& [label, field] :
         std::initializer_list<std::pair<QString, QWidget*>>{{tr("First month"), from_},
                                                             {tr("Last month"), to_},
                                                             {tr("B3's address"), b3_},
                                                             {tr("ANBIMA's address"), anbima_},
                                                             {tr("SUSEP's address"), susep_}}) {
        field->setAccessibleName(label);
        form->addRow(label, field);
    }
    form->addRow(notice_);
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(tr("Fetch"), QDialogButtonBox::AcceptRole)->setDefault(true);
    buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

std::vector<Month> DownloadDialog::months() const {
    return missingMonths(loaded_, monthOf(fromQDate(from_->date())), monthOf(fromQDate(to_->date())),
                         fromQDate(QDate::currentDate()), !susep_->text().trimmed().isEmpty());
}

DownloadOptions DownloadDialog::options() const {
    DownloadOptions chosen{b3_->text().trimmed().toStdString(), anbima_->text().trimmed().toStdString(),
                           defaultDownloadFolder()};
    chosen.susep = susep_->text().trimmed().toStdString();
    chosen.validate();
    return chosen;
}

void DownloadDialog::accept() {
    try {
        const DownloadOptions chosen = options();
        require(!months().empty(), describeDownloads({}).conclusion);
        QSettings{}.setValue("download/b3", QString::fromStdString(chosen.b3));
        QSettings{}.setValue("download/anbima", QString::fromStdString(chosen.anbima));
        QSettings{}.setValue("download/susep", QString::fromStdString(chosen.susepAddress()));
        QDialog::accept();
    } catch (const InputError& error) {
        notice_->say(Notice::Tone::Error, {error.text()});
    }
}

} // namespace vertice::ui
