#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace ab {

/// The device that was once called `name`. ALSA's names end as in "(hw:1,0)", and the first number changes with the
/// order in which cards are plugged in.
inline std::vector<std::string>::const_iterator findDevice(const std::vector<std::string>& names,
                                                           const std::string& name) {
    const auto withoutCard = [](std::string text) {
        const size_t card = text.rfind("hw:");
        return card == std::string::npos ? text : text.erase(card, text.find(',', card) - card);
    };
    const auto exact = std::ranges::find(names, name);
    return exact != names.end() ? exact : std::ranges::find(names, withoutCard(name), withoutCard);
}

} // namespace ab
