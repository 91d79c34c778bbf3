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
    struct Bookmark {
        Lesson lesson;
        int step = 0;
        std::string viewBefore;
        bool ownSound = false;
    };

    void addLessons();
    void arrange();
    /// In a tab of its own. The tab `finished` closes for it.
    void begin(const Lesson& lesson, int step = 0, TabId finished = 0);
    /// Puts the lesson in front aside, or takes up that of the tab that has come forward.
    void followTab();
    void takeUp(const Bookmark& bookmark);
    /// Goes on with the lesson in the input's tab, if that is what was asked for.
    void moveToInput();
    void showStep(int index);
    /// Of the teaching dock; with no name, none.
    void showPage(const std::string& name) const;
    bool isAtLastStep() const { return step_ + 1 == std::ssize(lesson_->steps); }
    /// Closes the lesson's tab if there is another, and otherwise keeps its sound.
    void leave();
    /// Brings back the tool from before the lesson, and shows `view`, which is one of `savedView`.
    void end(const std::string& view);
    /// Its axis, colours, levels and kinds of view, for the whole of the sound.
    std::string viewBeforeLesson() const;
    /// The built-in lesson after this one for a `direction` of 1, or before it for -1, if there is one.
    const Lesson* neighbour(int direction) const;
    /// Goes on into that lesson. This one closes unless it holds work.
    void turnTo(int direction);
    void enableActions();

    const Workbench bench_;
    FileCommands& files_;
    Laboratory& laboratory_;
    const std::vector<Lesson> builtIn_ = builtInLessons();
    std::optional<Lesson> lesson_;
    int step_ = 0;
    std::string viewBefore_;
    bool ownSound_ = false;            ///< it goes on in the user's sound, whose times and levels its steps cannot know
    std::optional<Bookmark> forInput_; ///< while the input that it asked for is opening
    std::map<TabId, Bookmark> bookmarks_; ///< of the lessons whose tabs are not in front
    QAction* toolBefore_ = nullptr;
    QLabel* title_;
    QLabel* count_;
    QLabel* text_;
    QAction* nextLesson_ = nullptr;
    QPushButton* nextButton_ = nullptr;
    QPushButton* microphone_ = nullptr;
    QAction* back_ = nullptr;
    QAction* next_ = nullptr;
    QAction* copy_ = nullptr;
    QAction* close_ = nullptr;
};

} // namespace ab
