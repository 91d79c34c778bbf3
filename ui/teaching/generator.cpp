#include "ui/teaching/generator.h"

#include "core/document/made_sound.h"
#include "core/features/synthesis/synthesis.h"

namespace ab {
namespace {

/// The edit's parameters, with ranges that a slider can serve.
ParameterForm* generatorForm(const std::vector<ArgumentName>& keys) {
    Parameters parameters = parametersNamed(editKind("generate").parameters + silenceParameters(), keys);
    for (Parameter& parameter : parameters) {
        const double most = parameter.key == "length" ? 60 : parameter.unit == Unit::Time ? 5 : 20000;
        parameter.maximum = std::min(parameter.maximum, most);
    }
    return new ParameterForm(parameters, Qt::Vertical, "generator");
}

} // namespace

Generator::Generator(const Workbench& bench)
    : editor_(bench.editor), what_(generatorForm({"signal", "level", "hz", "end_hz", "glide", "harmonics", "vibrato"})),
      when_(generatorForm({"every", "burst", "fade"})), silence_(generatorForm({"length"})) {
    setObjectName("generatorPage");
    QMenu& menu = *bench.teachMenu.addMenu(tr("Gene&rate"));
    QAction* adding = bench.needsRecording(
        addCommand(menu,
                   {"addSignal", tr("&Add to the Sound"),
                    tr("Adds the generator’s signal during the selection, or throughout if there is none.")},
                   [this] { add(); }));
    QAction* fresh = addCommand(
        menu, {"newSignal", tr("&New Sound"), tr("Opens a new sound that holds only the generator’s signal.")},
        [this] { begin({Edit(editKind("generate"), arguments())}); });
    QAction* blank = addCommand(menu,
                                {"newSilence",
                                 tr("New &Silence to Draw On"),
                                 tr("Opens a silent sound, and takes up the tool that draws tones and noise."),
                                 {Qt::CTRL | Qt::Key_N}},
                                [this] { begin({}); });
    connect(adding, &QAction::triggered, this, &Generator::wanted);
    connect(fresh, &QAction::triggered, this, &Generator::wanted);

    QBoxLayout* timing = tightLayout(QBoxLayout::TopToBottom, 8);
    timing->addWidget(when_);
    timing->addWidget(explanation(tr("Select a stretch of time first to add the signal only there.")));
    timing->addStretch();
    QBoxLayout* buttons = tightLayout(QBoxLayout::TopToBottom, 6);
    buttons->addWidget(pushButton(adding));
    buttons->addSpacing(8);
    buttons->addWidget(silence_);
    buttons->addWidget(pushButton(fresh));
    buttons->addWidget(pushButton(blank));
    buttons->addStretch();
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 28, this);
    row->setContentsMargins(4, 2, 4, 2);
    row->addWidget(what_, 1, Qt::AlignTop);
    row->addLayout(timing, 1);
    row->addLayout(buttons, 1);
    connect(what_, &ParameterForm::edited, this, &Generator::showWhatApplies);
    showWhatApplies();
}

Arguments Generator::arguments() const {
    Arguments all = what_->arguments();
    all.merge(when_->arguments());
    if (all.word("signal") != "tone") {
        all.set("harmonics", 1.0); // its control is hidden
    }
    return all;
}

void Generator::showWhatApplies() {
    const std::string signal = what_->arguments().word("signal");
    what_->setShown("hz", signal == "tone" || signal == "chirp");
    what_->setShown("end_hz", signal == "chirp");
    what_->setShown("glide", signal == "chirp");
    what_->setShown("harmonics", signal == "tone");
    what_->setShown("vibrato", signal == "tone");
    when_->setShown("burst", signal != "clicks");
    when_->setShown("fade", signal != "clicks");
}

void Generator::add() {
    Arguments all = arguments();
    all.set("seed", 1.0 + editor_.session.document().history.position()); // other noise than the last
    all.merge(editor_.selectedSpan());
    editor_.session.apply(Edit(editKind("generate"), all));
}

void Generator::begin(const std::vector<Edit>& edits) {
    editor_.session.openMade(
        tr("Making the sound"),
        [edits, silence = silenceOf(completed(silenceParameters(), silence_->arguments()))](BlockStore& store,
                                                                                            Progress& progress) {
            return OpenedDocument{madeDocument(Text::tr("Untitled"), silence, edits, store, progress)};
        },
        [this, blank = edits.empty()](bool done) {
            if (done && blank) {
                window()->findChild<QAction*>("drawTool")->trigger();
            }
        });
}

} // namespace ab
