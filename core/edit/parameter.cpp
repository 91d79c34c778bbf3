#include "core/edit/parameter.h"

#include "core/base/error.h"

namespace ab {
namespace {

void checkNumber(const Parameter& parameter, double value) {
    if (!std::isfinite(value)) {
        throw UsageError(Text::tr("“%1” must be a finite number.").with(parameter.key));
    }
    if (value < parameter.minimum && parameter.maximum == kEndless) {
        throw UsageError(Text::tr("“%1” must be at least %2, not %3.").with(parameter.key, parameter.minimum, value));
    }
    if (value < parameter.minimum || value > parameter.maximum) {
        throw UsageError(Text::tr("“%1” must be from %2 to %3, not %4.")
                             .with(parameter.key, parameter.minimum, parameter.maximum, value));
    }
    if (parameter.type == Parameter::Type::Integer && value != std::round(value)) {
        throw UsageError(Text::tr("“%1” must be a whole number, not %2.").with(parameter.key, value));
    }
}

void checkChoice(const Parameter& parameter, const std::string& name) {
    std::vector<std::string> names(parameter.choices.size());
    std::ranges::transform(parameter.choices, names.begin(), &Choice::name);
    if (std::ranges::find(names, name) == names.end()) {
        throw UsageError(Text::tr("“%1” must be one of %2, not “%3”.").with(parameter.key, listText(names), name));
    }
}

} // namespace

Parameters operator+(Parameters first, const Parameters& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

const Parameter* findParameter(const Parameters& parameters, std::string_view key) {
    std::string plain = lowerCase(key);
    std::ranges::replace(plain, '-', '_');
    const auto found = std::ranges::find(parameters, plain, &Parameter::key);
    return found == parameters.end() ? nullptr : &*found;
}

Parameter parameterNamed(const Parameters& parameters, ArgumentName key) {
    return parameters.at(std::ranges::find(parameters, key.text(), &Parameter::key) - parameters.begin());
}

Parameters parametersNamed(const Parameters& parameters, const std::vector<ArgumentName>& keys) {
    Parameters named;
    for (const ArgumentName key : keys) {
        named.push_back(parameterNamed(parameters, key));
    }
    return named;
}

Arguments::Arguments(std::initializer_list<Entry> entries) {
    for (const auto& [key, given] : entries) {
        values_.emplace(key.str(), given);
    }
}

void Arguments::merge(const Arguments& other) {
    for (const auto& [key, given] : other.values_) {
        set(key, given);
    }
}

bool namesFile(const Parameter& parameter, const Arguments& arguments) {
    const bool mayName = parameter.type == Parameter::Type::File || parameter.type == Parameter::Type::Recording;
    const auto* name =
        mayName && arguments.has(parameter.key) ? std::get_if<std::string>(&arguments.value(parameter.key)) : nullptr;
    return name != nullptr && (parameter.type == Parameter::Type::Recording || !name->starts_with('{'));
}

Arguments completed(const Parameters& parameters, const Arguments& given) {
    Arguments arguments;
    for (const Parameter& parameter : parameters) {
        if (given.has(parameter.key)) {
            const Value& value = given.value(parameter.key);
            if (const auto* number = std::get_if<double>(&value)) {
                checkNumber(parameter, *number);
            } else if (parameter.type == Parameter::Type::Choice) {
                checkChoice(parameter, std::get<std::string>(value));
            }
            arguments.set(parameter.key, value);
        } else if (parameter.required) {
            throw UsageError(Text::tr("“%1” is missing: %2").with(parameter.key, parameter.help));
        } else if (parameter.fallback) {
            arguments.set(parameter.key, *parameter.fallback);
        }
    }
    return arguments;
}

} // namespace ab
