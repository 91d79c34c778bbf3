#pragma once

#include "core/document/document.h"
#include "core/io/label_file.h"

#include <QFileDialog>

class QLineEdit;

/// These return at once, and call `chosen` later unless the user cancels.
namespace ab {

/// The document's folder; for a sound that the program made, the last folder used.
Path folderOf(const Document& document);
/// A file there named after the document, with `ending` in place of its extension.
Path besideDocument(const Document& document, const QString& ending);

/// The name filter for files that hold sound: with projects, or else with the library's templates.
QString soundFilter(bool projects = false);

void askFileToOpen(QWidget& parent, const QString& title, const Path& folder, const QStringList& filters,
                   const std::function<void(const Path&)>& chosen);
void askFilesToOpen(QWidget& parent, const QString& title, const Path& folder, const QStringList& filters,
                    const std::function<void(const std::vector<Path>&)>& chosen);
void askFolder(QWidget& parent, const QString& title, const Path& start,
               const std::function<void(const Path&)>& chosen);

/// Asks for a name to write to, and before replacing a file. A typed name replaces the whole suggestion; if it ends in
/// none of the filters' extensions, it is given that of the current filter.
class WriteDialog : public QFileDialog {
    Q_OBJECT

public:
    WriteDialog(QWidget& parent, const QString& title, const Path& suggestion, const QStringList& filters);

    Path path() const;
    int filterIndex() const { return static_cast<int>(nameFilters().indexOf(selectedNameFilter())); }

protected:
    void accept() override;
    void showEvent(QShowEvent* event) override;
    QLineEdit& nameField() const;
    /// Gives the typed name its extension if it lacks one. False if it is empty, or leads to a folder.
    bool completeName();
    /// The filter that the typed extension picks, or else the current one.
    int effectiveFilter() const;

private:
    QStringList extensionsOf(int filter) const;
    bool typedFits(int filter) const;
    void showTypeOfName();

    QString bareName_; ///< what was last typed, if it has no known extension
};

void askFileToWrite(QWidget& parent, const QString& title, const Path& suggestion, const QStringList& filters,
                    const std::function<void(const Path&, int filter)>& chosen);

void askLabelsToWrite(QWidget& parent, const Path& suggestion,
                      const std::function<void(const Path&, LabelFormat)>& chosen);

} // namespace ab
