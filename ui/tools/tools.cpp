#include "ui/tools/brush_tool.h"
#include "ui/tools/draw_tool.h"
#include "ui/tools/lift_tool.h"
#include "ui/tools/marquee_tool.h"
#include "ui/tools/navigation_tools.h"
#include "ui/tools/outline_tools.h"
#include "ui/tools/pencil_tool.h"
#include "ui/tools/seam_tool.h"
#include "ui/tools/stamp_tool.h"
#include "ui/tools/template_tool.h"

namespace ab {

std::vector<std::unique_ptr<Tool>> makeTools(const Workbench& bench) {
    std::vector<std::unique_ptr<Tool>> tools;
    tools.push_back(std::make_unique<MarqueeTool>(bench, MarqueeTool::Axes::Both));
    tools.push_back(std::make_unique<MarqueeTool>(bench, MarqueeTool::Axes::Time));
    tools.push_back(std::make_unique<MarqueeTool>(bench, MarqueeTool::Axes::Frequency));
    tools.push_back(std::make_unique<LassoTool>(bench));
    tools.push_back(std::make_unique<WandTool>(bench));
    tools.push_back(std::make_unique<LiftTool>(bench));
    tools.push_back(std::make_unique<BrushTool>(bench, BrushTool::Kind::Paint));
    tools.push_back(std::make_unique<BrushTool>(bench, BrushTool::Kind::Heal));
    tools.push_back(std::make_unique<SeamTool>(bench));
    tools.push_back(std::make_unique<TemplateTool>(bench));
    tools.push_back(std::make_unique<StampTool>(bench));
    tools.push_back(std::make_unique<ZoomTool>(bench));
    tools.push_back(std::make_unique<PanTool>(bench));
    tools.push_back(std::make_unique<DrawTool>(bench));
    tools.push_back(std::make_unique<PencilTool>(bench));
    return tools;
}

} // namespace ab
