#include "ui/recording/input_bar.h"

#include "ui/clock.h"
#include "ui/text.h"
#include "ui/widgets/level_meter.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QStyle>

#include <set>

namespace ab {
namespace {

/// A peak this near to full scale leaves no room for a louder word.
constexpr Decibels kTooLoud = -1;
constexpr int kWarningMilliseconds = 3000;

void fillChooser(QComboBox& chooser, const QList<std::pair<QString, QVariant>>& entries, const QVariant& chosen) {
    chooser.clear();
    for (const auto& [text, value] : entries) {
        chooser.addItem(text, value);
    }
    chooser.setCurrentIndex(chooser.findData(chosen));
    chooser.view()->setMinimumWidth(chooser.view()->sizeHintForColumn(0) + 16);
}

} // namespace

InputBar::InputBar(const Workbench& bench)
    : input_(*bench.editor.input), state_(plainLabel({}, "heading")), remark_(plainLabel()),
      meter_(new LevelMeter(tr("Input level"))), device_(makeChooser("inputDevice", tr("Input device"))),
      rate_(makeChooser("inputRate", tr("Sample rate"))), channels_(makeChooser("inputChannels", tr("Channels"))),
      listen_(dialogButton("listenButton", tr("Listen"), bench.action("listen")->statusTip())),
      freeze_(pushButton(bench.action("freeze"))),
      record_(dialogButton("recordButton", tr("Record"), bench.action("record")->statusTip())),
      insert_(pushButton(bench.action("recordAtPlayhead"))),
      stop_(dialogButton("stopTakeButton", tr("Stop"), tr("Ends the take, and closes the microphone."))),
      close_(closeButton(tr("Close the microphone"), [this] { input_.isOpen() ? input_.close() : hide(); })) {
    setObjectName("inputBar");
    setAccessibleName(tr("Microphone"));
    state_->setObjectName("inputState");
    remark_->setObjectName("inputRemark");
    remark_->setWordWrap(true);
    remark_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    device_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    device_->setMinimumContentsLength(14);
    insert_->setText(tr("At the Playhead"));
    connect(listen_, &QPushButton::clicked, &input_, &LiveInput::listen);
    connect(record_, &QPushButton::clicked, &input_, &LiveInput::record);
    connect(stop_, &QPushButton::clicked, &input_, &LiveInput::finish);

    QBoxLayout* row = tightLayout(QBoxLayout::LeftToRight, 6, this);
    row->setContentsMargins(12, 4, 8, 4);
    row->addWidget(state_);
    row->addSpacing(6);
    row->addWidget(meter_);
    row->addWidget(remark_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{device_, rate_, channels_, listen_, freeze_, record_,
                                                           insert_, stop_, close_}) {
        widget->setFocusPolicy(Qt::TabFocus); // Space stays with the take
        row->addWidget(widget);
    }

    connect(&input_, &LiveInput::wanted, this, [this] {
        showChoices();
        show();
    });
    connect(&input_, &LiveInput::changed, this, &InputBar::showState);
    connect(&input_, &LiveInput::closed, this, [this](bool failed) { failed ? findDevices(true) : hide(); });
    connect(&input_, &LiveInput::heard, this, [this](float left, float right) {
        meter_->showPeaks(left, right);
        if (decibelsOf(std::max(left, right)) > kTooLoud) {
            sinceLoud_.start();
        }
        showProgress();
    });
    showState();
    hide();
}

QComboBox* InputBar::makeChooser(const char* name, const QString& title) {
    auto* chooser = new QComboBox;
    chooser->setObjectName(name);
    chooser->setAccessibleName(title);
    chooser->setToolTip(title);
    chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(chooser, &QComboBox::activated, this, [this] {
        input_.choose({device_->currentData().toString().toStdString(), rate_->currentData().toInt(),
                       channels_->currentData().toInt()});
        showChoices();
    });
    return chooser;
}

void InputBar::findDevices(bool afterFailure) {
    jobs_.replace(
        {}, [](Progress&) { return soundDevices(Direction::Input); },
        [this, afterFailure](std::vector<SoundDevice> found) {
            devices_ = std::move(found);
            showChoices();
            if (afterFailure && devices_.empty() && !input_.isOpen()) { // there is nothing to choose
                hide();
            }
        });
}

void InputBar::showChoices() {
    constexpr int kMostOfferedChannels = 32;
    const InputChoice choice = input_.choice();
    const SoundDevice* chosen = findDevice(devices_, choice.device);
    const QString name = qString(chosen != nullptr ? chosen->name : choice.device);
    QList<std::pair<QString, QVariant>> entries{{tr("System default"), QString()}};
    int channels = 2;
    std::set<int> rates{16000, 22050, 32000, 44100, 48000, 88200, 96000, 176400, 192000, choice.rate};
    for (const SoundDevice& device : devices_) {
        entries.emplace_back(qString(device.name), qString(device.name));
        channels = std::max(channels, device.channels);
        rates.insert(device.usualRate);
    }
    if (chosen == nullptr && !name.isEmpty()) {
        entries.emplace_back(name, name);
    }
    fillChooser(*device_, entries, name);

    entries = {{tr("Usual rate"), 0}};
    rates.erase(0);
    for (const int rate : rates) {
        entries.emplace_back(tr("%1 kHz").arg(QLocale().toString(rate / 1000.0, 'g', 6)), rate);
    }
    fillChooser(*rate_, entries, choice.rate);

    entries = {{tr("Mono"), 1}};
    channels = std::min(chosen != nullptr ? chosen->channels : channels, kMostOfferedChannels);
    for (int count = 2; count <= std::max(channels, choice.channels); ++count) {
        entries.emplace_back(count == 2 ? tr("Stereo") : tr("%1 channels").arg(count), count == 2 ? 0 : count);
    }
    // Two is stored as no choice, so that a device with one channel still opens.
    const bool mono = entries.size() == 1 || (choice.channels == 0 && input_.sound().audio.channels() == 1);
    fillChooser(*channels_, entries, mono ? 1 : choice.channels == 2 ? 0 : choice.channels);
}

void InputBar::showState() {
    using State = LiveInput::State;
    const bool recording = input_.recording();
    if (std::exchange(shownState_, input_.state()) != input_.state()) {
        meter_->rest();
        meter_->resetLamp();
        sinceLoud_.invalidate();
        if (shownState_ == State::Listening) {
            findDevices(false);
        }
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{device_, rate_, channels_, record_, insert_, close_}) {
        widget->setVisible(!recording);
    }
    stop_->setVisible(recording);
    freeze_->setVisible(input_.isOpen() && !recording);
    listen_->setVisible(!input_.isOpen());
    if (const QString look = !input_.isOpen() ? "closed" : recording ? "recording" : "open"; property("look") != look) {
        setProperty("look", look);
        style()->polish(this);
        style()->polish(state_);
    }
    showProgress();
}

void InputBar::showProgress() {
    using State = LiveInput::State;
    const LiveSound& sound = input_.sound();
    state_->setText(input_.state() == State::Recording
                        ? tr("● Recording %1").arg(Clock().text(std::floor(sound.now()), 0))
                    : input_.state() == State::Listening ? tr("● Microphone open")
                    : input_.state() == State::Opening   ? tr("Opening the microphone…")
                                                         : tr("Microphone closed"));
    const bool loud = sinceLoud_.isValid() && !sinceLoud_.hasExpired(kWarningMilliseconds);
    remark_->setText(loud                   ? tr("Too loud: turn the input down.")
                     : sound.labels.empty() ? QString()
                                            : tr("Overruns: %1").arg(sound.labels.size()));
}

} // namespace ab
