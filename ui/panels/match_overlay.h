#pragma once

#include "ui/canvas/overlays.h"
#include "ui/model/template_model.h"

namespace ab {

constexpr QRgb kBorderlineColour = 0xffffc857;

/// Outlines each match and borderline candidate, with its score. The `chosen` one is white.
void paintMatches(QPainter& painter, const Lane& lane, const TemplateModel& model, const Match* chosen);

} // namespace ab
