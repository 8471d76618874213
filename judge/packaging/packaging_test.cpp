#include <nlohmann/json.hpp>

#include "testing/users.hpp"

namespace stringlab {
namespace {

fs::path build_folder() {
    return stringlab_executable().parent_path();
}

/// The .deb if this machine can make one, else the .tar.gz. Returns the prefix.
fs::path unpack_package(const OrdinaryUser& user) {
    const bool is_debian =
        !find_programs("dpkg-shlibdeps").empty() && !find_programs("file").empty();
    const fs::path packages = user.home() / "packages";
    const CommandOutcome packed =
        run_command({"cpack", "-G", is_debian ? "DEB" : "TGZ", "-B", packages}, build_folder(),
                    {"LC_ALL=C.UTF-8"});
    EXPECT_EQ(packed.status, 0) << packed.out << packed.errors;
    if (!is_debian) {
        EXPECT_EQ(
            user.run({"sh", "-c", "mkdir usr && tar xf packages/*.gz --strip-components 1 -C usr"})
                .status,
            0);
        return user.home() / "usr";
    }
    const std::string depends = user.run({"sh", "-c", "dpkg-deb -f packages/*.deb Depends"}).out;
    for (const char* needed : {"g++", "libarchive", "libseccomp", "libmd4c", "libc6"}) {
        EXPECT_THAT(depends, HasSubstr(needed));
    }
    EXPECT_EQ(user.run({"sh", "-c", "dpkg-deb -x packages/*.deb root"}).status, 0);
    return user.home() / "root/usr";
}

TEST(Package, WorksForAnOrdinaryUserWithoutTheCheckout) {
    const OrdinaryUser user;
    const fs::path prefix = unpack_package(user);
    for (const char* file :
         {"man/man1/stringlab.1.gz", "bash-completion/completions/stringlab",
          "zsh/vendor-completions/_stringlab", "fish/vendor_completions.d/stringlab.fish",
          "doc/stringlab/docs/students.md"}) {
        EXPECT_GT(fs::file_size(prefix / "share" / file), 1000U) << file;
    }
    // The judge could find the checkout only by its name.
    EXPECT_EQ(run_command({"grep", "-rlF", test_kit().root() / "exercises", prefix}).out, "");
    EXPECT_FALSE(fs::exists(prefix / "bin/kit-path"));

    const auto run = [&](const Arguments& arguments, const fs::path& below = "") {
        const CommandOutcome outcome =
            user.run(Arguments{prefix / "bin/stringlab"} + arguments, below);
        EXPECT_EQ(outcome.status, 0) << arguments.front() << '\n' << outcome.out << outcome.errors;
        return outcome.out;
    };
    run({"init", "bài tập"});
    write_file(user.home() / "bài tập/horspool.cpp", reference_code("horspool"));
    run({"check", "horspool"}, "bài tập");
    const std::string trace = run({"trace", "horspool", "horspool.cpp", "-p", "GCAGAGAG", "-t",
                                   "GCATCGCAGAGAGTATACAGTACG", "--json"},
                                  "bài tập");
    EXPECT_EQ(nlohmann::json::parse(trace)["comparisons"], 17);
    run({"handout", "--only", "horspool", "--out", "lab.tar.gz"});
    EXPECT_EQ(user.run({"sh", "-c", "tar xf lab.tar.gz && lab/stringlab list --ids"}).out,
              "horspool\n");
    run({"pack", "--out", "../lớp học/Sinh Viên Mẫu 01/lab.zip"}, "bài tập");
    run({"grade", "lớp học", "--only", "horspool", "--out", "điểm số"});
    const auto results = nlohmann::json::parse(read_file(user.home() / "điểm số/results.json"));
    EXPECT_EQ(results["students"][0]["score"], test_kit().exercise("horspool").points());
}

}  // namespace
}  // namespace stringlab
