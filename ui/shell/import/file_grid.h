#pragma once

#include "core/io/columns/field_names.h"
#include "core/io/contents/import_options.h"
#include "ui/widgets/parts.h"

#include <span>

class QComboBox;
class QHeaderView;
class QStandardItemModel;
class QTableView;

namespace vertice::ui {

class CellsModel;

/// A table's cells as its file has them: a menu of roles over each column, what is left out in grey, faults in
/// red, and the totals beneath.
class FileGrid : public Card {
public:
    /// Takes a column's key in the options, and the code of its role: empty to leave it out, or nothing to let
    /// the file decide.
    using Chosen = std::function<void(const std::string& key, const std::optional<std::string>& role)>;

    explicit FileGrid(Chosen chosen);

    /// `found` has its cells and its receipt.
    void display(const Detection& found, const ImportOptions& options);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fillMenu(std::size_t column, const Detection& found, const ImportOptions& options);
    void fitColumns();
    void placeMenus();

    Chosen chosen_;
    CellsModel* cells_;
    QTableView* view_;
    QStandardItemModel* totals_;
    QHeaderView* foot_;
    QLabel* corner_;
    std::vector<QComboBox*> menus_;
    std::vector<std::string> keys_; ///< of each column
};

/// The items of a menu of roles: what was found, leaving out, and each of `roles`.
std::vector<Text> roleNames(const Text& found, std::span<const Field> roles);

} // namespace vertice::ui
