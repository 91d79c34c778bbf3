#pragma once

#include "ui/lessons/lesson.h"
#include "ui/workbench.h"

namespace ab {

class FileCommands;
class Laboratory;

/// The lessons of the Help menu, and the strip above the canvas that shows the open one, a step at a time.
class LessonStrip : public QFrame {
    Q_OBJECT

public:
    LessonStrip(const Workbench& bench, FileCommands& files, Laboratory& laboratory);

    /// A file that is no lesson leaves the open sound alone.
    void open(const Path& path);

private:
    void addLessons();
    void arrange();
    void begin(const Lesson& lesson);
    void showStep(int index);
    /// Of the teaching dock; with no name, none.
    void showPage(const std::string& name) const;
    bool isAtLastStep() const { return step_ + 1 == std::ssize(lesson_->steps); }
    /// Goes back to the user's file if one was open, and otherwise keeps the lesson's sound.
    void leave();
    /// Brings back the tool from before the lesson, and shows `view`, which is one of `savedView`.
    void end(const std::string& view);
    /// Its axis, colours, levels and kinds of view, for the whole of the sound.
    std::string viewBeforeLesson() const;
    /// The action that opens the built-in lesson after this one, if there is one.
    QAction* following() const;
    void enableActions();

    const Workbench bench_;
    FileCommands& files_;
    Laboratory& laboratory_;
    std::optional<Lesson> lesson_;
    int step_ = 0;
    std::string viewBefore_;
    std::function<void()> wayBack_; ///< to the file that the first lesson replaced
    QAction* toolBefore_ = nullptr;
    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
    QAction* nextLesson_ = nullptr;
    QPushButton* nextButton_ = nullptr;
    QAction* back_ = nullptr;
    QAction* next_ = nullptr;
    QAction* copy_ = nullptr;
    QAction* close_ = nullptr;
};

} // namespace ab
