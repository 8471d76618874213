#include <fmt/format.h>

#include <memory>

#include "base/error.hpp"
#include "base/random.hpp"
#include "base/terminal.hpp"
#include "course/commands/commands.hpp"
#include "course/commands/handout_options.hpp"
#include "course/handout/gradescope.hpp"
#include "course/terms/marking.hpp"

namespace stringlab {
namespace {

Exit run_gradescope(const HandoutOptions& options) {
    if (!ascii_lower(options.out).ends_with(".zip")) {
        throw UsageError("Gradescope takes a zip, so the name must end in .zip: " + options.out);
    }
    const Kit kit(Kit::locate());
    Assignment assignment = options.assignment(kit);
    // TOML's integers are signed.
    if (!assignment.seed) assignment.seed = fresh_seed() >> 1U;
    const HandoutPlan plan = options.plan(kit, assignment);
    Toolchain toolchain(kit);
    options.write(gradescope_entries(toolchain, plan, assignment), plan);
    double points = 0;
    for (const Exercise* exercise : plan.exercises) points += max_score(assignment, *exercise);
    print(
        fmt::format("Upload it under Configure Autograder, with the base image Ubuntu 22.04 or a "
                    "later Ubuntu.\n"
                    "Set the autograder's points to {:g}.\n"
                    "Keep it from students: it holds the private seed, {}.\n",
                    points, *assignment.seed));
    return Exit::done;
}

}  // namespace

Command gradescope_command() {
    const auto options = std::make_shared<HandoutOptions>(HandoutOptions{"autograder.zip"});
    return {"gradescope",
            "Make the autograder zip for Gradescope",
            options->parameters("The exercises, points, limits and private seed, as for grade"),
            {"gradescope --assignment lab3.toml", "gradescope --only horspool --out horspool.zip"},
            [options] { return run_gradescope(*options); }};
}

}  // namespace stringlab
