// Applies a case's operations to a structure that is a set of keys or of words, beside a model.
//
// A Subject wraps the submission. It has
//   Item                    int or std::string
//   insert, contains        calls to the submission, and erase if the exercise has one
//   check(items, report)    throws a Violation unless the rules hold and it stores these items
//   draw()                  a Drawing
//   load(items)             for run_searches: becomes a right structure of these items
//   path(key)               for keys: those that a search for this one may be compared with
#pragma once

#include <algorithm>
#include <string>
#include <type_traits>
#include <vector>

#include "rules.hpp"

namespace lab::structures {

inline std::string spelled_item(int key) {
    return phrase("The key {}", key);
}

inline std::string spelled_item(const std::string& word) {
    return phrase("The word {}", word);
}

/// Both lists are in ascending order.
template <class Item>
void require_items(const std::vector<Item>& stored, const std::vector<Item>& wanted) {
    if (stored == wanted) return;
    const auto [has, lacks] =
        std::mismatch(stored.begin(), stored.end(), wanted.begin(), wanted.end());
    if (lacks == wanted.end() || (has != stored.end() && *has < *lacks)) {
        const bool repeated = has != stored.begin() && *has == has[-1];
        violated(repeated ? phrase("{:s} is stored twice.", spelled_item(*has))
                          : phrase("{:s} is stored, and should not be.", spelled_item(*has)));
    }
    if (!stored.empty()) violated(phrase("{:s} is missing.", spelled_item(*lacks)));
    violated(
        phrase("{:s} is missing. The judge walks the nodes that you were given or have linked to "
               "them, so a container of your own does not count.",
               spelled_item(*lacks)));
}

template <class Subject>
class SetRun {
public:
    using Item = typename Subject::Item;

    /// `title` is the message that makes the title of a picture from what was done.
    SetRun(Subject& subject, Report& report, const char* title = "{}")
        : subject_(subject), report_(report), title_(title) {}

    /// The submission does it.
    void apply(const Operation& operation, bool is_last) {
        const Item& item = item_of(operation);
        const std::size_t first_event = report_.events().size();
        const bool answer = call(operation.verb, item);
        if constexpr (std::is_same_v<Item, int>) {
            if (report_.detailed()) explain_comparisons(item, first_event);
        }

        const Unwatched unwatched;
        const bool was_there = holds(item);
        record(operation);
        const bool wrong = answer != (was_there != (operation.verb == Verb::insert));
        const bool due = walk_is_due(operation.verb, is_last);
        end_step(
            report_,
            [&] { return phrase(title_, spelled(operation) + (answer ? ": true" : ": false")); },
            [&] {
                if (wrong) violated(wrong_answer(operation.verb, item, was_there));
                if (due) subject_.check(items_, report_);
                if constexpr (std::is_same_v<Item, int>) {
                    if (operation.verb == Verb::find) check_path(item, first_event);
                }
            },
            [&] { return is_small() || due || wrong ? subject_.draw() : Drawing{}; });
    }

    /// Only the model does it.
    void record(const Operation& operation) {
        const Item& item = item_of(operation);
        const auto place = std::lower_bound(items_.begin(), items_.end(), item);
        const bool there = place != items_.end() && *place == item;
        if (operation.verb == Verb::insert && !there) items_.insert(place, item);
        if (operation.verb == Verb::erase && there) items_.erase(place);
    }

    const std::vector<Item>& items() const { return items_; }

private:
    static const Item& item_of(const Operation& operation) {
        if constexpr (std::is_same_v<Item, int>) {
            return operation.key;
        } else {
            return operation.word;
        }
    }

    bool holds(const Item& item) const {
        return std::binary_search(items_.begin(), items_.end(), item);
    }

    bool is_small() const { return items_.size() <= 64; }

    /// A walk after every change would make the large run quadratic.
    bool walk_is_due(Verb verb, bool is_last) {
        constexpr int most_unchecked = 100;
        if (verb != Verb::find) ++unchecked_;
        const bool wanted = is_small() || verb == Verb::find || unchecked_ == most_unchecked;
        if (!is_last && (!wanted || unchecked_ == 0)) return false;
        unchecked_ = 0;
        return true;
    }

    bool call(Verb verb, const Item& item) {
        const auto draw = [this] { return subject_.draw(); };
        const Camera camera(draw);
        if constexpr (requires { subject_.erase(item); }) {
            if (verb == Verb::erase) return subject_.erase(item);
        }
        return verb == Verb::insert ? subject_.insert(item) : subject_.contains(item);
    }

    static std::string wrong_answer(Verb verb, const Item& item, bool was_there) {
        constexpr const char* functions[] = {"insert", "contains", "erase"};
        return phrase(was_there ? phrase("{:s} was there, so {} must return {}.")
                                : phrase("{:s} was not there, so {} must return {}."),
                      spelled_item(item), functions[static_cast<int>(verb)],
                      was_there != (verb == Verb::insert) ? "true" : "false");
    }

    /// The keys that this one has been compared with since that event.
    std::vector<int> compared_with(int key, std::size_t first_event) const {
        std::vector<int> others;
        for (const stringlab::Event& event : report_.events().subspan(first_event)) {
            if (event.kind != stringlab::Event::Kind::keys) continue;
            if (event.index == key || event.position == key) {
                others.push_back(event.index == key ? event.position : event.index);
            }
        }
        return others;
    }

    void explain_comparisons(int key, std::size_t first_event) const {
        std::vector<int> others;
        for (const int other : compared_with(key, first_event)) {
            if (std::count(others.begin(), others.end(), other) == 0) others.push_back(other);
        }
        if (!others.empty()) explain("compared with {}", listed(others).c_str());
    }

    /// The order within a node is free; which nodes a search looks into is not.
    void check_path(int key, std::size_t first_event) {
        if (report_.events().empty() && report_.counts().comparisons > 0) return;  // Not kept.
        const std::vector<int> path = subject_.path(key);
        const std::vector<int> others = compared_with(key, first_event);
        for (const int other : others) {
            if (other == key || std::find(path.begin(), path.end(), other) != path.end()) continue;
            if (!holds(other)) continue;
            return report_.miscounted(phrase(
                "The search for {} looks at the key {}, which is not on its way.", key, other));
        }
        if (!others.empty() || path.empty()) return;
        report_.miscounted(
            phrase("The search for {} makes no comparison that the judge can see. Compare the "
                   "lab::Key values themselves, and not their value().",
                   key));
    }

    Subject& subject_;
    Report& report_;
    const char* title_;
    std::vector<Item> items_;
    int unchecked_ = 0;
};

/// The submission does every operation.
template <class Subject>
void run_operations(Subject& subject, const Input& input, Report& report) {
    SetRun run(subject, report);
    for (const Operation& operation : input.operations) {
        run.apply(operation, &operation == &input.operations.back());
    }
}

/// The submission only inserts, so that its search need not be written yet.
template <class Subject>
void run_insertions(Subject& subject, const Input& input, Report& report) {
    std::vector<const Operation*> insertions;
    for (const Operation& operation : input.operations) {
        if (operation.verb == Verb::insert) insertions.push_back(&operation);
    }
    SetRun run(subject, report);
    for (const Operation* operation : insertions) {
        run.apply(*operation, operation == insertions.back());
    }
}

/// The submission only searches, in a structure that the driver builds. So its insert need not be
/// written yet, and a container on the side is of no use.
template <class Subject>
void run_searches(Subject& subject, const Input& input, Report& report) {
    SetRun run(subject, report, phrase("{}, in the judge's tree"));
    bool stale = false;
    for (const Operation& operation : input.operations) {
        if (operation.verb != Verb::find) {
            run.record(operation);
            stale = true;
            continue;
        }
        if (std::exchange(stale, false)) {
            const Unwatched unwatched;
            subject.load(run.items());
        }
        run.apply(operation, false);
    }
}

}  // namespace lab::structures
