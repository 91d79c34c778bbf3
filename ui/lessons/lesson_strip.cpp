#include "ui/lessons/lesson_strip.h"

#include "core/base/json.h"
#include "core/display/views/views.h"
#include "ui/files/file_commands.h"
#include "ui/files/file_dialogs.h"
#include "ui/model/live_input.h"
#include "ui/model/view_state.h"
#include "ui/teaching/laboratory.h"
#include "ui/text.h"
#include "ui/widgets/theme.h"

#include <QActionGroup>

namespace ab {
namespace {

/// A step's ranges, axis and colours in the form of `Viewport::save`, which leaves the user's settings alone.
Json savedViewOf(const Arguments& settings, const Viewport& viewport) {
    return {{"from", settings.numberOr("from", 0)},
            {"to", settings.numberOr("to", viewport.wholeTime().end)},
            {"low", settings.numberOr("low", 0)},
            {"high", settings.numberOr("high", viewport.wholeBand().end)},
            {"scale", settings.word("scale")},
            {"map", settings.has("map") ? settings.word("map") : viewport.colouring().map},
            {"floor", settings.number("floor")},
            {"range", settings.number("range")},
            {"tilt", settings.number("tilt")},
            {"plain", true}};
}

std::optional<int> levelNamed(const Arguments& arguments, ArgumentName key) {
    return arguments.has(key) ? std::optional(levelOfBand(arguments.number(key))) : std::nullopt;
}

} // namespace

LessonStrip::LessonStrip(const Workbench& bench, FileCommands& files, Laboratory& laboratory)
    : bench_(bench), files_(files), laboratory_(laboratory), title_(plainLabel({}, "heading")),
      count_(plainLabel({}, "quiet")), text_(plainLabel()) {
    setObjectName("lesson");
    setAccessibleName(tr("Lesson"));
    addLessons();
    QMenu& menu = bench.teachMenu;
    menu.addSeparator();
    next_ = addCommand(menu, {"nextStep", tr("&Next Step"), tr("Goes on in the lesson."), {Qt::Key_PageDown}},
                       [this] { isAtLastStep() ? nextLesson_->trigger() : showStep(step_ + 1); });
    back_ = addCommand(menu, {"previousStep", tr("Pre&vious Step"), tr("Goes back in the lesson."), {Qt::Key_PageUp}},
                       [this] { step_ > 0 ? showStep(step_ - 1) : turnTo(-1); });
    nextLesson_ = addCommand(menu, {"nextLesson", tr("Next Less&on"), tr("Opens the lesson that follows this one.")},
                             [this] { turnTo(1); });
    close_ = addCommand(menu,
                        {"closeLesson",
                         tr("&Close the Lesson"),
                         tr("Closes the lesson, and goes back to the recording that was in front before."),
                         {},
                         "close"},
                        [this] { leave(); });
    next_->setIconText(tr("Next"));
    back_->setIconText(tr("Back"));
    arrange();
    connect(&bench.editor.session, &Session::aboutToLeave, this, [this] {
        if (lesson_) {
            bookmarks_.insert_or_assign(bench_.editor.session.frontTab(),
                                        Bookmark{*lesson_, step_, viewBefore_, ownSound_});
        }
    });
    connect(&bench.editor.session, &Session::replaced, this, &LessonStrip::followTab);
    const LiveInput* input = bench.editor.input.get();
    connect(input, &LiveInput::shown, this, &LessonStrip::moveToInput);
    connect(input, &LiveInput::changed, this, &LessonStrip::enableActions);
    connect(input, &LiveInput::wanted, this, [this] {
        if (lesson_ && lesson_->microphone) {
            forInput_ = {*lesson_, step_, viewBefore_, true};
        }
    });
    connect(input, &LiveInput::closed, this, [this](bool failed) {
        if (std::exchange(forInput_, std::nullopt) && failed && lesson_) {
            bench_.editor.session.tell(Severity::Note, tr("The lesson goes on without the microphone."));
        }
    });
    enableActions();
    hide();
}

void LessonStrip::addLessons() {
    QMenu& menu = bench_.helpMenu;
    auto* forTeachers = new QMenu(tr("L&essons"), &bench_.teachMenu);
    bench_.teachMenu.insertMenu(bench_.teachMenu.actions().front(), forTeachers);
    const qsizetype first = menu.actions().size();
    int number = 0;
    for (const Lesson& lesson : builtIn_) {
        const std::string name = "lesson-" + lesson.name;
        addCommand(menu,
                   {name.c_str(), tr("Lesson %1: %2").arg(++number).arg(plainMenuText(qString(lesson.title))),
                    qString(lesson.summary)},
                   [this, lesson] { begin(lesson); });
    }
    menu.addSeparator();
    const QString filter = tr("Lessons (*.ablesson)");
    addCommand(menu, {"openLesson", tr("&Open a Lesson…"), tr("Opens a lesson that a teacher has written.")},
               [this, filter] {
                   askFileToOpen(*this, tr("Open a Lesson"), folderOf(bench_.editor.session.document()), {filter},
                                 [this](const Path& path) { open(path); });
               });
    copy_ = addCommand(menu,
                       {"copyLesson", tr("&Save a Copy of the Lesson…"),
                        tr("Writes the open lesson as a text file, to change and share.")},
                       [this, filter] {
                           Session& session = bench_.editor.session;
                           askFileToWrite(*this, tr("Save a Copy of the Lesson"),
                                          besideDocument(session.document(), qString(std::string(kLessonExtension))),
                                          {filter}, [&session, source = lesson_->source](const Path& path, int) {
                                              session.write(path, [path, source](const Document&, Progress&) {
                                                  writeWholeFile(path, std::as_bytes(std::span(source)));
                                              });
                                          });
                       });
    forTeachers->addActions(menu.actions().mid(first));
    menu.addSeparator();
}

void LessonStrip::arrange() {
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text_->setWordWrap(true);
    text_->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    QBoxLayout* heading = tightLayout(QBoxLayout::LeftToRight, 6);
    heading->addWidget(title_, 1);
    microphone_ = dialogButton("lessonMicrophone", tr("Use the Microphone"),
                               tr("Goes on with the lesson in your own sound, as it arrives."));
    microphone_->setFocusPolicy(Qt::TabFocus);
    microphone_->setIcon(themeIcon("microphone"));
    connect(microphone_, &QPushButton::clicked, this, [this] {
        LiveInput& input = *bench_.editor.input;
        forInput_ = {*lesson_, step_, viewBefore_, true};
        input.listen();
        moveToInput();
    });
    heading->addWidget(microphone_);
    heading->addSpacing(6);
    heading->addWidget(count_);
    heading->addSpacing(6);
    heading->addWidget(pushButton(back_));
    nextButton_ = pushButton(next_);
    heading->addWidget(nextButton_);
    heading->addWidget(toolButton(close_));
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 2, this);
    column->setContentsMargins(14, 6, 8, 10);
    column->addLayout(heading);
    column->addWidget(text_);
}

void LessonStrip::open(const Path& path) {
    auto lesson = std::make_shared<Lesson>();
    bench_.editor.session.jobs().add({tr("Opening %1").arg(qString(path.filename())),
                                      {},
                                      [lesson, path](Progress&) { *lesson = readLessonFile(path); },
                                      [this, lesson](bool done) {
                                          if (done) {
                                              begin(*lesson);
                                          }
                                      }});
}

void LessonStrip::begin(const Lesson& lesson, int step, TabId finished) {
    bench_.editor.session.openMade(
        tr("Making the lesson’s sound"),
        [lesson](BlockStore& store, Progress& progress) { return OpenedDocument{lesson.document(store, progress)}; },
        [this, lesson, step, finished](bool done) {
            if (done) {
                bench_.editor.session.close(finished);
                takeUp({lesson, step, savedView(bench_.editor)});
            }
        });
}

void LessonStrip::takeUp(const Bookmark& bookmark) {
    viewBefore_ = bookmark.viewBefore;
    ownSound_ = bookmark.ownSound;
    toolBefore_ = bench_.action("brushTool")->actionGroup()->checkedAction();
    lesson_ = bookmark.lesson;
    showStep(bookmark.step);
}

void LessonStrip::moveToInput() {
    if (forInput_ && bench_.editor.input->inFront()) {
        Viewport& viewport = bench_.editor.viewport;
        viewport.show({0, forInput_->lesson.silence.number("length")}, viewport.wholeBand());
        takeUp(*std::exchange(forInput_, std::nullopt));
    }
}

void LessonStrip::followTab() {
    const Editor& editor = bench_.editor;
    end(editor.ownView().empty() ? viewBeforeLesson() : editor.ownView());
    if (const auto resumed = bookmarks_.extract(editor.session.frontTab())) {
        const std::string view = editor.ownView();
        takeUp(resumed.mapped());
        restoreView(bench_.editor, view);
    }
}

void LessonStrip::showStep(int index) {
    step_ = index;
    const Lesson::Step& step = lesson_->steps[index];
    title_->setText(qString(lesson_->title).simplified());
    count_->setText(tr("Step %1 of %2").arg(index + 1).arg(lesson_->steps.size()));
    text_->setText(qString(step.text));
    enableActions();
    show();

    Editor& editor = bench_.editor;
    const Arguments& settings = step.settings;
    bench_.canvas.sweep().stop();
    Json view = savedViewOf(settings, editor.viewport);
    if (const TimeRange time = editor.viewport.goal().time; ownSound_) {
        view.update(
            {{"from", time.begin}, {"to", time.end}, {"lanes", Viewport::kMergedLane}, {"auto_contrast", true}});
    }
    editor.viewport.restore(view);
    std::vector<std::optional<int>> levels;
    for (const Arguments& pane : step.panes) {
        editor.viewChoice.choose(static_cast<int>(levels.size()), completed(viewParameters(), pane));
        levels.push_back(levelNamed(pane, "band"));
    }
    editor.viewport.setPanes(levels);
    editor.viewport.setLensLevel(levelNamed(settings, "lens"));
    editor.selection.clear();
    editor.transport.seek(view["from"].get<double>());
    if (settings.has("tool")) {
        bench_.action((settings.word("tool") + "Tool").c_str())->trigger();
    }
    if (step.laboratory) {
        laboratory_.setUp(*step.laboratory);
    }
    showPage(settings.has("show") ? settings.word("show") : "");
}

void LessonStrip::showPage(const std::string& name) const {
    for (const char* page : {"inspector", "laboratory", "generator"}) {
        bench_.action(page)->setChecked(name == page);
    }
}

void LessonStrip::leave() {
    if (QAction* presentation = bench_.action("presentation"); presentation->isChecked()) {
        presentation->trigger();
    }
    const Session& session = bench_.editor.session;
    session.tabs().size() > 1 ? files_.close(session.frontTab()) : end(viewBeforeLesson());
}

void LessonStrip::end(const std::string& view) {
    if (!lesson_) {
        return;
    }
    lesson_.reset();
    enableActions();
    hide();
    Editor& editor = bench_.editor;
    toolBefore_->trigger();
    showPage({});
    editor.viewport.setLensLevel(std::nullopt);
    for (int pane = 0; pane < Viewport::kMostPanes; ++pane) {
        editor.viewChoice.choose(pane, {});
    }
    restoreView(editor, view);
}

std::string LessonStrip::viewBeforeLesson() const {
    Json view = viewBefore_.empty() ? Json::object() : Json::parse(viewBefore_);
    view.erase("to"); // without its end, a range is the whole
    view.erase("high");
    return jsonText(view);
}

const Lesson* LessonStrip::neighbour(int direction) const {
    const auto own = lesson_ ? std::ranges::find(builtIn_, lesson_->name, &Lesson::name) : builtIn_.end();
    const auto index = own - builtIn_.begin() + direction;
    return own != builtIn_.end() && index >= 0 && index < std::ssize(builtIn_) ? &builtIn_[index] : nullptr;
}

void LessonStrip::turnTo(int direction) {
    const Lesson& lesson = *neighbour(direction);
    const Session& session = bench_.editor.session;
    begin(lesson, direction > 0 ? 0 : static_cast<int>(lesson.steps.size()) - 1,
          session.hasUnsavedWork() ? 0 : session.frontTab());
}

void LessonStrip::enableActions() {
    back_->setEnabled(lesson_ && (step_ > 0 || neighbour(-1) != nullptr));
    nextLesson_->setEnabled(neighbour(1) != nullptr);
    const bool leadsOn = nextLesson_->isEnabled() && isAtLastStep();
    next_->setEnabled(leadsOn || (lesson_ && !isAtLastStep()));
    nextButton_->setText((leadsOn ? nextLesson_ : next_)->iconText());
    microphone_->setVisible(lesson_ && lesson_->microphone && !bench_.editor.input->inFront());
    copy_->setEnabled(lesson_.has_value());
    close_->setEnabled(lesson_.has_value());
}

} // namespace ab
