#include "core/verdict/slips.hpp"

#include <algorithm>
#include <array>

#include "base/language.hpp"

namespace stringlab {
namespace {

using Starts = std::vector<int>;

struct Answers {
    const Starts& right;
    const Starts& given;
    int m;
    int n;

    bool given_is_right_plus(int offset) const {
        return std::ranges::equal(right, given,
                                  [=](int left, int other) { return left + offset == other; });
    }
    Starts right_without(int start) const {
        Starts rest = right;
        std::erase(rest, start);
        return rest;
    }
    Starts right_without_overlaps() const {
        Starts apart;
        for (const int start : right) {
            if (apart.empty() || start >= apart.back() + m) apart.push_back(start);
        }
        return apart;
    }
    Starts given_sorted() const {
        Starts sorted = given;
        std::ranges::sort(sorted);
        return sorted;
    }
};

struct Slip {
    bool (*explains)(const Answers&);
    const char* sentence;
};

constexpr std::array slip_table{
    Slip{[](const Answers& a) { return a.given.empty(); }, marked("You never report a match.")},
    Slip{[](const Answers& a) {
             return a.given == Starts(a.right.begin(), a.right.begin() + (a.right.empty() ? 0 : 1));
         },
         marked("You report only the first match. Save its position, and go on searching.")},
    Slip{[](const Answers& a) { return a.given == Starts{a.right.empty() ? -1 : a.right.front()}; },
         marked(
             "You report only the first match, or -1. Return every match, and an empty vector for "
             "none.")},
    Slip{[](const Answers& a) { return a.given == (a.right.empty() ? Starts{-1} : a.right); },
         marked("You return {-1} when there is no match. Return an empty vector.")},
    Slip{[](const Answers& a) {
             return a.given == Starts{static_cast<int>(a.right.size())} ||
                    (a.m > a.n && a.given.empty());
         },
         marked("You return the count of the matches. Return their positions.")},
    Slip{[](const Answers& a) { return a.given_is_right_plus(1); },
         marked("Every position is too large by 1. The first position of the text is 0.")},
    Slip{[](const Answers& a) { return a.given_is_right_plus(-1); },
         marked("Every position is too small by 1.")},
    Slip{[](const Answers& a) {
             return a.given_is_right_plus(a.m - 1) || a.given_is_right_plus(a.m);
         },
         marked("You report where each match ends. Report where it starts.")},
    Slip{[](const Answers& a) { return a.given == a.right_without_overlaps(); },
         marked("You miss matches that overlap the one before. The next match may start inside "
                "this one.")},
    Slip{[](const Answers& a) { return a.given == a.right_without(a.n - a.m); },
         marked("You miss a match in the last window, at position n - m. All other matches are "
                "right.")},
    Slip{[](const Answers& a) { return a.given == a.right_without(0); },
         marked(
             "You miss a match in the first window, at position 0. All other matches are right.")},
    Slip{[](const Answers& a) { return a.given_sorted() == a.right; },
         marked("The positions are right, but they must be in ascending order.")},
    Slip{[](const Answers& a) {
             Starts once = a.given_sorted();
             once.erase(std::unique(once.begin(), once.end()), once.end());
             return once == a.right;
         },
         marked("You report a match more than once.")},
    Slip{[](const Answers& a) { return std::ranges::includes(a.given_sorted(), a.right); },
         marked("You find every match, but you also report windows that do not match.")},
};
static_assert(slip_table.size() <= Slips().size());

}  // namespace

Slips slips_explaining(const Input& input, const Starts& right, const Starts& answer) {
    // A global list that is never emptied grows too long to sort for each case.
    if (answer.size() > (input.pattern.size() + 1) * (input.text.size() + 1)) return {};
    const Answers answers{right, answer, static_cast<int>(input.pattern.size()),
                          static_cast<int>(input.text.size())};
    Slips slips;
    for (std::size_t i = 0; i < slip_table.size(); ++i) slips[i] = slip_table[i].explains(answers);
    return slips;
}

Slips slips_explaining_count(const Input& input, const Starts& right, int count) {
    const Answers answers{right, right, static_cast<int>(input.pattern.size()),
                          static_cast<int>(input.text.size())};
    Slips slips;
    for (const Starts& found :
         {Starts{}, answers.right_without_overlaps(), answers.right_without(answers.n - answers.m),
          answers.right_without(0)}) {
        if (std::ssize(found) == count) slips |= slips_explaining(input, right, found);
    }
    return slips;
}

std::optional<std::string> name_slip(Slips slips) {
    for (std::size_t i = 0; i < slip_table.size(); ++i) {
        if (slips[i]) return slip_table[i].sentence;
    }
    return std::nullopt;
}

}  // namespace stringlab
