#include "core/views/page_messages.hpp"

#include <cctype>
#include <functional>

#include "base/language.hpp"
#include "base/lists.hpp"

namespace stringlab {
namespace {

/// A message may run over several lines of its template.
std::string on_one_line(std::string_view message) {
    Lines lines;
    for (const std::string& line : split(message, '\n')) lines.emplace_back(trim(line));
    return join(lines, " ");
}

std::string with_each_message(std::string_view text,
                              const std::function<std::string(const std::string&)>& replace) {
    constexpr std::string_view opening = "{{#tr}}";
    constexpr std::string_view closing = "{{/tr}}";
    std::string replaced;
    for (;;) {
        const std::size_t start = text.find(opening);
        const std::size_t end = text.find(closing, start);
        if (end == std::string_view::npos) return replaced.append(text);
        replaced += text.substr(0, start);
        replaced += replace(on_one_line(text.substr(0, end).substr(start + opening.size())));
        text.remove_prefix(end + closing.size());
    }
}

/// Takes a string literal, and what leads to it, from the start of `code`.
std::string take_literal(std::string_view& code) {
    code.remove_prefix(std::min(code.find_first_not_of(", \n"), code.size()));
    if (!code.starts_with('"')) return "";
    std::size_t end = 1;
    while (end < code.size() && code[end] != '"') end += code[end] == '\\' ? 2 : 1;
    const Json literal = Json::parse(code.substr(0, end + 1), nullptr, false);
    code.remove_prefix(std::min(end + 1, code.size()));
    return literal.is_string() ? literal.get<std::string>() : "";
}

/// Each distinct form, and which of them each count takes. Plural rules look only at a count's last
/// two digits, and at whether it has more.
Json plural_forms(const PoEntry& entry) {
    constexpr std::uint64_t counts = 200;
    Lines forms;
    std::string choices;
    for (std::uint64_t count = 0; count < counts; ++count) {
        const std::string form = looked_up(entry.message, entry.plural, count);
        if (!is_among(form, forms)) forms.push_back(form);
        choices += std::to_string(std::ranges::find(forms, form) - forms.begin());
    }
    return {{"forms", forms}, {"choices", forms.size() > 1 ? choices : ""}};
}

}  // namespace

std::vector<PoEntry> messages_of_template(std::string_view text) {
    std::vector<PoEntry> messages;
    with_each_message(text, [&messages](const std::string& message) {
        messages.push_back({message});
        return message;
    });
    return messages;
}

std::vector<PoEntry> messages_of_script(std::string_view text) {
    std::vector<PoEntry> messages;
    for (std::size_t at = 0; (at = text.find("tr", at + 1)) != std::string_view::npos;) {
        std::string_view call = text.substr(at);
        const bool is_plural = call.starts_with("trn(");
        if (std::isalnum(static_cast<unsigned char>(text[at - 1])) != 0) continue;
        if (!is_plural && !call.starts_with("tr(")) continue;
        call.remove_prefix(call.find('(') + 1);
        PoEntry entry{take_literal(call)};
        if (is_plural) entry.plural = take_literal(call);
        if (!entry.message.empty()) messages.push_back(std::move(entry));
    }
    return messages;
}

std::string translated_template(std::string_view text) {
    return with_each_message(text, [](const std::string& message) {
        // One without quotes may stand in an attribute.
        return contains(message, "\"") ? looked_up(message)
                                       : replace_all(looked_up(message), "\"", "&quot;");
    });
}

Json script_translations(const fs::path& folder) {
    Json messages = Json::object();
    if (language() == english) return messages;
    messages[english_thousand] = {{"forms", {looked_up(english_thousand)}}, {"choices", ""}};
    for (const fs::path& file : list_folder(folder)) {
        if (file.extension() != ".js") continue;
        for (const PoEntry& entry : messages_of_script(read_file(file))) {
            messages[entry.message] =
                entry.plural.empty() ? Json{{"forms", {looked_up(entry.message)}}, {"choices", ""}}
                                     : plural_forms(entry);
        }
    }
    return messages;
}

}  // namespace stringlab
