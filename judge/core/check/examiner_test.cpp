// A stale verdict is a wrong verdict.
#include "core/check/examiner.hpp"

#include <set>
#include <thread>

#include "testing/fixtures.hpp"

namespace stringlab {
namespace {

/// A kit of one exercise that the test may change, with a cache of its own.
class ChangingKit : public testing::Test {
protected:
    ChangingKit() {
        for (const fs::path part : {"exercises/lab.hpp", "exercises/brute-force",
                                    "solutions/brute-force.cpp", "judge/runtime"}) {
            make_folder((root() / part).parent_path());
            fs::copy(test_kit().root() / part, root() / part, fs::copy_options::recursive);
        }
        test_toolchain().prepare(test_kit().exercise("brute-force"));
        fill_cache();
    }

    fs::path root() const { return folder_.path() / "kit"; }
    fs::path cache() const { return folder_.path() / "cache"; }

    /// With the runner and its parts, which take long to build.
    void fill_cache() const {
        make_folder(cache());
        for (const fs::path& entry : list_folder(test_toolchain().cache().folder())) {
            std::error_code error;
            if (entry.extension() != ".o" && entry.extension() != ".runner") continue;
            fs::create_hard_link(entry, cache() / entry.filename(), error);
            if (error) fs::copy_file(entry, cache() / entry.filename(), error);
        }
    }

    template <class Work>
    auto with_examiner(Work work, CheckOptions options = {},
                       const std::string& compiler = "") const {
        const Kit kit(root());
        Toolchain toolchain(kit, compiler.empty() ? environment("CXX").value_or("") : compiler,
                            cache());
        Examiner examiner(toolchain, kit.exercise("brute-force"), std::move(options));
        return work(examiner);
    }
    Verdict verdict_on(const std::string& code) const {
        return with_examiner([&](Examiner& examiner) {
            return examiner.check({"f.cpp", code}).verdict();
        });
    }

private:
    ScratchFolder folder_;
};

TEST_F(ChangingKit, TheKeyChangesWithAllThatMatters) {
    const auto key = [](Examiner& examiner) { return examiner.key({"f.cpp", "code"}); };
    std::set<std::string> keys{with_examiner(key)};
    EXPECT_TRUE(keys.contains(with_examiner(key)));
    const auto expect_new = [&keys](const std::string& other, const std::string& what) {
        EXPECT_TRUE(keys.insert(other).second) << what;
    };
    expect_new(with_examiner([](Examiner& examiner) {
                   return examiner.key({"f.cpp", "codf"});
               }),
               "source");
    expect_new(with_examiner(key, {.seed = 1}), "seed");
    expect_new(with_examiner(key, {.limits = {1, 1}}), "limits");
    expect_new(with_examiner(key, {.tolerance = 2}), "tolerance");
    expect_new(with_examiner(key, {}, "g++ -DOTHER"), "compiler");
    for (const char* file :
         {"exercises/lab.hpp", "exercises/brute-force/exercise.toml",
          "exercises/brute-force/driver.cpp", "exercises/brute-force/brute-force.hpp",
          "solutions/brute-force.cpp", "judge/runtime/counting/recorder.cpp"}) {
        write_file(root() / file, read_file(root() / file) + '\n');
        expect_new(with_examiner(key), file);
    }
}

TEST_F(ChangingKit, AStoredVerdictIsUsedOnlyWhileItHolds) {
    const std::string code = reference_code("brute-force");
    EXPECT_EQ(verdict_on(code), Verdict::accepted);

    const fs::path stored = cache() / (with_examiner([&](Examiner& examiner) {
                                           return examiner.key({"f.cpp", code});
                                       }) +
                                       ".verdict");
    write_file(stored, replace_all(read_file(stored), "accepted", "output-limit"));
    EXPECT_EQ(verdict_on(code), Verdict::output_limit) << "it is not used";
    write_file(stored, "{\"exercise\": ");
    EXPECT_EQ(verdict_on(code), Verdict::accepted) << "a damaged one is used";

    write_file(root() / "solutions/brute-force.cpp",
               "#include \"brute-force.hpp\"\nstd::vector<int> find_all(lab::String, lab::String) "
               "{ return {}; }\n");
    EXPECT_EQ(verdict_on(code), Verdict::judge_error);
}

TEST_F(ChangingKit, DeletingPartsInMidCheckChangesNoVerdict) {
    const std::string code = reference_code("brute-force");
    ASSERT_EQ(verdict_on(code), Verdict::accepted);
    for (const int delay : {20, 150}) {
        const std::jthread cleaner([&] {
            std::this_thread::sleep_for(std::chrono::milliseconds(delay));
            for (const fs::path& entry : list_folder(cache())) {
                std::error_code ignored;
                if (entry.extension() != ".o") fs::remove_all(entry, ignored);
            }
        });
        EXPECT_EQ(verdict_on(code + "// " + std::to_string(delay)), Verdict::accepted);
    }
}

TEST(Examiner, JudgesAlikeWithClang) {
    Toolchain clang(test_kit(), "clang++", Cache::locate());
    Examiner examiner(clang, test_kit().exercise("boyer-moore"), {.use_stored_verdicts = false});
    EXPECT_EQ(examiner.check({"mine.cpp", reference_code("boyer-moore")}).verdict(),
              Verdict::accepted);
    for (const std::string& code :
         {reference_code("brute-force"),
          std::string(
              "\nstd::vector<int> find_all(lab::String x, lab::String) { return {x[-1]}; }")}) {
        EXPECT_EQ(examiner.check({"mine.cpp", code}), check_code("boyer-moore", code));
    }
    EXPECT_THAT(
        examiner.check({"mine.cpp", "using namespace std;\nint next;\nint f() { return next; }"})
            .stages.front()
            .message,
        HasSubstr("mine.cpp:3: your 'next' has the same name"));
}

}  // namespace
}  // namespace stringlab
