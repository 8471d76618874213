#include "core/cases/cases.hpp"

#include <algorithm>
#include <set>

#include "core/kinds/kind.hpp"
#include "runtime/protocol/wire.hpp"

namespace stringlab {

std::vector<Case> cases_for(const Exercise& exercise, const Batch& batch,
                            std::optional<std::uint64_t> seed) {
    std::vector<Case> cases = batch.kind->cases(exercise, batch, seed);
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
