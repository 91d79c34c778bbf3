#pragma once

#include "core/base/file.h"

#include <QDialog>

#include <map>

class QLineEdit;

namespace ab {

/// The usual tags and the cover of an export.
class TagsDialog final : public QDialog {
    Q_OBJECT

public:
    using Fields = std::map<std::string, std::string>;

    /// It shows `present` with `changes` made. `folder` is where a cover is looked for first.
    TagsDialog(QWidget& parent, Fields present, const Fields& changes, const Path& cover, const Path& folder);

    /// As `ExportOptions::tags`.
    Fields changes() const;
    Path cover() const;

private:
    Fields present_;
    std::map<std::string, QLineEdit*> fields_;
    QLineEdit* cover_;
};

} // namespace ab
