#pragma once

#include <QString>

namespace ab {

/// Where the manual explains the tool, the side bar's page or the other part of this name, as a link from its first
/// page: "docs/repairs.md#heal". Empty if it is not known.
QString manualLinkFor(const QString& name);

} // namespace ab
