#include "course/judging/grading.hpp"

#include <fmt/format.h>

#include <limits>

#include "base/error.hpp"
#include "base/lists.hpp"
#include "base/process/sandbox.hpp"
#include "base/terminal.hpp"

namespace stringlab {
namespace {

void expect_protection(const GradingRequest& request) {
    const Lines missing = Protections::in_force().missing();
    if (missing.empty() || request.allow_unprotected) return;
    throw UsageError(fmt::format(
        "this system lacks {}, so a student's code could reach your files and the other students' "
        "work. '{} doctor' says more. To go on all the same, as in a container that holds nothing "
        "else, add --allow-unprotected.",
        in_words(missing), program_name()));
}

void expect_apart(const fs::path& input, const OutFolder& out) {
    const auto within = [&input](const fs::path& folder) {
        const std::string start = fs::weakly_canonical(fs::absolute(folder)) / "";
        return (fs::weakly_canonical(fs::absolute(input)) / "").string().starts_with(start);
    };
    std::error_code missing;
    if (fs::equivalent(input, out.root(), missing) || within(out.root() / "sources") ||
        within(out.root() / "feedback")) {
        throw UsageError("the results would be written among the submissions in " + input.string() +
                         ". Give --out another folder.");
    }
}

Assignment requested_assignment(const Kit& kit, const GradingRequest& request) {
    Assignment assignment =
        request.assignment ? read_assignment(*request.assignment, kit) : Assignment{};
    // The seed is recorded in TOML, whose integers are signed.
    if (request.seed > std::uint64_t{std::numeric_limits<std::int64_t>::max()}) {
        throw UsageError("--seed must be less than 2^63");
    }
    if (request.seed) assignment.seed = request.seed;
    if (request.only.empty()) return assignment;

    const Lines set = std::exchange(assignment.exercises, {});
    for (const std::string& name : request.only) {
        const std::string& id = kit.exercise(name).id;
        if (!set.empty() && !is_among(id, set)) {
            throw UsageError("--only names " + id + ", which the assignment does not set");
        }
        if (!is_among(id, assignment.exercises)) assignment.exercises.push_back(id);
    }
    return assignment;
}

GradingRequest checked(GradingRequest request, const OutFolder& out) {
    expect_protection(request);
    for (const fs::path& input : request.inputs) {
        if (!out.root().empty()) expect_apart(input, out);
    }
    return request;
}

}  // namespace

Grading::Grading(const Kit& kit, GradingRequest request, OutFolder& out)
    : kit_(kit),
      request_(checked(std::move(request), out)),
      out_(out),
      classwork_(kit, request_.inputs, requested_assignment(kit, request_), request_.encoding,
                 request_.aids) {}

/// No student knows everyone's files, so a seed that comes from them is private. And all shards
/// arrive at it without a word between them.
std::uint64_t Grading::choose_seed() const {
    if (const auto seed = out_.recorded_seed()) return *seed;
    constexpr std::size_t digits = 12;  // Exact in JavaScript and in spreadsheets.
    return std::stoull(classwork_.digest().substr(0, digits), nullptr, 16);
}

WorkDone Grading::run() {
    Toolchain toolchain(kit_);
    const std::optional<Shard>& shard = request_.shard;
    out_.claim(shard ? OutFolder::Access::shared : OutFolder::Access::exclusive);
    forget_shards(out_, shard);

    ClassRecord& record = classwork_.record();
    if (!record.assignment.seed) record.assignment.seed = choose_seed();
    out_.record_seed(*record.assignment.seed);
    record.compilers = {toolchain.compiler().version()};
    record.missing_protections = Protections::in_force().missing();
    if (shard) {
        std::vector<StudentRecord> all = std::exchange(record.students, {});
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (shard->takes(i)) record.students.push_back(std::move(all[i]));
        }
    }
    WorkDone done = judge_class(toolchain, classwork_, out_, request_.threads);
    if (shard) write_shard(out_, *shard, classwork_.digest(), record, kit_);
    return done;
}

}  // namespace stringlab
