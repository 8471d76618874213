#include "explore/commands/input_options.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/notation.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "core/catalog/inputs.hpp"

namespace stringlab {
namespace {

/// Commas or spaces part the items.
std::vector<std::string> listed_items(const std::string& list) {
    std::vector<std::string> items = split(replace_all(list, ",", " "), ' ');
    std::erase(items, "");
    return items;
}

}  // namespace

std::string escapes_help() {
    return tr("Read {} and {} as bytes, and {} and {} as repeats", "\\xFF", "\\n", "a{14}",
              "(ab){7}");
}

std::vector<Parameter> InputOptions::parameters() {
    return {
        parameter("-p,--pattern PATTERN", tr("What to search for"), pattern_),
        parameter("-t,--text TEXT", tr("What to search in; leave it out to see the tables alone"),
                  text_),
        flag("--escapes", escapes_help(), escapes_),
        parameter("--keys LIST", tr("The keys to insert into a tree or a table: 5,3,8"), keys_),
        parameter("--words LIST", tr("The words to insert into a trie, or to find: bear,bell"),
                  words_),
        parameter("--weights LIST", tr("The weights of the keys of an optimal tree: 1,2,4"),
                  weights_),
        parameter("--size N", tr("The order of a tree, or the size of a table"), size_),
        parameter("--ops LIST", tr("What to do after that: 'find 3, erase 5, insert 9'"), script_),
        parameter("--stage NAME", tr("Draw only this stage of a search structure"), stage_)};
}

Input InputOptions::input_for(const Exercise& exercise) const {
    return has_operations(exercise.cases_kind()) ? operations_for(exercise) : strings_for(exercise);
}

void InputOptions::refuse_all_but(const Exercise& exercise,
                                  const std::vector<std::string>& taken) const {
    const std::vector<std::pair<std::string, bool>> options{
        {"-p", pattern_.has_value()},        {"-t", text_.has_value()},
        {"--keys", keys_.has_value()},       {"--words", words_.has_value()},
        {"--weights", weights_.has_value()}, {"--size", size_.has_value()},
        {"--ops", script_.has_value()},      {"--stage", stage_.has_value()}};
    for (const auto& [name, is_given] : options) {
        if (!is_given || is_among(name, taken)) continue;
        throw UsageError(tr("{} takes {}, not {}", exercise.id, in_words(taken), name));
    }
}

Input InputOptions::operations_for(const Exercise& exercise) const {
    const CaseSet set = exercise.cases_kind();
    std::vector<std::string> taken{"--" + items_name(set)};
    if (!exercise.stages.front().batch.sizes.values.empty()) taken.emplace_back("--size");
    if (set != CaseSet::numbers && set != CaseSet::weights) taken.emplace_back("--ops");
    taken.emplace_back("--stage");
    refuse_all_but(exercise, taken);

    const auto& list = keys_ ? keys_ : words_ ? words_ : weights_;
    if (!list && !script_) {
        throw UsageError(tr("give the {}, as in `{} trace {} {} {}`",
                            set == CaseSet::words     ? tr("words")
                            : set == CaseSet::weights ? tr("weights")
                                                      : tr("keys"),
                            program_name(), exercise.id, taken.front(),
                            set == CaseSet::words ? "bear,bell,bid" : "24,22,23,30,1"));
    }
    std::optional<std::int64_t> size;
    if (size_) size = static_cast<std::int64_t>(std::min<std::uint64_t>(*size_, INT64_MAX));
    return operations_input(exercise, size, listed_items(list.value_or("")), script_.value_or(""));
}

Input InputOptions::strings_for(const Exercise& exercise) const {
    constexpr std::size_t longest_pattern = 1000;
    constexpr std::size_t longest_text = 100'000;
    const bool takes_words = has_words(exercise.cases_kind());
    const bool takes_pattern = std::ranges::any_of(
        exercise.stages, [](const Stage& stage) { return has_pattern(stage.batch.cases); });
    std::vector<std::string> taken{"-t"};
    if (takes_pattern || takes_words) taken.insert(taken.begin(), takes_words ? "--words" : "-p");
    if (exercise.is_structure()) taken.emplace_back("--stage");
    refuse_all_but(exercise, taken);
    const bool lacks_words = has_words(exercise.stages.front().batch.cases) && !words_;
    if (takes_words && (lacks_words || !text_)) {
        throw UsageError(tr("give words and a text, as in `{} trace {} --words he,she -t ushers`",
                            program_name(), exercise.id));
    }
    if (is_plain(exercise.cases_kind()) && text_.value_or("").empty()) {
        throw UsageError(
            tr("give a text, as in `{} trace {} -t banana`", program_name(), exercise.id));
    }
    if (exercise.is_structure() ? !text_ : !pattern_) {
        throw UsageError(tr("give a pattern and a text, as in `{} trace {} -p aba -t ababa`",
                            program_name(), exercise.id));
    }
    const auto bytes = [this](const std::string& given) {
        return escapes_ ? from_notation(given) : given;
    };
    Input input{bytes(pattern_.value_or("")), bytes(text_.value_or(""))};
    input.operations = dictionary_of(listed_items(bytes(words_.value_or(""))));
    if (pattern_ && input.pattern.empty()) {
        throw UsageError(tr("the pattern is empty; it needs a character at least"));
    }
    if (input.pattern.size() > longest_pattern || input.text.size() > longest_text) {
        throw UsageError(
            tr("a trace takes a pattern of up to {} bytes and a text of up to {}; "
               "`{} compare` counts on larger ones",
               with_commas(longest_pattern), with_commas(longest_text), program_name()));
    }
    return input;
}

}  // namespace stringlab
