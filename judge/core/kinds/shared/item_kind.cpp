#include "core/kinds/shared/item_kind.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/terminal.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "core/kinds/shared/plainer.hpp"
#include "core/kinds/shared/samples.hpp"

namespace stringlab {
namespace {

bool is_prime(int number) {
    for (int factor = 2; factor <= number / factor; ++factor) {
        if (number % factor == 0) return false;
    }
    return number >= 2;
}

/// "5", "bell".
std::string item_text(const Operation& operation) {
    return operation.word.empty() ? std::to_string(operation.key) : operation.word;
}

/// A later stage may have more than the first.
std::vector<std::string> verbs_of(const Exercise& exercise) {
    const Stage& widest = *std::ranges::max_element(exercise.stages, {}, [](const Stage& stage) {
        return stage.batch.kind->traits.verbs.size();
    });
    return mapped<std::string>(widest.batch.kind->traits.verbs, name_of<Verb>);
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

}  // namespace

bool ItemKind::admits(const Batch& /*batch*/, const Input& input) const {
    const bool erases = std::ranges::count(input.operations, Verb::erase, &Operation::verb) > 0;
    return !input.operations.empty() && (!erases || is_among(Verb::erase, traits.verbs));
}

Edges ItemKind::edges(const Batch& batch, const Input& input) const {
    Edges found;
    for (const Operation& operation : input.operations) {
        if (operation.key < 0) found.insert(Edge::negative_key);
        if (operation.key > largest_ordinary_key) found.insert(Edge::huge_key);
    }
    using enum Sizes::Ordinary;
    if (batch.sizes.ordinary == prime && !is_prime(input.size)) found.insert(Edge::size_not_prime);
    if (batch.sizes.ordinary == even && input.size % 2 == 1) found.insert(Edge::odd_order);
    return found;
}

std::vector<Input> ItemKind::plainer(const Batch& batch, const Input& input) const {
    std::vector<Input> candidates;
    if (input.size == batch.sizes.large) {
        for (const int size : batch.sizes.values) {
            if (size < input.size) candidates.emplace_back(input).size = size;
        }
    }
    add_plainer_items(candidates, input);
    return candidates;
}

void ItemKind::add_plainer_items(std::vector<Input>& candidates, const Input& input) const {
    add_plainer_keys(candidates, input);
}

ItemKind::Wording ItemKind::wording(const Exercise& exercise) const {
    return {tr("keys"), "24,22,23,30,1",
            tr("{} takes 1 to {} keys", exercise.id, with_commas(most_items()))};
}

std::vector<std::string> ItemKind::items_in(const TomlTable& table) const {
    return mapped<std::string>(table.integers(items_name()),
                               [](std::int64_t number) { return std::to_string(number); });
}

Operation ItemKind::read_item(const std::string& item) const {
    return {.key = read_number(item, tr("a key"), INT_MIN, INT_MAX), .word = ""};
}

Operation ItemKind::read_step(const Exercise& exercise, std::string_view step) const {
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
    Operation operation = read_item(std::string(trim(step.substr(name.size()))));
    operation.verb = *verb;
    return operation;
}

Input ItemKind::read(const Exercise& exercise, std::optional<std::int64_t> size,
                     const std::vector<std::string>& items, const std::string& script) const {
    Input input{.size = read_size(exercise, size)};
    for (const std::string& item : items) input.operations.push_back(read_item(item));
    for (const std::string& step : split(script, ',')) {
        input.operations.push_back(read_step(exercise, trim(step)));
    }
    if (input.operations.empty() || input.operations.size() > most_items()) {
        throw UsageError(wording(exercise).wrong_count);
    }
    return input;
}

Input ItemKind::read_toml(const Exercise& exercise, const TomlTable& table) const {
    const std::vector<std::string> items = items_in(table);
    const std::optional<std::int64_t> size = table.integer("size");
    const std::string script = table.string("ops").value_or("");
    try {
        return read(exercise, size, items, script);
    } catch (const UsageError& error) {
        table.refuse(items_name(), fmt::format("makes no input: {}", error.what()));
    }
}

std::vector<std::string> ItemKind::fields(const Exercise& exercise) const {
    std::vector<std::string> names{items_name()};
    if (!exercise.stages.front().batch.sizes.values.empty()) names.emplace_back("size");
    if (!traits.verbs.empty()) names.emplace_back("ops");
    return names;
}

Input ItemKind::read_typed(const Exercise& exercise, const TypedInput& typed) const {
    if (!typed.has(items_name()) && !typed.has("ops")) {
        const Wording said = wording(exercise);
        throw UsageError(tr("give the {}, as in `{} trace {} {} {}`", said.items, program_name(),
                            exercise.id, "--" + items_name(), said.example));
    }
    return read(exercise, parse_number<std::int64_t>(typed.text("size")),
                listed_items(typed.text(items_name())), typed.text("ops"));
}

std::string ItemKind::items_in_words(const Input& input) const {
    std::string words;
    std::optional<Verb> verb;
    for (const Operation& operation : input.operations) {
        if (verb) words += verb == operation.verb ? ", " : "; ";
        if (verb != operation.verb) words += name_of(operation.verb) + ' ';
        words += item_text(operation);
        verb = operation.verb;
    }
    return words;
}

std::string ItemKind::describe(const Batch& batch, const Input& input) const {
    constexpr std::size_t longest = 180;
    std::string words = items_in_words(input);
    if (display_width(words) > longest) {
        words =
            tr("{:s} ({} in all)", clipped(words, longest), with_commas(input.operations.size()));
    }
    if (input.size == 0) return words;
    if (batch.sizes.name == "size") return tr("size {}; {:s}", input.size, words);
    if (batch.sizes.name == "order") return tr("order {}; {:s}", input.size, words);
    return fmt::format("{} {}; {}", batch.sizes.name, input.size, words);
}

std::string ItemKind::arguments(const Input& input) const {
    std::vector<std::string> items;
    std::vector<std::string> script;
    for (const Operation& operation : input.operations) {
        if (script.empty() && operation.verb == Verb::insert) {
            items.push_back(item_text(operation));
        } else {
            script.push_back(name_of(operation.verb) + ' ' + item_text(operation));
        }
    }
    std::vector<std::string> options;
    if (input.size != 0) options.push_back(fmt::format("--size {}", input.size));
    if (!items.empty()) {
        options.push_back("--" + items_name() + ' ' + join(items, ","));
    }
    if (!script.empty()) options.push_back("--ops " + shell_word(join(script, ", ")));
    return join(options, " ");
}

std::vector<std::string> listed_items(const std::string& list) {
    std::vector<std::string> items = split(replace_all(list, ",", " "), ' ');
    std::erase(items, "");
    return items;
}

int read_number(const std::string& item, const std::string& noun, int least, int most) {
    const auto number = parse_number<int>(item);
    if (number && *number >= least && *number <= most) return *number;
    throw UsageError(
        tr("{} must be a whole number from {} to {}, not '{}'", noun, least, most, item));
}

std::string read_word(const std::string& item) {
    const auto is_letter = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    if (item.empty() || std::ssize(item) > longest_plain_word ||
        !std::ranges::all_of(item, is_letter)) {
        throw UsageError(
            tr("a word must be 1 to {} of the letters a to z, not '{}'", longest_plain_word, item));
    }
    return item;
}

}  // namespace stringlab
