#include "core/base/json.h"

#include "core/base/limits.h"

#include <set>

namespace ab {
namespace {

/// Reads through a text without building anything, so that what breaks a limit costs no memory.
class JsonChecker final : public nlohmann::json_sax<Json> {
public:
    explicit JsonChecker(std::string_view text) : text_(text) {}

    bool null() override { return true; }
    bool boolean(bool) override { return true; }
    bool number_integer(number_integer_t) override { return true; }
    bool number_unsigned(number_unsigned_t) override { return true; }
    bool number_float(number_float_t, const string_t&) override { return true; }
    bool string(string_t&) override { return true; }
    bool binary(binary_t&) override { return true; }
    bool start_object(size_t) override { return enter(); }
    bool end_object() override { return leave(); }
    bool start_array(size_t) override { return enter(); }
    bool end_array() override { return leave(); }

    bool key(string_t& name) override {
        // Objects keep their order, which makes filling one quadratic in its size.
        constexpr size_t kMaxKeys = 256;
        if (!keys_.back().insert(name).second) {
            throw JsonError(Text::tr("The key “%1” is given twice.").with(shortened(name)));
        }
        if (keys_.back().size() > kMaxKeys) {
            throw JsonError(Text::tr("An object has more than %1 keys.").with(kMaxKeys));
        }
        return true;
    }

    bool parse_error(size_t position, const std::string& token, const Json::exception&) override {
        if (position > text_.size()) {
            throw JsonError(Text::tr("The JSON ends too early."));
        }
        const auto line = 1 + std::ranges::count(text_.substr(0, position - 1), '\n');
        const std::string_view last = std::string_view(token).substr(token.rfind('>') + 1);
        throw JsonError(Text::tr("Line %1 is not valid JSON near “%2”.").with(line, shortened(last)));
    }

private:
    bool enter() {
        if (keys_.size() == limits::kMaxRecipeDepth) {
            throw JsonError(Text::tr("The JSON is nested more than %1 deep.").with(limits::kMaxRecipeDepth));
        }
        keys_.emplace_back();
        return true;
    }

    bool leave() {
        keys_.pop_back();
        return true;
    }

    std::string_view text_;
    std::vector<std::set<std::string>> keys_;
};

} // namespace

Json parseJson(std::string_view text) {
    JsonChecker checker(text);
    Json::sax_parse(text, &checker);
    return Json::parse(text);
}

std::string jsonText(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace ab
