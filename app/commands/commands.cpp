#include "app/commands/analysis_commands.h"
#include "app/commands/apply_command.h"
#include "app/commands/edit_commands.h"
#include "app/commands/file_commands.h"
#include "app/commands/inspect_command.h"
#include "app/commands/partials_command.h"
#include "app/commands/plugins_command.h"
#include "app/commands/project_commands.h"
#include "app/commands/record_command.h"
#include "app/commands/revise_command.h"
#include "app/commands/spectrogram_command.h"
#include "app/commands/stats_command.h"
#include "app/commands/teaching_commands.h"
#include "app/commands/template_commands.h"

namespace ab {

const std::vector<Command>& commands() {
    static const std::vector<Command> all = [] {
        std::vector<Command> list = {
            demoCommand(),        //
            newSoundCommand(),    //
            recordCommand(),      //
            lessonCommand(),      //
            infoCommand(),        //
            statsCommand(),       //
            inspectCommand(),     //
            convertCommand(),     //
            spectrogramCommand(), //
            keyCommand(),         //
            profileCommand(),     //
            labelsCommand(),      //
            historyCommand(),     //
            reviseCommand(),      //
            pluginsCommand(),     //
            recoverCommand(),     //
            applyCommand(),       //
            partialsCommand(),    //
            findMatchesCommand(), //
            templatesCommand(),   //
            wandCommand(),        //
        };
        std::ranges::transform(editKinds(), std::back_inserter(list), editCommand);
        return list;
    }();
    return all;
}

} // namespace ab
