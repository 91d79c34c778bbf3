#include "app/commands/edit_commands.h"
#include "app/commands/file_commands.h"

namespace ab {

const std::vector<Command>& commands() {
    static const std::vector<Command> all = [] {
        std::vector<Command> list = {
            demoCommand(),    //
            infoCommand(),    //
            convertCommand(), //
            applyCommand(),   //
        };
        std::ranges::transform(editKinds(), std::back_inserter(list), editCommand);
        return list;
    }();
    return all;
}

} // namespace ab
