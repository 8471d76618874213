// A whole program, which reads its standard input and prints.
#include <fmt/format.h>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "core/forms/form.hpp"
#include "core/forms/parameters.hpp"

namespace stringlab {
namespace {

using InputLines = std::vector<Feed::Item>;

/// `one` is the number of test cases, or the first choice of a menu.
std::vector<InputLines> usual_inputs() {
    using enum Feed::Item;
    return {{text, pattern},       {pattern, text},        {m, pattern, text},
            {one, text, pattern},  {one, pattern, text},   {n, text, m, pattern},
            {m, pattern, n, text}, {n, m, text, pattern},  {m, n, pattern, text},
            {n, text, pattern},    {text, pattern, prime}, {one, m, pattern, text}};
}

InputLines fixed_input(const Lines& names) {
    return mapped<Feed::Item>(names, [](const std::string& name) {
        if (name.starts_with("text")) return Feed::Item::text;
        if (name.starts_with("pattern")) return Feed::Item::pattern;
        return name == "m" ? Feed::Item::m : Feed::Item::n;
    });
}

std::vector<OwnEntry::Way> ways_to_read(const std::vector<InputLines>& inputs, bool may_lack_room) {
    return mapped<OwnEntry::Way>(inputs, [=](const InputLines& lines) {
        return OwnEntry::Way{{.lines = lines, .may_lack_room = may_lack_room}};
    });
}

std::string line_in_words(Feed::Item item) {
    if (item == Feed::Item::text) return tr("the text");
    if (item == Feed::Item::pattern) return tr("the pattern");
    if (item == Feed::Item::n) return tr("the text's length");
    if (item == Feed::Item::m) return tr("the pattern's length");
    return tr("the number {}", Feed::number(item, "", ""));
}

}  // namespace

std::vector<OwnEntry> program_entries(const Outline& outline, const Exercise& exercise,
                                      const Admission& admission) {
    const Outline::Function* main = outline.definition_of("main");
    if (main == nullptr) return {};
    const Lines arguments{"1", "lab_command_line()", "lab_command_line() + 1"};
    const auto count = std::min(std::ssize(parameters_of(*main, outline)), std::ssize(arguments));
    const std::string call =
        fmt::format("main({});", join({arguments.begin(), arguments.begin() + count}, ", "));

    std::vector<OwnEntry> entries;
    const bool is_free = admission.input.empty();
    if (exercise.is_matcher()) {
        const auto inputs =
            is_free ? usual_inputs() : std::vector<InputLines>{fixed_input(admission.input)};
        entries.push_back({"main", call, ways_to_read(inputs, is_free)});
    }
    for (const Stage& stage : exercise.stages) {
        const bool asks_for_a_search =
            exercise.is_matcher() && !(is_free && admission.output.empty());
        if (stage.program.empty() || asks_for_a_search) continue;
        using enum Feed::Item;
        entries.push_back({"main", call, ways_to_read({{text}, {n, text}}, true), {}, &stage});
    }
    return entries;
}

std::string program_sentence(const OwnReading& reading) {
    if (!reading.table.empty()) {
        return tr(
            "I took your file as a whole program: it reads one string, and prints what `{}` "
            "returns.",
            reading.table);
    }
    return tr("I took your file as a whole program: it reads {:s}, and then prints {:s}.",
              in_words(mapped<std::string>(reading.feed.lines, line_in_words)),
              answer_in_words(reading.answer));
}

}  // namespace stringlab
