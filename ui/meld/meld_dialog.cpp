#include "ui/meld/meld_dialog.h"

#include "core/display/pyramid/scene.h"
#include "core/display/views/multi_view.h"
#include "core/features/meld/songs.h"
#include "core/features/meld/transition.h"
#include "ui/meld/seam_view.h"
#include "ui/text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/parameter_form.h"

#include <QScreen>
#include <QShortcut>

#include <numeric>

namespace ab {
namespace {

/// How much of each song is shown and heard outside the transition.
constexpr Seconds kMeldContext = 2.5;
constexpr QSize kSongPicture(1400, 360);

QImage songPicture(const Snapshot& audio, const Colouring& colouring, Progress& progress) {
    const Raster raster{
        {0, audio.duration()}, {0, audio.nyquist()}, FrequencyScale::Mel, kSongPicture.width(), kSongPicture.height()};
    std::vector<int> channels(audio.channels());
    std::iota(channels.begin(), channels.end(), 0);
    const ViewPtr view = multiView(Zones(raster, audio.rate()));
    const ShadeImage shades = renderScene({audio, view, raster, {channels}}, progress).front();
    const std::vector<int> raisings = rowRaisings(colouring, *view, raster);
    const ColourMap colours(colouring);
    QImage image(kSongPicture, QImage::Format_RGB32);
    for (int y = 0; y < shades.height; ++y) {
        colours.colour({shades.row(y), static_cast<size_t>(shades.width)},
                       reinterpret_cast<uint32_t*>(image.scanLine(y)), raisings[y]);
    }
    return image;
}

} // namespace

/// The transition as the controls had it.
struct MeldDialog::Preview {
    Snapshot leaving;
    Overlap overlap;
    FadeSeam seam;
    int nudge = 0;
    SeamView::Pictures pictures;
    std::map<std::string, Snapshot> sounds; ///< of what the pictures show, by method

    /// A `dragged` seam belongs to the `earlier` preview, and is scaled if the length has changed since.
    Preview(const Snapshot& from, const Snapshot& to, Arguments arguments, const std::optional<FadeSeam>& dragged,
            const Preview* earlier, const Colouring& colouring, Progress& progress)
        : leaving(from), overlap(overlapOf(from, to, overlapOptionsOf(arguments), progress)),
          nudge(arguments.integer("nudge")) {
        if (dragged) {
            const double scale = static_cast<double>(overlap.frames) / static_cast<double>(earlier->overlap.frames);
            FadeSeam scaled = *dragged;
            for (BandFade& band : scaled) {
                band.time = {band.time.begin * scale, band.time.end * scale};
            }
            arguments.merge(seamArguments(scaled));
        }
        const Meeting meeting = meetingOf(from, to, overlap, arguments, progress);
        seam = meeting.seam;

        const int rate = from.rate();
        const auto context = static_cast<Frames>(kMeldContext * rate);
        const FrameRange before = from.whole().within({overlap.leavingStart - context, overlap.leavingStart});
        const FrameRange after = to.whole().within({overlap.enteringEnd, overlap.enteringEnd + context});
        const auto between = [&](const Snapshot& first, const Snapshot& middle, const Snapshot& last) {
            return joined({{first, before}, {middle, middle.whole()}, {last, after}}, Precision::Single);
        };
        BlockStore scratch;
        sounds["direct"] = between(from, soundOf(meeting, Inversion::Direct, scratch, progress), to);
        sounds["plain"] = between(from, soundOf(meeting, Inversion::Plain, scratch, progress), to);
        if (earlier != nullptr && earlier->leaving.sameState(from) && earlier->overlap.frames == overlap.frames &&
            earlier->overlap.leavingStart == overlap.leavingStart && earlier->overlap.match == overlap.match) {
            pictures = earlier->pictures;
            return;
        }
        const Snapshot silence({rate, from.channels()});
        const auto timeOf = [rate](Frames frame) { return static_cast<Seconds>(frame) / rate; };
        pictures = {{songPicture(between(from, storedPlanes(meeting.sides.leaving, rate, scratch), silence), colouring,
                                 progress),
                     songPicture(between(silence, storedPlanes(meeting.sides.entering, rate, scratch), to), colouring,
                                 progress)},
                    {},
                    {{timeOf(overlap.leavingStart - before.size()),
                      timeOf(overlap.leavingStart + overlap.frames + after.size())},
                     {0, from.nyquist()},
                     FrequencyScale::Mel},
                    {timeOf(overlap.leavingStart), timeOf(overlap.leavingStart + overlap.frames)},
                    fadeLimits(rate, meeting.sides.duration())};
    }
};

MeldDialog::MeldDialog(QWidget& parent, Editor& editor, const Path& song)
    : QDialog(&parent), editor_(editor), file_(song.string()), view_(new SeamView(editor.viewport.colouring())),
      summary_(plainLabel(tr("Opening %1…").arg(qString(song.filename())), "heading")), notices_(explanation({})) {
    setObjectName("meldDialog");
    setWindowTitle(tr("Meld with %1").arg(qString(song.filename())).replace("[*]", "[*][*]"));
    setAttribute(Qt::WA_DeleteOnClose);
    summary_->setObjectName("meldSummary");
    summary_->setWordWrap(true);
    notices_->setObjectName("meldNotices");
    notices_->hide();
    QBoxLayout* column = tightLayout(QBoxLayout::TopToBottom, 8, this);
    column->setContentsMargins(12, 10, 12, 10);
    column->addWidget(summary_);
    column->addWidget(notices_);
    column->addWidget(view_, 1);
    column->addWidget(explanation(tr("Each band fades from its blue handle to its white one. Drag a handle, or use the "
                                     "arrow keys; with Shift all bands move. Click elsewhere to play from there.")));
    column->addLayout(makeControls());
    column->addLayout(makeButtons());
    resize(QSize(1180, 760).boundedTo(screen()->availableSize() - QSize(60, 70)));
    view_->setFocus();

    connect(view_, &SeamView::seamEdited, this, [this] {
        dragged_ = true;
        refresh();
    });
    connect(view_, &SeamView::clickedAt, this, &MeldDialog::playFrom);
    connect(&jobs_, &JobQueue::failed, this, &MeldDialog::fail);
    connect(&editor.session, &Session::replaced, this, &MeldDialog::reject);
    connect(&editor.session, &Session::changed, this, &MeldDialog::refresh);
    poller_.setInterval(33);
    connect(&poller_, &QTimer::timeout, this, &MeldDialog::poll);
    editor.transport.stop();
    readSong();
}

QPushButton* MeldDialog::makeButton(const char* name, const QString& text, const QString& help,
                                    const QKeySequence& key) {
    QPushButton* button =
        dialogButton(name, text, key.isEmpty() ? help : help + "  (" + key.toString(QKeySequence::NativeText) + ')');
    button->setFocusPolicy(Qt::TabFocus);
    button->setEnabled(false);
    if (!key.isEmpty()) {
        connect(new QShortcut(key, this), &QShortcut::activated, button, &QPushButton::click);
    }
    return button;
}

QLayout* MeldDialog::makeControls() {
    form_ = new ParameterForm(parametersNamed(transitionParameters(), {"length", "keep_tempo"}), Qt::Horizontal);
    earlier_ = makeButton("earlier", tr("A Beat &Earlier"), tr("Brings the next song in one beat earlier."),
                          {Qt::Key_BracketLeft});
    later_ =
        makeButton("later", tr("A Beat &Later"), tr("Brings the next song in one beat later."), {Qt::Key_BracketRight});
    nudgeText_ = plainLabel("0");
    nudgeText_->setAlignment(Qt::AlignCenter);
    nudgeText_->setMinimumWidth(fontMetrics().horizontalAdvance("+000"));
    carve_ = makeButton("carve", tr("Carve &Again"), tr("Gives up the handles that were moved."));
    connect(form_, &ParameterForm::edited, this, &MeldDialog::refresh);
    connect(earlier_, &QPushButton::clicked, this, [this] { nudgeBy(-1); });
    connect(later_, &QPushButton::clicked, this, [this] { nudgeBy(1); });
    connect(carve_, &QPushButton::clicked, this, [this] {
        dragged_ = false;
        refresh();
    });
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(form_);
    row->addStretch(1);
    row->addWidget(earlier_);
    row->addWidget(nudgeText_);
    row->addWidget(later_);
    row->addSpacing(18);
    row->addWidget(carve_);
    return row;
}

QLayout* MeldDialog::makeButtons() {
    Parameter method = methodParameter();
    method.help = Text::tr("Switch while it plays to compare them (C). The one chosen is kept.");
    std::erase_if(method.choices, [](const Choice& choice) { return choice.name == "griffin-lim"; });
    method_ = new ParameterForm({method}, Qt::Horizontal);
    connect(method_, &ParameterForm::edited, this, &MeldDialog::showMethod);
    connect(new QShortcut(Qt::Key_C, this), &QShortcut::activated, this, [this] {
        method_->setValue("method", std::string(arguments().word("method") == "plain" ? "direct" : "plain"));
        showMethod();
    });
    play_ = makeButton("playMeld", tr("Play"), tr("Plays the transition in a loop."), {Qt::Key_Space});
    play_->setMinimumWidth(80);
    commit_ = makeButton("commitMeld", tr("&Meld"), tr("Adds the song as one step."), {Qt::CTRL | Qt::Key_Return});
    QPushButton* cancel = makeButton("cancelMeld", tr("Cancel"), tr("Leaves the recording as it is."));
    cancel->setEnabled(true);
    connect(play_, &QPushButton::clicked, this, [this] { poller_.isActive() ? stop() : playFrom(0); });
    connect(commit_, &QPushButton::clicked, this, &MeldDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &MeldDialog::reject);
    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6);
    row->addWidget(play_);
    row->addSpacing(12);
    row->addWidget(method_);
    row->addSpacing(12);
    row->addWidget(plainLabel(tr("C switches between them while it plays."), "quiet"));
    row->addStretch(1);
    row->addWidget(cancel);
    row->addWidget(commit_);
    return row;
}

Arguments MeldDialog::arguments() const {
    Arguments given = form_->arguments();
    given.merge(method_->arguments());
    given.set("nudge", static_cast<double>(nudge_));
    return completed(transitionParameters(), given);
}

void MeldDialog::readSong() {
    jobs_.replace(
        {},
        [file = file_, first = editor_.session.audio()](Progress& progress) {
            BlockStore scratch;
            return songFor(first, file, ab::readSong, scratch, progress);
        },
        [this](Song song) {
            song_ = std::move(song);
            refresh();
        });
}

void MeldDialog::refresh() {
    if (!song_) {
        return;
    }
    jobs_.replace(
        {},
        [from = editor_.session.audio(), to = song_->audio, given = arguments(), earlier = preview_,
         dragged = dragged_ ? std::optional(view_->seam()) : std::nullopt,
         colouring = editor_.viewport.colouring()](Progress& progress) {
            return std::make_shared<const Preview>(from, to, given, dragged, earlier.get(), colouring, progress);
        },
        [this](std::shared_ptr<const Preview> preview) { show(std::move(preview)); });
}

void MeldDialog::show(std::shared_ptr<const Preview> preview) {
    preview_ = std::move(preview);
    const Overlap& overlap = preview_->overlap;
    const auto titled = [](const std::string& name, std::optional<Seconds> beat) {
        return beat ? tr("%1 · %2 BPM").arg(qString(name), decimalText(60 / *beat, 1))
                    : tr("%1 · no beat").arg(qString(name));
    };
    SeamView::Pictures pictures = preview_->pictures;
    pictures.titles = {titled(editor_.session.document().name(), overlap.leavingBeat),
                       titled(Path(file_).filename().string(), overlap.enteringBeat)};
    summary_->setText(tr("%1 The transition lasts %2 s.")
                          .arg(qString(tempoSummary(overlap)), decimalText(pictures.transition.size(), 1)));
    view_->setPictures(std::move(pictures));
    view_->setSeam(preview_->seam);
    QStringList warnings;
    std::ranges::for_each(song_->warnings, [&](const std::string& warning) { warnings << qString(warning); });
    notices_->setText(warnings.join(' '));
    notices_->setVisible(!warnings.isEmpty());

    const bool matched = overlap.match == TempoMatch::Matched;
    nudge_ = matched ? nudge_ : 0;
    nudgeText_->setText((nudge_ > 0 ? "+" : "") + decimalText(nudge_, 0));
    earlier_->setEnabled(matched);
    later_->setEnabled(matched);
    carve_->setEnabled(dragged_);
    play_->setEnabled(true);
    commit_->setEnabled(true);
    showMethod();
    if (std::exchange(acceptWanted_, false)) {
        QTimer::singleShot(0, this, &MeldDialog::accept);
    }
}

void MeldDialog::fail(const QString& message) {
    acceptWanted_ = false;
    if (!preview_) {
        editor_.session.tell(Severity::Failure, message);
        reject();
        return;
    }
    nudge_ = preview_->nudge;
    notices_->setText(message);
    notices_->show();
}

void MeldDialog::nudgeBy(int beats) {
    const Parameter nudge = parametersNamed(transitionParameters(), {"nudge"}).front();
    nudge_ = static_cast<int>(std::clamp<double>(nudge_ + beats, nudge.minimum, nudge.maximum));
    refresh();
}

void MeldDialog::showMethod() {
    view_->setPlain(arguments().word("method") == "plain");
    if (poller_.isActive()) {
        editor_.transport.player().update(programme());
    }
}

Programme MeldDialog::programme() const {
    const Snapshot sound = preview_->sounds.at(arguments().word("method"));
    return {sound.rate(), sound.channels(), sound.whole(), true,
            [sound](int channel, Frames start, std::span<float> samples) { sound.read(channel, start, samples); }};
}

void MeldDialog::playFrom(Seconds time) {
    const Seconds within = time - preview_->pictures.raster.time.begin;
    editor_.transport.player().play(programme(), preview_->sounds.at("plain").framesIn({within, within}).begin);
    poller_.start();
    play_->setText(tr("Stop"));
}

void MeldDialog::stop() {
    editor_.transport.player().stop();
    poller_.stop();
    play_->setText(tr("Play"));
    view_->setPlayhead({});
}

void MeldDialog::poll() {
    const Player::Status status = editor_.transport.player().poll();
    view_->setPlayhead(preview_->pictures.raster.time.begin +
                       static_cast<Seconds>(status.position) / preview_->leaving.rate());
    if (!status.playing) {
        stop();
        notices_->setText(qString(status.failure));
        notices_->setVisible(!status.failure.empty());
    }
}

void MeldDialog::accept() {
    if (busy()) {
        acceptWanted_ = true;
        return;
    }
    Arguments given = arguments();
    given.set("with", std::vector{file_});
    if (dragged_) {
        given.merge(seamArguments(preview_->seam));
    }
    editor_.session.apply(Edit(editKind("meld"), given),
                          [&editor = editor_, start = preview_->pictures.raster.time.begin](bool succeeded) {
                              if (succeeded) {
                                  editor.transport.seek(start);
                              }
                          });
    QDialog::accept();
}

void MeldDialog::done(int result) {
    song_.reset();
    jobs_.cancel();
    stop();
    QDialog::done(result);
}

} // namespace ab
