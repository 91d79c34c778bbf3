#pragma once

#include <QIcon>
#include <QPalette>

namespace ab {

/// Gives the application its style, colours, type and icon.
///
/// Painting code and resources/theme.qss take colours from the palette: Link is the accent, Light is secondary text,
/// Mid is disabled text, Midlight is lines and Shadow is the canvas's background.
void applyTheme();

QPalette darkPalette();

/// resources/icons/NAME.svg, drawn sharp at any size in the colour of the text.
QIcon themeIcon(const QString& name);

} // namespace ab
