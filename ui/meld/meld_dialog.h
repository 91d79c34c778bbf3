#pragma once

#include "ui/model/editor.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace ab {

class ParameterForm;
class SeamView;

/// Shows and plays the transition from the document to another song, and adds it as one step. It deletes itself.
class MeldDialog final : public QDialog {
    Q_OBJECT

public:
    MeldDialog(QWidget& parent, Editor& editor, const Path& song);

    /// Whether what is shown and heard has yet to catch up with the controls.
    bool busy() const { return jobs_.busy(); }

    void accept() override;
    void done(int result) override;

private:
    struct Preview;

    QLayout* makeControls();
    QLayout* makeButtons();
    QPushButton* makeButton(const char* name, const QString& text, const QString& help, const QKeySequence& key = {});
    Arguments arguments() const;
    void readSong();
    void refresh();
    void show(std::shared_ptr<const Preview> preview);
    void fail(const QString& message);
    void nudgeBy(int beats);
    void showMethod();
    Programme programme() const;
    void playFrom(Seconds time);
    void stop();
    void poll();

    Editor& editor_;
    std::string file_;
    std::optional<Song> song_;
    std::shared_ptr<const Preview> preview_;
    int nudge_ = 0;
    bool dragged_ = false;
    bool acceptWanted_ = false;

    SeamView* view_;
    ParameterForm* form_ = nullptr;
    ParameterForm* method_ = nullptr;
    QLabel* summary_;
    QLabel* notices_;
    QLabel* nudgeText_ = nullptr;
    QPushButton* earlier_ = nullptr;
    QPushButton* later_ = nullptr;
    QPushButton* carve_ = nullptr;
    QPushButton* play_ = nullptr;
    QPushButton* commit_ = nullptr;
    QTimer poller_;
    JobQueue jobs_;
};

} // namespace ab
