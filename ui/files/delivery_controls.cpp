#include "ui/files/delivery_controls.h"

#include "core/io/channel_layout.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/tags_dialog.h"
#include "ui/text.h"
#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QComboBox>

namespace ab {
namespace {

// An entry of the list of channels holds a count to mix to, 0 for no change, this, or minus the channel to pick.
constexpr int kEachChannel = 1000;
// One of the list of qualities holds a bit rate, 0 for the usual, or minus the quality.

/// The first entry stands in for one that is lacking.
void chooseIn(QComboBox& list, const QVariant& value) {
    list.setCurrentIndex(std::max(0, list.findData(value)));
}

/// Keeps the choice if the new entries have it.
void refill(QComboBox& list, const std::vector<std::pair<QString, int>>& entries) {
    const QVariant earlier = list.currentData();
    list.clear();
    for (const auto& [text, value] : entries) {
        list.addItem(text, value);
    }
    chooseIn(list, earlier);
    list.setEnabled(list.count() > 1);
}

} // namespace

DeliveryControls::DeliveryControls(QWidget& parent, const Document* document)
    : QObject(&parent), rate(choiceList("rate", tr("Rate"), tr("The sample rate to convert to."))),
      channels(
          choiceList("channels", tr("Channels"), tr("Mixes the channels down, picks one, or writes each to a file."))),
      quality(choiceList("quality", tr("Quality"), tr("The bit rate or quality of a lossy format."))),
      eachLabel(new QCheckBox(tr("One file for each label"))),
      tags(dialogButton("tags", tr("Tags…"), tr("Sets the title, the artist and other tags, and the cover."))),
      source_(document != nullptr ? document->audio().shape() : AudioShape{48000, 2}),
      same_(document != nullptr ? tr("As the source") : tr("As each input")),
      hasLabels_(document == nullptr || !document->labels().empty()) {
    eachLabel->setObjectName("eachLabel");
    eachLabel->setToolTip(plainToolTip(
        tr("The files are numbered and named after the labels. A label at a moment lasts until the next.")));
    eachLabel->setEnabled(hasLabels_);
    listChannels(document);
    suit({});
    connect(quality, &QComboBox::activated, this, [this] { coding_ = quality->currentData().toInt(); });
    for (QComboBox* list : {rate, channels, quality}) {
        connect(list, &QComboBox::activated, this, &DeliveryControls::followLists);
    }
    connect(eachLabel, &QCheckBox::clicked, this, &DeliveryControls::edited);
    connect(tags, &QPushButton::clicked, this,
            [this, present = document != nullptr ? tagsOf(*document->format) : TagsDialog::Fields(),
             folder = document != nullptr ? folderOf(*document) : pathOf(QDir::homePath())] {
                askForTags(present, folder);
            });
}

void DeliveryControls::listChannels(const Document* document) {
    const int count = source_.channels;
    std::vector<std::pair<QString, int>> entries{{same_, 0}};
    if (count != 1) {
        entries.emplace_back(tr("Mono, mixed down"), 1);
    }
    if (count != 2 || document == nullptr) {
        entries.emplace_back(tr("Stereo"), 2);
    }
    const std::vector<std::string> names =
        document != nullptr ? channelNamesOf(*document->format, count) : std::vector<std::string>{"1", "2"};
    for (int channel = 0; channel < count && count > 1; ++channel) {
        entries.emplace_back(tr("Only channel %1").arg(qString(shortened(names[channel]))), -1 - channel);
    }
    if (count > 1) {
        entries.emplace_back(tr("One file for each channel"), kEachChannel);
    }
    refill(*channels, entries);
}

void DeliveryControls::suit(const std::string& encoding) {
    encoding_ = encoding;
    listRates();
    listQualities();
}

void DeliveryControls::listRates() {
    std::vector<std::pair<QString, int>> entries{{same_, 0}};
    for (const int usual : {8000, 11025, 16000, 22050, 24000, 32000, 44100, 48000, 88200, 96000, 176400, 192000}) {
        if (codecRate(encoding_, usual) == usual) {
            entries.emplace_back(tr("%1 kHz").arg(QLocale().toString(usual / 1000.0, 'g', 6)), usual);
        }
    }
    refill(*rate, entries);
}

void DeliveryControls::listQualities() {
    if (!isLossy(encoding_)) {
        refill(*quality, {{encoding_.empty() ? same_ : tr("Lossless"), 0}});
        return;
    }
    ExportOptions chosen;
    addTo(chosen);
    const int count = chosen.channelCount > 0                                      ? chosen.channelCount
                      : !chosen.picked.empty() || chosen.split == Split::ByChannel ? 1
                                                                                   : source_.channels;
    std::vector<std::pair<QString, int>> entries{
        {tr("High"), 0}, {tr("Medium"), -5}, {tr("Low"), -2}, {tr("Highest"), -10}};
    for (const int bitrate :
         usualBitrates(encoding_, chosen.rate > 0 ? chosen.rate : codecRate(encoding_, source_.rate), count)) {
        entries.emplace_back(tr("%1 kbit/s").arg(bitrate), bitrate);
    }
    std::erase_if(entries,
                  [this](const auto& entry) { return entry.second == -10 && encoding_ == "mp3"; }); // its usual
    refill(*quality, entries);
    chooseIn(*quality, coding_);
}

void DeliveryControls::followLists() {
    eachLabel->setEnabled(hasLabels_ && channels->currentData() != kEachChannel);
    listQualities();
    emit edited();
}

void DeliveryControls::setTags(std::map<std::string, std::string> changes, Path cover) {
    tagChanges_ = std::move(changes);
    cover_ = std::move(cover);
    const int count = static_cast<int>(tagChanges_.size()) + (cover_.empty() ? 0 : 1);
    tags->setText(count == 0 ? tr("Tags…") : tr("Tags (%1)…").arg(count));
}

void DeliveryControls::askForTags(const std::map<std::string, std::string>& present, const Path& folder) {
    auto* dialog = new TagsDialog(*tags, present, tagChanges_, cover_, folder);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        setTags(dialog->changes(), dialog->cover());
        emit edited();
    });
    dialog->open();
}

void DeliveryControls::addTo(ExportOptions& options) const {
    const int way = channels->currentData().toInt();
    const int coding = quality->currentData().toInt();
    options.rate = rate->currentData().toInt();
    options.picked = way < 0 ? std::vector{-1 - way} : std::vector<int>();
    options.channelCount = way > 0 && way != kEachChannel ? way : 0;
    options.codec = {std::max(coding, 0), coding < 0 ? std::optional<double>(-coding) : std::nullopt};
    options.tags = tagChanges_;
    options.cover = cover_;
    options.split = way == kEachChannel ? Split::ByChannel : eachLabel->isChecked() ? Split::ByLabel : Split::None;
}

void DeliveryControls::takeFrom(const ExportOptions& options) {
    chooseIn(*rate, options.rate);
    chooseIn(*channels, options.split == Split::ByChannel ? kEachChannel
                        : options.picked.empty()          ? options.channelCount
                                                          : -1 - options.picked.front());
    coding_ = options.codec.quality ? -static_cast<int>(*options.codec.quality) : options.codec.bitrate;
    eachLabel->setChecked(hasLabels_ && options.split == Split::ByLabel);
    setTags(options.tags, options.cover);
    followLists();
}

} // namespace ab
