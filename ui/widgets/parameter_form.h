#pragma once

#include "ui/widgets/parameter_control.h"

class QLabel;

namespace ab {

/// Titled controls for a list of parameters: a row for a tool's options, a column for a panel.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    /// With a `settingsGroup`, the values are remembered from one start to the next.
    ParameterForm(const Parameters& parameters, Qt::Orientation orientation, QString settingsGroup = {});

    Arguments arguments() const;
    /// It does not emit `edited`.
    void setValue(ArgumentName key, const Value& value);
    void setShown(ArgumentName key, bool shown);

signals:
    void edited(const std::string& key);

protected:
    void changeEvent(QEvent* event) override;

private:
    struct Row {
        QLabel* title;
        ParameterControl* control;
    };

    void alignNumbers();
    void recall(ParameterControl& control);
    void remember(const ParameterControl& control);

    QString settingsGroup_;
    std::map<std::string, Row> rows_;
    std::vector<QWidget*> alignedNumbers_; ///< the boxes beside the sliders of a column
};

/// Gives the titles of all the columns within `parent` one width, so that their controls line up.
void alignTitles(const QWidget& parent);

} // namespace ab
