#include "explore/commands/input_options.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "core/kinds/registry.hpp"

namespace stringlab {
namespace {

std::string option_for(const std::string& field) {
    return field == "pattern" ? "-p" : field == "text" ? "-t" : "--" + field;
}

/// "text", for "-t,--text".
std::string field_of(const std::string& names) {
    return names.substr(names.find("--") + 2);
}

void refuse_other_fields(const Exercise& exercise, const TypedInput& typed) {
    Lines taken = exercise.input_kind().fields(exercise);
    if (exercise.is_traced_by_stage()) taken.emplace_back("stage");
    for (const Parameter& option : InputOptions().parameters()) {
        const std::string name = field_of(option.names);
        if (!typed.has(name) || is_among(name, taken)) continue;
        throw UsageError(tr("{} takes {}, not {}", exercise.id,
                            in_words(mapped<std::string>(taken, option_for)), option_for(name)));
    }
}

}  // namespace

std::string escapes_help() {
    return tr("Read {} and {} as bytes, and {} and {} as repeats", "\\xFF", "\\n", "a{14}",
              "(ab){7}");
}

Parameter InputOptions::field(const std::string& names, const std::string& value_name,
                              std::string help) {
    return {names, value_name, std::move(help), Parameter::Arity::one,
            [this, names](const std::string& value) { typed_.values[field_of(names)] = value; }};
}

std::vector<Parameter> InputOptions::parameters() {
    std::vector<Parameter> all{
        field("-p,--pattern", "PATTERN", tr("What to search for")),
        field("-t,--text", "TEXT", tr("What to search in; leave it out to see the tables alone")),
        flag("--escapes", escapes_help(), typed_.escapes),
        field("--keys", "LIST", tr("The keys to insert into a tree or a table: 5,3,8")),
        field("--words", "LIST", tr("The words to insert into a trie, or to find: bear,bell")),
        field("--weights", "LIST", tr("The weights of the keys of an optimal tree: 1,2,4")),
        parameter("--size N", tr("The order of a tree, or the size of a table"), size_),
        field("--ops", "LIST", tr("What to do after that: 'find 3, erase 5, insert 9'")),
        field("--stage", "NAME", tr("Draw only this stage of a search structure"))};
    for (const InputKind* kind : input_kinds()) {
        for (const auto& [name, help] : kind->traits.own_options) {
            all.push_back(field("--" + name, "VALUE", looked_up(help)));
        }
    }
    return all;
}

Input InputOptions::input_for(const Exercise& exercise) const {
    constexpr std::size_t longest_pattern = 1000;
    constexpr std::size_t longest_text = 100'000;
    TypedInput typed = typed_;
    if (size_) typed.values["size"] = std::to_string(std::min<std::uint64_t>(*size_, INT64_MAX));
    refuse_other_fields(exercise, typed);
    Input input = exercise.input_kind().read_typed(exercise, typed);
    if (input.pattern.size() > longest_pattern || input.text.size() > longest_text) {
        throw UsageError(
            tr("a trace takes a pattern of up to {} bytes and a text of up to {}; "
               "`{} compare` counts on larger ones",
               with_commas(longest_pattern), with_commas(longest_text), program_name()));
    }
    return input;
}

}  // namespace stringlab
