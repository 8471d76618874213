#include "course/judging/judging.hpp"

#include <memory>
#include <set>

#include "base/parallel.hpp"
#include "base/progress_bar.hpp"

namespace stringlab {
namespace {

struct JudgingJob {
    const StudentRecord* student;
    std::string id;
    /// It holds the exercise's cases, and goes with the exercise's last job.
    std::shared_ptr<Examiner> examiner;
};

std::shared_ptr<Examiner> examiner_for(Toolchain& toolchain, const Assignment& assignment,
                                       const std::string& id) {
    CheckOptions options = assignment.check_options(id);
    // The output folder is the only memory, so that a fresh one means a fresh judgement.
    options.use_stored_verdicts = false;
    return std::make_shared<Examiner>(toolchain, toolchain.kit().exercise(id), options);
}

}  // namespace

WorkDone judge_class(Toolchain& toolchain, Classwork& classwork, const OutFolder& out,
                     unsigned threads) {
    ClassRecord& record = classwork.record();
    std::vector<JudgingJob> jobs;
    std::set<std::string> keys;
    for (const std::string& id : record.assignment.exercises) {
        const auto examiner = examiner_for(toolchain, record.assignment, id);
        for (StudentRecord& student : record.students) {
            const auto file = student.files.find(id);
            if (file == student.files.end()) continue;
            const Source source = classwork.source(student, id);
            out.keep_source(student, id, source);
            file->second.key = examiner->key(source);
            if (!keys.insert(file->second.key).second) continue;
            const auto stored = out.stored(file->second.key);
            if (!stored || stored->judge_fault()) jobs.push_back({&student, id, examiner});
        }
    }

    WorkDone done{jobs.size(), keys.size() - jobs.size()};
    std::mutex mutex;
    ProgressBar progress;
    if (!jobs.empty()) progress.begin("judging files:", jobs.size());
    const auto judge = [&](std::size_t index) {
        const JudgingJob job = std::move(jobs[index]);
        const FileRecord& file = job.student->files.at(job.id);
        CheckResult result = job.examiner->check(classwork.source(*job.student, job.id));
        if (!file.is_c) result.file = job.id + ".cpp";  // As in sources/.
        out.store(file.key, result);
        progress.advance();
        const std::scoped_lock lock(mutex);
        const auto fault = result.judge_fault();
        if (fault && ++done.faults == 1) done.first_fault = *fault;
    };
    for_each_in_parallel(jobs.size(), judge, threads);
    return done;
}

}  // namespace stringlab
