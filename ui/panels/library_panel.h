#pragma once

#include "core/document/template_library.h"
#include "ui/model/template_model.h"
#include "ui/panels/panel.h"

class QLineEdit;
class QListWidget;

namespace ab {

/// Where templates come from and where they are kept: the project's and the library's, with thumbnails.
class LibraryPanel final : public Panel {
    Q_OBJECT

public:
    explicit LibraryPanel(const Workbench& workbench);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Entry {
        Clip clip;
        bool inProject = false;
        QImage thumbnail;
    };

    void addActions();
    /// Runs `change` on another thread, and then lists the templates anew.
    void reload(const std::function<void(const TemplateLibrary&)>& change = {});
    void showEntries();
    void enable();
    const Entry* chosen() const;
    void keep(bool inProject);
    void dropChosen();

    TemplateModel& model_;
    QLineEdit* name_;
    QListWidget* list_;
    std::vector<Entry> entries_;
    std::vector<Clip> stored_;
    JobQueue jobs_;
};

} // namespace ab
