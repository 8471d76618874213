// The matchers' inputs: a pattern and a text, or a pattern alone for the tables.
#include <set>

#include "core/kinds/registry.hpp"
#include "core/kinds/search_families.hpp"
#include "core/kinds/shared/string_kind.hpp"

namespace stringlab {
namespace {

void append(std::vector<Case>& cases, std::vector<Input> inputs,
            Case::Role role = Case::Role::plain) {
    for (Input& input : inputs) cases.push_back({std::move(input), role});
}

class SearchKind : public StringKind {
public:
    using StringKind::StringKind;

    std::vector<Case> generate(const Batch& /*batch*/, Random& random) const override {
        std::vector<Case> all;
        append(all, edge_searches(random));
        append(all, repetitive_searches(random));
        append(all, spliced_searches(random, 1400));
        append(all, random_searches(random), Case::Role::typical);
        return all;
    }

    std::vector<Case> cases(const Exercise& exercise, const Batch& batch,
                            std::optional<std::uint64_t> seed) const override {
        std::vector<Case> all;
        append(all, all_searches("ab", 3, 6));
        std::vector<Input> three_letters = all_searches("abc", 2, 4);
        std::erase_if(three_letters, [](const Input& input) {
            return (input.pattern + input.text).find('c') == std::string::npos;
        });
        append(all, std::move(three_letters));
        append(all, worked_examples());
        append(all, odd_byte_searches());
        append(all, exercise.cases);
        append(all, probe_searches(), Case::Role::probe);
        append(all, largest_searches());
        const auto add_seeded = [&](Random random) {
            std::ranges::move(generate(batch, random), std::back_inserter(all));
        };
        add_seeded(Random(public_seed));
        if (seed && *seed != public_seed) add_seeded(Random(*seed));
        return all;
    }

    /// Longer exhaustive inputs, and more spliced ones.
    std::vector<Input> further_inputs() const override {
        Random random(public_seed + 1);
        std::vector<Input> inputs = all_searches("ab", 4, 7);
        std::ranges::move(spliced_searches(random, 8000), std::back_inserter(inputs));
        for (const std::string& word : all_words("ab", 10)) {
            if (word.size() > 8) inputs.push_back({word, word.substr(1) + word + word});
        }
        return inputs;
    }

    Input read_toml(const Exercise& exercise, const TomlTable& table) const override {
        Input input = StringKind::read_toml(exercise, table);
        if (input.pattern.empty()) {
            table.refuse("pattern", table.has("pattern") ? "must not be empty" : "is missing");
        }
        return input;
    }

protected:
    /// Without a text, a trace shows the tables alone.
    std::string needed_field() const override { return "pattern"; }
};

/// Every short pattern, and those of the searches.
class PatternKind : public SearchKind {
public:
    using SearchKind::SearchKind;

    std::vector<Case> cases(const Exercise& exercise, const Batch& batch,
                            std::optional<std::uint64_t> seed) const override {
        std::vector<Case> all;
        std::set<std::string> seen{""};
        const auto add = [&](const std::string& pattern) {
            if (seen.insert(pattern).second) all.push_back({{pattern}});
        };
        for (const std::string& word : all_words("ab", 8)) add(word);
        for (const std::string& word : all_words("abc", 4)) add(word);
        for (const Case& search : SearchKind::cases(exercise, batch, seed)) {
            add(search.input.pattern);
        }
        return all;
    }
};

}  // namespace

const InputKind& searches_kind() {
    static const SearchKind kind({.name = "searches",
                                  .toml_keys = {"pattern", "text"},
                                  .has_pattern = true,
                                  .has_text = true,
                                  .takes_plain_code = true,
                                  .is_traced_by_stage = false,
                                  .pitfalls = KindTraits::Pitfalls::strings});
    return kind;
}

const InputKind& patterns_kind() {
    static const PatternKind kind({.name = "patterns",
                                   .toml_keys = {"pattern", "text"},
                                   .has_pattern = true,
                                   .takes_plain_code = true,
                                   .takes_programs = true,
                                   .is_traced_by_stage = false,
                                   .pitfalls = KindTraits::Pitfalls::strings});
    return kind;
}

}  // namespace stringlab
