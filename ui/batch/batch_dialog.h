#pragma once

#include "ui/model/job_queue.h"

#include <QDialog>
#include <QTimer>

#include <filesystem>
#include <set>

class QBoxLayout;
class QLabel;
class QProgressBar;
class QTableView;

namespace ab {

class BatchForm;
class BatchTable;
class Session;
struct Workbench;

/// Adds "Batch…" to the File menu.
void addBatchCommand(const Workbench& bench);

/// Runs a recipe on many files, beside the window, which stays in use. Closing it stops the batch and keeps the list.
class BatchDialog : public QDialog {
    Q_OBJECT

public:
    BatchDialog(QWidget& parent, const Session& session);

    bool busy() const { return jobs_.busy(); }
    void done(int result) override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    using Paths = std::vector<std::filesystem::path>;

    QBoxLayout* makeListButtons();
    QBoxLayout* makeRunButtons();
    void makeView();
    void askFiles();
    void add(const Paths& paths);
    void removeSelected();
    /// Lists the files anew, in a job, and with `andRun` goes on to work on them.
    void plan(bool andRun);
    void saveReport();
    void showState();

    const Session& session_;
    Paths inputs_;
    std::set<std::filesystem::path> removed_; ///< rows that were taken out, though their folder is an input
    bool running_ = false;
    bool stopped_ = false; ///< the last run left files to do
    QString failure_;
    BatchTable* table_;
    BatchForm* form_;
    QTableView* view_;
    QWidget* listButtons_;
    QLabel* status_;
    QProgressBar* bar_;
    QPushButton* remove_ = nullptr;
    QPushButton* report_ = nullptr;
    QPushButton* start_ = nullptr;
    QPushButton* stop_ = nullptr;
    QTimer poller_;
    JobQueue jobs_;
};

} // namespace ab
