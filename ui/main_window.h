#pragma once

#include "ui/workbench.h"

#include <QMainWindow>

namespace ab {

class FileCommands;
class LessonStrip;
class NoticeBoard;
class PanelStack;
class RecordingTabs;
class ResolutionControl;
class ToolBox;
class TransportBar;
class WelcomeStrip;
class WindowLayout;

/// Puts the models, the canvas, the tools and the panels together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const Path& recovery = recoveryFolder());
    ~MainWindow() override;

    /// Opens `file`, or the demonstration if it is empty, and offers any work that a crash left.
    void start(const Path& file);
    /// A recording, a project or a lesson, in a new tab.
    void open(const Path& file);

    Editor& editor() { return editor_; }
    Canvas& canvas() { return *canvas_; }

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fillCanvasMenu(const Workbench& bench);
    void addHelp(const Workbench& bench, const PanelStack& panels);
    void arrange(const Workbench& bench, QWidget* history, PanelStack* panels, QWidget* dock);
    void cancel();
    /// Full screen, with large type and no side bar or tool strip.
    void present(bool presenting);
    void showTitle();
    void showHint(const QString& hint);

    Editor editor_;
    Canvas* canvas_;
    JobIndicator* jobs_;
    NoticeBoard* notices_;
    ToolBox* tools_ = nullptr;
    FileCommands* files_ = nullptr;
    LessonStrip* lessons_ = nullptr;
    RecordingTabs* tabs_ = nullptr;
    ResolutionControl* resolution_ = nullptr;
    TransportBar* transportBar_ = nullptr;
    QWidget* stage_ = nullptr; ///< the canvas and what lies above and below it
    WelcomeStrip* welcome_ = nullptr;
    WindowLayout* layout_ = nullptr;
    QAction* presentation_ = nullptr;
    bool panelChosenLast_ = false; ///< and not a tool
    bool mayClose_ = false;
};

} // namespace ab
