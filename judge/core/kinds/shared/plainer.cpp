#include "core/kinds/shared/plainer.hpp"

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <functional>
#include <set>

namespace stringlab {
namespace {

/// Less is plainer.
std::pair<int, std::int64_t> oddness(const Input& input) {
    std::pair<int, std::int64_t> sum;
    for (const Operation& operation : input.operations) {
        sum.first += operation.key <= 0 ? 1 : 0;
        sum.second += std::abs(std::int64_t{operation.key});
    }
    return sum;
}

}  // namespace

void add_plainer_keys(std::vector<Input>& candidates, const Input& input) {
    const auto add = [&](const std::function<std::int64_t(std::int64_t)>& replacement) {
        Input candidate = input;
        for (Operation& operation : candidate.operations) {
            const std::int64_t key = replacement(operation.key);
            if (key < INT_MIN || key > INT_MAX) return;
            operation.key = static_cast<int>(key);
        }
        if (oddness(candidate) < oddness(input)) candidates.push_back(std::move(candidate));
    };
    std::set<std::int64_t> keys;
    for (const Operation& operation : input.operations) keys.insert(operation.key);
    const auto rank = [&](std::int64_t key) { return std::distance(keys.begin(), keys.find(key)); };
    const std::int64_t size = std::max(input.size, 1);

    // These keep the order of the keys; all but the first also keep their remainders.
    add([&](std::int64_t key) { return 1 + rank(key); });
    for (const std::int64_t period : {size, size * std::max<std::int64_t>(size - 2, 1)}) {
        add([&](std::int64_t key) {
            return ((key - 1) % period + period) % period + 1 + period * rank(key);
        });
    }
    constexpr std::size_t most_keys = 16;
    constexpr std::int64_t small = 40;
    if (keys.size() > most_keys) return;
    for (const std::int64_t old : keys) {
        const std::int64_t remainder = (old % size + size) % size;
        std::vector<std::int64_t> plainer{1,  remainder, remainder + size, -old,
                                          -1, old / 10,  old / 2};
        if (old < small) plainer.insert(plainer.end(), {old - size, old - 1});
        for (const std::int64_t plain : plainer) {
            add([=](std::int64_t key) { return key == old ? plain : key; });
        }
    }
}

void add_shorter_words(std::vector<Input>& candidates, const Input& input) {
    const auto add = [&](const std::function<bool(const std::string&)>& chosen, std::size_t start,
                         std::size_t length) {
        for (Operation& operation : candidates.emplace_back(input).operations) {
            std::string& word = operation.word;
            if (chosen(word) && word.size() > std::max(start, length)) word.erase(start, length);
        }
    };
    std::set<std::string> words;
    for (const Operation& operation : input.operations) words.insert(operation.word);
    constexpr std::size_t furthest = 8;
    for (const std::size_t length : {32, 8, 1}) {
        add([](const std::string&) { return true; }, 0, length);
    }
    for (std::size_t start = 0; start < furthest; ++start) {
        add([](const std::string&) { return true; }, start, 1);
        for (const std::string& one : words) {
            add([&one](const std::string& word) { return word == one; }, start, 1);
        }
    }
}

}  // namespace stringlab
