#include "core/cases/shrink.hpp"

#include <algorithm>
#include <map>

#include "base/lists.hpp"
#include "core/cases/cases.hpp"
#include "core/cases/edges.hpp"
#include "core/kinds/kind.hpp"

namespace stringlab {
namespace {

constexpr int most_rounds = 40;
/// Of all the candidates of one round together, so that a large input does not take long.
constexpr std::size_t round_budget = 150'000;

/// Calls cut(start, length) with ever shorter pieces: at both ends, and between them while few.
void for_each_cut(std::size_t size, const std::function<void(std::size_t, std::size_t)>& cut) {
    constexpr std::size_t most_pieces = 64;
    for (std::size_t length = size; length > 0; length /= 2) {
        const std::size_t stride = size <= 24 ? 1 : size / length <= most_pieces ? length : size;
        for (std::size_t start = 0; start + length < size; start += stride) cut(start, length);
        cut(size - length, length);
    }
}

void add_shorter(std::vector<Input>& candidates, const Input& input) {
    const auto add = [&]() -> Input& { return candidates.emplace_back(input); };
    for_each_cut(input.text.size(),
                 [&](std::size_t start, std::size_t length) { add().text.erase(start, length); });
    for_each_cut(input.pattern.size(), [&](std::size_t start, std::size_t length) {
        if (length == input.pattern.size()) return;
        const std::string shorter = add().pattern.erase(start, length);
        if (input.text.size() < input.pattern.size()) return;
        // The same cut in the text's first and last window, and in its first match.
        std::vector<std::size_t> windows{0, input.text.size() - input.pattern.size()};
        if (const std::size_t match = input.text.find(input.pattern); match != std::string::npos) {
            windows.push_back(match);
        }
        for (const std::size_t window : windows) {
            Input& both = add();
            both.pattern = shorter;
            both.text.erase(window + start, length);
        }
    });
    for_each_cut(input.operations.size(), [&](std::size_t start, std::size_t length) {
        std::vector<Operation>& operations = add().operations;
        const auto first = operations.begin() + static_cast<std::ptrdiff_t>(start);
        operations.erase(first, first + static_cast<std::ptrdiff_t>(length));
    });
}

Input with_letters(Input input, const std::function<char(char)>& replacement) {
    for (std::string* string : {&input.pattern, &input.text}) {
        for (char& letter : *string) letter = replacement(letter);
    }
    for (Operation& operation : input.operations) {
        for (char& letter : operation.word) letter = replacement(letter);
    }
    return input;
}

void add_plainer(std::vector<Input>& candidates, const Input& input) {
    std::map<char, char> plain_names;
    std::string letters = input.pattern + input.text;
    for (const Operation& operation : input.operations) letters += operation.word;
    for (const char letter : letters) {
        plain_names.emplace(letter, static_cast<char>('a' + plain_names.size() % 26));
    }
    candidates.push_back(with_letters(input, [](char) { return 'a'; }));
    candidates.push_back(with_letters(input, [&](char letter) { return plain_names[letter]; }));
    for (const auto& entry : plain_names) {
        const char old = entry.first;
        for (const char plain : {'a', 'b'}) {
            if (old == 'a' || old == plain) continue;
            candidates.push_back(
                with_letters(input, [=](char letter) { return letter == old ? plain : letter; }));
        }
    }
}

std::vector<Input> candidates_for(const Input& input, const Batch& batch) {
    std::vector<Input> candidates;
    add_shorter(candidates, input);
    std::ranges::stable_sort(candidates, {}, size_of);
    if (input.operations.size() < 200) {
        for (Input& plainer : batch.kind->plainer(batch, input)) {
            candidates.push_back(std::move(plainer));
        }
    }
    if (size_of(input) < 1000) add_plainer(candidates, input);
    candidates.erase(std::unique(candidates.begin(), candidates.end()), candidates.end());
    // On an edge that the input does not have, it might fail for another reason.
    const Edges edges = edges_of(batch, input);
    std::size_t spent = 0;
    std::erase_if(candidates, [&](const Input& candidate) {
        return candidate == input || !batch.admits(candidate) || spent > round_budget ||
               !std::ranges::includes(edges, edges_of(batch, candidate)) ||
               (spent += size_of(candidate)) > round_budget;
    });
    return candidates;
}

}  // namespace

Input shrink(Input input, const Batch& batch, const FirstFailing& first_failing) {
    std::vector<Input> visited{input};
    for (int round = 0; round < most_rounds; ++round) {
        std::vector<Input> candidates = candidates_for(input, batch);
        std::erase_if(candidates, [&](const Input& each) { return is_among(each, visited); });
        const std::optional<std::size_t> failing = first_failing(candidates);
        if (!failing) break;
        input = std::move(candidates[*failing]);
        visited.push_back(input);
    }
    return input;
}

}  // namespace stringlab
