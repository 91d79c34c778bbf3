#pragma once

#include "core/io/audio_export.h"
#include "ui/files/file_dialogs.h"

class QCheckBox;
class QComboBox;

namespace ab {

/// A name and Enter export in the source's sample format; another format and dither are there for those who look.
class ExportDialog final : public WriteDialog {
    Q_OBJECT

public:
    ExportDialog(QWidget& parent, const QString& title, const Document& document, const QString& nameEnding);

    ExportOptions options() const;

private:
    void listEncodings();
    void offerDither();

    std::shared_ptr<const SourceFormat> source_;
    int listedFilter_ = -1;
    QComboBox* encodings_;
    QCheckBox* dither_;
};

} // namespace ab
