#include "ui/batch/batch_form.h"

#include "core/document/project_file.h"
#include "core/document/recipe_file.h"
#include "core/edit/recipe.h"
#include "ui/files/delivery_controls.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/recipe_consent.h"
#include "ui/model/session.h"
#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>

namespace ab {
namespace {

template <typename Control>
Control* batchControl(const char* name, const QString& title, const QString& help) {
    auto* control = new Control;
    control->setObjectName(name);
    control->setAccessibleName(title);
    control->setToolTip(plainToolTip(help));
    if constexpr (std::derived_from<Control, QAbstractButton>) {
        control->setText(title);
    }
    return control;
}

/// The first takes the spare room.
QBoxLayout* rowOfControls(std::initializer_list<QWidget*> controls) {
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 8);
    for (QWidget* control : controls) {
        row->addWidget(control, row->count() == 0 ? 1 : 0);
    }
    return row;
}

} // namespace

BatchForm::BatchForm(const Session& session)
    : session_(session),
      recipe_(batchControl<QComboBox>("batchRecipe", tr("Recipe"), tr("The edits to run on every file."))),
      outDir_(batchControl<QLineEdit>("batchOutDir", tr("Output folder"),
                                      tr("Where the results go. The inputs are never changed."))),
      format_(
          batchControl<QComboBox>("batchFormat", tr("Format"),
                                  tr("Unless a format is chosen, M4A, video and what cannot be written become WAV."))),
      encoding_(batchControl<QComboBox>("batchEncoding", tr("Sample format"), tr("How the samples are stored."))),
      dither_(batchControl<QCheckBox>(
          "batchDither", tr("Dither"),
          tr("Adds faint noise in place of the distortion of dropping bits. Digital silence stays silent."))),
      jobs_(batchControl<QSpinBox>("batchJobs", tr("Files at once"),
                                   tr("More may be quicker, and take more memory. The results are the same."))),
      overwrite_(batchControl<QCheckBox>(
          "batchOverwrite", tr("Allow overwriting"),
          tr("Also replaces files in the output folder that are not earlier results of the same inputs."))),
      delivery_(new DeliveryControls(*this, nullptr)) {
    QPushButton* openRecipe = dialogButton("batchOpenRecipe", tr("Open Recipe…"), tr("Takes the edits from a file."));
    QPushButton* choose = dialogButton("batchChooseOutDir", tr("Choose Folder…"), tr("Picks the output folder."));
    recipe_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    recipe_->addItem({});
    recipe_->addItem(tr("Check each file, and repair what is found"));

    format_->addItem(tr("As each input"));
    for (const ExportFormat& format : exportFormats()) {
        const QString title = qString(format.title);
        format_->addItem(format.video ? tr("%1, with the picture").arg(title) : title,
                         qString(format.extensions.front()));
    }
    format_->addItem(tr("Project"), qString(std::string(kProjectExtension.substr(1))));
    encoding_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    jobs_->setRange(1, kMostJobs);

    jobs_->setMinimumWidth(48);
    const int buttonWidth = std::max(openRecipe->sizeHint().width(), choose->sizeHint().width()) + 16;
    openRecipe->setMinimumWidth(buttonWidth);
    choose->setMinimumWidth(buttonWidth);

    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(recipe_->accessibleName(), rowOfControls({recipe_, openRecipe}));
    form->addRow(outDir_->accessibleName(), rowOfControls({outDir_, choose, overwrite_}));
    form->addRow(format_->accessibleName(),
                 rowOfControls({format_, plainLabel(encoding_->accessibleName()), encoding_, dither_}));
    form->addRow(delivery_->channels->accessibleName(),
                 rowOfControls({delivery_->channels, plainLabel(delivery_->rate->accessibleName()), delivery_->rate,
                                plainLabel(delivery_->quality->accessibleName()), delivery_->quality}));
    QBoxLayout* last = tightLayout(QBoxLayout::LeftToRight, 8);
    last->addWidget(jobs_);
    last->addStretch();
    last->addWidget(delivery_->eachLabel);
    last->addWidget(delivery_->tags);
    form->addRow(jobs_->accessibleName(), last);
    jobs_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    const std::vector<QWidget*> order{recipe_,
                                      openRecipe,
                                      outDir_,
                                      choose,
                                      overwrite_,
                                      format_,
                                      encoding_,
                                      dither_,
                                      delivery_->channels,
                                      delivery_->rate,
                                      delivery_->quality,
                                      jobs_,
                                      delivery_->eachLabel,
                                      delivery_->tags};
    for (size_t i = 1; i < order.size(); ++i) {
        setTabOrder(order[i - 1], order[i]);
    }
    recall();
    connect(&session, &Session::changed, this, &BatchForm::showHistory);
    connect(format_, &QComboBox::activated, this, &BatchForm::listEncodings);
    connect(encoding_, &QComboBox::activated, this, &BatchForm::suitDelivery);
    connect(delivery_, &DeliveryControls::edited, this, &BatchForm::edited);
    connect(recipe_, &QComboBox::activated, this, [this] { recipeChosen_ = true; });
    for (QComboBox* choice : {recipe_, format_, encoding_}) {
        connect(choice, &QComboBox::activated, this, &BatchForm::edited);
    }
    connect(outDir_, &QLineEdit::textChanged, this, &BatchForm::edited);
    connect(outDir_, &QLineEdit::editingFinished, this, [this] { outDir_->setText(qString(request().outDir)); });
    connect(dither_, &QCheckBox::clicked, this, &BatchForm::edited);
    connect(this, &BatchForm::edited, this, &BatchForm::remember);
    connect(jobs_, &QSpinBox::valueChanged, this, &BatchForm::remember);
    connect(openRecipe, &QPushButton::clicked, this, [this] {
        askFileToOpen(*this, tr("Open Recipe"), folderOf(session_.document()), {tr("Recipes (*.json)")},
                      [this](const Path& path) { useRecipeFile(path); });
    });
    connect(choose, &QPushButton::clicked, this, [this] {
        const Path now = request().outDir;
        askFolder(*this, tr("Output Folder"), now.empty() ? folderOf(session_.document()) : now.parent_path(),
                  [this](const Path& folder) { outDir_->setText(qString(folder)); });
    });
}

void BatchForm::recall() {
    const QSettings settings;
    format_->setCurrentIndex(std::max(0, format_->findData(settings.value("batch/format"))));
    listEncodings();
    encoding_->setCurrentIndex(std::max(0, encoding_->findData(settings.value("batch/encoding"))));
    dither_->setChecked(dither_->isEnabled() && settings.value("batch/dither").toBool());
    jobs_->setValue(settings.value("batch/jobs", usualJobs()).toInt());
    suitDelivery();
}

void BatchForm::remember() const {
    QSettings settings;
    settings.setValue("batch/format", format_->currentData().toString());
    settings.setValue("batch/encoding", encoding_->currentData().toString());
    settings.setValue("batch/dither", dither_->isChecked());
    settings.setValue("batch/jobs", jobs_->value());
}

void BatchForm::showEvent(QShowEvent* /*event*/) {
    showHistory();
}

void BatchForm::showHistory() {
    if (!isVisible()) { // or each edit in the window would have the folders listed again
        return;
    }
    std::vector<std::string> entries = session_.document().history.recipeEntries();
    recipe_->setItemText(HistoryRecipe, tr("The history of “%1” (edits: %2)")
                                            .arg(qString(session_.document().name()),
                                                 QLocale().toString(static_cast<int>(entries.size()))));
    const int before = recipe_->currentIndex();
    if (!recipeChosen_) {
        recipe_->setCurrentIndex(entries.empty() ? CheckupRecipe : HistoryRecipe);
    }
    const bool changed = std::exchange(history_, entries) != entries;
    if (recipe_->currentIndex() != before || (changed && before == HistoryRecipe)) {
        emit edited();
    }
}

void BatchForm::listEncodings() {
    const QVariant earlier = encoding_->currentData();
    const int chosen = format_->currentIndex() - 1;
    encoding_->clear();
    encoding_->addItem(tr("As each input"));
    if (chosen >= 0 && chosen < std::ssize(exportFormats()) && exportFormats()[chosen].encodings.size() > 1) {
        for (const std::string& encoding : exportFormats()[chosen].encodings) {
            encoding_->addItem(qString(encodingTitle(encoding)), qString(encoding));
        }
    }
    encoding_->setCurrentIndex(std::max(0, encoding_->findData(earlier)));
    encoding_->setEnabled(encoding_->count() > 1);
    dither_->setEnabled(encoding_->count() > 1);
    dither_->setChecked(dither_->isChecked() && encoding_->count() > 1);
    suitDelivery();
}

void BatchForm::suitDelivery() {
    const ExportFormat* format = findExportFormat(pathOf("result." + format_->currentData().toString()));
    const std::string encoding = encoding_->currentData().toString().toStdString();
    delivery_->suit(encoding.empty() && format != nullptr ? format->encodings.front() : encoding);
}

BatchRequest BatchForm::request() const {
    // A window has no working folder that its user knows of, so a typed name counts from the home folder.
    const QString typed = outDir_->text();
    const Path outDir = pathOf(QDir::homePath()) / pathOf(typed.startsWith("~/") ? typed.mid(2) : typed);
    ExportOptions options{encoding_->currentData().toString().toStdString(), dither_->isChecked()};
    delivery_->addTo(options);
    return {.outDir = typed.isEmpty() ? Path() : outDir,
            .format = format_->currentData().toString().toStdString(),
            .options = options,
            .overwrite = overwrite_->isChecked(),
            .jobs = jobs_->value()};
}

std::function<std::vector<Edit>()> BatchForm::recipe() const {
    if (recipe_->currentIndex() == CheckupRecipe) {
        return [] { return std::vector{Edit(editKind("repair"), {})}; };
    }
    if (recipe_->currentIndex() == FileRecipe) {
        return [path = recipeFile_] { return readRecipeFile(path); };
    }
    if (history_.empty()) {
        return {};
    }
    return [entries = history_] { return parseRecipe(recipeText(entries)); };
}

void BatchForm::whenRecipeIsAllowed(const std::function<void()>& go) {
    try {
        recipe_->currentIndex() == FileRecipe ? askToUseRecipe(*this, recipeFile_, [go](const auto&) { go(); }) : go();
    } catch (const Error&) {
        go(); // the batch says why it cannot read the recipe
    }
}

void BatchForm::useRecipeFile(const Path& path) {
    recipeFile_ = path;
    recipeChosen_ = true;
    recipe_->removeItem(FileRecipe);
    recipe_->addItem(qString(path));
    recipe_->setCurrentIndex(FileRecipe);
    emit edited();
}

void BatchForm::suggestOutDir(const Path& folder) {
    if (outDir_->text().isEmpty()) {
        outDir_->setText(qString(folder));
    }
}

} // namespace ab
