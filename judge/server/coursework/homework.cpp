#include "server/coursework/homework.hpp"

#include <algorithm>

#include "base/lists.hpp"

namespace stringlab::server {

bool Homework::sets(const std::string& exercise) const {
    return is_among(exercise, assignment.exercises);
}

bool Homework::has_opened(Time now) const {
    return deadlines.opens() <= instant_of(now);
}

double Homework::penalty(const User& user, Time received) const {
    return deadlines.penalty(deadlines.late_by(user.login, instant_of(received)));
}

std::string Homework::judging_terms(const std::string& exercise, const Kit& kit) const {
    Assignment bare{.seed = assignment.seed, .exercises = {exercise}};
    bare.common.limits = assignment.terms(exercise).limits;
    bare.common.tolerance = assignment.terms(exercise).tolerance;
    bare.common.admission = assignment.terms(exercise).admission;
    return assignment_text(bare, kit);
}

HomeworkList::HomeworkList(const Kit& kit, Store& store)
    : kit_(kit),
      store_(store),
      practice_(std::make_shared<Homework>(
          Homework{Homework::practice, {.exercises = ids_of(kit.exercises())}})) {
    load();
}

void HomeworkList::load() {
    auto loaded = store_.all("SELECT id, toml, needs_rejudge FROM assignments ORDER BY id DESC", {},
                             [this](const Row& row) -> SharedHomework {
                                 const auto toml = TomlTable::parse(row.text(1), "the assignment");
                                 Homework homework{row.integer(0), read_assignment(toml, kit_)};
                                 homework.needs_rejudge = row.integer(2) != 0;
                                 return std::make_shared<Homework>(std::move(homework));
                             });
    const std::scoped_lock lock(mutex_);
    all_ = std::move(loaded);
}

// The list changes inside the transaction, so that no verdict is scored by the old one after it.
void HomeworkList::update(const std::function<void()>& change) {
    try {
        store_.transaction([&] {
            change();
            load();
        });
    } catch (const StoreFault&) {
        store_.transaction([this] { load(); });
        throw;
    }
}

std::vector<SharedHomework> HomeworkList::all() const {
    const std::scoped_lock lock(mutex_);
    return all_;
}

SharedHomework HomeworkList::find(Id id) const {
    for (const SharedHomework& homework : all()) {
        if (homework->id == id) return homework;
    }
    return id == Homework::practice ? practice_ : nullptr;
}

std::vector<SharedHomework> HomeworkList::visible_to(const User& user, Time now) const {
    std::vector<SharedHomework> visible = all();
    if (visible.empty() || user.is_instructor) {
        visible.push_back(practice_);
    } else {
        std::erase_if(visible, [now](const auto& each) { return !each->has_opened(now); });
    }
    return visible;
}

SharedHomework HomeworkList::usual_for(const User& user, const std::string& exercise,
                                       Time now) const {
    std::vector<SharedHomework> fitting = visible_to(user, now);
    std::erase_if(fitting, [&](const auto& each) { return !each->sets(exercise); });
    const auto rank = [&](const SharedHomework& each) {
        const Instant due = each->deadlines.deadline(user.login).value_or(Instant::max());
        const bool is_past = due < instant_of(now);
        return std::tuple(!each->deadlines.is_open(user.login, instant_of(now)), is_past,
                          is_past ? Instant() : due);
    };
    return fitting.empty() ? nullptr : std::ranges::min(fitting, {}, rank);
}

}  // namespace stringlab::server
