#include "ui/panels/noise_source.h"

#include "core/features/denoise/denoise.h"
#include "ui/files/file_dialogs.h"
#include "ui/text.h"

namespace ab {
namespace {

std::string profileFor(const Arguments& arguments, const Snapshot& audio, Progress& progress) {
    return profileText(noiseProfileOf(completed(editKind("denoise").parameters, arguments), audio, progress));
}

} // namespace

NoiseSource::NoiseSource(const Workbench& bench)
    : editor_(bench.editor), menu_(new QMenu(tr("&Noise Profile"), &bench.repairMenu)), origin_(plainLabel()) {
    origin_->setObjectName("noiseOrigin");
    origin_->setWordWrap(true);

    QAction* learn = bench.needsSelection(addCommand(
        *menu_, {"learnNoise", tr("&Learn"), tr("Takes the selected stretch of time for noise alone.")}, [this] {
            const TimeRange time = editor_.selection.bounds().time.within(editor_.viewport.wholeTime());
            take({{"noise_from", time.begin}, {"noise_to", time.end}},
                 tr("Noise learned from %1 to %2").arg(timeText(time.begin, 2), timeText(time.end, 2)));
        }));
    QAction* unaided = addCommand(
        *menu_, {"estimateNoise", tr("&Auto"), tr("Estimates the noise unaided, and follows it as it changes.")},
        [this] { use({}, {}); });
    QAction* load = bench.needsRecording(
        addCommand(*menu_, {"loadProfile", tr("L&oad…"), tr("Uses a saved noise profile.")}, [this] {
            askFileToOpen(*this, tr("Load Noise Profile"), folderOf(editor_.session.document()),
                          {tr("Noise profiles (*.json)")}, [this](const Path& path) {
                              take({{"profile", path.string()}}, tr("Noise from %1").arg(qString(path.filename())));
                          });
        }));
    QAction* write = bench.needsRecording(
        addCommand(*menu_, {"saveProfile", tr("&Save…"), tr("Saves the noise profile, for other recordings.")},
                   [this] { save(); }));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    grid->addWidget(origin_, 0, 0, 1, 4);
    int column = 0;
    for (QAction* action : {learn, unaided, load, write}) {
        QPushButton* button = pushButton(action);
        button->setProperty("role", "narrow");
        grid->addWidget(button, 1, column++);
    }
    bench.supervise(jobs_);
    connect(&editor_.session, &Session::replaced, this, [this] {
        jobs_.cancel();
        use({}, {});
    });
    use({}, {});
}

void NoiseSource::take(const Arguments& arguments, const QString& origin) {
    jobs_.replace(
        tr("Learning the noise"),
        [arguments, audio = editor_.session.audio()](Progress& progress) {
            return profileFor(arguments, audio, progress);
        },
        [this, origin, learned = arguments.has("noise_from")](std::string profile) {
            use(std::move(profile), origin);
            if (learned) {
                editor_.selection.clear(); // or the repair would work on the pause alone
            }
        });
}

void NoiseSource::use(std::string profile, const QString& origin) {
    profile_ = std::move(profile);
    origin_->setText(profile_.empty()
                         ? tr("Noise is followed as it changes. If it is steady, select a pause and learn it.")
                         : origin);
    emit changed();
}

void NoiseSource::save() {
    askFileToWrite(*this, tr("Save Noise Profile"), besideDocument(editor_.session.document(), tr(" noise") + ".json"),
                   {tr("Noise profiles (*.json)")}, [this](const Path& path, int) {
                       editor_.session.write(
                           path, [path, source = arguments()](const Document& document, Progress& progress) {
                               const std::string text = profileFor(source, document.audio(), progress) + '\n';
                               writeWholeFile(path, std::as_bytes(std::span(text)));
                           });
                   });
}

} // namespace ab
