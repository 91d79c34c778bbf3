#pragma once

#include "ui/workbench.h"

namespace ab {

/// The File menu: opening, saving, exporting and recovering, and the question before work would be lost.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Workbench& bench, QObject* parent);

    void open(const Path& path);
    void openDemo();
    /// Asked for, it also says so if there is nothing to recover.
    void offerRecovery(bool askedFor);

    /// Once any unsaved work in it has been saved or given up.
    void close(TabId tab);
    /// Runs `proceed` once the running jobs are done and all unsaved work has been saved or given up.
    void whenAllAreSafe(const std::function<void()>& proceed) {
        whenSafe([](TabId) { return true; }, proceed);
    }

private:
    void whenSafe(const std::function<bool(TabId)>& atStake, const std::function<void()>& proceed);
    void addOpening();
    void addSaving();
    void askAboutUnsaved(const std::function<void()>& proceed);
    void save(bool askName, const std::function<void()>& then = {});
    void exportPicture();
    void exportRecipe();
    void applyRecipe(const Path& path);
    void listRecent(QMenu& menu);

    const Workbench bench_;
    Session& session_;
    QWidget& window_;
    bool asking_ = false;
};

} // namespace ab
