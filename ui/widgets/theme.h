#pragma once

#include <QIcon>
#include <QPalette>

namespace ab {

enum class Theme { Dark, Light };

/// Gives the application its style, type and icon, and the colours of the theme last chosen.
///
/// Painting code and resources/theme.qss take colours from the palette: Link is the accent, Light is secondary text,
/// Mid is disabled text, Midlight is lines, Dark parts the bars, and Shadow is the canvas's background.
void applyTheme();

/// Changes the colours at once, and for later starts.
void setTheme(Theme theme);
Theme currentTheme();

QPalette paletteOf(Theme theme);

/// resources/icons/NAME.svg, drawn sharp at any size in the colour of the text.
QIcon themeIcon(const QString& name);

} // namespace ab
