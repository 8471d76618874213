#include <nlohmann/json.hpp>

#include <algorithm>

#include "base/language.hpp"
#include "explore/trace/lanes.hpp"
#include "explore/trace/structure_frames.hpp"
#include "explore/trace/wrong_places.hpp"

namespace stringlab {
namespace {

Scene scene_after(const Shot& shot) {
    return shot.last_shape() == nullptr ? Scene() : Scene(*shot.last_shape());
}

std::ptrdiff_t probes_in(const Shot& shot) {
    return std::ranges::count(shot.events(), Event::Kind::probe, &Event::kind);
}

/// The first step that the judge holds against the submission. A difference that the statement
/// allows, such as the order within a list, is none.
std::optional<std::size_t> wrong_step(const Policy& policy, const Stage& stage,
                                      const std::vector<Shot>& theirs,
                                      const std::vector<Shot>& yours) {
    if (theirs.empty() || yours.empty()) return std::nullopt;
    const Take& take = *yours.front().take;
    const Recording& recording = take.recording;
    const bool ends_early = take.is_cut || !recording.broken.empty();
    const bool counts = stage.criterion == Criterion::counts;
    const bool exact_probes =
        counts && policy.kind == Policy::Kind::exact && policy.measure == Measure::probes;
    const bool other_facts = !ends_early && recording.facts != theirs.front().take->recording.facts;
    for (std::size_t i = 0; i < std::min(theirs.size(), yours.size()); ++i) {
        if (ends_early && i + 1 == yours.size()) return i;
        if (counts && !recording.miscounted.empty() && i == recording.miscounted_after) return i;
        // A broken rule is the graver fault.
        if (exact_probes && !ends_early && probes_in(theirs[i]) != probes_in(yours[i])) return i;
        if (other_facts && first_wrong_place(scene_after(theirs[i]), scene_after(yours[i]))) {
            return i;
        }
    }
    return std::nullopt;
}

bool is_drawn(const Shot& shot) {
    return shot.last_shape() != nullptr || shot.picture == nullptr || !shot.picture->lines.empty();
}

/// "insert 5" of "insert 5: true".
std::string operation_of(const Shot& shot) {
    const InLanguage as_the_driver_says(english);
    const std::string title = shot.title();
    return title.substr(0, std::min(title.find(": "), title.find(" holds ")));
}

class StructureLanes {
public:
    StructureLanes(Json& page, const Film& film)
        : page_(page),
          film_(film),
          theirs_(film.trace.input, film.submission.has_value()),
          yours_(film.trace.input, true) {}

    void add() {
        page_["first_difference"] = nullptr;
        page_["headings"] = Json::array();
        for (std::size_t stage = 0; stage < film_.stages.size(); ++stage) add_stage(stage);
        page_["lanes"] = Json::array({lane(tr("Reference"), their_steps_, theirs_)});
        if (film_.trace.submission) {
            page_["lanes"].push_back(lane(film_.file, your_steps_, yours_));
        }
        page_["complete"] = their_steps_.size() == steps_;
        if (their_steps_.size() == steps_) return;
        page_["notes"].push_back(
            trn("The structure grows large, so this page holds {1} of the {0} step.",
                "The structure grows large, so this page holds {1} of the {0} steps.", steps_,
                with_commas(their_steps_.size())));
    }

private:
    static Json lane(const std::string& name, const Json& steps, const FrameMaker& maker) {
        return {{"name", name}, {"steps", steps}, {"scenes", maker.scenes()}};
    }

    bool has_room() const {
        constexpr std::size_t most_steps = 2000;
        constexpr std::size_t most_nodes = 60'000;
        return their_steps_.size() < most_steps && theirs_.nodes() + yours_.nodes() < most_nodes;
    }

    void add_stage(std::size_t index) {
        const Stage& stage = *film_.stages[index];
        const Take* take = film_.submission ? &film_.submission->takes[index] : nullptr;
        const std::vector<Shot> theirs = shots_of(film_.reference.takes[index]);
        const std::vector<Shot> yours = take != nullptr ? shots_of(*take) : std::vector<Shot>{};
        const auto wrong = wrong_step(film_.trace.exercise->policy, stage, theirs, yours);
        steps_ += theirs.size();
        for (std::size_t i = 0; i < theirs.size(); ++i) {
            if (i != wrong && !(has_room() && is_drawn(theirs[i]))) continue;
            page_["headings"].push_back({{"stage", film_.stages.size() > 1 ? stage.name : ""},
                                         {"operation", translated(operation_of(theirs[i]))}});
            their_steps_.push_back(theirs_.step(theirs[i]));
            if (take == nullptr) continue;
            if (i >= yours.size()) {
                your_steps_.push_back({{"missing", take->problem}, {"line", take->fault_line}});
                continue;
            }
            your_steps_.push_back(yours_.step(yours[i], i == wrong ? &theirs_.scene() : nullptr));
            if (i == wrong) mark_wrong(theirs[i], yours[i]);
        }
    }

    void mark_wrong(const Shot& theirs, const Shot& yours) {
        if (page_["first_difference"].is_null()) page_["first_difference"] = your_steps_.size() - 1;
        Json& outcome = your_steps_.back()["frames"].back();
        outcome["is_wrong"] = true;
        if (yours.picture == nullptr) return;
        if (!yours.take->problem.empty()) {
            outcome["why"] = yours.take->problem;
        } else if (probes_in(theirs) != probes_in(yours)) {
            outcome["why"] = tr("You make {:s} here, and the reference makes {}.",
                                amount(probes_in(yours), Measure::probes), probes_in(theirs));
        }
        // With too much work, the structure itself is right, even where it is not the same.
        const Recording& recording = yours.take->recording;
        if (recording.broken.empty() && recording.facts == theirs.take->recording.facts) return;
        const auto place = first_wrong_place(theirs_.scene(), yours_.scene());
        if (!place) return;
        outcome["wrong"] = place->yours;
        their_steps_.back()["frames"].back()["right"] = place->theirs;
    }

    Json& page_;
    const Film& film_;
    FrameMaker theirs_;
    FrameMaker yours_;
    Json their_steps_ = Json::array();
    Json your_steps_ = Json::array();
    std::size_t steps_ = 0;
};

}  // namespace

void add_structure_lanes(Json& page, const Film& film) {
    StructureLanes(page, film).add();
}

}  // namespace stringlab
