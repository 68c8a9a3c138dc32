#include "ui/shell/doubt_dialog.h"

#include "ui/widgets/parts.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDateEdit>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace vertice::ui {

DoubtDialog::DoubtDialog(const Doubt& doubt, const QString& preview, CurveId likelyCurve, QWidget* parent)
    : QDialog(parent), column_(new QVBoxLayout(this)) {
    setWindowTitle(tr("Import"));
    resize(680, 420);
    QLabel* question = plainLabel(localised(doubt.text()));
    question->setWordWrap(true);
    question->setFont(scaledFont(1.1, QFont::Medium));

    QStringList details;
    for (const Text& detail : doubt.details())
        details << localised(detail);
    auto* evidence = new QPlainTextEdit;
    evidence->setPlainText(details.empty() ? preview : details.join('\n'));
    evidence->setReadOnly(true);
    if (details.empty()) {
        evidence->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        evidence->setLineWrapMode(QPlainTextEdit::NoWrap);
    }
    column_->setContentsMargins(18, 18, 18, 14);
    column_->setSpacing(10);
    column_->addWidget(question);
    column_->addWidget(evidence, 1);

    switch (doubt.topic()) {
    case Topic::Curve:
        askChoice(&ImportOptions::curve, likelyCurve);
        break;
    case Topic::QuoteDate:
        askDate();
        break;
    case Topic::Decimal:
        askChoice(&ImportOptions::decimal,
                  QLocale{}.decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point);
        break;
    case Topic::DayAndMonth:
        askChoice(&ImportOptions::dateOrder);
        break;
    case Topic::Rates:
        askChoice(&ImportOptions::rateUnit);
        break;
    case Topic::Terms:
        askChoice(&ImportOptions::termUnit);
        break;
    case Topic::RateCompounding:
        askChoice(&ImportOptions::compounding);
        break;
    case Topic::BadRows:
        answer_ = [](ImportOptions& options) { options.skipBadRows = true; };
        break;
    case Topic::Conflicts:
        answer_ = [](ImportOptions& options) { options.replaceConflicts = true; };
        break;
    }

    auto* buttons = new QDialogButtonBox;
    QPushButton* accept = buttons->addButton(details.empty() ? tr("Import") : localised(nameOf(doubt.topic())),
                                             QDialogButtonBox::AcceptRole);
    QPushButton* cancel = buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    column_->addWidget(buttons);
    (details.empty() ? accept : cancel)
        ->setDefault(true); // going on without some rows takes a deliberate click
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

template <Choosable Enum>
void DoubtDialog::askChoice(std::optional<Enum> ImportOptions::*option, Enum likely) {
    auto* box = new QComboBox;
    for (const auto& choice : choicesOf(likely))
        box->addItem(localised(choice.name));
    box->setCurrentIndex(static_cast<int>(likely));
    column_->addWidget(box);
    box->setFocus();
    answer_ = [box, option](ImportOptions& options) {
        options.*option = static_cast<Enum>(box->currentIndex());
    };
}

void DoubtDialog::askDate() {
    auto* field = new QDateEdit(QDate::currentDate());
    field->setDisplayFormat(dateFormat());
    field->setDateRange({1900, 1, 1}, {2999, 12, 31});
    field->setCalendarPopup(true);
    column_->addWidget(field);
    field->setFocus();
    answer_ = [field](ImportOptions& options) { options.date = fromQDate(field->date()); };
}

} // namespace vertice::ui
