#include "core/cases/cases.hpp"

#include <algorithm>
#include <set>

#include "core/cases/edges.hpp"
#include "core/cases/families.hpp"
#include "core/cases/key_families.hpp"
#include "core/cases/plain_families.hpp"
#include "core/cases/word_families.hpp"
#include "runtime/protocol/wire.hpp"

namespace stringlab {
namespace {

void append(std::vector<Case>& cases, std::vector<Input> inputs,
            Case::Role role = Case::Role::plain) {
    for (Input& input : inputs) cases.push_back({std::move(input), role});
}

void append_seeded_searches(std::vector<Case>& cases, std::uint64_t seed) {
    Random random(seed);
    append(cases, edge_searches(random));
    append(cases, repetitive_searches(random));
    append(cases, spliced_searches(random, 1400));
    append(cases, random_searches(random), Case::Role::typical);
}

std::vector<Case> searches(const Exercise& exercise, std::optional<std::uint64_t> seed) {
    std::vector<Case> cases;
    append(cases, all_searches("ab", 3, 6));
    std::vector<Input> three_letters = all_searches("abc", 2, 4);
    std::erase_if(three_letters, [](const Input& input) {
        return (input.pattern + input.text).find('c') == std::string::npos;
    });
    append(cases, std::move(three_letters));
    append(cases, worked_examples());
    append(cases, odd_byte_searches());
    append(cases, exercise.cases);
    append(cases, probe_searches(), Case::Role::probe);
    append(cases, largest_searches());
    append_seeded_searches(cases, public_seed);
    if (seed && *seed != public_seed) append_seeded_searches(cases, *seed);
    return cases;
}

std::vector<Case> patterns(const Exercise& exercise, std::optional<std::uint64_t> seed) {
    std::vector<Case> cases;
    std::set<std::string> seen{""};
    const auto add = [&](const std::string& pattern) {
        if (seen.insert(pattern).second) cases.push_back({{pattern}});
    };
    for (const std::string& word : all_words("ab", 8)) add(word);
    for (const std::string& word : all_words("abc", 4)) add(word);
    for (const Case& search : searches(exercise, seed)) add(search.input.pattern);
    return cases;
}

std::vector<Case> seeded_structure_cases(const Batch& batch, std::uint64_t seed) {
    Random random(seed);
    switch (batch.cases) {
        case CaseSet::texts: return text_cases(random);
        case CaseSet::lookups: return lookup_cases(random);
        case CaseSet::plain_texts: return plain_text_cases(random);
        case CaseSet::plain_lookups: return plain_lookup_cases(random);
        case CaseSet::dictionaries: return dictionary_cases(random);
        case CaseSet::numbers: return number_cases(batch.sizes, random);
        case CaseSet::weights: return weight_cases(random);
        case CaseSet::words: return word_cases(random);
        case CaseSet::keys_with_erase: return key_cases(batch.sizes, Erasing::yes, random);
        default: return key_cases(batch.sizes, Erasing::no, random);
    }
}

std::vector<Case> structure_cases(const Exercise& exercise, const Batch& batch,
                                  std::optional<std::uint64_t> seed) {
    std::vector<Case> cases = seeded_structure_cases(batch, public_seed);
    append(cases, exercise.cases);
    if (!seed) return cases;
    for (Case& added : seeded_structure_cases(batch, *seed)) {
        if (std::ranges::count(cases, added.input, &Case::input) > 0) continue;
        cases.push_back(std::move(added));
    }
    return cases;
}

std::vector<Case> unordered_cases(const Exercise& exercise, const Batch& batch,
                                  std::optional<std::uint64_t> seed) {
    if (batch.cases == CaseSet::patterns) return patterns(exercise, seed);
    if (batch.cases == CaseSet::searches) return searches(exercise, seed);
    return structure_cases(exercise, batch, seed);
}

}  // namespace

std::vector<Case> cases_for(const Exercise& exercise, const Batch& batch,
                            std::optional<std::uint64_t> seed) {
    std::vector<Case> cases = unordered_cases(exercise, batch, seed);
    std::erase_if(cases, [&](const Case& each) {
        const auto has_separator = [&exercise](const std::string& letters) {
            return letters.find_first_of(exercise.separators) != std::string::npos;
        };
        return !batch.admits(each.input) || has_separator(each.input.pattern) ||
               has_separator(each.input.text);
    });
    std::ranges::stable_sort(cases, {}, [](const Case& each) { return size_of(each.input); });

    Random random(public_seed);
    const std::size_t sorted = cases.size();
    for (std::size_t again = 0; again < sorted / 50; ++again) {
        const Input input = cases[random.below(sorted - 1)].input;
        if (!edges_of(batch, input).contains(Edge::long_text)) cases.push_back({input});
    }
    return cases;
}

std::vector<Case> added_cases(const Exercise& exercise, const Batch& batch, std::uint64_t seed) {
    const auto bytes_of = [](const Case& each) {
        wire::Writer writer;
        writer(each.input);
        return std::string(writer.bytes());
    };
    std::set<std::string> known;
    for (const Case& each : cases_for(exercise, batch, std::nullopt)) known.insert(bytes_of(each));
    std::vector<Case> cases = cases_for(exercise, batch, seed);
    std::erase_if(cases, [&](const Case& each) { return known.contains(bytes_of(each)); });
    return cases;
}

std::size_t size_of(const Input& input) {
    std::size_t size = input.pattern.size() + input.text.size() + input.operations.size();
    for (const Operation& operation : input.operations) size += operation.word.size();
    return size;
}

std::vector<int> naive_search(std::string_view pattern, std::string_view text) {
    std::vector<int> starts;
    for (std::size_t start = 0; start + pattern.size() <= text.size(); ++start) {
        if (text.substr(start, pattern.size()) == pattern) {
            starts.push_back(static_cast<int>(start));
        }
    }
    return starts;
}

}  // namespace stringlab
