#pragma once

#include "core/batch/batch.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace ab {

class DeliveryControls;
class Session;

/// The settings of a batch: its recipe, output folder, format and jobs.
class BatchForm : public QWidget {
    Q_OBJECT

public:
    explicit BatchForm(const Session& session);

    /// With no inputs.
    BatchRequest request() const;
    /// Gives the edits; it is for another thread, as it may read a file. Empty if there is no recipe to run.
    std::function<std::vector<Edit>()> recipe() const;

    /// Calls `go` unless the recipe reads files outside its folder and the user does not allow that.
    void whenRecipeIsAllowed(const std::function<void()>& go);
    void useRecipeFile(const Path& path);
    /// Only if there is none yet.
    void suggestOutDir(const Path& folder);

signals:
    /// A setting changed that bears on the results.
    void edited();

protected:
    void showEvent(QShowEvent* event) override;

private:
    enum RecipeRow { HistoryRecipe, CheckupRecipe, FileRecipe };

    /// From one start to the next. The output folder and leave to overwrite belong to one batch, and are not kept.
    void recall();
    void remember() const;
    void showHistory();
    void listEncodings();
    void suitDelivery();

    const Session& session_;
    std::vector<std::string> history_; ///< its recipe entries
    bool recipeChosen_ = false;        ///< until then it is the history, or the check-up if that has no edits
    Path recipeFile_;
    QComboBox* recipe_;
    QLineEdit* outDir_;
    QComboBox* format_;
    QComboBox* encoding_;
    QCheckBox* dither_;
    QSpinBox* jobs_;
    QCheckBox* overwrite_;
    DeliveryControls* delivery_;
};

} // namespace ab
