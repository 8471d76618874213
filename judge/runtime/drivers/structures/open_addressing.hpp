// Applies a case's operations to a hash table with open addressing, beside a model of its slots.
// Include it after the exercise's header, which declares Table, Slot, State and the functions.
#pragma once

#include <cstring>
#include <map>
#include <numeric>
#include <string>
#include <vector>

#include "rules.hpp"

namespace lab::structures {

/// How far apart the slots of a key's probe sequence are, before it is made coprime to the size.
using StepOf = int(int key, int size);

class TableRun {
public:
    TableRun(int size, StepOf* step_of, Report& report)
        : table_(size), model_(size), size_(size), step_of_(step_of), report_(report) {}

    void run(const Input& input) {
        driver::Table slots{"slots", {}, {}, {{}}};
        driver::Table probes{"probes", {}, {}, {{}}};
        for (const Operation& operation : input.operations) {
            const std::uint64_t probes_before = report_.counts().probes;
            const int answer = apply(operation);
            if (!report_.detailed() || operation.verb != Verb::insert) continue;
            slots.columns.push_back(to_string(operation.key));
            slots.rows[0].cells.push_back(to_string(answer));
            probes.rows[0].cells.push_back(to_string(report_.counts().probes - probes_before));
        }
        probes.columns = slots.columns;
        report_.table(std::move(slots));
        report_.table(std::move(probes));
    }

private:
    static constexpr int nowhere = -1;

    int apply(const Operation& operation) {
        const int key = operation.key;
        const int answer = call(operation);
        const Unwatched unwatched;
        end_step(
            report_, [&] { return title_of(operation, answer); }, [&] { check(operation, answer); },
            [&] { return draw(key); });
        return answer;
    }

    int call(const Operation& operation) {
        const int key = operation.key;
        const auto drawing = [&] { return draw(key); };
        const Camera camera(drawing);
        if (operation.verb == Verb::erase) return ::erase(table_, key) ? 1 : 0;
        return operation.verb == Verb::insert ? ::insert(table_, key) : ::find(table_, key);
    }

    static std::string title_of(const Operation& operation, int answer) {
        const std::string call = spelled(operation);
        if (operation.verb == Verb::erase) return call + (answer != 0 ? ": true" : ": false");
        return answer < 0 ? call + ": " + to_string(answer) : phrase("{}: slot {}", call, answer);
    }

    const Slot* slots() const { return detail::Access::slots(table_).data(); }

    int step_for(int key) const {
        int step = step_of_(key, size_);
        while (std::gcd(step, size_) != 1) ++step;
        return step;
    }

    int slot_of(int key) const {
        const auto entry = stored_.find(key);
        return entry == stored_.end() ? nowhere : entry->second;
    }

    int first_free(int key, int step) const {
        if (std::ssize(stored_) == size_) return nowhere;
        int slot = remainder_of(key, size_);
        while (model_[slot].state == State::used) slot = (slot + step) % size_;
        return slot;
    }

    void check(const Operation& operation, int answer) {
        if (table_.size() != size_) violated(phrase("The table must keep its size."));
        const int key = operation.key;
        const int slot = slot_of(key);
        if (operation.verb == Verb::erase) {
            check_erase(key, slot, answer != 0);
        } else if (operation.verb == Verb::insert && slot == nowhere) {
            check_new_key(key, answer);
        } else if (answer != slot) {
            violated(wrong_slot(operation, slot));
        }
        check_other_slots();
    }

    std::string wrong_slot(const Operation& operation, int slot) const {
        const int key = operation.key;
        if (slot == nowhere) {
            return phrase("The key {} is not in the table, so find must return -1.", key);
        }
        const char* message =
            operation.verb == Verb::find
                ? phrase("The key {} was in slot {}, so find must return that slot.")
                : phrase(
                      "The key {} was in slot {}, so insert must return that slot and change "
                      "nothing.");
        return phrase(message, key, slot) + erased_on_the_way(key, slot);
    }

    std::string erased_on_the_way(int key, int end) const {
        const int step = step_for(key);
        for (int slot = remainder_of(key, size_); slot != end; slot = (slot + step) % size_) {
            if (model_[slot].state != State::erased) continue;
            return ' ' +
                   phrase("On the way, slot {} is erased. A search must go on past an erased slot.",
                          slot);
        }
        return "";
    }

    void check_erase(int key, int slot, bool answer) {
        if (slot == nowhere) {
            if (answer) {
                violated(
                    phrase("The key {} was not in the table, so erase must return false.", key));
            }
            return;
        }
        if (!answer) {
            violated(phrase("The key {} was in slot {}, so erase must return true.", key, slot) +
                     erased_on_the_way(key, slot));
        }
        if (slots()[slot].state != State::erased) {
            violated(slots()[slot].state == State::empty
                         ? phrase("Slot {} must now be marked erased. An empty slot would end the "
                                  "search for a key that once went past it.",
                                  slot)
                         : phrase("Slot {} must now be marked erased.", slot));
        }
        stored_.erase(key);
        model_[slot] = slots()[slot];
    }

    void check_new_key(int key, int answer) {
        const int slot = first_free(key, step_for(key));
        if (slot == nowhere) {
            if (answer != nowhere) violated(phrase("The table is full, so insert must return -1."));
            return;
        }
        if (!holds(slot, key)) violated(misplaced(key, slot));
        if (answer != slot) violated(phrase("insert must return the key's slot, {}.", slot));
        stored_[key] = slot;
        model_[slot] = slots()[slot];
    }

    bool holds(int slot, int key) const {
        return slots()[slot].state == State::used && number(slots()[slot].key) == key;
    }

    std::string misplaced(int key, int wanted) const {
        const int step = step_for(key);
        std::string sentence =
            phrase(model_[wanted].state == State::erased
                       ? phrase("The key {} belongs in slot {}, the first erased or empty one from "
                                "slot {} in steps of {}.")
                       : phrase("The key {} belongs in slot {}, the first empty one from slot {} "
                                "in steps of {}."),
                   key, wanted, remainder_of(key, size_), step);
        if (const int plain = step_of_(key, size_); plain != step) {
            sentence += ' ' + phrase("(A step of {} shares a factor with the size.)", plain);
        }
        return sentence + ' ' + whereabouts(key, step);
    }

    std::string whereabouts(int key, int step) const {
        int slot = 0;
        while (slot < size_ && !holds(slot, key)) ++slot;
        if (slot == size_) {
            return stored_.empty()
                       ? phrase(
                             "No used slot holds it. The judge looks at the table that you were "
                             "given, so a container of your own does not count.")
                       : phrase("No used slot holds it.");
        }
        if (model_[slot].state == State::used) {
            return phrase("It is in slot {}, which held the key {}.", slot,
                          number(model_[slot].key));
        }
        const bool linear = step != 1 && slot == first_free(key, 1);
        return linear ? phrase("It is in slot {}, where linear probing would put it.", slot)
                      : phrase("It is in slot {}.", slot);
    }

    void check_other_slots() {
        if (std::memcmp(slots(), model_.data(), model_.size() * sizeof(Slot)) == 0) return;
        for (int slot = 0; slot < size_; ++slot) {
            if (cell(slots()[slot]) != cell(model_[slot])) {
                violated(phrase("Slot {} has changed, and must stay as it was.", slot));
            }
            model_[slot] = slots()[slot];
        }
    }

    static std::string cell(const Slot& slot) {
        if (slot.state == State::used) return to_string(number(slot.key));
        return slot.state == State::erased ? "erased" : ".";
    }

    void draw_slot(int slot, bool in_focus, Drawing& drawing) const {
        const State state = slots()[slot].state;
        drawing.add_slot(slot, state == State::erased ? NodeKind::erased : NodeKind::keys,
                         state == State::used ? cell(slots()[slot]) : "", in_focus);
    }

    /// Of a large table, a terminal gets only the start of the key's probe sequence.
    Drawing draw(int key) const {
        constexpr int start_length = 8;
        const int size = table_.size();
        const bool is_large = size > Shape::most_slots_in_text;
        Drawing drawing(Shape::Kind::slots, size);
        for (int i = 0; is_large && i < start_length; ++i) {
            draw_slot((remainder_of(key, size) + i * step_for(key)) % size, true, drawing);
        }
        if (is_large && (!Report::has_room() || size > size_)) return drawing;
        for (int slot = 0; slot < size; ++slot) {
            if (slots()[slot].state != State::empty) draw_slot(slot, false, drawing);
        }
        return drawing;
    }

    Table table_;
    std::vector<Slot> model_;
    std::map<int, int> stored_;
    int size_;
    StepOf* step_of_;
    Report& report_;
};

}  // namespace lab::structures
