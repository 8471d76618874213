#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

using testing::Contains;
using testing::ElementsAre;

Lines output_of_shell(const std::string& shell, const std::string& script) {
    const std::string path =
        "PATH=" + stringlab_executable().parent_path().string() + ":/usr/bin:/bin";
    const ScratchFolder home;
    write_file(home.path() / "mine.cpp", "");
    const CommandOutcome outcome =
        run_command({shell, "-c", script}, home.path(),
                    {path, "HOME=" + home.path().string(), "LC_ALL=C.UTF-8"});
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    return split(outcome.out, '\n');
}

Lines bash_offers(const std::string& words) {
    return output_of_shell(
        "bash", "source <(stringlab completion bash); COMP_WORDS=(stringlab " + words + R"();
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _stringlab stringlab "${COMP_WORDS[-1]}"
        for word in "${COMPREPLY[@]}"; do echo "$word"; done)");
}

Lines fish_offers(const std::string& words) {
    return output_of_shell("fish", "stringlab completion fish | source; complete -C 'stringlab " +
                                       words + "' | cut -f1");
}

TEST(Completion, BashKnowsCommandsOptionsAndExercises) {
    EXPECT_THAT(bash_offers("wat"), ElementsAre("watch"));
    EXPECT_THAT(bash_offers("check --se"), ElementsAre("--seed"));
    EXPECT_THAT(bash_offers("check --seed 7 hors"), ElementsAre("horspool"));
    EXPECT_THAT(bash_offers("check --seed hors"), ElementsAre());
    EXPECT_THAT(bash_offers("check horspool hors"), ElementsAre());
    EXPECT_THAT(bash_offers("handout --only raita,hors"), ElementsAre("raita,horspool"));
}

TEST(Completion, FishKnowsCommandsOptionsAndExercises) {
    if (find_programs("fish").empty()) GTEST_SKIP() << "fish is not installed";
    EXPECT_THAT(fish_offers("wat"), ElementsAre("watch"));
    EXPECT_THAT(fish_offers("check --see"), ElementsAre("--seed"));
    EXPECT_THAT(fish_offers("check --seed 7 hors"), ElementsAre("horspool"));
    EXPECT_THAT(fish_offers("check horspool mi"), ElementsAre("mine.cpp"));
}

TEST(Completion, ZshCompletesACommandAndAnExercise) {
    if (find_programs("zsh").empty()) GTEST_SKIP() << "zsh is not installed";
    const Lines screen = output_of_shell("zsh", R"(zmodload zsh/zpty; zpty inner zsh -fi
        zpty -w inner 'autoload compinit; compinit -uD; source <(stringlab completion zsh)'
        zpty -w inner 'print $((6 * 7))nd'; zpty -r inner seen '*42nd*'
        zpty -w inner $'stringlab che\t--se\t7 hors\t\C-aecho typed '; zpty -w inner exit
        zpty -r inner)");
    EXPECT_THAT(screen, Contains(HasSubstr("typed stringlab check --seed 7 horspool")));
}

}  // namespace
}  // namespace stringlab
