#pragma once

#include "core/io/download/month_ends.h"
#include <QDialog>

class QDateEdit;
class QLineEdit;

namespace vertice::ui {

/// Which months to fetch, and from where. It fetches nothing itself.
class DownloadDialog : public QDialog {
    Q_OBJECT

public:
    DownloadDialog(const Market& loaded, QWidget* parent);

    /// These two throw InputError.
    [[nodiscard]] std::vector<Month> months() const;
    [[nodiscard]] DownloadOptions options() const;

    void accept() override;

private:
    Market loaded_;
    QDateEdit* from_;
    QDateEdit* to_;
    QLineEdit* b3_;
    QLineEdit* anbima_;
    QLineEdit* susep_;
    class Notice* notice_;
};

} // namespace vertice::ui
