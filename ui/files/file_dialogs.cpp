#include "ui/files/file_dialogs.h"

#include "core/io/sound_extensions.h"
#include "ui/text.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSettings>
#include <QTreeView>

namespace ab {
namespace {

void prepareDialog(QFileDialog& dialog) {
    dialog.setAttribute(Qt::WA_DeleteOnClose);
    dialog.resize(760, 500);
    if (const auto* files = dialog.findChild<QTreeView*>()) { // a native dialog has none
        files->header()->setStretchLastSection(false);
        files->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        files->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
    QObject::connect(&dialog, &QFileDialog::fileSelected, &dialog,
                     [](const QString& name) { QSettings().setValue("files/folder", QFileInfo(name).absolutePath()); });
}

void askExisting(QWidget& parent, const QString& title, const Path& folder, const QStringList& filters,
                 QFileDialog::FileMode mode, const std::function<void(const std::vector<Path>&)>& chosen) {
    auto* dialog = new QFileDialog(parent.window(), title, qString(folder));
    dialog->setFileMode(mode);
    if (mode != QFileDialog::Directory) {
        dialog->setOption(QFileDialog::HideNameFilterDetails);
        dialog->setNameFilters(filters + QStringList{WriteDialog::tr("All files (*)")});
    }
    prepareDialog(*dialog);
    QObject::connect(dialog, &QFileDialog::filesSelected, &parent, [chosen](const QStringList& names) {
        std::vector<Path> paths(names.size());
        std::ranges::transform(names, paths.begin(), pathOf);
        if (!paths.empty()) {
            chosen(paths);
        }
    });
    dialog->open();
}

} // namespace

Path folderOf(const Document& document) {
    const Path& path = document.project.empty() ? document.source : document.project;
    return path.empty() ? pathOf(QSettings().value("files/folder", QDir::homePath()).toString()) : path.parent_path();
}

Path besideDocument(const Document& document, const QString& ending) {
    return folderOf(document) / Path(document.name()).stem().concat(pathOf(ending).string());
}

QString soundFilter(bool projects) {
    QString filter = projects ? WriteDialog::tr("Sound, video and projects") + " (*.abrush"
                              : WriteDialog::tr("Sound, video and templates") + " (*.abtemplate";
    for (const std::string_view extension : kSoundExtensions) {
        filter += " *." + qString(std::string(extension));
    }
    return filter + ')';
}

void askFileToOpen(QWidget& parent, const QString& title, const Path& folder, const QStringList& filters,
                   const std::function<void(const Path&)>& chosen) {
    askExisting(parent, title, folder, filters, QFileDialog::ExistingFile,
                [chosen](const std::vector<Path>& paths) { chosen(paths.front()); });
}

void askFilesToOpen(QWidget& parent, const QString& title, const Path& folder, const QStringList& filters,
                    const std::function<void(const std::vector<Path>&)>& chosen) {
    askExisting(parent, title, folder, filters, QFileDialog::ExistingFiles, chosen);
}

void askFolder(QWidget& parent, const QString& title, const Path& start,
               const std::function<void(const Path&)>& chosen) {
    askExisting(parent, title, start, {}, QFileDialog::Directory,
                [chosen](const std::vector<Path>& paths) { chosen(paths.front()); });
}

WriteDialog::WriteDialog(QWidget& parent, const QString& title, const Path& suggestion, const QStringList& filters)
    : QFileDialog(parent.window(), title, qString(suggestion.parent_path())) {
    setOption(DontUseNativeDialog); // a native one can neither take more controls nor have its name completed
    setAcceptMode(AcceptSave);
    setNameFilters(filters);
    prepareDialog(*this);
    nameField().setText(qString(suggestion.filename()));
    showTypeOfName();
    connect(&nameField(), &QLineEdit::textEdited, this, [this](const QString& text) {
        showTypeOfName();
        bareName_ = typedFits(effectiveFilter()) ? QString() : text;
    });
    connect(this, &QFileDialog::filterSelected, this, [this] {
        // Qt has taken whatever follows the last dot for an extension, and replaced it.
        const auto stemOf = [](const QString& name) { return name.section('.', 0, -2); };
        if (bareName_.contains('.') && stemOf(bareName_) == stemOf(nameField().text())) {
            nameField().setText(bareName_ + extensionsOf(filterIndex()).value(0));
        }
    });
}

void WriteDialog::showTypeOfName() {
    if (const int filter = effectiveFilter(); filter != filterIndex()) {
        // Choosing a filter also gives the name its first extension.
        const QString name = nameField().text();
        const int cursor = nameField().cursorPosition();
        selectNameFilter(nameFilters().value(filter));
        nameField().setText(name);
        nameField().setCursorPosition(cursor);
    }
}

Path WriteDialog::path() const {
    return pathOf(selectedFiles().value(0));
}

QLineEdit& WriteDialog::nameField() const {
    return *findChild<QLineEdit*>("fileNameEdit");
}

QStringList WriteDialog::extensionsOf(int filter) const {
    static const QRegularExpression pattern(R"(\*(\.\w+))");
    QStringList extensions;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(nameFilters().value(filter))) {
        extensions << match.captured(1);
    }
    return extensions;
}

bool WriteDialog::typedFits(int filter) const {
    return std::ranges::any_of(extensionsOf(filter), [&](const QString& ending) {
        return nameField().text().endsWith(ending, Qt::CaseInsensitive);
    });
}

int WriteDialog::effectiveFilter() const {
    for (int filter = 0; filter < nameFilters().size() && !typedFits(filterIndex()); ++filter) {
        if (typedFits(filter)) {
            return filter;
        }
    }
    return std::max(0, filterIndex());
}

void WriteDialog::showEvent(QShowEvent* event) {
    QFileDialog::showEvent(event);
    nameField().selectAll();
}

bool WriteDialog::completeName() {
    const QString typed = nameField().text();
    if (typed.isEmpty() || QFileInfo(selectedFiles().value(0)).isDir()) {
        return false;
    }
    if (!typedFits(effectiveFilter())) {
        nameField().setText(typed + extensionsOf(effectiveFilter()).value(0));
    }
    return true;
}

void WriteDialog::accept() {
    completeName();
    QFileDialog::accept();
}

void askFileToWrite(QWidget& parent, const QString& title, const Path& suggestion, const QStringList& filters,
                    const std::function<void(const Path&, int)>& chosen) {
    auto* dialog = new WriteDialog(parent, title, suggestion, filters);
    QObject::connect(dialog, &QDialog::accepted, &parent,
                     [dialog, chosen] { chosen(dialog->path(), dialog->filterIndex()); });
    dialog->open();
}

void askLabelsToWrite(QWidget& parent, const Path& suggestion,
                      const std::function<void(const Path&, LabelFormat)>& chosen) {
    askFileToWrite(parent, WriteDialog::tr("Export Labels"), suggestion,
                   {WriteDialog::tr("Audacity labels (*.txt)"), WriteDialog::tr("Raven selection table (*.txt)")},
                   [chosen](const Path& path, int filter) {
                       chosen(path, filter == 0 ? LabelFormat::Audacity : LabelFormat::Raven);
                   });
}

} // namespace ab
