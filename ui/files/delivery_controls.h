#pragma once

#include "core/document/document.h"

#include <QObject>

class QCheckBox;
class QComboBox;
class QPushButton;

namespace ab {

/// The controls for the rate, the channels, the bit rate, the tags and the splitting of an export or a batch. The
/// dialog that owns it lays them out.
class DeliveryControls final : public QObject {
    Q_OBJECT

public:
    /// For one document, or with none for the many files of a batch.
    DeliveryControls(QWidget& parent, const Document* document);

    QComboBox* const rate;
    QComboBox* const channels;
    QComboBox* const quality;
    QCheckBox* const eachLabel;
    QPushButton* const tags;

    /// Offers what this encoding has. An empty one stands for each file's own.
    void suit(const std::string& encoding);
    void addTo(ExportOptions& options) const;
    /// Shows what `addTo` once gave, as far as it is on offer.
    void takeFrom(const ExportOptions& options);

signals:
    void edited();

private:
    void listChannels(const Document* document);
    void listRates();
    void listQualities();
    void followLists();
    void setTags(std::map<std::string, std::string> changes, Path cover);
    void askForTags(const std::map<std::string, std::string>& present, const Path& folder);

    AudioShape source_; ///< a batch is offered the bit rates for stereo at 48 kHz
    QString same_;      ///< what the first entry of a list is called
    bool hasLabels_ = true;
    std::string encoding_;
    int coding_ = 0; ///< the quality last chosen, which outlasts a format that lacks it
    std::map<std::string, std::string> tagChanges_;
    Path cover_;
};

} // namespace ab
