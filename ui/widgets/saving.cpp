#include "ui/widgets/saving.h"

#include "core/base/error.h"
#include "core/files/files.h"
#include "core/tables/localised.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>

namespace vertice::ui {

bool saveAs(QWidget* parent, const QString& suggestedName, const QString& suffix,
            const std::function<void(const std::filesystem::path&)>& write) {
    QFileDialog dialog{parent, localised(Text::tr("Save as")), lastFolder(),
                       suffix.toUpper() + " (*." + suffix + ")"};
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    const QRegularExpression unsafe{R"([^\p{L}\p{N}_-]+)"};
    dialog.selectFile(suggestedName.split(unsafe, Qt::SkipEmptyParts).join('-') + '.' + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return false;

    QString file = dialog.selectedFiles().front();
    // Qt takes the "09" of "study 2021.09" for a suffix. Adding ours must not replace a file unasked.
    if (const QString whole = file + '.' + suffix;
        !file.endsWith('.' + suffix, Qt::CaseInsensitive) && !QFile::exists(whole))
        file = whole;
    rememberFolderOf(file);
    try {
        write(toPath(file));
        return true;
    } catch (const Error& error) {
        showError(parent, error.text());
        return false;
    }
}

void showError(QWidget* parent, const Text& message) {
    QMessageBox box{QMessageBox::Critical, "Vértice", {}, QMessageBox::Ok, parent};
    box.setTextFormat(Qt::PlainText);
    box.setText(localised(message));
    box.exec();
}

QString lastFolder() {
    return QSettings{}.value("folder").toString();
}

void rememberFolderOf(const QString& file) {
    QSettings{}.setValue("folder", QFileInfo{file}.absolutePath());
}

} // namespace vertice::ui
