// For the tests: all of `grade` but the compiler.
#pragma once

#include <functional>
#include <string>

#include "course/judging/classwork.hpp"
#include "course/reports/publish.hpp"
#include "course/terms/settling.hpp"

namespace stringlab {

/// Says how many of a file's stages pass, from the first.
using StagesPassed = std::function<std::size_t(const std::string& code)>;

struct TrialGrading {
    std::vector<fs::path> inputs;
    Assignment assignment;
    PublishOptions options{};
    Adjustments adjustments{};

    void run(const Kit& kit, const fs::path& folder, const StagesPassed& passed) const {
        std::optional<ClassList> list;
        if (options.gradebook) list = read_listed_sheet(*options.gradebook, options.columns).list;
        const RosterAids aids{list ? &*list : nullptr, adjustments.files};
        Classwork classwork(kit, inputs, assignment, {}, aids);
        OutFolder out(folder);
        out.claim(OutFolder::Access::exclusive);
        for (StudentRecord& student : classwork.record().students) {
            for (auto& [id, file] : student.files) {
                const Source source = classwork.source(student, id);
                CheckResult result = not_handed_in(kit.exercise(id));
                for (std::size_t i = 0; i < result.stages.size(); ++i) {
                    result.stages[i].verdict =
                        i < passed(source.bytes) ? Verdict::accepted : Verdict::wrong_answer;
                }
                out.store(file.key = id + file.likeness, result);
                out.keep_source(student, id, source);
            }
        }
        const ClassRecord record = settled(classwork.record(), kit, aids.list, adjustments);
        Publisher(options, record).publish({kit, record, out}, {});
    }
};

}  // namespace stringlab
