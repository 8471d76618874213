#include "core/catalog/inputs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/notation.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

constexpr std::size_t most_operations = 10'000;
constexpr std::size_t longest_word = 200;
/// With these two, the cost of an optimal tree fits an int.
constexpr std::size_t most_weights = 300;
constexpr int heaviest_weight = 100'000;

bool uses(const Exercise& exercise, CaseSet set) {
    return std::ranges::any_of(exercise.stages,
                               [set](const Stage& stage) { return stage.batch.cases == set; });
}

std::vector<std::string> verbs_of(const Exercise& exercise) {
    if (uses(exercise, CaseSet::keys_with_erase)) return all_names<Verb>();
    if (uses(exercise, CaseSet::keys) || uses(exercise, CaseSet::words)) return {"insert", "find"};
    return {};
}

int read_number(const std::string& item, const std::string& noun, int least, int most) {
    const auto number = parse_number<int>(item);
    if (number && *number >= least && *number <= most) return *number;
    throw UsageError(
        tr("{} must be a whole number from {} to {}, not '{}'", noun, least, most, item));
}

Operation read_operation(CaseSet set, Verb verb, const std::string& item) {
    if (set == CaseSet::weights) {
        return {verb, read_number(item, tr("a weight"), 0, heaviest_weight), ""};
    }
    if (!has_words(set)) return {verb, read_number(item, tr("a key"), INT_MIN, INT_MAX), ""};
    const auto is_letter = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    if (item.empty() || item.size() > longest_word || !std::ranges::all_of(item, is_letter)) {
        throw UsageError(
            tr("a word must be 1 to {} of the letters a to z, not '{}'", longest_word, item));
    }
    return {verb, 0, item};
}

Operation read_scripted(const Exercise& exercise, std::string_view step) {
    const std::vector<std::string> verbs = verbs_of(exercise);
    if (verbs.empty()) throw UsageError(tr("{} has no operations", exercise.id));
    const std::string name(step.substr(0, step.find(' ')));
    const std::optional<Verb> verb = from_name<Verb>(name);
    if (!verb || !is_among(name, verbs)) {
        throw UsageError(
            tr("{} has no operation '{}'; use {}", exercise.id, name, in_words(verbs, "or")));
    }
    if (name == step) {
        throw UsageError(tr("the operation '{0}' does not say what to {0}", name));
    }
    return read_operation(exercise.cases_kind(), *verb,
                          std::string(trim(step.substr(name.size()))));
}

int read_size(const Exercise& exercise, std::optional<std::int64_t> size) {
    const Sizes& sizes = exercise.stages.front().batch.sizes;
    if (sizes.values.empty()) {
        if (size) throw UsageError(tr("{} takes no size", exercise.id));
        return 0;
    }
    if (!size) return sizes.values.front();
    int most = std::max(10'000, sizes.large);
    for (const int value : sizes.values) most = std::max(most, value);
    return read_number(std::to_string(*size),
                       sizes.name == "order" ? tr("the order") : tr("the size"), sizes.least, most);
}

std::vector<std::string> read_items(const TomlTable& table, CaseSet set) {
    if (has_words(set)) return table.strings(items_name(set));
    std::vector<std::string> items;
    for (const std::int64_t number : table.integers(items_name(set))) {
        items.push_back(std::to_string(number));
    }
    return items;
}

}  // namespace

std::string items_name(CaseSet set) {
    return has_words(set) ? "words" : set == CaseSet::weights ? "weights" : "keys";
}

std::string item_text(const Operation& operation) {
    return operation.word.empty() ? std::to_string(operation.key) : operation.word;
}

Input operations_input(const Exercise& exercise, std::optional<std::int64_t> size,
                       const std::vector<std::string>& items, const std::string& script) {
    const CaseSet set = exercise.cases_kind();
    Input input{.size = read_size(exercise, size)};
    for (const std::string& item : items) {
        input.operations.push_back(read_operation(set, Verb::insert, item));
    }
    for (const std::string& step : split(script, ',')) {
        input.operations.push_back(read_scripted(exercise, trim(step)));
    }
    const std::size_t most = set == CaseSet::weights ? most_weights : most_operations;
    if (input.operations.empty() || input.operations.size() > most) {
        throw UsageError(set == CaseSet::words
                             ? tr("{} takes 1 to {} words", exercise.id, with_commas(most))
                         : set == CaseSet::weights
                             ? tr("{} takes 1 to {} weights", exercise.id, with_commas(most))
                             : tr("{} takes 1 to {} keys", exercise.id, with_commas(most)));
    }
    return input;
}

std::vector<Operation> dictionary_of(const std::vector<std::string>& words) {
    std::vector<Operation> dictionary;
    for (const std::string& word : words) {
        if (std::ranges::count(words, word) > 1) {
            throw UsageError(tr("the word '{}' is given twice", word));
        }
        dictionary.push_back(read_operation(CaseSet::dictionaries, Verb::insert, word));
    }
    return dictionary;
}

std::vector<std::string> input_keys(const Exercise& exercise) {
    if (exercise.cases_kind() == CaseSet::dictionaries) return {"words", "text"};
    if (!has_operations(exercise.cases_kind())) return {"pattern", "text"};
    return {items_name(exercise.cases_kind()), "size", "ops"};
}

Input read_input(const Exercise& exercise, const TomlTable& table) {
    const CaseSet set = exercise.cases_kind();
    if (!has_operations(set)) {
        Input input{from_notation(table.string("pattern").value_or("")),
                    from_notation(table.string("text").value_or(""))};
        if (input.pattern.empty() && !exercise.is_structure()) {
            table.refuse("pattern", table.has("pattern") ? "must not be empty" : "is missing");
        }
        std::vector<std::string> words = table.strings("words");
        for (std::string& word : words) word = from_notation(word);
        input.operations = dictionary_of(words);
        return input;
    }
    const std::vector<std::string> items = read_items(table, set);
    const std::optional<std::int64_t> size = table.integer("size");
    const std::string script = table.string("ops").value_or("");
    try {
        return operations_input(exercise, size, items, script);
    } catch (const UsageError& error) {
        table.refuse(items_name(set), fmt::format("makes no input: {}", error.what()));
    }
}

}  // namespace stringlab
