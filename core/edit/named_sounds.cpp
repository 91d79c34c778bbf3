#include "core/edit/named_sounds.h"

namespace ab {

Arguments withNamesReplaced(const Parameters& parameters, Arguments arguments,
                            const std::function<NameOrClip(const std::string&)>& replace) {
    for (const Parameter& parameter : parameters) {
        if (!arguments.has(parameter.key)) {
            continue;
        }
        if (parameter.type == Parameter::Type::Sounds) {
            auto sounds = arguments.list<NameOrClip>(parameter.key);
            for (NameOrClip& sound : sounds) {
                if (const auto* name = std::get_if<std::string>(&sound)) {
                    sound = replace(*name);
                }
            }
            arguments.set(parameter.key, std::move(sounds));
        } else if (parameter.type == Parameter::Type::Sound &&
                   std::holds_alternative<std::string>(arguments.value(parameter.key))) {
            std::visit([&](const auto& sound) { arguments.set(parameter.key, sound); },
                       replace(arguments.word(parameter.key)));
        }
    }
    return arguments;
}

} // namespace ab
