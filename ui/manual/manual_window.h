#pragma once

#include "ui/workbench.h"

#include <QTextBrowser>

namespace ab {

/// Shows the pages of the manual that are built into the program, and follows the links among them.
class ManualBrowser : public QTextBrowser {
    Q_OBJECT

public:
    ManualBrowser();

    /// `link` is as the first page would write it.
    void open(const QString& link);
    /// Whether the page in view has the heading that a link names after its "#".
    bool hasHeading(const QString& anchor) const;

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void typeset();
};

/// Help ▸ Manual and Help on This Tool. `topic` gives a name for `manualLinkFor`.
void addManualCommands(const Workbench& bench, std::function<QString()> topic);

} // namespace ab
