#pragma once

#include "ui/files/file_dialogs.h"
#include "ui/model/editor.h"

class QCheckBox;
class QComboBox;
class QLabel;

namespace ab {

class DeliveryControls;

enum class ExportScope { Whole, Selection };

/// Asks for a name and the options, and then exports. `then` is called once the files are written.
void askToExport(QWidget& window, Editor& editor, ExportScope scope, const std::function<void()>& then = {});

/// A name and Enter export in the source's format; the rest is there for those who look. It stays open, and says why,
/// if what is chosen cannot be written.
class ExportDialog final : public WriteDialog {
    Q_OBJECT

public:
    /// With no `range`, it is for the whole. It starts from the choices of the `last` export, if there was one.
    ExportDialog(QWidget& parent, const Document& document, std::optional<FrameRange> range,
                 const std::optional<Session::Export>& last);

    ExportOptions options() const;
    /// What the user must agree to before anything is written, if there is anything.
    QString caution() const;

protected:
    void accept() override;

private:
    void arrange();
    void listEncodings();
    void followChoices();

    Document document_;
    std::optional<FrameRange> range_;
    std::vector<Path> files_; ///< those that it will write
    int listedFilter_ = -1;
    QComboBox* encodings_;
    QCheckBox* dither_;
    DeliveryControls* delivery_;
    QLabel* refusal_;
};

} // namespace ab
