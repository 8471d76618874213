#include "core/forms/probes.hpp"

#include "base/lists.hpp"
#include "core/cases/cases.hpp"

namespace stringlab {

const std::vector<Probe>& probes() {
    static const std::vector<Probe> all = [] {
        std::vector<Probe> list;
        const auto add = [&list](Probe::Kind kind, std::initializer_list<Input> inputs) {
            for (const Input& input : inputs) {
                list.push_back({kind, input, naive_search(input.pattern, input.text)});
            }
        };
        add(Probe::Kind::plain, {{"qzx", "jjvjjjjqzxjvjj"},
                                 {"zqv", "xxjxxzqvxjxzqvxx"},
                                 {"xjq", "vvvvxjqvxjqzvxjqvz"},
                                 {"vxz", "qqjqvxqjjqqj"},
                                 {"jxvq", "zzzzjxzzzjxvqzzz"},
                                 {"qvjz", "xxxxxxqvjzxxqvjzxx"},
                                 {"zjxv", "qzjxqqqqqjxvqqq"}});
        add(Probe::Kind::tricky, {{"aba", "abababa"},
                                  {"aab", "aaabaaaab"},
                                  {"abac", "abababacabaabac"},
                                  {"abcab", "abcabcabdabcab"},
                                  {"aabaaa", "aabaabaaabaaac"},
                                  {"gcagagag", "gcatcgcagagagtatac"},
                                  {"baa", "aaaaaaaaabaa"},
                                  {"abcd", "xbcdxxcdabxdabcd"},
                                  {"a", "baab"},
                                  {"ab", "ab"},
                                  {"abab", "ab"}});
        add(Probe::Kind::blanks,
            {{"q z", "jq zjq  zjq z"}, {" q", " q\tq q "}, {"q ", "\x01q qq "}});
        return list;
    }();
    return all;
}

Trial try_probes(Toolchain& toolchain, const Module& module, Allowance& allowance) {
    constexpr CaseLimits limits{1000, 1024};
    constexpr int most_faults = 4;
    const auto inputs =
        mapped<const Input*>(probes(), [](const Probe& each) { return &each.input; });
    Trial trial{std::vector<std::optional<Recording>>(inputs.size())};
    for (std::size_t next = 0, faults = 0; next < inputs.size() && faults < most_faults; ++faults) {
        const RunOutcome outcome = run_cases(
            toolchain, module, {std::string(search_call), Detail::events, limits, &allowance},
            std::span(inputs).subspan(next), [&](std::size_t index, const Recording& recording) {
                trial.recordings[next + index] = recording;
            });
        if (!trial.first_fault) trial.first_fault = outcome.fault;
        // A wrong way to call it fails at once, and each failure costs a new process.
        const bool fails_twice_at_once = next == 1 && outcome.finished == 0;
        if (!outcome.fault || fails_twice_at_once || outcome.fault->kind == Fault::Kind::time) {
            break;
        }
        next += outcome.finished + 1;
    }
    return trial;
}

}  // namespace stringlab
