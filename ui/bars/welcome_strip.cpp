#include "ui/bars/welcome_strip.h"

#include <QSettings>

namespace ab {

WelcomeStrip::WelcomeStrip(const Workbench& bench)
    : session_(bench.editor.session), hint_(plainLabel()), demonstration_(pushButton(bench.action("openDemo"))),
      open_(pushButton(bench.action("open"))) {
    setObjectName("welcome");
    QAction* shown =
        addCommand(bench.helpMenu, {"firstSteps", tr("First &Steps"), tr("Shows the hints of the first start again.")},
                   [this] { show(); });
    setAccessibleName(shown->iconText());
    hint_->setWordWrap(true);
    hint_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6, this);
    row->setContentsMargins(14, 7, 8, 7);
    row->addWidget(hint_, 1);
    row->addSpacing(8);
    QPushButton* check = pushButton(bench.action("checkRecording"));
    check->setObjectName("welcomeCheck");
    check->setText(bench.action("checkupPanelTab")->text());
    row->addWidget(check);
    row->addWidget(demonstration_);
    row->addWidget(open_);
    row->addWidget(closeButton(tr("Close the hints"), [this] { hide(); }));

    connect(&session_, &Session::changed, this, &WelcomeStrip::showHint);
    connect(&session_, &Session::replaced, this, [this] {
        if (!std::exchange(awaitsRecording_, false) && !showsDemonstration()) {
            hide();
        }
    });
    showHint();
    hide();
}

void WelcomeStrip::greet() {
    constexpr const char* kGreetedKey = "window/greeted";
    QSettings settings;
    setVisible(!settings.value(kGreetedKey).toBool());
    settings.setValue(kGreetedKey, true);
}

bool WelcomeStrip::showsDemonstration() const {
    return session_.isOpen() && session_.document().name() == Text::tr("Demonstration").str();
}

void WelcomeStrip::showHint() {
    const bool practising = showsDemonstration();
    demonstration_->setVisible(!practising);
    open_->setVisible(practising);
    hint_->setText(
        session_.document().history.canUndo()
            ? tr("Hold C to compare with the sound before, and press R to see and hear what was removed. Ctrl+Z "
                 "undoes, and Ctrl+E exports.")
        : practising
            ? tr("This is the demonstration. Press Space to listen. Then press J and paint over the wavy whistle, or "
                 "the two barks at 0:09.5, to lift them out. Or let Check-up find the faults.")
            : tr("Press Space to listen. Press J, and paint over a sound to lift it out. Check-up finds "
                 "faults for you, and the demonstration has some to practise on."));
}

} // namespace ab
